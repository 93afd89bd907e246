"""Judging a move, which is done once, when it is made."""

from itertools import islice

from pivot_tutor.maths.errors import InputError
from pivot_tutor.tutor.activity import path_from
from pivot_tutor.tutor.moves import Jump, Move, Plain
from pivot_tutor.tutor.session import LAST_HINT, Session, is_an_end
from pivot_tutor.tutor.verdict import JudgedMove, Verdict, right, turned_away

FARTHEST = 200  # steps that are looked ahead, twice what homework may take from its start


def judged(session: Session, move: Move) -> JudgedMove:
    """What the log is to keep. Input that is no move at all raises InputError and counts for nothing."""
    move, verdict = _judged(session, move)
    if verdict.skill is None:
        return JudgedMove(move if verdict.is_accepted else move.unread(), verdict)
    if session.setup.mode == "explore" and verdict.mark in ("mistake", "solved"):
        verdict = verdict._replace(mark=None)
    is_first_try = session.decision > session.tried and verdict.mark != "shown"
    return JudgedMove(move, verdict._replace(is_first_try=is_first_try))


def with_decisions_ahead(session: Session, made: JudgedMove) -> JudgedMove:
    """For homework, where unfinished work is scored against the decisions that are left."""
    move, verdict = made
    if verdict.effect != "step" or verdict.mark == "solved":
        return made
    activity, earlier = session.activity, session.here.ahead
    due = activity.due(session.state) if earlier and earlier < FARTHEST else None
    if earlier and due and due.move == move.unread():  # most steps are the automatic one, and need no new count
        return JudgedMove(move, verdict._replace(ahead=earlier - 1))
    *before, last = islice(path_from(activity, activity.apply(session.state, move, verdict)), FARTHEST)
    needs_a_claim = not is_an_end(activity.status(last, is_secret=True))
    return JudgedMove(move, verdict._replace(ahead=len(before) + needs_a_claim))


def path_as_shown(session: Session) -> list[JudgedMove]:
    """What brings a new session to the same place, wrong turns included, but short of the move that solved it."""
    firsts = [node.moves[0] for node in session.here.since(0)[1:] if node.moves[-1].verdict.mark != "solved"]
    return [JudgedMove(move, _shown(verdict)) for move, verdict in firsts]


def _shown(verdict: Verdict) -> Verdict:
    return verdict._replace(effect="step", mark="shown", is_first_try=False if verdict.skill else None)


def destination(session: Session, move: Move) -> int | None:
    """The number of steps that a move back or forth leads to. None for any other move."""
    if isinstance(move, Jump):
        return move.pivots
    if move.type == "undo":
        return session.steps if session.begun else session.steps - 1
    return session.steps + 1 if move.type == "redo" else None


def _judged(session: Session, move: Move) -> JudgedMove:
    if (count := destination(session, move)) is not None:
        return JudgedMove(move, _going_to(session, count))
    if session.is_solved:
        return JudgedMove(move, turned_away("finished", "This problem is solved. You can still look back through it."))
    if isinstance(move, Plain):
        return JudgedMove(move, _hint(session)) if move.type == "hint" else _automatic_step(session, move)
    if type(move) not in session.activity.moves:
        raise InputError(f"This problem takes no {move.type} move.", "wrong_move", field="type")
    return JudgedMove(move, session.activity.judge(session.state, move))


def _going_to(session: Session, count: int) -> Verdict:
    if 0 <= count <= session.tip.count:
        return right(skill=None, effect=None)
    which = "undo" if count < 0 else "redo"
    return turned_away(f"nothing_to_{which}", f"There is nothing to {which}.")


def _automatic_step(session: Session, move: Move) -> JudgedMove:
    """The log keeps the step itself, so a replay needs no rule."""
    activity = session.activity
    step = activity.due(session.state)
    if step is None:
        return JudgedMove(move, _no_step(session))
    if session.is_secret and is_an_end(activity.status(activity.apply(session.state, *step), is_secret=True)):
        return JudgedMove(move, turned_away("no_step", "In practice the last step is yours. A hint can show it."))
    return JudgedMove(step.move, _shown(step.verdict))


def _hint(session: Session) -> Verdict:
    hint = session.activity.hint(session.state, min(session.hint_depth + 1, LAST_HINT))
    if hint is None:
        return _no_step(session)
    # Asking again for the last hint tells nothing new, so it costs nothing.
    return Verdict(True, "hint", mark="hint" if session.hint_depth < LAST_HINT else None, skill=hint.skill)


def _no_step(session: Session) -> Verdict:
    return turned_away("no_step", session.activity.why_no_step(session.state, session.is_secret))
