"""What a verified launch does: whom it signs in, to which course, and where it leads."""

from typing import NamedTuple

from pivot_tutor.course.gradebook import Student
from pivot_tutor.course.lms import Platform, one_line
from pivot_tutor.store.accounts import Instructor
from pivot_tutor.store.database import moment, now
from pivot_tutor.store.homework import StoredAssignment
from pivot_tutor.store.lms.courses import Context, LmsCourse
from pivot_tutor.store.stores import Stores
from pivot_tutor.tutor.catalogue import Catalogue
from pivot_tutor.web.background_jobs import BackgroundJobs
from pivot_tutor.web.course.courses import time_zones
from pivot_tutor.web.lti.claims import Launch
from pivot_tutor.web.lti.copying import copy_what_it_needs, is_installed_again
from pivot_tutor.web.lti.deep_linking import begin_choice
from pivot_tutor.web.lti.targets import Target, target_of
from pivot_tutor.web.refusal import Refusal

_NOT_COPIED = (
    "This link is to an assignment of another course, which its students have not seen yet. Ask one of that course’s "
    "instructors to open this link. Or edit the link in your LMS, and make a new assignment for it."
)


class Arrival(NamedTuple):
    account: Instructor | Student
    path: str


def arrive(store: Stores, catalogue: Catalogue, jobs: BackgroundJobs, platform: Platform, launch: Launch) -> Arrival:
    context, member = launch.course(platform), launch.member
    if context is None:
        raise Refusal(400, "context", "Pivot Tutor must be opened from inside a course of your LMS.")
    before = store.lms.courses.at(platform.id, context.deployment, context.id)
    if before and member.role in (None, "student"):
        store.lms.staff.take_role(before.course, platform.issuer, member.subject)
    if member.role is None:
        raise Refusal(403, "role", "Your LMS says that you are not a student, instructor or assistant of this course.")
    if member.role == "student" and launch.is_deep_linking:
        raise Refusal(403, "role", "Only a course’s instructors and assistants can add a link to it.")
    known = before or _set_up(store, context, launch)
    zone = "" if before or _time_zone(launch) else "#own-zone"  # for the page to ask the browser
    store.lms.courses.note_launch(known, context, is_staff=member.role != "student")
    target = None if launch.is_deep_linking else target_of(launch)
    account: Instructor | Student
    if member.role == "student":
        account = store.lms.students.enrol(known.course, platform.issuer, member)
    else:
        account = store.lms.staff.account(platform.issuer, member)
        store.lms.staff.give_role(known.course, account, member)
        if member.role == "instructor" and copy_what_it_needs(store, known, account, launch, target):
            jobs.deal_ahead(known.course)
    if launch.is_deep_linking:
        return Arrival(account, begin_choice(store, known, launch) + zone)
    assignment = store.lms.copies.own(known.course, target.name) if target and target.kind == "assignment" else None
    if link := launch.resource_link:
        store.lms.line_items.place(known.course, link.id, assignment, launch.line_item, one_line(link.title))
    if assignment and (stored := store.homework.get(assignment)):
        return Arrival(account, _assignment_page(stored, account))
    return Arrival(account, _other_page(store, catalogue, known, account, target) + zone)


def _set_up(store: Stores, context: Context, launch: Launch) -> LmsCourse:
    if launch.member.role == "instructor":
        owner = store.lms.staff.account(context.platform.issuer, launch.member)
        store.lms.courses.set_up(context, owner, _time_zone(launch) or "UTC")
    if known := store.lms.courses.at(context.platform.id, context.deployment, context.id):
        return known
    raise Refusal(403, "not_set_up", "This course is not set up yet. Its instructor needs to open this link once.")


def _time_zone(launch: Launch) -> str | None:
    return zone if (zone := launch.parameter("time_zone")) in time_zones() else None


def _assignment_page(stored: StoredAssignment, account: Instructor | Student) -> str:
    if isinstance(account, Instructor):
        return f"/assignments/{stored.id}"
    # A quiz or finished work leads on to the list too, and the browser then keeps the place in it.
    page = f"/homework/{stored.id}" if stored.assignment.is_open(moment(now())) else "/homework"
    return f"{page}#{stored.id}"


def _other_page(
    store: Stores, catalogue: Catalogue, known: LmsCourse, account: Instructor | Student, target: Target | None
) -> str:
    course, copies, is_student = known.course, store.lms.copies, isinstance(account, Student)
    match target:
        case None:
            return "/homework" if is_student else f"/courses/{course}"
        case Target("unit", name) if name in catalogue.units:
            return f"/learn/{name}"
        case Target("example", name) if name in catalogue.examples:
            return f"/examples/{name}"
        case Target("assignment", _) if is_student:
            message = "This link’s assignment is not ready, or has been removed. Tell your instructor."
            raise Refusal(404, "not_set_up", message)
        case Target("assignment", name) if copies.is_waiting(course, name) or is_installed_again(store, known):
            return f"/courses/{course}"  # which asks what is needed
        case Target("assignment", name) if store.homework.get(name) and not copies.is_deleted(course, name):
            raise Refusal(404, "not_copied", _NOT_COPIED)
    advice = "Tell your instructor." if is_student else "Edit the link in your LMS, and choose its content again."
    raise Refusal(404, "not_found", f"This link’s {target.kind} has been deleted. {advice}")
