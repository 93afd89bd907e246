"""What a server does between requests: dealing ahead, sending mail and scores, syncing class lists, and expiring."""

import asyncio
import logging
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial

from anyio import move_on_after, to_thread

from pivot_tutor.store.homework import Drawn, StoredAssignment
from pivot_tutor.store.stores import Stores
from pivot_tutor.tutor.catalogue import Catalogue
from pivot_tutor.web.lti.client import LmsFailure
from pivot_tutor.web.lti.passback import send_due_scores
from pivot_tutor.web.lti.services import Services
from pivot_tutor.web.lti.syncing import sync_course
from pivot_tutor.web.mail import Mailer
from pivot_tutor.web.settings import Settings
from pivot_tutor.web.workers import Workers

_log = logging.getLogger("pivot_tutor")
_SMALL_CLASS = 20  # students, who can all be dealt to as they come
_PROBLEMS_AT_ONCE = 20
_LETTERS_AT_ONCE = 20
_LOOK_EVERY = 1.0  # seconds


class BackgroundJobs:
    def __init__(
        self, store: Stores, catalogue: Catalogue, workers: Workers, settings: Settings, services: Services
    ) -> None:
        self._sessions, self._homework = store.sessions, store.homework
        self._outbox, self._has_mail = store.outbox, asyncio.Event()
        self._catalogue, self._workers, self._idle_days = catalogue, workers, settings.idle_days
        self._courses: asyncio.Queue[str] = asyncio.Queue()
        self._loop = asyncio.get_running_loop()
        self._tasks = [asyncio.create_task(self._deal()), asyncio.create_task(self._expire())]
        self._store, self._services = store, services
        self._tasks += [
            asyncio.create_task(_whenever_due(partial(send_due_scores, store, services), "Scores could not be sent")),
            asyncio.create_task(_whenever_due(self._sync_a_course, "A course could not be synced with its LMS")),
        ]
        self.can_mail = bool(settings.smtp)
        if mailer := settings.mailer():
            self._tasks.append(asyncio.create_task(self._mail(mailer)))

    def send_mail(self) -> None:
        self._loop.call_soon_threadsafe(self._has_mail.set)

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

    async def _mail(self, mailer: Mailer) -> None:
        def send_some() -> bool:
            if letters := self._outbox.take(_LETTERS_AT_ONCE):
                self._outbox.settle(letters, mailer.send(letters))
            return bool(letters)

        while True:
            self._has_mail.clear()
            try:
                while await to_thread.run_sync(send_some):
                    pass
            except Exception as error:
                _log.warning("Mail could not be sent this time: %r", error)
            with move_on_after(60):  # for what another process left behind
                await self._has_mail.wait()

    def _sync_a_course(self) -> bool:
        if known := self._store.lms.courses.take_one_to_sync():
            with suppress(LmsFailure):  # the course's page shows it
                if sync_course(self._store, self._services, known).added:
                    self.deal_ahead(known.course)
        return known is not None

    async def _expire(self) -> None:
        while True:
            await asyncio.sleep(600)
            try:
                while await to_thread.run_sync(self._sessions.expire, self._idle_days):
                    await asyncio.sleep(0.2)
            except Exception as error:
                _log.warning("Idle sessions could not be expired this time: %r", error)


async def _whenever_due(do_some: Callable[[], bool], failure: str) -> None:
    """Any process may have left work in the database, so each one looks."""
    while True:
        await asyncio.sleep(_LOOK_EVERY)
        try:
            while await to_thread.run_sync(do_some):
                pass
        except Exception as error:
            _log.warning("%s this time: %r", failure, error)
            await asyncio.sleep(10)


def _dealt(catalogue: Catalogue, stored: StoredAssignment, students: Sequence[str]) -> dict[str, Drawn]:
    wanted = stored.assignment.latest()
    return {student: list(stored.problems.deal(catalogue, stored.secret, student, wanted)) for student in students}
