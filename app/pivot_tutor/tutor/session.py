"""A session is a problem and a log of judged moves. This is where such a log has led."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from pivot_tutor.tutor.activity import Activity
from pivot_tutor.tutor.credit import Credit
from pivot_tutor.tutor.history import PathNode, first_node, move_weight, state_at
from pivot_tutor.tutor.moves import Move
from pivot_tutor.tutor.pacing import paced
from pivot_tutor.tutor.setup import Setup
from pivot_tutor.tutor.verdict import JudgedMove, Verdict
from pivot_tutor.write.message import Message

LAST_HINT = 3


def is_an_end(status: str) -> bool:
    """Going round in a circle or stopping at a limit is none."""
    return status not in ("open", "cycling", "limit")


class Feedback(NamedTuple):
    """The last move, and what is said of it. `suggestion` is the move that a third hint names."""

    move: Move
    verdict: Verdict
    message: Message
    suggestion: Move | None = None


class Decision(NamedTuple):
    """A point at which a skill is tested: after so many such steps, and so many moves into the next.

    Decisions come in order, so every one before the furthest that was tried has been tried too.
    """

    steps: int
    moves: int


class Session(NamedTuple):
    setup: Setup[Any]
    here: PathNode
    tip: PathNode  # as far as redo leads
    reached: Any  # the activity's state at `here`
    state: Any  # and after `begun` and `refused`
    begun: tuple[JudgedMove, ...] = ()  # the moves of a step that is not finished
    refused: JudgedMove | None = None  # the latest try, if it was wrong
    feedback: Feedback | None = None
    revision: int = 0
    mistakes: int = 0
    hints: int = 0
    hint_depth: int = 0
    is_solved: bool = False
    tried: Decision = Decision(-1, 0)  # the furthest so far
    credit: Credit = Credit()
    is_asked: bool = False  # a room is voting on the next move

    @classmethod
    def start(cls, setup: Setup[Any]) -> "Session":
        state = setup.activity.start(setup)
        node = first_node(setup.activity, state)
        return cls(setup, node, node, state, state)

    @property
    def activity(self) -> Activity[Any, Any]:
        return self.setup.activity

    @property
    def steps(self) -> int:
        return self.here.count

    @property
    def decision(self) -> Decision:
        return Decision(self.here.decisions, len(self.begun))

    @property
    def is_secret(self) -> bool:
        """In practice, nothing may give the answer away until the problem is solved. Nor may it in a vote."""
        return self.is_asked or (self.setup.mode == "practice" and not self.is_solved)

    @property
    def status(self) -> str:
        return self.activity.status(self.state, self.is_secret)

    @property
    def has_ended(self) -> bool:
        return is_an_end(self.status)

    @property
    def weight(self) -> int:
        """About how many bytes it holds, with what redo leads to."""
        way, kept = self.tip.kept, self.here.kept
        assert way
        assert kept
        pending = sum(move_weight(made) for made in (*self.begun, self.refused) if made)
        unkept = 0 if self.here.has_state else self.activity.weight(self.reached, kept.state)
        return way.in_states + way.in_moves + pending + unkept

    def state_at(self, node: PathNode) -> Any:
        return state_at(self.activity, node, self.here, self.reached)

    def path(self, since: int = 0) -> Iterator[tuple[PathNode, Any]]:
        """Each node up to this one, with its state."""
        known, state = self.here, self.reached
        for node in paced(self.here.since(since)):
            known, state = node, state_at(self.activity, node, known, state)
            yield node, state

    def outline(self) -> list[tuple[int, Any]]:
        """The states of the path by their counts: all of them, unless the path is too long to keep them all."""
        kept = [(node.count, node.kept.state) for node in self.here.since(0)[:-1] if node.kept and node.has_state]
        return [*kept, (self.steps, self.reached)]

    def at(self, count: int | None) -> "Session":
        """For looking only: the same session, moved along its history as far as that goes."""
        here = self.here if count is None else self.tip.back_to(count)
        return self if here is self.here else self._resting_at(here)

    def at_rest(self) -> "Session":
        """For looking only: without the step that is under way."""
        return self._resting_at(self.here) if self.begun else self

    def as_question(self) -> "Session":
        """For looking only: as secret as in practice, with no later steps, and no trace of a try or a hint."""
        state = self.reached
        for made in self.begun:
            state = self.activity.apply(state, *made)
        rested = self._resting_at(self.here)
        return rested._replace(tip=self.here, state=state, begun=self.begun, is_solved=False, is_asked=True)

    def _resting_at(self, here: PathNode) -> "Session":
        state = self.state_at(here)
        return self._replace(here=here, reached=state, state=state, begun=(), refused=None, feedback=None, hint_depth=0)
