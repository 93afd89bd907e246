"""The home page, the gallery, the lessons and the page for a new problem."""

from fastapi import Request, Response
from pydantic import BaseModel

from pivot_tutor.activities.pivoting.examples import EXAMPLES
from pivot_tutor.activities.pivoting.exercises import NETWORK_KINDS
from pivot_tutor.activities.pivoting.sources import Run, read_any
from pivot_tutor.maths import limits
from pivot_tutor.read import decode
from pivot_tutor.tutor.worked import summary
from pivot_tutor.web.access import Who
from pivot_tutor.web.dependencies import Pool, page_router
from pivot_tutor.web.pages import notation_of, page
from pivot_tutor.web.refusal import Refusal
from pivot_tutor.web.study.board import Board
from pivot_tutor.web.study.sessions import NewSession
from pivot_tutor.write.html import HtmlWriter

router = page_router()

# The example that each method's lesson opens with.
_LESSONS = {
    "primal": "first-example",
    "dual": "dual-simplex",
    "lexicographic": "lexicographic",
    "two-phase": "auxiliary-x0",
    "dual-primal": "dual-phase-one",
    "primal-dual": "primal-phase-one",
    "self-dual": "self-dual",
    "criss-cross": "criss-cross",
    "klee-minty": "klee-minty-3",
    "free": "negative-transpose",
    "network": "network",
    "branch-and-bound": "branch-and-bound",
    "gomory": "gomory",
}


class Typed(BaseModel):
    text: str


def _example_board(request: Request, name: str, **options: str | None) -> Board:
    body = {"problem": {"example": name}, **options}
    return Board.unsaved(NewSession.model_validate(body).setup(), notation_of(request), body)


@router.get("/")
def home(request: Request, who: Who) -> Response:
    return page(
        request, "home.html", board=_example_board(request, "first-example"), recent=who.sessions.recent(who.visitor)
    )


@router.get("/examples")
def gallery(request: Request) -> Response:
    return page(request, "examples.html", examples=EXAMPLES)


@router.get("/examples/{name}")
def example(name: str, request: Request) -> Response:
    if name not in EXAMPLES:
        raise Refusal(404, "not_found", "There is no such example.")
    return page(request, "workbench.html", board=_example_board(request, name), lead=EXAMPLES[name].shows)


@router.get("/learn")
@router.get("/learn/{name}")
def lesson(request: Request, name: str = "primal") -> Response:
    name = "network" if name in NETWORK_KINDS else name
    if name not in _LESSONS:
        raise Refusal(404, "not_found", "There is no such method.")
    board = _example_board(request, _LESSONS[name], **({"method": "free", "rule": None} if name == "free" else {}))
    folder = "network" if name == "network" else "integer" if name in ("gomory", "branch-and-bound") else "pivoting"
    return page(request, f"activities/{folder}/lessons/{name}.html", name=name, lessons=_LESSONS, board=board)


@router.get("/new")
def new_problem(request: Request) -> Response:
    return page(request, "linear/new.html", limits=limits)


@router.post("/new/preview")
async def preview(typed: Typed, request: Request, pool: Pool) -> Response:
    reading = await pool.reading(len(typed.text), read_any, typed.text)
    rows, columns = len(reading.problem.b), len(reading.problem.c)
    fits = max(rows, columns) <= limits.SESSION_SIZE
    values = {"reading": reading, "w": HtmlWriter(), "fits": fits, "limits": limits}
    return await pool.quickly(lambda: page(request, "linear/preview.html", **values))


@router.post("/new/answer")
async def only_the_answer(run: Run, request: Request, pool: Pool) -> Response:
    return page(request, "linear/answer.html", summary=await pool.solve(summary, run), w=HtmlWriter())


@router.post("/new/file")
async def file_as_text(request: Request) -> dict[str, str | list[str]]:
    """Only decodes, so that a file with a fault in it still reaches the box."""
    text, notes = decode(await request.body())
    return {"text": text, "notes": notes}
