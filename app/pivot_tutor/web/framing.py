"""Who may show our pages in a frame, and the content security policy that says so."""

from collections.abc import Iterable
from urllib.parse import urlsplit

from starlette.requests import Request

from pivot_tutor.course.lms import Platform, origin_of
from pivot_tutor.web.cookies import FRAME_COOKIE


def is_in_a_frame(request: Request) -> bool:
    return request.headers.get("sec-fetch-dest") in ("iframe", "frame")


def let_anyone_frame(request: Request) -> None:
    """Only for a page that shows nobody's account and changes nothing."""
    request.state.framers = None


def let_platform_frame(request: Request, platform: Platform) -> None:
    request.state.framers = platform.origins


def let_forms_go_to(request: Request, platform: Platform) -> None:
    request.state.form_targets = platform.origins


def content_security_policy(request: Request) -> str:
    targets: Iterable[str] = getattr(request.state, "form_targets", ())
    framers: Iterable[str] | None = getattr(request.state, "framers", ["'none'"])
    policy = ["default-src 'self'", "base-uri 'none'", " ".join(["form-action 'self'", *sorted(targets)])]
    if framers is not None:
        policy.append(" ".join(["frame-ancestors", *sorted(framers)]))
    return "; ".join(policy)


def launched_platform(request: Request) -> Platform | None:
    """The registered platform whose frame this request is from, if one has launched us in this browser."""
    platform: Platform | None = request.app.state.store.lms.platforms.get(request.cookies[FRAME_COOKIE])
    return platform if platform and not is_from_elsewhere(request, platform) else None


def is_from_elsewhere(request: Request, platform: Platform) -> bool:
    """Whether the browser says that a page of some third site led here. Its frame would stay empty."""
    referrer = request.headers.get("referer")
    if not referrer or request.headers.get("sec-fetch-site") == "same-origin":
        return False
    return origin_of(referrer) not in platform.origins and host_of(referrer) != request.headers.get("host")


def host_of(address: str) -> str:
    try:
        return urlsplit(address).netloc
    except ValueError:
        return ""
