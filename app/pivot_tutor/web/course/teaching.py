"""The instructor's pages."""

from contextlib import suppress
from functools import partial

from fastapi import Request, Response

from pivot_tutor.course.assignment import CHANGEABLE
from pivot_tutor.course.dealing import Problems, suggested_part
from pivot_tutor.course.gradebook import addresses
from pivot_tutor.course.skills import rates
from pivot_tutor.read.encoding import LEGACY
from pivot_tutor.store.accounts import Instructor
from pivot_tutor.store.homework import StoredAssignment
from pivot_tutor.store.mistakes import CommonSlip
from pivot_tutor.store.sessions import DamagedSession, NoSuchSession
from pivot_tutor.store.stores import Stores
from pivot_tutor.tutor.catalogue import Catalogue
from pivot_tutor.web.course.accounts import link_of
from pivot_tutor.web.course.courses import time_zones
from pivot_tutor.web.course.links import addresses_in, deliveries
from pivot_tutor.web.course.term import export_form, term_of
from pivot_tutor.web.dependencies import Activities, Jobs, Store, Who, catalogue_of
from pivot_tutor.web.lti.overview import overview, passback
from pivot_tutor.web.pages import notation_of, page
from pivot_tutor.web.routing import page_router
from pivot_tutor.write.html import HtmlWriter
from pivot_tutor.write.notation import Notation
from pivot_tutor.write.stored_messages import load_message

router = page_router()
_REPLAYED = 60  # moves, at most, for an example in the gradebook


@router.get("/teach")
def courses(request: Request, who: Who, store: Store) -> Response:
    if not isinstance(who.account, Instructor):
        return page(request, "course/sign-in.html")
    values = {"courses": store.courses.taught_by(who.account.id), "zones": time_zones()}
    return page(request, "course/courses.html", can_create=store.accounts.can_create_courses(who.account), **values)


@router.get("/courses/{key}")
def course(key: str, request: Request, who: Who, store: Store, jobs: Jobs) -> Response:
    course = who.course(key, "assistant")
    students = store.courses.students(course)
    present = addresses(students, course.mail_domain)
    return page(
        request,
        "course/course.html",
        course=course,
        role=who.role(key),
        assignments=store.homework.of_course(key),
        students=students,
        members=store.staff.members(key),
        invitations=store.staff.invitations(key),
        can_mail=jobs.can_mail,
        addresses=present,
        unreachable=[student for student in students if not (student.is_dropped or present[student.id])],
        deliveries=deliveries(store, course, present),
        zones=time_zones(),
        encodings=LEGACY,
        link_of=partial(link_of, request),
        **overview(store, course, who.instructor()),
    )


@router.get("/courses/{key}/students/{student}")
def student_page(
    key: str, student: str, request: Request, who: Who, store: Store, jobs: Jobs, catalogue: Activities
) -> Response:
    course = who.course(key, "assistant")
    columns, (row,) = term_of(store, course, [who.enrolled(course, student)])
    return page(
        request,
        "course/student.html",
        course=course,
        role=who.role(key),
        columns=columns,
        row=row,
        rates=rates(catalogue.skills, store.mistakes.first_tries(key, student).get(student, [])),
        changes=store.changes.of(key, student),
        others=[other for other in store.courses.students(course) if other.id != student],
        address=addresses_in(store, course).get(student) if jobs.can_mail else "",
        link_of=partial(link_of, request),
    )


@router.get("/courses/{key}/assignments/new")
def new_assignment(
    key: str, request: Request, who: Who, copy: str | None = None, choice: str = "", unit: str = ""
) -> Response:
    """With a `choice`, the instructor is adding a link in an LMS, and goes back to that."""
    course, original = who.course(key), who.assignment(copy)[1] if copy else None
    return _editor(request, original, unit, course=course, stored=None, is_begun=False, choice=choice)


@router.get("/assignments/{key}/edit")
def edit_assignment(key: str, request: Request, who: Who, store: Store) -> Response:
    course, stored = who.assignment(key)
    return _editor(request, stored, course=course, stored=stored, is_begun=store.homework.is_begun(stored), choice="")


def _editor(request: Request, original: StoredAssignment | None, unit: str = "", **values: object) -> Response:
    catalogue, assignment = catalogue_of(request), original.assignment if original else None
    blank = suggested_part(catalogue, next(iter(catalogue.kinds)))
    parts = [(blank.model_copy(update={"kind": None, "unit": unit}) if unit in catalogue.units else blank, "")]
    if original:
        parts = [(part, _own_text(catalogue, original.problems, k)) for k, part in enumerate(original.assignment.parts)]
    if values["stored"] is None:  # a copy leaves the corrections of another class behind
        parts = [(part.model_copy(update={"stands_in_for": None}), text) for part, text in parts if not part.void]
    values |= {"assignment": assignment, "blank": blank, "parts": parts or [(blank, "")], "changeable": CHANGEABLE}
    return page(request, "course/editor.html", **values)


def _own_text(catalogue: Catalogue, problems: Problems, index: int) -> str:
    given = problems.assignment.parts[index].problem or {}
    if given.get("text") or not problems.own[index]:
        return str(given.get("text") or "")
    setup = problems.own_setup(catalogue, index)
    return setup.activity.typed(setup.problem)


@router.get("/assignments/{key}")
def gradebook(key: str, request: Request, who: Who, store: Store) -> Response:
    course, stored = who.assignment(key, "assistant")
    students, notation = store.courses.students(course), Notation.of_book(course.book or notation_of(request).book)
    return page(
        request,
        "course/gradebook.html",
        course=course,
        stored=stored,
        role=who.role(course.id),
        grades=store.grades.of(stored, students),
        slips=[(slip, _told(store, slip, notation)) for slip in store.mistakes.common_slips(stored)],
        courses=store.courses.taught_by(who.instructor().id),
        passback=passback(store, course, stored.id),
        **export_form(course, students, [stored.assignment]),
    )


def _told(store: Stores, common: CommonSlip, notation: Notation) -> str:
    """What the student was told, as HTML. Words that are missing or damaged must not keep the scores from showing."""
    with suppress(DamagedSession, NoSuchSession, ValueError, LookupError, TypeError, AttributeError):
        writer = HtmlWriter(notation, store.sessions.setup(common.session).subject)
        if common.words:
            return writer.say(load_message(common.words))
        # Format 1 kept no words, but a replay finds them.
        if common.revision <= _REPLAYED and (
            said := store.sessions.as_it_was(common.session, common.revision).feedback
        ):
            return writer.say(said.message)
    return ""


@router.get("/assignments/{key}/students/{student}")
def student_work(key: str, student: str, request: Request, who: Who, store: Store) -> Response:
    course, stored = who.assignment(key, "assistant")
    (grade,) = store.grades.of(stored, [who.enrolled(course, student)])
    changes = store.changes.of(course.id, student, stored.id)
    return page(request, "course/student_work.html", course=course, stored=stored, grade=grade, changes=changes)
