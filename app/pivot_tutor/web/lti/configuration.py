"""How we describe ourselves to an LMS."""

from typing import Any
from urllib.parse import urlsplit

from pivot_tutor.web.lti.services import LINE_ITEMS_SCOPE, MEMBERS_SCOPE, SCORE_SCOPE

TOOL_CONFIGURATION = "https://purl.imsglobal.org/spec/lti-tool-configuration"
_TITLE = "Pivot Tutor"
_DESCRIPTION = "Homework, lessons and examples in linear programming"
_SCOPES = [SCORE_SCOPE, LINE_ITEMS_SCOPE, MEMBERS_SCOPE]
_PARAMETERS = {"context_history": "$Context.id.history", "time_zone": "$Person.address.timezone"}
_IN_CANVAS = {
    "LtiDeepLinkingRequest": ["assignment_selection", "link_selection"],
    "LtiResourceLinkRequest": ["course_navigation"],
}


def registration(site: str, is_canvas: bool) -> dict[str, Any]:
    launch = f"{site}/lti/launch"
    placements = _IN_CANVAS if is_canvas else {"LtiDeepLinkingRequest": ["ContentArea"]}
    return {
        "application_type": "web",
        "client_name": _TITLE,
        "grant_types": ["client_credentials", "implicit"],
        "response_types": ["id_token"],
        "initiate_login_uri": f"{site}/lti/login",
        "redirect_uris": [launch],
        "jwks_uri": f"{site}/lti/keys",
        "logo_uri": f"{site}/static/icon.svg",
        "token_endpoint_auth_method": "private_key_jwt",
        "scope": " ".join(_SCOPES),
        TOOL_CONFIGURATION: {
            "domain": urlsplit(site).netloc,
            "description": _DESCRIPTION,
            "target_link_uri": launch,
            "custom_parameters": _PARAMETERS,
            "claims": ["iss", "sub", "name", "given_name", "family_name", "email"],
            "messages": [
                {"type": message, "target_link_uri": launch, "label": _TITLE, "placements": places}
                for message, places in placements.items()
            ],
            "https://canvas.instructure.com/lti/privacy_level": "public",
        },
    }


def for_canvas(site: str) -> dict[str, Any]:
    launch = f"{site}/lti/launch"
    dialog = {"selection_width": 900, "selection_height": 700}
    placements = [
        {"placement": place, "message_type": message, "target_link_uri": launch, "text": _TITLE, **dialog}
        for message, places in _IN_CANVAS.items()
        for place in places
    ]
    return {
        "title": _TITLE,
        "description": _DESCRIPTION,
        "oidc_initiation_url": f"{site}/lti/login",
        "target_link_uri": launch,
        "public_jwk_url": f"{site}/lti/keys",
        "scopes": _SCOPES,
        "custom_fields": _PARAMETERS,
        "extensions": [
            {
                "platform": "canvas.instructure.com",
                "domain": urlsplit(site).netloc,
                "tool_id": "pivot-tutor",
                "privacy_level": "public",
                "settings": {"text": _TITLE, "icon_url": f"{site}/static/icon.svg", "placements": placements},
            }
        ],
    }
