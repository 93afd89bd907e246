"""What the templates need for a network and for a search tree."""

from dataclasses import dataclass
from typing import Any, NamedTuple

from sympy import Rational

from pivot_tutor.activities.integer.activity import bound_words
from pivot_tutor.activities.network import tables as network
from pivot_tutor.maths.integer.search import Search
from pivot_tutor.maths.lp.dictionary import Dictionary
from pivot_tutor.maths.network.problem import Network
from pivot_tutor.tutor.session import Session
from pivot_tutor.write.message import Message, Name, Sum, assignments
from pivot_tutor.write.notation import Notation
from pivot_tutor.write.writer import Writer


class NetworkPane:
    def __init__(self, drawn: Network, dictionary: Dictionary, notation: Notation) -> None:
        self.drawing: dict[str, Any] = network.drawing(Writer(notation), drawn, dictionary)
        self.arcs, self.titles = network.arc_rows(drawn, dictionary), network.titles(dictionary)
        potentials = network.potentials(drawn, dictionary)
        self.nodes: list[tuple[str, Rational, Sum | None]] = [
            (node, supply, potentials.get(node)) for node, supply in drawn.supplies.items()
        ]


class ShownNode(NamedTuple):
    number: int
    branch: Message | None
    bound: Rational | None
    fate: str
    is_best: bool
    children: list["ShownNode"]


@dataclass
class SearchPane:
    session: Session
    search: Search

    @property
    def is_tree(self) -> bool:
        return self.search.method != "gomory"

    @property
    def is_over(self) -> bool:
        """Every node is closed, so the dictionary that shows is only the last one's."""
        return self.is_tree and self.current is None

    @property
    def current(self) -> int | None:
        return self.search.current + 1 if self.search.node.fate == "open" else None

    @property
    def takes_steps(self) -> bool:
        """In practice Gomory's controls stay to the end, or their going would tell it."""
        is_open = self.search.status == "open" or (self.session.is_secret and not self.is_tree)
        return is_open and not self.session.attempt

    @property
    def root(self) -> ShownNode:
        search, sense, shown = self.search, self.session.setup.problem.sense, list[ShownNode]()
        for k, node in enumerate(search.nodes):
            is_known = node.ceiling is not None and not search.has_ray and node.fate != "infeasible"
            bound = sense * node.ceiling if is_known and node.ceiling is not None else None
            is_best = bool(search.best and search.best.node == k)
            shown.append(
                ShownNode(k + 1, bound_words(node.bound) if node.bound else None, bound, node.fate, is_best, [])
            )
            if node.parent is not None:
                shown[node.parent].children.append(shown[-1])
        return shown[0]

    @property
    def best(self) -> Message:
        best, sense = self.search.best, self.session.setup.problem.sense
        if best is None:
            return Message("none yet")
        return Message("{value}, at {point}", value=sense * best.zeta, point=assignments(best.values))

    @property
    def choices(self) -> list[Name]:
        """What can be branched on, or cut from."""
        if self.is_tree:
            return [Name(name) for name in self.search.conversion.model.integers]
        return [Name(label.name) for label in self.search.position.dictionary.basic]
