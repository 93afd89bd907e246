"""A session as JSON."""

from typing import Any

from fastapi.responses import JSONResponse
from pydantic import BaseModel, Field

from pivot_tutor.store.sessions import Record
from pivot_tutor.tutor.fields import AnyMove, AnyResult, MethodName, RuleName, if_any
from pivot_tutor.tutor.session import Feedback
from pivot_tutor.tutor.setup import Mode
from pivot_tutor.tutor.view import Viewer
from pivot_tutor.write.writer import Writer


class State(BaseModel, extra="allow"):
    """Each activity adds fields of its own."""

    id: str
    revision: int
    title: str
    activity: str
    method: MethodName
    rule: RuleName | None
    mode: Mode
    status: str = Field(description="open, or how it has ended. In practice it stays open until it is solved.")
    solved: bool = Field(description="In explore mode, whether the path has reached an end.")
    steps: int = Field(description="On the current path.")
    mistakes: int
    hints: int
    can_move: bool = Field(description="Whether the session is the caller's own.")
    notes: list[str]
    result: AnyResult | None = if_any()


class FeedbackState(BaseModel):
    accepted: bool
    code: str
    message: str
    skill: str | None = if_any("What the move tested.")
    first_try: bool | None = if_any("Whether no mistake, hint or earlier move had come before it at this point.")
    slip: str | None = if_any("The misunderstanding that a wrong move points to.")
    wrong_cells: list[tuple[int, int, str]] | None = if_any("The row, place and slip of each wrong entry.")
    suggestion: AnyMove | None = if_any("The move that a third hint names.")


class MoveState(State):
    feedback: FeedbackState


def state(record: Record, can_move: bool = True, status_code: int = 200) -> JSONResponse:
    return JSONResponse(_fields(record, can_move), status_code)


def move_state(record: Record) -> JSONResponse:
    assert record.session.feedback
    writer = Writer(subject=record.session.setup.subject)
    return JSONResponse(_fields(record, True) | {"feedback": _feedback(record.session.feedback, writer).model_dump()})


def _fields(record: Record, can_move: bool) -> dict[str, Any]:
    session = record.session
    setup, activity, status = session.setup, session.activity, session.status
    has_result = status != "open" and not (session.is_secret and session.has_ended)
    common = State(
        id=record.id,
        revision=session.revision,
        title=setup.title,
        activity=activity.name,
        method=setup.method,
        rule=setup.rule,
        mode=setup.mode,
        status=status,
        solved=session.is_solved or (setup.mode == "explore" and session.has_ended),
        steps=session.steps,
        mistakes=session.mistakes,
        hints=session.hints,
        can_move=can_move,
        notes=list(setup.notes),
        result=activity.result(session.state).model_dump() if has_result else None,
    )
    return common.model_dump() | activity.view(session, Viewer(can_move=can_move)).fields().model_dump()


def _feedback(feedback: Feedback, writer: Writer) -> FeedbackState:
    verdict = feedback.verdict
    is_hint = verdict.code == "hint"  # its skill could tell that the end has come
    return FeedbackState(
        accepted=verdict.is_accepted,
        code=verdict.code,
        message=writer.say(feedback.message),
        skill=None if is_hint else verdict.skill,
        first_try=None if is_hint else verdict.is_first_try,
        slip=verdict.slip,
        wrong_cells=list(verdict.faults) or None,
        suggestion=feedback.suggestion.model_dump() if feedback.suggestion else None,
    )
