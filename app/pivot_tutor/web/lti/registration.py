"""Being registered: our keys and configuration, and dynamic registration by the operator's invitation."""

from collections.abc import Sequence
from typing import Any

from fastapi import Request, Response
from pydantic import BaseModel, Field

from pivot_tutor.course.lms import Platform, checked_origin, one_line, origin_of
from pivot_tutor.store.database import new_token
from pivot_tutor.store.lms.stores import LmsStores
from pivot_tutor.web.dependencies import Store
from pivot_tutor.web.lti.claims import Address, FromAnLms, Id
from pivot_tutor.web.lti.client import Client, LmsFailure
from pivot_tutor.web.lti.configuration import TOOL_CONFIGURATION, for_canvas, registration
from pivot_tutor.web.lti.signing import public_keys
from pivot_tutor.web.lti.tool import Lti
from pivot_tutor.web.pages import page
from pivot_tutor.web.refusal import Refusal
from pivot_tutor.web.routing import page_router

router = page_router()
_WEEK = 7 * 24 * 60  # minutes
# A school on hosted Canvas has an address of its own, but registers at one of these.
_HOSTED_CANVAS = {
    f"https://{host}"
    for stage in ("", "beta.", "test.")
    for host in (f"canvas.{stage}instructure.com", f"sso.{stage}canvaslms.com")
}


class _Invitation(BaseModel):
    site: str
    hosts: list[str]


class _Product(FromAnLms):
    product_family_code: str = ""


class _Configuration(FromAnLms):
    issuer: Id
    authorization_endpoint: Address
    token_endpoint: Address
    jwks_uri: Address
    registration_endpoint: Address
    authorization_server: Address = ""
    product: _Product = Field(_Product(), validation_alias="https://purl.imsglobal.org/spec/lti-platform-configuration")

    @property
    def is_canvas(self) -> bool:
        return self.product.product_family_code == "canvas"


class _Deployed(FromAnLms):
    deployment_id: Id | None = None


class _Registered(_Deployed):
    client_id: Id
    tool: _Deployed = Field(_Deployed(), validation_alias=TOOL_CONFIGURATION)


def invite(store: LmsStores, site: str, hosts: Sequence[str]) -> str:
    """The address to give the LMS's administrator. It works once, for a week, and only for an LMS at these hosts."""
    checked_origin(site)
    invitation = _Invitation(site=site.rstrip("/"), hosts=[checked_origin(host) for host in hosts])
    store.tickets.add("invitation", token := new_token(), _WEEK, invitation.model_dump_json())
    return f"{invitation.site}/lti/register/{token}"


@router.get("/lti/keys")
def keys(store: Store) -> dict[str, Any]:
    return {"keys": public_keys(store.lms.keys)}


@router.get("/lti/canvas.json")
def canvas_configuration(request: Request, tool: Lti) -> dict[str, Any]:
    return for_canvas(tool.site(request))


@router.get("/lti/register/{token}")
def register(
    token: str, request: Request, store: Store, tool: Lti, openid_configuration: str = "", registration_token: str = ""
) -> Response:
    if (stored := store.lms.tickets.content("invitation", token)) is None:
        raise _used()
    if not openid_configuration:
        message = "This address is for your LMS to open. Paste it where that asks for a dynamic registration URL."
        raise Refusal(400, "registration", message)
    invitation = _Invitation.model_validate_json(stored)
    try:
        platform = _registered(store.lms, tool.client, invitation, openid_configuration, registration_token)
    except LmsFailure as failure:
        raise Refusal(
            400, "registration", f"Nothing was registered. {failure} This address can be used again."
        ) from None
    if not store.lms.tickets.use_up("invitation", token):
        raise _used()
    store.lms.platforms.save(platform)
    return page(request, "lti/registered.html", platform=platform, account=None)


def _used() -> Refusal:
    message = "This registration address has been used, has run out or is incomplete."
    return Refusal(
        403, "invitation", f"{message} Whoever runs this server can make one with pivot-tutor invite-platform."
    )


def _registered(store: LmsStores, client: Client, invitation: _Invitation, address: str, token: str) -> Platform:
    is_hosted = any(host.endswith(".instructure.com") for host in invitation.hosts)
    origins = {*invitation.hosts, *(_HOSTED_CANVAS if is_hosted else ())}
    if origin_of(address) not in origins:
        theirs = origin_of(address) or "an address that is not https://"
        raise LmsFailure(f"The invitation is for the LMS at {' and '.join(invitation.hosts)}, and this is at {theirs}.")
    headers = {"authorization": f"Bearer {token}"} if token else {}
    found = client.ask(origins, "GET", address, headers=headers).read(_Configuration, "an OpenID configuration")
    _check_configuration(store, found, invitation.hosts, origins)
    ours = registration(invitation.site, found.is_canvas)
    answer = client.ask(origins, "POST", found.registration_endpoint, headers=headers, json=ours)
    registered = answer.read(_Registered, "a registration")
    deployment = registered.tool.deployment_id or registered.deployment_id
    platform = Platform(
        issuer=found.issuer,
        client_id=registered.client_id,
        deployments=(deployment,) if deployment else (),
        auth_url=found.authorization_endpoint,
        token_url=found.token_endpoint,
        keys_url=found.jwks_uri,
        # Canvas names a bare host here, and takes its token's address as well.
        token_audience="" if found.is_canvas else found.authorization_server,
        hosts=tuple(invitation.hosts),
    )
    if store.platforms.get(platform.id):
        raise LmsFailure(f"The LMS gave the client id “{platform.client_id}”, which is registered here already.")
    return platform.checked()


def _check_configuration(store: LmsStores, found: _Configuration, hosts: Sequence[str], origins: set[str]) -> None:
    """People are known by their issuer, so whoever registered under another LMS's could sign in as its instructors."""
    for named in (
        found.issuer,
        found.authorization_endpoint,
        found.token_endpoint,
        found.jwks_uri,
        found.registration_endpoint,
    ):
        if (origin := origin_of(named)) is None:
            raise LmsFailure(f"The LMS named “{one_line(named, 80)}”, which is not an https:// address.")
        if origin not in origins:
            raise LmsFailure(f"The LMS also uses {origin}, so it needs an invitation that has that as a --host too.")
    if origin_of(found.issuer) not in hosts and origin_of(found.jwks_uri) not in _HOSTED_CANVAS:
        raise LmsFailure(f"The LMS says that it is “{found.issuer}”, but does not have that issuer’s keys.")
    for other in store.platforms.all():
        if other.issuer == found.issuer and other.keys_url != found.jwks_uri:
            raise LmsFailure(f"Another LMS, with other keys, is registered here as the issuer “{found.issuer}”.")
