"""Seeded problems with bounds. As with every exercise, nothing that affects a draw may change."""

from collections.abc import Iterator

from sympy import Rational

from pivot_tutor.activities.pivoting.exercises import first_that_fits
from pivot_tutor.maths.draw import Draw
from pivot_tutor.maths.lp.bounded_run import begin_bounded
from pivot_tutor.maths.lp.ends import Outcome
from pivot_tutor.maths.lp.problem import Problem, general_problem
from pivot_tutor.maths.model import Constraint, Model, Variable
from pivot_tutor.tutor.exercises import Recipe

_ENTRIES = {"easy": (-1, -1, 0, 1, 1, 1, 2), "medium": (-2, -1, -1, 0, 1, 1, 2, 3), "hard": (-3, -2, -1, 0, 1, 1, 2, 3)}
_DENOMINATORS = {"easy": 3, "medium": 8, "hard": 12}


def fewest_steps(recipe: Recipe) -> int:
    size = min(recipe.rows, recipe.columns)
    return max(2, {"easy": 2, "medium": 3, "hard": 4}[recipe.difficulty] - (size == 2))


def drawn_problem(recipe: Recipe, outcome: Outcome, draw: Draw) -> Problem:
    """An easy one starts feasible if it can. Of those with an optimum, half are to have a flip."""
    longer, fewest = max(min(recipe.rows, recipe.columns) - 3, 0), fewest_steps(recipe)
    starts_feasible = outcome != "infeasible" and draw.choice((True, recipe.difficulty == "easy"))
    wants_a_flip = outcome == "optimal" and draw.choice((True, False))

    def length(problem: Problem, longest: int, insist: bool) -> int | None:
        for steps, run in enumerate(begin_bounded(problem).run()):
            if (
                steps > fewest + 1 + longer
                or run.here.dictionary.denominator > _DENOMINATORS[recipe.difficulty] << longer
            ):
                return None
        lacks_a_flip = insist and wants_a_flip and steps == run.position.pivots
        fits = run.position.status == outcome and steps > max(longest, 1) and run.position.pivots and not lacks_a_flip
        return steps if fits else None

    return first_that_fits(recipe, _candidates(recipe, outcome, starts_feasible, draw), length, fewest)


def _candidates(recipe: Recipe, outcome: Outcome, starts_feasible: bool, draw: Draw) -> Iterator[Problem]:
    names = [f"x{j + 1}" for j in range(recipe.columns)]
    while True:
        lows = draw.choices((-2, -1, 0, 0, 0, 1), len(names))
        widths = draw.choices((2, 3, 4, 5, 6, None), len(names))
        ray = [draw.choice((0, 1, 1)) * (outcome == "unbounded") for _ in names]
        point = [low + (0 if starts_feasible else draw.choice(range(3))) for low in lows]
        variables = tuple(
            Variable(name, Rational(low), None if width is None or u else Rational(low + width))
            for name, low, width, u in zip(names, lows, widths, ray, strict=True)
        )
        rows = [_row(recipe, dict(zip(names, point, strict=True)), ray, draw) for _ in range(recipe.rows)]
        if outcome == "infeasible":
            place = draw.choice(range(recipe.rows))
            rows[place] = _moved(rows[place], draw.choice(range(3, 12)))
        costs = map(Rational, draw.choices((-3, -2, -1, 1, 2, 2, 3, 4, 5), len(names)))
        if all(any(name in row.terms for row in rows) for name in names):
            yield general_problem(Model(True, dict(zip(names, costs, strict=True)), variables, tuple(rows)))


def _row(recipe: Recipe, point: dict[str, int], ray: list[int], draw: Draw) -> Constraint:
    """It holds at the point, and has no bound in the way of the ray."""
    entries = [0]
    while sum(map(bool, entries)) < 2:
        entries = draw.choices(_ENTRIES[recipe.difficulty], len(point))
    value, change = (sum(a * x for a, x in zip(entries, each, strict=True)) for each in (point.values(), ray))
    lower, upper = Rational(value - draw.choice(range(5))), Rational(value + draw.choice(range(1, 9)))
    sides = "lower" if change > 0 else "upper" if change < 0 else draw.choice(("both", "both", "upper", "lower"))
    terms = {name: Rational(a) for name, a in zip(point, entries, strict=True) if a}
    return Constraint(terms, None if sides == "upper" else lower, None if sides == "lower" else upper)


def _moved(row: Constraint, distance: int) -> Constraint:
    """Away from the point at which it held."""
    shift = -distance if row.lower is None else distance
    lower, upper = (None if limit is None else limit + shift for limit in (row.lower, row.upper))
    return Constraint(row.terms, lower, upper)
