"""What a room's votes on the next move come to."""

from dataclasses import replace
from typing import NamedTuple

from pivot_tutor.activities.pivoting.moves import Cut, LoggedMove, StepMove
from pivot_tutor.maths.errors import InputError
from pivot_tutor.tutor.play import play
from pivot_tutor.tutor.session import Feedback, Session
from pivot_tutor.tutor.subjects import subject_of
from pivot_tutor.write.message import Message


class Ballot(NamedTuple):
    """A move in the one spelling that all votes for it share."""

    move: LoggedMove
    label: Message
    verdict: Feedback


def ballot(session: Session, move: LoggedMove) -> Ballot:
    """Judged as in practice, on a session that is then thrown away."""
    if not isinstance(move, StepMove):
        raise InputError("A vote is for a step, such as a pivot.", field="type")
    trial = session._replace(setup=replace(session.setup, mode="practice", arithmetic=None), attempt=None)
    if isinstance(move, Cut):
        move = Cut(row=move.row)
    verdict = play(trial._replace(is_solved=False), move).feedback
    assert verdict
    subject = subject_of(session.setup)
    if verdict.cell:
        move = subject.named(session.position, verdict.cell)
    elif verdict.accepted:  # its account would tell of a node that the room cannot see yet
        verdict = verdict._replace(message=Message("That is a right step."))
    return Ballot(move, subject.label(move), verdict)
