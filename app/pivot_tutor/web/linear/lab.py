"""The efficiency lab."""

from typing import Annotated, Any

from fastapi import Query, Request, Response
from pydantic import BaseModel, Field

from pivot_tutor.activities.pivoting.lab import experiment, race
from pivot_tutor.maths import limits
from pivot_tutor.tutor.setup import Setup
from pivot_tutor.tutor.sources import Run
from pivot_tutor.web.dependencies import Activities, NotHomework, Pool, Who
from pivot_tutor.web.linear.entry import linear_problem
from pivot_tutor.web.pages import page
from pivot_tutor.web.routing import page_router
from pivot_tutor.write.files import as_text
from pivot_tutor.write.html import HtmlWriter

router = page_router()
_LARGEST = 200  # of the page's experiment


class Trials(BaseModel):
    trials: list[experiment.Trial] = Field(max_length=1000)


@router.get("/lab")
def lab(request: Request, who: Who, catalogue: Activities, session: str | None = None) -> Response:
    setup = who.public_session(session).session.setup if session else catalogue.example("klee-minty-3")
    return page(request, "linear/lab/lab.html", text=as_text(linear_problem(setup)), limits=limits, largest=_LARGEST)


def _race(setup: Setup[Any]) -> list[race.CountedRun]:
    setup.check_size()
    return race.race(linear_problem(setup))


@router.post("/lab/race")
async def run_race(run: Run, request: Request, pool: Pool, guard: NotHomework) -> Response:
    setup = await guard.setup(run)
    return page(request, "linear/lab/race.html", runs=await pool.run(_race, setup), notes=setup.notes, w=HtmlWriter())


@router.get("/lab/cubes")
async def cubes(request: Request, pool: Pool, n: Annotated[int, Query(ge=2, le=12)], base: int = 10) -> Response:
    counts = await pool.run(race.cube_counts, n, base)
    return page(request, "linear/lab/cubes.html", counts=counts, chart=race.cube_chart(counts))


@router.get("/lab/trials")
async def trials(
    pool: Pool,
    seed: Annotated[int, Query(ge=0, lt=2**63)],
    start: Annotated[int, Query(ge=0, le=1000)],
    largest: Annotated[int, Query(gt=experiment.SMALLEST, le=_LARGEST)],
) -> Trials:
    """Ten at a time, so that the page shows progress, and stops by not asking again."""
    return Trials(trials=await pool.run(experiment.trials, seed, start, 10, largest))


@router.post("/lab/fit")
def fit(found: Trials, request: Request) -> Response:
    values = {"summary": experiment.summary(found.trials), "chart": experiment.chart(found.trials)}
    return page(request, "linear/lab/fit.html", **values)
