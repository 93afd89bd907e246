"""For each plan: its potentials, the reduced costs, and the loop of stepping stones."""

from dataclasses import dataclass
from functools import cached_property

from sympy import Rational

from pivot_tutor.activities.topics.words import known, some
from pivot_tutor.activities.transport.table import Balanced
from pivot_tutor.maths.lp.position import Position
from pivot_tutor.maths.lp.problem import Vector
from pivot_tutor.maths.network.transport import Cell
from pivot_tutor.tutor.fields import Document
from pivot_tutor.tutor.stages.blanks import WRONG, Choice, Number, Objection
from pivot_tutor.tutor.stages.stage import Stage
from pivot_tutor.tutor.stages.tables import NONE, Entries, Several, Slot, Values
from pivot_tutor.write.files import arc_list
from pivot_tutor.write.message import Factor, Message, Noted, Symbol, paragraph

_U, _V = Symbol("u"), Symbol("v")
_ENTERS = Message("A cell with a negative reduced cost enters. With none, the plan is optimal.")
_LOOP = Message(
    "From the new cell, go along rows and columns in turn, with a corner only at filled cells, and come back."
)
_LEAST = Message("The corners gain and lose in turn. The least amount among those that lose can move.")
_LEAVES = Message("A cell leaves when its amount falls to 0.")


@dataclass(frozen=True)
class Plan:
    balanced: Balanced
    position: Position
    number: int

    @cached_property
    def flows(self) -> dict[Cell, Rational]:
        """In the order of the dictionary's rows."""
        return self.balanced.problem.flows(self.position.dictionary)

    @cached_property
    def empty(self) -> list[Cell]:
        """In the order of its columns."""
        return [self.balanced.problem.cells[label.rank - 1] for label in self.position.dictionary.nonbasic]

    @cached_property
    def related(self) -> dict[str, Document]:
        return {"See this plan as a network": {"problem": {"text": arc_list(self.balanced.network(self.flows))}}}

    def _objection_to_potentials(self, values: Values) -> Objection | None:
        """Any of them may be the 0."""
        m = len(self.balanced.sources)
        off = [(i, j) for i, j in sorted(self.flows) if values[i] + values[m + j] != self.balanced.cost((i, j))]
        if not off:
            return None
        from_amounts = all(values[i] + values[m + j] == flow for (i, j), flow in self.flows.items())
        words = "For {route}, $u + v$ must be its cost, {cost}."
        why = Message(words, route=self.balanced.title(off[0]), cost=self.balanced.cost(off[0]))
        return Objection("potentials_from_amounts" if from_amounts else WRONG, why, (off[0][0], m + off[0][1]))

    def potentials(self) -> Stage:
        balanced, (u, v) = self.balanced, self.balanced.problem.potentials(self.flows)
        slots, first = [Slot(k) for k in range(len(u) + len(v))], min(self.flows)
        blank = Entries(
            Message("The potentials"),
            (*u, *v),
            names=[
                Message("{y} of {name}", y=y, name=name)
                for y, own in ((_U, balanced.sources), (_V, balanced.sinks))
                for name in own
            ],
            layout=balanced.table(balanced.amount(self.flows), (_U, slots[: len(u)]), (_V, slots[len(u) :])),
            check=self._objection_to_potentials,
        )
        prompt = "Plan {number} costs {cost}. Find $u$ for each row and $v$ for each column, with 0 for the first $u$."
        return Stage(
            name=f"potentials-{self.number}",
            skill="transport_potentials",
            prompt=Message(prompt, number=self.number, cost=balanced.problem.value(self.flows)),
            blanks={"potentials": blank},
            principle=Message("In each filled cell, $u + v$ is the cost, which is the small number."),
            clue=Message(
                "{route} gives $v = {v}$ for its column. Go on from there.", route=balanced.title(first), v=v[first[1]]
            ),
            related=self.related,
        )

    def entering(self, potentials: Vector) -> Stage:
        balanced, cells, m = self.balanced, sorted(self.empty), len(self.balanced.sources)
        u, v, improving = potentials[:m], potentials[m:], self.position.dictionary.improving()
        key = tuple(balanced.cost((i, j)) - u[i] - v[j] for i, j in cells)
        rule = Message("A reduced cost is the cell’s cost, less its $u$ and its $v$.")

        def inside(cell: Cell) -> object:
            return Slot(cells.index(cell), balanced.cost(cell)) if cell in cells else balanced.amount(self.flows)(cell)

        numbers = Entries(
            Message("The reduced costs"),
            key,
            names=list(map(balanced.title, cells)),
            layout=balanced.table(inside, (_U, u), (_V, v)),
            **known(rule, reduced_cost_sign=tuple(-each for each in key)),
        )
        right = [str(column + 1) for column in improving] or [NONE]
        options = {str(self.empty.index(cell) + 1): balanced.title(cell) for cell in cells}
        choice = Choice(
            Message("Enters"),
            str(self.position.choice().column + 1) if improving else NONE,
            options=options | {NONE: Message("None: optimal")},
            check=lambda chosen: None if chosen in right else Objection("transport_entering", _ENTERS),
        )
        sums = [Message("${c} − {u} − {v}$", c=balanced.cost((i, j)), u=Factor(u[i]), v=Factor(v[j])) for i, j in cells]
        return Stage(
            name=f"entering-{self.number}",
            skill="transport_potentials",
            prompt=Message("Work out cost $− u − v$ in each empty cell. Which cell enters?"),
            blanks={"reduced": numbers, "enter": choice} if cells else {"enter": choice},
            principle=paragraph([rule, _ENTERS]),
            clue=Message("Row by row they are: {sums}.", sums=some(sums)),
            related=self.related,
        )

    def loop(self, column: int) -> Stage:
        balanced, new, (step,) = self.balanced, self.empty[column], self.position.steps
        ways, cells = dict(zip(self.flows, self.position.dictionary.column(column), strict=True)), sorted(self.flows)
        name = {cell: str(row) for row, cell in enumerate(self.flows, 1)}
        options, tight = (
            {name[cell]: balanced.title(cell) for cell in cells},
            [str(row + 1) for row in step.partners(column)],
        )
        gaining, losing = ([cell for cell in cells if sign * ways[cell] > 0] for sign in (1, -1))

        def inside(cell: Cell) -> object:
            if cell in cells:
                return Slot(cells.index(cell), value=self.flows[cell])
            return Noted("+", is_marked=True) if cell == new else ""

        corners = frozenset(name[cell] for cell in gaining + losing)
        ticks = Several(
            Message("The other corners"),
            corners,
            options=options,
            layout=balanced.table(inside),
            check=lambda ticked: None if ticked == corners else Objection("transport_loop", _LOOP),
            how="Tick each cell at which the loop turns.",
        )
        amounts = [self.flows[cell] for cell in losing]
        slips = known(
            _LEAST, loop_least_of_all=min(self.flows[cell] for cell in gaining + losing), loop_largest=max(amounts)
        )
        leaving = Choice(
            Message("Leaves"),
            str(step.first_partner(column) + 1),
            options=options,
            check=lambda chosen: None if chosen in tight else Objection("transport_leaving", _LEAVES),
        )
        told = Message("The cells that lose are {losing}.", losing=some(map(balanced.title, losing)))
        return Stage(
            name=f"loop-{self.number}",
            skill="stepping_stones",
            prompt=Message(
                "Find the loop of {route}. How much can move round it, and which cell leaves?",
                route=balanced.title(new),
            ),
            blanks={"loop": ticks, "amount": Number(Message("The amount"), min(amounts), **slips), "leave": leaving},
            principle=paragraph([_LOOP, _LEAST, _LEAVES]),
            clue=told,
            why=told,
            related=self.related,
        )
