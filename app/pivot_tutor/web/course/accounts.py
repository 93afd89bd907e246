"""Signing in and out: instructors by password, students by private link or join code."""

from typing import Annotated

from fastapi import Request, Response
from fastapi.responses import RedirectResponse
from pydantic import BaseModel, Field

from pivot_tutor.course.assignment import Title
from pivot_tutor.course.gradebook import Student
from pivot_tutor.course.person import Person
from pivot_tutor.maths.errors import InputError
from pivot_tutor.store.accounts import SHORTEST_PASSWORD, Instructor, Limit, folded
from pivot_tutor.store.stores import Stores
from pivot_tutor.web.access import Access
from pivot_tutor.web.caller import SIGN_IN_COOKIE
from pivot_tutor.web.cookies import delete_cookie, set_cookie
from pivot_tutor.web.dependencies import Jobs, Store, Who
from pivot_tutor.web.errors import documented
from pivot_tutor.web.pages import page, root_of
from pivot_tutor.web.refusal import Refusal
from pivot_tutor.web.routing import api_router, page_router

api = api_router("accounts")
router = page_router()
Short = Annotated[str, Field(max_length=1000)]


class Credentials(BaseModel):
    name: Short
    password: Short


class FirstInstructor(Credentials):
    token: Short


class Joining(BaseModel):
    code: Short
    name: Title
    identifier: Title = Field(description="A student number or an e-mail address.")


class Account(BaseModel):
    name: str


def _sign_out(request: Request, response: Response, store: Stores) -> None:
    if token := request.cookies.get(SIGN_IN_COOKIE):
        store.accounts.sign_out(token)
        delete_cookie(request, response, SIGN_IN_COOKIE)


def start_sign_in(request: Request, response: Response, store: Stores, account: Instructor | Student) -> None:
    """The cookie has no date, so closing the browser on a shared computer ends it."""
    _sign_out(request, Response(), store)
    set_cookie(request, response, SIGN_IN_COOKIE, store.accounts.sign_in(account))


def verified(given: Credentials, who: Access, store: Stores) -> Instructor:
    # Only wrong guesses count, and they count against one name, so a campus behind one address is not shut out.
    name = folded(given.name)
    with store.accounts.guessing([Limit(f"at/{who.address}/{name}", 10, 300), Limit(f"name/{name}", 100, 300)]):
        instructor = store.accounts.verify(given.name, given.password)
        if instructor is None:
            raise Refusal(401, "wrong_password", "The name or the password is wrong.")
    return instructor


@api.post("/login", responses=documented(401, 422, 429))
def sign_in(given: Credentials, request: Request, response: Response, who: Who, store: Store) -> Account:
    instructor = verified(given, who, store)
    start_sign_in(request, response, store, instructor)
    return Account(name=instructor.name)


@api.post("/logout", status_code=204)
def sign_out(request: Request, response: Response, store: Store) -> None:
    _sign_out(request, response, store)


@api.post("/setup", status_code=201, responses=documented(403, 422))
def set_up(given: FirstInstructor, request: Request, response: Response, store: Store) -> Account:
    """Make the first instructor, with the token that the server printed."""
    instructor = store.accounts.set_up(given.token, given.name, given.password)
    if instructor is None:
        advice = "Sign in, or run pivot-tutor add-instructor on the server."
        raise Refusal(403, "setup_used", f"This set-up link has been used or is not complete. {advice}")
    start_sign_in(request, response, store, instructor)
    return Account(name=instructor.name)


@api.post("/join", status_code=201, responses=documented(422, 429))
def join(given: Joining, request: Request, response: Response, who: Who, store: Store) -> Account:
    # A whole lecture hall may mistype at once, so the limit on an address is wide and short.
    with store.accounts.guessing([Limit(f"join/{who.visitor}", 10, 300), Limit(f"join/{who.address}", 600, 60)]):
        course = store.courses.with_code(given.code)
        if course is None:
            raise InputError("No course has this code. Check it, or ask your instructor.", "wrong_code", field="code")
    field = "email" if "@" in given.identifier else "number"
    student = store.rosters.enrol(course.id, Person(**{"name": given.name, field: given.identifier}))
    if student is None:
        message = (
            "Someone with that number, address or name is in this course already. Check what you typed. "
            "If it is you, open your private link, or ask your instructor for it."
        )
        raise InputError(message, "enrolled", field="identifier")
    start_sign_in(request, response, store, student)
    return Account(name=student.person.name)


@router.get("/in/{link}")
def private_link(link: str, request: Request, store: Store) -> Response:
    """In a browser it leads on at once, so the link is never the address of a page.

    Word and Excel follow a link themselves, and hand the browser only the last address. So unless the caller says
    that it is a browser, that address carries the link too, and its page takes it out again.
    """
    student = linked_student(link, store)
    carried = "" if request.headers.get("sec-fetch-mode") == "navigate" else f"?link={student.link}"
    response = RedirectResponse(f"{root_of(request)}/homework{carried}", 303)
    start_sign_in(request, response, store, student)
    return response


def linked_student(link: str, store: Stores) -> Student:
    if student := store.courses.with_link(link):
        return student
    raise Refusal(404, "not_found", "This link is incomplete or has been replaced. Ask your instructor for yours.")


def link_of(request: Request, student: Student) -> str:
    return str(request.url_for("private_link", link=student.link))


@router.get("/setup")
def setup_page(request: Request) -> Response:
    return page(request, "course/setup.html", shortest=SHORTEST_PASSWORD)


@router.get("/join")
def join_page(request: Request, jobs: Jobs, code: str = "") -> Response:
    return page(request, "course/join.html", code=code, can_mail=jobs.can_mail)
