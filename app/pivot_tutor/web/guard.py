"""What every request goes through: its origin, its size, who sent it, and the safety headers."""

import re
import secrets
from hashlib import sha256

from anyio import to_thread
from starlette.datastructures import MutableHeaders
from starlette.requests import Request
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from pivot_tutor.maths import limits
from pivot_tutor.store.database import STORAGE_ERRORS
from pivot_tutor.web import framing
from pivot_tutor.web.cookies import FRAME_COOKIE, YEAR, cookie_headers
from pivot_tutor.web.errors import handle
from pivot_tutor.web.pages import page, root_of
from pivot_tutor.web.refusal import Refusal

COOKIE = "pivot_visitor"
_STATIC_CACHING = "no-cache"  # so that an upgrade shows at once
_HEADERS = {"x-content-type-options": "nosniff", "referrer-policy": "strict-origin"}
# Where an LMS sends the browser, from its own site. What these are sent proves itself, and they show no account.
_FROM_AN_LMS = re.compile(r"/lti/(login|launch|register/\w*)")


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
        is_read = request.method in ("GET", "HEAD")
        is_foreign = not (is_read or _is_our_own(request))
        request.state.is_from_an_lms = bool(_FROM_AN_LMS.fullmatch(scope["path"].removeprefix(root_of(request))))
        # A browser keeps its cookie out of another site's request, so a new one would replace it.
        gets_cookie = is_new and not (is_foreign or request.state.is_from_an_lms)
        send = _with_headers(request, token if gets_cookie else None, send)
        try:
            if request.state.is_from_an_lms:
                framing.let_anyone_frame(request)
            elif is_foreign:
                raise Refusal(403, "cross_site", "Requests from other sites are refused.")
            elif await _needs_a_tab(request):
                framing.let_anyone_frame(request)
                return await page(request, "framed.html", account=None)(scope, receive, send)
            # PostgreSQL cannot even be asked about text with a NUL in it.
            if "\0" in scope["path"] or b"%00" in scope["query_string"]:
                raise Refusal(404, "not_found", "There is nothing at this address.")
            if not is_read:
                receive = _replaying(await _limited_body(request), receive)
        except (Refusal, *STORAGE_ERRORS) as error:
            return await handle(request, error)(scope, receive, send)
        return await self.app(scope, receive, send)


async def _needs_a_tab(request: Request) -> bool:
    """In a frame our pages would be an empty box, but for an embedded session and what follows an LMS's launch."""
    if not framing.is_in_a_frame(request) or request.scope["path"].endswith("/embed"):
        return False
    if FRAME_COOKIE in request.cookies and (platform := await to_thread.run_sync(framing.launched_platform, request)):
        framing.let_platform_frame(request, platform)
        return False
    return request.method == "GET"


def _with_headers(request: Request, new_token: str | None, send: Send) -> Send:
    is_static = "/static/" in request.scope["path"]

    async def sending(message: Message) -> None:
        if message["type"] == "http.response.start":
            headers = MutableHeaders(scope=message)
            headers.update(_HEADERS | {"cache-control": _STATIC_CACHING if is_static else "no-store"})
            headers["content-security-policy"] = framing.content_security_policy(request)
            if new_token and not is_static:
                for cookie in cookie_headers(request, COOKIE, new_token, YEAR):
                    headers.append("set-cookie", cookie)
        await send(message)

    return sending


def _is_our_own(request: Request) -> bool:
    # Browsers say this themselves, which also holds behind a proxy that rewrites Host.
    if site := request.headers.get("sec-fetch-site"):
        return site in ("same-origin", "none")
    origin = request.headers.get("origin")
    return origin is None or framing.host_of(origin) == request.headers.get("host")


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
