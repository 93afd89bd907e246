"""The JSON API for reading and solving problems."""

from fastapi import Request
from pydantic import BaseModel

from pivot_tutor.activities.pivoting.examples import EXAMPLES
from pivot_tutor.activities.pivoting.result import Result
from pivot_tutor.activities.pivoting.sources import Run, read_any
from pivot_tutor.maths.lp.rules import RuleName
from pivot_tutor.read import decode
from pivot_tutor.tutor.setup import AnyMethod
from pivot_tutor.tutor.worked import solved
from pivot_tutor.web.dependencies import FILE_BODY, Pool, api_router
from pivot_tutor.web.errors import documented

api = api_router("problems")


class Text(BaseModel):
    text: str


class Upload(BaseModel):
    problem: Text
    format: str
    notes: list[str]


class ExampleEntry(BaseModel):
    name: str
    title: str
    shows: str
    source: str
    method: AnyMethod
    rule: RuleName | None


@api.post("/solve", responses=documented(413, 422, 503))
async def solve(request: Run, pool: Pool) -> Result:
    return await pool.solve(solved, request)


@api.post("/problems", responses=documented(413, 422, 503), openapi_extra=FILE_BODY)
async def read_problem(request: Request, pool: Pool) -> Upload:
    """Read a file's raw bytes. The `problem` can be passed on to /api/solve or /api/sessions."""
    text, notes = decode(await request.body())
    reading = await pool.reading(len(text), read_any, text)
    return Upload(problem=Text(text=text), format=reading.format, notes=[*notes, *reading.notes])


@api.get("/examples")
def list_examples() -> list[ExampleEntry]:
    return [
        ExampleEntry(name=name, title=e.title, shows=e.shows, source=e.source, method=e.method, rule=e.rule)
        for name, e in EXAMPLES.items()
    ]
