"""A dictionary in matrix form, for the problem [A I] x = b."""

from collections.abc import Sequence
from typing import NamedTuple

from sympy import Rational

from pivot_tutor.maths.lp.dictionary import Cell, Dictionary
from pivot_tutor.maths.lp.labels import Label
from pivot_tutor.maths.lp.problem import Problem
from pivot_tutor.maths.numbers import ONE, ZERO


class NamedMatrix(NamedTuple):
    """`key` is one of B, N, BN (for B⁻¹N), xB, zN, dxB and dzN."""

    key: str
    entries: list[list[Rational]]
    rows: Sequence[Label] = ()
    columns: Sequence[Label] = ()


def matrices(problem: Problem, dictionary: Dictionary, step: Cell | None = None) -> list[NamedMatrix]:
    """B, N, B⁻¹N, x_B and z_N, and the directions of a step from this dictionary."""
    real, m, n = dictionary.only(), len(dictionary.basic), len(dictionary.nonbasic)
    columns = {v.name: [row[j] for row in problem.A] for j, v in enumerate(problem.variables)}
    columns |= {v.name: [ONE if i == k else ZERO for i in range(m)] for k, v in enumerate(problem.slacks)}

    def block(labels: Sequence[Label]) -> list[list[Rational]]:
        # Only x0 is missing from the problem's own columns, and it is taken from every row.
        return [[columns[v.name][i] if v.name in columns else -ONE for v in labels] for i in range(m)]

    inverse_n = [[-real.entry(i, j) for j in range(n)] for i in range(m)]
    opposites = [label.opposite for label in real.nonbasic]
    found = [
        NamedMatrix("B", block(real.basic), columns=real.basic),
        NamedMatrix("N", block(real.nonbasic), columns=real.nonbasic),
        NamedMatrix("BN", inverse_n, real.basic, real.nonbasic),
        NamedMatrix("xB", [[real.entry(i, n)] for i in range(m)], real.basic),
        NamedMatrix("zN", [[-real.entry(m, j)] for j in range(n)], opposites),
    ]
    if step:
        found.append(NamedMatrix("dxB", [[row[step.column]] for row in inverse_n], real.basic))
        found.append(NamedMatrix("dzN", [[-entry] for entry in inverse_n[step.row]], opposites))
    return found
