"""The problems that learners have had on the path, with what their stored verdicts show."""

import json
from collections import Counter, defaultdict

from sqlalchemy import Select, func, select

from pivot_tutor.store.database import Database
from pivot_tutor.store.tables import PATH, attempts, moves, sessions
from pivot_tutor.tutor.path.learner import Tried
from pivot_tutor.tutor.path.tracing import FirstTry
from pivot_tutor.tutor.setup import OnPath


class Paths:
    def __init__(self, database: Database) -> None:
        self._database = database

    def of_learner(self, learner: str) -> list[Tried]:
        own = select(sessions.c.id, sessions.c.setup).filter_by(owner=learner, practice_set=PATH)
        return self._tried(own.order_by(sessions.c.place))

    def next_place(self, learner: str) -> int:
        query = select(func.max(sessions.c.place)).filter_by(owner=learner, practice_set=PATH)
        with self._database.reading() as connection:
            return (connection.scalar(query) or 0) + 1

    def in_homework(self, assignment: str, student: str, number: int) -> list[Tried]:
        """For the part of an assignment that has this problem number."""
        own = select(sessions.c.id, sessions.c.setup).join(attempts)
        own = own.where(
            attempts.c.assignment_id == assignment, attempts.c.student_id == student, attempts.c.place == number
        )
        return self._tried(own.order_by(attempts.c.try_number))

    def _tried(self, own: Select[str, str]) -> list[Tried]:
        keys = own.with_only_columns(sessions.c.id).order_by(None)
        telling = select(moves).where(
            moves.c.session_id.in_(keys), moves.c.is_first_try | moves.c.mark.in_(("shown", "solved"))
        )
        tries: defaultdict[str, list[FirstTry]] = defaultdict(list)
        faults, shown = {}, Counter[str]()
        with self._database.reading() as connection:
            problems = connection.execute(own).all()
            for move in connection.execute(telling.order_by(moves.c.revision)):
                if move.is_first_try:
                    tries[move.session_id].append(FirstTry(move.skill, move.mark, move.slip))
                shown[move.session_id] += move.mark == "shown"
                if move.mark == "solved":
                    faults[move.session_id] = move.mistakes + move.hints + shown[move.session_id]
        return [
            Tried(key, OnPath(*json.loads(setup)["on_path"]), tries[key], faults.get(key)) for key, setup in problems
        ]
