"""Changing a solved problem, and going on from its optimal basis."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from sympy import Rational

from pivot_tutor.maths import limits
from pivot_tutor.maths.errors import InputError, quoted
from pivot_tutor.maths.lp.answer import Answer
from pivot_tutor.maths.lp.dictionary import Cell, names
from pivot_tutor.maths.lp.labels import next_slack
from pivot_tutor.maths.lp.problem import Problem, general_problem
from pivot_tutor.maths.lp.ranging import moving_sides
from pivot_tutor.maths.lp.steps import dual_step, ratio_test
from pivot_tutor.maths.model import Constraint
from pivot_tutor.maths.numbers import ZERO

_SHIFT = "t"


def changed(
    answer: Answer, objective: Mapping[str, Rational], constants: Mapping[int, Rational], added: Sequence[Constraint]
) -> Problem:
    """`constants` counts constraints from 0. The new problem's first dictionary has the old basis."""
    old, model = answer.problem, answer.problem.model
    if unknown := objective.keys() - answer.conversion.substitutions.keys():
        raise InputError(f"There is no variable {quoted(min(unknown))}.", "unknown_variable", field="objective")
    rows = [_with_constant(answer, i, constants[i]) if i in constants else r for i, r in enumerate(model.constraints)]
    costs = {name: value for name, value in {**model.objective, **objective}.items() if value.p}
    new = general_problem(replace(model, objective=costs, constraints=(*rows, *added)))
    extra = len(new.slacks) - len(old.slacks)
    if old.given_as_dictionary:
        slacks = old.slacks
        for _ in range(extra):
            slacks += (next_slack(old.variables + slacks, slacks),)
        new = replace(new, variables=old.variables, slacks=slacks, source=None, given_as_dictionary=True)
    # The rows of bounds come last, so their slacks move up past the new ones.
    first = sum(side.constraint is not None for side in answer.conversion.sides)
    moved = dict(zip(names(old.slacks), names(new.slacks[:first] + new.slacks[first + extra :]), strict=True))
    dictionary = answer.end.dictionary
    basic, nonbasic = ([moved.get(v.name, v.name) for v in side] for side in (dictionary.basic, dictionary.nonbasic))
    return replace(new, start=(*basic, *names(new.slacks[first : first + extra]), *nonbasic))


def _with_constant(answer: Answer, index: int, value: Rational) -> Constraint:
    row = answer.problem.model.constraints[index]
    for side in moving_sides(answer, index):
        row = replace(row, upper=value) if answer.conversion.sides[side].sign > 0 else replace(row, lower=value)
    if row.lower is not None and row.upper is not None and row.lower > row.upper:
        raise InputError("That would pass the other end of this range.", field=f"constants.{index + 1}")
    return row


class HalfCurve(NamedTuple):
    """The optimal value on one side of the present right-hand side.

    Past the last corner it has the `slope`, or with None the problem is infeasible, unless the walk was cut short.
    """

    corners: list[tuple[Rational, Rational]]
    slope: Rational | None
    is_cut_short: bool = False


def value_function(answer: Answer, constraint: int) -> tuple[HalfCurve, HalfCurve]:
    """Below and above the present right-hand side, each with its corners from the nearest outwards."""
    below, above = (_walk(answer, moving_sides(answer, constraint), direction) for direction in (-1, 1))
    # The present value is a corner only if the slope changes there.
    if _next_slope(below) is not None and _next_slope(below) == _next_slope(above):
        return below._replace(corners=below.corners[1:]), above._replace(corners=above.corners[1:])
    return below, above


def _next_slope(half: HalfCurve) -> Rational | None:
    if len(half.corners) < 2:
        return half.slope
    (x, y), (u, v) = half.corners[:2]
    return (v - y) / (u - x)


def _walk(answer: Answer, moving: list[int], direction: int) -> HalfCurve:
    """Dual steps, by Bland's rule, at each t where a constant is about to turn negative."""
    problem, sides, sense = answer.problem, answer.conversion.sides, answer.problem.model.sense
    shifts = [Rational(direction * side.sign) if i in moving else ZERO for i, side in enumerate(sides)]
    first = replace(problem, start=(), symbols=()).dictionary().with_constants(_SHIFT, shifts, place=1)
    dictionary = first.at_basis(names(answer.end.dictionary.basic + answer.end.dictionary.nonbasic))
    m, n, start = len(dictionary.basic), len(dictionary.nonbasic), sides[moving[0]].limit
    corners, t, slope = [], ZERO, None
    for _ in range(limits.WALK_PIVOTS):
        value, rate = dictionary.entry(m, n), dictionary.entry(m, n + 1)
        # t grows like an entering variable, so the ratio test on its column says how far.
        rows = ratio_test(dictionary, n + 1)
        row = min(rows, key=lambda r: dictionary.basic[r].rank, default=0)
        end = -dictionary.entry(row, n) / dictionary.entry(row, n + 1) if rows else None
        if end != t and rate != slope:
            corners.append((start + direction * t, sense * (value + rate * t)))
            slope = rate
        if end is None:
            return HalfCurve(corners, sense * direction * rate)
        t, step = end, dual_step(dictionary.only())
        if not step.partners(row):
            return HalfCurve([*corners, (start + direction * t, sense * (value + rate * t))], None)
        dictionary = dictionary.pivot(Cell(row, step.first_partner(row)))
    return HalfCurve([*corners, (start + direction * t, sense * (value + rate * t))], None, is_cut_short=True)
