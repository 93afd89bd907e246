"""The JSON API of a course that is inside an LMS."""

from datetime import date

from fastapi import Request, Response
from pydantic import BaseModel, Field

from pivot_tutor.maths.errors import InputError
from pivot_tutor.store.lms.courses import LmsCourse
from pivot_tutor.store.staff import Role
from pivot_tutor.store.stores import Stores
from pivot_tutor.web.access import Access
from pivot_tutor.web.course.accounts import Account, Credentials, Short, start_sign_in, verified
from pivot_tutor.web.dependencies import Jobs, Store, Who
from pivot_tutor.web.errors import documented
from pivot_tutor.web.lti.client import LmsFailure
from pivot_tutor.web.lti.copying import make_copies
from pivot_tutor.web.lti.syncing import sync_course
from pivot_tutor.web.lti.tool import Lti
from pivot_tutor.web.refusal import Refusal
from pivot_tutor.web.routing import api_router

api = api_router("lms", documented(401, 403, 404, 409, 422))


class Resending(BaseModel, extra="forbid"):
    """By default, every score of the course."""

    assignment: Short | None = None
    student: Short | None = None


class SyncedList(BaseModel):
    added: int
    dropped: int


class Merges(BaseModel, extra="forbid"):
    same: dict[Short, Short] = Field(default={}, description="For a student from the LMS, their earlier record.")


class CopyDates(BaseModel, extra="forbid"):
    first_due: date = Field(lt=date(2900, 1, 1), description="The others move by as many days.")


class LinkedCourse(BaseModel, extra="forbid"):
    id: Short


def _in_lms(key: str, who: Access, store: Stores, least: Role = "instructor") -> LmsCourse:
    if known := store.lms.courses.get(who.course(key, least).id):
        return known
    raise Refusal(409, "no_lms", "This course is not inside an LMS.")


@api.post("/courses/{id}/lms/scores", status_code=204)
def send_scores_again(id: str, given: Resending, who: Who, store: Store) -> None:
    store.lms.scores.send_again(_in_lms(id, who, store, "assistant").course, given.assignment, given.student)


@api.delete("/assignments/{id}/lms/{item}", status_code=204)
def forget_line_item(id: str, item: str, who: Who, store: Store) -> None:
    """For a link that has been deleted in the LMS. Opening one that has not brings it back."""
    store.lms.line_items.forget(who.assignment(id)[1].id, item)


@api.post("/courses/{id}/lms/class-list")
def sync_now(id: str, who: Who, store: Store, tool: Lti, jobs: Jobs) -> SyncedList:
    known = _in_lms(id, who, store)
    if not known.context.members_url:
        raise Refusal(409, "no_list", "The LMS does not share its class list. Students appear when they open a link.")
    try:
        synced = sync_course(store, tool.services, known)
    except LmsFailure as failure:
        raise Refusal(409, "lms", f"The class list is unchanged. {failure}") from None
    jobs.deal_ahead(known.course)
    return SyncedList(**synced._asdict())


@api.post("/courses/{id}/lms/merges", status_code=204)
def merge_with_earlier_records(id: str, given: Merges, who: Who, store: Store) -> None:
    course = who.course(_in_lms(id, who, store).course)
    pairs = [(who.enrolled(course, kept), who.enrolled(course, other)) for other, kept in given.same.items()]
    if not pairs:
        raise InputError("Choose an earlier record for at least one student.")
    if len({student.id for pair in pairs for student in pair}) < 2 * len(pairs):
        raise InputError("One record is chosen for two students, so nothing was merged.")
    for kept, other in pairs:
        store.rosters.merge(kept, other, who.instructor().name)


@api.post("/courses/{id}/lms/copies", status_code=204)
def date_the_copies(id: str, given: CopyDates, who: Who, store: Store, jobs: Jobs) -> None:
    course = who.course(_in_lms(id, who, store).course)
    make_copies(store, course, given.first_due, who.instructor().name)
    store.lms.courses.sync_soon(course.id, 0)
    jobs.deal_ahead(course.id)


@api.put("/courses/{id}/lms/course")
def use_another_course(id: str, given: LinkedCourse, who: Who, store: Store) -> LinkedCourse:
    """The LMS's course leads to another of the caller's from now on. This one is deleted if it is empty."""
    known = _in_lms(id, who, store)
    target = who.course(given.id, "instructor" if given.id in store.lms.courses.installed_before(known) else "owner")
    if any(map(store.homework.is_begun, store.homework.of_course(id))):
        raise InputError("Students have begun work in this course, so it must stay.", field="id")
    if not store.lms.courses.can_move(known, target):
        raise InputError("That course belongs to another course of an LMS. Copy its assignments instead.", field="id")
    store.lms.courses.move(known, target, who.instructor().name)
    return given


@api.post("/lms/account", responses=documented(429))
def join_accounts(given: Credentials, request: Request, response: Response, who: Who, store: Store) -> Account:
    """For an instructor whom an LMS has signed in, and who has an account with a password too."""
    launched = who.instructor()
    if store.lms.staff.has_password(launched):
        raise Refusal(409, "joined", "You are signed in to an account that has a password already.")
    own = verified(given, who, store)
    store.lms.staff.join_accounts(launched, own)
    start_sign_in(request, response, store, own)
    return Account(name=own.name)
