"""A linear program as its author wrote it: any sense, any relations, any bounds."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from sympy import Rational

from pivot_tutor.maths.lp.labels import numbered
from pivot_tutor.maths.numbers import ZERO

Terms = Mapping[str, Rational]


@dataclass(frozen=True)
class Variable:
    """A bound of None is no bound."""

    name: str
    lower: Rational | None = ZERO
    upper: Rational | None = None
    integer: bool = False

    @property
    def is_nonnegative(self) -> bool:
        return self.lower == 0 and self.upper is None


@dataclass(frozen=True)
class Constraint:
    """lower ≤ terms ≤ upper. At least one side is given, and an equation has both the same."""

    terms: Terms
    lower: Rational | None = None
    upper: Rational | None = None
    name: str = ""

    @property
    def is_equation(self) -> bool:
        return self.lower is not None and self.lower == self.upper


@dataclass(frozen=True)
class Model:
    maximize: bool
    objective: Terms
    variables: tuple[Variable, ...]
    constraints: tuple[Constraint, ...]
    constant: Rational = ZERO

    @property
    def sense(self) -> int:
        return 1 if self.maximize else -1

    @property
    def integers(self) -> list[str]:
        return [variable.name for variable in self.variables if variable.integer]

    @property
    def is_standard(self) -> bool:
        at_most = all(constraint.lower is None for constraint in self.constraints)
        return self.maximize and at_most and all(variable.is_nonnegative for variable in self.variables)

    def relaxed(self) -> "Model":
        return replace(self, variables=tuple(replace(variable, integer=False) for variable in self.variables))

    def dual(self) -> "Model":
        """A variable for each constraint, and a constraint for each variable.

        A range counts as two constraints, and a bound other than a sign as one.
        """
        rows = [side for constraint in self.constraints for side in _sides(constraint)]
        rows += [side for variable in self.variables for side in _bound_rows(variable)]
        names = numbered("yvp", range(1, len(rows) + 1), {variable.name for variable in self.variables})
        prices = tuple(self._price(name, row) for name, row in zip(names, rows, strict=True))
        objective = {name: row.lower if row.upper is None else row.upper for name, row in zip(names, rows, strict=True)}
        constraints = []
        for variable in self.variables:
            terms = {name: a for name, row in zip(names, rows, strict=True) if (a := row.terms.get(variable.name))}
            cost, sign = self.objective.get(variable.name, ZERO), _sign(variable) * self.sense
            constraints.append(Constraint(terms, cost if sign >= 0 else None, cost if sign <= 0 else None))
        return Model(not self.maximize, objective, prices, tuple(constraints), self.constant)

    def _price(self, name: str, row: Constraint) -> Variable:
        if row.is_equation:
            return Variable(name, None)
        return Variable(name) if (row.lower is None) == self.maximize else Variable(name, None, ZERO)


def _sign(variable: Variable) -> int:
    return 1 if variable.lower == 0 else -1 if variable.upper == 0 else 0


def _sides(constraint: Constraint) -> list[Constraint]:
    if constraint.is_equation or constraint.lower is None or constraint.upper is None:
        return [constraint]
    return [replace(constraint, lower=None), replace(constraint, upper=None)]


def _bound_rows(variable: Variable) -> list[Constraint]:
    sign = _sign(variable)
    lower, upper = None if sign > 0 else variable.lower, None if sign < 0 else variable.upper
    return [] if lower is None and upper is None else _sides(Constraint({variable.name: Rational(1)}, lower, upper))
