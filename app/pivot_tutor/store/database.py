"""Opening the database, bringing it up to date, and transactions. SQLite and PostgreSQL differ only here."""

import secrets
import sqlite3
import time
from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager, closing, contextmanager, nullcontext
from datetime import UTC, datetime
from pathlib import Path
from string import ascii_letters, digits
from threading import Lock
from typing import Any

from sqlalchemy import URL, Connection, Engine, Select, create_engine, event, exc, inspect, make_url
from sqlalchemy.dialects import sqlite
from sqlalchemy.pool import ConnectionPoolEntry

FORMATS = ("1", "2", "3", "4", "5", "6")  # every migration, in order
STORAGE_ERRORS = (exc.OperationalError, exc.InterfaceError, exc.InternalError, exc.ProgrammingError, exc.TimeoutError)
_ALEMBIC = Lock()  # it keeps the running migration in module globals
_WAIT = 15  # seconds
_POSTGRES_LOCK = 0x7069766F74


class UnusableDatabase(Exception):
    """The message says why, in words for whoever runs the server."""


def now() -> int:
    return time.time_ns() // 1_000_000


def moment(milliseconds: int) -> datetime:
    return datetime.fromtimestamp(milliseconds / 1000, UTC)


def milliseconds(time: datetime) -> int:
    return round(time.timestamp() * 1000)


def new_id() -> str:
    return new_token(16)


def new_token(length: int = 24) -> str:
    """Only letters and digits, since mail programs take a link's last "-" for punctuation."""
    return "".join(secrets.choice(ascii_letters + digits) for _ in range(length))


def shown(location: str) -> str:
    """Without its password."""
    try:
        return make_url(location).set(query={}).render_as_string() if "://" in location else location
    except (exc.ArgumentError, ValueError):
        return "at that address"


class Database:
    def __init__(self, location: str) -> None:
        """`location` is the path of a SQLite file, or a sqlite:/// or postgresql:// address."""
        try:
            url = _url(location)
            self.is_local = url.get_backend_name() == "sqlite"
            self._engine = _sqlite(url) if self.is_local else _postgresql(url)
            # SQLite takes one writer at a time. Queueing here is far fairer than its busy-waiting.
            self._writer: AbstractContextManager[object] = Lock() if self.is_local else nullcontext()
            self._compiled: dict[Select[*tuple[Any, ...]], str] = {}
            self._is_closed = False
            event.listen(self._engine, "checkin", self._close_if_late)
            self._migrate()
        except (OSError, ValueError, exc.ArgumentError, exc.DBAPIError) as error:
            why = getattr(error, "orig", "" if "://" in location else error)
            raise UnusableDatabase(f"Cannot open the database {shown(location)}. {why}") from error

    def reading(self) -> Connection:
        return self._engine.connect()

    def rows(self, query: Select[*tuple[Any, ...]], **values: object) -> Sequence[Any]:
        """For the few constant queries that every move runs, which would otherwise be most of its cost."""
        if not self.is_local:
            with self.reading() as connection:
                return connection.execute(query, values).all()
        if query not in self._compiled:
            self._compiled[query] = str(query.compile(dialect=sqlite.dialect(paramstyle="named")))
        try:
            with closing(self._engine.raw_connection()) as raw:
                return raw.cursor().execute(self._compiled[query], values).fetchall()  # type: ignore[no-any-return]
        except sqlite3.Error as error:
            raise exc.OperationalError(None, None, error) from error

    def writing(self) -> AbstractContextManager[Connection]:
        """One transaction, which is on disk when the block ends.

        These take turns, across servers too, so what is read in one stays true until it commits.
        """
        return self._transaction("pg_advisory_xact_lock")

    @contextmanager
    def appending(self) -> Iterator[Connection]:
        """For one statement that is whole by itself. On PostgreSQL these run side by side."""
        with self._writer, self._engine.connect() as connection:
            yield connection

    def appending_together(self) -> AbstractContextManager[Connection]:
        """For a few statements that are stored all or not at all. These run side by side, but not beside `writing`."""
        return self._transaction("pg_advisory_xact_lock_shared")

    @contextmanager
    def _transaction(self, postgres_lock: str) -> Iterator[Connection]:
        with self._writer, self._engine.connect() as connection:
            connection.exec_driver_sql("BEGIN IMMEDIATE" if self.is_local else "BEGIN")
            try:
                if not self.is_local:
                    connection.exec_driver_sql(f"SELECT {postgres_lock}({_POSTGRES_LOCK})")
                yield connection
                connection.exec_driver_sql("COMMIT")
            finally:
                connection.rollback()

    def close(self) -> None:
        """A thread may still be at work. Whatever connection it hands back is closed too."""
        self._is_closed = True
        self._engine.dispose()

    def _close_if_late(self, _connection: object, entry: ConnectionPoolEntry) -> None:
        if self._is_closed:
            entry.close()

    def _migrate(self) -> None:
        try:
            with _ALEMBIC, self.writing() as connection:
                tables = inspect(connection).get_table_names()
                query = "SELECT version_num FROM alembic_version"
                version = connection.exec_driver_sql(query).scalar() if "alembic_version" in tables else None
                if version is None and tables:
                    raise UnusableDatabase("This database belongs to another program. It was left untouched.")
                if version is not None and version not in FORMATS:
                    raise UnusableDatabase("This database is from a newer Pivot Tutor. It was left untouched.")
                if version != FORMATS[-1]:
                    _upgrade(connection)
            if self.is_local:
                self._use_a_log()
        except Exception:
            self.close()
            raise

    def _use_a_log(self) -> None:
        """SQLite does not wait for this lock, and another server may be starting too."""
        for tries_left in reversed(range(50)):
            try:
                with self.reading() as connection:
                    connection.exec_driver_sql("PRAGMA journal_mode = WAL")
                return
            except exc.OperationalError:
                if not tries_left:
                    raise
                time.sleep(0.1)


def back_up(location: str, target: Path) -> None:
    """A consistent copy of a SQLite database, which may be in use. The original is only read."""
    url, partial = _url(location), target.with_name(f"{target.name}.{new_id()}.part")
    if url.get_backend_name() != "sqlite":
        raise UnusableDatabase("This copies SQLite files. For PostgreSQL, use pg_dump.")
    source = Path(url.database or "").resolve()
    if not source.is_file():
        raise UnusableDatabase(f"There is no database at {source}.")
    try:
        partial.touch(mode=0o600)
        with closing(sqlite3.connect(source, _WAIT)) as original, closing(sqlite3.connect(partial)) as copy:
            original.backup(copy)
            copy.execute("PRAGMA journal_mode = DELETE")
            if (verdict := copy.execute("PRAGMA quick_check").fetchone()[0]) != "ok":
                raise sqlite3.DatabaseError(verdict)
        partial.replace(target)
    except sqlite3.Error as error:
        raise UnusableDatabase(f"Cannot copy {source}: {error}.") from error
    finally:
        partial.unlink(missing_ok=True)


def _upgrade(connection: Connection) -> None:
    # Imported here, since most starts have nothing to migrate and should be quick.
    from alembic import command
    from alembic.config import Config

    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(Path(__file__).with_name("migrations")).replace("%", "%%"))
    command.upgrade(config, "head")


def _url(location: str) -> URL:
    url = make_url(location) if "://" in location else URL.create("sqlite", database=str(Path(location).expanduser()))
    if url.get_backend_name() in ("postgresql", "postgres"):
        return url.set(drivername="postgresql+psycopg")
    if url.get_backend_name() != "sqlite" or url.database in (None, "", ":memory:"):
        raise UnusableDatabase("Give the path of a SQLite file, or a sqlite:/// or postgresql:// address.")
    return url


# Both drivers commit each statement by itself, which saves round trips. `writing` begins its own transaction.


def _postgresql(url: URL) -> Engine:
    options = {"connect_timeout": 5, "tcp_user_timeout": _WAIT * 1000}
    return create_engine(url, connect_args=options, isolation_level="AUTOCOMMIT", max_overflow=5, pool_timeout=_WAIT)


def _sqlite(url: URL) -> Engine:
    path = Path(url.database or "")
    path.parent.mkdir(parents=True, exist_ok=True)
    if not path.exists():
        path.touch(mode=0o600)  # it holds private links
    engine = create_engine(url, connect_args={"timeout": _WAIT, "isolation_level": None}, pool_size=8, max_overflow=-1)
    event.listen(engine, "connect", _tune)
    return engine


def _tune(connection: sqlite3.Connection, _record: object) -> None:
    connection.execute("PRAGMA foreign_keys = ON")
    connection.execute("PRAGMA synchronous = FULL")
    connection.execute("PRAGMA secure_delete = ON")
