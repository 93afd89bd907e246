"""Instructors, sign-ins, and limits on guessing."""

import secrets
import unicodedata
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import cache
from hashlib import sha256
from threading import BoundedSemaphore
from typing import NamedTuple

from argon2 import PasswordHasher
from argon2.exceptions import VerificationError
from sqlalchemy import Connection, bindparam, delete, func, insert, select, update

from pivot_tutor.course.gradebook import Student
from pivot_tutor.maths.errors import InputError
from pivot_tutor.store.courses import student_of
from pivot_tutor.store.database import Database, now
from pivot_tutor.store.tables import courses, guesses, instructors, sign_ins, students

SHORTEST_PASSWORD = 10
_DAY = 24 * 3600 * 1000
_HASHER = PasswordHasher()
_HASHING = BoundedSemaphore(2)  # each hash takes 64 MB
_WHO = (
    select(sign_ins.c.instructor_id, instructors.c.name, courses.c.book, students)
    .select_from(sign_ins.outerjoin(instructors).outerjoin(students, students.c.id == sign_ins.c.student_id))
    .outerjoin(courses, courses.c.id == students.c.course_id)
    .where(sign_ins.c.token_hash == bindparam("hash"), sign_ins.c.expires_at > bindparam("now"))
)


class Instructor(NamedTuple):
    id: int
    name: str


class Limit(NamedTuple):
    """At most `most` wrong guesses under one `counter` in this many seconds."""

    counter: str
    most: int
    seconds: int


class TooManyGuesses(Exception):
    def __init__(self, seconds: int) -> None:
        self.seconds = seconds


def folded(name: str) -> str:
    return unicodedata.normalize("NFKC", name).strip().casefold()


class Accounts:
    def __init__(self, database: Database) -> None:
        self._database = database

    def set_password(self, name: str, password: str) -> bool:
        """Add an instructor, or reset a password and sign its owner out everywhere. True if one was added."""
        values = instructor_row(name, password)
        with self._database.writing() as connection:
            key = connection.scalar(select(instructors.c.id).filter_by(folded_name=folded(name)))
            if key is None:
                add_instructor(connection, values)
            else:
                connection.execute(update(instructors).filter_by(id=key), {"password_hash": values["password_hash"]})
                connection.execute(delete(sign_ins).filter_by(instructor_id=key))
        return key is None

    def setup_token(self) -> str | None:
        """A one-time token for making the first instructor, if there is none."""
        with self._database.writing() as connection:
            with_password = select(instructors.c.id).where(instructors.c.password_hash != "").limit(1)
            return None if connection.scalar(with_password) else _new_sign_in(connection, 7)

    def set_up(self, token: str, name: str, password: str) -> Instructor | None:
        unused = select(sign_ins).filter_by(token_hash=hashed(token), instructor_id=None, student_id=None)
        unused = unused.where(sign_ins.c.expires_at > now())
        with self._database.writing() as connection:
            if connection.execute(unused).first() is None:
                return None
            return add_instructor(connection, instructor_row(name, password))

    def named(self, name: str) -> Instructor | None:
        with self._database.reading() as connection:
            row = connection.execute(select(instructors).filter_by(folded_name=folded(name))).first()
        return Instructor(row.id, row.name) if row else None

    def can_create_courses(self, instructor: Instructor) -> bool:
        with self._database.reading() as connection:
            return bool(connection.scalar(select(instructors.c.can_create_courses).filter_by(id=instructor.id)))

    def verify(self, name: str, password: str) -> Instructor | None:
        with self._database.reading() as connection:
            row = connection.execute(select(instructors).filter_by(folded_name=folded(name))).first()
        try:
            with _HASHING:
                # An unknown name takes as long as a wrong password.
                _HASHER.verify((row and row.password_hash) or _decoy(), unicodedata.normalize("NFKC", password))
        except VerificationError:
            return None
        return Instructor(row.id, row.name) if row else None

    def sign_in(self, who: Instructor | Student) -> str:
        with self._database.writing() as connection:
            connection.execute(delete(sign_ins).where(sign_ins.c.expires_at < now()))
            return _new_sign_in(
                connection, 14, **{"student_id" if isinstance(who, Student) else "instructor_id": who.id}
            )

    def sign_out(self, token: str) -> None:
        with self._database.writing() as connection:
            connection.execute(delete(sign_ins).filter_by(token_hash=hashed(token)))

    def signed_in(self, token: str) -> Instructor | Student | None:
        for instructor, name, book, *student in self._database.rows(_WHO, hash=hashed(token), now=now()):
            if instructor:
                return Instructor(instructor, name)
            if student[0]:
                return student_of(student)._replace(book=book)
        return None

    @contextmanager
    def guessing(self, limits: Sequence[Limit]) -> Iterator[None]:
        """A guess is counted before it is tried, so parallel ones cannot slip through, and forgiven if it is right."""
        keys = self.count(limits)
        yield
        with self._database.writing() as connection:
            connection.execute(delete(guesses).where(guesses.c.id.in_(keys)))

    def count(self, limits: Sequence[Limit]) -> Sequence[int]:
        """One more try under each of these limits, unless one has been reached."""
        with self._database.writing() as connection:
            connection.execute(delete(guesses).where(guesses.c.expires_at < now()))
            rows = []
            for counter, most, seconds in limits:
                query = select(func.count(), func.min(guesses.c.expires_at)).filter_by(counter=hashed(counter))
                count, first = connection.execute(query).one()
                if count >= most:
                    raise TooManyGuesses((first - now()) // 1000 + 1)
                rows.append({"counter": hashed(counter), "expires_at": now() + seconds * 1000})
            return connection.scalars(insert(guesses).returning(guesses.c.id), rows).all()


def hashed(token: str) -> str:
    return sha256(token.encode()).hexdigest()


@cache
def _decoy() -> str:
    return _HASHER.hash(secrets.token_hex())


def _new_sign_in(connection: Connection, days: int, **owner: object) -> str:
    token = secrets.token_urlsafe(24)
    connection.execute(insert(sign_ins), {"token_hash": hashed(token), "expires_at": now() + days * _DAY, **owner})
    return token


def instructor_row(name: str, password: str) -> dict[str, str]:
    if not (0 < len(name.strip()) <= 100 and name.isprintable()):
        raise InputError("A name needs from 1 to 100 characters.", field="name")
    if len(password) < SHORTEST_PASSWORD:
        raise InputError(f"A password needs at least {SHORTEST_PASSWORD} characters.", field="password")
    with _HASHING:
        password_hash = _HASHER.hash(unicodedata.normalize("NFKC", password))
    return {"name": name.strip(), "folded_name": folded(name), "password_hash": password_hash}


def add_instructor(connection: Connection, row: dict[str, str], can_create_courses: bool = True) -> Instructor:
    if connection.execute(select(instructors.c.id).filter_by(folded_name=row["folded_name"])).first():
        raise InputError("That name is taken. Choose another, or sign in if it is yours.", field="name")
    connection.execute(delete(sign_ins).filter_by(instructor_id=None, student_id=None))
    adding = insert(instructors).returning(instructors.c.id)
    key = connection.execute(adding, {**row, "can_create_courses": can_create_courses}).scalar_one()
    return Instructor(key, row["name"])


def allow_courses(connection: Connection, instructor: int) -> None:
    connection.execute(update(instructors).filter_by(id=instructor), {"can_create_courses": True})
