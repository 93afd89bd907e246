"""What a link in an LMS leads to. It is only ever a name, so no launch can send the browser to another site."""

import re
from typing import Literal, NamedTuple, get_args
from urllib.parse import parse_qsl, urlencode

from pivot_tutor.web.lti.claims import Launch

Kind = Literal["assignment", "unit", "example"]
_PAGES: dict[str, Kind] = {
    "homework": "assignment",
    "assignments": "assignment",
    "learn": "unit",
    "examples": "example",
}
_NAME = r"[A-Za-z0-9_-]{1,32}"


class Target(NamedTuple):
    kind: Kind
    name: str

    def address(self, site: str) -> str:
        return f"{site}/lti/launch?{urlencode([self])}"


def target_of(launch: Launch) -> Target | None:
    """By the link's parameters, or else by its address, which may have been pasted from one of our pages."""
    path, _, query = launch.target_link_uri.partition("#")[0].partition("?")
    for given in ({kind: launch.parameter(kind) for kind in get_args(Kind)}, dict(parse_qsl(query))):
        for kind in get_args(Kind):
            if name := given.get(kind):
                return Target(kind, name if re.fullmatch(_NAME, name) else "")
    if pasted := re.search(rf"/({'|'.join(_PAGES)})/({_NAME})/?$", path):
        return Target(_PAGES[pasted[1]], pasted[2])
    return None
