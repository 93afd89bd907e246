"""Who teaches a course, in which role, and who is invited to."""

from typing import Literal, NamedTuple, get_args

from sqlalchemy import Connection, delete, insert, select

from pivot_tutor.maths.errors import InputError
from pivot_tutor.store.accounts import Instructor, add_instructor, allow_courses, hashed
from pivot_tutor.store.changes import Change, log_changes
from pivot_tutor.store.database import Database, new_id, new_token, now
from pivot_tutor.store.tables import courses, instructors, invitations, teaching

Role = Literal["assistant", "instructor", "owner"]  # each can do all that the one before can
_WEEK = 7 * 24 * 3600 * 1000


def reaches(role: Role | None, least: Role) -> bool:
    return role is not None and get_args(Role).index(role) >= get_args(Role).index(least)


class Member(NamedTuple):
    id: int
    name: str
    role: Role


class Invitation(NamedTuple):
    id: str
    course: str
    title: str
    role: Role
    expires_at: int


class Staff:
    def __init__(self, database: Database) -> None:
        self._database = database

    def role(self, course: str, instructor: int) -> Role | None:
        with self._database.reading() as connection:
            return role_in(connection, course, instructor)

    def members(self, course: str) -> list[Member]:
        query = select(instructors.c.id, instructors.c.name, teaching.c.role).join(teaching).filter_by(course_id=course)
        with self._database.reading() as connection:
            return [Member(*row) for row in connection.execute(query.order_by(instructors.c.folded_name))]

    def set_role(self, course: str, member: Instructor | Member, role: Role | None, by: str) -> None:
        """With no role, they are removed."""
        with self._database.writing() as connection:
            set_role(connection, course, member, role, by)

    def invite(self, course: str, role: Role, by: Instructor) -> str:
        """The token works once, for a week."""
        token = new_token()
        row = {"id": new_id(), "token_hash": hashed(token), "course_id": course, "role": role, "invited_by": by.id}
        with self._database.writing() as connection:
            connection.execute(delete(invitations).where(invitations.c.expires_at <= now()))
            connection.execute(insert(invitations), row | {"expires_at": now() + _WEEK})
        return token

    def invitations(self, course: str) -> list[Invitation]:
        with self._database.reading() as connection:
            return _invitations(connection, course_id=course)

    def invitation(self, token: str) -> Invitation | None:
        with self._database.reading() as connection:
            return next(iter(_invitations(connection, token_hash=hashed(token))), None)

    def withdraw(self, course: str, invitation: str) -> None:
        with self._database.writing() as connection:
            connection.execute(delete(invitations).filter_by(id=invitation, course_id=course))

    def accept(self, token: str, account: Instructor | dict[str, str]) -> Instructor | None:
        """As an instructor, or with the row of a new account. None if the invitation is used or has run out."""
        with self._database.writing() as connection:
            invitation = next(iter(_invitations(connection, token_hash=hashed(token))), None)
            if invitation is None:
                return None
            if not isinstance(account, Instructor):
                account = add_instructor(connection, account, can_create_courses=False)
            # An owner who tries their own link loses neither their role nor the link.
            if (role := role_in(connection, invitation.course, account.id)) and reaches(role, invitation.role):
                return account
            connection.execute(delete(invitations).filter_by(id=invitation.id))
            set_role(connection, invitation.course, account, invitation.role, account.name)
        return account


def role_in(connection: Connection, course: str, instructor: int) -> Role | None:
    role: Role | None = connection.scalar(select(teaching.c.role).filter_by(course_id=course, instructor_id=instructor))
    return role


def set_role(connection: Connection, course: str, member: Instructor | Member, role: Role | None, by: str) -> None:
    pair = {"instructor_id": member.id, "course_id": course}
    if role_in(connection, course, member.id) == role:
        return
    connection.execute(delete(teaching).filter_by(**pair))
    if role:
        connection.execute(insert(teaching), pair | {"role": role})
    if connection.execute(select(teaching).filter_by(course_id=course, role="owner")).first() is None:
        raise InputError("A course needs at least one owner.")
    if role != "owner":
        connection.execute(delete(invitations).filter_by(course_id=course, invited_by=member.id))
    if role and reaches(role, "instructor"):
        allow_courses(connection, member.id)
    what = f"{member.name} is now an {role}." if role else f"{member.name} no longer teaches this course."
    log_changes(connection, course, by, [Change(what)])


def _invitations(connection: Connection, **match: str) -> list[Invitation]:
    own = invitations.c
    query = select(own.id, own.course_id, courses.c.title, own.role, own.expires_at).select_from(invitations)
    query = query.filter_by(**match).join(courses).where(own.expires_at > now()).order_by(own.expires_at)
    return [Invitation(*row) for row in connection.execute(query)]
