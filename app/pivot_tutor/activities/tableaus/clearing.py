"""How an objective row is cleared of its basic variables, as a sum of rows."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from pivot_tutor.maths.lp.dictionary import Dictionary, names
from pivot_tutor.maths.lp.equality_form import EqualityForm
from pivot_tutor.maths.lp.labels import STAND_IN
from pivot_tutor.maths.lp.with_m import WithM, entry_with_m, plain
from pivot_tutor.maths.numbers import ONE, ZERO
from pivot_tutor.write.books import BOOKS
from pivot_tutor.write.document import Block
from pivot_tutor.write.grid import Grid, Gridded, GridRow, Spot
from pivot_tutor.write.layout import objective_name
from pivot_tutor.write.message import Message, Name, Series, Wording
from pivot_tutor.write.naming import COST, WORTH, criterion
from pivot_tutor.write.tableau import in_columns
from pivot_tutor.write.writer import Writer


@dataclass(frozen=True, eq=False)
class Clearing(Gridded):
    form: EqualityForm
    dictionary: Dictionary

    @property
    def costs(self) -> dict[str, WithM]:
        return self.form.costs_with_m(self.dictionary.objectives[0].name)

    @property
    def rows(self) -> list[int]:
        """Those whose basic variable has a cost."""
        costs = self.costs
        return [r for r, label in enumerate(self.dictionary.basic) if not costs.get(label.name, WithM()).is_zero]

    def blocks(self) -> Iterator[Block]:
        if not self.rows:
            return
        cleared = Message(
            "A basic variable must have 0 in the objective row. So {names} "
            + ("are" if len(self.rows) > 1 else "is")
            + " cleared from it, with a multiple of each one’s own row.",
            names=Series([self.dictionary.basic[r] for r in self.rows]),
        )
        summed = Message("{worth} is the sum of the rows, each times the cost of its basic variable.", worth=WORTH)
        yield Message("{either}", either=Wording(cleared, cleared, summed))
        yield self

    def grid(self, writer: Writer) -> Grid:
        dictionary, shape, costs = self.dictionary, writer.notation.shape, self.costs
        order, columns = names(in_columns(writer, dictionary)), names(dictionary.nonbasic)
        m, n, objective = len(dictionary.basic), len(columns), dictionary.objectives[0]
        sign, gain_sign = shape.value_sign(objective.sense), shape.gain_sign(objective.sense)

        def row(role: str, head: object, numbers: Sequence[object], is_ruled: bool = False) -> GridRow:
            return GridRow(role, [Spot(head, "head"), *map(Spot, numbers)], is_ruled)

        def multiple(r: int) -> GridRow:
            own = dictionary.basic[r].name
            entries = [
                -dictionary.entry(r, columns.index(v)) if v in columns else ONE if v == own else ZERO for v in order
            ]
            cost = costs[own].times(sign)
            is_negative = cost < WithM()
            head = ("$−" if is_negative else "$+") + " {size} ×$ row {i}"
            told = Message(head, size=cost.times(-1) if is_negative else cost, i=r + 1)
            return row("multiple", told, [cost.times(entry) for entry in (*entries, dictionary.entry(r, n))])

        given = [costs.get(name, WithM()) for name in order]
        gains = [entry_with_m(dictionary, m, columns.index(name)) if name in columns else WithM() for name in order]
        constant = plain(ZERO if objective.name == STAND_IN else sign * self.form.problem.constant)
        value, cleared = entry_with_m(dictionary, m, n).times(sign), [gain.times(gain_sign) for gain in gains]
        titles = [*map(Name, order), BOOKS[writer.notation.book].right_side]
        rows = [GridRow("titles", [Spot(), *(Spot(title, "title") for title in titles)])]
        if shape.has_costs:
            worths = [cost.minus(gain).times(sign) for cost, gain in zip(given, gains, strict=True)]
            rows += [multiple(r)._replace(is_ruled=r == self.rows[0]) for r in self.rows]
            rows.append(row("worths", WORTH, [*worths, value], is_ruled=True))
            rows.append(row("worths", COST, [*(cost.times(sign) for cost in given), ""]))
            rows.append(row("objective", criterion(writer.notation), [*cleared, ""], is_ruled=True))
        else:
            name = objective_name(dictionary)
            rows.append(row("objective", name, [*(cost.times(gain_sign) for cost in given), constant], is_ruled=True))
            rows += [*map(multiple, self.rows), row("objective", name, [*cleared, value], is_ruled=True)]
        return Grid("tableau", rows, (1, len(order) + 1))
