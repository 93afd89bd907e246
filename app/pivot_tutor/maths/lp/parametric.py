"""A linear program with μ in its objective and right sides, and the walk down through its optimal dictionaries."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from sympy import Rational

from pivot_tutor.maths.lp.answer import values_at
from pivot_tutor.maths.lp.dictionary import Cell, Dictionary, names
from pivot_tutor.maths.lp.ends import Outcome
from pivot_tutor.maths.lp.labels import MU
from pivot_tutor.maths.lp.methods.self_dual import MuRange, mu_range, quadratic, steps_down
from pivot_tutor.maths.lp.problem import Problem, Vector, general_problem
from pivot_tutor.maths.lp.solving import solved, terms_of
from pivot_tutor.maths.model import Constraint, Model, Terms, Variable
from pivot_tutor.maths.numbers import ONE, ZERO, dot

Ends = tuple[Rational | None, Rational | None]


class Piece(NamedTuple):
    """An interval of μ. An optimal one is closed, and has its dictionary.

    The `proof` of an infeasible one is Farkas's multipliers, and that of an unbounded one a ray.
    """

    ends: Ends
    outcome: Outcome
    dictionary: Dictionary | None = None
    proof: Vector = ()


class Feasibility(NamedTuple):
    """The μ for which a system has a solution, if any, and the multipliers that show none below and above."""

    ends: Ends | None
    below: Vector
    above: Vector


@dataclass(frozen=True)
class Parametric:
    """Maximize (c + μ c_mu)·x subject to Ax ≤ b + μ b_mu. `corner` has the μ and μ² of the objective's constant."""

    problem: Problem
    c_mu: Vector
    b_mu: Vector
    corner: Vector = (ZERO, ZERO)

    @classmethod
    def of(cls, model: Model, objective: Terms, constant: Rational, sides: Sequence[Rational]) -> "Parametric":
        """From what μ multiplies in a general problem: in its objective, and in each constraint's right side."""
        problem = general_problem(model)
        c_mu, shift = problem.conversion.row(objective, model.sense)
        b_mu = (ZERO if s.constraint is None else s.sign * sides[s.constraint] for s in problem.conversion.sides)
        return cls(problem, c_mu, tuple(b_mu), (model.sense * constant + shift, ZERO))

    def as_written(self) -> tuple[dict[str, Rational], Rational, list[Rational]]:
        """What `of` was given."""
        conversion, sense = self.problem.conversion, self.problem.sense
        rates, objective = dict(zip(conversion.columns, self.c_mu, strict=True)), {}
        for name, substitution in conversion.substitutions.items():
            (part, sign), *_ = substitution.parts.items()
            objective[name] = sense * sign * rates[part]
        sides = {side.constraint: side.sign * rate for side, rate in zip(conversion.sides, self.b_mu, strict=True)}
        constant = sense * (self.corner[0] - conversion.row(objective, sense)[1])
        return objective, constant, [sides[k] for k in range(len(conversion.model.constraints))]

    def dictionary(self) -> Dictionary:
        first = self.problem.dictionary().with_constants(MU, self.b_mu, place=1, corner=self.corner[0])
        return first.with_objective(MU, [*self.c_mu, ZERO, self.corner[1]], place=1)

    def at(self, mu: Rational) -> Problem:
        c, b = (
            tuple(p + mu * q for p, q in zip(*pair, strict=True))
            for pair in ((self.problem.c, self.c_mu), (self.problem.b, self.b_mu))
        )
        return Problem(c, self.problem.A, b, self.problem.variables, self.problem.slacks)

    def value(self, dictionary: Dictionary) -> Vector:
        """The author's objective, as its coefficients of 1, μ and μ²."""
        return tuple(self.problem.sense * part for part in quadratic(dictionary))

    def solution(self, dictionary: Dictionary) -> dict[str, tuple[Rational, Rational]]:
        """Each of the author's variables, as its coefficients of 1 and μ."""
        at_zero, at_one = (values_at(self.problem, dictionary.at(mu)) for mu in (ZERO, ONE))
        return {name: (value, at_one[name] - value) for name, value in at_zero.items()}

    @cached_property
    def primal(self) -> Feasibility:
        return _feasibility(self.problem.A, self.problem.b, self.b_mu)

    @cached_property
    def dual(self) -> Feasibility:
        rows = [tuple(-row[j] for row in self.problem.A) for j in range(len(self.c_mu))]
        return _feasibility(rows, [-c for c in self.problem.c], [-c for c in self.c_mu])

    @cached_property
    def top(self) -> Dictionary | None:
        """One that is optimal for the largest μ that has an optimum."""
        both = self.primal.ends and self.dual.ends and _common(self.primal.ends, self.dual.ends)
        return self.optimal_up_to(both) if both else None

    def optimal_up_to(self, ends: Ends) -> Dictionary:
        """Every μ between these ends has an optimum. Without an upper one, ever larger μ are tried."""
        (low, high), first = ends, self.dictionary()
        dictionary, mu = first, max(low or ZERO, Rational(10)) if high is None else high
        while not _reaches(mu_range(dictionary), high):
            dictionary = first.with_basis(names(solved(self.at(mu)).end.dictionary.basic))
            mu *= mu
        return dictionary

    @cached_property
    def pieces(self) -> list[Piece]:
        """They cover every μ, the largest first."""
        if self.primal.ends is None:
            return [Piece((None, None), "infeasible", proof=self.primal.below)]
        optimal = [Piece(span[:2], "optimal", each) for each, span in walk(self.top)] if self.top else []
        optimal = [piece for piece in optimal if not is_a_point(piece.ends)] or optimal[-1:]
        low, high = self.primal.ends
        above = [Piece((high, None), "infeasible", proof=self.primal.above)] if high is not None else []
        below = [Piece((None, low), "infeasible", proof=self.primal.below)] if low is not None else []
        if not optimal:
            least = self.dual.ends and self.dual.ends[0]
            is_below = high is not None and least is not None and high < least
            ray = self.dual.below if is_below or not self.dual.ends else self.dual.above
            return [*above, Piece((low, high), "unbounded", proof=ray), *below]
        first, last = optimal[0].ends[1], optimal[-1].ends[0]
        above += [Piece((first, high), "unbounded", proof=self.dual.above)] if first != high else []
        below[:0] = [Piece((low, last), "unbounded", proof=self.dual.below)] if last != low else []
        return [*above, *optimal, *below]


def is_a_point(ends: Ends) -> bool:
    return ends[0] is not None and ends[0] == ends[1]


def ways_down(dictionary: Dictionary, span: MuRange) -> list[tuple[int | None, int | None]]:
    """The row and column of each valid pivot at the lower end, the automatic one first.

    One of them is None where what blocks has no partner. Then no smaller μ has an optimum.
    """
    found = []
    for step in steps_down(dictionary, span):
        view = step.view
        for first in step.candidates:
            for partner in list[int | None](step.partners(first)) or [None]:
                order = (view.nonbasic[first].rank, -1 if partner is None else view.basic[partner].rank)
                found.append((order, (first, partner) if step.is_dual else (partner, first)))
    return [way for _, way in sorted(found, key=lambda pair: pair[0])]


def walk(dictionary: Dictionary) -> Iterator[tuple[Dictionary, MuRange]]:
    """Ties go by the order of variables, so as in the self-dual method it cannot cycle."""
    while span := mu_range(dictionary):
        yield dictionary, span
        row, column = (None, None) if span.low is None else ways_down(dictionary, span)[0]
        if row is None or column is None:
            return
        dictionary = dictionary.pivot(Cell(row, column))


def _reaches(span: MuRange | None, high: Rational | None) -> bool:
    return span is not None and span.high == high


def _common(first: Ends, second: Ends) -> Ends | None:
    low = max((end for end in (first[0], second[0]) if end is not None), default=None)
    high = min((end for end in (first[1], second[1]) if end is not None), default=None)
    return None if low is not None and high is not None and low > high else (low, high)


def _feasibility(A: Sequence[Vector], b: Sequence[Rational], rates: Sequence[Rational]) -> Feasibility:
    """Of Ax ≤ b + μ·rates with x ≥ 0, by making μ as small and as large as it can be."""
    own = [f"x{j}" for j in range(len(A[0]) if A else 0)]
    rows = (Constraint(terms_of([*own, MU], [*a, -rate]), upper=b) for a, b, rate in zip(A, b, rates, strict=True))
    model = Model(True, {MU: ONE}, (*map(Variable, own), Variable.signed(MU, 0)), tuple(rows))
    answers = solved(replace(model, maximize=False)), solved(model)
    below, above = (answer.certificate.y or () for answer in answers)
    low, high = (answer.objective if answer.end.outcome == "optimal" else None for answer in answers)
    return Feasibility(None if answers[0].end.outcome == "infeasible" else (low, high), below, above)


def at_mu(coefficients: Sequence[Rational], mu: Rational) -> Rational:
    return dot(coefficients, (mu**power for power in range(len(coefficients))))
