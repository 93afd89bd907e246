"""Where a search for an integer optimum stands. Gomory's method is a search that never branches."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal, NamedTuple

from sympy import Rational, S

from pivot_tutor.maths import limits
from pivot_tutor.maths.integer.rows import Bound, Row, bound_row, floor, gomory_cut
from pivot_tutor.maths.lp.conversion import Conversion
from pivot_tutor.maths.lp.dictionary import Cell, Dictionary, names
from pivot_tutor.maths.lp.labels import REAL, Label, next_slack
from pivot_tutor.maths.lp.position import Position, Status, begin, resume
from pivot_tutor.maths.lp.problem import Problem
from pivot_tutor.maths.lp.rules import RuleName
from pivot_tutor.maths.numbers import ZERO, dot

IntegerMethod = Literal["branch-and-bound", "gomory"]
Reason = Literal["integer", "infeasible", "bound"]
Due = tuple[Literal["pivot"], Cell] | tuple[Literal["close"], Reason] | tuple[Literal["branch", "cut"], str]
_KEPT_CUTS = 8


class Node(NamedTuple):
    """`ceiling` is the most that ζ can be here, once that is known. Only an open node keeps its position."""

    parent: int | None
    bound: Bound | None
    position: Position | None
    added: tuple[tuple[Label, Row], ...] = ()
    ceiling: Rational | None = None
    fate: Literal["open", "branched"] | Reason = "open"


class Incumbent(NamedTuple):
    node: int
    zeta: Rational
    values: dict[str, Rational]


@dataclass(frozen=True)
class Search:
    """Once the relaxation shows a ray, the objective is dropped: any integer point then proves unboundedness."""

    conversion: Conversion
    method: IntegerMethod
    nodes: tuple[Node, ...]
    position: Position  # of the current node, or of the last one once all are closed
    most_nodes: int
    most_rows: int
    current: int = 0
    best: Incumbent | None = None
    pivots: int = 0
    has_ray: bool = False

    @property
    def node(self) -> Node:
        return self.nodes[self.current]

    @property
    def cuts(self) -> int:
        return len(self.node.added) if self.method == "gomory" else 0

    @property
    def splits(self) -> int:
        """Cuts or branchings so far."""
        return self.cuts + len(self.nodes) // 2

    @cached_property
    def values(self) -> dict[str, Rational]:
        return self.conversion.values(self.position.dictionary.point())

    @cached_property
    def fractional(self) -> list[str]:
        return [name for name in self.conversion.model.integers if self.values[name].q != 1]

    @cached_property
    def reason(self) -> Reason | None:
        """Why the current node can be closed, if it can."""
        if self.position.status == "infeasible":
            return "infeasible"
        if self.position.status == "optimal" and not self.fractional:
            return "integer"
        return "bound" if self.best and self.node.ceiling is not None and self.node.ceiling <= self.best.zeta else None

    def is_beaten(self) -> bool:
        """Where ζ is whole at every integer point, a bound may be rounded down first."""
        model, top = self.conversion.model, self.node.ceiling
        if self.best is None or top is None:
            return False
        is_whole = model.constant.q == 1 and all(c.q == 1 and v in model.integers for v, c in model.objective.items())
        return bool((floor(top) if is_whole else top) <= self.best.zeta)

    @cached_property
    def status(self) -> Status:
        if self.best and self.has_ray:
            return "unbounded"
        if self.node.fate != "open":
            return "optimal" if self.best else "infeasible"
        is_full = len(self.nodes) + 2 > self.most_nodes or len(self.node.added) >= self.most_rows
        is_full = is_full or (self.cuts > 0 and self.position.dictionary.denominator > 10**limits.CUT_DIGITS)
        if is_full and self.position.status == "optimal" and not self.reason:
            return "limit"
        return "cycling" if self.position.status == "cycling" else "open"

    @property
    def ceiling(self) -> Rational | None:
        """The best bound on ζ."""
        tops = [node.ceiling for node in self.nodes if node.fate == "open"] + ([self.best.zeta] if self.best else [])
        known = [top for top in tops if top is not None]
        return None if self.has_ray or known != tops else max(known, default=None)

    def due(self) -> Due:
        """The automatic step, while the search is open."""
        if self.reason:
            return "close", self.reason
        if self.position.status != "optimal":
            return "pivot", self.position.choice().cell
        return ("cut", self._deepest_cut()) if self.method == "gomory" else ("branch", self.fractional[0])

    def _deepest_cut(self) -> str:
        """The row whose cut is farthest from the present point. The first fractional row needs far more cuts."""
        dictionary = self.position.dictionary.only()

        def depth(r: int) -> tuple[Rational, int]:
            *slopes, gap = gomory_cut(dictionary, r).entries(dictionary)
            return (gap**2 / length if (length := dot(slopes, slopes)) else S.Infinity), -dictionary.basic[r].rank

        rows = [r for r in range(len(dictionary.basic)) if dictionary.entry(r, len(dictionary.nonbasic)).q != 1]
        return dictionary.basic[max(rows, key=depth)].name

    def advance(self) -> "Search":
        match self.due():
            case "pivot", Cell() as cell:
                return self.pivot(cell)
            case "close", _ if self.reason:
                return self.close(self.reason)
            case kind, name:
                return self.cut(str(name)) if kind == "cut" else self.branch(str(name))

    def run(self) -> Iterator["Search"]:
        search = self
        yield search
        while search.status == "open":
            search = search.advance()
            yield search

    def pivot(self, cell: Cell) -> "Search":
        return replace(self, pivots=self.pivots + 1).arrive(self.position.pivot(cell))

    def visit(self, number: int) -> "Search":
        position = self.nodes[number].position
        assert position
        return replace(self, current=number, position=position)

    def branch(self, variable: str) -> "Search":
        """Both children are made, and the lower one becomes current."""
        below, (_, offset, parts) = floor(self.values[variable]), self.conversion.substitutions[variable]
        children = []
        for bound in (Bound(variable, True, below), Bound(variable, False, below + 1)):
            position, added = self._with_row(bound_row(bound, offset, parts))
            children.append(Node(self.current, bound, position, added, self.node.ceiling))
        parent = self._with_node(self.node._replace(position=None, fate="branched"))
        return replace(parent, nodes=(*parent.nodes, *children)).visit(len(self.nodes))

    def cut(self, variable: str) -> "Search":
        dictionary = self.position.dictionary.only()
        position, added = self._with_row(gomory_cut(dictionary, names(dictionary.basic).index(variable)))
        return self._with_node(self.node._replace(added=added)).arrive(position)

    def close(self, reason: Reason) -> "Search":
        """The open node with the best bound becomes current, the newest if several tie."""
        zeta, search = self.position.dictionary.value(), self._with_node(self.node._replace(position=None, fate=reason))
        if reason == "integer" and (self.best is None or zeta > self.best.zeta):
            search = replace(search, best=Incumbent(self.current, zeta, self.values))
        waiting = [(node.ceiling, k) for k, node in enumerate(search.nodes) if node.fate == "open"]
        return search.visit(max(waiting)[1]) if waiting and not (search.best and search.has_ray) else search

    def arrive(self, position: Position) -> "Search":
        search = self
        if position.status == "unbounded":
            real = position.dictionary.only()
            aimless = real.with_objective(REAL, [ZERO] * len(real.nonbasic)).only()
            search, position = replace(self, has_ray=True), resume(aimless, position.plan)
        real = position.dictionary.only()
        known = [] if real.improving() else [real.value()]
        if self.node.ceiling is not None:
            known.append(self.node.ceiling)
        ceiling = min(known, default=None)
        search = replace(search._with_node(self.node._replace(position=position, ceiling=ceiling)), position=position)
        return search.close(search.reason) if self.method == "gomory" and search.reason else search

    def _with_node(self, node: Node) -> "Search":
        return replace(self, nodes=(*self.nodes[: self.current], node, *self.nodes[self.current + 1 :]))

    def _with_row(self, row: Row) -> tuple[Position, tuple[tuple[Label, Row], ...]]:
        dictionary, added = self.position.dictionary.only(), self.node.added
        labels = sorted({*dictionary.basic, *dictionary.nonbasic, *(v for v, _ in added[-1:])}, key=lambda v: v.rank)
        slacks = [v for v in labels if v.name not in self.conversion.columns]
        label = next_slack(labels, slacks)
        longer = dictionary.with_basic(label, row.entries(dictionary))
        if self.method == "gomory" and len(added) >= _KEPT_CUTS:
            longer = _without_spent_cuts(longer, added[0][0].rank)
        return resume(longer, self.position.plan), (*added, (label, row))


def _without_spent_cuts(dictionary: Dictionary, first_rank: int) -> Dictionary:
    """An older cut whose slack is basic again no longer shapes the optimum."""
    last = len(dictionary.basic) - 1
    kept = [r for r, label in enumerate(dictionary.basic) if label.rank < first_rank or r == last]
    return dictionary._replace(
        integers=dictionary.integers[[*kept, -1]], basic=tuple(dictionary.basic[r] for r in kept)
    )


def begin_search(
    problem: Problem, method: IntegerMethod, rule: RuleName | None = None, seed: str = "", by_hand: bool = False
) -> Search:
    root = begin(problem, None, rule, seed)
    most = (limits.SESSION_NODES, limits.SESSION_SIZE) if by_hand else (limits.NODES, limits.ADDED_ROWS)
    return Search(problem.conversion, method, (Node(None, None, root),), root, *most).arrive(root)
