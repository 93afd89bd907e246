"""The path: its map, the page of each unit, a learner's next problem, and the link that carries their progress."""

from typing import Any

import segno
from fastapi import Request, Response
from pydantic import BaseModel, Field

from pivot_tutor.store.sessions import Slot
from pivot_tutor.store.tables import PATH
from pivot_tutor.tutor.catalogue import Catalogue
from pivot_tutor.tutor.path.learner import Learner
from pivot_tutor.tutor.path.outlook import estimates, next_step
from pivot_tutor.tutor.path.planning import next_problem, next_unit
from pivot_tutor.web.caller import PROGRESS_COOKIE, learner_of
from pivot_tutor.web.cookies import delete_cookie, set_cookie
from pivot_tutor.web.dependencies import Activities, Saving, Store, Who
from pivot_tutor.web.errors import documented
from pivot_tutor.web.pages import page
from pivot_tutor.web.refusal import Refusal
from pivot_tutor.web.routing import api_router, page_router
from pivot_tutor.web.study.public_pages import example_board
from pivot_tutor.web.study.state import State, state

api = api_router("path")
router = page_router()
_REMEMBERED = 400 * 24 * 3600  # seconds, which is the longest that browsers allow


class UnitProgress(BaseModel):
    name: str
    title: str
    chapter: str
    kind: str
    problems: int = Field(description="Those solved.")
    mastered: bool
    skills: dict[str, float | None] = Field(description="The chance that each is known. Null until it is tried.")


class Progress(BaseModel):
    units: list[UnitProgress] = Field(description="In course order.")
    next: str = Field(description="The unit to go on with.")
    link: str = Field(description="It carries this progress to another browser.")


class Link(BaseModel, extra="forbid"):
    link: str = Field(max_length=64, pattern=r"^\w*$", description="The token of a progress link.")


def _link(request: Request, who: Who) -> str:
    return str(request.url_for("offer_progress").include_query_params(link=who.progress_token))


def _remember(request: Request, response: Response, token: str) -> None:
    set_cookie(request, response, PROGRESS_COOKIE, token, _REMEMBERED)


def _check_unit(catalogue: Catalogue, name: str) -> None:
    if name not in catalogue.units:
        raise Refusal(404, "not_found", "There is no such unit.")


def _linked(store: Store, catalogue: Catalogue, token: str) -> Learner:
    if history := store.paths.of_learner(learner_of(token)):
        return Learner(catalogue, history)
    raise Refusal(404, "not_found", "This link carries no progress. Check that it was copied whole.")


@api.get("/progress")
def read_progress(request: Request, who: Who, store: Store, catalogue: Activities) -> Progress:
    learner = Learner(catalogue, store.paths.of_learner(who.learner))
    units = [
        UnitProgress(
            name=name,
            title=catalogue.units[name].title,
            chapter=chapter,
            kind=catalogue.units[name].kind,
            problems=sum(each.is_solved for each in learner.problems(name)),
            mastered=name in learner.mastered,
            skills={each.skill: each.known for each in estimates(learner, name)},
        )
        for chapter, names in catalogue.chapters.items()
        for name in names
    ]
    return Progress(units=units, next=next_unit(learner), link=_link(request, who))


@api.put("/progress", status_code=204, responses=documented(404, 422))
def take_progress(given: Link, request: Request, response: Response, store: Store, catalogue: Activities) -> None:
    """From now on this browser shares the progress of a link. Its own is kept."""
    _linked(store, catalogue, given.link)
    _remember(request, response, given.link)


@api.delete("/progress", status_code=204)
def leave_progress(request: Request, response: Response) -> None:
    """Back to the browser's own progress. Nothing is deleted."""
    delete_cookie(request, response, PROGRESS_COOKIE)


@api.post("/units/{name}/problem", response_model=State, responses=documented(404, 422, 429))
def open_next_problem(
    name: str, request: Request, who: Who, store: Store, saver: Saving, catalogue: Activities
) -> Response:
    """The caller's next problem in a unit. Until it is solved, asking again gives the same session."""
    _check_unit(catalogue, name)
    # Another tab may take the same place, for this unit or another. So look again after each try.
    while True:
        place = store.paths.next_place(who.learner)
        learner = Learner(catalogue, store.paths.of_learner(who.learner))
        if waiting := learner.unsolved(name):
            break
        saver.create(next_problem(learner, name, who.learner), slot=Slot(PATH, place))
    response = state(store.sessions.get(waiting.session))
    _remember(request, response, who.progress_token)
    return response


@router.get("/learn")
def path_map(request: Request, who: Who, store: Store, catalogue: Activities) -> Response:
    learner, link = Learner(catalogue, store.paths.of_learner(who.learner)), _link(request, who)
    values: dict[str, Any] = {
        "learner": learner,
        "estimates": estimates,
        "step": next_step(learner, next_unit(learner)),
        "link": link,
        "qr": segno.make_qr(link).svg_inline(omitsize=True, light="#fff", border=2) if learner.history else None,
        "is_linked": who.progress_token != who.own_progress_token,
    }
    return page(request, "path/map.html", **values)


@router.get("/learn/{name}")
def unit_page(name: str, request: Request, catalogue: Activities, homework: str = "") -> Response:
    """A kind of exercise leads to its unit. With `homework`, the page leads back to that assignment."""
    name = catalogue.kinds[name].unit if name in catalogue.kinds and name not in catalogue.units else name
    _check_unit(catalogue, name)
    unit = catalogue.units[name]
    board = example_board(request, unit.example, unit.options, unit.display)
    return page(
        request, f"units/{name}.html", name=name, unit=unit, board=board, display=unit.display, homework=homework
    )


@router.get("/progress")
def offer_progress(request: Request, who: Who, store: Store, catalogue: Activities, link: str = "") -> Response:
    """Opening a link changes nothing by itself."""
    here = Learner(catalogue, store.paths.of_learner(who.learner))
    values = {"linked": _linked(store, catalogue, link), "here": here, "is_same": link == who.progress_token}
    return page(request, "path/offer.html", link=link, **values)


@router.get("/glossary")
def glossary(request: Request) -> Response:
    return page(request, "path/glossary.html")
