"""The problems that learners have had on the path, with what their stored verdicts show."""

import json
from collections import defaultdict

from sqlalchemy import Select, or_, select

from pivot_tutor.store.database import Database
from pivot_tutor.store.tables import PATH, SOLVES, attempts, moves, sessions
from pivot_tutor.tutor.path.learner import Tried
from pivot_tutor.tutor.path.tracing import FirstTry
from pivot_tutor.tutor.setup import OnPath


class Paths:
    def __init__(self, database: Database) -> None:
        self._database = database

    def of_learner(self, learner: str) -> list[Tried]:
        own = select(sessions.c.id, sessions.c.setup).filter_by(owner=learner, practice_set=PATH)
        return self._tried(own.order_by(sessions.c.place))

    def in_homework(self, assignment: str, student: str, number: int) -> list[Tried]:
        """For the part of an assignment that has this problem number."""
        own = select(sessions.c.id, sessions.c.setup).join(attempts)
        own = own.filter_by(assignment_id=assignment, student_id=student, place=number)
        return self._tried(own.order_by(attempts.c.try_number))

    def _tried(self, own: Select[str, str]) -> list[Tried]:
        keys = own.with_only_columns(sessions.c.id).order_by(None)
        telling = select(moves).where(moves.c.session_id.in_(keys), or_(moves.c.is_first_try, SOLVES))
        tries: defaultdict[str, list[FirstTry]] = defaultdict(list)
        faults = {}
        with self._database.reading() as connection:
            problems = connection.execute(own).all()
            for move in connection.execute(telling.order_by(moves.c.revision)):
                if move.is_first_try:
                    tries[move.session_id].append(FirstTry(move.skill, move.mark, move.slip))
                if move.mark == "solved":
                    faults[move.session_id] = move.mistakes + move.hints
        return [
            Tried(key, OnPath(*json.loads(setup)["on_path"]), tries[key], faults.get(key)) for key, setup in problems
        ]
