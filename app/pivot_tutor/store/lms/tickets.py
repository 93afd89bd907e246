"""Tokens that hold for a while, or work once."""

from typing import Literal

from sqlalchemy import delete, insert, select

from pivot_tutor.store.accounts import hashed
from pivot_tutor.store.database import Database, now
from pivot_tutor.store.lms.tables import lms_tickets

Kind = Literal["invitation", "nonce", "choice"]


class Tickets:
    def __init__(self, database: Database) -> None:
        self._database = database

    def add(self, kind: Kind, token: str, minutes: int, content: str = "") -> bool:
        """False if it is there already."""
        key = hashed(f"{kind}/{token}")
        with self._database.writing() as connection:
            connection.execute(delete(lms_tickets).where(lms_tickets.c.expires_at <= now()))
            if connection.execute(select(lms_tickets).filter_by(token_hash=key)).first():
                return False
            row = {"token_hash": key, "content": content, "expires_at": now() + minutes * 60_000}
            connection.execute(insert(lms_tickets), row)
        return True

    def content(self, kind: Kind, token: str) -> str | None:
        query = select(lms_tickets.c.content).filter_by(token_hash=hashed(f"{kind}/{token}"))
        with self._database.reading() as connection:
            found: str | None = connection.scalar(query.where(lms_tickets.c.expires_at > now()))
        return found

    def use_up(self, kind: Kind, token: str) -> bool:
        """False if someone else was first."""
        with self._database.writing() as connection:
            return bool(
                connection.execute(delete(lms_tickets).filter_by(token_hash=hashed(f"{kind}/{token}"))).rowcount
            )
