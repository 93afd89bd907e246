"""The efficiency lab."""

from typing import Annotated

from fastapi import Query, Request, Response
from pydantic import BaseModel, Field

from pivot_tutor.activities.pivoting.examples import EXAMPLES, example
from pivot_tutor.activities.pivoting.lab import experiment, race
from pivot_tutor.activities.pivoting.sources import Run
from pivot_tutor.maths import limits
from pivot_tutor.tutor.setup import Setup
from pivot_tutor.web.access import Who
from pivot_tutor.web.dependencies import Pool, page_router
from pivot_tutor.web.pages import page
from pivot_tutor.write.files import as_text
from pivot_tutor.write.html import HtmlWriter

router = page_router()
_LARGEST = 200  # of the page's experiment


class Trials(BaseModel):
    trials: list[experiment.Trial] = Field(max_length=1000)


@router.get("/lab")
def lab(request: Request, who: Who, session: str | None = None) -> Response:
    problem = who.public_session(session).session.setup.problem if session else example("klee-minty-3").problem
    return page(
        request, "linear/lab/lab.html", text=as_text(problem), examples=EXAMPLES, limits=limits, largest=_LARGEST
    )


def _race(setup: Setup) -> list[race.CountedRun]:
    setup.check_size()
    return race.race(setup.problem)


@router.post("/lab/race")
async def run_race(run: Run, request: Request, pool: Pool) -> Response:
    setup = await pool.setup(run)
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
