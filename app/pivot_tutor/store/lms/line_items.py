"""The columns of an LMS's gradebook, and which assignment each is for."""

from typing import NamedTuple

from sqlalchemy import delete, insert, select, update

from pivot_tutor.store.database import Database, new_id
from pivot_tutor.store.lms.marks import add_missing_scores, mark_scores
from pivot_tutor.store.lms.tables import UNSURE, lms_line_items, lms_scores


class LineItem(NamedTuple):
    id: str
    assignment: str
    url: str
    title: str


class LineItems:
    def __init__(self, database: Database) -> None:
        self._database = database

    def place(self, course: str, link: str, assignment: str | None, url: str, title: str) -> None:
        """A launch has told what a link leads to, and perhaps where its scores go."""
        own = select(lms_line_items.c.assignment_id, lms_line_items.c.url, lms_line_items.c.title)
        own = own.filter_by(course_id=course, link=link)
        with self._database.reading() as connection:
            known = connection.execute(own).first()
        if known is None and not (assignment and url):
            return
        if known and tuple(known) == (assignment, url or known.url, title):
            return
        with self._database.writing() as connection:
            known = connection.execute(own).first()
            url = url or (known.url if known else "")
            told = {"assignment_id": assignment, "url": url, "title": title}
            # The same column keeps what it was sent, so that another assignment's scores are taken out of it.
            if known and _without_host(known.url) == _without_host(url):
                connection.execute(update(lms_line_items).filter_by(course_id=course, link=link), told)
                if known.assignment_id != assignment:
                    item = select(lms_line_items.c.id).filter_by(course_id=course, link=link)
                    filled = update(lms_scores).where(lms_scores.c.line_item_id.in_(item), lms_scores.c.sent != "")
                    connection.execute(filled, {"sent": UNSURE})
                mark_scores(connection, course, assignment)
                return
            replaced = (lms_line_items.c.link == link) | (lms_line_items.c.url == url)
            connection.execute(delete(lms_line_items).filter_by(course_id=course).where(replaced))
            if assignment and url:
                connection.execute(insert(lms_line_items), told | {"id": new_id(), "course_id": course, "link": link})
                add_missing_scores(connection, course)

    def of(self, course: str) -> list[LineItem]:
        own = lms_line_items.c
        query = select(own.id, own.assignment_id, own.url, own.title).filter_by(course_id=course)
        query = query.where(own.assignment_id.is_not(None))
        with self._database.reading() as connection:
            return [LineItem(*row) for row in connection.execute(query.order_by(own.title, own.id))]

    def follow_list(self, course: str, link: str, resource: str, assignment: str | None, url: str, title: str) -> None:
        """The LMS lists a column as that of a resource. Only a change in that outweighs what a launch has told."""
        own = {"course_id": course, "link": link}
        with self._database.reading() as connection:
            known = connection.execute(select(lms_line_items).filter_by(**own)).first()
        if known and known.resource in (None, resource):
            assignment, title = known.assignment_id, known.title
        self.place(course, link, assignment, url, title)
        if known is None or known.resource != resource:
            with self._database.writing() as connection:
                connection.execute(update(lms_line_items).filter_by(**own), {"resource": resource})

    def forget(self, assignment: str, item: str) -> None:
        with self._database.writing() as connection:
            connection.execute(
                update(lms_line_items).filter_by(id=item, assignment_id=assignment).values(assignment_id=None)
            )


def _without_host(url: str) -> list[str]:
    """An LMS with several hosts names whichever one the student came by."""
    return url.split("/")[3:]
