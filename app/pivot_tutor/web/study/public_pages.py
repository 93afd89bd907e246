"""The home page and the gallery."""

from collections.abc import Mapping

from fastapi import Request, Response

from pivot_tutor.web.dependencies import Activities, Store, Who, catalogue_of
from pivot_tutor.web.pages import notation_of, page
from pivot_tutor.web.refusal import Refusal
from pivot_tutor.web.routing import page_router
from pivot_tutor.web.study.board import Board
from pivot_tutor.web.study.sessions import NewSession
from pivot_tutor.write.notation import FOR_A_BEGINNER

router = page_router()


def example_board(
    request: Request,
    name: str,
    options: Mapping[str, str | None] | None = None,
    display: Mapping[str, str] | None = None,
) -> Board:
    body = {"problem": {"example": name}, **(options or {})}
    setup = NewSession.model_validate(body).setup(catalogue_of(request))
    return Board.unsaved(setup, notation_of(request, display), body)


@router.get("/")
def home(request: Request, who: Who, store: Store, catalogue: Activities) -> Response:
    board = example_board(request, next(iter(catalogue.examples)), display=FOR_A_BEGINNER)
    is_learning = bool(store.sessions.recent(who.learner, most=1))
    return page(
        request,
        "home.html",
        board=board,
        display=FOR_A_BEGINNER,
        is_learning=is_learning,
        recent=store.sessions.recent(who.visitor),
    )


@router.get("/examples")
def gallery(request: Request) -> Response:
    return page(request, "examples.html")


@router.get("/examples/{name}")
def example(name: str, request: Request, catalogue: Activities) -> Response:
    if name not in catalogue.examples:
        raise Refusal(404, "not_found", "There is no such example.")
    return page(request, "workbench.html", board=example_board(request, name), lead=catalogue.examples[name].shows)
