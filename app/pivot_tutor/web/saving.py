"""Putting a caller's sessions and moves on disk, within what they may store."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any, TypeVar

from anyio import to_thread

from pivot_tutor.store.accounts import Instructor
from pivot_tutor.store.log import stored_size
from pivot_tutor.store.sessions import Record, Slot, with_move
from pivot_tutor.store.stores import Stores
from pivot_tutor.tutor.catalogue import Catalogue
from pivot_tutor.tutor.fields import Document
from pivot_tutor.tutor.setup import Setup
from pivot_tutor.tutor.verdict import JudgedMove
from pivot_tutor.web.access import Access, Opened
from pivot_tutor.web.commits import Commits

T = TypeVar("T")


class Saver:
    def __init__(self, who: Access, store: Stores, catalogue: Catalogue, commits: Commits) -> None:
        self._who, self._store, self._catalogue, self._commits = who, store, catalogue, commits

    def create(self, setup: Setup[Any], log: Sequence[JudgedMove] = (), slot: Slot | None = None) -> Record:
        setup.check_size()
        self.spend(len(setup.dump()) + sum(map(stored_size, log)), rows=2 + len(log))
        owner = self._who.learner if setup.on_path else self._who.visitor
        # An instructor's may be linked or embedded in course notes, for years.
        is_kept = slot is None and isinstance(self._who.account, Instructor)
        return self._store.sessions.create(setup, owner, log, slot, is_kept)

    async def move(self, key: str, document: Document, tell: Callable[[Opened], T]) -> T:
        """Make a move, and `tell` how the session then stands.

        Threads that take turns at the interpreter halve the throughput. So where all else is quick,
        only the wait for the disk goes to one.
        """
        sessions, move = self._store.sessions, self._catalogue.moves.validate_python(document)
        if record := sessions.at_hand(key):
            opened = self._who.movable(record, move)
            unsaved = with_move(record, move, opened.is_in_lms)
            if not opened.attempt:
                await to_thread.run_sync(self._charge, opened, unsaved.made)
            if await self._commits.store(unsaved):
                return tell(opened._replace(record=unsaved.after))

        def whole() -> T:
            opened = self._who.movable(sessions.get(key), move)
            after = sessions.add_move(opened.record, move, partial(self._charge, opened), opened.is_in_lms)
            return tell(opened._replace(record=after))

        return await to_thread.run_sync(whole)

    def _charge(self, opened: Opened, made: JudgedMove) -> None:
        if not opened.attempt:
            self.spend(stored_size(made))

    def spend(self, size: int, rows: int = 1) -> None:
        """Whatever is stored outside homework counts against an allowance, but a lecturer is never cut off."""
        if not isinstance(self._who.account, Instructor):
            self._store.allowance.spend(self._who.address, size, rows)
