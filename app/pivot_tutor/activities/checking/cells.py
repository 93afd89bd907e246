"""Each wrong number of a table: whether it only follows from an earlier one, and if not, its likely slip."""

from collections.abc import Iterator
from typing import NamedTuple

from sympy import Rational

from pivot_tutor.activities.checking.bases import cells_of, true_cell
from pivot_tutor.activities.checking.fitting import Fit
from pivot_tutor.activities.checking.forms import RIGHT, Body, Objective
from pivot_tutor.activities.checking.objectives import Meaning, wrong_cells
from pivot_tutor.activities.pivoting.cell_slips import slip_among, typical_updates
from pivot_tutor.maths.lp.with_m import WithM, plain
from pivot_tutor.read.work.written import Number, key_of

LABEL, COST, RATIO = " basis", " cost", " ratio"  # columns that no variable can be called
_Typical = list[tuple[str, WithM]]


class WrongCell(NamedTuple):
    """`column` is our name for it. `right` has the student's own signs, and for a label is a variable."""

    row: int
    column: str
    written: str
    right: WithM | str
    slip: str | None  # None if it follows from an earlier error


class Swap(NamedTuple):
    entering: str
    leaving: str


def swap_between(old: Body, new: Body) -> Swap | None:
    entering, leaving = new.keys() - old.keys(), old.keys() - new.keys()
    return Swap(*entering, *leaving) if len(entering) == 1 else None


class Numbers:
    """What a student went on from: their own number where that is wrong or rounded, and elsewhere the true one.

    Signs are those of a tableau that maximizes. A row is a basic variable, or an objective and a role.
    """

    def __init__(self, body: Body) -> None:
        self.body = body
        self.own: dict[tuple[object, str], WithM] = {}

    def basic(self, row: str, column: str) -> WithM:
        return self.own.get((row, column), plain(self.body[row][column]))

    def objective(self, objective: Objective, column: str) -> WithM:
        return self.own.get(((objective.name, "objective"), column), objective.entry(self.body, column))


class TableCheck:
    """`before` is None where the table before this one is unknown."""

    def __init__(self, fit: Fit, t: int, before: Numbers | None) -> None:
        self.fit, self.placed, self.meanings, self.before = fit, fit.tables[t], fit.meanings[t], before
        self.numbers, self.is_dictionary = Numbers(self.placed.body), fit.work.is_dictionary
        self.swap = swap_between(before.body, self.placed.body) if before else None
        self.is_repeated = before is not None and before.body.keys() == self.placed.body.keys()
        self.is_first = self.placed.body.keys() == {label.name for label in fit.form.first.basic}
        self.wrong = list(self._wrong())

    def _wrong(self) -> Iterator[WrongCell]:
        """In the order in which they are worked out: the costs, the pivot row, the other rows, z_j, the objective."""
        rows, basis = self.placed.table.rows, self.placed.basis
        turns = {"costs": 0, "worths": 3}

        def turn(place: int) -> int:
            if place in basis:
                return 1 if self.swap and basis[place] == self.swap.entering else 2
            return turns.get(rows[place].role, 4)

        for place in sorted(range(len(rows)), key=turn):
            yield from self._in_a_basic_row(place) if place in basis else self._in_an_objective_row(place)

    def _in_a_basic_row(self, place: int) -> Iterator[WrongCell]:
        row, name = self.placed.table.rows[place], self.placed.basis[place]
        if row.label and self.fit.naming[key_of(row.label)] != name:
            yield WrongCell(place, LABEL, row.label, self.fit.called(name), "wrong_label")
        meaning = next(iter(self.meanings.values()), None)
        if row.cost and meaning and not row.cost.means(right := meaning.objective.cost(name).times(meaning.sense)):
            self.numbers.own[name, COST] = cost = row.cost.value.times(meaning.sense)
            follows = cost == self.numbers.own.get(((meaning.objective.name, "costs"), name))
            follows = follows or (self.before is not None and cost == self.before.own.get((name, COST)))
            yield WrongCell(place, COST, row.cost.text, right, None if follows else "wrong_cost")
        for column, number in cells_of(row, self.fit.naming).items():
            sign = -1 if self.is_dictionary and column != RIGHT else 1
            right, mine = true_cell(self.placed.body, name, column, self.is_dictionary), number.times(sign)
            if mine.value != right:
                self.numbers.own[name, column] = mine.value
            if not mine.means(right):
                slip = self._slip(mine, right, *self._from_before(name, None, column))
                yield WrongCell(place, column, number.text, right.times(sign), slip)

    def _in_an_objective_row(self, place: int) -> Iterator[WrongCell]:
        row, meaning, own = self.placed.table.rows[place], self.meanings[place], self.numbers.own
        role, name = row.role if row.role in ("costs", "worths") else "objective", meaning.objective.name
        wrong = {
            column: right
            for column, _, right in wrong_cells(self.placed, row, meaning, self.fit.naming, self.is_dictionary)
        }
        for column, number in cells_of(row, self.fit.naming).items():
            sign = meaning.sign(row, column, self.is_dictionary)
            if column in wrong:
                slip = self._slip(
                    number.times(sign), wrong[column].times(sign), *self._of_an_objective(meaning, role, column)
                )
                yield WrongCell(place, column, number.text, wrong[column], slip)
            if column in wrong or (number.places and not meaning.is_raw):
                # The value may stand in the row of z_j.
                for each in {role, "objective"} if role == "worths" and column == RIGHT else {role}:
                    own[(name, each), column] = number.times(sign).value

    def _from_before(self, name: str, objective: Objective | None, column: str) -> tuple[list[WithM], _Typical]:
        """What right arithmetic on the student's own numbers gives, and what the usual slips make of it."""
        before, swap = self.before, self.swap
        if before is None or not (swap or self.is_repeated):
            return [], []

        def old(at: str) -> WithM:
            return before.objective(objective, at) if objective else before.basic(name, at)

        if swap is None:
            return [old(column)], []
        pivot, above = (before.basic(swap.leaving, at).small for at in (swap.entering, column))
        if not pivot:
            return [], []
        if name == swap.entering:
            return [plain(above / pivot)], [("missed_division", plain(value)) for value in (above, above * pivot)]
        entry, multiple, own = old(column), old(swap.entering), self.numbers.own.get((swap.entering, column))
        expected = [entry.minus(multiple.times(new)) for new in (*([own.small] if own else []), above / pivot)]
        unmultiplied = entry.minus(plain(above / pivot).times(-1 if multiple < WithM() else 1))
        return expected, [("missed_multiple", unmultiplied), *typical_updates(entry, multiple.times(above), pivot)]

    def _of_an_objective(self, meaning: Meaning, role: str, column: str) -> tuple[list[WithM], _Typical]:
        objective, own = meaning.objective, self.numbers.own
        if role == "costs":
            earlier = self.before.own.get(((objective.name, role), column)) if self.before else None
            return [earlier] if earlier else [], [("penalty_sign", _with_m_turned(objective.cost(column)))]
        cost, worth = own.get(((objective.name, "costs"), column), objective.cost(column)), WithM()
        for name in self.placed.body:
            worth = worth.plus(
                own.get((name, COST), objective.cost(name)).times(self.numbers.basic(name, column).small)
            )
        if role == "worths":
            return [worth.minus(cost) if column == RIGHT else worth], []
        expected, typical = self._from_before("", objective, column)
        own_worth = own.get(((objective.name, "worths"), column))
        summed = [worth.minus(cost), *([own_worth.minus(WithM() if column == RIGHT else cost)] if own_worth else [])]
        typical.append(("not_cleared", objective.cost(column).times(-1)))
        if not self.swap:
            typical.append(("penalty_sign", _with_m_turned(objective.entry(self.placed.body, column))))
        return [*expected, *summed], typical

    def _slip(self, mine: Number, right: WithM, expected: list[WithM], typical: _Typical) -> str | None:
        if any(value != right and mine.means(value) for value in expected):
            return None
        base = expected[0] if expected else right
        slip = slip_among([("sign", base.times(-1)), *typical], mine.value, base)
        if slip != "arithmetic":
            return slip
        if mine.places and all(abs(a - b) <= Rational(1, 20) for a, b in zip(mine.value, base, strict=True)):
            return "rounded"
        return "miscopied" if self.is_first and not self.swap else slip

    def wrong_ratios(self, entering: str | None) -> Iterator[WrongCell]:
        """Without a next tableau, they are of the column that they fit best."""
        rows = self.placed.table.rows
        ratios = {place: ratio for place in self.placed.basis if (ratio := rows[place].ratio)}
        columns = [entering] if entering else [c for c in self.fit.form.variables if c not in self.placed.body]
        yield from min((list(self._against_ratios(ratios, column)) for column in columns), key=len, default=[])

    def _against_ratios(self, ratios: dict[int, Number], column: str) -> Iterator[WrongCell]:
        for place, ratio in ratios.items():
            name = self.placed.basis[place]
            top, bottom = (self.placed.body[name][at] for at in (RIGHT, column))
            if _is_quotient(ratio, top, bottom):
                continue
            slip: str | None = "ratio_inverted" if _is_quotient(ratio, bottom, top) else "wrong_quotient"
            if _is_quotient(ratio, *(self.numbers.basic(name, at).small for at in (RIGHT, column))):
                slip = None
            elif bottom <= 0:
                slip = "ratio_not_limiting"
            yield WrongCell(place, RATIO, ratio.text, plain(top / bottom) if bottom > 0 else "none", slip)


def _is_quotient(number: Number, top: Rational, bottom: Rational) -> bool:
    return bool(bottom) and number.means(plain(top / bottom))


def _with_m_turned(number: WithM) -> WithM:
    return WithM(-number.large, number.small)
