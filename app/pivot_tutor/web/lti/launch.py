"""The two steps of a launch: the login that an LMS begins, and its signed answer."""

from collections.abc import Mapping
from secrets import compare_digest
from urllib.parse import urlencode

from fastapi import Request, Response
from fastapi.responses import RedirectResponse

from pivot_tutor.course.lms import Platform, one_line
from pivot_tutor.store.database import new_token
from pivot_tutor.store.stores import Stores
from pivot_tutor.web.cookies import FRAME_COOKIE, YEAR, own_cookie, partitioned_cookie
from pivot_tutor.web.course.accounts import start_sign_in
from pivot_tutor.web.dependencies import Activities, Jobs, Store
from pivot_tutor.web.framing import is_from_elsewhere, is_in_a_frame, let_forms_go_to
from pivot_tutor.web.lti.arrival import arrive
from pivot_tutor.web.lti.forms import Fields
from pivot_tutor.web.lti.tool import Lti
from pivot_tutor.web.lti.verifying import AGAIN, LOGIN_MINUTES, nonce_of, not_registered, state_of, verified
from pivot_tutor.web.pages import page, root_of
from pivot_tutor.web.refusal import Refusal
from pivot_tutor.web.routing import page_router

router = page_router()
_PROBE = "pivot_probe"
_LOGIN = "pivot_login_"  # and its state, since one page may have several frames
_PLAIN_LOGIN = "pivot_http_login_"
_KEPT = ("iss", "client_id", "lti_deployment_id", "login_hint", "lti_message_hint", "target_link_uri")


@router.api_route("/lti/login", methods=["GET", "POST"])
def login(request: Request, fields: Fields, store: Store, tool: Lti) -> Response:
    """In a frame it first sees whether a cookie comes back. The LMS's hints may work only once, so it must know now."""
    platform = _platform(store, fields)
    if not is_in_a_frame(request):
        return _ask_the_lms(request, platform, fields, tool.site(request))
    again = f"{root_of(request)}/lti/login?{urlencode({name: fields[name] for name in _KEPT if name in fields})}"
    if is_from_elsewhere(request, platform) or ("probed" in fields and _PROBE not in request.cookies):
        let_forms_go_to(request, platform)
        return page(request, "lti/new_tab.html", address=again, account=None)
    if "probed" in fields:
        return _ask_the_lms(request, platform, fields, tool.site(request))
    response = RedirectResponse(f"{again}&probed=1", 303)
    response.headers.append("set-cookie", partitioned_cookie(request, _PROBE, "1", 60))
    return response


def _platform(store: Stores, fields: Mapping[str, str]) -> Platform:
    if missing := [name for name in ("iss", "login_hint") if name not in fields]:
        raise Refusal(400, "login", f"This address is for an LMS, which must send “{missing[0]}”. {AGAIN}")
    issuer, client_id = fields["iss"], fields.get("client_id", "")
    found = [each for each in store.lms.platforms.all() if each.issuer == issuer and client_id in ("", each.client_id)]
    if len(found) > 1:
        found = [each for each in found if fields.get("lti_deployment_id") in each.deployments]
        if len(found) != 1:
            raise Refusal(400, "login", "This LMS is registered more than once, and did not send its “client_id”.")
    if not found:
        raise not_registered(issuer, client_id)
    return found[0]


def _ask_the_lms(request: Request, platform: Platform, fields: Mapping[str, str], site: str) -> Response:
    secret = new_token(32)
    query = {
        "scope": "openid",
        "response_type": "id_token",
        "response_mode": "form_post",
        "prompt": "none",
        "client_id": platform.client_id,
        "redirect_uri": f"{site}/lti/launch",
        "state": state_of(secret),
        "nonce": nonce_of(secret, platform),
        **{name: fields[name] for name in ("login_hint", "lti_message_hint") if name in fields},
    }
    response = RedirectResponse(platform.auth_url + ("&" if "?" in platform.auth_url else "?") + urlencode(query), 302)
    _set_login_cookie(request, response, state_of(secret), secret, 60 * LOGIN_MINUTES)
    return response


def _set_login_cookie(request: Request, response: Response, state: str, secret: str, max_age: int) -> None:
    response.headers.append("set-cookie", partitioned_cookie(request, _LOGIN + state, secret, max_age))
    if request.scope["scheme"] != "https":  # on this machine, where only browsers send a Secure cookie back
        response.headers.append("set-cookie", own_cookie(request, _PLAIN_LOGIN + state, secret, max_age))


@router.api_route("/lti/launch", methods=["GET", "POST"])
def launch(request: Request, fields: Fields, store: Store, tool: Lti, catalogue: Activities, jobs: Jobs) -> Response:
    if "error" in fields:
        said = one_line(fields.get("error_description") or fields["error"]).rstrip(".")
        raise Refusal(401, "lms", f"The LMS did not sign you in. It said “{said}”. {AGAIN}")
    if request.method != "POST" or "id_token" not in fields:
        raise Refusal(400, "token", f"This address works only when an LMS opens it, by LTI 1.3. {AGAIN}")
    state = fields.get("state", "")
    secret = request.cookies.get(_LOGIN + state) or request.cookies.get(_PLAIN_LOGIN + state, "")
    if not (secret and compare_digest(state.encode(errors="replace"), state_of(secret).encode())):
        message = "This launch did not begin in this browser, has been used, or took too long."
        advice = "If that fails too, your browser blocks cookies here: ask for the link to open in a new tab."
        raise Refusal(401, "state", f"{message} {AGAIN} {advice}")
    platform, told = verified(store.lms, tool.platform_keys, fields["id_token"], secret)
    account, path = arrive(store, catalogue, jobs, platform, told)
    response = RedirectResponse(root_of(request) + path, 303)
    _set_login_cookie(request, response, state, "", 0)
    if is_in_a_frame(request):
        request.state.framing_platform = platform.id
        response.headers.append("set-cookie", partitioned_cookie(request, FRAME_COOKIE, platform.id, YEAR))
    start_sign_in(request, response, store, account)
    return response
