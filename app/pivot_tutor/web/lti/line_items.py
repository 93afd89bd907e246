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
    """A link that we make names its assignment as its column's resource. What a launch has told comes before that."""
    course, context, items = known.course, known.context, store.lms.scores.line_items(known.course)
    lacking = {stored.id for stored in store.homework.of_course(course)} - {item.assignment for item in items}
    if not lacking:
        return
    for answer in services.pages(context.platform, LINE_ITEMS_SCOPE, context.line_items_url, _MEDIA_TYPE):
        for listed in answer.read(RootModel[list[_Listed]], "a list of columns").root:
            assignment, link = (
                store.lms.copies.own(course, one_line(listed.resourceId)),
                one_line(listed.resourceLinkId, 255),
            )
            is_known = any(link == item.link or listed.id == item.url for item in items)
            if assignment in lacking and link and not is_known:
                store.lms.scores.place(course, link, assignment, listed.id, one_line(listed.label))
