"""A dictionary read in matrix notation. The matrix is [A I], and its columns are numbered from 1."""

from dataclasses import dataclass
from functools import cached_property

from sympy import Rational

from pivot_tutor.maths.lp.dictionary import Dictionary
from pivot_tutor.maths.lp.problem import Problem, Vector
from pivot_tutor.maths.numbers import ZERO


@dataclass(frozen=True)
class MatrixForm:
    problem: Problem
    dictionary: Dictionary

    @cached_property
    def _numbers(self) -> dict[str, int]:
        return {label.name: k for k, label in enumerate(self.problem.variables + self.problem.slacks, 1)}

    @property
    def basic(self) -> list[int]:
        return [self._numbers[label.name] for label in self.dictionary.basic]

    @property
    def nonbasic(self) -> list[int]:
        return [self._numbers[label.name] for label in self.dictionary.nonbasic]

    def columns(self, numbers: list[int]) -> list[Vector]:
        """Those of [A I], row by row."""
        n = len(self.problem.c)
        return [
            tuple(row[j - 1] if j <= n else Rational(int(j - n - 1 == i)) for j in numbers)
            for i, row in enumerate(self.problem.A)
        ]

    def costs(self, numbers: list[int]) -> Vector:
        return tuple(self.problem.c[j - 1] if j <= len(self.problem.c) else ZERO for j in numbers)

    @cached_property
    def x(self) -> Vector:
        return tuple(row[0] for row in self.dictionary.table()[1:])

    @cached_property
    def z(self) -> Vector:
        """In Phase I, that of the stand-in objective."""
        return tuple(-entry for entry in self.dictionary.table()[0][1:])

    def dx(self, column: int) -> Vector:
        """B⁻¹ a_j."""
        return tuple(-self.dictionary.entry(row, column) for row in range(len(self.dictionary.basic)))

    def dz(self, row: int) -> Vector:
        """−(B⁻¹N)ᵀ e_i."""
        return tuple(self.dictionary.entry(row, column) for column in range(len(self.dictionary.nonbasic)))

    def v(self, row: int) -> Vector:
        """The solution of Bᵀv = e_i, which is that row of B⁻¹."""
        slacks = range(len(self.problem.c) + 1, len(self._numbers) + 1)
        by_number = dict(zip(self.nonbasic, self.dz(row), strict=True))
        return tuple(-by_number[j] if j in by_number else Rational(int(j == self.basic[row])) for j in slacks)
