"""Geometry, charts, the μ slider, animation, sensitivity and what-if. None gives away an end still to be claimed."""

from fastapi import Request, Response
from pydantic import BaseModel, Field

from pivot_tutor.activities.pivoting import parameter
from pivot_tutor.activities.pivoting.activity import Pivoting
from pivot_tutor.activities.pivoting.other_forms import AsWritten
from pivot_tutor.activities.pivoting.sensitivity import WhatIf, objective_chart, optimum, report, value_curve
from pivot_tutor.activities.pivoting.slides import slides
from pivot_tutor.activities.pivoting.view import PivotingView
from pivot_tutor.maths.errors import InputError
from pivot_tutor.maths.lp.frame import Frame
from pivot_tutor.maths.lp.geometry import region
from pivot_tutor.maths.lp.methods.self_dual import is_parametric
from pivot_tutor.maths.numbers import all_spelled, digits
from pivot_tutor.tutor.fields import Exact
from pivot_tutor.tutor.session import Session
from pivot_tutor.tutor.view import Viewer
from pivot_tutor.web.access import Access
from pivot_tutor.web.dependencies import Activities, NotHomework, Pool, Saving, Who
from pivot_tutor.web.errors import documented
from pivot_tutor.web.pages import notation_of, page
from pivot_tutor.web.refusal import Refusal
from pivot_tutor.web.routing import api_router, page_router
from pivot_tutor.web.study.state import State, state
from pivot_tutor.write.html import HtmlWriter
from pivot_tutor.write.html_tables import grid_table

api = api_router("analysis", documented(401, 403, 404, 422))
router = page_router()


class Ray(BaseModel):
    start: int = Field(serialization_alias="from", description="The index of a vertex.")
    direction: list[Exact]


class Geometry(BaseModel):
    axes: list[str]
    vertices: list[list[Exact]]
    edges: list[tuple[int, int]]
    rays: list[Ray]
    path: list[list[Exact]] = Field(description="The basic solution of each dictionary so far.")


def _pivoted(who: Access, key: str) -> Session:
    session = who.session(key).record.session
    if not isinstance(session.activity, Pivoting):
        raise InputError("This needs a session in which there is pivoting.", "unsupported")
    return session


def _revealed(who: Access, key: str) -> Session:
    session = _pivoted(who, key)
    if session.is_secret:
        raise Refusal(403, "practice", "This would give the end away. It opens once you have claimed it.")
    return session


@api.get("/sessions/{id}/geometry")
def geometry(id: str, who: Who, dual: bool = False) -> Geometry:
    """The feasible region in the author's own variables, or the dual's, at μ = 0."""
    session = _revealed(who, id)
    frame = Frame.of(session.setup.problem, dual)
    if frame is None:
        raise InputError("A picture needs two or three variables.", "dimension")
    found, states = region(frame.halfspaces()), [each for _, each in session.path()]
    if not isinstance(session.activity, AsWritten):
        path = [frame.point(frame.view(each.position.dictionary)) for each in states]
    elif dual:
        raise InputError("This method keeps no dual dictionary.", "unsupported", field="dual")
    else:
        path = [tuple(each.values[axis.variable.name] for axis in frame.axes) for each in states]
    return Geometry(
        axes=[axis.variable.name for axis in frame.axes],
        vertices=[all_spelled(vertex) for vertex in found.vertices],
        edges=found.edges,
        rays=[Ray(start=start, direction=list(map(digits, direction))) for start, direction in found.rays],
        path=[all_spelled(point) for point in path],
    )


@api.post("/sessions/{id}/what-if", status_code=201, response_model=State, responses=documented(429))
def what_if(id: str, change: WhatIf, who: Who, saver: Saving, catalogue: Activities, guard: NotHomework) -> Response:
    """A new session for a changed problem, which starts from this one's optimal basis."""
    setup = change.setup(who.public_session(id).session, catalogue)
    return state(saver.create(guard.checked(setup)), status_code=201)


@router.get("/s/{key}/chart")
def chart(key: str, request: Request, who: Who, at: int | None = None) -> Response:
    return page(request, "linear/chart.html", chart=objective_chart(_pivoted(who, key).at(at)))


@router.get("/s/{key}/sensitivity")
def sensitivity(key: str, request: Request, who: Who, at: int | None = None) -> Response:
    session = _revealed(who, key)
    answer = optimum(session.at(at))
    writer, can_change = HtmlWriter(notation_of(request), answer.problem), who.session(key).attempt is None
    return page(request, "linear/sensitivity.html", report=report(answer), w=writer, can_change=can_change)


@router.get("/s/{key}/value")
async def value(key: str, constraint: int, request: Request, who: Who, pool: Pool, at: int | None = None) -> Response:
    session = await pool.quickly(_revealed, who, key)
    answer = optimum(await pool.quickly(session.at, at))
    curve = await pool.fitting(session.setup, value_curve, answer, constraint)
    return page(request, "linear/value.html", curve=curve, chart=curve.chart, w=HtmlWriter(notation_of(request)))


@router.get("/s/{key}/mu")
def slide(key: str, stop: int, request: Request, who: Who, at: int | None = None) -> Response:
    session = _pivoted(who, key).at(at)
    view = session.activity.view(session, Viewer(notation_of(request)))
    assert isinstance(view, PivotingView)
    values = parameter.stops(view.dictionary)[0] if is_parametric(view.dictionary) else []
    if stop not in range(len(values)):
        raise InputError("This dictionary has no such value of μ.", field="stop")
    shown = {"reading": view.reading(values[stop]), "scenes": view.scenes_at(values[stop])}
    return page(request, "activities/pivoting/reading.html", w=view.writer, account=None, **shown)


@router.get("/s/{key}/substitution")
def animate(key: str, request: Request, who: Who, at: int | None = None) -> Response:
    """The pivot that led to a place of the history, in exact numbers. There is no content if none did."""
    session = _pivoted(who, key).at(at)
    view = session.activity.view(session, Viewer(who.session(key).notation(notation_of(request))))
    assert isinstance(view, PivotingView)
    if not (view.can_animate and view.state.cell):
        return Response(status_code=204)
    exact = view.notation.changed({"numbers": "fractions", "cues": "hidden"})
    writer, before = HtmlWriter(exact, session.setup.subject), session.at(session.steps - 1).state
    found = slides(writer, before.position.dictionary, view.state.cell)
    drawn = [(words, grid_table(writer, table), working) for words, table, working in found]
    return page(request, "activities/pivoting/substitution.html", slides=drawn, w=writer, account=None)
