"""Keeping a course's students and staff as its LMS lists them."""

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

_MEDIA_TYPE = "application/vnd.ims.lti-nrps.v2.membershipcontainer+json"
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
    members = _members(services, known.context)
    staff = store.lms.staff.sync(known.course, issuer, members)
    try:
        return store.lms.students.sync(known.course, issuer, [m for m in members if m.subject not in staff], asked_at)
    except InputError as error:
        raise LmsFailure(error.message) from None


def _members(services: Services, context: Context) -> list[Member]:
    listed: list[_Listed] = []
    for answer in services.pages(context.platform, MEMBERS_SCOPE, context.members_url, _MEDIA_TYPE):
        page = answer.read(_Page, "a class list")
        if page.context and page.context.id != context.id:
            raise LmsFailure("The LMS sent the class list of another course.")
        listed += page.members
        if len(listed) > _MOST_MEMBERS:
            raise LmsFailure(f"The LMS’s class list has more than {_MOST_MEMBERS:,} people.")
    if not listed:
        raise LmsFailure("The LMS’s class list has nobody in it, not even an instructor.")
    active = [each for each in listed if each.status.casefold() == "active"]
    return [Member(each.user_id, each.person(each.lis_person_sourcedid), role_of(each.roles)) for each in active]
