"""Keeping a course's students and staff as its LMS lists them."""

from urllib.parse import urljoin

from pivot_tutor.course.lms import Member, role_of
from pivot_tutor.course.roster import MOST_STUDENTS
from pivot_tutor.maths.errors import InputError
from pivot_tutor.store.database import now
from pivot_tutor.store.lms.courses import Context, LmsCourse
from pivot_tutor.store.lms.students import Synced
from pivot_tutor.store.stores import Stores
from pivot_tutor.web.lti.claims import FromAnLms, Id, Named, Titled
from pivot_tutor.web.lti.client import LmsFailure
from pivot_tutor.web.lti.services import MEMBERS_SCOPE, Services

_HEADERS = {"accept": "application/vnd.ims.lti-nrps.v2.membershipcontainer+json"}
_PAGE_BYTES = 10_000_000  # since an LMS may put a whole class on one
_MOST_PAGES = 1000
_MOST_MEMBERS = 2 * MOST_STUDENTS


class _Listed(Named):
    user_id: Id
    roles: list[str]
    status: str = "Active"
    lis_person_sourcedid: str = ""


class _Page(FromAnLms):
    context: Titled | None = None
    members: list[_Listed]


def sync_class_list(store: Stores, services: Services, known: LmsCourse) -> Synced:
    """Nothing changes unless the whole list could be read."""
    issuer, asked_at = known.context.platform.issuer, now()
    try:
        members = _members(services, known.context)
        staff = store.lms.staff.sync(known.course, issuer, members)
        students = [member for member in members if member.subject not in staff]
        synced = store.lms.students.sync(known.course, issuer, students, asked_at)
    except (LmsFailure, InputError) as failure:
        reason = failure.message if isinstance(failure, InputError) else str(failure)
        store.lms.courses.note_sync(known, reason)
        raise LmsFailure(reason) from None
    store.lms.courses.note_sync(known, "")
    return synced


def _members(services: Services, context: Context) -> list[Member]:
    address, read = context.members_url, set[str]()
    listed: list[_Listed] = []
    while address:
        if address in read or len(read) == _MOST_PAGES or len(listed) > _MOST_MEMBERS:
            raise LmsFailure("The LMS’s class list does not end.")
        read.add(address)
        answer = services.ask(context.platform, MEMBERS_SCOPE, "GET", address, _HEADERS, most=_PAGE_BYTES)
        page = answer.read(_Page, "a class list")
        if page.context and page.context.id != context.id:
            raise LmsFailure("The LMS sent the class list of another course.")
        listed += page.members
        address = _joined(address, answer.next_page) if answer.next_page else ""
    if not listed:
        raise LmsFailure("The LMS’s class list has nobody in it, not even an instructor.")
    active = [each for each in listed if each.status.casefold() == "active"]
    return [Member(each.user_id, each.person(each.lis_person_sourcedid), role_of(each.roles)) for each in active]


def _joined(address: str, next_page: str) -> str:
    try:
        return urljoin(address, next_page)
    except ValueError:
        raise LmsFailure("The address of the next page of the LMS’s class list is malformed.") from None
