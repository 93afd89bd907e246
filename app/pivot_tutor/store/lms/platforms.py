"""The LMSs that whoever runs the server has allowed, and the keys that we sign with."""

from collections.abc import Callable

from sqlalchemy import ColumnElement, Connection, delete, insert, select, update

from pivot_tutor.course.lms import Platform
from pivot_tutor.store.database import Database, now
from pivot_tutor.store.lms.tables import lms_keys, lms_platforms

_ALLOWED = select(lms_platforms.c.registration).where(lms_platforms.c.is_allowed)
_RETIRED = 7 * 24 * 3600 * 1000  # for so long an old key is still published


class Platforms:
    def __init__(self, database: Database) -> None:
        self._database = database

    def all(self) -> list[Platform]:
        with self._database.reading() as connection:
            found = map(Platform.model_validate_json, connection.scalars(_ALLOWED))
            return sorted(found, key=lambda platform: (platform.issuer, platform.client_id))

    def get(self, key: str) -> Platform | None:
        with self._database.reading() as connection:
            stored = connection.scalar(_ALLOWED.filter_by(id=key))
        return Platform.model_validate_json(stored) if stored else None

    def save(self, platform: Platform) -> None:
        row = {"registration": platform.checked().model_dump_json(), "is_allowed": True}
        with self._database.writing() as connection:
            if not connection.execute(update(lms_platforms).filter_by(id=platform.id), row).rowcount:
                connection.execute(insert(lms_platforms), row | {"id": platform.id})

    def remove(self, platform: Platform) -> None:
        """Its courses stay, with all their work, as courses outside any LMS."""
        with self._database.writing() as connection:
            connection.execute(update(lms_platforms).filter_by(id=platform.id), {"is_allowed": False})


class SigningKeys:
    def __init__(self, database: Database) -> None:
        self._database = database

    def published(self, make: Callable[[], str]) -> list[str]:
        """Private keys, with the one that signs first. That is made now if there is none."""
        with self._database.reading() as connection:
            if found := _published(connection):
                return found
        key = make()
        with self._database.writing() as connection:
            if not _published(connection):
                connection.execute(insert(lms_keys), {"private_key": key})
            return _published(connection)

    def rotate(self, key: str, revoke: bool) -> None:
        with self._database.writing() as connection:
            connection.execute(delete(lms_keys) if revoke else delete(lms_keys).where(~_is_published()))
            connection.execute(update(lms_keys).filter_by(retired_at=None), {"retired_at": now()})
            connection.execute(insert(lms_keys), {"private_key": key})


def _is_published() -> ColumnElement[bool]:
    return lms_keys.c.retired_at.is_(None) | (lms_keys.c.retired_at > now() - _RETIRED)


def _published(connection: Connection) -> list[str]:
    return list(
        connection.scalars(select(lms_keys.c.private_key).where(_is_published()).order_by(lms_keys.c.id.desc()))
    )
