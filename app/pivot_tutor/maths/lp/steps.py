"""The step that a method asks for, and the one ratio test."""

from collections.abc import Callable, Mapping, Sequence
from typing import Literal, NamedTuple

from pivot_tutor.maths.lp.dictionary import Cell, Dictionary

StepKind = Literal["simplex", "parametric", "criss-cross", "x0-enters", "drive-out"]
_Integers = Sequence[int] | Mapping[int, int]


def least(options: Sequence[int], numerators: _Integers, denominators: _Integers) -> list[int]:
    """Every option with the least quotient, by cross-multiplying. Denominators are positive."""
    best: list[int] = []
    top, bottom = 1, 0
    for option in options:
        excess = numerators[option] * bottom - top * denominators[option]
        if excess < 0:
            best, top, bottom = [option], numerators[option], denominators[option]
        elif excess == 0:
            best.append(option)
    return best


def limiting(dictionary: Dictionary, column: int) -> list[int]:
    """The rows whose variable falls as the column's variable grows."""
    return [row for row, entry in enumerate(dictionary.column(column)) if entry < 0]


def unlimited(dictionary: Dictionary, columns: Sequence[int]) -> int | None:
    """The first of the columns that no row limits."""
    for column in columns:
        for entry in dictionary.column(column):
            if entry < 0:
                break
        else:
            return column
    return None


def ratio_test(dictionary: Dictionary, column: int) -> list[int]:
    """The limiting rows with the least ratio. Each further constant column breaks ties."""
    falls = {row: -entry for row, entry in enumerate(dictionary.column(column)) if entry < 0}
    rows, constants = list(falls), len(dictionary.nonbasic)
    while len(rows) > 1 and constants < dictionary.integers.shape[1]:
        rows = least(rows, dictionary.column(constants), falls)
        constants += 1
    return rows


class Step(NamedTuple):
    """A choice of pivot, always put as a primal one.

    One of the `candidates` columns of `view` enters, and one of its `partners` rows leaves.
    For a dual step the view is the dual dictionary. A step that `is_optional` is valid, but never automatic.
    """

    view: Dictionary
    candidates: Sequence[int]
    kind: StepKind = "simplex"
    test: Callable[[Dictionary, int], list[int]] = ratio_test
    is_dual: bool = False
    is_optional: bool = False

    def partners(self, column: int) -> list[int]:
        return self.test(self.view, column)

    def first_partner(self, column: int) -> int:
        rows = self.test(self.view, column)
        return rows[0] if len(rows) == 1 else min(rows, key=lambda row: self.view.basic[row].rank)

    def mirrored(self) -> "Step":
        return self._replace(is_dual=not self.is_dual)

    def cell(self, row: int, column: int) -> Cell:
        """A cell of the view as a cell of the primal dictionary, or the other way round."""
        return Cell(column, row) if self.is_dual else Cell(row, column)


def primal_step(dictionary: Dictionary) -> Step:
    return Step(dictionary, dictionary.improving())


def dual_step(dictionary: Dictionary) -> Step:
    """The dual simplex method is the primal method on the dual dictionary."""
    return primal_step(dictionary.dual()).mirrored()
