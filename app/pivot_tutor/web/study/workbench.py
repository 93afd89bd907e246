"""The workbench page, and the fragments that redraw it without a reload."""

from functools import partial

from fastapi import Request, Response
from fastapi.responses import RedirectResponse

from pivot_tutor.store.stores import Stores
from pivot_tutor.web.access import Access, Opened
from pivot_tutor.web.course.homework import standing
from pivot_tutor.web.dependencies import Activities, Saving, Store, Who, catalogue_of
from pivot_tutor.web.pages import notation_of, page, root_of
from pivot_tutor.web.routing import page_router
from pivot_tutor.web.study.board import Board
from pivot_tutor.web.study.on_the_path import on_the_path
from pivot_tutor.web.study.sessions import MoveBody

router = page_router()


@router.post("/s/{key}/board")
async def move(key: str, move: MoveBody, request: Request, who: Who, store: Store, saver: Saving) -> Response:
    return await saver.move(key, move, partial(_drawn, "partials/board.html", request, who, store))


@router.get("/s/{key}")
def workbench(key: str, request: Request, who: Who, store: Store) -> Response:
    opened = who.session(key)
    if opened.attempt and not opened.can_move:
        return RedirectResponse(f"{root_of(request)}/s/{key}/replay", 303)
    is_on_path = opened.record.session.setup.on_path and opened.can_move
    template = "course/problem.html" if opened.attempt else "path/problem.html" if is_on_path else "workbench.html"
    return _drawn(template, request, who, store, opened)


@router.get("/s/{key}/board")
def board(
    key: str, request: Request, who: Who, store: Store, at: int | None = None, embedded: bool = False
) -> Response:
    """With `at`, an onlooker goes through the history without moving the session."""
    record, can_move, attempt = who.session(key)
    shown = record.session.at(at)
    # A move is made from where the session stands, so a board that shows any other place must not offer one.
    can_move = can_move and not embedded and shown is record.session
    return _drawn("partials/board.html", request, who, store, Opened(record._replace(session=shown), can_move, attempt))


@router.post("/s/{key}/preview")
def preview(key: str, move: MoveBody, request: Request, who: Who, catalogue: Activities) -> Response:
    """How an answer would be read. Nothing is judged or stored."""
    shown = Board.of(who.session(key), notation_of(request))
    blocks = shown.session.activity.preview(shown.session.state, catalogue.moves.validate_python(move))
    return page(request, "partials/blocks.html", blocks=list(blocks), w=shown.view.writer)


def _drawn(template: str, request: Request, who: Access, store: Stores, opened: Opened) -> Response:
    homework = standing(who, store, opened.attempt, opened.record.session)
    path = on_the_path(catalogue_of(request), store, opened, is_whole_page=not template.startswith("partials/"))
    board = Board.of(opened, notation_of(request, path.get("display")))
    return page(request, template, board=board, **homework, **path)
