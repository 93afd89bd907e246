"""The page for a problem of one's own, and taking it out again as a file."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any, Literal

from fastapi import Request, Response
from fastapi.responses import PlainTextResponse
from pydantic import BaseModel

from pivot_tutor.activities.network.tables import tables
from pivot_tutor.activities.pivoting.statement import SHOWN_ENTRIES, ProblemStatement, statement_of, written_dual
from pivot_tutor.activities.topics.samples import SAMPLES
from pivot_tutor.maths import limits
from pivot_tutor.maths.errors import InputError
from pivot_tutor.maths.lp.equality_form import EqualityForm
from pivot_tutor.maths.lp.problem import Problem, standard_problem
from pivot_tutor.maths.lp.stories import Story
from pivot_tutor.maths.network.problem import NetworkProblem
from pivot_tutor.read import Reading
from pivot_tutor.tutor.setup import Setup
from pivot_tutor.tutor.sources import Run, read_text
from pivot_tutor.tutor.worked import summary
from pivot_tutor.web.dependencies import Activities, NotHomework, Pool, Who
from pivot_tutor.web.errors import documented
from pivot_tutor.web.files import download
from pivot_tutor.web.pages import notation_of, page
from pivot_tutor.web.routing import api_router, page_router
from pivot_tutor.write.document import Block
from pivot_tutor.write.files import as_lp, as_mps, as_text
from pivot_tutor.write.html import HtmlWriter
from pivot_tutor.write.message import Message

api = api_router("export")
router = page_router()
_WRITERS = {"txt": as_text, "lp": as_lp, "mps": as_mps}


class Typed(BaseModel):
    text: str


def linear_problem(setup: Setup[Any]) -> Problem:
    if not isinstance(setup.problem, Problem):
        raise InputError("This needs a linear program or a network.", "unsupported")
    return setup.problem


@api.get("/sessions/{id}/problem.{kind}", response_class=PlainTextResponse, responses=documented(401, 403, 404, 422))
def export_problem(id: str, kind: Literal["txt", "lp", "mps"], who: Who) -> Response:
    """The problem as its author wrote it, in a file that reads back to the same problem."""
    return download(_WRITERS[kind](linear_problem(who.public_session(id).session.setup)), "problem", kind)


@router.get("/new")
def new_problem(request: Request, catalogue: Activities) -> Response:
    any_program = standard_problem([1], [[1]], [1])
    methods = [name for activity in catalogue if activity.can_take(any_program) for name in activity.methods]
    return page(request, "linear/new.html", limits=limits, samples=SAMPLES, linear_methods=methods)


@router.post("/new/preview")
async def preview(typed: Typed, request: Request, pool: Pool, catalogue: Activities, guard: NotHomework) -> Response:
    setup, reading = await pool.reading(len(typed.text), read_text, catalogue, typed.text)
    if not isinstance(problem := setup.problem, Problem):
        return await pool.quickly(_other_preview, request, guard.checked, setup, reading)
    fits = max(len(problem.b), len(problem.c)) <= limits.SESSION_SIZE

    def drawn() -> Response:
        guard.checked(setup)  # the preview has the dual, which may be what the homework asks for
        notation = notation_of(request)
        shown = catalogue.as_in(notation.book, setup)
        statement = _statement(shown) if fits and len(problem.b) * len(problem.c) <= SHOWN_ENTRIES else None
        values = {"problem": problem, "statement": statement, "reading": reading, "fits": fits}
        return page(request, "linear/preview.html", w=HtmlWriter(notation, shown.subject), limits=limits, **values)

    return await pool.quickly(drawn)


def _other_preview(
    request: Request, guard: Callable[[Setup[Any]], object], setup: Setup[Any], reading: Reading
) -> Response:
    """Of the data of another topic."""
    guard(setup)
    blocks: list[Block]
    try:
        blocks = list(setup.activity.problem_blocks(replace(setup.check_size(), notes=())))
    except InputError as error:
        blocks = [Message("{why}", why=error.message)]
    if isinstance(setup.problem, Story):
        blocks += [Message("Students do not see its model:"), setup.problem.model]
    values = {"problem": setup.problem, "blocks": blocks, "reading": reading}
    return page(request, "linear/preview.html", w=HtmlWriter(notation_of(request)), **values)


def _statement(setup: Setup[Problem]) -> ProblemStatement:
    problem = setup.problem
    if isinstance(setup.subject, EqualityForm):  # its equations would answer the exercise of setting up
        return ProblemStatement([problem.model], [], dual=written_dual(problem))
    if isinstance(problem, NetworkProblem):
        return ProblemStatement([*tables(problem.network)], [])
    return statement_of(problem)


@router.post("/new/answer")
async def only_the_answer(run: Run, request: Request, pool: Pool, guard: NotHomework) -> Response:
    found = await pool.solve(summary, await guard.setup(run))
    return page(request, "linear/answer.html", summary=found, w=HtmlWriter())


@router.post("/new/file")
async def file_as_text(request: Request, pool: Pool) -> dict[str, str | list[str]]:
    """Only decodes, so that a file with a fault in it still reaches the box."""
    text, notes = await pool.file_text(await request.body())
    return {"text": text, "notes": notes}
