"""What a server does between requests: dealing homework ahead of time, and expiring idle sessions."""

import asyncio
import logging
from collections.abc import Sequence

from anyio import to_thread

from pivot_tutor.store.homework import Drawn, StoredAssignment
from pivot_tutor.store.stores import Stores
from pivot_tutor.tutor.catalogue import Catalogue
from pivot_tutor.web.workers import Workers

_log = logging.getLogger("pivot_tutor")
_SMALL_CLASS = 20  # students, who can all be dealt to as they come
_PROBLEMS_AT_ONCE = 20


class BackgroundJobs:
    def __init__(self, store: Stores, catalogue: Catalogue, workers: Workers, idle_days: float) -> None:
        self._sessions, self._homework = store.sessions, store.homework
        self._catalogue, self._workers, self._idle_days = catalogue, workers, idle_days
        self._courses: asyncio.Queue[str] = asyncio.Queue()
        self._loop = asyncio.get_running_loop()
        self._tasks = [asyncio.create_task(self._deal()), asyncio.create_task(self._expire())]

    def deal_ahead(self, course: str) -> None:
        """So that a whole class can open an assignment at once. Whoever comes sooner is dealt to on the spot."""
        self._loop.call_soon_threadsafe(self._courses.put_nowait, course)

    async def stop(self) -> None:
        for task in self._tasks:
            task.cancel()
        await asyncio.wait(self._tasks)

    async def _deal(self) -> None:
        while True:
            course = await self._courses.get()
            try:
                for stored, students in await to_thread.run_sync(self._homework.undealt, course):
                    if len(students) > _SMALL_CLASS:
                        await self._deal_to(stored, students)
            except Exception as error:
                _log.warning("Dealing ahead stopped, so students are dealt to as they come: %r", error)

    async def _deal_to(self, stored: StoredAssignment, students: Sequence[str]) -> None:
        size = max(1, _PROBLEMS_AT_ONCE // len(stored.assignment.places))
        for start in range(0, len(students), size):
            by_student = await self._workers.run(_dealt, self._catalogue, stored, students[start : start + size])
            if not await to_thread.run_sync(self._homework.store_dealt, stored, by_student):
                return

    async def _expire(self) -> None:
        while True:
            await asyncio.sleep(600)
            try:
                while await to_thread.run_sync(self._sessions.expire, self._idle_days):
                    await asyncio.sleep(0.2)
            except Exception as error:
                _log.warning("Idle sessions could not be expired this time: %r", error)


def _dealt(catalogue: Catalogue, stored: StoredAssignment, students: Sequence[str]) -> dict[str, Drawn]:
    wanted = stored.assignment.latest()
    return {student: list(stored.problems.deal(catalogue, stored.secret, student, wanted)) for student in students}
