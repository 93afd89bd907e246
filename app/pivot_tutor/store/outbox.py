"""Private links that are to be mailed. They wait in the database, so a restart loses none."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import Literal, NamedTuple

from sqlalchemy import bindparam, delete, insert, select, update

from pivot_tutor.course.gradebook import Student, addresses
from pivot_tutor.store.courses import student_of
from pivot_tutor.store.database import Database, now
from pivot_tutor.store.tables import courses, mail, students

State = Literal["waiting", "sending", "sent", "failed"]
_ABANDONED = 30 * 60_000  # milliseconds after which whoever was sending is taken to have died


class Delivery(NamedTuple):
    address: str
    state: State
    reason: str


class Letter(NamedTuple):
    student: Student
    address: str
    course: str  # its title


class Outbox:
    def __init__(self, database: Database) -> None:
        self._database = database

    def add(self, recipients: Mapping[str, str]) -> None:
        """Addresses by student. Each has at most one letter waiting."""
        if not recipients:
            return
        rows = [{"student_id": key, "address": address} for key, address in recipients.items()]
        with self._database.writing() as connection:
            connection.execute(delete(mail).where(mail.c.student_id.in_(recipients)))
            connection.execute(insert(mail).values(state="waiting", since=now(), reason=""), rows)

    def owners_of(self, address: str) -> dict[str, str]:
        """The students of any course who get their mail at an address, with that address as it is listed."""
        query = select(students, courses.c.mail_domain).join(courses)
        query = query.where(students.c.preview_for.is_(None), ~students.c.is_dropped)
        query = query.where(students.c.person.icontains(address.rpartition("@")[0], autoescape=True))
        by_course = defaultdict(list)
        listed: dict[str, str] = {}
        with self._database.reading() as connection:
            for row in connection.execute(query):
                by_course[row.course_id, row.mail_domain].append(student_of(row[:-1]))
        for (_, domain), near in by_course.items():
            listed |= addresses(near, domain)
        return {key: own for key, own in listed.items() if own.casefold() == address.casefold()}

    def deliveries(self, course: str) -> dict[str, Delivery]:
        query = select(mail.c.student_id, mail.c.address, mail.c.state, mail.c.reason).join(students)
        with self._database.reading() as connection:
            return {key: Delivery(*rest) for key, *rest in connection.execute(query.filter_by(course_id=course))}

    def take(self, most: int) -> list[Letter]:
        """Some letters, which no other process will then take."""
        is_due = (mail.c.state == "waiting") | ((mail.c.state == "sending") & (mail.c.since < now() - _ABANDONED))
        query = select(students, mail.c.address, courses.c.title).select_from(mail.join(students).join(courses))
        with self._database.reading() as connection:
            if connection.execute(select(mail.c.state).where(is_due).limit(1)).first() is None:
                return []
        with self._database.writing() as connection:
            rows = connection.execute(query.where(is_due).order_by(mail.c.since).limit(most)).all()
            taken = update(mail).where(mail.c.student_id.in_([row.id for row in rows]))
            connection.execute(taken, {"state": "sending", "since": now()})
        return [Letter(student_of(row[:-2]), row.address, row.title) for row in rows]

    def settle(self, letters: Sequence[Letter], failures: Sequence[str]) -> None:
        """A failure is its reason, and empty for a letter that was sent."""
        rows = [
            {"key": letter.student.id, "state": "failed" if reason else "sent", "reason": reason}
            for letter, reason in zip(letters, failures, strict=True)
        ]
        with self._database.writing() as connection:
            connection.execute(update(mail).filter_by(student_id=bindparam("key"), state="sending"), rows)
