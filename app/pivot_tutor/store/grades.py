"""What the stored verdicts add up to. Nothing here replays a session, so a damaged or a long one changes nothing."""

import json
from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from sqlalchemy import ColumnElement, bindparam, delete, func, insert, select, update

from pivot_tutor.course.gradebook import Adjustment, Grade, Student, Times, Tries, grade, points, times_of
from pivot_tutor.course.regrading import changed_terms
from pivot_tutor.course.scoring import Work
from pivot_tutor.store.changes import Change, log_changes
from pivot_tutor.store.courses import Course
from pivot_tutor.store.database import Database, milliseconds, moment
from pivot_tutor.store.homework import StoredAssignment
from pivot_tutor.store.lms.marks import mark_scores
from pivot_tutor.store.tables import SOLVES, adjustments, assignments, attempts, courses, moves
from pivot_tutor.tutor.credit import Credit

_OTHER = moves.alias()
_ITS_MOVES = _OTHER.c.session_id == attempts.c.session_id
_SOLVED_BY = select(func.min(_OTHER.c.revision)).where(_ITS_MOVES, SOLVES).correlate(attempts).scalar_subquery()
_LAST = select(func.max(_OTHER.c.revision)).where(_ITS_MOVES).correlate(attempts)
_CREDIT = moves.c.halves, moves.c.decided, moves.c.remaining
_AT_ONCE = 500  # sessions in one query


def _move_at(revision: ColumnElement[int]) -> ColumnElement[bool]:
    return (moves.c.session_id == attempts.c.session_id) & (moves.c.revision == revision)


# Of each problem the move that first solved it, or else its last move.
_TOTALS = (
    select(
        attempts.c.student_id, attempts.c.try_number, attempts.c.place, attempts.c.opened_at, attempts.c.session_id,
        attempts.c.worth, moves.c.revision, moves.c.mistakes, moves.c.hints, moves.c.mark, moves.c.made_at, *_CREDIT,
    )
    .select_from(attempts)
    .outerjoin(moves, _move_at(func.coalesce(_SOLVED_BY, _LAST.scalar_subquery())))
    .where(attempts.c.opened_at.is_not(None), attempts.c.assignment_id == bindparam("assignment"))
)  # fmt: skip
_IN_TIME = (
    select(attempts.c.session_id, *_CREDIT)
    .select_from(attempts)
    .join(moves, _move_at(_LAST.where(_OTHER.c.made_at <= bindparam("due")).scalar_subquery()))
    .where(attempts.c.session_id.in_(bindparam("sessions", expanding=True)))
)
_ADJUSTED = select(adjustments).where(adjustments.c.assignment_id == bindparam("assignment"))
_OF_A_CLASS = _TOTALS, _ADJUSTED
_OF_A_STUDENT = (
    _TOTALS.where(attempts.c.student_id == bindparam("student")),
    _ADJUSTED.where(adjustments.c.student_id == bindparam("student")),
)


class _Totals(NamedTuple):
    """A problem without a move has nothing after its worth."""

    student: str
    try_number: int
    place: int
    opened_at: int
    session: str
    worth: float | None
    revision: int | None
    mistakes: int | None
    hints: int | None
    mark: str | None
    made_at: int | None
    halves: int | None
    decided: int | None
    remaining: int | None


class Grades:
    def __init__(self, database: Database) -> None:
        self._database = database

    def adjust(
        self, stored: StoredAssignment, student: Student, new: Adjustment, by: str, zone: str, seen: str | None = None
    ) -> bool:
        """False if what is stored is not what was `seen`, by its fingerprint."""
        pair = {"assignment_id": stored.id, "student_id": student.id}
        with self._database.writing() as connection:
            row = connection.execute(select(adjustments).filter_by(**pair)).first()
            old = _adjustment(row) if row else Adjustment()
            if seen not in (None, old.fingerprint):
                return False
            connection.execute(delete(adjustments).filter_by(**pair))
            connection.execute(insert(adjustments), pair | new._asdict() | {"due": new.due and milliseconds(new.due)})
            mark_scores(connection, stored.course, stored.id, student.id)
            if what := changed_terms(old, new, zone):
                log_changes(connection, stored.course, by, [Change(what, stored.named, student.id)])
        return True

    def of(self, stored: StoredAssignment, graded: Sequence[Student]) -> list[Grade]:
        assignment, (totals, adjusting) = stored.assignment, _OF_A_STUDENT if len(graded) == 1 else _OF_A_CLASS
        whose = {"assignment": stored.id, "student": graded[0].id if graded else ""}
        rows: dict[str, list[_Totals]] = {student.id: [] for student in graded}
        for row in map(_Totals._make, self._database.rows(totals, **whose)):
            rows.get(row.student, []).append(row)
        adjusted = {row[1]: _adjustment(row) for row in self._database.rows(adjusting, **whose)}
        terms: dict[str, tuple[Adjustment, Times]] = {}
        late: defaultdict[int, list[str]] = defaultdict(list)
        for student, own in rows.items():
            adjustment = adjusted.get(student, Adjustment())
            started = moment(min(row.opened_at for row in own)) if own and assignment.time_limit else None
            terms[student] = adjustment, (times := times_of(assignment, adjustment, started))
            if own and assignment.scoring == "steps":
                due = milliseconds(times.due)
                late[due] += [row.session for row in own if row.made_at and row.made_at > due]
        in_time = self._in_time(late)
        return [grade(assignment, s, _tries(rows[s.id], in_time), *terms[s.id]) for s in graded]

    def _in_time(self, late: Mapping[int, Sequence[str]]) -> dict[str, Credit]:
        """The credit that sessions had at a deadline. They come by deadline, since most share one."""
        found = {session: Credit() for sessions in late.values() for session in sessions}
        if not found:
            return found
        with self._database.reading() as connection:
            for due, sessions in late.items():
                for start in range(0, len(sessions), _AT_ONCE):
                    rows = connection.execute(_IN_TIME, {"due": due, "sessions": sessions[start : start + _AT_ONCE]})
                    found |= {session: _credit(*totals) for session, *totals in rows}
        return found

    def set_weights(self, course: Course, weights: Mapping[str, float], drop_lowest: int, by: str) -> None:
        """An assignment that has no weight goes by its points."""
        with self._database.writing() as connection:
            logged = []
            query = select(assignments.c.id, assignments.c.definition, assignments.c.weight).filter_by(
                course_id=course.id
            )
            for key, definition, old in connection.execute(query).all():
                if (new := weights.get(key)) != old:
                    connection.execute(update(assignments).filter_by(id=key), {"weight": new})
                    before, after = ("its points" if weight is None else points(weight) for weight in (old, new))
                    logged.append(Change(f"Weight: {before} → {after}.", (key, json.loads(definition)["title"])))
            if drop_lowest != course.drop_lowest:
                connection.execute(update(courses).filter_by(id=course.id), {"drop_lowest": drop_lowest})
                logged.append(Change(f"Lowest scores dropped: {course.drop_lowest} → {drop_lowest}."))
            log_changes(connection, course.id, by, logged)


def _adjustment(row: Sequence[Any]) -> Adjustment:
    _, _, due, score, reason, extra_minutes = row
    return Adjustment(due and moment(due), score, reason, extra_minutes)


def _credit(halves: int | None, decided: int | None, remaining: int | None) -> Credit:
    return Credit(halves or 0, decided or 0, remaining or 0)


def _tries(rows: Sequence[_Totals], in_time: Mapping[str, Credit]) -> Tries:
    found: dict[int, dict[int, Work]] = {}
    for _, try_number, place, _, session, worth, made, mistakes, hints, mark, at, halves, decided, remaining in rows:
        solved_at, credit = (
            moment(at) if at and mark == "solved" else None,
            _credit(halves, decided, remaining),
        )
        work = Work(session, made or 0, mistakes or 0, hints or 0, solved_at, credit, in_time.get(session), worth)
        found.setdefault(try_number, {})[place] = work
    return found
