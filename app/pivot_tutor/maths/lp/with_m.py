"""Numbers of the Big-M method, in which M stays a symbol."""

from typing import NamedTuple

from sympy import Rational

from pivot_tutor.maths.lp.dictionary import Dictionary
from pivot_tutor.maths.lp.labels import BIG_M
from pivot_tutor.maths.numbers import ZERO, spelled


class WithM(NamedTuple):
    """large · M + small. As tuples they compare by the M part first, which is the method's own order."""

    large: Rational = ZERO
    small: Rational = ZERO

    def plus(self, other: "WithM") -> "WithM":
        return WithM(self.large + other.large, self.small + other.small)

    def minus(self, other: "WithM") -> "WithM":
        return WithM(self.large - other.large, self.small - other.small)

    def times(self, factor: Rational | int) -> "WithM":
        return WithM(self.large * factor, self.small * factor)

    @property
    def spelled(self) -> str:
        """As in "7M-4" or "5/3M+1/3", which read back."""
        large = {1: "M", -1: "-M", 0: ""}.get(self.large, f"{spelled(self.large)}M")
        if large and not self.small:
            return large
        return large + ("+" if large and self.small > 0 else "") + spelled(self.small)

    @property
    def is_zero(self) -> bool:
        return not (self.large or self.small)


def plain(number: Rational) -> WithM:
    return WithM(ZERO, number)


def has_m(dictionary: Dictionary) -> bool:
    return dictionary.objectives[0].name == BIG_M


def entry_with_m(dictionary: Dictionary, row: int, column: int) -> WithM:
    """An entry as it is written. Under Big-M the two objective rows are written as one."""
    m = len(dictionary.basic)
    if row >= m and has_m(dictionary):
        return WithM(dictionary.entry(m, column), dictionary.entry(m + 1, column))
    return plain(dictionary.entry(row, column))
