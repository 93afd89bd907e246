"""What the stored verdicts add up to. Nothing here replays a session, so a damaged or a long one changes nothing."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from sqlalchemy import bindparam, delete, func, insert, select

from pivot_tutor.course.assignment import Work
from pivot_tutor.course.gradebook import Adjustment, Grade, Student, grade
from pivot_tutor.store.database import Database, moment
from pivot_tutor.store.homework import ENROLLED, StoredAssignment
from pivot_tutor.store.tables import EARLY_MISTAKES, SOLVES, adjustments, attempts, moves

_OTHER = moves.alias()
_ITS_MOVES = _OTHER.c.session_id == attempts.c.session_id
_SOLVED_BY = select(func.min(_OTHER.c.revision)).where(_ITS_MOVES, SOLVES).correlate(attempts).scalar_subquery()
_LAST = select(func.max(_OTHER.c.revision)).where(_ITS_MOVES).correlate(attempts).scalar_subquery()
# Of each problem the move that first solved it, or else its last move.
_TOTALS = (
    select(
        attempts.c.student_id, attempts.c.place, attempts.c.session_id,
        moves.c.revision, moves.c.mistakes, moves.c.hints, moves.c.mark, moves.c.made_at,
    )
    .select_from(attempts)
    .outerjoin(
        moves, (moves.c.session_id == attempts.c.session_id) & (moves.c.revision == func.coalesce(_SOLVED_BY, _LAST))
    )
    .where(attempts.c.opened_at.is_not(None), attempts.c.assignment_id == bindparam("assignment"))
)  # fmt: skip
_ADJUSTED = select(adjustments).where(adjustments.c.assignment_id == bindparam("assignment"))
_OF_A_CLASS = _TOTALS, _ADJUSTED
_OF_A_STUDENT = (
    _TOTALS.where(attempts.c.student_id == bindparam("student")),
    _ADJUSTED.where(adjustments.c.student_id == bindparam("student")),
)


class CommonSlip(NamedTuple):
    """With one move that shows it, and the stored words that were said of that move."""

    slip: str
    times: int
    students: int
    session: str
    revision: int
    words: str | None


class Grades:
    def __init__(self, database: Database) -> None:
        self._database = database

    def adjust(self, stored: StoredAssignment, student: Student, adjustment: Adjustment) -> None:
        pair = {"assignment_id": stored.id, "student_id": student.id}
        due = adjustment.due and round(adjustment.due.timestamp() * 1000)
        with self._database.writing() as connection:
            connection.execute(delete(adjustments).filter_by(**pair))
            connection.execute(insert(adjustments), pair | adjustment._asdict() | {"due": due})

    def of(self, stored: StoredAssignment, graded: Sequence[Student]) -> list[Grade]:
        totals, adjusting = _OF_A_STUDENT if len(graded) == 1 else _OF_A_CLASS
        whose = {"assignment": stored.id, "student": graded[0].id if graded else ""}
        work: defaultdict[str, dict[int, Work]] = defaultdict(dict)
        for student, place, session, made, mistakes, hints, mark, at in self._database.rows(totals, **whose):
            solved_at = moment(at) if mark == "solved" else None
            work[student][place] = Work(session, made or 0, mistakes or 0, hints or 0, solved_at)
        adjusted = {
            student: Adjustment(due and moment(due), score, reason)
            for _, student, due, score, reason, _ in self._database.rows(adjusting, **whose)
        }
        return [grade(stored.assignment, s, work[s.id], adjusted.get(s.id, Adjustment())) for s in graded]

    def common_slips(self, stored: StoredAssignment, most: int = 6) -> list[CommonSlip]:
        students = func.count(attempts.c.student_id.distinct())
        counts = (
            select(moves.c.slip, func.count(), students, func.min(moves.c.session_id))
            .join(attempts, attempts.c.session_id == moves.c.session_id)
            .where(attempts.c.assignment_id == stored.id, EARLY_MISTAKES, ENROLLED)
            .group_by(moves.c.slip)
            .order_by(func.count().desc(), moves.c.slip)
        )
        first = select(moves.c.revision, moves.c.words).where(EARLY_MISTAKES).order_by(moves.c.revision)
        found = []
        with self._database.reading() as connection:
            for slip, times, by, session in connection.execute(counts.limit(most)).all():
                if example := connection.execute(first.filter_by(session_id=session, slip=slip).limit(1)).first():
                    found.append(CommonSlip(slip, times, by, session, *example))
        return found
