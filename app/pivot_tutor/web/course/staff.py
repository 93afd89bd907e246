"""A course's owners, instructors and assistants, and the links that invite them."""

from fastapi import Request, Response
from pydantic import BaseModel, Field

from pivot_tutor.maths.errors import InputError, quoted
from pivot_tutor.store.accounts import SHORTEST_PASSWORD, Instructor, instructor_row
from pivot_tutor.store.staff import Invitation, Role
from pivot_tutor.store.stores import Stores
from pivot_tutor.web.course.accounts import Credentials, Short, start_sign_in, verified
from pivot_tutor.web.dependencies import Store, Who
from pivot_tutor.web.errors import documented
from pivot_tutor.web.pages import page
from pivot_tutor.web.refusal import Refusal
from pivot_tutor.web.routing import api_router, page_router

api = api_router("courses", documented(401, 403, 404, 422))
router = page_router()


class Colleague(BaseModel):
    name: str
    role: Role = "owner"


class NewInvitation(BaseModel, extra="forbid"):
    role: Role


class InvitationLink(BaseModel):
    link: str = Field(description="It works once, for a week, and cannot be shown again.")


class Acceptance(BaseModel, extra="forbid"):
    """Without a name and a password, it is for whoever is signed in."""

    name: Short = ""
    password: Short = ""
    new_account: bool = False


class Joined(BaseModel):
    id: str = Field(description="The course's.")


@api.post("/courses/{id}/instructors", status_code=204)
def add_colleague(id: str, colleague: Colleague, who: Who, store: Store) -> None:
    """Someone who has an account. For one who teaches the course already, this changes their role."""
    course, instructor = who.course(id, "owner"), store.accounts.named(colleague.name)
    if instructor is None:
        message = f"There is no instructor called {quoted(colleague.name)}. Invite them by link instead."
        raise InputError(message, field="name")
    store.staff.set_role(course.id, instructor, colleague.role, who.instructor().name)


@api.delete("/courses/{id}/instructors/{instructor}", status_code=204)
def remove_colleague(id: str, instructor: int, who: Who, store: Store) -> None:
    for member in store.staff.members(who.course(id, "owner").id):
        if member.id == instructor:
            store.staff.set_role(id, member, None, who.instructor().name)


@api.post("/courses/{id}/invitations", status_code=201)
def invite(id: str, given: NewInvitation, request: Request, who: Who, store: Store) -> InvitationLink:
    token = store.staff.invite(who.course(id, "owner").id, given.role, who.instructor())
    return InvitationLink(link=str(request.url_for("invitation_page", token=token)))


@api.delete("/courses/{id}/invitations/{invitation}", status_code=204)
def withdraw_invitation(id: str, invitation: str, who: Who, store: Store) -> None:
    store.staff.withdraw(who.course(id, "owner").id, invitation)


@api.post("/invitations/{token}", responses=documented(429))
def accept_invitation(
    token: str, given: Acceptance, request: Request, response: Response, who: Who, store: Store
) -> Joined:
    invitation = _invitation(store, token)
    account: Instructor | dict[str, str]
    if given.new_account:
        account = instructor_row(given.name, given.password)
    elif given.name:
        account = verified(Credentials(name=given.name, password=given.password), who, store)
    else:
        account = who.instructor()
    if (instructor := store.staff.accept(token, account)) is None:
        raise _used()
    start_sign_in(request, response, store, instructor)
    return Joined(id=invitation.course)


@router.get("/invitations/{token}")
def invitation_page(token: str, request: Request, store: Store) -> Response:
    """Looking does not use it up, since mail scanners open links too."""
    values = {"invitation": _invitation(store, token), "token": token, "shortest": SHORTEST_PASSWORD}
    return page(request, "course/invitation.html", **values)


def _invitation(store: Stores, token: str) -> Invitation:
    if invitation := store.staff.invitation(token):
        return invitation
    raise _used()


def _used() -> Refusal:
    return Refusal(404, "not_found", "This invitation has been used, has run out or is incomplete. Ask for a new one.")
