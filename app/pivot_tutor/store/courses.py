"""Courses and their students."""

import secrets
from collections.abc import Sequence
from typing import Any, Literal, NamedTuple

from sqlalchemy import ColumnElement, Connection, bindparam, delete, func, insert, select, update

from pivot_tutor.course.gradebook import Student
from pivot_tutor.course.matching import match, merged
from pivot_tutor.course.roster import MOST_STUDENTS, Person
from pivot_tutor.maths.errors import InputError
from pivot_tutor.store.database import Database, new_id, now
from pivot_tutor.store.tables import attempts, courses, sessions, sign_ins, students, teaching

_CODE_LETTERS = "ABCDEFGHJKMNPQRSTUVWXYZ23456789"  # none that is read as another


class Course(NamedTuple):
    id: str
    title: str
    time_zone: str
    join_code: str | None


class Change(NamedTuple):
    """What importing a roster does to one student."""

    kind: Literal["new", "updated", "unchanged", "absent"]
    student: Student


def new_code(length: int) -> str:
    return "".join(secrets.choice(_CODE_LETTERS) for _ in range(length))


def typed_code(text: str) -> str:
    return "".join(filter(str.isalnum, text.upper()))


def student_of(row: Sequence[Any]) -> Student:
    key, course, _, person, link, preview_for, is_dropped, is_self_enrolled = row
    return Student(
        key, course, Person.model_validate_json(person), link, preview_for, bool(is_dropped), bool(is_self_enrolled)
    )


def delete_attempts(connection: Connection, condition: ColumnElement[bool]) -> None:
    """Their sessions and moves go with them."""
    connection.execute(delete(sessions).where(sessions.c.id.in_(select(attempts.c.session_id).where(condition))))


class Courses:
    def __init__(self, database: Database) -> None:
        self._database = database

    def create(self, instructor: int, title: str, time_zone: str) -> Course:
        course = Course(new_id(), title, time_zone, None)
        with self._database.writing() as connection:
            connection.execute(insert(courses), course._asdict() | {"created_at": now()})
            connection.execute(insert(teaching), {"instructor_id": instructor, "course_id": course.id})
        return course

    def taught_by(self, instructor: int) -> list[Course]:
        return self._courses(courses.c.id.in_(select(teaching.c.course_id).filter_by(instructor_id=instructor)))

    def get(self, key: str) -> Course | None:
        return next(iter(self._courses(courses.c.id == key)), None)

    def with_code(self, code: str) -> Course | None:
        return next(iter(self._courses(courses.c.join_code == typed_code(code))), None)

    def _courses(self, condition: ColumnElement[bool]) -> list[Course]:
        query = select(*(courses.c[name] for name in Course._fields)).where(condition)
        with self._database.reading() as connection:
            return [Course(*row) for row in connection.execute(query.order_by(courses.c.created_at.desc()))]

    def change(self, course: Course, title: str, time_zone: str, is_joinable: bool) -> Course:
        code = (course.join_code or new_code(8)) if is_joinable else None
        changed = Course(course.id, title, time_zone, code)
        with self._database.writing() as connection:
            connection.execute(update(courses).filter_by(id=course.id), changed._asdict())
        return changed

    def delete(self, course: Course) -> None:
        with self._database.writing() as connection:
            delete_attempts(connection, attempts.c.student_id.in_(select(students.c.id).filter_by(course_id=course.id)))
            connection.execute(delete(courses).filter_by(id=course.id))

    def students(self, course: Course) -> list[Student]:
        with self._database.reading() as connection:
            return _enrolled(connection, course)

    def student(self, **match: str | int) -> Student | None:
        """The student with this id, this link, or this course_id and preview_for."""
        with self._database.reading() as connection:
            row = connection.execute(select(students).filter_by(**match)).first()
        return student_of(row) if row else None

    def import_roster(self, course: Course, people: Sequence[Person], is_preview: bool = False) -> list[Change]:
        """Nobody is ever removed: students whom the list leaves out come last, as absent."""
        with self._database.reading() if is_preview else self._database.writing() as connection:
            known, changes = _enrolled(connection, course), []
            places = match([student.person for student in known], people)
            for person, place in zip(people, places, strict=True):
                if place is None:
                    changes.append(Change("new", _new_student(course, person)))
                else:
                    student = known[place]._replace(person=merged(known[place].person, person))
                    changes.append(Change("unchanged" if student == known[place] else "updated", student))
            if not is_preview:
                _add(connection, [student for kind, student in changes if kind == "new"])
                if updates := [{"key": s.id, "person": _dumped(s.person)} for kind, s in changes if kind == "updated"]:
                    connection.execute(update(students).where(students.c.id == bindparam("key")), updates)
        return changes + [Change("absent", known[place]) for place in sorted(set(range(len(known))) - set(places))]

    def enrol(self, course: Course, person: Person) -> Student | None:
        """None if they are on the roster already: a join code never opens someone else's work."""
        with self._database.writing() as connection:
            if match([student.person for student in _enrolled(connection, course)], [person]) != [None]:
                return None
            _add(connection, [student := _new_student(course, person)])
        return student

    def fresh_preview(self, course: Course, instructor: int) -> Student:
        student = _new_student(course, Person(name="Preview student"))._replace(preview_for=instructor)
        old = select(students.c.id).filter_by(course_id=course.id, preview_for=instructor)
        with self._database.writing() as connection:
            delete_attempts(connection, attempts.c.student_id.in_(old))
            connection.execute(delete(students).where(students.c.id.in_(old)))
            _add(connection, [student])
        return student

    def replace_link(self, student: Student) -> Student:
        """The old link stops working, and whoever came in by it is signed out."""
        student = student._replace(link=secrets.token_urlsafe(18))
        with self._database.writing() as connection:
            connection.execute(update(students).filter_by(id=student.id), {"link": student.link})
            connection.execute(delete(sign_ins).filter_by(student_id=student.id))
        return student

    def delete_student(self, student: Student) -> None:
        with self._database.writing() as connection:
            delete_attempts(connection, attempts.c.student_id == student.id)
            connection.execute(delete(students).filter_by(id=student.id))


def _enrolled(connection: Connection, course: Course) -> list[Student]:
    query = select(students).filter_by(course_id=course.id, preview_for=None).order_by(students.c.place)
    return [student_of(row) for row in connection.execute(query)]


def _new_student(course: Course, person: Person) -> Student:
    return Student(new_id(), course.id, person, secrets.token_urlsafe(18))


def _dumped(person: Person) -> str:
    return person.model_dump_json(exclude_defaults=True)


def _add(connection: Connection, new: Sequence[Student]) -> None:
    if not new:
        return
    query = select(func.count(), func.max(students.c.place)).filter_by(course_id=new[0].course)
    count, last = connection.execute(query).one()
    if count + len(new) > MOST_STUDENTS:
        raise InputError(f"A course may have at most {MOST_STUDENTS:,} students.", "limit")
    rows = [
        {"id": s.id, "course_id": s.course, "place": place, "person": _dumped(s.person), "link": s.link,
         "preview_for": s.preview_for}
        for place, s in enumerate(new, (last or 0) + 1)
    ]  # fmt: skip
    connection.execute(insert(students), rows)
