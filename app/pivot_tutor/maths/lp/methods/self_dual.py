"""The parametric self-dual method."""

from collections.abc import Sequence
from typing import NamedTuple

from sympy import Rational

from pivot_tutor.maths.lp.dictionary import Dictionary, names
from pivot_tutor.maths.lp.labels import MU, REAL
from pivot_tutor.maths.lp.methods.phase import Phase, PhaseStart
from pivot_tutor.maths.lp.methods.stand_ins import settle_feasibility
from pivot_tutor.maths.lp.steps import Step, least, unlimited
from pivot_tutor.maths.numbers import ONE, whole_multiple


class Blocker(NamedTuple):
    """A row whose constant, or a column whose objective coefficient, is zero at an end of the range."""

    is_row: bool
    place: int


class MuRange(NamedTuple):
    """Where a dictionary is optimal, and what ends that below and above. None is no end."""

    low: Rational | None
    high: Rational | None
    below: list[Blocker]
    above: list[Blocker]


def is_parametric(dictionary: Dictionary) -> bool:
    return MU in names(dictionary.constants)


def mu_range(dictionary: Dictionary) -> MuRange | None:
    """None if no μ makes the dictionary optimal, which only a wrong pivot brings about."""
    # Optimality is base + slope·μ ≥ 0 for every constant of the primal and of the dual.
    bases, slopes = zip(*_lines(dictionary), *_lines(dictionary.dual()), strict=True)
    if any(slope == 0 and base < 0 for base, slope in zip(bases, slopes, strict=True)):
        return None
    m, sizes = len(dictionary.basic), [abs(slope) for slope in slopes]
    floors = least([k for k, slope in enumerate(slopes) if slope > 0], bases, sizes)
    ceilings = least([k for k, slope in enumerate(slopes) if slope < 0], bases, sizes)
    low, high = (Rational(-bases[ks[0]], slopes[ks[0]]) if ks else None for ks in (floors, ceilings))
    if floors and ceilings and bases[floors[0]] * sizes[ceilings[0]] + bases[ceilings[0]] * sizes[floors[0]] < 0:
        return None
    return MuRange(low, high, *([Blocker(k < m, k if k < m else k - m) for k in ks] for ks in (floors, ceilings)))


def _lines(dictionary: Dictionary) -> list[tuple[int, int]]:
    n, ((real, parametric), _) = len(dictionary.nonbasic), whole_multiple(v.scale for v in dictionary.constants)
    return [(real * a, parametric * b) for a, b in zip(dictionary.column(n), dictionary.column(n + 1), strict=True)]


def quadratic(dictionary: Dictionary) -> tuple[Rational, Rational, Rational]:
    """The objective's value, as its coefficients of 1, μ and μ²."""
    (a, b), (c, d) = (
        [dictionary.entry(dictionary.objective_row(row), dictionary.constant_column(column)) for column in (REAL, MU)]
        for row in (REAL, MU)
    )
    return a, b + c, d


def steps_down(dictionary: Dictionary, span: MuRange) -> list[Step]:
    """On what blocks μ at the lower end of its range."""
    view = dictionary.at(span.low)
    return [
        Step(view.dual() if is_dual else view, places, "parametric", is_dual=is_dual)
        for is_dual in (False, True)
        if (places := [blocker.place for blocker in span.below if blocker.is_row == is_dual])
    ]


class SelfDual(Phase):
    """Pivot on what blocks μ.

    Ties go by the order of variables. At one μ that is the criss-cross method on the tied rows and
    columns, so an automatic run cannot cycle.
    """

    def steps(self, dictionary: Dictionary) -> Sequence[Step] | None:
        span = mu_range(dictionary)
        if span is None or (span.high is not None and span.high.p < 0):
            return None
        if span.low is None or span.low.p <= 0:
            return []
        return steps_down(dictionary, span)

    def successor(self, dictionary: Dictionary) -> PhaseStart | None:
        span = None if unlimited(dictionary, range(len(dictionary.nonbasic))) is None else mu_range(dictionary)
        if span is None or span.low is None or span.low.p <= 0:
            return None
        return settle_feasibility(dictionary, [blocker.place for blocker in span.below if not blocker.is_row])


def self_dual(dictionary: Dictionary) -> PhaseStart:
    perturbed = dictionary.with_constants(MU, [ONE] * len(dictionary.basic), place=1)
    return SelfDual(), perturbed.with_objective(MU, [-ONE] * len(dictionary.nonbasic), place=1)
