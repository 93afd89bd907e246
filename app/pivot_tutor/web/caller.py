"""Who is asking."""

import re
from functools import cached_property
from hashlib import sha256
from ipaddress import ip_network

from fastapi import Request

from pivot_tutor.course.gradebook import Student
from pivot_tutor.store.accounts import Accounts, Instructor

SIGN_IN_COOKIE = "pivot_sign_in"
PROGRESS_COOKIE = "pivot_progress"  # it outlasts the visitor's own, and a link from another browser can set it


class Caller:
    """Everyone is a `visitor` at an `address`, and some are signed in to an `account`."""

    def __init__(self, request: Request, accounts: Accounts) -> None:
        self._token, self._accounts = request.cookies.get(SIGN_IN_COOKIE), accounts
        self._request = request
        self.visitor: str = request.state.visitor
        self.address = _block(request.client.host if request.client else "")

    @property
    def own_progress_token(self) -> str:
        """It opens this browser's progress, and none of its other sessions."""
        return sha256(f"progress/{self._request.state.visitor_token}".encode()).hexdigest()[:32]

    @property
    def progress_token(self) -> str:
        given = self._request.cookies.get(PROGRESS_COOKIE, "")
        return given if re.fullmatch("[0-9a-f]{32}", given) else self.own_progress_token

    @property
    def learner(self) -> str:
        return learner_of(self.progress_token)

    @property
    def has_sign_in(self) -> bool:
        """Whether there may be an `account`. Unlike that, it asks nothing of the database."""
        return bool(self._token)

    @cached_property
    def account(self) -> Instructor | Student | None:
        return self._accounts.signed_in(self._token) if self._token else None


def learner_of(progress_token: str) -> str:
    """As of a visitor, only a hash is stored. No visitor has the same one."""
    return sha256(f"learner/{progress_token}".encode(errors="replace")).hexdigest()


def _block(address: str) -> str:
    """An IPv6 visitor has a whole /64 to choose addresses from."""
    if ":" not in address or "." in address:
        return address
    try:
        return str(ip_network(f"{address}/64", strict=False))
    except ValueError:
        return address
