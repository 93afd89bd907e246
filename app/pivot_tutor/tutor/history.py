"""The path of a session, and the states along it.

The shape of the path follows from the verdicts alone, so a replay works out no state that was undone. A long path
keeps only some of its states and works the others out again, which bounds what any session can hold.
"""

from dataclasses import dataclass, field
from math import sqrt
from typing import Any, NamedTuple

from pivot_tutor.tutor.activity import Activity
from pivot_tutor.tutor.pacing import paced
from pivot_tutor.tutor.verdict import JudgedMove

# States are kept while they fit in these bytes, the second times the square root of the steps. So they thin out slowly.
_ROOM, _MORE_ROOM = 8_000_000, 650_000
_MILESTONE = 128  # steps between the shortcuts that make a jump quick


class Kept(NamedTuple):
    """The latest state that is kept on the way to a node, and the bytes that the way holds."""

    steps: int
    state: Any
    in_states: int
    in_moves: int


@dataclass(eq=False, slots=True)
class PathNode:
    """The place after `count` steps. Sessions share their nodes, so no move copies any."""

    moves: tuple[JudgedMove, ...] = ()  # the moves of the step that led here
    count: int = 0
    decisions: int = 0  # the steps so far that tested a skill
    route: int = 0  # a hash of the steps so far, by which a place is known when it is reached again
    previous: "PathNode | None" = field(default=None, repr=False)
    milestone: "PathNode | None" = field(default=None, repr=False)
    kept: Kept | None = field(default=None, repr=False)  # set when its state is first worked out

    def then(self, moves: tuple[JudgedMove, ...]) -> "PathNode":
        decisions = self.decisions + (moves[-1].verdict.skill is not None)
        milestone = self.milestone if self.count % _MILESTONE else self
        route = hash((self.route, moves[0].move.unread().model_dump_json()))
        return PathNode(moves, self.count + 1, decisions, route, self, milestone)

    def back_to(self, count: int) -> "PathNode":
        """The node after so many steps, or else the nearest."""
        node = self
        while node.count > count and node.previous and node.milestone:
            node = node.milestone if node.milestone.count >= count else node.previous
        return node

    def since(self, count: int) -> list["PathNode"]:
        """The nodes from there to here."""
        nodes = [self]
        while nodes[-1].count > count and nodes[-1].previous:
            nodes.append(nodes[-1].previous)
        return nodes[::-1]

    @property
    def ahead(self) -> int | None:
        """The decisions left from here, if they were counted."""
        return self.moves[-1].verdict.ahead if self.moves else None

    @property
    def has_state(self) -> bool:
        return self.kept is not None and self.kept.steps == self.count


def first_node(activity: Activity[Any, Any], state: Any) -> PathNode:
    return PathNode(kept=Kept(0, state, activity.weight(state, None), 0))


def state_at(activity: Activity[Any, Any], node: PathNode, known: PathNode, known_state: Any) -> Any:
    """Worked out from the nearest earlier state that is kept, or from one that the caller has at hand."""
    waiting = []
    while node is not known and not node.has_state and node.previous:
        waiting.append(node)
        node = node.previous
    assert node.kept
    state = known_state if node is known else node.kept.state
    for node in paced(reversed(waiting)):
        for move, verdict in node.moves:
            state = activity.apply(state, move, verdict)
        node.kept = node.kept or _keep(activity, node, state)
    return state


def _keep(activity: Activity[Any, Any], node: PathNode, state: Any) -> Kept:
    kept = node.previous and node.previous.kept
    assert kept
    in_states = kept.in_states + activity.weight(state, kept.state)
    in_moves = kept.in_moves + sum(map(move_weight, node.moves))
    if in_states > _ROOM + _MORE_ROOM * sqrt(node.count):
        return kept._replace(in_moves=in_moves)
    return Kept(node.count, state, in_states, in_moves)


def move_weight(made: JudgedMove) -> int:
    """In bytes. As objects, the short strings of a move take about twelve times their JSON."""
    move, verdict = made
    return 700 + 12 * len(move.model_dump_json()) + 2 * len(verdict.words or "") + len(verdict.details or "")
