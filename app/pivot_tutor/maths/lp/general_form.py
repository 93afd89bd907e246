"""Vanderbei's general form: each variable, and the value of each row, lies between its own bounds."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

from sympy import Rational

from pivot_tutor.maths.lp.dictionary import Dictionary, names
from pivot_tutor.maths.lp.labels import Label, standard_labels
from pivot_tutor.maths.lp.problem import Problem, Vector
from pivot_tutor.maths.model import Constraint, Model, Terms, Variable
from pivot_tutor.maths.numbers import ONE, ZERO

Bound = Literal["lower", "upper"]
BOUNDS: tuple[Bound, Bound] = ("lower", "upper")


class Limit(NamedTuple):
    """A finite bound. `slack` is the variable of the standard form that measures the distance from it."""

    value: Rational
    slack: str


Limits = dict[Bound, Limit]


class Layout(NamedTuple):
    limits: dict[str, Limits]  # of each variable of the problem
    rows: list[tuple[Terms, Limits]]


@dataclass(frozen=True)
class GeneralForm:
    """A bare variable against a number is a bound. Only one that contradicts another bound stays a row."""

    problem: Problem

    @cached_property
    def _layout(self) -> Layout:
        problem, conversion = self.problem, self.problem.conversion
        limits: dict[str, Limits] = {name: {} for name in conversion.substitutions}
        for name, (_, offset, parts) in conversion.substitutions.items():
            if len(parts) == 1:
                ((part, sign),) = parts.items()
                limits[name][_bound(-sign)] = Limit(offset, part)
        written: dict[int | str, tuple[Terms, Limits]] = {}
        for side, slack in zip(conversion.sides, problem.slacks, strict=True):
            origin = next(iter(side.terms)) if side.constraint is None else side.constraint
            written.setdefault(origin, (side.terms, {}))[1][_bound(side.sign)] = Limit(side.limit, slack.name)
        rows = []
        for terms, own in written.values():
            if list(terms.values()) == [1] and (both := _tightened(limits[name := next(iter(terms))], own)):
                limits[name] = both
            else:
                rows.append((terms, own))
        return Layout(limits, rows)

    @cached_property
    def labels(self) -> tuple[tuple[Label, ...], tuple[Label, ...]]:
        """Of the variables, and of the rows."""
        problem, (limits, rows) = self.problem, self._layout
        return standard_labels(list(limits), len(rows), names(problem.slacks) if problem.given_as_dictionary else ())

    @cached_property
    def limits(self) -> dict[str, Limits]:
        """For the variables and then the rows."""
        limits, rows = self._layout
        return limits | {label.name: own for label, (_, own) in zip(self.labels[1], rows, strict=True)}

    def limit(self, name: str, bound: Bound) -> Rational | None:
        return self.limits[name][bound].value if bound in self.limits[name] else None

    @property
    def model(self) -> Model:
        """As it is solved: a maximization, with its rows and bounds apart."""
        given = self.problem.model
        variables = [
            Variable(v.name, self.limit(v.name, "lower"), self.limit(v.name, "upper")) for v in given.variables
        ]
        rows = [
            Constraint(terms, self.limit(label.name, "lower"), self.limit(label.name, "upper"))
            for label, (terms, _) in zip(self.labels[1], self._layout.rows, strict=True)
        ]
        objective = {name: given.sense * value for name, value in given.objective.items()}
        return Model(True, objective, tuple(variables), tuple(rows), given.sense * given.constant)

    def dictionary(self) -> Dictionary:
        """w = Ax. Only the objective can have a constant."""
        model, (variables, rows) = self.model, self.labels
        c = tuple(model.objective.get(v.name, ZERO) for v in variables)
        A = tuple(tuple(-row.terms.get(v.name, ZERO) for v in variables) for row in model.constraints)
        return Problem(c, A, (ZERO,) * len(rows), variables, rows, model.constant).dictionary()

    # The same things in the standard form

    def standard_point(self, values: Mapping[str, Rational], is_direction: bool = False) -> Vector:
        found = []
        for name, (_, offset, parts) in self.problem.conversion.substitutions.items():
            distance = values[name] - (ZERO if is_direction else offset)
            found += [max(sign * distance, ZERO) for sign in parts.values()]
        return tuple(found)

    def standard_nonbasic(self, at: Mapping[str, Bound | None], values: Mapping[str, Rational]) -> list[str]:
        """Each distance from a marked bound, and the idle half of each variable that the standard form splits."""
        found = [self.limits[name][bound].slack for name, bound in at.items() if bound]
        for name, substitution in self.problem.conversion.substitutions.items():
            halves = list(substitution.parts)
            if len(halves) == 2:
                found += halves if at.get(name, "basic") is None else [halves[bool(values[name] >= 0)]]
        return found

    def standard_multipliers(self, weights: Mapping[tuple[str, Bound], Rational]) -> Vector:
        by_slack = {self.limits[name][bound].slack: weight for (name, bound), weight in weights.items()}
        return tuple(by_slack.get(slack.name, ZERO) for slack in self.problem.slacks)


def _bound(sign: int) -> Bound:
    return "upper" if sign > 0 else "lower"


def _tightened(old: Limits, new: Limits) -> Limits | None:
    """None if nothing would lie between them."""
    both = dict(old)
    for bound, limit in new.items():
        sign = ONE if bound == "lower" else -ONE
        if bound not in old or sign * limit.value > sign * old[bound].value:
            both[bound] = limit
    return None if len(both) == 2 and both["lower"].value > both["upper"].value else both
