"""What is said of a move, from its verdict."""

from contextlib import suppress

from pivot_tutor.maths.errors import InputError
from pivot_tutor.tutor.judging import destination, judged
from pivot_tutor.tutor.session import Feedback, Session
from pivot_tutor.tutor.verdict import JudgedMove
from pivot_tutor.write.message import Message, paragraph


def feedback(before: Session, made: JudgedMove, after: Session) -> Feedback:
    (move, verdict), activity = made, after.activity
    if verdict.code == "hint":
        hint = activity.hint(after.state, after.hint_depth)
        return Feedback(*made, hint.message, hint.suggestion) if hint else Feedback(*made, Message("A hint."))
    if not verdict.is_accepted:
        return Feedback(*made, objection_to(before, made))
    if destination(before, move) is None:
        objection = objection_to(before, made) if verdict.slip else None
        return Feedback(*made, paragraph([objection, activity.account(before.state, made, after.state)]))
    is_taken_back = move.type == "undo" and before.begun
    return Feedback(*made, Message("Choose the step again.") if is_taken_back else activity.situation(after.state))


def objection_to(before: Session, made: JudgedMove) -> Message:
    """What was said against a move that was wrong or turned away."""
    move, verdict = made
    if stored := verdict.objection:
        return stored
    # Format 1 kept no words. Today's stand in, but only if they are for the very verdict that was stored.
    with suppress(InputError):
        today = judged(before, move).verdict
        if (today.code, today.slip) == (verdict.code, verdict.slip) and today.objection:
            return today.objection
    slip = before.activity.slips.get(verdict.slip or "")
    return Message("{title}.", title=slip.title) if slip else Message("This move was not accepted.")
