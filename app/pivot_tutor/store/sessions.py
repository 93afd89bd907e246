"""Sessions as logs of moves. A cache saves replaying them, and is never the truth."""

from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from datetime import datetime
from itertools import accumulate, islice
from threading import Lock
from typing import Any, NamedTuple

from cachetools import LRUCache
from sqlalchemy import bindparam, delete, func, insert, select
from sqlalchemy.exc import IntegrityError

from pivot_tutor.activities.pivoting.moves import LOGGED, LoggedMove
from pivot_tutor.maths import limits
from pivot_tutor.maths.errors import InputError
from pivot_tutor.store.database import Database, moment, new_id, now
from pivot_tutor.store.tables import moves, sessions
from pivot_tutor.tutor.play import play, resolve
from pivot_tutor.tutor.practice import Progress
from pivot_tutor.tutor.session import Session
from pivot_tutor.tutor.setup import Setup

_CACHED_CELLS = 2_000_000
_SMALL = 150
_ADD_MOVE = insert(moves)
HOMEWORK = "homework"  # the owner of every dealt session; no visitor's hash looks like it
_SESSION = select(sessions.c.owner, sessions.c.setup).where(sessions.c.id == bindparam("id"))
# A session with no newer move gives one empty row, and a deleted one gives none.
_MOVES_SINCE = (
    select(moves.c.move)
    .select_from(sessions)
    .outerjoin(moves, (moves.c.session_id == sessions.c.id) & (moves.c.revision > bindparam("revision")))
    .where(sessions.c.id == bindparam("id"))
    .order_by(moves.c.revision)
)


class NoSuchSession(Exception):
    pass


class StaleMove(Exception):
    """The session has moved on since the revision that the move was made at."""


class Record(NamedTuple):
    id: str
    owner: str
    session: Session


class Played(NamedTuple):
    move: LoggedMove
    at: datetime
    session: Session


class Slot(NamedTuple):
    """A problem's place in a practice set. A visitor has one session for each."""

    practice_set: str
    place: int


class Judged(NamedTuple):
    """The record after a move, and the move as the log keeps it. Nothing is stored yet."""

    after: Record
    logged: LoggedMove


def judge(record: Record, move: LoggedMove) -> Judged:
    session = record.session
    if move.revision not in (None, session.revision):
        raise StaleMove
    if session.revision >= limits.SESSION_MOVES:
        raise InputError(f"A session holds at most {limits.SESSION_MOVES:,} moves. Start it again to go on.", "limit")
    logged = resolve(session, move)
    return Judged(record._replace(session=play(session, logged)), logged)


def _cells(record: Record) -> int:
    """Long numbers count several times."""
    dictionary = record.session.position.dictionary
    return dictionary.integers.size * (1 + dictionary.denominator.bit_length() // 256)


def _weight(record: Record) -> int:
    return min((_cells(record) + 100) * (record.session.here.count + 3), _CACHED_CELLS // 2)


class Sessions:
    def __init__(self, database: Database) -> None:
        self._database = database
        self._cache: LRUCache[str, Record] = LRUCache(_CACHED_CELLS, _weight)
        self._cache_lock = Lock()

    def create(self, setup: Setup, owner: str, log: Sequence[LoggedMove] = (), slot: Slot | None = None) -> Record:
        """If the owner has a session in the slot already, that one is returned."""
        record, rows = Record(new_id(), owner, Session.start(setup)), []
        for move in log:
            record = record._replace(session=play(record.session, move))
            rows.append(_row(record, move))
        values = session_row(record.id, owner, setup)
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
            cached = record = self._cache.get(key)
        if record is None:
            if not (rows := self._database.rows(_SESSION, id=key)):
                raise NoSuchSession
            ((owner, setup),) = rows
            record = Record(key, owner, Session.start(Setup.load(setup)))
        newer = [text for (text,) in self._database.rows(_MOVES_SINCE, id=key, revision=record.session.revision)]
        if not newer:
            raise NoSuchSession
        if cached and newer == [None]:
            return cached
        session = record.session
        for text in filter(None, newer):
            session = play(session, LOGGED.validate_json(text))
        return self._remember(record._replace(session=session))

    def add_move(self, record: Record, move: LoggedMove) -> Record:
        """Judge a move and put it on disk. A move without a revision goes after whatever came first."""
        while not self._store(judged := judge(record, move)):
            record = self.get(record.id)
        return judged.after

    def store_together(self, batch: Sequence[Judged]) -> list[bool]:
        """In one commit, unless two of them race. False where the revision is taken or the session is gone."""
        if len(batch) > 1:
            with suppress(IntegrityError):
                with self._database.writing() as connection:
                    connection.execute(_ADD_MOVE, [_row(*judged) for judged in batch])
                return [bool(self._remember(judged.after)) for judged in batch]
        return [self._store(judged) for judged in batch]

    def _store(self, judged: Judged) -> bool:
        try:
            with self._database.appending() as connection:
                connection.execute(_ADD_MOVE, _row(*judged))
        except IntegrityError:
            return False
        self._remember(judged.after)
        return True

    def is_at_hand(self, key: str) -> bool:
        """Whether reading it and judging a move takes less than handing that to a thread."""
        with self._cache_lock:
            record = self._cache.get(key)
        return bool(self._database.is_local and record and _cells(record) <= _SMALL)

    def find(self, owner: str, slot: Slot) -> Record | None:
        query = select(sessions.c.id).filter_by(owner=owner, **slot._asdict())
        with self._database.reading() as connection:
            key = connection.scalar(query)
        return self.get(key) if key else None

    def progress(self, owner: str, practice_set: str) -> dict[int, Progress]:
        """What has been done on each problem of a set that has been begun."""
        query = (
            select(sessions.c.place, moves.c.mark, moves.c.slip, func.count())
            .join(moves)
            .where(sessions.c.owner == owner, sessions.c.practice_set == practice_set)
            .group_by(sessions.c.place, moves.c.mark, moves.c.slip)
        )
        found: dict[int, Progress] = {}
        with self._database.reading() as connection:
            for place, mark, slip, count in connection.execute(query):
                progress = found.setdefault(place, Progress(Counter(), Counter()))
                progress.marks[mark] += count
                if mark == "mistake":
                    progress.slips[slip] += count
        return found

    def stored(self, key: str) -> tuple[Setup, list[tuple[LoggedMove, datetime, str]]]:
        """The setup, and every move with its time and its verdict's code."""
        query = select(moves.c.move, moves.c.made_at, moves.c.code).filter_by(session_id=key).order_by(moves.c.revision)
        with self._database.reading() as connection:
            setup, rows = connection.scalar(select(sessions.c.setup).filter_by(id=key)), connection.execute(query).all()
        if setup is None:
            raise NoSuchSession
        return Setup.load(setup), [(LOGGED.validate_json(text), moment(at), code) for text, at, code in rows]

    def replay(self, key: str) -> list[Played]:
        setup, log = self.stored(key)
        states = accumulate((move for move, _, _ in log), play, initial=Session.start(setup))
        return [Played(move, at, after) for (move, at, _), after in zip(log, islice(states, 1, None), strict=True)]

    def recent(self, owner: str, most: int = 5) -> list[tuple[str, str]]:
        """Ids and titles, newest first."""
        query = select(sessions.c.id, sessions.c.title).filter_by(owner=owner).order_by(sessions.c.created_at.desc())
        with self._database.reading() as connection:
            return [(row.id, row.title) for row in connection.execute(query.limit(most))]

    def expire(self, days: float) -> int:
        """Delete some of the sessions that nobody has moved in for so long, but never homework. Returns how many."""
        cutoff = now() - round(days * 24 * 3600 * 1000)
        is_used = select(moves.c.revision).where(moves.c.session_id == sessions.c.id, moves.c.made_at > cutoff).exists()
        is_idle = sessions.c.owner != HOMEWORK, sessions.c.created_at <= cutoff, ~is_used
        with self._database.reading() as connection:
            keys = connection.scalars(select(sessions.c.id).where(*is_idle).limit(50)).all()
        with self._database.writing() as connection:
            return connection.execute(delete(sessions).where(sessions.c.id.in_(keys), *is_idle)).rowcount

    def _remember(self, record: Record) -> Record:
        with self._cache_lock:
            self._cache[record.id] = record
        return record


def session_row(key: str, owner: str, setup: Setup) -> dict[str, Any]:
    return {"id": key, "owner": owner, "title": setup.title, "setup": setup.dump(), "created_at": now()}


def _row(record: Record, move: LoggedMove) -> dict[str, Any]:
    feedback = record.session.feedback
    assert feedback
    return {
        "session_id": record.id,
        "revision": record.session.revision,
        "move": move.model_dump_json(),
        "code": feedback.code,
        "slip": feedback.slip,
        "mark": feedback.mark,
        "mistakes": record.session.mistakes,
        "hints": record.session.hints,
        "made_at": now(),
    }
