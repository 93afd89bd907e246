"""The efficient frontier, with the mean absolute deviation as the risk."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from math import lcm
from typing import NamedTuple

from sympy import Rational

from pivot_tutor.maths.lp.parametric import Parametric, walk
from pivot_tutor.maths.lp.problem import Vector
from pivot_tutor.maths.lp.solving import terms_of
from pivot_tutor.maths.model import Constraint, Model, Variable
from pivot_tutor.maths.numbers import ONE, ZERO, dot, total


class Efficient(NamedTuple):
    """These shares maximize μ·reward − risk from `low` to `high`."""

    low: Rational
    high: Rational | None
    shares: Vector


@dataclass(frozen=True)
class Portfolio:
    returns: tuple[Vector, ...]  # a row for each period
    periods: tuple[str, ...]
    assets: tuple[str, ...]

    @cached_property
    def means(self) -> Vector:
        return tuple(total(column) / len(self.returns) for column in zip(*self.returns, strict=True))

    def reward(self, shares: Sequence[Rational]) -> Rational:
        return dot(self.means, shares)

    def deviations(self, shares: Sequence[Rational]) -> list[Rational]:
        reward = self.reward(shares)
        return [dot(row, shares) - reward for row in self.returns]

    def risk(self, shares: Sequence[Rational]) -> Rational:
        return total(map(abs, self.deviations(shares))) / len(self.returns)

    @cached_property
    def program(self) -> Parametric:
        """As the books state it."""
        return self._program(ONE)

    def _program(self, unit: Rational) -> Parametric:
        """Each y is the size of a deviation, counted in this unit."""
        x = [f"x{j}" for j in range(1, len(self.assets) + 1)]
        y = [f"y{t}" for t in range(1, len(self.returns) + 1)]
        rows = []
        for size, returns in zip(y, self.returns, strict=True):
            deviation = terms_of(x, ((each - mean) / unit for each, mean in zip(returns, self.means, strict=True)))
            rows += [Constraint(deviation | {size: -ONE}, upper=ZERO), Constraint(deviation | {size: ONE}, lower=ZERO)]
        rows.append(Constraint(dict.fromkeys(x, ONE), ONE, ONE))
        model = Model(True, dict.fromkeys(y, -unit / len(y)), tuple(map(Variable, x + y)), tuple(rows))
        return Parametric.of(model, terms_of(x, self.means), ZERO, [ZERO] * len(rows))

    @cached_property
    def frontier(self) -> list[Efficient]:
        """From the largest μ down to 0."""
        found: list[Efficient] = []
        # With whole deviations the determinants have a factor for each asset, and not for each period.
        unit = ONE / (len(self.returns) * lcm(*(each.q for row in self.returns for each in row)))
        for dictionary, span in walk(self._program(unit).optimal_up_to((ZERO, None))):
            low, high = max(span.low or ZERO, ZERO), span.high
            shares = tuple(dictionary.point().values())[: len(self.assets)]
            if found and found[-1].shares == shares:
                high = found.pop().high
            if low != high:
                found.append(Efficient(low, high, shares))
            if low == 0:
                break
        return found
