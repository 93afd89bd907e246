"""Refusing to solve a signed-in student's own homework for them. It takes away a temptation, and secures nothing."""

from collections.abc import Hashable
from typing import Any

from pivot_tutor.course.gradebook import Student
from pivot_tutor.course.recognizing import likenesses_of
from pivot_tutor.store.sessions import DamagedSession, NoSuchSession
from pivot_tutor.store.stores import Stores
from pivot_tutor.tutor.setup import Setup
from pivot_tutor.tutor.sources import Run
from pivot_tutor.web.access import Access
from pivot_tutor.web.refusal import Refusal
from pivot_tutor.web.workers import Workers

_REFUSAL = (
    "This is your own problem {number} of “{title}”, so the tutor will not work it for you until you have finished it. "
    "Other solvers exist, but the steps are what you are here to learn. “Practise” has more of the same kind."
)


class HomeworkGuard:
    def __init__(self, who: Access, store: Stores, workers: Workers) -> None:
        self._who, self._store, self._workers = who, store, workers

    async def setup(self, run: Run) -> Setup[Any]:
        """An example or a seeded exercise cannot be aimed at anyone's homework, though a cube may happen to match."""
        setup = await self._workers.setup(run)
        if self._who.has_sign_in and not (run.problem.get("example") or run.problem.get("exercise")):
            await self._workers.quickly(self.checked, setup)
        return setup

    def checked(self, setup: Setup[Any]) -> Setup[Any]:
        student = self._who.account
        if not isinstance(student, Student):
            return setup
        given = set(setup.activity.likenesses(setup.problem))
        for stored, number, key in self._store.homework.unsolved(student) if given else ():
            part = stored.assignment.places[number - 1].part
            if (part.kind or part.unit) and not part.void and self._is_among(given, key):
                raise Refusal(403, "homework", _REFUSAL.format(number=number, title=stored.assignment.title))
        return setup

    def _is_among(self, given: set[Hashable], session: str) -> bool:
        try:
            return not given.isdisjoint(likenesses_of(self._store.sessions.get(session).session))
        except (DamagedSession, NoSuchSession):
            return False
