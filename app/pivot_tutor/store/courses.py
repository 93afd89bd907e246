"""Courses and their students."""

import secrets
from collections.abc import Sequence
from itertools import product
from typing import Any, NamedTuple

from sqlalchemy import ColumnElement, Connection, delete, func, insert, select, update

from pivot_tutor.course.gradebook import Student
from pivot_tutor.course.person import Person
from pivot_tutor.course.roster import MOST_STUDENTS
from pivot_tutor.maths.errors import InputError
from pivot_tutor.store.changes import Change, log_changes
from pivot_tutor.store.database import Database, new_id, new_token, now
from pivot_tutor.store.tables import attempts, courses, mail, sessions, sign_ins, students, teaching
from pivot_tutor.write.books import BookName

_CODE_LETTERS = "ABCDEFGHJKMNPQRSTUVWXYZ23456789"  # none that is read as another


class Course(NamedTuple):
    id: str
    title: str
    time_zone: str
    join_code: str | None
    mail_domain: str = ""
    drop_lowest: int = 0
    lms_columns: str = ""
    has_class_list: bool = False
    book: BookName | None = None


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
        with self._database.writing() as connection:
            return add_course(connection, instructor, title, time_zone)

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

    def change(self, course: Course, title: str, time_zone: str, is_joinable: bool, book: BookName | None) -> Course:
        code = (course.join_code or new_code(8)) if is_joinable else None
        changed = {"title": title, "time_zone": time_zone, "join_code": code, "book": book}
        with self._database.writing() as connection:
            connection.execute(update(courses).filter_by(id=course.id), changed)
        return course._replace(title=title, time_zone=time_zone, join_code=code, book=book)

    def set_mail_domain(self, course: Course, domain: str) -> None:
        with self._database.writing() as connection:
            connection.execute(update(courses).filter_by(id=course.id), {"mail_domain": domain})

    def delete(self, course: Course) -> None:
        with self._database.writing() as connection:
            delete_attempts(connection, attempts.c.student_id.in_(select(students.c.id).filter_by(course_id=course.id)))
            connection.execute(delete(courses).filter_by(id=course.id))

    def students(self, course: Course) -> list[Student]:
        with self._database.reading() as connection:
            return enrolled(connection, course.id)

    def student(self, **match: str | int) -> Student | None:
        """The student with this id, or this course_id and preview_for."""
        with self._database.reading() as connection:
            row = connection.execute(select(students).filter_by(**match)).first()
        return student_of(row) if row else None

    def with_link(self, link: str) -> Student | None:
        """Older links can end in "-" or "_", which mail programs drop. They may also take in a full stop."""
        bare = link.rstrip(".,;)>")
        links = [bare, *(bare + "".join(end) for size in (1, 2) for end in product("-_", repeat=size))]
        with self._database.reading() as connection:
            row = connection.execute(
                select(students).filter_by(preview_for=None).where(students.c.link.in_(links))
            ).first()
        return student_of(row) if row else None

    def fresh_preview(self, course: Course, instructor: int) -> Student:
        student = new_student(course.id, Person(name="Preview student"))._replace(preview_for=instructor)
        old = select(students.c.id).filter_by(course_id=course.id, preview_for=instructor)
        with self._database.writing() as connection:
            delete_attempts(connection, attempts.c.student_id.in_(old))
            connection.execute(delete(students).where(students.c.id.in_(old)))
            add_students(connection, [student])
        return student

    def replace_link(self, student: Student) -> Student:
        """The old link stops working, and whoever came in by it is signed out."""
        student = student._replace(link=new_token())
        with self._database.writing() as connection:
            connection.execute(update(students).filter_by(id=student.id), {"link": student.link})
            connection.execute(delete(sign_ins).filter_by(student_id=student.id))
            connection.execute(delete(mail).filter_by(student_id=student.id))
        return student

    def delete_student(self, student: Student, by: str) -> None:
        """The log keeps no name either."""
        with self._database.writing() as connection:
            delete_attempts(connection, attempts.c.student_id == student.id)
            connection.execute(delete(students).filter_by(id=student.id))
            log_changes(connection, student.course, by, [Change("A student was deleted, with all their work.")])


def add_course(connection: Connection, owner: int, title: str, time_zone: str) -> Course:
    course = Course(new_id(), title, time_zone, None)
    connection.execute(insert(courses), course._asdict() | {"created_at": now()})
    connection.execute(insert(teaching), {"instructor_id": owner, "course_id": course.id})
    return course


def enrolled(connection: Connection, course: str) -> list[Student]:
    query = select(students).filter_by(course_id=course, preview_for=None).order_by(students.c.place)
    return [student_of(row) for row in connection.execute(query)]


def new_student(course: str, person: Person) -> Student:
    return Student(new_id(), course, person, new_token())


def student_columns(student: Student) -> dict[str, Any]:
    """Those that can change."""
    person = student.person.model_dump_json(exclude_defaults=True)
    return {"person": person, "is_dropped": student.is_dropped, "is_self_enrolled": student.is_self_enrolled}


def add_students(connection: Connection, new: Sequence[Student]) -> None:
    if not new:
        return
    query = select(func.count(), func.max(students.c.place)).filter_by(course_id=new[0].course)
    count, last = connection.execute(query).one()
    if count + len(new) > MOST_STUDENTS:
        raise InputError(f"A course may have at most {MOST_STUDENTS:,} students.", "limit")
    rows = [
        {"id": s.id, "course_id": s.course, "place": place, "link": s.link, "preview_for": s.preview_for}
        | student_columns(s)
        for place, s in enumerate(new, (last or 0) + 1)
    ]
    connection.execute(insert(students), rows)
