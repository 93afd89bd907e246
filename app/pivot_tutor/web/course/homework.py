"""The student's pages, and the replay of an attempt."""

from typing import Any

from fastapi import Request, Response
from fastapi.responses import RedirectResponse

from pivot_tutor.course.assignment import MOST_IN_A_UNIT
from pivot_tutor.course.gradebook import Student
from pivot_tutor.course.standing import Standing, as_told, unit_worth, worth
from pivot_tutor.store.accounts import Instructor
from pivot_tutor.store.database import moment, now
from pivot_tutor.store.homework import Attempt
from pivot_tutor.store.sessions import DamagedSession, LogLine, NoSuchSession
from pivot_tutor.store.stores import Stores
from pivot_tutor.tutor.catalogue import Catalogue
from pivot_tutor.tutor.session import Session
from pivot_tutor.tutor.view import Viewer
from pivot_tutor.web.access import Access
from pivot_tutor.web.course.accounts import link_of, linked_student, start_sign_in
from pivot_tutor.web.dependencies import Activities, Store, Who
from pivot_tutor.web.pages import notation_of, page, root_of
from pivot_tutor.web.refusal import Refusal
from pivot_tutor.web.routing import page_router
from pivot_tutor.web.study.board import Board
from pivot_tutor.write.message import Message

router = page_router()
_LISTED = 100  # moves of a replay on each side of the one that it shows


def standing(who: Access, store: Stores, attempt: Attempt | None, session: Session) -> dict[str, Any]:
    """What a page about one homework problem says of its assignment."""
    if attempt is None:
        return {}
    student = who.account if isinstance(who.account, Student) else store.courses.student(id=attempt.student)
    if student is None:
        raise NoSuchSession
    assignment, present = attempt.stored.assignment, moment(now())
    index = assignment.part_of(attempt.number)
    (grade,) = store.grades.of(attempt.stored, [student])
    work, _ = grade.parts[index].at(attempt.number, attempt.try_number)
    if work is None:
        raise NoSuchSession
    # Only the session knows what its failed tries still owe.
    work = work._replace(credit=work.credit._replace(owed=session.credit.owed))
    told = worth(assignment, attempt.part, work, grade.times, present)
    if attempt.part.unit and not attempt.part.void:
        told = unit_worth(grade.parts[index])
    is_staff = isinstance(who.account, Instructor) and not student.preview_for
    shown = Standing(grade, False) if is_staff else as_told(assignment, grade, present)
    return {"attempt": attempt, "part": shown.grade.parts[index], "worth": told, "now": present, **shown._asdict()}


@router.get("/homework")
def assignments(request: Request, who: Who, store: Store, link: str = "") -> Response:
    student = linked_student(link, store) if link else who.account
    if not isinstance(student, Student):
        return RedirectResponse(root_of(request) + ("/teach" if isinstance(student, Instructor) else "/join"), 303)
    present = moment(now())
    rows = [
        (stored, *as_told(stored.assignment, store.grades.of(stored, [student])[0], present))
        for stored in store.homework.of_course(student.course)
    ]
    own_link = "" if store.lms.students.identities(student.course, student.id) else link_of(request, student)
    values = {"course": store.courses.get(student.course), "link": own_link, "now": present}
    response = page(request, "course/homework.html", rows=rows, account=student, **values)
    if student != who.account:
        start_sign_in(request, response, store, student)
    return response


@router.get("/homework/{key}")
def go_on(key: str, request: Request, who: Who, store: Store, read: bool = False, unit: str = "") -> Response:
    """Leads to the first problem that is not solved, or to the list when all are.

    A unit is `read` first. The `unit` that the student is in comes before the other parts.
    """
    student, stored = who.own_assignment(key)
    done = f"/assignments/{key}" if student.preview_for else "/homework"
    # Following a link must not start a clock.
    if stored.assignment.time_limit and not store.grades.of(stored, [student])[0].is_opened:
        return RedirectResponse(root_of(request) + done, 303)
    store.homework.deal(stored, student)
    (grade,) = store.grades.of(stored, [student])
    for own in sorted((own for own in grade.asked if own.is_waiting), key=lambda own: own.part.unit != unit):
        if own.part.unit and not (read or own.tries[0].is_begun):
            return RedirectResponse(f"{root_of(request)}/learn/{own.part.unit}?homework={stored.id}", 303)
        for work in own.latest.work:
            if work and not work.solved_at and _can_be_opened(store, work.session):
                return RedirectResponse(f"{root_of(request)}/s/{work.session}", 303)
    if any(own.part.unit and own.is_waiting and own.latest.number >= MOST_IN_A_UNIT for own in grade.asked):
        raise Refusal(
            403, "no_tries", f"You have had all {MOST_IN_A_UNIT} problems of this unit. Ask your instructor for help."
        )
    return RedirectResponse(root_of(request) + done, 303)


def _can_be_opened(store: Stores, session: str) -> bool:
    """A damaged problem must not stand between a student and the others."""
    try:
        store.sessions.get(session)
    except DamagedSession:
        return False
    return True


@router.get("/s/{key}/replay")
def replay(key: str, request: Request, who: Who, store: Store, catalogue: Activities, move: int = 0) -> Response:
    opened = who.session(key)
    if opened.attempt is None:
        return RedirectResponse(f"{root_of(request)}/s/{key}", 303)
    total = opened.record.session.revision
    move = min(max(move, 0), total)
    board = Board(
        store.sessions.as_it_was(key, move), Viewer(opened.notation(notation_of(request)), can_move=False), key
    )
    log = store.sessions.log(key, move - _LISTED, move + _LISTED)
    lines = [(line, _label(catalogue, board.session, line)) for line in log]
    values = standing(who, store, opened.attempt, opened.record.session) | {
        "course": store.courses.get(opened.attempt.stored.course)
    }
    return page(request, "course/replay.html", board=board, lines=lines, move=move, total=total, **values)


def _label(catalogue: Catalogue, session: Session, line: LogLine) -> Message:
    move = catalogue.moves.validate_json(line.move)
    if type(move) in session.activity.moves:
        label, details = session.activity.label(move), session.activity.details(move)
        return Message("{label} ({details})", label=label, details=details) if details else label
    return Message("{type}", type=move.type.capitalize())
