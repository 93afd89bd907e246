"""The ways in which a student may have laid a problem out, and what they may call its variables."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import product
from typing import NamedTuple

from sympy import Rational

from pivot_tutor.maths.errors import InputError
from pivot_tutor.maths.lp.dictionary import Dictionary, names
from pivot_tutor.maths.lp.equality_form import EqualityForm
from pivot_tutor.maths.lp.labels import BIG_M, REAL, STAND_IN
from pivot_tutor.maths.lp.methods.two_phase import two_phase
from pivot_tutor.maths.lp.problem import Problem
from pivot_tutor.maths.lp.with_m import WithM, plain
from pivot_tutor.maths.numbers import ONE, ZERO
from pivot_tutor.read.work.written import key_of

RIGHT = ""  # the column of the right-hand sides
Body = Mapping[str, Mapping[str, Rational]]  # a tableau's entries, by basic variable and then by column
Naming = Mapping[str, str]  # our name for each key of the student's
_SLACKS, _ARTIFICIALS = "swetuyv", "ar"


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
    return Form(problem, form.dictionary(), form.artificials, objectives, list(_namings(form)), is_standard=False)


def in_standard_form(problem: Problem) -> Form:
    first = two_phase(replace(problem, start=()).dictionary().only())[1].only()
    auxiliary = [label.name for label in first.nonbasic if label.rank == 0]
    costs = {label.name: plain(cost) for label, cost in zip(problem.variables, problem.c, strict=True)}
    objectives = [Objective(REAL, costs, problem.constant, problem.sense)]
    objectives += [Objective(STAND_IN, {name: plain(-ONE)}, ZERO, 1) for name in auxiliary]
    slacks = names(problem.slacks)
    added = _numbered(_SLACKS + _ARTIFICIALS[1:], slacks) | _numbered("x", slacks, len(problem.c) + 1)
    added |= {key_of(name): name for name in slacks} | {key: name for name in auxiliary for key in ("x0", "a0", "a")}
    return Form(problem, first, frozenset(auxiliary), objectives, [_with_own(problem, added)], is_standard=True)


def _numbered(letters: str, variables: Sequence[str], start: int = 1) -> dict[str, str]:
    """A variable that is "" only takes up its number. A lone one needs none."""
    found = {f"{letter}{k}": name for letter in letters for k, name in enumerate(variables, start) if name}
    there = [name for name in variables if name]
    return found | (dict.fromkeys(letters, there[0]) if len(there) == 1 else {})


def _namings(form: EqualityForm) -> Iterator[Naming]:
    """Added variables are numbered by their rows, or counted within their kind, or go on from the problem's own."""
    rows, start = form.rows, len(form.problem.c) + 1
    by_row = [row.slack for row in rows], [row.artificial for row in rows]
    added, artificials = ([name for name in each if name] for each in by_row)
    slacks, surpluses = ([row.slack for row in rows if row.relation == relation] for relation in "≤≥")
    for_slacks = [
        _numbered(_SLACKS, by_row[0]),
        _numbered(_SLACKS, added),
        _numbered("sw", slacks) | _numbered("etu", surpluses),
        *(_numbered(_SLACKS, order) for order in (slacks + surpluses, surpluses + slacks)),
        *(_numbered("x", order + artificials, start) for order in (added, slacks + surpluses, surpluses + slacks)),
        _numbered("x", [name for row in rows for name in (row.slack, row.artificial) if name], start),
        _numbered("x", by_row[0], start),
    ]
    for slack_names, order in product(for_slacks, (by_row[1], artificials)):
        ours = {key_of(name): name for name in added + artificials}
        yield _with_own(form.problem, ours | _numbered(_ARTIFICIALS, order) | slack_names)


def _with_own(problem: Problem, added: Naming) -> Naming:
    """The problem's own names win. Whatever they are, x1, x2, … may stand for them too."""
    own = {key_of(label.name): label.name for label in problem.variables}
    for name, (_, _, parts) in problem.conversion.substitutions.items():
        if len(parts) == 2:
            own |= {key_of(name) + primes: part for primes, part in zip(("'", "''"), parts, strict=True)}
    return _numbered("x", names(problem.variables)) | dict(added) | own
