"""Seeded programs to write the dual of. As with every exercise, nothing that affects a draw may change."""

from collections.abc import Sequence
from itertools import combinations

from sympy import Rational

from pivot_tutor.maths.draw import Draw
from pivot_tutor.maths.lp.duality import dual
from pivot_tutor.maths.lp.equivalence import has_idle_part
from pivot_tutor.maths.lp.problem import Problem, general_problem
from pivot_tutor.maths.model import Constraint, Model, Variable
from pivot_tutor.tutor.exercises import Recipe

# A sign is 1 for what standard form has, −1 for the opposite, and 0 for an equation or a free variable.
# These are the unusual signs that a problem has, among its constraints and among its variables.
_UNUSUAL = {"easy": ((), ()), "medium": ((-1,), (0,)), "hard": ((0, -1), (0, -1))}
_PATIENCE = 25
_ENTRIES = {
    "easy": (0, 1, 1, 2, 2, 3, 4, 5, -1),
    "medium": (0, 1, 1, 2, 3, 4, -1, -2),
    "hard": (0, 1, 2, 3, 5, -1, -2, -4),
}


def drawn_program(recipe: Recipe, draw: Draw) -> Problem:
    """A slip in a redundant part of the dual would pass, so one with no such part is sought for a while."""
    for _ in range(_PATIENCE):
        model = _candidate(recipe, draw)
        if not has_idle_part(dual(model)):
            break
    return general_problem(model)


def _candidate(recipe: Recipe, draw: Draw) -> Model:
    """It is built around a point of its own and one of its dual, so that both have an optimum."""
    m, n, (odd_rows, odd_columns) = recipe.rows, recipe.columns, _UNUSUAL[recipe.difficulty]
    sense = 1 if recipe.difficulty == "easy" else draw.choice((1, -1))
    if recipe.difficulty == "medium" and draw.choice((False, True)):
        odd_rows, odd_columns = (0, -1), ()
    row_signs, column_signs = draw.shuffled([*odd_rows, *[1] * m][:m]), draw.shuffled([*odd_columns, *[1] * n][:n])
    while True:
        A = [draw.choices(_ENTRIES[recipe.difficulty], n) for _ in range(m)]
        columns = [list(column) for column in zip(*A, strict=True)]
        x, y = ([(sign or 1) * draw.choice((1, 2)) for sign in signs] for signs in (column_signs, row_signs))
        b = [_dot(row, x) + sense * sign * draw.choice(range(1, 5)) for row, sign in zip(A, row_signs, strict=True)]
        c = [
            _dot(a, y) - sense * sign * draw.choice(range(1, 5)) for a, sign in zip(columns, column_signs, strict=True)
        ]
        is_plain = all(b + c) and (recipe.difficulty != "easy" or min(b + c) > 0)
        # With b like c, or A like its transpose, the usual slips would not show.
        if is_plain and b != c and columns != A and _are_distinct(A) and _are_distinct(columns):
            break
    names = [f"x{j + 1}" for j in range(n)]
    variables = [Variable.signed(name, sign) for name, sign in zip(names, column_signs, strict=True)]
    rows = [_row(names, *each, sense) for each in zip(A, b, row_signs, strict=True)]
    return Model(sense > 0, dict(zip(names, map(Rational, c), strict=True)), tuple(variables), tuple(rows))


def _dot(left: Sequence[int], right: Sequence[int]) -> int:
    return sum(a * b for a, b in zip(left, right, strict=True))


def _are_distinct(lines: Sequence[Sequence[int]]) -> bool:
    """None could be taken for a bound, and no two are multiples of each other."""
    if any(sum(map(bool, line)) < 2 for line in lines):
        return False
    return all(_dot(u, v) ** 2 != _dot(u, u) * _dot(v, v) for u, v in combinations(lines, 2))


def _row(names: Sequence[str], entries: Sequence[int], limit: int, sign: int, sense: int) -> Constraint:
    terms = {name: Rational(entry) for name, entry in zip(names, entries, strict=True) if entry}
    return Constraint(
        terms, Rational(limit) if sign * sense <= 0 else None, Rational(limit) if sign * sense >= 0 else None
    )
