"""The workbench page, and the fragments that redraw it without a reload."""

from functools import partial

from fastapi import Request, Response
from fastapi.responses import RedirectResponse

from pivot_tutor.activities.pivoting import parameter
from pivot_tutor.activities.pivoting.moves import Move
from pivot_tutor.maths.errors import InputError
from pivot_tutor.maths.lp.methods.self_dual import is_parametric
from pivot_tutor.web.access import Access, Opened, Who
from pivot_tutor.web.course.homework import standing
from pivot_tutor.web.dependencies import page_router
from pivot_tutor.web.pages import notation_of, page, root_of
from pivot_tutor.web.study.board import Board

router = page_router()


@router.get("/s/{key}")
def workbench(key: str, request: Request, who: Who) -> Response:
    opened = who.session(key)
    if opened.attempt and not opened.can_move:
        return RedirectResponse(f"{root_of(request)}/s/{key}/replay", 303)
    return _drawn("course/problem.html" if opened.attempt else "workbench.html", request, who, opened)


@router.get("/s/{key}/board")
def board(key: str, request: Request, who: Who, at: int | None = None, embedded: bool = False) -> Response:
    """With `at`, an onlooker goes through the history without moving the session."""
    opened = _looking_at(who.session(key), at)
    return _drawn("partials/board.html", request, who, opened._replace(can_move=opened.can_move and not embedded))


@router.post("/s/{key}/board")
async def move(key: str, move: Move, request: Request, who: Who) -> Response:
    return await who.move(key, move, partial(_drawn, "partials/board.html", request, who))


@router.get("/s/{key}/mu")
def slide(key: str, stop: int, request: Request, who: Who, at: int | None = None) -> Response:
    shown = Board.of(_looking_at(who.session(key), at), notation_of(request))
    values = parameter.stops(shown.dictionary)[0] if is_parametric(shown.dictionary) else []
    if stop not in range(len(values)):
        raise InputError("This dictionary has no such value of μ.", field="stop")
    return page(
        request,
        "activities/pivoting/reading.html",
        w=shown.writer,
        reading=shown.reading(values[stop]),
        scenes=shown.scenes_at(values[stop]),
    )


def _looking_at(opened: Opened, pivots: int | None) -> Opened:
    record = opened.record
    if pivots in (None, record.session.here.count):
        return opened
    return opened._replace(record=record._replace(session=record.session.at(pivots or 0)._replace(feedback=None)))


def _drawn(template: str, request: Request, who: Access, opened: Opened) -> Response:
    return page(request, template, board=Board.of(opened, notation_of(request)), **standing(who, opened.attempt))
