"""The log of changes to grades. An entry is written in the transaction of its change, and never edited."""

from collections.abc import Iterable
from datetime import datetime
from typing import NamedTuple

from sqlalchemy import Connection, insert, select

from pivot_tutor.course.person import Person
from pivot_tutor.store.database import Database, moment, now
from pivot_tutor.store.tables import changes, students


class Change(NamedTuple):
    what: str
    assignment: tuple[str, str] | None = None  # its id, and its title at the time
    student: str | None = None


class LoggedChange(NamedTuple):
    id: int
    at: datetime
    by: str
    assignment: str
    student: str  # their name and ids
    what: str


def log_changes(connection: Connection, course: str, by: str, made: Iterable[Change]) -> None:
    common = {"course_id": course, "made_at": now(), "made_by": by}
    rows = []
    for what, assignment, student in made:
        key, title = assignment or (None, "")
        rows.append(common | {"what": what, "assignment_id": key, "assignment": title, "student_id": student})
    if rows:
        connection.execute(insert(changes), rows)


class Changes:
    def __init__(self, database: Database) -> None:
        self._database = database

    def of(
        self,
        course: str,
        student: str | None = None,
        assignment: str | None = None,
        before: int | None = None,
        most: int | None = None,
    ) -> list[LoggedChange]:
        """Newest first."""
        query = select(changes, students.c.person).outerjoin(students, students.c.id == changes.c.student_id)
        query = query.where(changes.c.course_id == course).order_by(changes.c.id.desc()).limit(most)
        if student is not None:
            query = query.where(changes.c.student_id == student)
        if assignment is not None:
            query = query.where(changes.c.assignment_id == assignment)
        if before is not None:
            query = query.where(changes.c.id < before)
        with self._database.reading() as connection:
            rows = connection.execute(query).all()
        return [
            LoggedChange(row.id, moment(row.made_at), row.made_by, row.assignment, _name(row.person), row.what)
            for row in rows
        ]


def _name(person: str | None) -> str:
    return Person.model_validate_json(person).described if person else ""
