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
        return Feedback(*made, _objection(before, made))
    if destination(before, move) is None:
        objection = _objection(before, made) if verdict.slip else None
        return Feedback(*made, paragraph([objection, activity.account(before.state, made, after.state)]))
    is_taken_back = move.type == "undo" and before.begun
    return Feedback(*made, Message("Choose the step again.") if is_taken_back else activity.situation(after.state))


def objection_to(session: Session, made: JudgedMove) -> Message | None:
    """What was said against a move, if anything. Of a move from format 1, that is only the name of its slip."""
    verdict = made.verdict
    slip = session.activity.slips.get(verdict.slip or "")
    return verdict.objection or (Message("{title}.", title=slip.title) if slip else None)


def _objection(before: Session, made: JudgedMove) -> Message:
    move, verdict = made
    if verdict.words is None:
        # Format 1 kept no words. Today's stand in, but only if they are for the verdict that was stored.
        with suppress(InputError):
            today = judged(before, move).verdict
            if (today.code, today.slip) == (verdict.code, verdict.slip) and today.objection:
                return today.objection
    return objection_to(before, made) or Message("This move was not accepted.")
