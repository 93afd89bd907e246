"""Databases as a released format left them."""

import sqlite3
from contextlib import closing
from pathlib import Path

from alembic import command
from alembic.config import Config
from sqlalchemy import MetaData, create_engine, insert

import pivot_tutor.store
from helpers import DATA


def restore(database, version):
    """The dump is SQLite's. PostgreSQL gets that format's own tables, and the same rows."""
    script = (DATA / f"format_{version}.sql").read_text(encoding="utf-8")
    with closing(sqlite3.connect(":memory:" if "://" in database else database)) as dump:
        dump.executescript(script)
        if "://" in database:
            dump.row_factory = sqlite3.Row
            copy(dump, database.replace("postgresql:", "postgresql+psycopg:"), version)


def copy(dump, address, version):
    engine, tables = create_engine(address), MetaData()
    with engine.begin() as connection:
        config = Config(attributes={"connection": connection})
        config.set_main_option("script_location", str(Path(pivot_tutor.store.__file__).with_name("migrations")))
        command.upgrade(config, version)
        tables.reflect(connection)
        for table in (table for table in tables.sorted_tables if table.name != "alembic_version"):
            if rows := [dict(row) for row in dump.execute(f"select * from {table.name}")]:
                connection.execute(insert(table), rows)
    engine.dispose()
