"""What each move does to a session."""

from pivot_tutor.activities.pivoting.arithmetic import Task
from pivot_tutor.activities.pivoting.moves import Claim, Fill, Jump, LoggedMove, Pivot, Plain, Shown, StepMove
from pivot_tutor.maths.lp.ends import Outcome
from pivot_tutor.maths.numbers import all_spelled
from pivot_tutor.tutor.session import Attempt, Feedback, Link, Session
from pivot_tutor.tutor.subjects import subject_of
from pivot_tutor.write.message import Message, paragraph

_Outcome = tuple[Session, Feedback]
_ASK = {
    "dictionary": "Now fill in the next dictionary.",
    "row": "Now fill in the new pivot row.",
    "dual": "Before it is carried out, fill in the dual of this dictionary.",
}


def resolve(session: Session, move: LoggedMove) -> LoggedMove:
    """The move as the log keeps it: an automatic step becomes the step that it stands for."""
    if isinstance(move, Fill) and not session.attempt:
        return Fill(table=[])
    if move.type != "auto" or session.is_solved or (session.here.status != "open" and not session.attempt):
        return move
    subject, attempt = subject_of(session.setup), session.attempt
    return Shown(step=subject.named(session.position, attempt.task.cell) if attempt else subject.due(session.here))


def path_as_moves(session: Session) -> list[LoggedMove]:
    """What brings a new session to the same place."""
    return [Shown(step=link.step) for link in session.path() if link.step]


def play(session: Session, move: LoggedMove) -> Session:
    """The session after a move. Input that is no move at all raises InputError and counts for nothing."""
    after, feedback = _respond(session, move)
    if session.setup.mode == "explore" and feedback.mark == "mistake":
        feedback = feedback._replace(mark=None)
    return after._replace(
        feedback=feedback,
        revision=session.revision + 1,
        mistakes=session.mistakes + (feedback.mark == "mistake"),
        hints=session.hints + (feedback.mark == "hint"),
        is_solved=session.is_solved or feedback.mark == "solved",
    )


def _respond(session: Session, move: LoggedMove) -> _Outcome:
    if isinstance(move, Jump):
        return _jump(session, move.pivots)
    if move.type in ("undo", "redo"):
        return _undo(session) if move.type == "undo" else _jump(session, session.here.count + 1)
    if session.is_solved:
        return _refuse(session, "finished", "This problem is solved. You can still look back through it.")
    if isinstance(move, Shown):
        return _shown(session, move.step)
    if isinstance(move, Plain):
        return _hint(session) if move.type == "hint" else _no_step(session)
    if isinstance(move, Fill):
        return _fill(session, move.table)
    if session.attempt:
        return _refuse(session, "arithmetic_first", "Finish the arithmetic first, or undo to choose again.")
    return _claim(session, move.status) if isinstance(move, Claim) else _step(session, move)


def _refuse(session: Session, code: str, words: str) -> _Outcome:
    return session, Feedback(False, code, Message(words))


def _step(session: Session, step: StepMove) -> _Outcome:
    subject, here = subject_of(session.setup), session.here
    objection = subject.objection(here, step)
    if objection is None and session.setup.arithmetic and isinstance(step, Pivot):
        task = Task(session.setup.arithmetic, here.position.dictionary, subject.cell(here, step))
        swap = subject.sentence(subject.named(here.position, task.cell))
        feedback = Feedback(True, "ok", Message("Right: {swap} " + _ASK[task.kind], swap=swap), cell=task.cell)
        return session._replace(attempt=Attempt(task), hint_depth=0), feedback
    if objection is None:
        return _carry_out(session, step)
    # Only a pivot can be carried out though it is wrong.
    if session.setup.mode == "practice" or objection.cell is None or objection.code == "zero_pivot":
        return session, objection
    there = subject.after(here, step)
    done = Message("Carried out anyway: {swap}", swap=subject.sentence(there.step or step))
    message = paragraph([objection.message, done, subject.remarks(here, there), _return(there)])
    return _arrived(session, there), objection._replace(accepted=True, message=message, mark=None)


def _arrived(session: Session, link: Link) -> Session:
    return session._replace(here=link, ahead=None, attempt=None, hint_depth=0)


def _carry_out(session: Session, step: StepMove, opening: Message | None = None) -> _Outcome:
    subject = subject_of(session.setup)
    there = subject.after(session.here, step)
    message = paragraph([opening, subject.account(session.here, there), _return(there)])
    return _arrived(session, there), Feedback(True, "ok", message, cell=there.cell, is_step=True)


def _return(link: Link) -> Message | None:
    """Point out a basis that is on the path already."""
    if link.returns_to is None:
        return None
    when = f"after pivot {link.returns_to}" if link.returns_to else "at the start"
    verdict = " The rule is cycling, and would go round for ever." if link.status == "cycling" else ""
    return Message(f"This is the same basis as {when}.{verdict}")


def _shown(session: Session, step: StepMove) -> _Outcome:
    subject = subject_of(session.setup)
    if not isinstance(step, Pivot) or subject.objection(session.here, step) is None:
        after, feedback = _carry_out(session, step)
    else:  # a copied session repeats its original's wrong turns
        after = _arrived(session, subject.after(session.here, step))
        feedback = Feedback(True, "ok", subject.sentence(step), cell=after.here.cell)
    return after, feedback._replace(mark="shown")


def _no_step(session: Session) -> _Outcome:
    if session.status == "cycling":
        return _refuse(session, "no_step", "This rule only goes round in a circle from here. Try another rule.")
    if session.status == "limit":
        return _refuse(session, "no_step", "The search has reached its limit.")
    if session.is_secret:
        noun = subject_of(session.setup).noun
        return _refuse(session, "no_step", f"There is no step to take. What does the {noun} prove?")
    return _refuse(session, "no_step", f"There is no step to take: the problem is {session.status}.")


def _undo(session: Session) -> _Outcome:
    if session.attempt:
        return session._replace(attempt=None, hint_depth=0), Feedback(True, "ok", Message("Choose a pivot again."))
    return _jump(session, session.here.count - 1)


def _jump(session: Session, count: int) -> _Outcome:
    after, subject = session.at(count), subject_of(session.setup)
    if after.here.count != count:
        which = "undo" if count < 0 else "redo"
        return _refuse(session, f"nothing_to_{which}", f"There is nothing to {which}.")
    if after.here.step is None:
        return after, Feedback(True, "ok", subject.opening(after.here))
    told = Message("After step {count}: {step}", count=count, step=subject.sentence(after.here.step))
    return after, Feedback(True, "ok", told)


def _claim(session: Session, claim: Outcome) -> _Outcome:
    subject, here = subject_of(session.setup), session.here
    if here.outcome != claim:
        return session, Feedback(
            False, "wrong_claim", subject.contradiction(here, claim), f"claimed_{claim}", "mistake"
        )
    proof = subject.proof(here)
    message = paragraph([Message("Right."), proof.headline, *proof.steps])
    return session, Feedback(True, "ok", message, mark="solved" if session.is_secret else None)


def _fill(session: Session, table: list[list[str]]) -> _Outcome:
    if not session.attempt:
        return _refuse(session, "nothing_to_fill", "There is nothing to fill in. Choose a pivot first.")
    task = session.attempt.task
    if faults := task.check(table):
        slips = [fault.slip for fault in faults]
        usual = max(slips, key=slips.count)
        feedback = Feedback(False, "wrong_cells", task.explain(faults), usual, "mistake", task.cell)
        return session._replace(attempt=Attempt(task, table, tuple(faults))), feedback
    step = subject_of(session.setup).named(session.position, task.cell)
    return _carry_out(session, step, Message("All numbers are right."))


def _hint(session: Session) -> _Outcome:
    subject, here, attempt = subject_of(session.setup), session.here, session.attempt
    if here.status == "limit":
        return _no_step(session)
    depth, cell = min(session.hint_depth + 1, 3), attempt.task.cell if attempt else None
    suggestion: LoggedMove | None = None
    if depth == 1:
        message = attempt.task.principle() if attempt else subject.principle(here)
    elif depth == 2:
        message = attempt.task.worked(attempt.faults) if attempt else subject.where_to_look(here)
    elif attempt:
        suggestion = Fill(table=[all_spelled(row) for row in attempt.task.solution()])
        message = Message("Here are all the numbers. Compare them with yours, then check.")
    elif here.outcome:
        suggestion = Claim(status=here.outcome)
        message = Message(f"The {subject.noun} proves an end. Claim “{here.outcome}”.")
    else:
        suggestion, message = subject.suggestion(here)
        cell = subject.cell(here, suggestion) if isinstance(suggestion, Pivot) else None
    # Asking again for the last hint tells nothing new, so it costs nothing.
    is_new = depth > session.hint_depth
    feedback = Feedback(True, "hint", message, None, "hint" if is_new else None, cell, suggestion)
    return session._replace(hint_depth=depth), feedback
