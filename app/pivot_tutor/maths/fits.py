"""A line, or one constant, fitted to points in the 1, 2 and max norms."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

from sympy import Rational

from pivot_tutor.maths.errors import InputError
from pivot_tutor.maths.lp.problem import Vector
from pivot_tutor.maths.lp.solving import solved, terms_of
from pivot_tutor.maths.model import Constraint, Model, Variable
from pivot_tutor.maths.numbers import ONE, dot, total

Norm = Literal["1", "2", "max"]
NORMS: tuple[Norm, ...] = ("2", "1", "max")


class Fitted(NamedTuple):
    """The `weights` prove it best. With them, the sum of the residuals is `error` for every line."""

    coefficients: Vector
    error: Rational
    weights: Vector


@dataclass(frozen=True)
class Fit:
    """b ≈ slope·a + intercept, or without `a` one constant. With no `norm`, all three are asked for."""

    a: Vector | None
    b: Vector
    norm: Norm | None = None

    def checked(self) -> "Fit":
        if self.a is not None and len(self.a) != len(self.b):
            raise InputError(f"There are {len(self.a)} values of a, and {len(self.b)} of b.", "shape")
        if self.a is not None and len(set(self.a)) < 2:
            raise InputError("A line needs points at two different places at least, or its slope is open.", "shape")
        return self

    @property
    def columns(self) -> list[Vector]:
        return [*filter(None, [self.a]), (ONE,) * len(self.b)]

    def residuals(self, coefficients: Sequence[Rational]) -> list[Rational]:
        return [b - dot(row, coefficients) for b, *row in zip(self.b, *self.columns, strict=True)]

    def error(self, norm: Norm, coefficients: Sequence[Rational]) -> Rational:
        """For the 2 norm, the sum of squares."""
        sizes = [abs(residual) for residual in self.residuals(coefficients)]
        return {"1": total(sizes), "2": dot(sizes, sizes), "max": max(sizes)}[norm]

    def normal_equations(self) -> list[Vector]:
        """Each row of AᵀA, with its entry of Aᵀb."""
        return [tuple(dot(column, other) for other in (*self.columns, self.b)) for column in self.columns]

    def program(self, norm: Norm) -> Model:
        """For the 1 norm or the max norm."""
        own = ["slope", "intercept"] if self.a else ["x"]
        gaps = [f"t{i}" if norm == "1" else "t" for i in range(1, len(self.b) + 1)]
        rows = []
        for gap, b, *row in zip(gaps, self.b, *self.columns, strict=True):
            line = terms_of(own, row)
            rows += [Constraint(line | {gap: ONE}, lower=b), Constraint(line | {gap: -ONE}, upper=b)]
        variables = (*(Variable.signed(name, 0) for name in own), *map(Variable, dict.fromkeys(gaps)))
        return Model(False, dict.fromkeys(gaps, ONE), variables, tuple(rows))

    @cached_property
    def best(self) -> dict[Norm, Fitted]:
        return {"2": self.least_squares, "1": self._by_pivots("1"), "max": self._by_pivots("max")}

    @cached_property
    def least_squares(self) -> Fitted:
        coefficients: Vector = (total(self.b) / len(self.b),)
        if self.a:
            (aa, a, ab), (_, n, b) = self.normal_equations()
            slope = (n * ab - a * b) / (n * aa - a * a)
            coefficients = (slope, (b - slope * a) / n)
        return Fitted(coefficients, self.error("2", coefficients), tuple(self.residuals(coefficients)))

    def _by_pivots(self, norm: Norm) -> Fitted:
        answer = solved(self.program(norm))
        prices = answer.prices
        weights = tuple(above + below for above, below in zip(prices[::2], prices[1::2], strict=True))
        return Fitted(tuple(answer.values.values())[: len(self.columns)], answer.objective, weights)
