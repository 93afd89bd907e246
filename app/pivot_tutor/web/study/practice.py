"""Practice sets: ten seeded problems, with progress and a closing summary."""

from datetime import date
from typing import Annotated
from urllib.parse import urlencode

from fastapi import Depends, Path, Request, Response
from fastapi.responses import RedirectResponse
from pydantic import Field

from pivot_tutor.store.sessions import Slot
from pivot_tutor.tutor.exercises import SET_LENGTH
from pivot_tutor.tutor.practice import PracticeSet, habits
from pivot_tutor.web.access import Opened
from pivot_tutor.web.dependencies import Activities, Saving, Store, Who, catalogue_of
from pivot_tutor.web.errors import documented
from pivot_tutor.web.pages import notation_of, page, root_of
from pivot_tutor.web.routing import api_router, page_router
from pivot_tutor.web.study.board import Board
from pivot_tutor.web.study.state import State, state

router = page_router()
api = api_router("practice")


class PracticeProblem(PracticeSet, frozen=True):
    index: int = Field(ge=1, le=SET_LENGTH, exclude=True)


def _this_month() -> str:
    return date.today().strftime("%m%y")


def _chosen(request: Request, catalogue: Activities) -> PracticeSet:
    given = {name: value for name, value in request.query_params.items() if value.strip()}
    chosen = PracticeSet.model_validate({"kind": next(iter(catalogue.kinds)), "seed": _this_month(), **given})
    chosen.check(catalogue)
    return chosen


def _query(chosen: PracticeSet) -> str:
    return "?" + urlencode(chosen.options())


Chosen = Annotated[PracticeSet, Depends(_chosen)]


@api.post("/practice", response_model=State, responses=documented(422))
def open_practice_problem(
    problem: PracticeProblem, who: Who, store: Store, saver: Saving, catalogue: Activities
) -> Response:
    """The caller's session for one problem of a set. Asking again gives the same session."""
    slot = Slot(problem.key(), problem.index)
    begun = store.sessions.find(who.visitor, slot)
    return state(begun or saver.create(problem.setup(catalogue, problem.index), slot=slot))


@router.get("/practice")
def choose(request: Request, catalogue: Activities) -> Response:
    kind = request.query_params.get("kind") or next(iter(catalogue.kinds))
    return page(request, "practice/choose.html", seed=_this_month(), kind=kind)


@router.get("/practice/set")
def resume(chosen: Chosen, request: Request, who: Who, store: Store) -> Response:
    """The address to share. It leads to the first problem that the visitor has not solved."""
    solved = {
        index for index, done in store.sessions.progress(who.visitor, chosen.key()).items() if done.marks["solved"]
    }
    place = next((str(index) for index in range(1, SET_LENGTH + 1) if index not in solved), "summary")
    return RedirectResponse(f"{root_of(request)}/practice/{place}{_query(chosen)}", 303)


@router.get("/practice/summary")
def summary(chosen: Chosen, request: Request, who: Who, store: Store) -> Response:
    progress = store.sessions.progress(who.visitor, chosen.key())
    troubled = sorted(index for index, each in progress.items() if each.marks["mistake"] or each.marks["hint"])
    found = habits(catalogue_of(request), chosen, progress)
    values = {"chosen": chosen, "query": _query, "progress": progress, "length": SET_LENGTH}
    return page(request, "practice/summary.html", habits=found, troubled=troubled, index=None, **values)


@router.get("/practice/{index}")
def problem(
    index: Annotated[int, Path(ge=1, le=SET_LENGTH)], chosen: Chosen, request: Request, who: Who, store: Store
) -> Response:
    notation, mistakes = notation_of(request), []
    if record := store.sessions.find(who.visitor, Slot(chosen.key(), index)):
        board = Board.of(Opened(record, True), notation)
        mistakes = store.mistakes.in_session(record.id)
    else:
        setup = chosen.setup(catalogue_of(request), index)
        board = Board.unsaved(setup, notation, {**chosen.options(), "index": index}, "/api/practice")
    values = {
        "chosen": chosen,
        "query": _query,
        "progress": store.sessions.progress(who.visitor, chosen.key()),
        "length": SET_LENGTH,
    }
    return page(request, "practice/problem.html", board=board, mistakes=mistakes, index=index, **values)
