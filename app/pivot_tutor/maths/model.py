"""A linear program as its author wrote it: any sense, any relations, any bounds."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple

from sympy import Rational

from pivot_tutor.maths.numbers import ONE, ZERO

Terms = Mapping[str, Rational]


@dataclass(frozen=True)
class Variable:
    """A bound of None is no bound."""

    name: str
    lower: Rational | None = ZERO
    upper: Rational | None = None
    integer: bool = False

    @classmethod
    def signed(cls, name: str, sign: int) -> "Variable":
        """Nonnegative for 1, nonpositive for −1, and free for 0."""
        return cls(name, ZERO if sign > 0 else None, ZERO if sign < 0 else None)

    @property
    def is_nonnegative(self) -> bool:
        return self.lower == 0 and self.upper is None

    @property
    def sign(self) -> int:
        """1 if its lower bound is zero, −1 if its upper bound is, and otherwise 0."""
        return 1 if self.lower == 0 else -1 if self.upper == 0 else 0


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

    @property
    def limit(self) -> Rational:
        """The right-hand side, which for a range is the upper one."""
        return self.lower if self.upper is None else self.upper

    def times(self, factor: Rational) -> "Constraint":
        """A negative factor turns the relation round."""
        lower, upper = (None if limit is None else factor * limit for limit in (self.lower, self.upper))
        terms = {name: factor * value for name, value in self.terms.items()}
        return Constraint(terms, *((lower, upper) if factor > 0 else (upper, lower)), self.name)

    def halfspaces(self) -> frozenset["AtMost"]:
        """Each side in the one form that all its positive multiples share."""
        sides = [(sign, limit) for sign, limit in ((1, self.upper), (-1, self.lower)) if limit is not None]
        terms = sorted((name, value) for name, value in self.terms.items() if value)
        unit = abs(terms[0][1]) if terms else abs(self.limit or ONE)
        return frozenset(
            AtMost(tuple((name, sign * value / unit) for name, value in terms), sign * limit / unit)
            for sign, limit in sides
        )


class AtMost(NamedTuple):
    """Σ terms ≤ limit."""

    terms: tuple[tuple[str, Rational], ...]
    limit: Rational

    def excess(self, point: Terms) -> Rational:
        return sum((value * point[name] for name, value in self.terms), ZERO) - self.limit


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

    def rows_and_bounds(self) -> list[Constraint]:
        bounded = [v for v in self.variables if v.lower is not None or v.upper is not None]
        return [*self.constraints, *(Constraint({v.name: ONE}, v.lower, v.upper) for v in bounded)]

    def renamed(self, names: Mapping[str, str]) -> "Model":
        def terms(old: Terms) -> Terms:
            return {names[name]: value for name, value in old.items()}

        variables = tuple(replace(variable, name=names[variable.name]) for variable in self.variables)
        constraints = tuple(replace(row, terms=terms(row.terms)) for row in self.constraints)
        return replace(self, objective=terms(self.objective), variables=variables, constraints=constraints)
