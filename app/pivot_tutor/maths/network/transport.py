"""The transportation problem. Its table is a network's tree, and it is pivoted as that network is."""

from collections import deque
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from sympy import Rational

from pivot_tutor.maths.errors import InputError
from pivot_tutor.maths.lp.dictionary import Dictionary
from pivot_tutor.maths.lp.position import Position, begin
from pivot_tutor.maths.lp.problem import Vector
from pivot_tutor.maths.network.assignment import Costs, prohibitive
from pivot_tutor.maths.network.flows import tree_of
from pivot_tutor.maths.network.max_flow import MaxFlow
from pivot_tutor.maths.network.problem import Arc, Network, network_problem
from pivot_tutor.maths.network.starts import Rule, Start, Table
from pivot_tutor.maths.numbers import ZERO, dot, total

Cell = tuple[int, int]


@dataclass(frozen=True)
class Transport:
    """Supply may be left over, and with `may_fall_short` demand may go unmet. A `tree` is the start that was given."""

    supply: Vector
    demand: Vector
    cost: Costs
    sources: tuple[str, ...]
    sinks: tuple[str, ...]
    may_fall_short: bool = False
    tree: tuple[Cell, ...] = ()

    def checked(self) -> "Transport":
        if min(self.supply + self.demand) < 0:
            raise InputError("A supply or a demand is negative. Write a demand as the amount that is needed.", "shape")
        if self.tree and (not self.spans(self.tree) or min(network_problem(self.network(self.tree)).b) < 0):
            m, n = len(self.table.supply), len(self.table.demand)
            needs = f"{m + n - 1} cells of the balanced table, with no loop and no negative amount"
            raise InputError(f"A start needs {needs}. Any other tree can be pivoted as a network.", "bad_start")
        return self

    @property
    def excess(self) -> Rational:
        return total(self.supply) - total(self.demand)

    @cached_property
    def table(self) -> Table:
        """Balanced by a dummy whose routes cost nothing. A closed route costs more than it could ever save."""
        supply = (*self.supply, -self.excess) if self.excess < 0 else self.supply
        demand = (*self.demand, self.excess) if self.excess > 0 else self.demand
        large = prohibitive(self.cost, len(supply) + len(demand))

        def cost(cell: Cell) -> Rational:
            return large if self.is_closed(cell) else self.cost[cell[0]][cell[1]] if self.is_real(cell) else ZERO

        return Table(supply, demand, tuple(tuple(cost((i, j)) for j in range(len(demand))) for i in range(len(supply))))

    def is_real(self, cell: Cell) -> bool:
        return cell[0] < len(self.supply) and cell[1] < len(self.demand)

    def is_closed(self, cell: Cell) -> bool:
        return self.is_real(cell) and self.cost[cell[0]][cell[1]] is None

    @cached_property
    def cells(self) -> list[Cell]:
        """In the order of the network's arcs."""
        return [(i, j) for i in range(len(self.table.supply)) for j in range(len(self.table.demand))]

    def network(self, tree: Collection[Cell]) -> Network:
        table = self.table
        supplies = {f"s{i}": amount for i, amount in enumerate(table.supply)}
        supplies |= {f"d{j}": -amount for j, amount in enumerate(table.demand)}
        arcs = tuple(Arc(f"s{i}", f"d{j}", table.cost[i][j]) for i, j in self.cells)
        return Network(supplies, arcs, tuple(k for k, cell in enumerate(self.cells) if cell in tree))

    def spans(self, tree: Collection[Cell]) -> bool:
        network = self.network(tree)
        return len(network.walk(network.tree)) == len(network.supplies) == len(tree) + 1

    def begin(self, tree: Collection[Cell]) -> Position:
        return begin(network_problem(self.network(tree)), "primal")

    def flows(self, dictionary: Dictionary) -> dict[Cell, Rational]:
        """Of the cells of the tree."""
        n = len(dictionary.nonbasic)
        return {self.cells[k]: dictionary.entry(row, n) for row, k in enumerate(tree_of(dictionary))}

    def potentials(self, tree: Collection[Cell]) -> tuple[Vector, Vector]:
        """u and v, which add up to the cost on each cell of the tree. The first u is 0."""
        network, m = self.network(tree), len(self.table.supply)
        y = list(network.potentials(network.tree).values())
        return tuple(-each for each in y[:m]), tuple(y[m:])

    def value(self, flows: Mapping[Cell, Rational]) -> Rational:
        return dot(flows.values(), (self.table.cost[i][j] for i, j in flows))

    def finished(self, rule: Rule) -> Position:
        return deque(self.begin(self.tree or Start(self.table, rule).cells()).run(), maxlen=1)[0]

    @cached_property
    def unreachable(self) -> tuple[Sequence[int], Sequence[int]] | None:
        """If no plan exists: sinks that need more than the only sources that reach them have, and those sources."""
        if self.excess < 0 and not self.may_fall_short:
            return range(len(self.demand)), range(len(self.supply))
        table, m = self.table, len(self.table.supply)
        needed = total(table.demand)
        arcs = [("in", f"s{i}", amount) for i, amount in enumerate(table.supply)]
        arcs += [(f"d{j}", "out", amount) for j, amount in enumerate(table.demand)]
        arcs += [(f"s{i}", f"d{j}", needed + 1) for i, j in self.cells if not self.is_closed((i, j))]
        flow = MaxFlow.of(arcs, "in", "out")
        if flow.value(flow.best) == needed:
            return None
        reached = {flow.nodes[node] for node in flow.search(flow.best)}
        sinks = [j for j in range(len(table.demand)) if f"d{j}" not in reached]
        return sinks, [i for i in range(m) if any(not self.is_closed((i, j)) for j in sinks)]


def as_a_table(network: Network, tree: Collection[int]) -> Transport | None:
    """If all arcs lead from nodes that supply to nodes that demand, and the tree joins them all."""
    tails, heads = ({arc[end] for arc in network.arcs} for end in (0, 1))
    sources, sinks = (tuple(node for node in network.supplies if node in side) for side in (tails, heads))
    costs = {(tail, head): cost for tail, head, cost in network.arcs}
    if not (len(sources) + len(sinks) == len(network.supplies) == len(tree) + 1 and len(costs) == len(network.arcs)):
        return None
    supply, demand = tuple(network.supplies[n] for n in sources), tuple(-network.supplies[n] for n in sinks)
    cells = tuple(sorted((sources.index(network.arcs[k].tail), sinks.index(network.arcs[k].head)) for k in tree))
    table = tuple(tuple(costs.get((source, sink)) for sink in sinks) for source in sources)
    return Transport(supply, demand, table, sources, sinks, tree=cells)
