"""Applying judged moves to a session. It is the same for a move that was just made and for a stored log."""

from collections.abc import Sequence
from functools import reduce

from pivot_tutor.tutor.feedback import feedback
from pivot_tutor.tutor.judging import destination
from pivot_tutor.tutor.pacing import paced
from pivot_tutor.tutor.session import LAST_HINT, Session
from pivot_tutor.tutor.verdict import JudgedMove


def applied(session: Session, moves: Sequence[JudgedMove]) -> Session:
    if not moves:
        return session
    *earlier, last = moves
    before = _worked_out(reduce(_noted, paced(earlier), session), session) if earlier else session
    after = _worked_out(_noted(before, last), before)
    return after._replace(feedback=feedback(before, last, after))


def _noted(session: Session, made: JudgedMove) -> Session:
    """Everything but the activity's state, which the verdict alone cannot tell."""
    verdict = made.verdict
    mark = None if session.is_solved else verdict.mark
    is_try = verdict.skill is not None or verdict.code == "hint"
    moved = _moved(session, made)
    return moved._replace(
        credit=session.credit if session.is_solved else session.credit.after(verdict, session.here, moved.here),
        revision=session.revision + 1,
        mistakes=session.mistakes + (mark == "mistake"),
        hints=session.hints + (mark == "hint"),
        is_solved=session.is_solved or mark == "solved",
        tried=max(session.tried, session.decision) if is_try else session.tried,
    )


def _moved(session: Session, made: JudgedMove) -> Session:
    move, verdict = made
    if not verdict.is_accepted:
        return session._replace(refused=made) if verdict.slip else session
    if verdict.code == "hint":
        return session._replace(hint_depth=min(session.hint_depth + 1, LAST_HINT))
    if verdict.effect == "begin":
        return session._replace(begun=(*session.begun, made), refused=None, hint_depth=0)
    if verdict.effect == "step":
        here = tip = session.here.then((*session.begun, made))
    else:
        count = destination(session, move)
        if count is None or (count == session.steps and move.type != "undo"):
            return session
        here, tip = session.tip.back_to(count), session.tip
    return session._replace(here=here, tip=tip, begun=(), refused=None, hint_depth=0)


def _worked_out(session: Session, known: Session) -> Session:
    """With its states, which are found from those of an earlier session."""
    reached = state = known.state_at(session.here)
    for made in (*session.begun, session.refused):
        if made:
            state = session.activity.apply(state, *made)
    session = session._replace(reached=reached, state=state)
    if session.tip.kept is None:  # so that its weight is known, and looking ahead adds nothing to it
        session.state_at(session.tip)
    return session
