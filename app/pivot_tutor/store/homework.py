"""Assignments, and the problems dealt for them."""

import json
import secrets
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from typing import Any, NamedTuple, NoReturn

from sqlalchemy import Connection, bindparam, delete, insert, select, update

from pivot_tutor.course.assignment import MOST_IN_A_UNIT, Assignment, Deal, Part
from pivot_tutor.course.dealing import Problems, read_own
from pivot_tutor.course.gradebook import Student
from pivot_tutor.maths.errors import InputError
from pivot_tutor.store.changes import Change, log_changes
from pivot_tutor.store.courses import delete_attempts
from pivot_tutor.store.database import Database, moment, new_id, now
from pivot_tutor.store.lms.marks import mark_scores
from pivot_tutor.store.lms.tables import lms_courses
from pivot_tutor.store.paths import Paths
from pivot_tutor.store.sessions import HOMEWORK, NoSuchSession, session_row
from pivot_tutor.store.tables import SOLVES, assignments, attempts, courses, moves, sessions, students
from pivot_tutor.tutor.catalogue import Catalogue
from pivot_tutor.tutor.path.learner import Tried
from pivot_tutor.tutor.setup import Setup
from pivot_tutor.write.books import BookName

_ATTEMPT = (
    select(
        attempts.c.student_id, attempts.c.place, attempts.c.try_number, assignments,
        courses.c.time_zone, courses.c.book, lms_courses.c.platform_id,
    )
    .select_from(attempts.join(assignments).join(courses).outerjoin(lms_courses))
    .where(attempts.c.session_id == bindparam("session"))
)  # fmt: skip
ENROLLED = attempts.c.student_id.in_(select(students.c.id).filter_by(preview_for=None))
Drawn = Sequence[tuple[Deal, Setup[Any]]]


class StoredAssignment(NamedTuple):
    """An assignment in its course."""

    id: str
    course: str
    problems: Problems
    secret: str
    weight: float | None = None

    @property
    def assignment(self) -> Assignment:
        return self.problems.assignment

    @property
    def named(self) -> tuple[str, str]:
        return self.id, self.assignment.title


class Attempt(NamedTuple):
    stored: StoredAssignment
    student: str
    number: int
    try_number: int
    time_zone: str
    book: BookName | None
    is_in_lms: bool

    @property
    def part(self) -> Part:
        return self.stored.assignment.places[self.number - 1].part


@lru_cache(maxsize=64)
def _problems(definition: str, own: str) -> Problems:
    return Problems(Assignment.model_validate_json(definition), tuple(json.loads(own)))


def _stored(row: Sequence[Any]) -> StoredAssignment:
    key, course, definition, secret, own, weight = row
    return StoredAssignment(key, course, _problems(definition, own), secret, weight)


def _columns(problems: Problems) -> dict[str, str]:
    return {"definition": problems.assignment.model_dump_json(), "own_problems": json.dumps(problems.own)}


class Homework:
    def __init__(self, database: Database, catalogue: Catalogue) -> None:
        self._database, self._catalogue, self._paths = database, catalogue, Paths(database)

    def post(self, course: str, problems: Problems) -> StoredAssignment:
        with self._database.writing() as connection:
            return add_assignment(connection, course, problems)

    def read_what_format_1_left(self) -> None:
        """It kept an own problem only as it was typed, until a student was dealt it. Each is read this once."""
        with self._database.reading() as connection:
            rows = connection.execute(select(assignments).where(assignments.c.own_problems.contains("null"))).all()
        for row in rows:
            try:
                assignment, own = _stored(row).problems
            except ValueError:  # a damaged assignment must not keep the server from starting
                continue
            read = tuple(setup or self._read(part) for part, setup in zip(assignment.parts, own, strict=True))
            if read != own:
                unchanged = update(assignments).filter_by(id=row.id, definition=row.definition)
                with self._database.writing() as connection:
                    connection.execute(unchanged, {"own_problems": json.dumps(read)})

    def _read(self, part: Part) -> str | None:
        try:
            return None if part.problem is None else read_own(self._catalogue, part).dump()
        except InputError:
            return None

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

    def check_change(self, stored: StoredAssignment, problems: Problems) -> None:
        with self._database.reading() as connection:
            _check_change(connection, stored, problems.assignment)

    def change(self, stored: StoredAssignment, problems: Problems, by: str, logged: Sequence[Change]) -> None:
        with self._database.writing() as connection:
            current = _get(connection, stored.id) or stored
            _check_change(connection, current, problems.assignment)
            if not problems.assignment.keeps_problems_of(current.assignment):
                delete_attempts(connection, attempts.c.assignment_id == stored.id)
            connection.execute(update(assignments).filter_by(id=stored.id), _columns(problems))
            log_changes(connection, stored.course, by, logged)
            mark_scores(connection, stored.course, stored.id)

    def delete(self, stored: StoredAssignment, by: str) -> None:
        with self._database.writing() as connection:
            delete_attempts(connection, attempts.c.assignment_id == stored.id)
            connection.execute(delete(assignments).filter_by(id=stored.id))
            log_changes(connection, stored.course, by, [Change("Deleted, with all work.", stored.named)])

    def deal(self, stored: StoredAssignment, student: Student, fresh: Sequence[Deal] = ()) -> dict[Deal, str]:
        """The student's sessions, with those of a `fresh` try, and a unit's next problem once its last is solved.

        They are stored, so asking again changes nothing.
        """
        pair = {"assignment_id": stored.id, "student_id": student.id}
        while True:
            with self._database.reading() as connection:
                rows = connection.execute(select(attempts).filter_by(**pair)).all()
            dealt = {Deal(row.place, row.try_number): row for row in rows if row.place <= len(stored.assignment.places)}
            tried, onward = self._in_units(stored, student, dealt)
            wanted = stored.assignment.latest([*dealt, *fresh, *onward])
            if missing := [deal for deal in wanted if deal not in dealt]:
                drawn = list(stored.problems.deal(self._catalogue, stored.secret, student.id, missing, tried))
                if not self.store_dealt(stored, {student.id: drawn}):
                    stored, fresh = self.get(stored.id) or _gone(), ()  # it was edited while they were being drawn
            elif all(dealt[deal].opened_at for deal in wanted):
                return {deal: dealt[deal].session_id for deal in wanted}
            else:
                with self._database.writing() as connection:
                    connection.execute(update(attempts).filter_by(**pair, opened_at=None), {"opened_at": now()})
                    mark_scores(connection, stored.course, stored.id, student.id)  # this begins a quiz

    def _in_units(
        self, stored: StoredAssignment, student: Student, dealt: Iterable[Deal]
    ) -> tuple[dict[int, list[Tried]], list[Deal]]:
        """What was tried in each unit, by its number in the assignment, and the problems that are now due."""
        assignment = stored.assignment
        latest = [deal for deal in assignment.latest(dealt) if assignment.places[deal.number - 1].part.unit]
        tried = {number: self._paths.in_homework(stored.id, student.id, number) for number, _ in latest}
        return tried, [Deal(number, last + 1) for number, last in latest if _goes_on(tried[number], last)]

    def store_dealt(self, stored: StoredAssignment, by_student: Mapping[str, Drawn]) -> bool:
        """Problems by student, but for those dealt meanwhile. False if they no longer fit the assignment."""
        with self._database.writing() as connection:
            current = _get(connection, stored.id)
            if current is None or not current.assignment.keeps_problems_of(stored.assignment):
                return False
            for student, problems in by_student.items():
                if connection.scalar(select(students.c.id).filter_by(id=student)) is None:
                    raise NoSuchSession
                pair = {"assignment_id": stored.id, "student_id": student}
                query = select(attempts.c.place, attempts.c.try_number).filter_by(**pair)
                dealt = {Deal(*row) for row in connection.execute(query)}
                if new := {new_id(): (deal, setup) for deal, setup in problems if deal not in dealt}:
                    connection.execute(insert(sessions), [session_row(key, HOMEWORK, s) for key, (_, s) in new.items()])
                    deals: list[dict[str, Any]] = [
                        pair | {"place": number, "try_number": try_number, "session_id": key, "worth": _worth(setup)}
                        for key, ((number, try_number), setup) in new.items()
                    ]
                    connection.execute(insert(attempts), deals)
        return True

    def undealt(self, course: str) -> list[tuple[StoredAssignment, list[str]]]:
        """For each assignment that is not yet due, the students who lack its last problem."""
        found = []
        for stored in (each for each in self.of_course(course) if each.assignment.due > moment(now())):
            for last in stored.assignment.latest()[-1:]:
                holders = select(attempts.c.student_id).filter_by(assignment_id=stored.id, place=last.number)
                query = select(students.c.id).filter_by(course_id=course, preview_for=None, is_dropped=False)
                with self._database.reading() as connection:
                    found.append((stored, list(connection.scalars(query.where(students.c.id.not_in(holders))))))
        return found

    def unsolved(self, student: Student) -> list[tuple[StoredAssignment, int, str]]:
        """Each problem that they have opened and not solved, with its number and its session."""
        is_solved = select(moves.c.revision).where(moves.c.session_id == attempts.c.session_id, SOLVES).exists()
        query = select(attempts.c.place, attempts.c.session_id, assignments).join(assignments)
        query = query.where(attempts.c.student_id == student.id, attempts.c.opened_at.is_not(None), ~is_solved)
        with self._database.reading() as connection:
            return [(_stored(stored), number, session) for number, session, *stored in connection.execute(query)]

    def attempt(self, session: str) -> Attempt | None:
        for student, place, try_number, *stored, zone, book, lms in self._database.rows(_ATTEMPT, session=session):
            return Attempt(_stored(stored), student, place, try_number, zone, book, lms is not None)
        return None


def add_assignment(
    connection: Connection, course: str, problems: Problems, weight: float | None = None
) -> StoredAssignment:
    stored = StoredAssignment(new_id(), course, problems, secrets.token_hex(32), weight)
    row = {"id": stored.id, "course_id": course, "secret": stored.secret, "weight": weight, **_columns(problems)}
    connection.execute(insert(assignments), row)
    return stored


def _goes_on(tried: Sequence[Tried], last: int) -> bool:
    return bool(tried) and tried[-1].is_solved and not any(each.masters for each in tried) and last < MOST_IN_A_UNIT


def _worth(setup: Setup[Any]) -> float | None:
    return setup.on_path.worth if setup.on_path else None


def _get(connection: Connection, key: str) -> StoredAssignment | None:
    row = connection.execute(select(assignments).filter_by(id=key)).first()
    return _stored(row) if row else None


def _is_begun(connection: Connection, stored: StoredAssignment) -> bool:
    return bool(
        connection.scalar(
            select(attempts.c.place)
            .filter_by(assignment_id=stored.id)
            .where(ENROLLED, attempts.c.opened_at.is_not(None))
            .limit(1)
        )
    )


def _check_change(connection: Connection, stored: StoredAssignment, new: Assignment) -> None:
    if not new.keeps_problems_of(stored.assignment) and _is_begun(connection, stored):
        advice = "To correct one, void it and add another at the end."
        raise InputError(f"Students have been dealt these problems, so the parts must stay. {advice}", "begun")
    if new.scoring == "steps" and stored.assignment.scoring != "steps":
        uncounted = select(moves.c.revision).join(attempts, attempts.c.session_id == moves.c.session_id)
        uncounted = uncounted.where(attempts.c.assignment_id == stored.id, ENROLLED, moves.c.decided.is_(None))
        if connection.execute(uncounted.limit(1)).first():
            message = "Work on this began in a version that did not count steps, so it must keep its scoring."
            raise InputError(message, "begun", field="scoring")


def _gone() -> NoReturn:
    raise NoSuchSession
