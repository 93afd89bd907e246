"""Seeded problems for the first steps. As with every exercise, nothing that affects a draw may change."""

from collections.abc import Callable
from itertools import count
from operator import mul

from pivot_tutor.maths.draw import Draw
from pivot_tutor.maths.lp.problem import Problem, standard_problem
from pivot_tutor.maths.lp.steps import limiting, ratio_test
from pivot_tutor.tutor.exercises import Difficulty

_ENTRIES = {"easy": (1, 1, 2, 2, 3), "medium": (1, 1, 2, 2, 3, 4, -1), "hard": (1, 2, 3, 4, 5, -1, -2)}


def _first(candidate: Callable[[], Problem], fits: Callable[[Problem], bool]) -> Problem:
    return next(problem for problem in (candidate() for _ in count()) if fits(problem))


def in_the_plane(difficulty: Difficulty, draw: Draw) -> Problem:
    """Two variables and two constraints that differ, where x1 can enter and one row stops it first."""

    def candidate() -> Problem:
        A = [draw.choices(_ENTRIES[difficulty], 2) for _ in range(2)]
        return standard_problem(draw.choices(range(2, 7), 2), A, draw.choices(range(4, 13), 2))

    def fits(problem: Problem) -> bool:
        (a, b), (c, d) = problem.A
        rows = ratio_test(problem.dictionary(), 0)
        if a * d == b * c or len(rows) != 1 or max(b, d) < 0 or problem.c[0] <= problem.c[1]:
            return False
        pivot_row = (*problem.A[rows[0]], problem.b[rows[0]])
        return difficulty != "easy" or all((number / pivot_row[0]).q == 1 for number in pivot_row)

    return _first(candidate, fits)


def for_a_ratio_test(difficulty: Difficulty, draw: Draw) -> Problem:
    """One variable can enter, one row does not limit it, and the smallest constant does not win."""

    def candidate() -> Problem:
        c = draw.shuffled([draw.choice(range(1, 6)), *draw.choices((-3, -2, -1), 2)])
        A = [draw.choices((*_ENTRIES[difficulty], 4, -1, -2, 0), 3) for _ in range(3)]
        return standard_problem(c, A, draw.choices(range(2, 13), 3))

    def fits(problem: Problem) -> bool:
        dictionary = problem.dictionary()
        (column,) = dictionary.improving()
        rows, winners = limiting(dictionary, column), ratio_test(dictionary, column)
        if len(rows) != 2 or len(winners) != 1:
            return False
        is_whole = all((problem.b[r] / problem.A[r][column]).q == 1 for r in rows)
        return problem.b[winners[0]] > min(problem.b[r] for r in rows) and (is_whole or difficulty != "easy")

    return _first(candidate, fits)


def with_whole_multipliers(difficulty: Difficulty, draw: Draw) -> Problem:
    """Both constraints bind at the optimum, and both multipliers are positive whole numbers."""
    most = {"easy": 3, "medium": 4, "hard": 6}[difficulty]

    def candidate() -> Problem:
        A = [draw.choices(range(1, most + 1), 2) for _ in range(2)]
        x, y = draw.choices(range(1, 5), 2), draw.choices(range(1, most + 1), 2)
        return standard_problem(
            [sum(map(mul, y, column)) for column in zip(*A, strict=True)], A, [sum(map(mul, row, x)) for row in A]
        )

    return _first(candidate, lambda problem: problem.A[0][0] * problem.A[1][1] != problem.A[0][1] * problem.A[1][0])
