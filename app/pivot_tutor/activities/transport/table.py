"""The transportation table, and the same tree as a network."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from sympy import Rational

from pivot_tutor.activities.topics.drawing import counted
from pivot_tutor.activities.topics.graphs import diagram
from pivot_tutor.maths.network.layout import HEIGHT, WIDTH
from pivot_tutor.maths.network.problem import Arc, Network
from pivot_tutor.maths.network.transport import Cell, Transport
from pivot_tutor.write.diagram import Arrow, Node
from pivot_tutor.write.document import Block
from pivot_tutor.write.message import Message, Noted, Table

Flows = Mapping[Cell, Rational]
Margin = tuple[object, Sequence[object]]  # its title, and its entries


def as_given(problem: Transport) -> Table:
    lines = zip(problem.sources, problem.cost, problem.supply, strict=True)
    rows = [[name, *("–" if cost is None else cost for cost in costs), supply] for name, costs, supply in lines]
    return Table(["", *problem.sinks, "Supply"], [*rows, ["Demand", *problem.demand, ""]], is_grid=True)


@dataclass(frozen=True)
class Balanced:
    problem: Transport

    @cached_property
    def sources(self) -> tuple[str, ...]:
        return (*self.problem.sources, "Dummy")[: len(self.problem.table.supply)]

    @cached_property
    def sinks(self) -> tuple[str, ...]:
        return (*self.problem.sinks, "Dummy")[: len(self.problem.table.demand)]

    def title(self, cell: Cell) -> Message:
        return Message("{source}→{sink}", source=self.sources[cell[0]], sink=self.sinks[cell[1]])

    def cost(self, cell: Cell) -> Rational:
        return self.problem.table.cost[cell[0]][cell[1]]

    def table(self, inside: Callable[[Cell], object], right: Margin | None = None, foot: Margin | None = None) -> Table:
        """The margins are the supplies and the demands, unless others are given."""
        table = self.problem.table
        (side, ends), (under, last) = right or ("Supply", table.supply), foot or ("Demand", table.demand)
        rows = [[name, *(inside((i, j)) for j in range(len(last))), ends[i]] for i, name in enumerate(self.sources)]
        return Table(["", *self.sinks, side], [*rows, [under, *last, ""]], is_grid=True)

    def amount(self, flows: Flows) -> Callable[[Cell], Noted]:
        return lambda cell: Noted(flows.get(cell, ""), self.cost(cell), is_marked=cell in flows)

    def picture(self, flows: Flows) -> list[Block]:
        table, nodes = self.problem.table, []
        for x, names, amounts in (
            (0, self.sources, table.supply),
            (WIDTH, self.sinks, [-each for each in table.demand]),
        ):
            nodes += [
                Node(name, amounts[k], (x, HEIGHT * (2 * k + 1) // (2 * len(names)))) for k, name in enumerate(names)
            ]
        arrows = [Arrow(i, len(self.sources) + j, flow, True) for (i, j), flow in sorted(flows.items())]
        rows = [[self.title(cell), flow] for cell, flow in sorted(flows.items())]
        return diagram(
            nodes, arrows, Message("The same cells are a tree in the network."), [Table(["Route", "Flow"], rows)]
        )

    def network(self, tree: Collection[Cell]) -> Network:
        """Under the table's own names, if those will do for nodes."""
        names = (*self.sources, *self.sinks)
        if len(set(names)) < len(names) or set("".join(names)) & set(",[]"):
            names = (*counted("s", len(self.sources)), *counted("d", len(self.sinks)))
        cells = [cell for cell in self.problem.cells if cell in tree or not self.problem.is_closed(cell)]
        arcs = tuple(Arc(names[i], names[len(self.sources) + j], self.cost((i, j))) for i, j in cells)
        supplies = dict(zip(names, self.problem.network(()).supplies.values(), strict=True))
        return Network(supplies, arcs, tuple(k for k, cell in enumerate(cells) if cell in tree))
