"""What the caller may see and do. Every route that touches a course or a session asks here."""

from typing import NamedTuple

from fastapi import Request

from pivot_tutor.course.gradebook import Grade, Student
from pivot_tutor.store.accounts import Instructor
from pivot_tutor.store.courses import Course
from pivot_tutor.store.database import moment, now
from pivot_tutor.store.homework import Attempt, StoredAssignment
from pivot_tutor.store.lectures import Lecture
from pivot_tutor.store.sessions import HOMEWORK, NoSuchSession, Record
from pivot_tutor.store.staff import Role, reaches
from pivot_tutor.store.stores import Stores
from pivot_tutor.tutor.exercises import settings_of
from pivot_tutor.tutor.moves import Move
from pivot_tutor.web.caller import Caller
from pivot_tutor.web.refusal import Refusal
from pivot_tutor.write.notation import Notation


class Opened(NamedTuple):
    """A session that the caller may look at. Homework has an `attempt`."""

    record: Record
    can_move: bool
    attempt: Attempt | None = None

    @property
    def allows_hints(self) -> bool:
        return self.attempt is None or self.attempt.part.hints

    @property
    def is_in_lms(self) -> bool:
        return self.attempt is not None and self.attempt.is_in_lms

    def notation(self, chosen: Notation) -> Notation:
        """The reader's own. Homework is in its course's book for whoever looks. It and a unit settle the help."""
        if on_path := self.record.session.setup.on_path:
            return chosen.in_course(self.attempt.book if self.attempt else None).model_copy(
                update=settings_of(on_path.help)
            )
        if self.attempt is None:
            return chosen
        fixed = {"help": "usual"} if self.attempt.part.cues else {"help": "usual", "cues": "hidden"}
        return chosen.in_course(self.attempt.book).model_copy(update=fixed)


def _missing(what: str) -> Refusal:
    """What is someone else's looks the same as what does not exist."""
    return Refusal(404, "not_found", f"You have no {what} at this address.")


class Access(Caller):
    def __init__(self, request: Request, store: Stores) -> None:
        super().__init__(request, store.accounts)
        self._store = store

    def instructor(self) -> Instructor:
        if isinstance(self.account, Instructor):
            return self.account
        raise Refusal(
            403 if self.account else 401,
            "instructors_only",
            "Sign in as an instructor to do this, or open the course from your LMS.",
        )

    def _check_signed_in(self) -> None:
        if self.account is None:
            raise Refusal(
                401, "students_only", "Open your private link, or the link in your LMS, to get to your homework."
            )

    def course(self, key: str, least: Role = "instructor") -> Course:
        """A course in which the caller has at least this role."""
        role, course = self.role(key), self._store.courses.get(key)
        if course is None:
            raise _missing("course")
        if not reaches(role, least):
            raise Refusal(403, "role", f"You are an {role} of this course, and this needs an {least}.")
        return course

    def role(self, course: str) -> Role:
        if role := self._store.staff.role(course, self.instructor().id):
            return role
        raise _missing("course")

    def assignment(self, key: str, least: Role = "instructor") -> tuple[Course, StoredAssignment]:
        """An assignment of a course in which the caller has at least this role."""
        self.instructor()
        if stored := self._store.homework.get(key):
            return self.course(stored.course, least), stored
        raise _missing("course")

    def course_maker(self) -> Instructor:
        if not self._store.accounts.can_create_courses(instructor := self.instructor()):
            raise Refusal(403, "role", "An assistant’s account cannot create courses.")
        return instructor

    def enrolled(self, course: Course, key: str) -> Student:
        student = self._store.courses.student(id=key, course_id=course.id)
        if student is None or student.preview_for:
            raise _missing("student")
        return student

    def own_assignment(self, key: str) -> tuple[Student, StoredAssignment]:
        """An assignment that the caller may work on, as a student or in a preview."""
        self._check_signed_in()
        stored = self._store.homework.get(key)
        student = stored and self._student_in(stored.course)
        if not stored or not student:
            raise _missing("assignment")
        self._check_open(stored)
        return student, stored

    def _check_open(self, stored: StoredAssignment) -> None:
        """An instructor can preview an assignment at any time."""
        if isinstance(self.account, Student) and self.account.is_dropped:
            raise Refusal(403, "dropped", "You are marked as having dropped this course. Your work is kept.")
        if not (isinstance(self.account, Instructor) or stored.assignment.is_open(moment(now()))):
            raise Refusal(403, "not_open", "This assignment has not opened yet.")

    def _check_clock(self, attempt: Attempt) -> None:
        if attempt.stored.assignment.time_limit and (student := self._student_in(attempt.stored.course)):
            self.check_time(*self._store.grades.of(attempt.stored, [student]))

    def check_time(self, grade: Grade) -> None:
        if grade.times.is_up(moment(now())):
            raise Refusal(403, "time_up", "Your time is up. What you did before that is saved, and counts.")

    def _student_in(self, course: str) -> Student | None:
        account = self.account
        if isinstance(account, Instructor):
            return self._store.courses.student(course_id=self.course(course, "assistant").id, preview_for=account.id)
        return account if account and account.course == course else None

    def session(self, key: str) -> Opened:
        return self._opened(self._store.sessions.get(key))

    def _opened(self, record: Record) -> Opened:
        if record.owner != HOMEWORK:
            return Opened(record, record.owner == (self.learner if record.session.setup.on_path else self.visitor))
        self._check_signed_in()
        attempt = self._store.homework.attempt(record.id)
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

    def movable(self, record: Record, move: Move) -> Opened:
        opened = self._opened(record)
        if not opened.can_move:
            advice = "" if opened.attempt else " Make your own copy."
            raise Refusal(403, "not_yours", f"Only whoever started this session can move in it.{advice}")
        if opened.attempt:
            self._check_open(opened.attempt.stored)
            self._check_clock(opened.attempt)
        if opened.attempt and opened.attempt.part.void:
            raise Refusal(403, "withdrawn", "Your instructor has withdrawn this problem. Go on with the others.")
        if opened.attempt and move.type == "auto":
            raise Refusal(403, "homework", "In homework the steps are yours to take.")
        if move.type == "hint" and not opened.allows_hints:
            raise Refusal(403, "homework", "This problem is set without hints.")
        return opened

    def lecture(self, code: str) -> Lecture:
        if lecture := self._store.lectures.find(code=code):
            return lecture
        raise Refusal(404, "not_found", "No lecture has this code. Check it, or ask whether the lecture has ended.")

    def own_lecture(self, code: str) -> Lecture:
        if (lecture := self.lecture(code)).owner != self.visitor:
            raise Refusal(403, "not_yours", "Only the presenter can do this.")
        return lecture
