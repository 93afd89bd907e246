"""Choosing, from inside the LMS, what one of its links leads to."""

from typing import Any, get_args

from fastapi import Request, Response
from pydantic import BaseModel

from pivot_tutor.course.lms import Platform, origin_of
from pivot_tutor.store.courses import Course
from pivot_tutor.store.database import new_token
from pivot_tutor.store.lms.courses import LmsCourse
from pivot_tutor.store.stores import Stores
from pivot_tutor.tutor.catalogue import Catalogue
from pivot_tutor.web.access import Access
from pivot_tutor.web.course.courses import time_zones
from pivot_tutor.web.dependencies import Activities, Store, Who
from pivot_tutor.web.framing import let_forms_go_to
from pivot_tutor.web.lti.claims import DEEP_LINKING, LTI, DeepLinking, Launch
from pivot_tutor.web.lti.forms import Fields
from pivot_tutor.web.lti.overview import first_steps
from pivot_tutor.web.lti.signing import signed
from pivot_tutor.web.lti.targets import Kind, Target
from pivot_tutor.web.lti.tool import Lti
from pivot_tutor.web.pages import page
from pivot_tutor.web.refusal import Refusal
from pivot_tutor.web.routing import page_router

router = page_router()
_MINUTES = 8 * 60  # since an assignment may be written meanwhile
_SAVING_MINUTES = 10  # by when the link is likely to be saved in the LMS, and to have its column


class _Choice(BaseModel):
    platform: str
    deployment: str
    context: str
    settings: DeepLinking


def begin_choice(store: Stores, known: LmsCourse, launch: Launch) -> str:
    """The path of its page."""
    settings, context = launch.deep_linking, known.context
    assert settings is not None
    if (origin := origin_of(settings.deep_link_return_url)) not in context.platform.origins:
        message = f"The LMS wants the link sent to {origin or 'an unsafe address'}, which is not among its registered"
        raise Refusal(
            403, "host", f"{message} hosts. Whoever runs this server can allow one, with add-platform --host."
        )
    if "ltiResourceLink" not in settings.accept_types:
        raise Refusal(
            400, "types", "This place in the LMS takes no LTI link. Add an assignment or an activity instead."
        )
    choice = _Choice(platform=context.platform.id, deployment=context.deployment, context=context.id, settings=settings)
    store.lms.tickets.add("choice", token := new_token(), _MINUTES, choice.model_dump_json())
    return f"/lti/choose/{token}"


def _opened(token: str, who: Access, store: Stores) -> tuple[_Choice, Platform, Course]:
    who.instructor()
    if stored := store.lms.tickets.content("choice", token):
        choice = _Choice.model_validate_json(stored)
        if known := store.lms.courses.at(choice.platform, choice.deployment, choice.context):
            return choice, known.context.platform, who.course(known.course, "assistant")
    raise Refusal(404, "not_found", "This choice has run out. Close it, and add the link again in your LMS.")


@router.get("/lti/choose/{token}")
def choose(token: str, request: Request, who: Who, store: Store, made: str = "") -> Response:
    _, _, course = _opened(token, who, store)
    assignments = store.homework.of_course(course.id)
    return page(
        request,
        "lti/choose.html",
        token=token,
        zones=time_zones(),
        course=course,
        role=who.role(course.id),
        assignments=assignments,
        made=next((stored for stored in assignments if stored.id == made), None),
        linked={item.assignment for item in store.lms.line_items.of(course.id)},
        **first_steps(store, course, who.instructor()),
    )


@router.post("/lti/choose/{token}")
def answer(
    token: str, request: Request, fields: Fields, who: Who, store: Store, catalogue: Activities, tool: Lti
) -> Response:
    """With nothing chosen, the LMS just closes its dialog."""
    choice, platform, course = _opened(token, who, store)
    targets = [Target(kind, fields[kind]) for kind in get_args(Kind) if kind in fields]
    claims = {
        "iss": platform.client_id,
        "aud": platform.issuer,
        "nonce": new_token(),
        LTI + "version": "1.3.0",
        LTI + "message_type": "LtiDeepLinkingResponse",
        LTI + "deployment_id": choice.deployment,
        DEEP_LINKING + "content_items": [_link(store, catalogue, course, t, tool.site(request)) for t in targets[:1]],
    }
    if choice.settings.data is not None:
        claims[DEEP_LINKING + "data"] = choice.settings.data
    store.lms.courses.sync_soon(course.id, _SAVING_MINUTES)
    let_forms_go_to(request, platform)
    jwt, address = signed(store.lms.keys, claims), choice.settings.deep_link_return_url
    return page(request, "lti/return.html", jwt=jwt, address=address, account=None)


def _link(store: Stores, catalogue: Catalogue, course: Course, target: Target, site: str) -> dict[str, Any]:
    # Some LMSs keep only a link's address, and some only its parameters.
    link: dict[str, Any] = {
        "type": "ltiResourceLink",
        "url": target.address(site),
        "custom": {target.kind: target.name},
    }
    if target.kind == "unit" and target.name in catalogue.units:
        return link | {"title": catalogue.units[target.name].title}
    if target.kind == "example" and target.name in catalogue.examples:
        return link | {"title": catalogue.examples[target.name].title}
    own = {stored.id: stored.assignment for stored in store.homework.of_course(course.id)}
    if target.kind != "assignment" or target.name not in own:
        raise Refusal(404, "not_found", f"This course has no such {target.kind}. Go back, and choose another.")
    assignment = own[target.name]
    link |= {"title": assignment.title, "submission": {"endDateTime": assignment.due.isoformat()}}
    if assignment.out_of:
        link["lineItem"] = {"label": assignment.title, "scoreMaximum": assignment.out_of, "resourceId": target.name}
    return link
