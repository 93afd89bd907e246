"""What a dictionary proves."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from sympy import Rational

from pivot_tutor.maths.lp.dictionary import Dictionary
from pivot_tutor.maths.lp.problem import Problem, Vector
from pivot_tutor.maths.lp.steps import unlimited

Outcome = Literal["optimal", "unbounded", "infeasible"]


class Ray(NamedTuple):
    """An improving column that no row limits."""

    dictionary: Dictionary
    column: int

    def direction(self) -> dict[str, Rational]:
        return self.dictionary.direction(self.column)


class End(NamedTuple):
    """An outcome and what shows it.

    An unbounded end has a `ray`. An infeasible end has a ray of the dual, which is a row of the
    primal; without one, `dictionary` is a Phase I whose best value is negative.
    """

    outcome: Outcome
    dictionary: Dictionary
    ray: Ray | None = None


class Certificate(NamedTuple):
    """A proof in terms of the standard form, which arithmetic alone can check."""

    x: Vector | None = None
    y: Vector | None = None
    ray: Vector | None = None


def proved(dictionary: Dictionary) -> End | None:
    """The end that a dictionary with one objective and one column of constants shows, if any."""
    if negative := dictionary.negative():
        body = dictionary.integers[:, : len(dictionary.nonbasic)]
        row = next((row for row in negative if max(body[row], default=0) <= 0), None)
        return None if row is None else End("infeasible", dictionary, Ray(dictionary.dual(), row))
    return proved_if_feasible(dictionary, dictionary.improving())


def proved_if_feasible(dictionary: Dictionary, improving: Sequence[int]) -> End | None:
    if not improving:
        return End("optimal", dictionary)
    column = unlimited(dictionary, improving)
    return None if column is None else End("unbounded", dictionary, Ray(dictionary, column))


def certificate(problem: Problem, end: End) -> Certificate:
    def primal(values: dict[str, Rational]) -> Vector:
        return tuple(values[variable.name] for variable in problem.variables)

    def dual(values: dict[str, Rational]) -> Vector:
        return tuple(values[slack.dual_name] for slack in problem.slacks)

    if end.outcome == "infeasible":
        return Certificate(y=dual(end.ray.direction() if end.ray else end.dictionary.dual().point()))
    x = primal(end.dictionary.point())
    if end.ray:
        return Certificate(x=x, ray=primal(end.ray.direction()))
    return Certificate(x=x, y=dual(end.dictionary.dual().point()))
