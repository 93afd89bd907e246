"""Whether a launch is what it says it is."""

from hashlib import sha256
from secrets import compare_digest
from typing import TypeVar

from joserfc import jws
from joserfc.errors import JoseError
from pydantic import BaseModel, ValidationError

from pivot_tutor.course.lms import Platform, one_line, platform_id
from pivot_tutor.store.database import now
from pivot_tutor.store.lms.stores import LmsStores
from pivot_tutor.web.lti.claims import Addressed, Launch
from pivot_tutor.web.lti.client import LmsFailure
from pivot_tutor.web.lti.platform_keys import PlatformKeys
from pivot_tutor.web.refusal import Refusal

AGAIN = "Go back to your LMS, and open the link again."
LOGIN_MINUTES = 10
_LEEWAY = 60  # seconds, by which two clocks may differ
_RS256 = jws.JWSRegistry(algorithms=["RS256"], strict_check_header=False)
Model = TypeVar("Model", bound=BaseModel)


def state_of(secret: str) -> str:
    """The secret of a login stays in the browser's cookie, so a launch that was overheard works in no other."""
    return sha256(f"state/{secret}".encode(errors="replace")).hexdigest()[:32]


def nonce_of(secret: str, platform: Platform) -> str:
    return sha256(f"nonce/{platform.id}/{secret}".encode(errors="replace")).hexdigest()


def not_registered(issuer: str, client_id: str) -> Refusal:
    which = f"issuer “{one_line(issuer)}”" + (f", client id “{one_line(client_id)}”" if client_id else "")
    message = f"This LMS is not registered here ({which}). Whoever runs this server can allow it."
    return Refusal(403, "platform", message)


def verified(store: LmsStores, keys: PlatformKeys, token: str, secret: str) -> tuple[Platform, Launch]:
    """Its nonce is used up by this."""
    try:
        signed = jws.extract_compact(token.encode(), registry=_RS256)
    except (JoseError, ValueError, TypeError):
        raise Refusal(400, "token", f"The LMS’s message is not a signed token. {AGAIN}") from None
    platform = _platform(store, _read(Addressed, signed.payload))
    _check_signature(signed, platform, keys)
    launch = _read(Launch, signed.payload)
    _check_times(launch)
    if launch.deployment_id not in platform.deployments:
        message = (
            f"The deployment “{launch.deployment_id}” of this LMS is not registered here. Whoever runs this server "
            f"can add it with pivot-tutor add-platform, for the issuer “{platform.issuer}” and the client id "
            f"“{platform.client_id}”."
        )
        raise Refusal(403, "deployment", message)
    _check_message(launch)
    if not compare_digest(launch.nonce.encode(), nonce_of(secret, platform).encode()):
        raise Refusal(401, "nonce", f"This launch has the nonce of another login. {AGAIN}")
    # By the time that it is forgotten, its token is too old.
    if not store.tickets.add("nonce", launch.nonce, 2 * LOGIN_MINUTES):
        raise Refusal(401, "replay", f"This launch has been used already. {AGAIN}")
    return platform, launch


def _read(model: type[Model], payload: bytes) -> Model:
    try:
        return model.model_validate_json(payload)
    except ValidationError as error:
        place = [str(part).rpartition("/")[2] for part in error.errors()[0]["loc"]]
        what = f"lacks a usable “{one_line(place[0])}”" if place else "cannot be read"
        raise Refusal(400, "claim", f"The LMS’s message {what}. Tell whoever runs your LMS.") from None


def _platform(store: LmsStores, token: Addressed) -> Platform:
    if token.azp is None and len(token.audience) != 1:
        raise Refusal(401, "audience", "The LMS’s message does not say which one tool it is for.")
    client_id = token.azp or token.audience[0]
    if client_id not in token.audience:
        raise Refusal(401, "audience", "The LMS’s message was given to one tool and is addressed to another.")
    if platform := store.platforms.get(platform_id(token.iss, client_id)):
        return platform
    raise not_registered(token.iss, client_id)


def _check_signature(signed: jws.CompactSignature, platform: Platform, keys: PlatformKeys) -> None:
    header = signed.headers()
    if not isinstance(header, dict) or header.get("alg") != "RS256":
        raise Refusal(401, "algorithm", "The LMS’s message must be signed with RS256.")
    try:
        candidates = keys.named(platform, header.get("kid"))
    except LmsFailure as failure:
        raise Refusal(503, "keys", f"The LMS’s keys could not be fetched. {failure} Try again in a minute.") from None
    if not candidates:
        message = "The LMS’s message is signed with a key that it does not publish, or with one under 2,048 bits."
        raise Refusal(401, "key", f"{message} If its key is new, try again in a minute.")
    try:
        is_valid = any(jws.validate_compact(signed, key, registry=_RS256) for key in candidates)
    except (JoseError, ValueError, TypeError):
        is_valid = False
    if not is_valid:
        raise Refusal(401, "signature", "The signature on the LMS’s message is wrong.")


def _check_times(launch: Launch) -> None:
    present = now() / 1000
    if launch.exp < present - _LEEWAY or launch.iat < present - _LEEWAY - 60 * LOGIN_MINUTES:
        raise Refusal(401, "expired", f"This launch has expired. {AGAIN}")
    if max(launch.iat, launch.nbf) > present + _LEEWAY:
        raise Refusal(401, "early", "This launch is dated in the future. The LMS’s clock or this server’s is wrong.")


def _check_message(launch: Launch) -> None:
    if launch.version != "1.3.0":
        raise Refusal(400, "version", f"This launch is of LTI “{one_line(launch.version, 20)}”, and not of 1.3.0.")
    needed = {"LtiResourceLinkRequest": launch.resource_link, "LtiDeepLinkingRequest": launch.deep_linking}
    if launch.message_type not in needed:
        raise Refusal(400, "message", f"Pivot Tutor takes no message of the type “{one_line(launch.message_type)}”.")
    if needed[launch.message_type] is None:
        what = "deep_linking_settings" if launch.is_deep_linking else "resource_link"
        raise Refusal(400, "claim", f"The LMS’s message lacks a usable “{what}”. Tell whoever runs your LMS.")
