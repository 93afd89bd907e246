"""The dictionary: an immutable labelled table of integers over one denominator."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from sympy import Rational

from pivot_tutor.maths.errors import InputError, quoted
from pivot_tutor.maths.lp.labels import MU, REAL, STAND_IN, Label, margin
from pivot_tutor.maths.numbers import ONE, ZERO, whole_multiple


class Cell(NamedTuple):
    """A pivot, by the row of the leaving variable and the column of the entering one."""

    row: int
    column: int


class Dictionary(NamedTuple):
    """Rows are the basic variables and then the objectives; columns are the nonbasic variables
    and then the constants.

    The first objective is the one in force. Several constant columns are read in order of size,
    as 1 ≫ ε1 ≫ ε2 are. The denominator and the scales are positive, so each integer has the
    sign of its entry.
    """

    integers: NDArray[np.object_]
    denominator: int
    basic: tuple[Label, ...]
    nonbasic: tuple[Label, ...]
    objectives: tuple[Label, ...]
    constants: tuple[Label, ...]

    def pivot(self, cell: Cell) -> "Dictionary":
        """Swap two variables in place. Each division is exact (Edmonds, Bareiss)."""
        r, k = cell
        old, denominator = self.integers, self.denominator
        row, column = old[r].copy(), old[:, k : k + 1].copy()
        entry = row[k]
        if entry == 0:
            entering, leaving = self.nonbasic[k].name, self.basic[r].name
            raise InputError(f"{entering} does not appear in the row of {leaving}.", "zero_pivot")
        # With these two changed, one formula also gives the pivot's own row and column.
        row[k], column[r, 0] = entry - denominator, entry + denominator
        crossed, scaled = column * row, old * entry
        new, other = (scaled, crossed) if entry > 0 else (crossed, scaled)
        new -= other
        if denominator != 1:
            new //= denominator
        basic, nonbasic = list(self.basic), list(self.nonbasic)
        basic[r], nonbasic[k] = nonbasic[k], basic[r]
        return Dictionary(new, abs(entry), tuple(basic), tuple(nonbasic), self.objectives, self.constants)

    def dual(self) -> "Dictionary":
        """The negative transpose."""
        sides = (self.nonbasic, self.basic, self.constants, self.objectives)
        return Dictionary(-self.integers.T, self.denominator, *[tuple([v.opposite for v in side]) for side in sides])

    def at_basis(self, order: Sequence[str]) -> "Dictionary":
        """The dictionary whose basic and then nonbasic variables are these, in this order."""
        dictionary, m, (height, width) = self, len(self.basic), self.integers.shape
        for column, label in enumerate(self.nonbasic):
            if label.name in order[:m]:
                rows = zip(names(dictionary.basic), dictionary.column(column), strict=True)
                row = next((r for r, (name, entry) in enumerate(rows) if entry and name not in order[:m]), None)
                if row is None:
                    message = f"{', '.join(order[:m])} are no basis: their columns depend on one another."
                    raise InputError(message, "bad_basis", field="basis")
                dictionary = dictionary.pivot(Cell(row, column))
        down = [names(dictionary.basic).index(name) for name in order[:m]]
        across = [names(dictionary.nonbasic).index(name) for name in order[m:]]
        return dictionary._replace(
            integers=dictionary.integers[np.ix_([*down, *range(m, height)], [*across, *range(len(across), width)])],
            basic=tuple(dictionary.basic[r] for r in down),
            nonbasic=tuple(dictionary.nonbasic[k] for k in across),
        )

    def with_basis(self, basic: Sequence[str]) -> "Dictionary":
        """The dictionary with these basic variables, row by row."""
        known = names(sorted(self.basic + self.nonbasic, key=lambda label: label.rank))
        if len(set(basic) & set(known)) != len(basic) or len(basic) != len(self.basic):
            message = f"A basis has {len(self.basic)} different variables out of {', '.join(known)}."
            raise InputError(message, "bad_basis", field="basis")
        return self.at_basis([*basic, *(name for name in known if name not in basic)])

    def locate(self, entering: str, leaving: str) -> Cell:
        """The pivot that two names mean. They may also be a pair of dual variables."""
        if any(label.dual_name == entering for label in self.basic + self.nonbasic):
            column, row = self.dual()._locate(entering, leaving)
            return Cell(row, column)
        return self._locate(entering, leaving)

    def _locate(self, entering: str, leaving: str) -> Cell:
        basic, nonbasic = names(self.basic), names(self.nonbasic)
        if entering in basic:
            raise InputError(f"{entering} is basic already, so it cannot enter.", "wrong_side", field="enter")
        if leaving in nonbasic:
            raise InputError(f"{leaving} is not basic, so it cannot leave.", "wrong_side", field="leave")
        for field, name, side in (("enter", entering, nonbasic), ("leave", leaving, basic)):
            if name not in side:
                raise InputError(f"There is no {quoted(name)} in this dictionary.", "unknown_variable", field=field)
        return Cell(basic.index(leaving), nonbasic.index(entering))

    # Signs and ratios are read from the integers; only what is shown gets reduced.

    def column(self, k: int) -> list[int]:
        """Column k in the rows of the basic variables."""
        values: list[int] = self.integers[: len(self.basic), k].tolist()
        return values

    def objective(self) -> list[int]:
        """The objective in force, in the columns of the nonbasic variables."""
        values: list[int] = self.integers[len(self.basic), : len(self.nonbasic)].tolist()
        return values

    def improving(self) -> list[int]:
        """The columns with a positive objective coefficient."""
        return [k for k, coefficient in enumerate(self.objective()) if coefficient > 0]

    def negative(self) -> list[int]:
        """The rows with a negative constant."""
        m, n = len(self.basic), len(self.nonbasic)
        largest_parts = self.integers[:m, n].tolist()
        if not largest_parts or min(largest_parts) > 0:
            return []
        zero = [0] * len(self.constants)
        return [r for r, constant in enumerate(self.integers[:m, n:].tolist()) if constant < zero]

    def is_degenerate(self, r: int) -> bool:
        n = len(self.nonbasic)
        return not (self.integers[r, n] or any(self.integers[r, n + 1 :].tolist()))

    def basis(self) -> frozenset[int]:
        return frozenset(label.rank for label in self.basic)

    def entry(self, r: int, k: int) -> Rational:
        """The number that stands in the equations."""
        integer = self.integers[r, k]
        if not integer:
            return ZERO
        m, n = len(self.basic), len(self.nonbasic)
        down = (self.basic[r] if r < m else self.objectives[r - m]).scale
        up = (self.nonbasic[k] if k < n else self.constants[k - n]).scale
        return Rational(integer * up.p * down.q, self.denominator * up.q * down.p)

    def objective_row(self, name: str) -> int:
        return len(self.basic) + names(self.objectives).index(name)

    def constant_column(self, name: str) -> int:
        return len(self.nonbasic) + names(self.constants).index(name)

    def table(self) -> list[list[Rational]]:
        """The textbook's table, objective and constants first; in Phase I, those that stand in."""
        top = self.objective_row(STAND_IN if STAND_IN in names(self.objectives) else REAL)
        left = self.constant_column(STAND_IN if STAND_IN in names(self.constants) else REAL)
        columns = [left, *range(len(self.nonbasic))]
        return [[self.entry(r, k) for k in columns] for r in [top, *range(len(self.basic))]]

    def point(self) -> dict[str, Rational]:
        """The basic solution."""
        return self._read_off(self.constant_column(REAL))

    def direction(self, k: int) -> dict[str, Rational]:
        """How every variable changes per unit of the nonbasic variable in column k."""
        return self._read_off(k) | {self.nonbasic[k].name: ONE}

    def _read_off(self, k: int) -> dict[str, Rational]:
        values = {label.name: self.entry(r, k) for r, label in enumerate(self.basic)}
        return {v.name: values.get(v.name, ZERO) for v in sorted(self.basic + self.nonbasic, key=lambda v: v.rank)}

    def value(self) -> Rational:
        """The real objective at the basic solution."""
        return self.entry(self.objective_row(REAL), self.constant_column(REAL))

    # Methods differ only in the rows and columns that they add and take away.

    def with_objective(
        self, name: str, coefficients: Sequence[Rational], place: int = 0, corner: Rational = ZERO
    ) -> "Dictionary":
        """Add an objective in the present nonbasic variables; by default it is the one in force.

        Its `corner` is its real constant, unless the coefficients go on with an entry for each constant column.
        """
        corners = [corner if label.name == REAL else ZERO for label in self.constants]
        row, scale = self._scaled_row([*coefficients, *corners][: self.integers.shape[1]])
        objectives = (*self.objectives[:place], margin(name).scaled(scale), *self.objectives[place:])
        return self._replace(integers=self._inserted(row, len(self.basic) + place), objectives=objectives)

    def with_constants(
        self, name: str, values: Sequence[Rational], place: int = 0, corner: Rational = ZERO
    ) -> "Dictionary":
        return self.dual().with_objective(name, [-value for value in values], place, -corner).dual()

    def with_basic(self, label: Label, entries: Sequence[Rational]) -> "Dictionary":
        """Add a last row, given by an entry for every column."""
        row, scale = self._scaled_row(entries)
        return self._replace(integers=self._inserted(row, len(self.basic)), basic=(*self.basic, label.scaled(scale)))

    def with_nonbasic(self, label: Label, entries: Sequence[Rational]) -> "Dictionary":
        return self.dual().with_basic(label.opposite, [-entry for entry in entries]).dual()

    def _scaled_row(self, entries: Sequence[Rational]) -> tuple[NDArray[np.object_], int]:
        # A whole combination of variables keeps every later division exact.
        columns = self.nonbasic + self.constants
        pairs = zip(entries, columns, strict=True)
        row, scale = whole_multiple(entry if label.scale is ONE else entry / label.scale for entry, label in pairs)
        return np.array(row, dtype=object) * self.denominator, scale

    def _inserted(self, row: NDArray[np.object_], place: int) -> NDArray[np.object_]:
        return np.concatenate([self.integers[:place], row[None], self.integers[place:]])

    def without_nonbasic(self, k: int) -> "Dictionary":
        nonbasic = self.nonbasic[:k] + self.nonbasic[k + 1 :]
        return self._replace(integers=np.delete(self.integers, k, axis=1), nonbasic=nonbasic)

    def only(self, objective: str = REAL, constants: str = REAL) -> "Dictionary":
        """The same dictionary with a single objective and a single column of constants."""
        if len(self.objectives) == len(self.constants) == 1:
            return self
        m, n = len(self.basic), len(self.nonbasic)
        r, k = self.objective_row(objective), self.constant_column(constants)
        integers = self.integers.take([*range(m), r], axis=0).take([*range(n), k], axis=1)
        return self._replace(
            integers=integers, objectives=(self.objectives[r - m],), constants=(self.constants[k - n],)
        )

    def at(self, mu: Rational) -> "Dictionary":
        """A parametric dictionary with a number put in for μ."""
        return self._objective_at(mu).dual()._objective_at(mu).dual()

    def _objective_at(self, mu: Rational) -> "Dictionary":
        m, (real, parametric) = len(self.basic), self.objectives
        shares = Rational(real.scale.q, real.scale.p), Rational(mu.p * parametric.scale.q, mu.q * parametric.scale.p)
        weights, scale = whole_multiple(shares)
        row = weights[0] * self.integers[self.objective_row(REAL)] + weights[1] * self.integers[self.objective_row(MU)]
        return self._replace(integers=self._inserted(row, m)[: m + 1], objectives=(real.scaled(scale),))


def names(labels: Sequence[Label]) -> list[str]:
    return [label.name for label in labels]
