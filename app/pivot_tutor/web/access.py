"""Who is asking, and what they may see and do. Every route that touches a course or a session asks here."""

from collections.abc import Callable, Sequence
from functools import cached_property
from ipaddress import ip_network
from typing import Annotated, NamedTuple, TypeVar

from anyio import to_thread
from fastapi import Depends, Request

from pivot_tutor.activities.pivoting.moves import LoggedMove, Move
from pivot_tutor.course.gradebook import Student
from pivot_tutor.store.accounts import Accounts, Instructor
from pivot_tutor.store.courses import Course, Courses
from pivot_tutor.store.database import moment, now
from pivot_tutor.store.homework import Attempt, Homework, StoredAssignment
from pivot_tutor.store.lectures import Lecture, Lectures
from pivot_tutor.store.sessions import HOMEWORK, NoSuchSession, Record, Sessions, Slot, judge
from pivot_tutor.tutor.setup import Setup
from pivot_tutor.web.refusal import Refusal

SIGN_IN_COOKIE = "pivot_sign_in"
T = TypeVar("T")


class Opened(NamedTuple):
    """A session that the caller may look at. Homework has an `attempt`."""

    record: Record
    can_move: bool
    attempt: Attempt | None = None

    @property
    def allows_hints(self) -> bool:
        return self.attempt is None or self.attempt.stored.assignment.places[self.attempt.number - 1].part.hints


def _missing(what: str) -> Refusal:
    """What is someone else's looks the same as what does not exist."""
    return Refusal(404, "not_found", f"You have no {what} at this address.")


def _network(address: str) -> str:
    """An IPv6 visitor has a whole /64 to choose addresses from."""
    if ":" not in address or "." in address:
        return address
    try:
        return str(ip_network(f"{address}/64", strict=False))
    except ValueError:
        return address


class Access:
    def __init__(self, request: Request) -> None:
        self._token = request.cookies.get(SIGN_IN_COOKIE)
        self.visitor: str = request.state.visitor
        self._state = state = request.app.state
        self.sessions: Sessions = state.sessions
        self.accounts: Accounts = state.accounts
        self.courses: Courses = state.courses
        self.homework: Homework = state.homework
        self.lectures: Lectures = state.lectures
        self.address = _network(request.client.host if request.client else "")

    @cached_property
    def account(self) -> Instructor | Student | None:
        return self.accounts.signed_in(self._token) if self._token else None

    def instructor(self) -> Instructor:
        if isinstance(self.account, Instructor):
            return self.account
        raise Refusal(403 if self.account else 401, "instructors_only", "Sign in as an instructor to do this.")

    def student(self) -> Student:
        if isinstance(self.account, Student):
            return self.account
        raise Refusal(403 if self.account else 401, "students_only", "Open your private link to get to your homework.")

    def course(self, key: str) -> Course:
        """A course that the caller teaches."""
        course = next((course for course in self.courses.taught_by(self.instructor().id) if course.id == key), None)
        if course is None:
            raise _missing("course")
        return course

    def assignment(self, key: str) -> tuple[Course, StoredAssignment]:
        """An assignment of a course that the caller teaches."""
        self.instructor()
        if stored := self.homework.get(key):
            return self.course(stored.course), stored
        raise _missing("course")

    def enrolled(self, course: Course, key: str) -> Student:
        student = self.courses.student(id=key, course_id=course.id)
        if student is None or student.preview_for:
            raise _missing("student")
        return student

    def own_assignment(self, key: str) -> tuple[Student, StoredAssignment]:
        """An assignment that the caller may work on, as a student or in a preview."""
        if self.account is None:
            self.student()
        stored = self.homework.get(key)
        student = stored and self._student_in(stored.course)
        if not stored or not student:
            raise _missing("assignment")
        if not (student.preview_for or stored.assignment.is_open(moment(now()))):
            raise Refusal(403, "not_open", "This assignment has not opened yet.")
        return student, stored

    def _student_in(self, course: str) -> Student | None:
        account = self.account
        if isinstance(account, Instructor):
            return self.courses.student(course_id=self.course(course).id, preview_for=account.id)
        return account if account and account.course == course else None

    def session(self, key: str) -> Opened:
        record = self.sessions.get(key)
        if record.owner != HOMEWORK:
            return Opened(record, record.owner == self.visitor)
        if self.account is None:
            self.student()
        attempt = self.homework.attempt(key)
        if attempt is None:
            raise NoSuchSession
        student = self._student_in(attempt.stored.course)
        is_own = student is not None and student.id == attempt.student
        if not (is_own or isinstance(self.account, Instructor)):
            raise NoSuchSession
        return Opened(record, is_own, attempt)

    def public_session(self, key: str) -> Record:
        """For whatever would take a problem out of its homework."""
        opened = self.session(key)
        if opened.attempt:
            raise Refusal(403, "homework", "A homework problem cannot be copied or downloaded as a file.")
        return opened.record

    async def move(self, key: str, move: Move, tell: Callable[[Opened], T]) -> T:
        """Make a move, and `tell` how the session then stands.

        Threads that take turns at the interpreter halve the throughput. So where all else is quick,
        only the wait for the disk goes to one.
        """
        if self.sessions.is_at_hand(key):
            opened = self._movable(key, move)
            judged = judge(opened.record, move)
            if not opened.attempt:
                await to_thread.run_sync(self._charge, opened, move)
            if await self._state.commits.store(judged):
                return tell(opened._replace(record=judged.after))

        def whole() -> T:
            opened = self._movable(key, move)
            self._charge(opened, move)
            return tell(opened._replace(record=self.sessions.add_move(opened.record, move)))

        return await to_thread.run_sync(whole)

    def _movable(self, key: str, move: Move) -> Opened:
        opened = self.session(key)
        if not opened.can_move:
            advice = "" if opened.attempt else " Make your own copy."
            raise Refusal(403, "not_yours", f"Only whoever started this session can move in it.{advice}")
        if opened.attempt and move.type == "auto":
            raise Refusal(403, "homework", "In homework the steps are yours to take.")
        if move.type == "hint" and not opened.allows_hints:
            raise Refusal(403, "homework", "This problem is set without hints.")
        return opened

    def _charge(self, opened: Opened, move: Move) -> None:
        if not opened.attempt:
            self.spend(len(move.model_dump_json()))

    def create(self, setup: Setup, log: Sequence[LoggedMove] = (), slot: Slot | None = None) -> Record:
        setup.check_size()
        self.spend(len(setup.dump()) + sum(len(move.model_dump_json()) for move in log), rows=2 + len(log))
        return self.sessions.create(setup, self.visitor, log, slot)

    def spend(self, size: int, rows: int = 1) -> None:
        """Whatever is stored outside homework counts against an allowance, but a lecturer is never cut off."""
        if not isinstance(self.account, Instructor):
            self._state.allowance.spend(self.address, size, rows)

    def lecture(self, code: str) -> Lecture:
        if lecture := self.lectures.find(code=code):
            return lecture
        raise Refusal(404, "not_found", "No lecture has this code. Check it, or ask whether the lecture has ended.")

    def own_lecture(self, code: str) -> Lecture:
        if (lecture := self.lecture(code)).owner != self.visitor:
            raise Refusal(403, "not_yours", "Only the presenter can do this.")
        return lecture


def access_of(request: Request) -> Access:
    if not hasattr(request.state, "access"):
        request.state.access = Access(request)
    access: Access = request.state.access
    return access


async def _access(request: Request) -> Access:
    return access_of(request)


Who = Annotated[Access, Depends(_access)]
