"""What a student may call a problem's variables, and those that are added to it."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import islice, permutations, product

from pivot_tutor.maths.lp.dictionary import names
from pivot_tutor.maths.lp.equality_form import EqualityForm
from pivot_tutor.maths.lp.problem import Problem
from pivot_tutor.read.work.written import key_of

Naming = Mapping[str, str]  # our name for each key of the student's
_SLACKS, _ARTIFICIALS = "swetuyv", "ar"
_ORDERS = 24


def of_slacks(problem: Problem, auxiliary: Sequence[str]) -> Naming:
    """In the standard form."""
    slacks = names(problem.slacks)
    added = _numbered(_SLACKS + _ARTIFICIALS[1:], slacks) | _numbered("x", slacks, len(problem.c) + 1)
    added |= {key_of(name): name for name in slacks} | {key: name for name in auxiliary for key in ("x0", "a0", "a")}
    return _with_own(problem, added)


def by_place(problem: Problem, added: Sequence[str], used: Sequence[str]) -> Iterator[Naming]:
    """For names of no known kind: as many as there are added variables, in their order, or in any if they are few."""
    own = {key_of(label.name) for label in problem.variables}
    keys = [key for key in dict.fromkeys(map(key_of, used)) if key not in own]
    if len(keys) == len(added):
        for order in islice(permutations(added), _ORDERS):
            yield _with_own(problem, dict(zip(keys, order, strict=True)))


def _numbered(letters: str, variables: Sequence[str], start: int = 1) -> dict[str, str]:
    """A variable that is "" only takes up its number. A lone one needs none."""
    found = {f"{letter}{k}": name for letter in letters for k, name in enumerate(variables, start) if name}
    there = [name for name in variables if name]
    return found | (dict.fromkeys(letters, there[0]) if len(there) == 1 else {})


def of_equations(form: EqualityForm) -> Iterator[Naming]:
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
