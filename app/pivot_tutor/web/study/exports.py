"""Taking work out: worked solutions and worksheets."""

from typing import Annotated, Literal

from fastapi import Query, Request, Response
from fastapi.responses import PlainTextResponse

from pivot_tutor.maths import limits
from pivot_tutor.maths.errors import InputError
from pivot_tutor.tutor.judging import judged
from pivot_tutor.tutor.moves import Plain
from pivot_tutor.tutor.pacing import paced
from pivot_tutor.tutor.replay import applied
from pivot_tutor.tutor.session import Session
from pivot_tutor.tutor.worked import session_blocks
from pivot_tutor.tutor.worksheets import Worksheet
from pivot_tutor.web.dependencies import Activities, Pool, Who
from pivot_tutor.web.errors import documented
from pivot_tutor.web.files import download
from pivot_tutor.web.pages import notation_of, page, root_of
from pivot_tutor.web.refusal import Refusal
from pivot_tutor.web.routing import api_router, page_router
from pivot_tutor.web.study.printing import MOST_FOOTERS, Format, printed, printed_worksheet, version_footers
from pivot_tutor.write.document import Section

api = api_router("export")
router = page_router()


@api.get("/sessions/{id}/work.{kind}", response_class=PlainTextResponse, responses=documented(401, 403, 404, 422))
def export_work(id: str, kind: Format, request: Request, who: Who, finish: bool = False) -> Response:
    """Every step so far, and the answer. With `finish`, automatic steps go on to the end."""
    opened = who.session(id)
    session = opened.record.session
    if finish and session.is_secret:
        raise Refusal(403, "practice", "In practice the solution is yours to find.")
    session = _finished(session) if finish else session
    if session.steps >= _most_steps(session):
        raise _too_long()
    sections = [Section(session.setup.subject, session_blocks(session))]
    text = printed(sections, kind, opened.notation(notation_of(request)), session.setup.title, root_of(request))
    return download(text, "solution", kind)


def _most_steps(session: Session) -> int:
    rows, columns = session.activity.size(session.setup.problem)
    return limits.EXPORT_ENTRIES // ((rows + 1) * (columns + 1))


def _finished(session: Session) -> Session:
    for _ in paced(range(session.steps, _most_steps(session))):
        if session.status != "open":
            break
        session = applied(session, [judged(session, Plain(type="auto"))])
    return session


def _too_long() -> InputError:
    advice = "Download the problem, and run pivot-tutor solve on it."
    return InputError(f"A written solution may have at most {limits.EXPORT_ENTRIES:,} numbers. {advice}", "limit")


@router.get("/worksheets")
def worksheet_form(request: Request) -> Response:
    return page(request, "worksheets.html")


@router.get("/worksheets/footers.css")
def footers(versions: Annotated[int, Query(ge=1, le=MOST_FOOTERS)]) -> Response:
    return Response(version_footers(versions), media_type="text/css")


@router.get("/worksheets/{part}.{kind}")
async def worksheet(
    part: Literal["sheet", "key"],
    kind: Format,
    request: Request,
    pool: Pool,
    catalogue: Activities,
    check: bool = False,
) -> Response:
    given = {name: value for name, value in request.query_params.items() if value.strip()}
    sheet = Worksheet.model_validate(given | {"kinds": request.query_params.getlist("kinds")})
    sheet.recipes(catalogue)
    if check:
        return Response(status_code=204)
    root = root_of(request)
    return download(
        await pool.run(printed_worksheet, catalogue, sheet, part == "key", kind, notation_of(request), root), part, kind
    )
