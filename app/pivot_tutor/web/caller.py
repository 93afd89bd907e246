"""Who is asking."""

from functools import cached_property
from ipaddress import ip_network

from fastapi import Request

from pivot_tutor.course.gradebook import Student
from pivot_tutor.store.accounts import Accounts, Instructor

SIGN_IN_COOKIE = "pivot_sign_in"


class Caller:
    """Everyone is a `visitor` at an `address`, and some are signed in to an `account`."""

    def __init__(self, request: Request, accounts: Accounts) -> None:
        self._token, self._accounts = request.cookies.get(SIGN_IN_COOKIE), accounts
        self.visitor: str = request.state.visitor
        self.address = _block(request.client.host if request.client else "")

    @property
    def has_sign_in(self) -> bool:
        """Whether there may be an `account`. Unlike that, it asks nothing of the database."""
        return bool(self._token)

    @cached_property
    def account(self) -> Instructor | Student | None:
        return self._accounts.signed_in(self._token) if self._token else None


def _block(address: str) -> str:
    """An IPv6 visitor has a whole /64 to choose addresses from."""
    if ":" not in address or "." in address:
        return address
    try:
        return str(ip_network(f"{address}/64", strict=False))
    except ValueError:
        return address
