"""Recognizing a dictionary that has been retyped."""

from collections.abc import Hashable, Iterator, Sequence
from math import gcd

from sympy import Rational

from pivot_tutor.maths.lp.dictionary import Dictionary, names
from pivot_tutor.maths.lp.labels import REAL, STAND_IN
from pivot_tutor.maths.numbers import whole_multiple


def likeness(dictionary: Dictionary) -> Hashable:
    """The same under any names, order of rows or columns, positive multiples of rows, and objective constant."""
    (_, *objective), *rows = dictionary.table()
    gains = _in_lowest_terms(objective)
    lines = [
        (constant, *sorted(zip(gains, entries, strict=True))) for constant, *entries in map(_in_lowest_terms, rows)
    ]
    return tuple(sorted(lines))


def likenesses(dictionary: Dictionary) -> Iterator[Hashable]:
    """Of each dictionary that can be read off this one: with real or stand-in numbers, and with or without x0."""
    for objective in {REAL, STAND_IN} & set(names(dictionary.objectives)):
        for constants in {REAL, STAND_IN} & set(names(dictionary.constants)):
            single = dictionary.only(objective, constants)
            yield likeness(single)
            yield from (likeness(single.without_nonbasic(k)) for k, v in enumerate(single.nonbasic) if v.rank == 0)


def _in_lowest_terms(entries: Sequence[Rational]) -> list[int]:
    whole, _ = whole_multiple(entries)
    common = gcd(*whole) or 1
    return [entry // common for entry in whole]
