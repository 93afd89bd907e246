"""Which of our courses each course of an LMS is."""

from typing import Any, NamedTuple

from sqlalchemy import ColumnElement, delete, insert, select, update

from pivot_tutor.course.lms import Platform
from pivot_tutor.maths.errors import InputError
from pivot_tutor.store.accounts import Instructor, allow_courses
from pivot_tutor.store.changes import Change, log_changes
from pivot_tutor.store.courses import Course, add_course
from pivot_tutor.store.database import Database, now
from pivot_tutor.store.lms.marks import mark_scores
from pivot_tutor.store.lms.tables import lms_courses, lms_platforms, lms_students
from pivot_tutor.store.tables import assignments, courses, students

_MINUTE = 60_000
_DAY = 24 * 60 * _MINUTE
_IN_USE = 30 * _DAY  # after its last launch, for which a course's class list is synced daily


class Context(NamedTuple):
    """A course as a launch tells of it. Its id is its own only within the deployment."""

    platform: Platform
    deployment: str
    id: str
    title: str
    members_url: str
    line_items_url: str


class LmsCourse(NamedTuple):
    course: str
    context: Context
    launched_at: int
    synced_at: int | None
    sync_failure: str


def _lms_course(row: Any) -> LmsCourse:
    platform = Platform.model_validate_json(row.registration)
    context = Context(platform, row.deployment, row.context, row.title, row.members_url, row.line_items_url)
    return LmsCourse(row.course_id, context, row.launched_at, row.synced_at, row.sync_failure)


def _key(context: Context) -> dict[str, str]:
    return {"platform_id": context.platform.id, "deployment": context.deployment, "context": context.id}


def _launched(context: Context) -> dict[str, Any]:
    addresses = {"members_url": context.members_url, "line_items_url": context.line_items_url}
    return {"title": context.title, **addresses, "launched_at": now(), "sync_at": now()}


class LmsCourses:
    def __init__(self, database: Database) -> None:
        self._database = database

    def get(self, course: str) -> LmsCourse | None:
        return next(iter(self._find(lms_courses.c.course_id == course, lms_platforms.c.is_allowed)), None)

    def at(self, platform: str, deployment: str, context: str) -> LmsCourse | None:
        own = lms_courses.c
        found = self._find(
            lms_platforms.c.is_allowed,
            own.platform_id == platform,
            own.deployment == deployment,
            own.context == context,
        )
        return next(iter(found), None)

    def with_ids(self, issuer: str, ids: list[str]) -> list[LmsCourse]:
        """In any deployment, in the order of the ids."""
        found = [each for each in self._find(lms_courses.c.context.in_(ids)) if each.context.platform.issuer == issuer]
        return sorted(found, key=lambda each: ids.index(each.context.id))

    def installed_before(self, known: LmsCourse) -> list[str]:
        """Our other courses that may be this same one of the LMS, from before the tool was installed again."""
        made = select(courses.c.created_at).filter_by(id=known.course).correlate(None).scalar_subquery()
        is_earlier = lms_courses.c.course_id.in_(select(courses.c.id).where(courses.c.created_at < made))
        twins = self._find(lms_courses.c.context == known.context.id, is_earlier)
        return [each.course for each in twins if each.context.platform.issuer == known.context.platform.issuer]

    def _find(self, *conditions: ColumnElement[bool]) -> list[LmsCourse]:
        query = select(lms_courses, lms_platforms.c.registration).join(lms_platforms).where(*conditions)
        with self._database.reading() as connection:
            return [_lms_course(row) for row in connection.execute(query)]

    def set_up(self, context: Context, owner: Instructor, time_zone: str) -> None:
        with self._database.writing() as connection:
            if connection.execute(select(lms_courses).filter_by(**_key(context))).first():
                return  # another launch was first
            course = add_course(connection, owner.id, context.title, time_zone)
            allow_courses(connection, owner.id)
            told = _launched(context)
            connection.execute(insert(lms_courses), {"course_id": course.id, **_key(context), **told})

    def note_launch(self, known: LmsCourse, context: Context, is_staff: bool) -> None:
        """The class list is synced when staff come, or anyone after a pause. Most launches write nothing here."""
        told = context._replace(
            members_url=context.members_url or known.context.members_url,
            line_items_url=context.line_items_url or known.context.line_items_url,
        )
        if told == known.context and now() - known.launched_at < (10 * _MINUTE if is_staff else _DAY):
            return
        with self._database.writing() as connection:
            connection.execute(update(lms_courses).filter_by(course_id=known.course), _launched(told))

    def sync_soon(self, course: str, minutes: int) -> None:
        soon = now() + minutes * _MINUTE
        is_later = lms_courses.c.sync_at.is_(None) | (lms_courses.c.sync_at > soon)
        with self._database.writing() as connection:
            connection.execute(update(lms_courses).filter_by(course_id=course).where(is_later), {"sync_at": soon})

    def take_one_to_sync(self) -> LmsCourse | None:
        """If its taker dies, it is due again in an hour."""
        due = (
            select(lms_courses.c.course_id)
            .join(lms_platforms)
            .where(lms_courses.c.sync_at <= now(), lms_platforms.c.is_allowed)
        )
        with self._database.reading() as connection:
            if connection.scalar(due.limit(1)) is None:
                return None
        with self._database.writing() as connection:
            key = connection.scalar(due.order_by(lms_courses.c.sync_at).limit(1))
            connection.execute(update(lms_courses).filter_by(course_id=key), {"sync_at": now() + 60 * _MINUTE})
        return self.get(key) if key else None

    def note_sync(self, synced: LmsCourse, failure: str) -> None:
        again = now() + (60 * _MINUTE if failure else _DAY)
        row = {"sync_failure": failure, "sync_at": again if again < synced.launched_at + _IN_USE else None}
        with self._database.writing() as connection:
            own = update(lms_courses).filter_by(course_id=synced.course)
            connection.execute(own, row if failure else row | {"synced_at": now()})

    def can_move(self, known: LmsCourse, target: Course) -> bool:
        """To a course outside any LMS, or to this very course as an earlier installation had it. Never another term."""
        return self.get(target.id) is None or target.id in self.installed_before(known)

    def move(self, known: LmsCourse, target: Course, by: str) -> None:
        """The course that it leaves is deleted if it holds nothing but what the LMS gave it."""
        context, left, is_same = known.context, known.course, target.id in self.installed_before(known)
        with self._database.writing() as connection:
            if not connection.execute(delete(lms_courses).filter_by(course_id=left)).rowcount:
                raise InputError("This course is no longer inside the LMS. Reload the page.")
            theirs = lms_students.c.issuer != context.platform.issuer
            connection.execute(delete(lms_students).filter_by(course_id=target.id).where(theirs))
            told = _launched(context)
            if is_same:  # it keeps its columns, and the scores that wait for them
                connection.execute(update(lms_courses).filter_by(course_id=target.id), _key(context) | told)
            else:
                connection.execute(delete(lms_courses).filter_by(course_id=target.id))
                connection.execute(insert(lms_courses), {"course_id": target.id, **_key(context), **told})
            mark_scores(connection, target.id)
            log_changes(connection, target.id, by, [Change(f"Linked to “{context.title}” in the LMS.")])
            added = select(students.c.id).where(students.c.id.not_in(select(lms_students.c.student_id)))
            held = (query.filter_by(course_id=left) for query in (select(assignments.c.id), added))
            if not any(connection.execute(query.limit(1)).first() for query in held):
                connection.execute(delete(courses).filter_by(id=left))
