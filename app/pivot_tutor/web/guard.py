"""What every request goes through: its origin, its size, who sent it, and the safety headers."""

import re
import secrets
from hashlib import sha256
from urllib.parse import urlsplit

from starlette.datastructures import MutableHeaders
from starlette.requests import Request
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from pivot_tutor.maths import limits
from pivot_tutor.web.errors import handle
from pivot_tutor.web.pages import page
from pivot_tutor.web.refusal import Refusal

COOKIE = "pivot_visitor"
_YEAR = 365 * 24 * 3600
_STATIC_CACHING = "no-cache"  # so that an upgrade shows at once
_EMBEDDABLE_POLICY = "default-src 'self'; base-uri 'none'; form-action 'self'"
_HEADERS = {
    "content-security-policy": f"{_EMBEDDABLE_POLICY}; frame-ancestors 'none'",
    "x-content-type-options": "nosniff",
    "referrer-policy": "strict-origin",
}


class Guard:
    def __init__(self, app: ASGIApp) -> None:
        self.app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self.app(scope, receive, send)
        request = Request(scope, receive)
        token = request.cookies.get(COOKIE, "")
        is_new = not re.fullmatch(r"[\w-]{32}", token, re.ASCII)
        token = secrets.token_urlsafe(24) if is_new else token
        # Only a hash is stored, so a copy of the database lets nobody move.
        request.state.visitor, request.state.visitor_token = sha256(token.encode()).hexdigest(), token
        send = _with_headers(request, token if is_new else None, send)
        try:
            # PostgreSQL cannot even be asked about text with a NUL in it.
            if "\0" in scope["path"] or b"%00" in scope["query_string"]:
                raise Refusal(404, "not_found", "There is nothing at this address.")
            if _is_framed(request):
                request.state.is_embeddable = True
                return await page(request, "framed.html", account=None)(scope, receive, send)
            if request.method not in ("GET", "HEAD"):
                _check_origin(request)
                receive = _replaying(await _limited_body(request), receive)
        except Refusal as refusal:
            return await handle(request, refusal)(scope, receive, send)
        return await self.app(scope, receive, send)


def _is_framed(request: Request) -> bool:
    """An LMS shows a link in a frame, where our pages would be an empty box. Only an embedded session belongs there."""
    is_in_a_frame = request.headers.get("sec-fetch-dest") in ("iframe", "frame")
    return is_in_a_frame and request.method == "GET" and not request.scope["path"].endswith("/embed")


def _with_headers(request: Request, new_token: str | None, send: Send) -> Send:
    is_static = "/static/" in request.scope["path"]

    async def sending(message: Message) -> None:
        if message["type"] == "http.response.start":
            headers = MutableHeaders(scope=message)
            headers.update(_HEADERS | {"cache-control": _STATIC_CACHING if is_static else "no-store"})
            if getattr(request.state, "is_embeddable", False):
                headers["content-security-policy"] = _EMBEDDABLE_POLICY
            if new_token and not is_static:
                secure = "; Secure" if request.scope["scheme"] == "https" else ""
                path = request.scope.get("root_path") or "/"
                headers.append(
                    "set-cookie", f"{COOKIE}={new_token}; Max-Age={_YEAR}; Path={path}; HttpOnly; SameSite=Lax{secure}"
                )
        await send(message)

    return sending


def _check_origin(request: Request) -> None:
    # Browsers say this themselves, which also holds behind a proxy that rewrites Host.
    if site := request.headers.get("sec-fetch-site"):
        is_ours = site in ("same-origin", "none")
    else:
        origin = request.headers.get("origin")
        is_ours = origin is None or _host(origin) == request.headers.get("host")
    if not is_ours:
        raise Refusal(403, "cross_site", "Requests from other sites are refused.")


def _host(origin: str) -> str:
    try:
        return urlsplit(origin).netloc
    except ValueError:
        return ""


async def _limited_body(request: Request) -> bytes:
    """What goes over the limit is read and dropped, up to a point, so that the sender gets to see the refusal."""
    body, size = bytearray(), 0
    while size <= 32 * limits.REQUEST_BYTES:
        message = await request.receive()
        if message["type"] != "http.request":
            raise Refusal(400, "cut_off", "The request was cut off.")
        size += len(chunk := message.get("body", b""))
        if size <= limits.REQUEST_BYTES:
            body += chunk
        if not message.get("more_body"):
            break
    if size > limits.REQUEST_BYTES:
        raise Refusal(413, "limit", "A request or file may be at most 1 MB.")
    return bytes(body)


def _replaying(body: bytes, receive: Receive) -> Receive:
    pending: list[Message] = [{"type": "http.request", "body": body}]

    async def receiving() -> Message:
        return pending.pop() if pending else await receive()

    return receiving
