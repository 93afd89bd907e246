"""What the page and the JSON show of a search."""

from collections.abc import Mapping
from functools import partial
from typing import Any, ClassVar, NamedTuple

from sympy import Rational

from pivot_tutor.activities.integer.fields import IntegerFields, tree
from pivot_tutor.activities.integer.state import search_of
from pivot_tutor.activities.integer.words import bound_words
from pivot_tutor.activities.pivoting.pictures import SHOWN_STEPS, scenes
from pivot_tutor.activities.pivoting.scene import Extras
from pivot_tutor.activities.pivoting.view import PivotingView
from pivot_tutor.maths.integer.search import Node, Search
from pivot_tutor.maths.lp.frame import Frame, combined
from pivot_tutor.maths.lp.geometry import Halfspace
from pivot_tutor.maths.numbers import rounded
from pivot_tutor.write.message import Message, Name, assignments


class ShownNode(NamedTuple):
    number: int
    branch: Message | None
    bound: Rational | None
    fate: str
    is_best: bool
    children: list["ShownNode"]
    descendants: int = 0
    is_settled: bool = False  # nothing in its subtree is open, or is the best solution

    @property
    def about(self) -> str:
        """Bounds are there to be compared, which is hard for fractions."""
        return f"≈ {rounded(self.bound, 2).replace('-', '−')}" if self.bound is not None and self.bound.q > 1 else ""


class IntegerView(PivotingView):
    parts: ClassVar[Mapping[str, str]] = {
        **PivotingView.parts,
        **{part: f"activities/integer/{part}.html" for part in ("panes", "steps")},
    }
    scripts = ("pivoting", "integer")
    is_plain = False
    asks = "Choose a pivot, or one of the other steps."
    asks_first: ClassVar[Mapping[str, str]] = {
        first: f"{words.removesuffix('.')}, or take another step." for first, words in PivotingView.asks_first.items()
    }

    @property
    def search(self) -> Search:
        return search_of(self.state)

    def fields(self) -> IntegerFields:
        return IntegerFields.model_construct(**dict(super().fields()), tree=tree(self.state, self.session.is_secret))

    @property
    def place(self) -> str:
        return f"node {self.search.current + 1}" if self.is_tree else ""

    @property
    def solutions(self) -> list[tuple[str, Message]]:
        return [] if self.is_over else super().solutions

    def _scenes(self, mu: Rational, largest_mu: Rational) -> dict[str, Any]:
        session = self.session
        if self.is_tree and self.search.best and self.state.outcome:  # back to the node of the answer
            session = session.at(session.state.best_after)
        extras = partial(_extras, search=self.search, shown=search_of(session.state).node)
        return scenes(session, self.notation, ["primal"], mu, largest_mu, extras)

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
        return is_open and not self.state.task and (self.viewer.can_move or self.viewer.is_following)

    @property
    def root(self) -> ShownNode:
        search, sense = self.search, self.session.setup.problem.sense
        children: list[list[ShownNode]] = [[] for _ in search.nodes]
        for k, node in reversed(list(enumerate(search.nodes))):  # a child comes after its parent
            is_known = node.ceiling is not None and not search.has_ray and node.fate != "infeasible"
            is_best, own = bool(search.best and search.best.node == k), children[k]
            shown = ShownNode(
                number=k + 1,
                branch=bound_words(node.bound) if node.bound else None,
                bound=sense * node.ceiling if is_known and node.ceiling is not None else None,
                fate=node.fate,
                is_best=is_best,
                children=own,
                descendants=sum(1 + child.descendants for child in own),
                is_settled=node.fate != "open" and not is_best and all(child.is_settled for child in own),
            )
            if node.parent is not None:
                children[node.parent].insert(0, shown)
        return shown

    @property
    def open_nodes(self) -> list[int]:
        return [number for number, node in enumerate(self.search.nodes, 1) if node.fate == "open"]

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


def _extras(frame: Frame, search: Search, shown: Node) -> Extras:
    def rows(node: Node) -> tuple[Halfspace, ...]:
        known = dict(frame.variables)
        for label, row in node.added:
            known[label.name] = combined(label.name, row.constant, row.terms, known)
        return tuple(known[label.name] for label, _ in node.added)

    # A cut may tell the halves of a free variable apart, and is then no line in this plane.
    added = () if frame.halves and search.method == "gomory" else rows(shown)
    others = {rows(node)[-1]._replace(name="") for node in search.nodes[1:SHOWN_STEPS]}
    elsewhere = tuple(sorted(others - {row._replace(name="") for row in added}))
    return Extras(added, elsewhere, tuple(search.conversion.model.integers))
