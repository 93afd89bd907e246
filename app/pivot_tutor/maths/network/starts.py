"""The three rules that fill a transportation table for a start."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Literal, NamedTuple

from sympy import Rational

from pivot_tutor.maths.lp.problem import Vector
from pivot_tutor.maths.numbers import ZERO

Rule = Literal["north-west", "least-cost", "vogel"]
Cell = tuple[int, int]
_PATIENCE = 2000  # ways of breaking ties


class Table(NamedTuple):
    supply: Vector
    demand: Vector
    cost: tuple[Vector, ...]


class _Left(NamedTuple):
    """What the rows and columns that are not yet crossed out have left."""

    supply: Mapping[int, Rational]
    demand: Mapping[int, Rational]

    def amount(self, cell: Cell) -> Rational:
        return min(self.supply[cell[0]], self.demand[cell[1]])

    def after(self, cell: Cell) -> Iterator["_Left"]:
        """Where a row and a column run out together, books cross out the row, the column, or both."""
        (i, j), amount = cell, self.amount(cell)
        supply, demand = {**self.supply, i: self.supply[i] - amount}, {**self.demand, j: self.demand[j] - amount}
        rows, columns = ({k: v for k, v in side.items() if k != own} for side, own in ((supply, i), (demand, j)))
        if not supply[i] and (rows or not columns):
            yield _Left(rows, demand)
        if not demand[j]:
            yield _Left(supply, columns)
        if not (supply[i] or demand[j]):
            yield _Left(rows, columns)


@dataclass(frozen=True)
class Start:
    table: Table
    rule: Rule

    def cells(self) -> dict[Cell, Rational]:
        """A tree with its amounts, in the order in which they are filled. Ties go to the first row and column."""
        left, found = self._whole(), {}
        while left.supply:
            cell = self._choices(left)[0]
            found[cell], left = left.amount(cell), next(left.after(cell))
        return found

    def gives(self, amounts: Mapping[Cell, Rational]) -> bool:
        """Whether some way of breaking ties leads to these amounts. With too many ways to try, they pass."""
        waiting, seen = [self._whole()], set[object]()
        while waiting and len(seen) < _PATIENCE:
            left = waiting.pop()
            if not (left.supply and left.demand):
                return True
            for cell in self._choices(left):
                for after in left.after(cell) if left.amount(cell) == amounts.get(cell, ZERO) else ():
                    if (key := (tuple(after.supply), tuple(after.demand))) not in seen:
                        seen.add(key)
                        waiting.append(after)
        return bool(waiting)

    def _whole(self) -> _Left:
        return _Left(dict(enumerate(self.table.supply)), dict(enumerate(self.table.demand)))

    def _choices(self, left: _Left) -> list[Cell]:
        cells = [(i, j) for i in left.supply for j in left.demand]
        if self.rule == "north-west":
            return cells[:1]
        if self.rule == "least-cost":
            return self._cheapest(cells)
        if len(left.supply) == 1 or len(left.demand) == 1:  # the rest is forced
            return sorted(cells, key=self._cost)
        lines = [[(i, j) for j in left.demand] for i in left.supply]
        lines += [[(i, j) for i in left.supply] for j in left.demand]
        penalties = [self.penalty(line) for line in lines]
        worst = [line for line, penalty in zip(lines, penalties, strict=True) if penalty == max(penalties)]
        return list(dict.fromkeys(cell for line in worst for cell in self._cheapest(line)))

    def penalty(self, line: list[Cell]) -> Rational:
        least, second, *_ = sorted(map(self._cost, line))
        return second - least

    def _cost(self, cell: Cell) -> Rational:
        return self.table.cost[cell[0]][cell[1]]

    def _cheapest(self, cells: list[Cell]) -> list[Cell]:
        least = min(map(self._cost, cells))
        return [cell for cell in cells if self._cost(cell) == least]
