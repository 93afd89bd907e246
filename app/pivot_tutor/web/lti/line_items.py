"""Finding the columns of links that nobody has opened. Students can reach an assignment by any link of its course."""

from pydantic import RootModel

from pivot_tutor.course.lms import one_line
from pivot_tutor.store.lms.courses import LmsCourse
from pivot_tutor.store.stores import Stores
from pivot_tutor.web.lti.claims import Address, FromAnLms
from pivot_tutor.web.lti.services import LINE_ITEMS_SCOPE, Services

_MEDIA_TYPE = "application/vnd.ims.lis.v2.lineitemcontainer+json"


class _Listed(FromAnLms):
    id: Address
    label: str = ""
    resourceId: str = ""
    resourceLinkId: str = ""


def find_line_items(store: Stores, services: Services, known: LmsCourse) -> None:
    """A link that we make names its assignment as its column's resource."""
    course, context = known.course, known.context
    by_link: dict[str, _Listed] = {}
    for answer in services.pages(context.platform, LINE_ITEMS_SCOPE, context.line_items_url, _MEDIA_TYPE):
        for listed in answer.read(RootModel[list[_Listed]], "a list of columns").root:
            if listed.resourceId and (link := one_line(listed.resourceLinkId, 255)):
                by_link.setdefault(link, listed)
    for link, listed in by_link.items():
        resource = one_line(listed.resourceId)
        assignment = store.lms.copies.own(course, resource)
        store.lms.line_items.follow_list(course, link, resource, assignment, listed.id, one_line(listed.label))
