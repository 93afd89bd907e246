"""The bounds on an option's price that leave no free lunch."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

from sympy import Rational

from pivot_tutor.maths.lp.problem import Vector
from pivot_tutor.maths.lp.solving import ray_of, solved, terms_of
from pivot_tutor.maths.model import Constraint, Model, Variable
from pivot_tutor.maths.numbers import ONE, ZERO, dot

Side = Literal["upper", "lower"]
SIDES: tuple[Side, Side] = ("upper", "lower")
Asset = tuple[str, Rational | None]  # bond, stock, call or put, and its strike


def payoff(asset: Asset, stock: Rational) -> Rational:
    kind, strike = asset
    if strike is None:
        return ONE if kind == "bond" else stock
    return max(ZERO, stock - strike if kind == "call" else strike - stock)


class Hedge(NamedTuple):
    """Without a `cost`, the holdings are a free lunch. The `weights` of the scenarios price every asset rightly."""

    holdings: Vector
    cost: Rational | None
    weights: Vector = ()


@dataclass(frozen=True)
class Market:
    """The `scenarios` are what the stock can cost at expiry. One asset is a bond, so any payoff can be covered."""

    scenarios: Vector
    assets: tuple[Asset, ...]
    prices: Vector
    option: Asset

    def payoffs(self, asset: Asset) -> Vector:
        return tuple(payoff(asset, stock) for stock in self.scenarios)

    def worth(self, holdings: Sequence[Rational]) -> Vector:
        return tuple(dot(holdings, (payoff(asset, stock) for asset in self.assets)) for stock in self.scenarios)

    def program(self, side: Side) -> Model:
        """The cheapest holdings that pay at least as much as the option, or the dearest that pay at most as much."""
        names = [f"x{k}" for k in range(1, len(self.assets) + 1)]
        rows = []
        for stock, due in zip(self.scenarios, self.payoffs(self.option), strict=True):
            terms = terms_of(names, (payoff(asset, stock) for asset in self.assets))
            rows.append(Constraint(terms, lower=due) if side == "upper" else Constraint(terms, upper=due))
        variables = tuple(Variable.signed(name, 0) for name in names)
        return Model(side == "lower", terms_of(names, self.prices), variables, tuple(rows))

    @cached_property
    def hedges(self) -> dict[Side, Hedge]:
        found = {}
        for side in SIDES:
            answer = solved(self.program(side))
            if answer.end.outcome == "unbounded":
                found[side] = Hedge(tuple(ray_of(answer)[1].values()), None)
            else:
                found[side] = Hedge(tuple(answer.values.values()), answer.objective, tuple(answer.prices))
        return found
