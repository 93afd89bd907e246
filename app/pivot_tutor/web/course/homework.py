"""The student's pages, and the replay of an attempt."""

from typing import Any

from fastapi import Request, Response
from fastapi.responses import RedirectResponse

from pivot_tutor.course.gradebook import Student
from pivot_tutor.store.accounts import Instructor
from pivot_tutor.store.database import moment, now
from pivot_tutor.store.homework import Attempt
from pivot_tutor.store.sessions import NoSuchSession
from pivot_tutor.tutor.session import Session
from pivot_tutor.web.access import Access, Who
from pivot_tutor.web.course.accounts import link_of
from pivot_tutor.web.dependencies import page_router
from pivot_tutor.web.pages import notation_of, page, root_of
from pivot_tutor.web.study.board import Board

router = page_router()


def standing(who: Access, attempt: Attempt | None) -> dict[str, Any]:
    """What a page about one homework problem says of its assignment."""
    if attempt is None:
        return {}
    student = who.account if isinstance(who.account, Student) else who.courses.student(id=attempt.student)
    if student is None:
        raise NoSuchSession
    (grade,) = who.homework.grades(attempt.stored, [student])
    return {"attempt": attempt, "grade": grade, "now": moment(now())}


@router.get("/homework")
def assignments(request: Request, who: Who) -> Response:
    student = who.account
    if not isinstance(student, Student):
        return RedirectResponse(root_of(request) + ("/teach" if isinstance(student, Instructor) else "/join"), 303)
    rows = [(stored, *who.homework.grades(stored, [student])) for stored in who.homework.of_course(student.course)]
    values = {"course": who.courses.get(student.course), "link": link_of(request, student), "now": moment(now())}
    return page(request, "course/homework.html", rows=rows, **values)


@router.get("/homework/{key}")
def go_on(key: str, request: Request, who: Who) -> Response:
    """Leads to the first problem that is not solved, or to the list when all are."""
    student, stored = who.own_assignment(key)
    who.homework.deal(stored, student)
    (grade,) = who.homework.grades(stored, [student])
    unsolved = next((f"/s/{work.session}" for work in grade.work if work and not work.solved_at), None)
    done = f"/assignments/{key}" if student.preview_for else "/homework"
    return RedirectResponse(root_of(request) + (unsolved or done), 303)


@router.get("/s/{key}/replay")
def replay(key: str, request: Request, who: Who, move: int = 0) -> Response:
    opened = who.session(key)
    if opened.attempt is None:
        return RedirectResponse(f"{root_of(request)}/s/{key}", 303)
    played = who.sessions.replay(key)
    move = min(max(move, 0), len(played))
    session = played[move - 1].session if move else Session.start(opened.record.session.setup)
    board = Board(session, notation_of(request), key, can_move=False)
    values = standing(who, opened.attempt) | {"course": who.courses.get(opened.attempt.stored.course)}
    return page(request, "course/replay.html", board=board, played=played, move=move, **values)
