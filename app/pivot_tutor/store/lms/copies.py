"""The assignments of a course that was copied in the LMS. Its links still name those of the original."""

from collections.abc import Callable, Sequence

from sqlalchemy import insert, select, update

from pivot_tutor.course.dealing import Problems
from pivot_tutor.store.changes import Change, log_changes
from pivot_tutor.store.courses import Course
from pivot_tutor.store.database import Database
from pivot_tutor.store.homework import StoredAssignment, add_assignment
from pivot_tutor.store.lms.tables import lms_copies
from pivot_tutor.store.tables import assignments, courses

_OWN = lms_copies.c


class Copies:
    def __init__(self, database: Database) -> None:
        self._database = database

    def is_waiting(self, course: str, named: str) -> bool:
        with self._database.reading() as connection:
            return bool(connection.scalar(select(_OWN.original_id).filter_by(course_id=course, named=named)))

    def is_deleted(self, course: str, named: str) -> bool:
        query = select(_OWN.named).filter_by(course_id=course, named=named, original_id=None, copy_id=None)
        with self._database.reading() as connection:
            return bool(connection.scalar(query))

    def own(self, course: str, named: str) -> str | None:
        """The assignment that a link names if that is this course's, or else its copy."""
        with self._database.reading() as connection:
            if connection.scalar(select(assignments.c.id).filter_by(id=named, course_id=course)):
                return named
            copy: str | None = connection.scalar(select(_OWN.copy_id).filter_by(course_id=course, named=named))
        return copy

    def has_any(self, course: str) -> bool:
        with self._database.reading() as connection:
            return connection.execute(select(_OWN.named).filter_by(course_id=course).limit(1)).first() is not None

    def plan(self, course: str, originals: Sequence[str], settings_of: Course | None = None) -> None:
        """An original may be a copy itself, and then links name what it was copied from."""
        with self._database.writing() as connection:
            earlier = connection.execute(select(_OWN.named, _OWN.copy_id).where(_OWN.copy_id.in_(originals))).all()
            planned = set(connection.scalars(select(_OWN.named).filter_by(course_id=course)))
            pairs = {row.named: row.copy_id for row in earlier} | {key: key for key in originals}
            rows = [{"named": named, "original_id": key} for named, key in pairs.items() if named not in planned]
            if rows:
                connection.execute(insert(lms_copies).values(course_id=course), rows)
            if rows and settings_of:
                for name, unset in {"time_zone": "UTC", "book": None, "drop_lowest": 0}.items():
                    unchosen = update(courses).filter_by(id=course, **{name: unset})
                    connection.execute(unchosen.values({name: getattr(settings_of, name)}))

    def waiting(self, course: str) -> list[str]:
        """The originals."""
        query = select(_OWN.original_id).filter_by(course_id=course).where(_OWN.original_id.is_not(None))
        with self._database.reading() as connection:
            return list(connection.scalars(query.distinct()))

    def make(
        self,
        course: str,
        originals: Sequence[StoredAssignment],
        copied: Callable[[StoredAssignment], Problems],
        by: str,
    ) -> None:
        """Each has a secret of its own, and so other numbers. No student and no work comes with it."""
        with self._database.writing() as connection:
            for original in originals:
                waiting = {"course_id": course, "original_id": original.id}
                if connection.execute(select(lms_copies).filter_by(**waiting)).first():
                    copy = add_assignment(connection, course, copied(original), original.weight)
                    connection.execute(
                        update(lms_copies).filter_by(**waiting).values(original_id=None, copy_id=copy.id)
                    )
                    log_changes(connection, course, by, [Change("Copied from another course of the LMS.", copy.named)])
