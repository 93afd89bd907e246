"""How the textbooks differ. None of it is a method: a tableau is a way to print a dictionary."""

from collections.abc import Mapping
from typing import Literal, NamedTuple

BookName = Literal["vanderbei", "chvatal", "taha", "hillier", "winston", "cj-zj", "zj-cj"]
LayoutName = Literal["z-last", "z-first", "max-first", "cj-zj", "zj-cj"]


class Layout(NamedTuple):
    """`sign` is that of an entry of the objective row, against the same coefficient of a dictionary."""

    title: str
    sign: int = -1
    is_objective_first: bool = False
    has_costs: bool = False  # c_j above, a c_B column, and a row of z_j
    keeps_minimum: bool = True

    def value_sign(self, sense: int) -> int:
        """What the value of a maximized objective is multiplied by, if that stands for one of this sense."""
        return sense if self.keeps_minimum else 1

    def gain_sign(self, sense: int) -> int:
        """The same for its coefficients."""
        return self.sign * self.value_sign(sense)


LAYOUTS: dict[LayoutName, Layout] = {
    "z-first": Layout("z row first", is_objective_first=True),
    "z-last": Layout("z row last"),
    "max-first": Layout("z row first, with −z for a minimum", is_objective_first=True, keeps_minimum=False),
    "cj-zj": Layout("cj − zj, with a cB column", sign=1, has_costs=True),
    "zj-cj": Layout("zj − cj, with a cB column", has_costs=True),
}
AS_DICTIONARY = Layout("Dictionary", sign=1)


class Book(NamedTuple):
    """`settings` are those of a Notation that choosing the book makes. The rest are its letters and words."""

    title: str
    settings: Mapping[str, str]
    objective: str = "z"
    phase_one: str = "w"
    surplus: str = "s"
    artificial: str = "a"  # an x is numbered along with the slacks, row by row
    right_side: str = "RHS"

    @property
    def has_tableaus(self) -> bool:
        return self.settings["view"] == "tableau"


def _dictionaries(slacks: str) -> dict[str, str]:
    return {"view": "dictionary", "layout": "z-last", "slacks": slacks, "dual": "shown"}


def _tableaus(layout: LayoutName, slacks: str = "s") -> dict[str, str]:
    return {"view": "tableau", "layout": layout, "slacks": slacks, "dual": "hidden"}


BARRED_X = "x\N{COMBINING MACRON}"
BOOKS: dict[BookName, Book] = {
    "vanderbei": Book("Vanderbei", _dictionaries("w"), objective="ζ"),
    "chvatal": Book("Chvátal; Matoušek–Gärtner", _dictionaries("x")),
    "taha": Book("Taha", _tableaus("z-first"), phase_one="r", artificial="R", right_side="Solution"),
    "hillier": Book("Hillier–Lieberman", _tableaus("max-first", "x"), "Z", "Z", artificial=BARRED_X),
    "winston": Book("Winston", _tableaus("z-first"), surplus="e", right_side="rhs"),
    "cj-zj": Book("cj − zj, with a cB column", _tableaus("cj-zj"), artificial="A"),
    "zj-cj": Book("zj − cj, with a cB column", _tableaus("zj-cj"), artificial="A"),
}
