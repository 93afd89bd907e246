"""The public keys of each LMS, fetched when they are needed and no more often."""

from contextlib import suppress
from dataclasses import dataclass, field
from threading import Lock
from typing import Any

from joserfc.errors import JoseError
from joserfc.jwk import RSAKey
from pydantic import BaseModel

from pivot_tutor.course.lms import Platform
from pivot_tutor.store.database import now
from pivot_tutor.web.lti.client import Client, LmsFailure

_FRESH = 3600_000  # milliseconds
_USABLE = 24 * _FRESH  # while the LMS does not answer
_BETWEEN_FETCHES = 30_000
_SHORTEST_MODULUS = 342  # 2048 bits, in base 64


class _KeySet(BaseModel):
    keys: list[dict[str, Any]]


@dataclass
class _Known:
    lock: Lock = field(default_factory=Lock)
    keys: list[RSAKey] = field(default_factory=list)
    fetched_at: int = 0
    next_fetch: int = 0
    failure: str = ""

    def named(self, key_id: str | None, within: int) -> list[RSAKey]:
        return [key for key in self.keys if key_id in (None, key.kid) and now() - self.fetched_at < within]


class PlatformKeys:
    def __init__(self, client: Client) -> None:
        self._client = client
        self._known: dict[str, _Known] = {}

    def named(self, platform: Platform, key_id: str | None) -> list[RSAKey]:
        """With no id, all of them. An unknown id may mean that the LMS has a new key, or may be anyone's invention."""
        known = self._known.setdefault(platform.keys_url, _Known())
        if found := known.named(key_id, _FRESH):
            return found
        with known.lock:
            if not known.named(key_id, _FRESH) and now() >= known.next_fetch:
                self._fetch(platform, known, is_for_a_new_id=now() - known.fetched_at < _FRESH)
            found = known.named(key_id, _USABLE)
        if not found and known.failure:
            raise LmsFailure(known.failure, may_pass=True)
        return found

    def _fetch(self, platform: Platform, known: _Known, is_for_a_new_id: bool) -> None:
        try:
            listed = self._client.ask(platform.origins, "GET", platform.keys_url).read(_KeySet, "a set of keys")
        except LmsFailure as failure:
            known.failure, known.next_fetch = str(failure), now() + (_BETWEEN_FETCHES if known.keys else 3000)
            return
        known.keys, known.fetched_at, known.failure = _for_rs256(listed), now(), ""
        if is_for_a_new_id:
            known.next_fetch = now() + _BETWEEN_FETCHES


def _for_rs256(listed: _KeySet) -> list[RSAKey]:
    found = []
    for key in listed.keys:
        purpose = key.get("kty"), key.get("alg", "RS256"), key.get("use", "sig")
        if purpose == ("RSA", "RS256", "sig") and len(str(key.get("n"))) >= _SHORTEST_MODULUS:
            with suppress(JoseError, ValueError, TypeError):
                found.append(RSAKey.import_key({name: key[name] for name in ("kty", "n", "e", "kid") if name in key}))
    return found
