"""Testing a point by complementary slackness, in the author's own terms."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from sympy import Rational

from pivot_tutor.maths.lp.duality import dual, price_names, with_plain_rows
from pivot_tutor.maths.lp.problem import Problem, Vector
from pivot_tutor.maths.lp.solving import solved, value_at
from pivot_tutor.maths.model import Constraint, Model, Terms, Variable
from pivot_tutor.maths.numbers import ONE, ZERO

_MARGIN = " margin"  # no typed name begins with a space


def slack(row: Constraint, point: Terms) -> Rational:
    """What a plain constraint has to spare. Of an equation, its right side less its left."""
    value = value_at(row.terms, point)
    return value - row.lower if row.upper is None else row.upper - value


def broken_rows(model: Model, point: Terms) -> list[int]:
    slacks = [slack(row, point) for row in model.constraints]
    return [i for i, row in enumerate(model.constraints) if slacks[i] < 0 or (row.is_equation and slacks[i])]


def wrong_signs(model: Model, point: Terms) -> list[str]:
    return [variable.name for variable in model.variables if variable.sign * point[variable.name] < 0]


def is_feasible(model: Model, point: Terms) -> bool:
    return not (broken_rows(model, point) or wrong_signs(model, point))


def named(model: Model, values: Sequence[Rational]) -> dict[str, Rational]:
    return {variable.name: value for variable, value in zip(model.variables, values, strict=True)}


@dataclass(frozen=True)
class AtPoint:
    problem: Problem
    point: Vector

    @cached_property
    def primal(self) -> Model:
        return with_plain_rows(self.problem.model)

    @cached_property
    def dual(self) -> Model:
        return dual(self.primal, price_names(self.primal))

    @cached_property
    def x(self) -> dict[str, Rational]:
        return named(self.primal, self.point)

    @cached_property
    def slacks(self) -> Vector:
        return tuple(slack(row, self.x) for row in self.primal.constraints)

    @property
    def idle(self) -> list[int]:
        """The constraints with something to spare, whose dual variables must be 0."""
        return [i for i, spare in enumerate(self.slacks) if spare]

    @property
    def tight(self) -> list[int]:
        """The constraints of the dual that must be equations."""
        return [j for j, row in enumerate(self.dual.constraints) if self.point[j] or row.is_equation]

    @cached_property
    def equations(self) -> list[Constraint]:
        """Those, without the variables that are 0."""
        zero = {self.dual.variables[i].name for i in self.idle}
        rows = (self.dual.constraints[j] for j in self.tight)
        return [Constraint({y: a for y, a in row.terms.items() if y not in zero}, row.limit, row.limit) for row in rows]

    @cached_property
    def candidate(self) -> dict[str, Rational] | None:
        """A solution of the equations, if they have one. It is feasible in the dual if any is."""
        zeros = [Constraint({self.dual.variables[i].name: ONE}, ZERO, ZERO) for i in self.idle]
        free = tuple(Variable.signed(variable.name, 0) for variable in self.dual.variables)
        for variables, others in ((self.dual.variables, self.dual.constraints), (free, ())):
            answer = solved(Model(True, {}, variables, (*self.equations, *zeros, *others)))
            if answer.end.outcome == "optimal":
                return answer.values
        return None

    @property
    def is_optimal(self) -> bool:
        return is_feasible(self.primal, self.x) and bool(self.candidate and is_feasible(self.dual, self.candidate))

    def both_zero(self, x: Terms, y: Terms) -> list[str]:
        """The variables, of either problem, that are zero together with the slack opposite them."""
        return [v.name for v, own, row, other in self._pairs(x, y) if not (own[v.name] or slack(row, other))]

    def _pairs(self, x: Terms, y: Terms) -> list[tuple[Variable, Terms, Constraint, Terms]]:
        sides = ((self.primal, x, self.dual, y), (self.dual, y, self.primal, x))
        return [
            (variable, own, row, other)
            for model, own, opposite, other in sides
            for variable, row in zip(model.variables, opposite.constraints, strict=True)
            if variable.sign
        ]

    def strict_pair(self) -> tuple[dict[str, Rational], dict[str, Rational]]:
        """Of all optimal pairs, one in which each variable and its opposite slack add up to as much as possible."""
        primal, dual = self.primal, self.dual
        best = value_at(primal.objective, self.x)
        rows = [*primal.constraints, *dual.constraints]
        rows += [Constraint(model.objective, best, best) for model in (primal, dual)]
        for variable, _, row, _ in self._pairs({}, {}):
            way = -1 if row.lower is None else 1
            terms = {name: way * value for name, value in row.terms.items()}
            rows.append(Constraint(terms | {variable.name: Rational(variable.sign), _MARGIN: -ONE}, way * row.limit))
        variables = (*primal.variables, *dual.variables, Variable(_MARGIN, ZERO, ONE))
        found = solved(
            replace(primal, maximize=True, objective={_MARGIN: ONE}, variables=variables, constraints=tuple(rows))
        ).values
        return {v.name: found[v.name] for v in primal.variables}, {v.name: found[v.name] for v in dual.variables}
