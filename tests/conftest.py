import gc
import os
import secrets
import shutil
import time
from pathlib import Path
from types import SimpleNamespace

import psycopg
import pytest
from argon2 import PasswordHasher
from fastapi.testclient import TestClient

import pivot_tutor.store.database
from pivot_tutor.store import accounts
from pivot_tutor.store.database import Database
from pivot_tutor.store.tables import metadata
from pivot_tutor.web.app import create_app

POSTGRES = os.environ.get("PIVOT_TUTOR_TEST_POSTGRES")


def pytest_collection_finish():
    """The collector need not go through every imported module again and again."""
    gc.freeze()
    gc.set_threshold(20_000, 20, 100)  # as the server has it


@pytest.fixture(autouse=True)
def cheap_passwords(monkeypatch):
    """Real hashes are slow on purpose, and most tests sign somebody in."""
    monkeypatch.setattr(accounts, "_HASHER", PasswordHasher(time_cost=1, memory_cost=8, parallelism=1))


@pytest.fixture
def sqlite(tmp_path):
    return str(tmp_path / "tutor.sqlite3")


@pytest.fixture(scope="session")
def location(tmp_path_factory):
    """Where this process keeps each test's database. It stays the same, so that one app can serve them all."""
    if POSTGRES:
        return f"{POSTGRES}?options=-csearch_path%3Dtest_{secrets.token_hex(8)}"
    return str(tmp_path_factory.mktemp("database") / "tutor.sqlite3")


@pytest.fixture
def database(location):
    """An empty SQLite file, or an empty schema if PIVOT_TUTOR_TEST_POSTGRES gives a server's address."""
    if not POSTGRES:
        yield location
        for path in Path(location).parent.iterdir():
            path.unlink()
        return
    schema = location.rpartition("%3D")[2]
    with psycopg.connect(POSTGRES, autocommit=True) as connection:
        connection.execute(f"create schema {schema}")
        yield location
        connection.execute(f"drop schema {schema} cascade")


@pytest.fixture(scope="session")
def app(location):
    """Building its routes takes longer than most tests. All else is made anew each time that it starts."""
    return create_app(location)


@pytest.fixture(scope="session")
def empty_tables(tmp_path_factory):
    Database(path := str(tmp_path_factory.mktemp("empty") / "tutor.sqlite3")).close()
    return path


@pytest.fixture
def migrated(database, empty_tables):
    """Copying a SQLite file, or emptying the last test's tables, is far quicker than running the migrations again."""
    if not POSTGRES:
        shutil.copy(empty_tables, database)
        yield database
        return
    schema = database.rpartition("%3D")[2]
    with psycopg.connect(POSTGRES, autocommit=True) as connection:
        if connection.execute("select to_regnamespace(%s)", [f"{schema}_spare"]).fetchone()[0]:
            connection.execute(f"drop schema {schema} cascade; alter schema {schema}_spare rename to {schema}")
        yield database
        emptying = "".join(f"delete from {schema}.{table.name};" for table in reversed(metadata.sorted_tables))
        if connection.execute("select to_regclass(%s)", [f"{schema}.moves"]).fetchone()[0]:
            connection.execute(f"{emptying} alter schema {schema} rename to {schema}_spare; create schema {schema}")


@pytest.fixture
def client(app, migrated):
    with TestClient(app) as client:
        yield client


@pytest.fixture
def clock(monkeypatch):
    """Call it with a number of minutes, and the server's time moves on by so many."""
    ahead = [0]
    moved_on = SimpleNamespace(time_ns=lambda: time.time_ns() + ahead[0], sleep=time.sleep)
    monkeypatch.setattr(pivot_tutor.store.database, "time", moved_on)
    return lambda minutes: ahead.append(ahead.pop() + round(minutes * 60e9))


@pytest.fixture
def stranger(client):
    """Another visitor to the same server."""
    return TestClient(client.app)


@pytest.fixture(scope="session")
def unavailable():
    """Skip a test that needs a missing tool. In CI that is a failure."""
    return pytest.fail if os.environ.get("CI") else pytest.skip
