"""A problem as the books with artificial variables lay it out: an equation for each constraint as written."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import count
from typing import Literal, NamedTuple

from sympy import Rational

from pivot_tutor.maths.lp.answer import Answer
from pivot_tutor.maths.lp.crossover import optimum_at
from pivot_tutor.maths.lp.dictionary import Dictionary, names
from pivot_tutor.maths.lp.ends import Certificate, End, certificate
from pivot_tutor.maths.lp.labels import BIG_M, REAL, Label, numbered
from pivot_tutor.maths.lp.problem import Problem, Vector
from pivot_tutor.maths.lp.with_m import WithM, plain
from pivot_tutor.maths.numbers import ONE, ZERO

Relation = Literal["≤", "≥", "="]


class Row(NamedTuple):
    """coefficients · x, with its slack or surplus and its artificial, equals a `right_side` that is not negative.

    It is `sign` times the first of its `sides`, which are rows of the standard form. A row that `is_turned` is its
    constraint multiplied by −1.
    """

    number: int
    relation: Relation
    coefficients: Vector
    right_side: Rational
    sides: tuple[int, ...]
    sign: int
    is_turned: bool
    slack: str = ""  # or surplus
    artificial: str = ""

    @property
    def first_basic(self) -> str:
        return self.artificial or self.slack


@dataclass(frozen=True)
class EqualityForm:
    """The lower side of a range, and an upper bound that is no constraint, get rows after all the others."""

    problem: Problem

    @cached_property
    def rows(self) -> list[Row]:
        problem = self.problem
        rows = [self._row(number, sides) for number, sides in enumerate(self._sides_of_rows(), 1)]
        taken, numbers = {*names(problem.variables), *problem.conversion.substitutions}, range(1, len(rows) + 1)
        slacks = names(problem.slacks) if problem.given_as_dictionary else numbered("stu", numbers, taken)
        artificials = numbered("aAR", numbers, {*taken, *slacks})
        return [
            row._replace(slack="" if row.relation == "=" else s, artificial="" if row.relation == "≤" else a)
            for row, s, a in zip(rows, slacks, artificials, strict=True)
        ]

    def _sides_of_rows(self) -> list[tuple[int, ...]]:
        constraints, own, later = self.problem.model.constraints, dict[int, tuple[int, ...]](), []
        for index, side in enumerate(self.problem.conversion.sides):
            if side.constraint is None or (side.constraint in own and not constraints[side.constraint].is_equation):
                later.append((index,))
            else:
                own[side.constraint] = (*own.get(side.constraint, ()), index)
        return [*own.values(), *later]

    def _row(self, number: int, sides: tuple[int, ...]) -> Row:
        problem, first = self.problem, sides[0]
        written = problem.conversion.sides[first].sign
        is_turned = bool(written * problem.b[first] < 0)
        sign = -written if is_turned else written
        relation: Relation = "=" if len(sides) == 2 else "≤" if sign > 0 else "≥"
        coefficients = problem.A[first] if sign > 0 else tuple(-entry for entry in problem.A[first])
        return Row(number, relation, coefficients, sign * problem.b[first], sides, sign, is_turned)

    @cached_property
    def artificials(self) -> frozenset[str]:
        return frozenset(row.artificial for row in self.rows if row.artificial)

    @cached_property
    def labels(self) -> dict[str, Label]:
        """In the order of variables: the problem's own, then slacks and surpluses, then artificials."""
        own = sorted(self.problem.variables, key=lambda label: label.rank)
        added = [*(row.slack for row in self.rows if row.slack), *(r.artificial for r in self.rows if r.artificial)]
        duals = numbered("ypq", range(1, len(added) + 1), {*added, *(n for v in own for n in (v.name, v.dual_name))})
        ranks, pairs = count(1), [*((v.name, v.dual_name) for v in own), *zip(added, duals, strict=True)]
        return {name: Label(name, dual, next(ranks)) for name, dual in pairs}

    def dictionary(self) -> Dictionary:
        """With the slacks and artificials basic, and the real objective."""
        problem, surplus = self.problem, [row for row in self.rows if row.relation == "≥"]
        laid_out = Problem(
            c=(*problem.c, *[ZERO] * len(surplus)),
            A=tuple((*row.coefficients, *(-ONE if row is other else ZERO for other in surplus)) for row in self.rows),
            b=tuple(row.right_side for row in self.rows),
            variables=tuple(self.labels[name] for name in (*names(problem.variables), *(r.slack for r in surplus))),
            slacks=tuple(self.labels[row.first_basic] for row in self.rows),
            constant=problem.constant,
        ).dictionary()
        return laid_out._replace(objectives=(replace(laid_out.objectives[0], sense=problem.sense),))

    def with_penalty(self, name: str, sense: int) -> Dictionary:
        """With one more objective, −Σ artificials, from which they are cleared already."""
        dictionary = self.dictionary()
        rows = [r for r, row in enumerate(self.rows) if row.artificial]
        *gains, value = (
            -sum((dictionary.entry(r, k) for r in rows), ZERO) for k in range(len(dictionary.nonbasic) + 1)
        )
        first, real = (widened := dictionary.with_objective(name, gains, corner=value)).objectives
        return widened._replace(objectives=(replace(first, sense=sense), real))

    def costs(self, objective: str) -> dict[str, Rational]:
        """The coefficients of an objective row before anything is cleared from it."""
        if objective == REAL:
            return dict(zip(names(self.problem.variables), self.problem.c, strict=True))
        return dict.fromkeys(self.artificials, -ONE)

    def costs_with_m(self, objective: str) -> dict[str, WithM]:
        """The same as a tableau writes them, which under Big-M is the two objectives as one."""
        if objective != BIG_M:
            return {name: plain(cost) for name, cost in self.costs(objective).items()}
        return self.costs_with_m(REAL) | {name: WithM(cost) for name, cost in self.costs(BIG_M).items()}

    def answer(self, end: End) -> Answer:
        """What a tableau's end says of the standard form."""
        if end.outcome == "optimal":
            return Answer(self.problem, optimum_at(self.problem, list(self._nonbasic_at(end.dictionary))))
        if end.outcome == "unbounded":
            return Answer(self.problem, end, certificate(self.problem, end))
        return Answer(self.problem, end, Certificate(y=self._farkas(end.dictionary)))

    def _nonbasic_at(self, dictionary: Dictionary) -> Iterator[str]:
        """An artificial that is basic at zero gives its place to its row's slack."""
        basic = set(names(dictionary.basic))
        yield from (label.name for label in self.problem.variables if label.name not in basic)
        for row in self.rows:
            if row.slack not in basic and row.artificial not in basic:
                yield self.problem.slacks[row.sides[0]].name

    def _farkas(self, penalty: Dictionary) -> Vector:
        """The multipliers of the rows stand in the penalty's objective, under the first basis."""
        m, costs = len(penalty.basic), self.costs(penalty.objectives[0].name)
        gains: Mapping[str, Rational] = {v.name: penalty.entry(m, k) for k, v in enumerate(penalty.nonbasic)}
        y = [ZERO] * len(self.problem.b)
        for row in self.rows:
            multiplier = row.sign * (costs.get(row.first_basic, ZERO) - gains.get(row.first_basic, ZERO))
            y[row.sides[0 if multiplier >= 0 else 1]] = abs(multiplier)
        return tuple(y)
