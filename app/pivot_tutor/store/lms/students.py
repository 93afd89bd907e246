"""The students whom an LMS knows. Only its issuer and subject say who is who, never a name or an address."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from sqlalchemy import Connection, insert, select, update

from pivot_tutor.course.gradebook import Student
from pivot_tutor.course.lms import Member
from pivot_tutor.course.person import Person
from pivot_tutor.store.courses import add_students, enrolled, new_student, student_of
from pivot_tutor.store.database import Database, now
from pivot_tutor.store.lms.marks import add_missing_scores, mark_scores
from pivot_tutor.store.lms.tables import lms_students
from pivot_tutor.store.rosters import update_students
from pivot_tutor.store.tables import students

BY_THE_LMS = "The LMS"


class Identity(NamedTuple):
    issuer: str
    subject: str


class Synced(NamedTuple):
    added: int
    dropped: int


class LmsStudents:
    def __init__(self, database: Database) -> None:
        self._database = database

    def enrol(self, course: str, issuer: str, member: Member) -> Student:
        with self._database.writing() as connection:
            known = _known(connection, course, issuer, member.subject)
            (student,) = _listed(connection, course, issuer, [member], known)
        return student

    def sync(self, course: str, issuer: str, members: Sequence[Member], asked_at: int) -> Synced:
        """Whoever is not among them is marked as dropped, unless they have come since the list was asked for."""
        listed = {member.subject: member for member in members if member.role == "student"}
        with self._database.writing() as connection:
            known = _known(connection, course, issuer)
            _listed(connection, course, issuer, list(listed.values()), known)
            gone = [
                _student(row)
                for subject, row in known.items()
                if subject not in listed and row.is_listed and row.seen_at <= asked_at
            ]
            for student in gone:
                connection.execute(update(lms_students).filter_by(student_id=student.id), {"is_listed": False})
            update_students(connection, course, BY_THE_LMS, [(each, each._replace(is_dropped=True)) for each in gone])
        return Synced(len(listed.keys() - known.keys()), len(gone))

    def identities(self, course: str, student: str | None = None) -> dict[str, Identity]:
        own = lms_students.c
        query = select(own.student_id, own.issuer, own.subject).filter_by(course_id=course)
        query = query.filter_by(student_id=student) if student else query
        with self._database.reading() as connection:
            return {key: Identity(*identity) for key, *identity in connection.execute(query)}

    def inside_and_outside(self, course: str) -> tuple[list[Student], list[Student]]:
        """The course's students whom the LMS knows, and the others."""
        known = self.identities(course)
        with self._database.reading() as connection:
            everyone = enrolled(connection, course)
        return [s for s in everyone if s.id in known], [s for s in everyone if s.id not in known]


def _known(connection: Connection, course: str, issuer: str, subject: str | None = None) -> dict[str, Any]:
    own = lms_students.c
    query = select(own.subject, own.person.label("told"), own.is_listed, own.seen_at, students)
    query = query.join_from(lms_students, students).where(own.course_id == course, own.issuer == issuer)
    query = query.where(own.subject == subject) if subject else query
    return {row.subject: row for row in connection.execute(query)}


def _student(row: Any) -> Student:
    return student_of(row[4:])


def _listed(
    connection: Connection, course: str, issuer: str, members: Sequence[Member], known: dict[str, Any]
) -> list[Student]:
    """Their records, once these are as the LMS has them."""
    found, new, rows, changed = [], [], [], []
    for subject, person, _ in members:
        row = known.get(subject)
        before = Person.model_validate_json(row.told) if row else Person()
        # A launch and the class list may each leave out what the other has.
        told = _updated(before, before, person).model_dump_json(exclude_defaults=True)
        seen = {"person": told, "is_listed": True, "seen_at": now()}
        if row:
            old = _student(row)
            student = old._replace(person=_updated(old.person, before, person))
            if not row.is_listed:
                student = student._replace(is_dropped=False)
                mark_scores(connection, course, student=student.id)
            if student != old:
                changed.append((old, student))
            connection.execute(update(lms_students).filter_by(student_id=student.id), seen)
        else:
            named = person if person.name else person.model_copy(update={"name": f"Student {subject[:8]}"})
            new.append(student := new_student(course, named))
            rows.append(seen | {"student_id": student.id, "course_id": course, "issuer": issuer, "subject": subject})
        found.append(student)
    update_students(connection, course, BY_THE_LMS, changed)
    if new:
        add_students(connection, new)
        connection.execute(insert(lms_students), rows)
        add_missing_scores(connection, course)
    return found


def _updated(ours: Person, before: Person, after: Person) -> Person:
    """Only what has changed in the LMS is taken over, so that an instructor's correction lasts."""
    return ours.model_copy(update={field: value for field, value in after if value and value != getattr(before, field)})
