"""Sessions as logs of judged moves. A cache saves replaying them, and is never the truth."""

import logging
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from datetime import datetime
from threading import BoundedSemaphore, Lock
from typing import Any, NamedTuple

from cachetools import LRUCache
from sqlalchemy import Connection, bindparam, delete, func, insert, select, update
from sqlalchemy.exc import IntegrityError

from pivot_tutor.maths import limits
from pivot_tutor.maths.errors import InputError
from pivot_tutor.store.database import Database, moment, new_id, now
from pivot_tutor.store.lms.marks import mark_moves
from pivot_tutor.store.log import COLUMNS, move_row, read_move, row_size, stored_size
from pivot_tutor.store.tables import PATH, moves, sessions
from pivot_tutor.tutor.catalogue import Catalogue
from pivot_tutor.tutor.judging import judged, with_decisions_ahead
from pivot_tutor.tutor.moves import Move
from pivot_tutor.tutor.pacing import paced
from pivot_tutor.tutor.practice import Tally
from pivot_tutor.tutor.replay import applied
from pivot_tutor.tutor.session import Session
from pivot_tutor.tutor.setup import Setup
from pivot_tutor.tutor.verdict import JudgedMove

_log = logging.getLogger("pivot_tutor")
_CACHED_BYTES = 200_000_000
_SHORT = 200  # steps
_LONG = 500  # moves, of which only a few logs are replayed at once
_FEW = 10  # moves to catch up on
_AWAY = 400 * 24 * 3600 * 1000
_ADD_MOVE = insert(moves)
HOMEWORK = "homework"  # the owner of every dealt session; no visitor's hash looks like it
_SESSION = select(sessions.c.owner, sessions.c.setup).where(sessions.c.id == bindparam("id"))
_BETWEEN = (moves.c.revision > bindparam("after")) & (moves.c.revision <= bindparam("until"))
# A session with no such move gives one empty row, and a deleted one gives none.
_MOVES = (
    select(*COLUMNS)
    .select_from(sessions)
    .outerjoin(moves, (moves.c.session_id == sessions.c.id) & _BETWEEN)
    .where(sessions.c.id == bindparam("id"))
    .order_by(moves.c.revision)
)


class NoSuchSession(Exception):
    pass


class DamagedSession(Exception):
    """What is stored of a session cannot be read or applied. It is left as it is."""


class TooManyReplays(Exception):
    pass


class StaleMove(Exception):
    """The session has moved on since the revision that the move was made at."""


class Record(NamedTuple):
    id: str
    owner: str
    session: Session
    size: int = 0  # of its log, as it is stored


class Slot(NamedTuple):
    """A problem's place in a practice set. A visitor has one session for each."""

    practice_set: str
    place: int


class Unsaved(NamedTuple):
    """A move that has been judged, and the record after it."""

    made: JudgedMove
    after: Record
    is_in_lms: bool = False  # so its score goes into the outbox with it


class LogLine(NamedTuple):
    """A stored move as it stands, which can be had of a damaged session too."""

    revision: int
    at: datetime
    move: str
    code: str
    mark: str | None
    skill: str | None
    slip: str | None
    is_first_try: bool | None


def with_move(record: Record, move: Move, is_in_lms: bool = False) -> Unsaved:
    session = record.session
    if move.revision not in (None, session.revision):
        raise StaleMove
    if session.revision >= limits.SESSION_MOVES or record.size >= limits.SESSION_BYTES:
        most = f"{limits.SESSION_MOVES:,} moves, or {limits.SESSION_BYTES // 1_000_000} MB of them"
        raise InputError(f"A session holds at most {most}. Start it again to go on.", "limit")
    made = judged(session, move)
    unsaved = _with(record, with_decisions_ahead(session, made) if record.owner == HOMEWORK else made)
    return unsaved._replace(is_in_lms=is_in_lms)


def _with(record: Record, made: JudgedMove) -> Unsaved:
    return Unsaved(made, record._replace(session=applied(record.session, [made]), size=record.size + stored_size(made)))


@contextmanager
def _unless_damaged(key: str) -> Iterator[None]:
    try:
        yield
    except Exception as error:
        _log.error("Session %s is damaged: %r", key, error)
        raise DamagedSession from error


class Sessions:
    def __init__(self, database: Database, catalogue: Catalogue, cached_bytes: int = _CACHED_BYTES) -> None:
        self._database, self._catalogue = database, catalogue
        self._cache: LRUCache[str, Record] = LRUCache(cached_bytes, lambda record: record.session.weight)
        self._cache_lock = Lock()
        self._long_replays = BoundedSemaphore(4)

    def create(
        self,
        setup: Setup[Any],
        owner: str,
        log: Sequence[JudgedMove] = (),
        slot: Slot | None = None,
        is_kept: bool = False,
    ) -> Record:
        """If the owner has a session in the slot already, that one is returned."""
        record, rows = Record(new_id(), owner, Session.start(setup)), []
        for made in paced(log):
            record = _with(record, made).after
            rows.append(move_row(record.id, made, record.session))
        values = session_row(record.id, owner, setup) | {"is_kept": is_kept}
        try:
            with self._database.writing() as connection:
                connection.execute(insert(sessions), values | (slot._asdict() if slot else {}))
                if rows:
                    connection.execute(_ADD_MOVE, rows)
        except IntegrityError:
            if slot and (existing := self.find(owner, slot)):
                return existing
            raise
        return self._remember(record)

    def get(self, key: str) -> Record:
        with self._cache_lock:
            cached = self._cache.get(key)
        record = self._caught_up(cached or self._unmoved(key), limits.SESSION_MOVES)
        return record if record is cached else self._remember(record)

    def at_hand(self, key: str) -> Record | None:
        """The session, if reading it and judging a move takes less than handing that to a thread."""
        with self._cache_lock:
            cached = self._cache.get(key)
        if not (self._database.is_local and cached):
            return None
        session = cached.session
        if session.tip.count > _SHORT or not session.activity.judges_quickly(session.state):
            return None
        record = self._caught_up(cached, session.revision + _FEW)
        return record if record.session.revision < session.revision + _FEW else None

    def as_it_was(self, key: str, revision: int) -> Session:
        return self._caught_up(self._unmoved(key), revision).session

    def _unmoved(self, key: str) -> Record:
        owner, setup = self._stored(key)
        with _unless_damaged(key):
            return Record(key, owner, Session.start(setup))

    def _stored(self, key: str) -> tuple[str, Setup[Any]]:
        if not (rows := self._database.rows(_SESSION, id=key)):
            raise NoSuchSession
        ((owner, setup),) = rows
        with _unless_damaged(key):
            return owner, self._catalogue.load(setup)

    def _caught_up(self, record: Record, until: int) -> Record:
        rows = self._database.rows(_MOVES, id=record.id, after=record.session.revision, until=until)
        if not rows:
            raise NoSuchSession
        if rows[0][0] is None:
            return record
        with self._a_place_for(len(rows)), _unless_damaged(record.id):
            session = applied(record.session, [read_move(self._catalogue, row) for row in paced(rows)])
        return record._replace(session=session, size=record.size + sum(map(row_size, paced(rows))))

    @contextmanager
    def _a_place_for(self, count: int) -> Iterator[None]:
        """So that reloading one long session again and again cannot take every thread."""
        if count > _LONG and not self._long_replays.acquire(blocking=False):
            raise TooManyReplays
        try:
            yield
        finally:
            if count > _LONG:
                self._long_replays.release()

    def add_move(
        self,
        record: Record,
        move: Move,
        before_saving: Callable[[JudgedMove], None] | None = None,
        is_in_lms: bool = False,
    ) -> Record:
        """Judge a move and put it on disk. A move without a revision goes after whatever came first."""
        while True:
            unsaved = with_move(record, move, is_in_lms)
            if before_saving:
                before_saving(unsaved.made)
            if self._store(unsaved):
                return unsaved.after
            record = self.get(record.id)

    def store_together(self, batch: Sequence[Unsaved]) -> list[bool]:
        """In one commit, unless two of them race. False where the revision is taken or the session is gone."""
        if len(batch) > 1:
            with suppress(IntegrityError):
                with self._database.writing() as connection:
                    _add_moves(connection, batch)
                return [bool(self._remember(unsaved.after)) for unsaved in batch]
        return [self._store(unsaved) for unsaved in batch]

    def _store(self, unsaved: Unsaved) -> bool:
        appending = self._database.appending_together if unsaved.is_in_lms else self._database.appending
        try:
            with appending() as connection:
                _add_moves(connection, [unsaved])
        except IntegrityError:
            return False
        self._remember(unsaved.after)
        return True

    def find(self, owner: str, slot: Slot) -> Record | None:
        query = select(sessions.c.id).filter_by(owner=owner, **slot._asdict())
        with self._database.reading() as connection:
            key = connection.scalar(query)
        return self.get(key) if key else None

    def progress(self, owner: str, practice_set: str) -> dict[int, Tally]:
        """What has been done on each problem of a set that has been begun."""
        query = (
            select(sessions.c.place, moves.c.mark, moves.c.slip, func.count())
            .join(moves)
            .where(sessions.c.owner == owner, sessions.c.practice_set == practice_set)
            .group_by(sessions.c.place, moves.c.mark, moves.c.slip)
        )
        found: dict[int, Tally] = {}
        with self._database.reading() as connection:
            for place, mark, slip, count in connection.execute(query):
                progress = found.setdefault(place, Tally(Counter(), Counter()))
                progress.marks[mark] += count
                if mark == "mistake":
                    progress.slips[slip] += count
        return found

    def setup(self, key: str) -> Setup[Any]:
        return self._stored(key)[1]

    def log(self, key: str, after: int = 0, until: int = limits.SESSION_MOVES) -> list[LogLine]:
        columns = [moves.c["made_at" if name == "at" else name] for name in LogLine._fields]
        query = select(*columns).filter_by(session_id=key).where(_BETWEEN).order_by(moves.c.revision)
        with self._database.reading() as connection:
            rows = connection.execute(query, {"after": after, "until": until})
            return [LogLine(revision, moment(at), *others) for revision, at, *others in paced(rows)]

    def recent(self, owner: str, most: int = 5) -> list[tuple[str, str]]:
        """Ids and titles, newest first."""
        query = select(sessions.c.id, sessions.c.title).filter_by(owner=owner).order_by(sessions.c.created_at.desc())
        with self._database.reading() as connection:
            return [(row.id, row.title) for row in connection.execute(query.limit(most))]

    def keep(self, key: str) -> None:
        with self._database.writing() as connection:
            connection.execute(update(sessions).filter_by(id=key), {"is_kept": True})

    def is_kept(self, key: str) -> bool:
        with self._database.reading() as connection:
            return bool(connection.scalar(select(sessions.c.is_kept).filter_by(id=key)))

    def expire(self, days: float) -> int:
        """Delete some of the sessions that nobody has moved in for so long, and return how many.

        Homework and what is kept never go. A learner's problems are their progress, so they go only once the
        learner has been away for over a year.
        """
        cutoff = now() - round(days * 24 * 3600 * 1000)
        is_used = select(moves.c.revision).where(moves.c.session_id == sessions.c.id, moves.c.made_at > cutoff).exists()
        later = sessions.alias()
        is_learning = select(later.c.id).where(later.c.owner == sessions.c.owner, later.c.created_at > now() - _AWAY)
        is_progress = sessions.c.practice_set.is_not_distinct_from(PATH) & is_learning.exists()
        is_idle = (
            sessions.c.owner != HOMEWORK,
            ~sessions.c.is_kept,
            sessions.c.created_at <= cutoff,
            ~is_used,
            ~is_progress,
        )
        with self._database.reading() as connection:
            keys = connection.scalars(select(sessions.c.id).where(*is_idle).limit(50)).all()
        with self._database.writing() as connection:
            return connection.execute(delete(sessions).where(sessions.c.id.in_(keys), *is_idle)).rowcount

    def _remember(self, record: Record) -> Record:
        with self._cache_lock:
            self._cache.pop(record.id, None)
            if record.session.weight <= self._cache.maxsize:
                self._cache[record.id] = record
        return record


def _add_moves(connection: Connection, batch: Sequence[Unsaved]) -> None:
    connection.execute(_ADD_MOVE, [move_row(after.id, made, after.session) for made, after, _ in batch])
    mark_moves(connection, [unsaved.after.id for unsaved in batch if unsaved.is_in_lms])


def session_row(key: str, owner: str, setup: Setup[Any]) -> dict[str, Any]:
    return {"id": key, "owner": owner, "title": setup.title, "setup": setup.dump(), "created_at": now()}
