"""From general form to standard form, and answers back again."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from sympy import Rational

from pivot_tutor.maths.model import Model, Terms, Variable
from pivot_tutor.maths.numbers import ONE, ZERO


class Substitution(NamedTuple):
    """variable = offset + Σ sign · part, where every part is nonnegative."""

    variable: Variable
    offset: Rational
    parts: Mapping[str, int]

    def change(self, values: Mapping[str, Rational]) -> Rational:
        return sum((sign * values[part] for part, sign in self.parts.items()), ZERO)


class Side(NamedTuple):
    """A row of the standard form: sign · terms ≤ sign · limit. A bound has no `constraint`."""

    constraint: int | None
    sign: int
    terms: Terms
    limit: Rational


class Conversion(NamedTuple):
    model: Model
    substitutions: Mapping[str, Substitution]
    sides: tuple[Side, ...]

    @property
    def columns(self) -> list[str]:
        return [part for substitution in self.substitutions.values() for part in substitution.parts]

    def row(self, terms: Terms, sign: int) -> tuple[tuple[Rational, ...], Rational]:
        """sign · terms as a coefficient for each column, and a constant."""
        row, constant = dict.fromkeys(self.columns, ZERO), ZERO
        for name, coefficient in terms.items():
            substitution = self.substitutions[name]
            if substitution.offset:
                constant += sign * coefficient * substitution.offset
            for part, part_sign in substitution.parts.items():
                row[part] = coefficient if sign == part_sign else -coefficient
        return tuple(row.values()), constant

    def values(self, point: Mapping[str, Rational]) -> dict[str, Rational]:
        return {name: each.offset + each.change(point) for name, each in self.substitutions.items()}

    def direction(self, ray: Mapping[str, Rational]) -> dict[str, Rational]:
        return {name: each.change(ray) for name, each in self.substitutions.items()}

    def prices(self, y: Sequence[Rational]) -> list[Rational]:
        """For each constraint, the change of the author's objective per unit of its right-hand side."""
        prices = [ZERO] * len(self.model.constraints)
        for side, price in zip(self.sides, y, strict=True):
            if side.constraint is not None:
                prices[side.constraint] += self.model.sense * side.sign * price
        return prices


def convert(model: Model) -> Conversion:
    taken = {variable.name for variable in model.variables}
    substitutions = {variable.name: _substitute(variable, taken) for variable in model.variables}
    return Conversion(model, substitutions, tuple(_sides(model)))


def _substitute(variable: Variable, taken: set[str]) -> Substitution:
    def fresh(suffix: str) -> str:
        name = variable.name + suffix
        while name in taken:
            name += "'"
        taken.add(name)
        return name

    if variable.lower == 0:
        return Substitution(variable, ZERO, {variable.name: 1})
    if variable.lower is not None:
        return Substitution(variable, variable.lower, {fresh("'"): 1})
    if variable.upper is not None:
        return Substitution(variable, variable.upper, {fresh("'"): -1})
    return Substitution(variable, ZERO, {fresh("_plus"): 1, fresh("_minus"): -1})


def _sides(model: Model) -> Iterator[Side]:
    for index, constraint in enumerate(model.constraints):
        if constraint.upper is not None:
            yield Side(index, 1, constraint.terms, constraint.upper)
        if constraint.lower is not None:
            yield Side(index, -1, constraint.terms, constraint.lower)
    for variable in model.variables:
        if variable.lower is not None and variable.upper is not None:
            yield Side(None, 1, {variable.name: ONE}, variable.upper)
