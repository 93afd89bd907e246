"""The ways in which a student may have laid a problem out, and what they may call its variables."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

from sympy import Rational

from pivot_tutor.activities.checking import namings
from pivot_tutor.activities.checking.namings import Naming
from pivot_tutor.maths.errors import InputError
from pivot_tutor.maths.lp.dictionary import Cell, Dictionary, names
from pivot_tutor.maths.lp.equality_form import EqualityForm
from pivot_tutor.maths.lp.labels import BIG_M, REAL, STAND_IN
from pivot_tutor.maths.lp.methods.two_phase import two_phase
from pivot_tutor.maths.lp.problem import Problem
from pivot_tutor.maths.lp.with_m import WithM, plain
from pivot_tutor.maths.numbers import ONE, ZERO

RIGHT = ""  # the column of the right-hand sides
Body = Mapping[str, Mapping[str, Rational]]  # a tableau's entries, by basic variable and then by column


class Objective(NamedTuple):
    """As it is maximized, and before anything is cleared. It stands for one of this `sense`."""

    name: str
    costs: Mapping[str, WithM]
    constant: Rational
    sense: int

    def cost(self, variable: str) -> WithM:
        """Under RIGHT, what a z row has there before it is cleared, negated as its other entries are."""
        return plain(-self.constant) if variable == RIGHT else self.costs.get(variable, WithM())

    def entry(self, body: Body, column: str) -> WithM:
        """z_j − c_j, and under RIGHT the objective's value."""
        total = self.cost(column).times(-1)
        for basic, row in body.items():
            total = total.plus(self.cost(basic).times(row[column])) if basic in self.costs else total
        return total


@dataclass(frozen=True, eq=False)
class Form:
    """`artificials` has x0 too."""

    problem: Problem
    first: Dictionary
    artificials: frozenset[str]
    objectives: Sequence[Objective]
    namings: Sequence[Naming]
    is_standard: bool
    _bodies: dict[frozenset[str], Body | None] = field(default_factory=dict)

    @property
    def variables(self) -> list[str]:
        return names(sorted(self.first.basic + self.first.nonbasic, key=lambda label: label.rank))

    @cached_property
    def redundant_rows(self) -> int:
        """How many artificials cannot be pivoted out."""
        dictionary, count = self.first, 0
        for r, label in enumerate(self.first.basic):
            if label.name in self.artificials:
                own = (k for k, v in enumerate(dictionary.nonbasic) if v.name not in self.artificials)
                column = next((k for k in own if dictionary.integers[r, k]), None)
                dictionary, count = (
                    (dictionary, count + 1) if column is None else (dictionary.pivot(Cell(r, column)), count)
                )
        return count

    def body(self, basis: Sequence[str]) -> Body | None:
        """None if it is no basis."""
        if len(key := frozenset(basis)) != len(basis):
            return None
        if key not in self._bodies:
            try:
                self._bodies[key] = _body(self.first.with_basis(basis))
            except InputError:
                self._bodies[key] = None
        return self._bodies[key]


def _body(dictionary: Dictionary) -> Body:
    basic, n = names(dictionary.basic), len(dictionary.nonbasic)
    return {
        name: {v.name: -dictionary.entry(r, k) for k, v in enumerate(dictionary.nonbasic)}
        | {other: ONE if other == name else ZERO for other in basic}
        | {RIGHT: dictionary.entry(r, n)}
        for r, name in enumerate(basic)
    }


def with_artificials(problem: Problem) -> Form:
    form = EqualityForm(problem)
    objectives = [Objective(REAL, form.costs_with_m(REAL), problem.constant, problem.sense)]
    if form.artificials:
        objectives.append(Objective(BIG_M, form.costs_with_m(BIG_M), problem.constant, problem.sense))
        objectives.append(Objective(STAND_IN, form.costs_with_m(STAND_IN), ZERO, -1))
        for large in (100, 1000, 10**4, 10**6):  # some books put a number for M
            costs = {name: plain(cost.large * large + cost.small) for name, cost in objectives[1].costs.items()}
            objectives.append(Objective(f"{BIG_M} = {large}", costs, problem.constant, problem.sense))
    return Form(
        problem, form.dictionary(), form.artificials, objectives, list(namings.of_equations(form)), is_standard=False
    )


def in_standard_form(problem: Problem) -> Form:
    first = two_phase(replace(problem, start=()).dictionary().only())[1].only()
    auxiliary = [label.name for label in first.nonbasic if label.rank == 0]
    costs = {label.name: plain(cost) for label, cost in zip(problem.variables, problem.c, strict=True)}
    objectives = [Objective(REAL, costs, problem.constant, problem.sense)]
    objectives += [Objective(STAND_IN, {name: plain(-ONE)}, ZERO, 1) for name in auxiliary]
    return Form(
        problem, first, frozenset(auxiliary), objectives, [namings.of_slacks(problem, auxiliary)], is_standard=True
    )
