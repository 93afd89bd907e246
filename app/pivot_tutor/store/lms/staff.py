"""Instructors and assistants who come from an LMS. Their accounts have no password."""

from collections.abc import Sequence
from typing import Any

from sqlalchemy import Connection, Select, delete, insert, select, update

from pivot_tutor.course.lms import LmsRole, Member
from pivot_tutor.store.accounts import Instructor, folded
from pivot_tutor.store.database import Database, new_token, now
from pivot_tutor.store.lms.students import BY_THE_LMS
from pivot_tutor.store.lms.tables import lms_courses, lms_instructors, lms_staff
from pivot_tutor.store.staff import reaches, role_in, set_role
from pivot_tutor.store.tables import instructors, sign_ins, teaching

_WEEK = 7 * 24 * 3600 * 1000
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
        pair = {"course_id": course, "subject": member.subject}
        with self._database.writing() as connection:
            known = connection.execute(select(lms_staff).filter_by(**pair)).first()
            if known:
                connection.execute(update(lms_staff).filter_by(**pair), {"launched_at": now()})
            else:
                connection.execute(insert(lms_staff), pair | {"launched_at": now()})
                connection.execute(update(lms_courses).filter_by(course_id=course), {"sync_at": now()})
            _follow(
                connection, course, instructor, "assistant" if known and known.listed_as == "student" else member.role
            )

    def take_role(self, course: str, issuer: str, subject: str) -> None:
        """A launch says that they are not staff, or no longer."""
        query = _staff_of(course, issuer).where(lms_staff.c.subject == subject)
        with self._database.reading() as connection:
            row = connection.execute(query).first()
            is_owner = row and role_in(connection, course, row.id) == "owner"
        # Moodle lets an instructor view a course as a student, which must not cost them its ownership.
        if row and not is_owner:
            with self._database.writing() as connection:
                _remove(connection, course, row)

    def sync(self, course: str, issuer: str, members: Sequence[Member]) -> set[str]:
        """Staff get the role that the class list now gives them, or none. Returns the subjects who are still staff.

        For a week a launch outweighs a list that has never agreed with it. An administrator is on no list, and
        Moodle lists a non-editing teacher as a student.
        """
        roles, staying = {member.subject: member.role for member in members}, set()
        with self._database.writing() as connection:
            rows = connection.execute(_staff_of(course, issuer)).all()
            # Instructors first, since one may have to take over as the owner.
            for row in sorted(rows, key=lambda row: roles.get(row.subject) != "instructor"):
                role, is_recent = roles.get(row.subject), now() - row.launched_at < _WEEK
                if row.subject not in roles and row.listed_as is None and is_recent:
                    staying.add(row.subject)
                elif role in ("instructor", "assistant") or (role and row.listed_as in (None, role) and is_recent):
                    staying.add(row.subject)
                    own = update(lms_staff).filter_by(course_id=course, subject=row.subject)
                    connection.execute(own, {"listed_as": role})
                    _follow(
                        connection, course, Instructor(row.id, row.name), "assistant" if role == "student" else role
                    )
                else:
                    _remove(connection, course, row)
        return staying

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


def _staff_of(course: str, issuer: str) -> Select[*tuple[Any, ...]]:
    query = _ACCOUNTS.add_columns(lms_staff.c.launched_at, lms_staff.c.listed_as)
    query = query.join(lms_staff, lms_staff.c.subject == _OWN.subject)
    return query.where(lms_staff.c.course_id == course, _OWN.issuer == issuer)


def _remove(connection: Connection, course: str, row: Any) -> None:
    """The row stays, for a last owner who cannot go yet, and for a non-editing teacher who comes back."""
    lapsed = {"launched_at": 0, "listed_as": "student" if row.listed_as == "student" else None}
    connection.execute(update(lms_staff).filter_by(course_id=course, subject=row.subject), lapsed)
    _follow(connection, course, Instructor(row.id, row.name), None)


def _follow(connection: Connection, course: str, instructor: Instructor, given: LmsRole | None) -> None:
    """An LMS has no owners. Ours stays while they are its instructor, or until another instructor can take over."""
    role = None if given == "student" else given
    if role_in(connection, course, instructor.id) == "owner":
        owners = connection.execute(select(teaching).filter_by(course_id=course, role="owner")).all()
        if role == "instructor" or (len(owners) == 1 and not _hand_over(connection, course)):
            return
    set_role(connection, course, instructor, role, BY_THE_LMS)


def _hand_over(connection: Connection, course: str) -> bool:
    query = _ACCOUNTS.join(lms_staff, lms_staff.c.subject == _OWN.subject).join(
        teaching, teaching.c.instructor_id == instructors.c.id
    )
    query = query.where(lms_staff.c.course_id == course, lms_staff.c.listed_as == "instructor")
    heir = connection.execute(query.where(teaching.c.course_id == course, teaching.c.role == "instructor")).first()
    if heir:
        set_role(connection, course, Instructor(heir.id, heir.name), "owner", BY_THE_LMS)
    return heir is not None
