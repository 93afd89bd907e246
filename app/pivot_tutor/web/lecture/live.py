"""Presenting, live lectures with their votes, and embedding."""

from typing import Annotated

import segno
from fastapi import Header, Request, Response
from fastapi.responses import RedirectResponse, StreamingResponse
from pydantic import BaseModel, Field, ValidationError

from pivot_tutor.store.lectures import Lecture
from pivot_tutor.tutor.catalogue import Catalogue
from pivot_tutor.tutor.fields import AnyMove, first_fault
from pivot_tutor.tutor.moves import Move
from pivot_tutor.tutor.view import Viewer
from pivot_tutor.web.access import Access
from pivot_tutor.web.dependencies import Activities, Saving, Store, Who
from pivot_tutor.web.errors import documented
from pivot_tutor.web.framing import let_anyone_frame
from pivot_tutor.web.lecture import poll
from pivot_tutor.web.pages import notation_of, page, root_of
from pivot_tutor.web.refusal import Refusal
from pivot_tutor.web.routing import api_router, page_router
from pivot_tutor.web.study.board import Board
from pivot_tutor.write.notation import Notation

api = api_router("live", documented(401, 403, 404, 422, 429))
router = page_router()


class Live(BaseModel):
    code: str
    address: str


class Vote(BaseModel, extra="forbid"):
    question: int = Field(description="As the lecture's events give it.")
    move: AnyMove


class Choice(BaseModel, extra="forbid"):
    question: int = Field(description="As the lecture's events give it.")
    move: AnyMove | None = Field(default=None, description="Without one, the caller's own vote.")


class Explanation(BaseModel):
    """Its texts are HTML."""

    choice: str = Field(description="The same for all votes that count together.")
    cell: tuple[int, int] | None
    label: str
    as_read: str = Field(alias="asRead")
    is_right: bool = Field(alias="isRight")
    why: str


@api.post("/sessions/{id}/live", status_code=201)
def go_live(id: str, request: Request, who: Who, store: Store, saver: Saving) -> Live:
    """Followers see this session. A presenter who is live already keeps the code."""
    if who.public_session(id).owner != who.visitor:
        raise Refusal(403, "not_yours", "Only whoever started this session can present it. Make your own copy.")
    saver.spend(0)
    return _live(request, store.lectures.start(who.visitor, id, notation_of(request).model_dump_json()))


@api.post("/live/{code}/question", status_code=204)
def ask(code: str, request: Request, who: Who, store: Store) -> None:
    """Ask which move comes next. The question closes when the session moves."""
    lecture = who.own_lecture(code)
    revision = store.sessions.get(lecture.session_id).session.revision
    store.lectures.ask(lecture, revision, notation_of(request).model_dump_json())


@api.post("/live/{code}/verdicts", status_code=204)
def reveal(code: str, who: Who, store: Store) -> None:
    store.lectures.reveal(who.own_lecture(code))


@api.delete("/live/{code}", status_code=204)
def end(code: str, who: Who, store: Store) -> None:
    store.lectures.end(who.own_lecture(code))


@api.post("/live/{code}/votes", status_code=204, responses=documented(409))
def vote(code: str, given: Vote, who: Who, store: Store, saver: Saving, catalogue: Activities) -> None:
    """Each visitor has one vote, and may change it until the verdicts are shown."""
    chosen, lecture = _voted_for(catalogue, given.move), who.lecture(code)
    session = store.sessions.get(lecture.session_id).session
    if (given.question, session.revision) == (lecture.question, lecture.asked_at):
        move = session.activity.ballot(session.state, chosen).move.model_dump_json()
        saver.spend(len(move))
        if store.lectures.vote(lecture, who.visitor, move):
            return
    raise Refusal(409, "closed", "This question is closed.")


@api.post("/live/{code}/explanation", responses=documented(409))
def explain(code: str, given: Choice, who: Who, store: Store, catalogue: Activities) -> Explanation | None:
    """Once the verdicts are shown, that on any choice, as an event gives it. It is null for a vote never cast."""
    lecture = who.lecture(code)
    session = store.sessions.get(lecture.session_id).session
    if not (lecture.is_revealed and given.question == lecture.question and poll.is_asked(lecture, session)):
        raise Refusal(409, "not_revealed", "The verdicts on this question are not being shown.")
    if given.move is not None:
        move = _voted_for(catalogue, given.move)
    elif own := store.lectures.vote_of(lecture, who.visitor):
        move = catalogue.moves.validate_json(own)
    else:
        return None
    ballot = session.activity.ballot(session.state, move)
    return Explanation.model_validate(poll.explained(poll.followed_board(lecture, session), ballot))


def _voted_for(catalogue: Catalogue, move: object) -> Move:
    try:
        return catalogue.moves.validate_python(move)
    except ValidationError as error:
        raise first_fault([{**fault, "loc": ("move", *fault["loc"])} for fault in error.errors()]) from None


@router.get("/live")
def enter_code(request: Request, who: Who, code: str = "") -> Response:
    if code:
        return RedirectResponse(f"{root_of(request)}/live/{who.lecture(code).code}", 303)
    return page(request, "live/code.html")


@router.get("/live/{code}")
def follow(code: str, request: Request, who: Who, store: Store) -> Response:
    lecture = who.lecture(code)
    board = poll.followed_board(lecture, store.sessions.get(lecture.session_id).session)
    return page(request, "live/follow.html", board=board, code=lecture.code)


@router.get("/live/{code}/events")
def events(
    code: str, request: Request, who: Who, store: Store, last_event_id: Annotated[str, Header()] = ""
) -> Response:
    lecture = store.lectures.find(code=code)
    if lecture is None:  # an EventSource would not get to see the body of a 404
        return Response("data: null\n\n", media_type="text/event-stream")
    stream = request.app.state.broadcast.events(lecture, root_of(request), lecture.owner == who.visitor, last_event_id)
    return StreamingResponse(stream, media_type="text/event-stream", headers={"X-Accel-Buffering": "no"})


@router.get("/s/{key}/present")
def present(key: str, request: Request, who: Who, store: Store) -> Response:
    who.public_session(key)
    lecture = store.lectures.find(owner=who.visitor)
    live = _live(request, lecture) if lecture and lecture.session_id == key else None
    return page(
        request,
        "live/present.html",
        board=_projected(who, key, lecture, notation_of(request)),
        live=live,
        is_live_elsewhere=bool(lecture and not live),
        qr=live and segno.make_qr(live.address).svg_inline(omitsize=True, light="#fff", border=2),
        is_local=request.url.hostname in ("127.0.0.1", "localhost", "::1"),
    )


@router.get("/s/{key}/projected")
def projected(key: str, request: Request, who: Who, store: Store) -> Response:
    """The presenter's board, for a redraw."""
    who.public_session(key)
    board = _projected(who, key, store.lectures.find(owner=who.visitor), notation_of(request))
    return page(request, "partials/board.html", board=board)


def _projected(who: Access, key: str, lecture: Lecture | None, notation: Notation) -> Board:
    opened = who.session(key)
    session = opened.record.session
    if lecture and lecture.session_id == key and poll.is_asked(lecture, session) and not lecture.is_revealed:
        return poll.question_board(session, Viewer(notation), key)
    return Board.of(opened, notation)


@router.get("/s/{key}/embed")
def embed(key: str, request: Request, who: Who) -> Response:
    """The only page that other sites may frame. Nothing on it moves a session."""
    session = who.public_session(key).session
    board = Board(session.at_rest(), Viewer(notation_of(request), can_move=False), key, is_embedded=True)
    let_anyone_frame(request)
    return page(request, "live/embed.html", board=board, account=None)


def _live(request: Request, lecture: Lecture) -> Live:
    return Live(code=lecture.code, address=str(request.url_for("follow", code=lecture.code)))
