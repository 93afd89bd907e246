"""Geometry, sensitivity and what-if. None of it is given while the end is still to be claimed."""

from fastapi import Request, Response
from pydantic import BaseModel, Field

from pivot_tutor.activities.pivoting.result import Exact
from pivot_tutor.activities.pivoting.sensitivity import WhatIf, objective_chart, optimum, report, value_curve
from pivot_tutor.maths.errors import InputError
from pivot_tutor.maths.lp.frame import Frame
from pivot_tutor.maths.lp.geometry import region
from pivot_tutor.maths.numbers import all_spelled, digits
from pivot_tutor.tutor.session import Session
from pivot_tutor.web.access import Access, Who
from pivot_tutor.web.dependencies import Pool, api_router, page_router
from pivot_tutor.web.errors import documented
from pivot_tutor.web.pages import notation_of, page
from pivot_tutor.web.refusal import Refusal
from pivot_tutor.web.study.state import State, state
from pivot_tutor.write.html import HtmlWriter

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


def _revealed(who: Access, key: str) -> Session:
    session = who.session(key).record.session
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
    found = region(frame.halfspaces())
    return Geometry(
        axes=[axis.variable.name for axis in frame.axes],
        vertices=[all_spelled(vertex) for vertex in found.vertices],
        edges=found.edges,
        rays=[Ray(start=start, direction=list(map(digits, direction))) for start, direction in found.rays],
        path=[all_spelled(frame.point(frame.view(link.position.dictionary))) for link in session.path()],
    )


@api.post("/sessions/{id}/what-if", status_code=201, responses=documented(429))
def what_if(id: str, change: WhatIf, who: Who) -> State:
    """A new session for a changed problem, which starts from this one's optimal basis."""
    return state(who.create(change.setup(who.public_session(id).session)))


@router.get("/s/{key}/chart")
def chart(key: str, request: Request, who: Who, at: int | None = None) -> Response:
    session = who.session(key).record.session
    return page(request, "linear/chart.html", chart=objective_chart(session if at is None else session.at(at)))


@router.get("/s/{key}/sensitivity")
def sensitivity(key: str, request: Request, who: Who, at: int | None = None) -> Response:
    session = _revealed(who, key)
    answer = optimum(session if at is None else session.at(at))
    writer, can_change = HtmlWriter(notation_of(request), answer.problem), who.session(key).attempt is None
    return page(request, "linear/sensitivity.html", report=report(answer), w=writer, can_change=can_change)


@router.get("/s/{key}/value")
async def value(key: str, constraint: int, request: Request, who: Who, pool: Pool, at: int | None = None) -> Response:
    session = await pool.quickly(_revealed, who, key)
    answer = optimum(session if at is None else session.at(at))
    curve = await pool.fitting(answer.problem, value_curve, answer, constraint)
    return page(request, "linear/value.html", curve=curve, chart=curve.chart, w=HtmlWriter(notation_of(request)))
