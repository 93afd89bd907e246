"""The assignment problem, by the Hungarian method."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from sympy import Rational

from pivot_tutor.maths.lp.problem import Vector
from pivot_tutor.maths.numbers import ZERO, total

Costs = tuple[tuple[Rational | None, ...], ...]  # None is a pair that is ruled out


def prohibitive(costs: Costs, count: int) -> Rational:
    """A power of ten to stand for M: more than exchanging so many cells for others could ever save."""
    largest = max((abs(cost) for row in costs for cost in row if cost is not None), default=ZERO)
    power = Rational(100)
    while power <= 2 * count * largest:
        power *= 10
    return power


class Cover(NamedTuple):
    rows: frozenset[int]
    columns: frozenset[int]

    @property
    def size(self) -> int:
        return len(self.rows) + len(self.columns)

    def times(self, row: int, column: int) -> int:
        return (row in self.rows) + (column in self.columns)


@dataclass(frozen=True)
class Reduced:
    """The costs, less u from each row and v from each column."""

    costs: tuple[Vector, ...]
    u: Vector
    v: Vector

    @cached_property
    def table(self) -> list[Vector]:
        rows = zip(self.costs, self.u, strict=True)
        return [tuple(cost - u - v for cost, v in zip(row, self.v, strict=True)) for row, u in rows]

    def less_row_minima(self) -> "Reduced":
        return Reduced(self.costs, _sums(self.u, map(min, self.table)), self.v)

    def less_column_minima(self) -> "Reduced":
        return Reduced(self.costs, self.u, _sums(self.v, map(min, zip(*self.table, strict=True))))

    @cached_property
    def zeros(self) -> list[list[int]]:
        return [[j for j, entry in enumerate(row) if not entry] for row in self.table]

    @cached_property
    def matching(self) -> dict[int, int]:
        """As many zeros as can be had in different rows and columns: the row of each column."""
        row_of: dict[int, int] = {}

        def place(row: int, tried: set[int]) -> bool:
            for column in sorted(self.zeros[row], key=row_of.__contains__):
                if column not in tried:
                    tried.add(column)
                    if column not in row_of or place(row_of[column], tried):
                        row_of[column] = row
                        return True
            return False

        for row in range(len(self.costs)):
            place(row, set())
        return row_of

    def cover(self) -> Cover:
        """The fewest lines, one for each matched zero (Kőnig)."""
        everything = range(len(self.costs))
        marked, columns = [row for row in everything if row not in self.matching.values()], set[int]()
        for row in marked:
            marked += [self.matching[column] for column in self.zeros[row] if column not in columns]
            columns.update(self.zeros[row])
        return Cover(frozenset(everything) - set(marked), frozenset(columns))

    def least_uncovered(self, cover: Cover) -> Rational:
        return min(entry for i, row in enumerate(self.table) for j, entry in enumerate(row) if not cover.times(i, j))

    def shifted(self, cover: Cover) -> "Reduced":
        shift, everything = self.least_uncovered(cover), range(len(self.costs))
        u = _sums(self.u, (ZERO if i in cover.rows else shift for i in everything))
        return Reduced(self.costs, u, _sums(self.v, (-shift if j in cover.columns else ZERO for j in everything)))

    @property
    def is_done(self) -> bool:
        return len(self.matching) == len(self.costs)

    def pairs(self) -> list[tuple[int, int]]:
        return sorted((row, column) for column, row in self.matching.items())


def _sums(first: Sequence[Rational], second: Iterable[Rational]) -> Vector:
    return tuple(a + b for a, b in zip(first, second, strict=True))


@dataclass(frozen=True)
class Assignment:
    """If it is not square, each of the fewer side gets a partner."""

    cost: Costs
    rows: tuple[str, ...]
    columns: tuple[str, ...]
    maximize: bool = False

    @property
    def size(self) -> int:
        return max(len(self.rows), len(self.columns))

    def is_real(self, row: int, column: int) -> bool:
        return row < len(self.rows) and column < len(self.columns)

    def is_ruled_out(self, row: int, column: int) -> bool:
        return self.is_real(row, column) and self.cost[row][column] is None

    @cached_property
    def start(self) -> Reduced:
        """Square, and to be minimized. Dummies cost nothing."""
        large, everything = prohibitive(self.cost, self.size), range(self.size)

        def cost(row: int, column: int) -> Rational:
            given = self.cost[row][column] if self.is_real(row, column) else ZERO
            return large if given is None else -given if self.maximize else given

        zeros = (ZERO,) * self.size
        return Reduced(tuple(tuple(cost(i, j) for j in everything) for i in everything), zeros, zeros)

    @cached_property
    def rounds(self) -> list[Reduced]:
        """Without its minima, and after each shift."""
        found = [self.start.less_row_minima().less_column_minima()]
        while not found[-1].is_done:
            found.append(found[-1].shifted(found[-1].cover()))
        return found

    @property
    def is_feasible(self) -> bool:
        return not any(self.is_ruled_out(*pair) for pair in self.rounds[-1].pairs())

    def value(self, pairs: Collection[tuple[int, int]]) -> Rational:
        return (-1 if self.maximize else 1) * total(self.start.costs[i][j] for i, j in pairs)

    def crowded(self) -> Cover:
        """Of an infeasible problem: rows that can take only these columns, which are fewer (Hall)."""
        everything = range(self.size)
        blocked = tuple(tuple(Rational(int(self.is_ruled_out(i, j))) for j in everything) for i in everything)
        cover = Reduced(blocked, self.start.u, self.start.v).cover()
        return Cover(frozenset(everything) - cover.rows, cover.columns)
