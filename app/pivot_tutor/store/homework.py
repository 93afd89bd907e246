"""Assignments, the problems dealt for them, and what their moves add up to."""

import secrets
from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import Any, NamedTuple, NoReturn

from sqlalchemy import Connection, bindparam, delete, func, insert, select, update

from pivot_tutor.course.assignment import Assignment, Work
from pivot_tutor.course.gradebook import Adjustment, Grade, Student, grade
from pivot_tutor.maths.errors import InputError
from pivot_tutor.store.courses import delete_attempts
from pivot_tutor.store.database import Database, moment, new_id, now
from pivot_tutor.store.sessions import HOMEWORK, NoSuchSession, session_row
from pivot_tutor.store.tables import SOLVES, adjustments, assignments, attempts, courses, moves, sessions, students
from pivot_tutor.tutor.setup import Setup

_ATTEMPT = (
    select(attempts.c.student_id, attempts.c.place, assignments, courses.c.time_zone)
    .select_from(attempts.join(assignments).join(courses))
    .where(attempts.c.session_id == bindparam("session"))
)
_LAST, _SOLVING = moves.alias(), moves.alias()
_TOTALS = (
    select(
        attempts.c.student_id, attempts.c.place, attempts.c.session_id,
        select(_SOLVING.c.made_at).where(_SOLVING.c.session_id == attempts.c.session_id, SOLVES).scalar_subquery(),
        moves.c.revision, moves.c.mistakes, moves.c.hints,
    )
    .select_from(attempts)
    .outerjoin(
        moves,
        (moves.c.session_id == attempts.c.session_id)
        & (moves.c.revision == select(func.max(_LAST.c.revision)).where(_LAST.c.session_id == attempts.c.session_id)
           .correlate(attempts).scalar_subquery()),
    )
    .where(attempts.c.is_opened, attempts.c.assignment_id == bindparam("assignment"))
)  # fmt: skip
_ADJUSTED = select(adjustments).where(adjustments.c.assignment_id == bindparam("assignment"))
_OF_A_CLASS = _TOTALS, _ADJUSTED
_OF_A_STUDENT = (
    _TOTALS.where(attempts.c.student_id == bindparam("student")),
    _ADJUSTED.where(adjustments.c.student_id == bindparam("student")),
)
_ENROLLED = attempts.c.student_id.in_(select(students.c.id).filter_by(preview_for=None))


class StoredAssignment(NamedTuple):
    """An assignment in its course."""

    id: str
    course: str
    assignment: Assignment
    secret: str


class Attempt(NamedTuple):
    stored: StoredAssignment
    student: str
    number: int
    time_zone: str


class CommonSlip(NamedTuple):
    """With one move that shows it."""

    slip: str
    times: int
    students: int
    session: str


_assignment = lru_cache(maxsize=64)(Assignment.model_validate_json)


def _stored(row: Sequence[Any]) -> StoredAssignment:
    key, course, definition, secret = row
    return StoredAssignment(key, course, _assignment(definition), secret)


class Homework:
    def __init__(self, database: Database) -> None:
        self._database = database

    def post(self, course: str, assignment: Assignment) -> StoredAssignment:
        stored = StoredAssignment(new_id(), course, assignment, secrets.token_hex(32))
        row = {
            "id": stored.id,
            "course_id": course,
            "definition": assignment.model_dump_json(),
            "secret": stored.secret,
        }
        with self._database.writing() as connection:
            connection.execute(insert(assignments), row)
        return stored

    def get(self, key: str) -> StoredAssignment | None:
        with self._database.reading() as connection:
            return _get(connection, key)

    def of_course(self, course: str) -> list[StoredAssignment]:
        with self._database.reading() as connection:
            found = [_stored(row) for row in connection.execute(select(assignments).filter_by(course_id=course))]
        return sorted(found, key=lambda stored: (stored.assignment.due, stored.assignment.title))

    def is_begun(self, stored: StoredAssignment) -> bool:
        with self._database.reading() as connection:
            return _is_begun(connection, stored)

    def change(self, stored: StoredAssignment, assignment: Assignment) -> None:
        with self._database.writing() as connection:
            if not assignment.keeps_problems_of((_get(connection, stored.id) or stored).assignment):
                if _is_begun(connection, stored):
                    kept = "You can change points, hints, times and scoring, and add parts at the end."
                    raise InputError(
                        f"Students have been dealt these problems, so the parts must stay. {kept}", "begun"
                    )
                delete_attempts(connection, attempts.c.assignment_id == stored.id)
            connection.execute(
                update(assignments).filter_by(id=stored.id), {"definition": assignment.model_dump_json()}
            )

    def delete(self, stored: StoredAssignment) -> None:
        with self._database.writing() as connection:
            delete_attempts(connection, attempts.c.assignment_id == stored.id)
            connection.execute(delete(assignments).filter_by(id=stored.id))

    def deal(self, stored: StoredAssignment, student: Student) -> list[str]:
        """The student's sessions. They are drawn once and stored, so asking again changes nothing."""
        pair = {"assignment_id": stored.id, "student_id": student.id}
        query = select(attempts.c.session_id, attempts.c.is_opened).filter_by(**pair).order_by(attempts.c.place)
        while True:
            with self._database.reading() as connection:
                dealt = connection.execute(query).all()
            if drawn := list(stored.assignment.deal(stored.secret, student.id, len(dealt))):
                if not self.store_dealt(stored, {student.id: drawn}):
                    stored = self.get(stored.id) or _gone()  # it was edited while the problems were being drawn
            elif all(row.is_opened for row in dealt):
                return [row.session_id for row in dealt]
            else:
                with self._database.writing() as connection:
                    connection.execute(update(attempts).filter_by(**pair), {"is_opened": True})

    def store_dealt(self, stored: StoredAssignment, by_student: Mapping[str, Sequence[tuple[int, Setup]]]) -> bool:
        """Problems by student, but for those dealt meanwhile. False if they no longer fit the assignment."""
        with self._database.writing() as connection:
            current = _get(connection, stored.id)
            if current is None or not current.assignment.keeps_problems_of(stored.assignment):
                return False
            for student, problems in by_student.items():
                if connection.scalar(select(students.c.id).filter_by(id=student)) is None:
                    raise NoSuchSession
                pair = {"assignment_id": stored.id, "student_id": student}
                dealt = set(connection.scalars(select(attempts.c.place).filter_by(**pair)))
                if new := {new_id(): (number, setup) for number, setup in problems if number not in dealt}:
                    connection.execute(insert(sessions), [session_row(key, HOMEWORK, s) for key, (_, s) in new.items()])
                    rows = [pair | {"place": n, "session_id": key, "is_opened": False} for key, (n, _) in new.items()]
                    connection.execute(insert(attempts), rows)
        return True

    def undealt(self, course: str) -> list[tuple[StoredAssignment, list[str]]]:
        """For each assignment that is not yet due, the students who lack its last problem."""
        found = []
        for stored in (each for each in self.of_course(course) if each.assignment.due > moment(now())):
            last = {"assignment_id": stored.id, "place": len(stored.assignment.places)}
            has_it = students.c.id.in_(select(attempts.c.student_id).filter_by(**last))
            query = select(students.c.id).filter_by(course_id=course, preview_for=None).where(~has_it)
            with self._database.reading() as connection:
                found.append((stored, list(connection.scalars(query))))
        return found

    def attempt(self, session: str) -> Attempt | None:
        for student, place, *stored, time_zone in self._database.rows(_ATTEMPT, session=session):
            return Attempt(_stored(stored), student, place, time_zone)
        return None

    def adjust(self, stored: StoredAssignment, student: Student, adjustment: Adjustment) -> None:
        pair = {"assignment_id": stored.id, "student_id": student.id}
        due = adjustment.due and round(adjustment.due.timestamp() * 1000)
        with self._database.writing() as connection:
            connection.execute(delete(adjustments).filter_by(**pair))
            connection.execute(insert(adjustments), pair | adjustment._asdict() | {"due": due})

    def grades(self, stored: StoredAssignment, graded: Sequence[Student]) -> list[Grade]:
        """Straight from the last stored move of each problem."""
        totals, adjusting = _OF_A_STUDENT if len(graded) == 1 else _OF_A_CLASS
        whose = {"assignment": stored.id, "student": graded[0].id if graded else ""}
        work: defaultdict[str, dict[int, Work]] = defaultdict(dict)
        for student, place, session, solved, made, mistakes, hints in self._database.rows(totals, **whose):
            work[student][place] = Work(session, made or 0, mistakes or 0, hints or 0, solved and moment(solved))
        adjusted = {
            student: Adjustment(due and moment(due), score, reason)
            for _, student, due, score, reason in self._database.rows(adjusting, **whose)
        }
        return [grade(stored.assignment, s, work[s.id], adjusted.get(s.id, Adjustment())) for s in graded]

    def common_slips(self, stored: StoredAssignment, most: int = 6) -> list[CommonSlip]:
        query = (
            select(
                moves.c.slip, func.count(), func.count(attempts.c.student_id.distinct()), func.min(moves.c.session_id)
            )
            .join(attempts, attempts.c.session_id == moves.c.session_id)
            .where(attempts.c.assignment_id == stored.id, moves.c.mark == "mistake", _ENROLLED)
            .group_by(moves.c.slip)
            .order_by(func.count().desc(), moves.c.slip)
        )
        with self._database.reading() as connection:
            return [CommonSlip(*row) for row in connection.execute(query.limit(most))]


def _get(connection: Connection, key: str) -> StoredAssignment | None:
    row = connection.execute(select(assignments).filter_by(id=key)).first()
    return _stored(row) if row else None


def _is_begun(connection: Connection, stored: StoredAssignment) -> bool:
    return bool(
        connection.scalar(
            select(attempts.c.place).filter_by(assignment_id=stored.id, is_opened=True).where(_ENROLLED).limit(1)
        )
    )


def _gone() -> NoReturn:
    raise NoSuchSession
