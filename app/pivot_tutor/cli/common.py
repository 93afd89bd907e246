"""What the commands share: opening the database, and failing."""

import sys
from collections.abc import Iterator
from contextlib import closing, contextmanager
from typing import TYPE_CHECKING, Annotated, NoReturn

import typer
from platformdirs import user_data_path

if TYPE_CHECKING:
    from pivot_tutor.store.database import Database

Location = Annotated[
    str | None, typer.Option(envvar="PIVOT_TUTOR_DATABASE", help="A SQLite file or a postgresql:// address.")
]


def location_of(database: str | None) -> str:
    return database or str(user_data_path("pivot-tutor", appauthor=False) / "pivot-tutor.sqlite3")


@contextmanager
def opened(database: str | None) -> Iterator[tuple[str, "Database"]]:
    """With its location, as that may be shown."""
    # Imported here, since solving needs no database and should start quickly.
    from pivot_tutor.store.database import Database, UnusableDatabase, shown

    try:
        with closing(Database(location_of(database))) as stored:
            yield shown(location_of(database)), stored
    except UnusableDatabase as error:
        fail(str(error))


def fail(message: str) -> NoReturn:
    typer.echo(f"Error: {message}", err=True)
    sys.exit(1)
