"""Recognizing a dictionary that has been retyped."""

from collections.abc import Hashable, Iterator, Sequence
from math import gcd

from pivot_tutor.maths.lp.dictionary import Dictionary, names
from pivot_tutor.maths.lp.labels import MU, REAL, STAND_IN
from pivot_tutor.maths.lp.methods.simplex import EPSILON
from pivot_tutor.maths.numbers import whole_multiple

_Table = list[list[int]]  # objective and constants first, with each row in whole numbers


def as_shown(dictionary: Dictionary) -> Iterator[Hashable]:
    """The likeness of each dictionary that can be read off this one: with real or stand-in numbers, and without x0."""
    for objective in {REAL, STAND_IN} & set(names(dictionary.objectives)):
        for constants in {REAL, STAND_IN} & set(names(dictionary.constants)):
            single = dictionary.only(objective, constants)
            table = _table(single)
            yield _likeness(table)
            yield from (_likeness(_without(table, {k})) for k, v in enumerate(single.nonbasic, 1) if v.rank == 0)


def as_retyped(dictionary: Dictionary) -> Iterator[Hashable]:
    """The likeness of each dictionary that this one may be a copy of. A page shows the dual too."""
    symbols = {k for k, v in enumerate(dictionary.nonbasic, 1) if v.name.startswith((EPSILON, MU))}
    table = _with_slacks_as_rows(_without(_table(dictionary), symbols))
    yield from map(_likeness, (_table(dictionary), _table(dictionary.dual()), table))
    # One row too many is an idle constraint, a branch, or the second objective of Phase I.
    yield from (_likeness(table[:row] + table[row + 1 :]) for row in range(1, len(table)))


def _likeness(table: _Table) -> Hashable:
    """The same under any names, order of rows or columns, positive multiples of rows, and objective constant."""
    gains, rows = _in_lowest_terms(table[0][1:]), map(_in_lowest_terms, table[1:])
    return tuple(sorted((constant, *sorted(zip(gains, entries, strict=True))) for constant, *entries in rows))


def _with_slacks_as_rows(table: _Table) -> _Table:
    """Typed as an equation, w = b − a·x becomes two opposite rows with a column for w."""
    idle_rows, slacks = set(), set()
    for column in (k for k in range(1, len(table[0])) if table[0][k] == 0):
        rows = sorted((r for r in range(1, len(table)) if table[r][column]), key=lambda r: table[r][column])
        if len(rows) == 2 and table[rows[0]] == [-entry for entry in table[rows[1]]]:
            idle_rows.add(rows[1])
            slacks.add(column)
    return _without([row for r, row in enumerate(table) if r not in idle_rows], slacks)


def _table(dictionary: Dictionary) -> _Table:
    return [list(whole_multiple(row)[0]) for row in dictionary.table()]


def _without(table: _Table, columns: set[int]) -> _Table:
    return [[entry for k, entry in enumerate(row) if k not in columns] for row in table]


def _in_lowest_terms(entries: Sequence[int]) -> list[int]:
    common = gcd(*entries) or 1
    return [entry // common for entry in entries]
