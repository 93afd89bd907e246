"""Hand work as it was written."""

import re
import unicodedata
from functools import lru_cache
from typing import Literal, NamedTuple

from sympy import Rational

from pivot_tutor.maths.lp.with_m import WithM

# "objective" is a row such as z. "cj-zj" and "zj-cj" stand for one too, and "either" is one of those two, such as Δj.
# "" is a row with no label.
Role = Literal["basic", "objective", "cj-zj", "zj-cj", "either", "worths", "costs", ""]
_OBJECTIVE = re.compile(r"-?(?:[zζξηwrpfc]|zeta|eta|obj(?:ective)?|cost|max|min|row0|r0|z0|w0)['*]?(?:-?row)?")


class Number(NamedTuple):
    text: str
    value: WithM
    places: int = 0  # after the decimal point

    def times(self, sign: int) -> "Number":
        return self._replace(value=self.value.times(sign))

    def means(self, right: WithM) -> bool:
        """A decimal counts if it is rounded or cut to two places or more."""
        if self.value == right:
            return True
        unit = Rational(1, 10**self.places)
        pairs = zip(self.value, right, strict=True)
        return self.places > 1 and all(abs(mine - true) < unit for mine, true in pairs)


class WrittenRow(NamedTuple):
    line: int
    label: str
    role: Role
    entries: dict[str, Number]  # by the name of the column
    right_side: Number | None = None
    cost: Number | None = None
    ratio: Number | None = None

    @property
    def is_negated(self) -> bool:
        """As the row of −z is."""
        return self.label.startswith("-")


class WrittenTable(NamedTuple):
    columns: list[str]
    rows: list[WrittenRow]
    right_title: str = "rhs"

    @property
    def line(self) -> int:
        return min(row.line for row in self.rows)


class Work(NamedTuple):
    tables: list[WrittenTable]
    is_dictionary: bool
    passed_over: list[int]  # lines


@lru_cache(maxsize=1024)
def key_of(name: str) -> str:
    """The same for x_1, X₁ and x{1}. The bar of an artificial is left out, since it can hardly be typed."""
    plain = unicodedata.normalize("NFKC", name.replace("″", "''").replace("′", "'")).casefold()
    plain = plain.replace("_plus", "+").replace("_minus", "-").replace("−", "-").replace("’", "'")
    return re.sub("[_{}^ \u0304\u0305]", "", plain)


def names_an_objective(label: str) -> bool:
    return bool(_OBJECTIVE.fullmatch(key_of(label)))


def places_in(text: str) -> int:
    return max(map(len, re.findall(r"\.([0-9]+)", text)), default=0)
