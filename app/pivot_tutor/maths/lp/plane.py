"""A linear program in two variables, as half-planes."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from math import gcd, lcm

from sympy import Rational

from pivot_tutor.maths.lp.answer import Answer
from pivot_tutor.maths.lp.duality import with_plain_rows
from pivot_tutor.maths.lp.geometry import Halfspace, Point, region
from pivot_tutor.maths.lp.solving import ray_of, solved
from pivot_tutor.maths.model import Constraint, Model, Terms
from pivot_tutor.maths.numbers import ONE, ZERO, dot


@dataclass(frozen=True)
class Plane:
    """Its lines are the model's constraints, and then its bounds other than signs."""

    written: Model

    @cached_property
    def model(self) -> Model:
        """x lies across, even if y was written first."""
        model = with_plain_rows(self.written)
        is_turned = [variable.name.lower() for variable in model.variables] == ["y", "x"]
        return replace(model, variables=model.variables[::-1]) if is_turned else model

    @property
    def names(self) -> list[str]:
        return [variable.name for variable in self.model.variables]

    def normal(self, terms: Terms) -> Point:
        return tuple(terms.get(name, ZERO) for name in self.names)

    def sides(self, rows: Iterable[Constraint]) -> list[Halfspace]:
        found = []
        for row in rows:
            below = Halfspace("", row.limit, tuple(-a for a in self.normal(row.terms)))
            found += [below] * (row.upper is not None) + [below.opposite()] * (row.lower is not None)
        return found

    def allowed(self, count: int | None = None) -> list[Halfspace]:
        """By the signs and the first so many lines."""
        return self.sides(replace(self.model, constraints=self.model.constraints[:count]).rows_and_bounds())

    def two_points(self, row: Constraint) -> tuple[Point, Point]:
        """Where it meets the axes, as far as it meets them in two points."""
        (a, b), c = self.normal(row.terms), row.limit
        if a and b and c:
            return (c / a, ZERO), (ZERO, c / b)
        first = (c / a, ZERO) if a else (ZERO, c / b)
        way = (-1 if (b or -a) < 0 else 1) * Rational(lcm(a.q, b.q), gcd(a.p, b.p))  # the shortest whole step
        return first, (first[0] + way * b, first[1] - way * a)

    def value(self, point: Point) -> Rational:
        return dot(self.normal(self.model.objective), point) + self.model.constant

    def broken(self, point: Point) -> list[Constraint]:
        return [row for row in self.model.rows_and_bounds() if any(side.at(point) < 0 for side in self.sides([row]))]

    @cached_property
    def answer(self) -> Answer:
        return solved(self.model)

    @property
    def ray(self) -> tuple[Point, Point]:
        start, change = ray_of(self.answer)
        return self.normal(start), self.normal(change)

    def is_a_ray(self, direction: Point) -> bool:
        return all(dot(side.slope, direction) >= 0 for side in self.allowed())

    @cached_property
    def is_tied(self) -> bool:
        if self.answer.end.outcome != "optimal":
            return False
        best = self.answer.objective - self.model.constant
        face = replace(self.model, constraints=(*self.model.constraints, Constraint(self.model.objective, best, best)))
        others = (solved(replace(face, objective={name: way})) for name in self.names for way in (ONE, -ONE))
        return any(other.end.outcome != "optimal" or other.values != self.answer.values for other in others)

    def conflict(self, lines: Iterable[int]) -> bool:
        rows = tuple(self.model.constraints[k] for k in lines)
        return solved(replace(self.model, objective={}, constraints=rows)).end.outcome == "infeasible"

    def least_conflict(self) -> list[int]:
        kept = list(range(len(self.model.constraints)))
        for line in list(kept):
            if self.conflict(others := [k for k in kept if k != line]):
                kept = others
        return kept

    def corners(self) -> list[Point]:
        return region(tuple(self.allowed())).vertices

    @cached_property
    def best(self) -> Point:
        """A corner, if an optimal point is one."""
        corners = (corner for corner in self.corners() if self.value(corner) == self.answer.objective)
        own = self.normal(self.answer.values)
        return own if own in self.corners() else next(corners, own)
