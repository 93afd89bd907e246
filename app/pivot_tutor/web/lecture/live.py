"""Presenting, live lectures with their votes, and embedding."""

from typing import Annotated

import segno
from fastapi import Header, Request, Response
from fastapi.responses import RedirectResponse, StreamingResponse
from pydantic import BaseModel, Field

from pivot_tutor.activities.pivoting.moves import Move
from pivot_tutor.store.lectures import Lecture
from pivot_tutor.tutor.votes import ballot
from pivot_tutor.web.access import Who
from pivot_tutor.web.dependencies import api_router, page_router
from pivot_tutor.web.errors import documented
from pivot_tutor.web.pages import notation_of, page, root_of
from pivot_tutor.web.refusal import Refusal
from pivot_tutor.web.study.board import Board
from pivot_tutor.write.notation import Notation

api = api_router("live", documented(401, 403, 404, 422, 429))
router = page_router()


class Live(BaseModel):
    code: str
    address: str


class Vote(BaseModel, extra="forbid"):
    question: int = Field(description="As the lecture's events give it.")
    move: Move


@api.post("/sessions/{id}/live", status_code=201)
def go_live(id: str, request: Request, who: Who) -> Live:
    """Followers see this session. A presenter who is live already keeps the code."""
    if who.public_session(id).owner != who.visitor:
        raise Refusal(403, "not_yours", "Only whoever started this session can present it. Make your own copy.")
    who.spend(0)
    return _live(request, who.lectures.start(who.visitor, id, notation_of(request).model_dump_json()))


@api.post("/live/{code}/question", status_code=204)
def ask(code: str, request: Request, who: Who) -> None:
    """Ask which move comes next. The question closes when the session moves."""
    lecture = who.own_lecture(code)
    revision = who.sessions.get(lecture.session_id).session.revision
    who.lectures.ask(lecture, revision, notation_of(request).model_dump_json())


@api.post("/live/{code}/verdicts", status_code=204)
def reveal(code: str, who: Who) -> None:
    who.lectures.reveal(who.own_lecture(code))


@api.delete("/live/{code}", status_code=204)
def end(code: str, who: Who) -> None:
    who.lectures.end(who.own_lecture(code))


@api.post("/live/{code}/votes", status_code=204, responses=documented(409))
def vote(code: str, given: Vote, who: Who) -> None:
    """Each visitor has one vote, and may change it until the verdicts are shown."""
    lecture = who.lecture(code)
    session = who.sessions.get(lecture.session_id).session
    if (given.question, session.revision) == (lecture.question, lecture.asked_at):
        move = ballot(session, given.move).move.model_dump_json()
        who.spend(len(move))
        if who.lectures.vote(lecture, who.visitor, move):
            return
    raise Refusal(409, "closed", "This question is closed.")


@router.get("/live")
def enter_code(request: Request, who: Who, code: str = "") -> Response:
    if code:
        return RedirectResponse(f"{root_of(request)}/live/{who.lecture(code).code}", 303)
    return page(request, "live/code.html")


@router.get("/live/{code}")
def follow(code: str, request: Request, who: Who) -> Response:
    lecture = who.lecture(code)
    notation, session = Notation.model_validate_json(lecture.notation), who.sessions.get(lecture.session_id).session
    board = Board(session, notation, lecture.session_id, can_move=False, is_followed=True)
    return page(request, "live/follow.html", board=board, code=lecture.code)


@router.get("/live/{code}/events")
def events(code: str, request: Request, who: Who, last_event_id: Annotated[str, Header()] = "") -> Response:
    lecture = who.lectures.find(code=code)
    if lecture is None:  # an EventSource would not get to see the body of a 404
        return Response("data: null\n\n", media_type="text/event-stream")
    stream = request.app.state.broadcast.events(lecture, root_of(request), lecture.owner == who.visitor, last_event_id)
    return StreamingResponse(stream, media_type="text/event-stream", headers={"X-Accel-Buffering": "no"})


@router.get("/s/{key}/present")
def present(key: str, request: Request, who: Who) -> Response:
    who.public_session(key)
    lecture = who.lectures.find(owner=who.visitor)
    live = _live(request, lecture) if lecture and lecture.session_id == key else None
    return page(
        request,
        "live/present.html",
        board=Board.of(who.session(key), notation_of(request)),
        live=live,
        is_live_elsewhere=bool(lecture and not live),
        qr=live and segno.make_qr(live.address).svg_inline(omitsize=True, light="#fff", border=2),
        is_local=request.url.hostname in ("127.0.0.1", "localhost", "::1"),
    )


@router.get("/s/{key}/embed")
def embed(key: str, request: Request, who: Who) -> Response:
    """The only page that other sites may frame. Nothing on it moves a session."""
    session = who.public_session(key).session
    board = Board(session._replace(attempt=None), notation_of(request), key, can_move=False, is_embedded=True)
    request.state.is_embeddable = True
    return page(request, "live/embed.html", board=board, account=None)


def _live(request: Request, lecture: Lecture) -> Live:
    return Live(code=lecture.code, address=str(request.url_for("follow", code=lecture.code)))
