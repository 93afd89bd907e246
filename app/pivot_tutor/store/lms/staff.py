"""Instructors and assistants who come from an LMS. Their accounts have no password."""

from collections.abc import Sequence

from sqlalchemy import Connection, delete, insert, select, update

from pivot_tutor.course.lms import Member
from pivot_tutor.store.accounts import Instructor, folded
from pivot_tutor.store.database import Database, new_token
from pivot_tutor.store.lms.students import BY_THE_LMS
from pivot_tutor.store.lms.tables import lms_instructors
from pivot_tutor.store.staff import Role, reaches, role_in, set_role
from pivot_tutor.store.tables import instructors, sign_ins, teaching

_OWN = lms_instructors.c
_ACCOUNTS = select(instructors.c.id, instructors.c.name, _OWN.subject).join(lms_instructors)


class LmsStaff:
    def __init__(self, database: Database) -> None:
        self._database = database

    def account(self, issuer: str, member: Member) -> Instructor:
        """Their own, even if another has the same name."""
        with self._database.writing() as connection:
            if row := connection.execute(
                _ACCOUNTS.where(_OWN.issuer == issuer, _OWN.subject == member.subject)
            ).first():
                return Instructor(row.id, row.name)
            name = member.person.name[:100] or f"Instructor {member.subject[:8]}"
            # No name that can be typed leads to it.
            values = {"name": name, "folded_name": f"{folded(name)[:500]}\n{new_token()}", "password_hash": ""}
            connection.execute(insert(instructors).values(can_create_courses=False, **values))
            key = connection.execute(select(instructors.c.id).filter_by(folded_name=values["folded_name"])).scalar_one()
            identity = {"issuer": issuer, "subject": member.subject, "instructor_id": key}
            connection.execute(insert(lms_instructors), identity)
        return Instructor(key, name)

    def has_password(self, instructor: Instructor) -> bool:
        with self._database.reading() as connection:
            return bool(connection.scalar(select(instructors.c.password_hash).filter_by(id=instructor.id)))

    def give_role(self, course: str, instructor: Instructor, member: Member) -> None:
        with self._database.writing() as connection:
            _follow(connection, course, instructor, member)

    def sync(self, course: str, issuer: str, members: Sequence[Member]) -> None:
        """Staff who came from the LMS get the role that it now gives them, or none."""
        listed = {member.subject: member for member in members}
        query = _ACCOUNTS.where(_OWN.issuer == issuer).join(teaching, teaching.c.instructor_id == instructors.c.id)
        with self._database.writing() as connection:
            found: dict[Instructor, Member | None] = {}
            for key, name, subject in connection.execute(query.where(teaching.c.course_id == course)).all():
                found[Instructor(key, name)] = listed.get(subject) or found.get(Instructor(key, name))
            for instructor, member in found.items():
                _follow(connection, course, instructor, member)

    def join_accounts(self, launched: Instructor, own: Instructor) -> None:
        """From now on their launches sign them in to the account whose password they have given."""
        with self._database.writing() as connection:
            held = connection.execute(
                select(teaching.c.course_id, teaching.c.role).filter_by(instructor_id=launched.id)
            )
            for course, role in held.all():
                if not reaches(role_in(connection, course, own.id), role):
                    set_role(connection, course, own, role, own.name)
            connection.execute(update(lms_instructors).filter_by(instructor_id=launched.id), {"instructor_id": own.id})
            for table in (teaching, sign_ins):
                connection.execute(delete(table).filter_by(instructor_id=launched.id))


def _follow(connection: Connection, course: str, instructor: Instructor, member: Member | None) -> None:
    """An LMS has no owners. One who is its instructor stays our owner, and so does a course's last."""
    role: Role | None = member.role if member and member.role != "student" else None
    if role_in(connection, course, instructor.id) == "owner":
        owners = connection.execute(select(teaching).filter_by(course_id=course, role="owner")).all()
        if role == "instructor" or len(owners) == 1:
            return
    set_role(connection, course, instructor, role, BY_THE_LMS)
