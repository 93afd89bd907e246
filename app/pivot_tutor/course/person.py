"""Who a student is, as a class list or they themselves said."""

import re
import unicodedata

from pydantic import BaseModel

IDENTIFIERS = ("lms_id", "number", "username", "email")


class Person(BaseModel, frozen=True):
    """Identity cells as the LMS wrote them, to be written back beside the scores."""

    name: str = ""
    first: str = ""
    last: str = ""
    email: str = ""
    username: str = ""
    number: str = ""
    lms_id: str = ""
    integration_id: str = ""
    section: str = ""

    @property
    def identifier(self) -> str:
        return self.number or self.username or self.email or self.lms_id

    @property
    def described(self) -> str:
        ids = [
            value
            for value in dict.fromkeys((self.identifier, self.username, self.email))
            if value not in ("", self.name)
        ]
        return f"{self.name} ({', '.join(ids)})" if ids else self.name

    @property
    def names(self) -> tuple[str, str]:
        """The first and the last."""
        if self.first or self.last:
            return self.first, self.last
        last, comma, first = self.name.partition(", ")
        first, _, last = (first, "", last) if comma else self.name.rpartition(" ")
        return first, last

    def address(self, domain: str = "") -> str:
        """Canvas and Blackboard list no address, but a login is often one, or one without its domain."""
        if self.email or "@" in self.username:
            return self.email or self.username
        return f"{self.username}@{domain}" if self.username and domain else ""

    @property
    def keys(self) -> list[tuple[str, str]]:
        return [(field, value.casefold()) for field in IDENTIFIERS if (value := getattr(self, field))]


def without_accents(text: str) -> str:
    """And without capitals, for comparing and finding names."""
    return re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFKD", text.casefold()))
