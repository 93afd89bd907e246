"""Seeded problems whose lines meet the axes at whole numbers. Nothing that affects a draw may change."""

from math import gcd

from sympy import Rational

from pivot_tutor.activities.topics.drawing import are_plain, by_level, suiting
from pivot_tutor.maths.draw import Draw
from pivot_tutor.maths.lp.ends import Outcome
from pivot_tutor.maths.lp.plane import Plane
from pivot_tutor.maths.lp.problem import Problem, general_problem
from pivot_tutor.maths.lp.solving import terms_of
from pivot_tutor.maths.model import Constraint, Model, Variable
from pivot_tutor.tutor.exercises import Recipe

_NAMES = ("x1", "x2")


def drawn_plane(recipe: Recipe, outcome: Outcome, draw: Draw) -> Problem:
    """One optimum in five is tied."""
    is_tied = outcome == "optimal" and draw.choice(range(5)) == 0
    odd = by_level(recipe, 0, 1, 2) + (outcome != "optimal")  # rows that may rise, or be floors

    def row(place: int) -> Constraint:
        p, q = draw.choices(range(2, 11), 2)
        p, q = draw.choice([(p, q), (p, q), (-min(p, 4), q), (p, -min(q, 4))]) if place < odd else (p, q)
        common = gcd(p, q) * (1 if p * q > 0 else -1)
        slanted = q // common, p // common, p * q // common
        a, b, limit = draw.choice([slanted] * 6 + [(1, 0, abs(p)), (0, 1, abs(q))])
        is_floor = (outcome == "unbounded" and min(a, b) > 0) or (place < odd and draw.choice((False, True)))
        return Constraint(terms_of(_NAMES, (a, b)), *((Rational(limit), None) if is_floor else (None, Rational(limit))))

    def candidate() -> Plane:
        rows = draw.shuffled([row(place) for place in range(recipe.rows)])
        any_objective = terms_of(_NAMES, draw.choices(range(1, 7), 2))
        objective = draw.choice(rows).times(Rational(2)).terms if is_tied else any_objective
        maximize = recipe.difficulty == "easy" or draw.choice((True, True, False))
        return Plane(Model(maximize, objective, tuple(map(Variable, _NAMES)), tuple(rows)))

    def has_its_end(plane: Plane) -> bool:
        is_distinct = len({frozenset(plane.two_points(each)) for each in plane.model.constraints}) == recipe.rows
        return is_distinct and plane.answer.end.outcome == outcome

    def has_a_plain_optimum(plane: Plane) -> bool:
        if outcome != "optimal":
            return True
        values = plane.answer.values.values()
        return all(values) and are_plain(values, by_level(recipe, 1, 2, 5)) and plane.is_tied == is_tied

    def is_compact(plane: Plane) -> bool:
        corners = plane.corners()
        return (outcome != "optimal" or len(corners) > 2) and all(max(corner) <= 12 for corner in corners)

    return general_problem(suiting(candidate, has_its_end, has_a_plain_optimum, is_compact, patience=300).written)
