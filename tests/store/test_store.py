import sqlite3
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing
from pathlib import Path

import psycopg
import pytest
from alembic.autogenerate import compare_metadata
from alembic.runtime.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy.exc import IntegrityError

import pivot_tutor.store
from helpers import session_of, sql
from pivot_tutor.activities.catalogue import CATALOGUE
from pivot_tutor.maths import limits
from pivot_tutor.maths.errors import InputError
from pivot_tutor.store import sessions as stored_sessions
from pivot_tutor.store.database import FORMATS, Database, UnusableDatabase
from pivot_tutor.store.sessions import HOMEWORK, NoSuchSession, Sessions, StaleMove
from pivot_tutor.store.tables import metadata
from pivot_tutor.tutor.moves import Plain


@pytest.fixture
def opened(database):
    with closing(Database(database)) as opened:
        yield opened


def test_the_migrations_build_todays_tables(opened):
    with opened.reading() as connection:
        assert compare_metadata(MigrationContext.configure(connection), metadata) == []


def test_several_processes_starting_at_once_migrate_once(database):
    script = "import sys; from pivot_tutor.store.database import Database; input(); Database(sys.argv[1]).close()"
    starting = [subprocess.Popen([sys.executable, "-c", script, database], stdin=subprocess.PIPE) for _ in range(4)]
    with ThreadPoolExecutor(4) as pool:
        list(pool.map(lambda process: process.communicate(b"\n"), starting))
    assert [process.returncode for process in starting] == [0] * 4
    assert sql(database, "select version_num from alembic_version") == [(FORMATS[-1],)]


def test_every_migration_is_a_known_format():
    scripts = ScriptDirectory(str(Path(pivot_tutor.store.__file__).with_name("migrations")))
    assert tuple(script.revision for script in scripts.walk_revisions())[::-1] == FORMATS


def test_a_write_that_fails_half_way_leaves_nothing(opened, database):
    def write_twice():
        with opened.writing() as connection:
            for _ in range(2):
                connection.exec_driver_sql("insert into usage values ('same', 1, 1)")

    with pytest.raises(IntegrityError):
        write_twice()
    assert sql(database, "select * from usage") == []


def test_idle_sessions_expire_but_never_homework(opened, database):
    sessions, setup = Sessions(opened, CATALOGUE), session_of("polygon").setup
    idle, used, homework = (sessions.create(setup, owner) for owner in ("me", "me", HOMEWORK))
    sessions.add_move(idle, Plain(type="auto"))
    sql(database, "update sessions set created_at = 0", "update moves set made_at = 0")
    sessions.add_move(used, Plain(type="auto"))
    fresh = sessions.create(setup, "me")
    assert sessions.expire(days=60) == 1
    assert {key for (key,) in sql(database, "select id from sessions")} == {used.id, homework.id, fresh.id}
    with pytest.raises(NoSuchSession):
        sessions.get(idle.id)


def test_the_cache_holds_no_more_than_its_bytes_and_a_heavier_session_still_works(opened):
    setup = session_of("klee-minty-3").setup
    sessions = Sessions(opened, CATALOGUE, cached_bytes=session_of("klee-minty-3").weight * 3 // 2)
    first, second = sessions.create(setup, "me"), sessions.create(setup, "me")
    assert list(sessions._cache) == [second.id]
    for _ in range(7):
        sessions.add_move(sessions.get(first.id), Plain(type="auto"))
    assert (sessions.get(first.id).session.status, first.id in sessions._cache) == ("optimal", False)


@pytest.mark.parametrize(("limit", "value"), [("SESSION_MOVES", 2), ("SESSION_BYTES", 20)])
def test_a_full_log_takes_no_more_on_any_worker(opened, monkeypatch, limit, value):
    monkeypatch.setattr(limits, limit, value)
    sessions = Sessions(opened, CATALOGUE)
    record = sessions.create(session_of("polygon").setup, "me")
    for _ in range(2):
        record = sessions.add_move(record, Plain(type="hint"))
    for full in (record, Sessions(opened, CATALOGUE).get(record.id)):
        with pytest.raises(InputError, match="at most"):
            sessions.add_move(full, Plain(type="hint"))


def test_only_a_few_long_logs_are_replayed_at_once_and_short_ones_never_wait(opened, monkeypatch):
    monkeypatch.setattr(stored_sessions, "_LONG", 1)
    first, second = Sessions(opened, CATALOGUE), Sessions(opened, CATALOGUE)
    long, short = (first.add_move(first.create(session_of("polygon").setup, "me"), Plain(type="hint")) for _ in "12")
    first.add_move(long, Plain(type="hint"))
    with ExitStack() as others:
        for _ in range(4):
            others.enter_context(second._a_place_for(2))
        assert second.get(short.id).session.revision == 1
        with pytest.raises(stored_sessions.TooManyReplays):
            second.get(long.id)
    assert second.get(long.id).session.revision == 2


def test_a_worker_with_an_old_cache_catches_up(opened):
    first, second = Sessions(opened, CATALOGUE), Sessions(opened, CATALOGUE)
    record = first.create(session_of("klee-minty-3").setup, "me")
    stale = second.get(record.id)
    first.add_move(record, Plain(type="auto"))
    with pytest.raises(StaleMove):
        second.add_move(stale, Plain(type="auto", revision=0))
    assert second.add_move(stale, Plain(type="auto")).session.state.position.pivots == 2
    assert first.get(record.id).session.state.position.pivots == 2


@pytest.mark.parametrize(
    ("script", "reason"),
    [("create table alembic_version (version_num text); insert into alembic_version values ('999')", "newer"),
     ("create table recipes (name text)", "another program")],
)  # fmt: skip
def test_a_database_that_is_not_ours_to_change_is_left_untouched(database, script, reason):
    def contents():
        tables = "select table_name from information_schema.tables where table_schema = current_schema()"
        return sql(database, tables) if "://" in database else Path(database).read_bytes()

    sql(database, *script.split(";"))
    before = contents()
    with pytest.raises(UnusableDatabase, match=reason):
        Database(database)
    assert contents() == before


def test_a_connection_handed_back_after_closing_is_closed(database):
    opened = Database(database)
    with opened.reading() as connection:
        late = connection.connection.dbapi_connection
        opened.close()
    with pytest.raises((sqlite3.ProgrammingError, psycopg.OperationalError), match="closed"):
        late.execute("select 1")
