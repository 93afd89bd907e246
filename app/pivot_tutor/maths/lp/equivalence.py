"""Whether two linear programs in the same variables are the same, and a point that shows it if they are not."""

from collections.abc import Collection, Iterable
from dataclasses import replace
from typing import NamedTuple

from sympy import Rational

from pivot_tutor.maths import limits
from pivot_tutor.maths.errors import InputError
from pivot_tutor.maths.lp.problem import general_problem
from pivot_tutor.maths.lp.solving import solved
from pivot_tutor.maths.model import AtMost, Constraint, Model, Terms, Variable
from pivot_tutor.maths.numbers import ONE, ZERO

_ANYWHERE = AtMost((), Rational(-1))  # every point breaks it
_EXCESS = " excess"  # no typed name begins with a space
_WORK = 20_000  # entries, summed over the programs that one comparison may solve


class Difference(NamedTuple):
    """A point that just one of two programs allows."""

    point: dict[str, Rational]
    is_in_first: bool


def halfspaces(model: Model) -> frozenset[AtMost]:
    """Its constraints and bounds, without those that say nothing."""
    found = (side for row in model.rows_and_bounds() for side in row.halfspaces())
    return frozenset(side for side in found if side.terms or side.limit < 0)


def is_equivalent(first: Model, second: Model) -> bool:
    """They allow the same points, and have the same objective there, or its negative with the other sense.

    By that measure all programs with no feasible point would be the same, so those must agree row for row.
    """
    gap = _objective_gap(first, second)
    if halfspaces(first) == halfspaces(second) and not gap:
        return True
    if _breaking(first, [_ANYWHERE]) is None:
        return False
    return _breaking(first, gap) is None and difference(first, second) is None


def difference(first: Model, second: Model, among: Collection[AtMost] | None = None) -> Difference | None:
    """With `among`, only those halfspaces are tried."""
    ours, theirs = halfspaces(first), halfspaces(second)
    for model, others, is_in_first in ((second, ours - theirs, False), (first, theirs - ours, True)):
        if (point := _breaking(model, sorted(side for side in others if among is None or side in among))) is not None:
            return Difference(point, is_in_first)
    return None


def has_idle_part(model: Model) -> bool:
    """Whether a constraint or a sign could be left out, or a free variable given a sign, and nothing would change."""
    free = [Variable.signed(variable.name, 0) for variable in model.variables]
    rows = model.rows_and_bounds()
    for k, row in enumerate(rows):
        others = replace(model, variables=tuple(free), constraints=(*rows[:k], *rows[k + 1 :]))
        if any(_beyond(others, side) is None for side in row.halfspaces()):
            return True
    signs = (Constraint({variable.name: ONE}, ZERO, ZERO) for variable in model.variables if variable in free)
    return any(_beyond(model, side) is None for row in signs for side in row.halfspaces())


def _objective_gap(first: Model, second: Model) -> list[AtMost]:
    """What holds wherever the two objectives agree. Nothing, if they agree everywhere."""
    names = {*first.objective, *second.objective}
    gap = {n: first.sense * first.objective.get(n, ZERO) - second.sense * second.objective.get(n, ZERO) for n in names}
    level = second.sense * second.constant - first.sense * first.constant
    return sorted(Constraint(gap, level, level).halfspaces()) if level or any(gap.values()) else []


def _breaking(model: Model, sides: Iterable[AtMost]) -> dict[str, Rational] | None:
    """A point of the model that breaks one of these."""
    most = max(4, _WORK // ((len(model.constraints) + 2) * (len(model.variables) + 1)))
    for count, side in enumerate(sides):
        if count == most:
            raise InputError(
                "This has too many extra or rewritten constraints to be compared. Leave some out.", "limit"
            )
        if (point := _beyond(model, side)) is not None:
            whole = {name: Rational(round(value)) for name, value in point.items()}
            is_as_good = side.excess(whole) > 0 and all(own.excess(whole) <= 0 for own in halfspaces(model))
            return whole if is_as_good else point
    return None


def _beyond(model: Model, side: AtMost) -> dict[str, Rational] | None:
    """Maximize by how much the side is broken, up to 1."""
    excess: Terms = {**dict(side.terms), _EXCESS: -ONE}
    search = replace(
        model,
        maximize=True,
        objective={_EXCESS: ONE},
        variables=(*model.variables, Variable(_EXCESS, ZERO, ONE)),
        constraints=(*model.constraints, Constraint(excess, lower=side.limit)),
    )
    problem = general_problem(search)
    problem.check_numbers(4 * limits.SESSION_BITS, "for comparing two programs")
    answer = solved(problem)
    if answer.end.outcome != "optimal":
        return None
    point = answer.values
    return point if point.pop(_EXCESS) > 0 else None
