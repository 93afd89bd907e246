"""An LMS as LTI describes it: its addresses, and the people in its courses."""

import re
from collections.abc import Iterable
from functools import cached_property
from hashlib import sha256
from ipaddress import ip_address
from typing import Literal, NamedTuple, Self
from urllib.parse import urlsplit

from pydantic import BaseModel

from pivot_tutor.course.person import Person
from pivot_tutor.maths.errors import InputError

LmsRole = Literal["student", "assistant", "instructor"]
_PORTS = {"https": 443, "http": 80}
# Roles in the course itself, in full or in an older spelling. Those in the institution say nothing of a course.
_COURSE_ROLE = re.compile(
    r"(?:http://purl\.imsglobal\.org/vocab/lis/v2/membership[#/]|urn:lti:role:ims/lis/)?(\w+)(?:[#/](\w+))?"
)


class Platform(BaseModel, frozen=True):
    """One registration in an LMS. Schools on hosted Canvas share an issuer, and have `hosts` of their own."""

    issuer: str
    client_id: str
    deployments: tuple[str, ...]
    auth_url: str
    token_url: str
    keys_url: str
    token_audience: str = ""
    hosts: tuple[str, ...] = ()

    @property
    def id(self) -> str:
        return platform_id(self.issuer, self.client_id)

    @cached_property
    def origins(self) -> frozenset[str]:
        """All that may frame our pages or be sent a request."""
        addresses = self.issuer, self.auth_url, self.token_url, self.keys_url, *self.hosts
        return frozenset(filter(None, map(origin_of, addresses)))

    def checked(self) -> Self:
        named = {"issuer": [self.issuer], "client id": [self.client_id], "deployment": self.deployments}
        for what, values in named.items():
            if not all(0 < len(value) <= 255 and value.isprintable() for value in values):
                raise InputError(f"The {what} needs from 1 to 255 printable characters.")
        for address in (self.auth_url, self.token_url, self.keys_url, *self.hosts):
            checked_origin(address)
        return self


class Member(NamedTuple):
    """Someone in an LMS's course. They have no `role` if they neither study nor teach there."""

    subject: str
    person: Person
    role: LmsRole | None


def platform_id(issuer: str, client_id: str) -> str:
    return sha256(repr((issuer, client_id)).encode(errors="replace")).hexdigest()[:32]


def origin_of(address: str) -> str | None:
    """The scheme, host and port of an address that is HTTPS, or plain HTTP on this machine."""
    # Browsers and libraries disagree about where the host ends in an address with these.
    if not re.fullmatch(r"[!-\[\]-~]{1,2000}", address):
        return None
    try:
        parts = urlsplit(address)
        host, port = parts.hostname or "", parts.port
    except ValueError:
        return None
    if "@" in parts.netloc or not re.fullmatch(r"[a-z0-9_.:-]+", host):
        return None
    if parts.scheme != "https" and not (parts.scheme == "http" and _is_loopback(host)):
        return None
    host = f"[{host}]" if ":" in host else host
    return f"{parts.scheme}://{host}" + ("" if port in (None, _PORTS[parts.scheme]) else f":{port}")


def checked_origin(address: str) -> str:
    if origin := origin_of(address):
        return origin
    raise InputError(f"“{one_line(address)}” must be an https:// address. Plain http:// is only for this machine.")


def _is_loopback(host: str) -> bool:
    try:
        return ip_address(host).is_loopback
    except ValueError:
        return host == "localhost"


def role_of(roles: Iterable[str]) -> LmsRole | None:
    found = [match.groups() for role in roles if (match := _COURSE_ROLE.fullmatch(role.strip()))]
    staff = [detail or "" for role, detail in found if role == "Instructor"]
    # Canvas gives a teaching assistant the instructor's role as well.
    if any(detail.startswith(("TeachingAssistant", "Grader")) for detail in staff):
        return "assistant"
    if any(role == "TeachingAssistant" for role, _ in found):
        return "assistant"
    if staff:
        return "instructor"
    return "student" if any(role == "Learner" for role, _ in found) else None


def one_line(text: str | None, most: int = 200) -> str:
    return " ".join(re.sub(r"[\x00-\x1f\x7f-\x9f]", " ", text or "").split())[:most]
