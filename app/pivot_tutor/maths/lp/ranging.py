"""Sensitivity at an optimum, in the author's own terms."""

from collections.abc import Collection, Mapping
from typing import NamedTuple

from sympy import Rational

from pivot_tutor.maths.lp.answer import Answer
from pivot_tutor.maths.lp.dictionary import Dictionary, names
from pivot_tutor.maths.lp.steps import least
from pivot_tutor.maths.numbers import ZERO


class Range(NamedTuple):
    """Where a number may go while the basis stays optimal. None is no end."""

    value: Rational
    low: Rational | None
    high: Rational | None


def moving_sides(answer: Answer, constraint: int) -> list[int]:
    """The rows that a right-hand side stands in. That of a range is its binding side, or else its upper one."""
    rows = [i for i, side in enumerate(answer.conversion.sides) if side.constraint == constraint]
    if len(rows) == 1 or answer.problem.model.constraints[constraint].is_equation:
        return rows
    return rows[:1] if answer.problem.slacks[rows[1]].name in names(answer.end.dictionary.basic) else rows[1:]


def constant_ranges(answer: Answer) -> list[Range]:
    conversion, slacks = answer.conversion, answer.problem.slacks
    # Half of a free variable may turn negative: the other half then takes its place.
    halves = {part for each in conversion.substitutions.values() if len(each.parts) == 2 for part in each.parts}
    found = []
    for constraint in range(len(conversion.model.constraints)):
        rows = moving_sides(answer, constraint)
        shifts = {slacks[i].name: conversion.sides[i].sign for i in rows}
        found.append(_range(answer.end.dictionary, conversion.sides[rows[0]].limit, shifts, halves))
    return found


def objective_ranges(answer: Answer) -> dict[str, Range]:
    """A cost is a constant of the dual."""
    problem, conversion, dual = answer.problem, answer.conversion, answer.end.dictionary.dual()
    model, opposite = conversion.model, {label.name: label.dual_name for label in problem.variables}
    # The price of an equation, or of a fixed variable, may have either sign.
    fixed = {v.name for v in model.variables if v.lower is not None and v.lower == v.upper}
    unsigned = {opposite[part] for name in fixed for part in conversion.substitutions[name].parts}
    for side, slack in zip(conversion.sides, problem.slacks, strict=True):
        if fixed >= side.terms.keys() if side.constraint is None else model.constraints[side.constraint].is_equation:
            unsigned.add(slack.dual_name)
    return {
        name: _range(
            dual,
            model.objective.get(name, ZERO),
            {opposite[part]: -model.sense * sign for part, sign in each.parts.items()},
            unsigned,
        )
        for name, each in conversion.substitutions.items()
    }


def _range(dictionary: Dictionary, value: Rational, shifts: Mapping[str, int], unsigned: Collection[str]) -> Range:
    """How far each variable in `shifts` can be raised by its sign times t, before a constant turns negative."""
    n, ends = len(dictionary.nonbasic), {}
    basic, nonbasic = names(dictionary.basic), names(dictionary.nonbasic)
    column = next((nonbasic.index(name) for name in shifts if name in nonbasic), None)
    if column is None:
        for name, sign in shifts.items():
            if name not in unsigned:
                ends[-sign] = value - sign * dictionary.entry(basic.index(name), n)
        return Range(value, ends.get(-1), ends.get(1))
    # The other half of an equation stays at zero.
    rows = [row for row, name in enumerate(basic) if name not in unsigned and name not in shifts]
    for direction in (-1, 1):
        falls = [direction * shifts[nonbasic[column]] * entry for entry in dictionary.column(column)]
        for row in least([row for row in rows if falls[row] > 0], dictionary.column(n), falls)[:1]:
            ends[direction] = value + direction * dictionary.entry(row, n) / abs(dictionary.entry(row, column))
    return Range(value, ends.get(-1), ends.get(1))
