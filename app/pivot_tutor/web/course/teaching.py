"""The instructor's pages."""

from functools import partial

from fastapi import Request, Response

from pivot_tutor.activities.pivoting.slips import SLIPS
from pivot_tutor.course.assignment import Part
from pivot_tutor.read.encoding import LEGACY
from pivot_tutor.store.accounts import Instructor
from pivot_tutor.store.homework import CommonSlip
from pivot_tutor.web.access import Access, Who
from pivot_tutor.web.course.accounts import link_of
from pivot_tutor.web.course.courses import time_zones
from pivot_tutor.web.dependencies import page_router
from pivot_tutor.web.pages import page
from pivot_tutor.write.files import as_text
from pivot_tutor.write.html import HtmlWriter

router = page_router()


@router.get("/teach")
def courses(request: Request, who: Who) -> Response:
    if not isinstance(who.account, Instructor):
        return page(request, "course/sign-in.html")
    return page(request, "course/courses.html", courses=who.courses.taught_by(who.account.id), zones=time_zones())


@router.get("/courses/{key}")
def course(key: str, request: Request, who: Who) -> Response:
    course = who.course(key)
    return page(
        request,
        "course/course.html",
        course=course,
        assignments=who.homework.of_course(key),
        students=who.courses.students(course),
        instructors=who.courses.instructors(course),
        zones=time_zones(),
        encodings=LEGACY,
        link_of=partial(link_of, request),
    )


@router.get("/courses/{key}/assignments/new")
def new_assignment(key: str, request: Request, who: Who, copy: str | None = None) -> Response:
    course, original = who.course(key), who.assignment(copy)[1].assignment if copy else None
    return _editor(request, course=course, stored=None, assignment=original, is_begun=False)


@router.get("/assignments/{key}/edit")
def edit_assignment(key: str, request: Request, who: Who) -> Response:
    course, stored = who.assignment(key)
    values = {"course": course, "stored": stored, "assignment": stored.assignment}
    return _editor(request, is_begun=who.homework.is_begun(stored), **values)


def _editor(request: Request, **values: object) -> Response:
    return page(request, "course/editor.html", blank=Part(kind="primal", count=3), own_text=_own_text, **values)


def _own_text(part: Part) -> str:
    return (part.problem.text or as_text(part.problem.setup().problem)) if part.problem else ""


@router.get("/assignments/{key}")
def gradebook(key: str, request: Request, who: Who) -> Response:
    course, stored = who.assignment(key)
    return page(
        request,
        "course/gradebook.html",
        course=course,
        stored=stored,
        grades=who.homework.grades(stored, who.courses.students(course)),
        slips=[(SLIPS[slip.slip].title, slip, *_example(who, slip)) for slip in who.homework.common_slips(stored)],
        courses=who.courses.taught_by(who.instructor().id),
    )


def _example(who: Access, common: CommonSlip) -> tuple[int, str]:
    """The first move of a session that shows a slip, and what the student was told."""
    sessions = (played.session for played in who.sessions.replay(common.session))
    found = ((s.revision, s.feedback.message) for s in sessions if s.feedback and s.feedback.slip == common.slip)
    revision, message = next(found, (0, ""))
    return revision, HtmlWriter().say(message)


@router.get("/assignments/{key}/students/{student}")
def student_work(key: str, student: str, request: Request, who: Who) -> Response:
    course, stored = who.assignment(key)
    (grade,) = who.homework.grades(stored, [who.enrolled(course, student)])
    return page(request, "course/student.html", course=course, stored=stored, grade=grade)
