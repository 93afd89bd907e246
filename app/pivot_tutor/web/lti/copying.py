"""Giving a course that was copied in the LMS copies of the assignments that its links name."""

from datetime import date
from zoneinfo import ZoneInfo

from pivot_tutor.course.copying import copied
from pivot_tutor.maths.errors import InputError
from pivot_tutor.store.accounts import Instructor
from pivot_tutor.store.courses import Course
from pivot_tutor.store.database import moment, now
from pivot_tutor.store.homework import StoredAssignment
from pivot_tutor.store.lms.courses import LmsCourse
from pivot_tutor.store.stores import Stores
from pivot_tutor.web.lti.claims import Launch
from pivot_tutor.web.lti.targets import Target


def copy_what_it_needs(
    store: Stores, known: LmsCourse, instructor: Instructor, launch: Launch, target: Target | None
) -> bool:
    """Whether there are new assignments. If one is past due, all wait for the instructor to give them dates.

    Anyone who teaches anywhere in an LMS can make a link that names any assignment. So only the original's own staff
    get all of it, and others no more than its students have seen.
    """
    copies, course = store.lms.copies, known.course
    named = target.name if target and target.kind == "assignment" else ""
    is_lacking = bool(named) and not (copies.own(course, named) or copies.is_waiting(course, named))
    original = store.homework.get(named) if is_lacking else None
    if is_installed_again(store, known):
        return False
    is_empty = not (copies.has_any(course) or store.homework.of_course(course))
    earlier = [each.course for each in _history(store, known, launch)] + ([original.course] if original else [])
    source = next((key for key in earlier if key != course and store.staff.role(key, instructor.id)), None)
    if is_empty and source:
        copies.plan(course, [stored.id for stored in store.homework.of_course(source)], store.courses.get(source))
    elif not original:
        return False
    if original and _may_copy(store, known, instructor, original):
        copies.plan(course, [original.id], store.courses.get(original.course) if is_empty and not source else None)
    originals, here = waiting(store, course), store.courses.get(course)
    if not (here and originals) or originals[0].assignment.due <= moment(now()):
        return False
    make_copies(store, here, None, instructor.name)
    return True


def is_installed_again(store: Stores, known: LmsCourse) -> bool:
    """It may be no copy but the same course, whose columns a copy's scores would overwrite. Its instructor must say."""
    return bool(store.lms.courses.installed_before(known))


def _history(store: Stores, known: LmsCourse, launch: Launch) -> list[LmsCourse]:
    """The courses that it was copied from, the latest first."""
    ids = [key.strip() for key in launch.parameter("context_history").split(",") if key.strip()]
    return store.lms.courses.with_ids(known.context.platform.issuer, ids) if ids else []


def _may_copy(store: Stores, known: LmsCourse, instructor: Instructor, original: StoredAssignment) -> bool:
    if store.staff.role(original.course, instructor.id):
        return True
    theirs = store.lms.courses.get(original.course)
    is_same_lms = theirs is not None and theirs.context.platform.id == known.context.platform.id
    # A quiz is open before its problems are shown, since they are dealt when the clock starts.
    assignment, present = original.assignment, moment(now())
    return is_same_lms and (assignment.due < present if assignment.time_limit else assignment.is_open(present))


def waiting(store: Stores, course: str) -> list[StoredAssignment]:
    """The originals that wait for dates, by their deadlines."""
    found = filter(None, map(store.homework.get, store.lms.copies.waiting(course)))
    return sorted(found, key=lambda stored: stored.assignment.due)


def make_copies(store: Stores, course: Course, first_due: date | None, by: str) -> None:
    """All move by as many days as the first."""
    originals = waiting(store, course.id)
    if not originals:
        return
    zone = ZoneInfo(course.time_zone)
    was_due, today = (time.astimezone(zone).date() for time in (originals[0].assignment.due, moment(now())))
    days = (first_due - was_due).days if first_due else 0
    if first_due and days and first_due < today:
        raise InputError(f"That day is past. To keep the old dates, give {was_due:%d %b %Y}.", field="first_due")
    store.lms.copies.make(course.id, originals, lambda stored: copied(stored.problems, course.time_zone, days), by)
