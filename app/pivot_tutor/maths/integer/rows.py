"""The rows that branches and Gomory cuts add."""

from collections.abc import Mapping
from dataclasses import replace
from math import lcm
from typing import NamedTuple

from sympy import Rational

from pivot_tutor.maths.errors import InputError
from pivot_tutor.maths.lp.dictionary import Dictionary, names
from pivot_tutor.maths.lp.problem import Problem, general_problem
from pivot_tutor.maths.model import Constraint, Terms
from pivot_tutor.maths.numbers import ZERO


class Row(NamedTuple):
    """constant + Σ terms ≥ 0, in any variables of a dictionary."""

    constant: Rational
    terms: Terms

    def entries(self, dictionary: Dictionary) -> list[Rational]:
        """The same in the nonbasic variables alone, with the constant last."""
        found = [*(self.terms.get(name, ZERO) for name in names(dictionary.nonbasic)), self.constant]
        for r, label in enumerate(dictionary.basic):
            if weight := self.terms.get(label.name):
                found = [entry + weight * dictionary.entry(r, k) for k, entry in enumerate(found)]
        return found


class Bound(NamedTuple):
    """variable ≤ limit, or ≥."""

    variable: str
    is_upper: bool
    limit: Rational


def floor(number: Rational) -> Rational:
    return Rational(number.p // number.q)


def ceiling(number: Rational) -> Rational:
    return -floor(-number)


def bound_row(bound: Bound, offset: Rational, parts: Mapping[str, int]) -> Row:
    sign = -1 if bound.is_upper else 1
    return Row(sign * (offset - bound.limit), {part: Rational(sign * each) for part, each in parts.items()})


def gomory_cut(dictionary: Dictionary, r: int) -> Row:
    """From x = p + Σ q·v, the cut x ≤ ⌊p⌋ + Σ ⌈q⌉·v."""
    terms = {label.name: ceiling(dictionary.entry(r, k)) for k, label in enumerate(dictionary.nonbasic)}
    return Row(floor(dictionary.entry(r, len(dictionary.nonbasic))), {**terms, dictionary.basic[r].name: Rational(-1)})


def with_whole_slacks(problem: Problem) -> Problem:
    """Cuts need every slack to be integer, so fractional rows are scaled and fractional bounds rounded."""
    model = problem.model
    if real := [variable.name for variable in model.variables if not variable.integer]:
        advice = "Use branch and bound for a mixed problem."
        raise InputError(f"Gomory cuts need every variable integer, and {real[0]} is not. {advice}", field="method")
    variables = tuple(
        replace(v, lower=v.lower and ceiling(v.lower), upper=v.upper and floor(v.upper)) for v in model.variables
    )
    whole = replace(model, variables=variables, constraints=tuple(map(_scaled, model.constraints)))
    return problem if whole == model else general_problem(whole)


def _scaled(row: Constraint) -> Constraint:
    factor = lcm(*(number.q for number in (*row.terms.values(), row.lower, row.upper) if number is not None))
    return row.times(Rational(factor))
