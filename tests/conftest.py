import os
import secrets

import psycopg
import pytest
from argon2 import PasswordHasher
from fastapi.testclient import TestClient

from pivot_tutor.store import accounts
from pivot_tutor.web.app import create_app

POSTGRES = os.environ.get("PIVOT_TUTOR_TEST_POSTGRES")


@pytest.fixture(autouse=True)
def cheap_passwords(monkeypatch):
    """Real hashes are slow on purpose, and most tests sign somebody in."""
    monkeypatch.setattr(accounts, "_HASHER", PasswordHasher(time_cost=1, memory_cost=8, parallelism=1))


@pytest.fixture
def sqlite(tmp_path):
    return str(tmp_path / "tutor.sqlite3")


@pytest.fixture
def database(sqlite):
    """An empty SQLite file, or an empty schema if PIVOT_TUTOR_TEST_POSTGRES gives a server's address."""
    if not POSTGRES:
        yield sqlite
        return
    schema = f"test_{secrets.token_hex(8)}"
    with psycopg.connect(POSTGRES, autocommit=True) as connection:
        connection.execute(f"create schema {schema}")
        yield f"{POSTGRES}?options=-csearch_path%3D{schema}"
        connection.execute(f"drop schema {schema} cascade")


@pytest.fixture
def client(database):
    with TestClient(create_app(database)) as client:
        yield client


@pytest.fixture
def stranger(client):
    """Another visitor to the same server."""
    return TestClient(client.app)


@pytest.fixture(scope="session")
def unavailable():
    """Skip a test that needs a missing tool. In CI that is a failure."""
    return pytest.fail if os.environ.get("CI") else pytest.skip
