"""Server-sent events for live lectures.

Each process watches the database once for each lecture, and draws each change once for all its
followers. An event holds the whole state, so a dropped connection resumes by getting the latest.
"""

import asyncio
import json
import logging
import time
from collections.abc import AsyncIterator
from contextlib import suppress
from dataclasses import dataclass, field
from hashlib import sha256
from typing import Any, NamedTuple

from anyio import to_thread

from pivot_tutor.store.lectures import Lecture
from pivot_tutor.store.stores import Stores
from pivot_tutor.tutor.catalogue import Catalogue
from pivot_tutor.tutor.pacing import paced
from pivot_tutor.web.lecture import poll
from pivot_tutor.web.pages import render
from pivot_tutor.web.study.board import Board

_log = logging.getLogger("pivot_tutor")
_LOOK = 0.15  # seconds between looks at the database
_QUIET = 20  # seconds after which a comment keeps proxies from hanging up


class _Event(NamedTuple):
    id: str
    text: str


_ENDED = _Event("end", "data: null\n\n")


@dataclass
class _Channel:
    code: str
    root: str
    listeners: int = 0
    seen: object = None
    drawn: tuple[object, str] = (None, "")
    events: dict[bool, _Event] = field(default_factory=dict)  # by whether it is for the presenter
    changed: asyncio.Event = field(default_factory=asyncio.Event)
    watcher: "asyncio.Task[None] | None" = None


class Broadcast:
    def __init__(self, store: Stores, catalogue: Catalogue) -> None:
        self._lectures, self._sessions, self._catalogue = store.lectures, store.sessions, catalogue
        self._channels: dict[str, _Channel] = {}

    async def events(self, lecture: Lecture, root: str, is_presenter: bool, last: str) -> AsyncIterator[str]:
        channel = self._channels.setdefault(lecture.code, _Channel(lecture.code, root))
        channel.listeners += 1
        channel.watcher = channel.watcher or asyncio.create_task(self._watch(channel))
        try:
            yield "retry: 1000\n\n"
            spoke = time.monotonic()
            while last != _ENDED.id:
                event = channel.events.get(is_presenter)
                if (event and event.id != last) or time.monotonic() > spoke + _QUIET:
                    text, last = (event.text, event.id) if event and event.id != last else (":\n\n", last)
                    spoke = time.monotonic()
                    yield text
                    continue
                with suppress(TimeoutError):
                    async with asyncio.timeout(_QUIET):
                        await channel.changed.wait()
        finally:
            channel.listeners -= 1
            if not channel.listeners:
                channel.watcher.cancel()
                del self._channels[lecture.code]

    async def _watch(self, channel: _Channel) -> None:
        while True:
            try:
                events = await to_thread.run_sync(self._look, channel)
            except Exception as error:  # followers keep what they have until it can be read again
                _log.warning("A lecture could not be read: %r", getattr(error, "orig", error))
                await asyncio.sleep(2)
                continue
            if events:
                channel.events, changed, channel.changed = events, channel.changed, asyncio.Event()
                changed.set()
            await asyncio.sleep(_LOOK)

    def _look(self, channel: _Channel) -> dict[bool, _Event] | None:
        """None if nothing has changed."""
        lecture = self._lectures.find(code=channel.code)
        if lecture is None:
            return dict.fromkeys((False, True), _ENDED)
        session = self._sessions.get(lecture.session_id).session
        is_asked = poll.is_asked(lecture, session)
        tally = self._lectures.tally(lecture) if is_asked else []
        if channel.seen == (seen := (lecture, session.revision, tally)):
            return None
        board = poll.followed_board(lecture, session)
        if channel.drawn[0] != (key := (lecture.session_id, session.revision, lecture.notation, is_asked)):
            channel.drawn = key, render("partials/board.html", channel.root, board=board)
        asked = {"question": lecture.question, "isRevealed": lecture.is_revealed} if is_asked else None
        # The presenter's screen is the room's, so nobody gets counts by choice until the verdicts.
        votes = [self._choice(board, move, count) for move, count in paced(tally)] if lecture.is_revealed else []
        counted = asked and asked | {"total": sum(count for _, count in tally), "votes": votes}
        channel.seen = seen
        # Followers get no running total, or each vote would send the whole board to all of them.
        followers = {"board": channel.drawn[1], "poll": counted if lecture.is_revealed else asked}
        return {True: _event({"poll": counted}), False: _event(followers)}

    def _choice(self, board: Board, move: str, count: int) -> dict[str, Any]:
        ballot = board.session.activity.ballot(board.session.state, self._catalogue.moves.validate_json(move))
        return poll.explained(board, ballot) | {"count": count}


def _event(data: dict[str, Any]) -> _Event:
    text = json.dumps(data, ensure_ascii=False)
    key = sha256(text.encode()).hexdigest()[:16]
    return _Event(key, f"id: {key}\ndata: {text}\n\n")
