"""Setting cookies so that they come back, in a tab of our own or in an LMS's frame."""

from starlette.requests import Request
from starlette.responses import Response

# A launch in a frame sets it, to the platform's id. It comes back only under that platform's site.
FRAME_COOKIE = "pivot_frame"
YEAR = 365 * 24 * 3600


def framing_platform(request: Request) -> str:
    return getattr(request.state, "framing_platform", "") or request.cookies.get(FRAME_COOKIE, "")


def cookie_headers(request: Request, name: str, value: str, max_age: int | None = None) -> list[str]:
    if not framing_platform(request):
        return [own_cookie(request, name, value, max_age)]
    # An LMS on our own site gets both kinds sent, so an older one of the other kind must go.
    return [own_cookie(request, name, "", 0), partitioned_cookie(request, name, value, max_age)]


def set_cookie(request: Request, response: Response, name: str, value: str, max_age: int | None = None) -> None:
    for header in cookie_headers(request, name, value, max_age):
        response.headers.append("set-cookie", header)


def delete_cookie(request: Request, response: Response, name: str) -> None:
    set_cookie(request, response, name, "", 0)


def own_cookie(request: Request, name: str, value: str, max_age: int | None) -> str:
    secure = "; Secure" if request.scope["scheme"] == "https" else ""
    return f"{_cookie(request, name, value, max_age)}; SameSite=Lax{secure}"


def partitioned_cookie(request: Request, name: str, value: str, max_age: int | None) -> str:
    """Most browsers that block a frame's other cookies keep these."""
    return f"{_cookie(request, name, value, max_age)}; SameSite=None; Secure; Partitioned"


def _cookie(request: Request, name: str, value: str, max_age: int | None) -> str:
    age = "" if max_age is None else f"; Max-Age={max_age}"
    return f"{name}={value}{age}; Path={request.scope.get('root_path') or '/'}; HttpOnly"
