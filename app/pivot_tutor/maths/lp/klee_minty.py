"""Klee–Minty cubes, on which the largest-coefficient rule visits all 2^n corners."""

from dataclasses import replace

from sympy import Rational

from pivot_tutor.maths import limits
from pivot_tutor.maths.errors import InputError
from pivot_tutor.maths.lp.problem import Problem, SymbolicConstant, standard_problem
from pivot_tutor.maths.numbers import dot


def klee_minty(n: int, base: int = 10, symbolic: bool = False) -> Problem:
    if not 1 <= n <= limits.CUBE_DIMENSION:
        raise InputError(f"A Klee–Minty cube has from 1 to {limits.CUBE_DIMENSION} dimensions.", "limit", field="n")
    if base not in limits.CUBE_BASES:
        bases = f"{limits.CUBE_BASES[0]} to {limits.CUBE_BASES[-1]}"
        raise InputError(f"The base must be a whole number from {bases}.", "limit", field="base")
    cube = standard_problem(
        c=[base ** (n - 1 - j) for j in range(n)],
        A=[[2 * base ** (i - j) if j < i else int(j == i) for j in range(n)] for i in range(n)],
        b=[base ** (2 * i) for i in range(n)],
    )
    return _with_symbols(cube, base) if symbolic else cube


def _with_symbols(cube: Problem, base: int) -> Problem:
    """Keep b1 ≪ b2 ≪ … as letters. The plain cube's constants serve as their values in results."""
    n, values = len(cube.b), cube.b
    shares = [[Rational(base ** (i - j) if j <= i else 0) for j in range(n)] for i in range(n)]
    halves = [-coefficient / 2 for coefficient in cube.c]
    symbols = tuple(
        SymbolicConstant(f"b{j + 1}", values[j], tuple(row[j] for row in shares), halves[j]) for j in range(n)
    )
    return replace(cube, b=tuple(dot(row, values) for row in shares), constant=dot(halves, values), symbols=symbols)
