"""Taking work out: worked solutions, problem files and worksheets."""

from typing import Literal

from fastapi import Request, Response
from fastapi.responses import HTMLResponse, PlainTextResponse

from pivot_tutor.activities.pivoting.moves import Plain
from pivot_tutor.maths import limits
from pivot_tutor.maths.errors import InputError
from pivot_tutor.tutor.play import play, resolve
from pivot_tutor.tutor.session import Session
from pivot_tutor.tutor.worked import session_blocks
from pivot_tutor.tutor.worksheets import Worksheet
from pivot_tutor.web.access import Who
from pivot_tutor.web.dependencies import Pool, api_router, attachment, page_router
from pivot_tutor.web.errors import documented
from pivot_tutor.web.pages import notation_of, page, root_of
from pivot_tutor.web.refusal import Refusal
from pivot_tutor.web.study.printing import Format, printed, printed_worksheet
from pivot_tutor.write.document import Section
from pivot_tutor.write.files import as_lp, as_mps, as_text

api = api_router("export")
router = page_router()
_WRITERS = {"txt": as_text, "lp": as_lp, "mps": as_mps}


@api.get("/sessions/{id}/problem.{kind}", response_class=PlainTextResponse, responses=documented(401, 403, 404, 422))
def export_problem(id: str, kind: Literal["txt", "lp", "mps"], who: Who) -> Response:
    """The problem as its author wrote it, in a file that reads back to the same problem."""
    return _download(_WRITERS[kind](who.public_session(id).session.setup.problem), "problem", kind)


@api.get("/sessions/{id}/work.{kind}", response_class=PlainTextResponse, responses=documented(401, 403, 404, 422))
def export_work(id: str, kind: Format, request: Request, who: Who, finish: bool = False) -> Response:
    """Every dictionary so far, and the proof. With `finish`, automatic steps go on to the end."""
    session = who.session(id).record.session
    if finish and session.is_secret:
        raise Refusal(403, "practice", "In practice the solution is yours to find.")
    session = _finished(session) if finish else session
    if (session.here.count + 1) * session.position.dictionary.integers.size > limits.EXPORT_ENTRIES:
        raise _too_long()
    sections = [Section(session.setup.problem, session_blocks(session))]
    root = root_of(request)
    return _download(printed(sections, kind, notation_of(request), session.setup.title, root), "solution", kind)


def _finished(session: Session) -> Session:
    most = limits.EXPORT_ENTRIES // session.position.dictionary.integers.size
    while session.here.status == "open" and session.here.count <= most:
        session = play(session, resolve(session, Plain(type="auto")))
    return session


def _too_long() -> InputError:
    advice = "Download the problem, and run pivot-tutor solve on it."
    return InputError(f"A written solution may have at most {limits.EXPORT_ENTRIES:,} numbers. {advice}", "limit")


@router.get("/worksheets")
def worksheet_form(request: Request) -> Response:
    return page(request, "worksheets.html")


@router.get("/worksheets/{part}.{kind}")
async def worksheet(
    part: Literal["sheet", "key"], kind: Format, request: Request, pool: Pool, check: bool = False
) -> Response:
    given = {name: value for name, value in request.query_params.items() if value.strip()}
    sheet = Worksheet.model_validate(given | {"kinds": request.query_params.getlist("kinds")})
    sheet.recipes()
    if check:
        return Response(status_code=204)
    root = root_of(request)
    return _download(
        await pool.run(printed_worksheet, sheet, part == "key", kind, notation_of(request), root), part, kind
    )


def _download(text: str, name: str, kind: str) -> Response:
    if kind == "html":
        return HTMLResponse(text)
    return PlainTextResponse(text, headers=attachment(f"{name}.{kind}"))
