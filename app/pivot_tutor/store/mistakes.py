"""What a class gets wrong, counted from the stored verdicts."""

from collections import defaultdict
from typing import NamedTuple

from sqlalchemy import func, select

from pivot_tutor.course.skills import FirstTries
from pivot_tutor.store.database import Database
from pivot_tutor.store.homework import ENROLLED, StoredAssignment
from pivot_tutor.store.tables import EARLY_MISTAKES, assignments, attempts, moves
from pivot_tutor.write.message import Message
from pivot_tutor.write.stored_messages import load_message


class CommonSlip(NamedTuple):
    """With one move that shows it, and the stored words that were said of that move."""

    slip: str
    times: int
    students: int
    session: str
    revision: int
    words: str | None


class Mistakes:
    def __init__(self, database: Database) -> None:
        self._database = database

    def first_tries(self, course: str, student: str | None = None) -> dict[str, list[FirstTries]]:
        """By student, over all the course's homework."""
        keys = attempts.c.student_id, moves.c.skill, moves.c.mark
        query = select(*keys, func.count()).select_from(attempts).join(assignments)
        query = query.join(moves, moves.c.session_id == attempts.c.session_id).group_by(*keys)
        query = query.where(assignments.c.course_id == course, moves.c.is_first_try)
        found = defaultdict(list)
        with self._database.reading() as connection:
            for key, *counted in connection.execute(
                query.where(attempts.c.student_id == student) if student else query
            ):
                found[key].append(FirstTries(*counted))
        return found

    def in_session(self, session: str, most: int = 10) -> list[Message]:
        """What was said against its first mistakes."""
        query = select(moves.c.words).filter_by(session_id=session).where(EARLY_MISTAKES, moves.c.words.is_not(None))
        with self._database.reading() as connection:
            return [load_message(words) for words in connection.scalars(query.order_by(moves.c.revision).limit(most))]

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
