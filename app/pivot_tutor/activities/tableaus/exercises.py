"""Seeded problems with ≥ rows and equations. As with every exercise, nothing that affects a draw may change."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import count
from typing import NamedTuple, cast

from sympy import Rational

from pivot_tutor.activities.pivoting.exercises import first_that_fits
from pivot_tutor.maths.draw import Draw
from pivot_tutor.maths.lp.ends import Outcome
from pivot_tutor.maths.lp.methods import MethodName
from pivot_tutor.maths.lp.position import begin
from pivot_tutor.maths.lp.problem import Problem, general_problem
from pivot_tutor.maths.model import Constraint, Model, Variable
from pivot_tutor.maths.numbers import ZERO
from pivot_tutor.tutor.exercises import Recipe


class Level(NamedTuple):
    entries: tuple[int, ...]
    artificials: int  # at most
    fewest: int
    most: int
    denominator: int


def level_of(recipe: Recipe) -> Level:
    size = min(recipe.rows, recipe.columns)
    longer = max(size - 3, 0)
    entries, artificials, fewest, most, denominator = {
        "easy": ((-1, 0, 1, 1, 1, 1, 2, 2), 2, 2, 3, 3),
        "medium": ((-2, -1, -1, 0, 1, 1, 1, 1, 2, 2, 3), 2, 3, 4, 8),
        "hard": ((-2, -1, -1, 0, 1, 1, 1, 2, 2, 3, 4), 3, 4, 6, 12),
    }[recipe.difficulty]
    return Level(
        entries, artificials + longer // 2, max(2, fewest - (size == 2)), most + longer, denominator * 2**longer
    )


def drawn_problem(recipe: Recipe, outcome: Outcome, draw: Draw) -> Problem:
    level = level_of(recipe)

    def length(problem: Problem, longest: int, insist: bool) -> int | None:
        for position in begin(problem, cast(MethodName, recipe.kind)).run():
            if position.pivots > level.most or position.dictionary.denominator > level.denominator:
                return None
        return position.pivots if position.status == outcome and position.pivots > max(longest, 1) else None

    return first_that_fits(recipe, _candidates(recipe, outcome, level, draw), length, level.fewest)


def drawn_for_setting_up(recipe: Recipe, draw: Draw) -> Problem:
    """Every relation is there if there is room, and past the easy ones a row may need turning round."""
    level = level_of(recipe)._replace(entries=(-3, -2, -1, 0, 1, 1, 2, 2, 3, 4, 5))
    relations = draw.shuffled([*"≥=≤", *draw.choices("≥=≤", 3)][: recipe.rows])
    model = next(filter(None, (_model(recipe, level, relations, [0] * recipe.columns, draw) for _ in count())))
    has_turn = draw.choice({"easy": [False], "medium": [False, True], "hard": [True]}[recipe.difficulty])
    turned = draw.choice(range(recipe.rows)) if has_turn else None
    rows = tuple(row.times(Rational(-1)) if i == turned else row for i, row in enumerate(model.constraints))
    return general_problem(replace(model, constraints=rows))


def _candidates(recipe: Recipe, outcome: Outcome, level: Level, draw: Draw) -> Iterator[Problem]:
    while True:
        needy = min(level.artificials, recipe.rows, draw.choice([1, 2, 2, 3, 3]))
        relations = draw.shuffled([*draw.choices("≥≥=", needy), *"≤" * (recipe.rows - needy)])
        if relations.count("=") >= recipe.columns:  # they would leave one point, and nothing to optimize
            continue
        ray = draw.choices((1, 1, 2) if outcome == "unbounded" else (0,), recipe.columns)
        model = _model(recipe, level, relations, ray, draw)
        if model := _contradicted(model, draw) if model and outcome == "infeasible" else model:
            yield general_problem(model)


def _model(recipe: Recipe, level: Level, relations: list[str], ray: list[int], draw: Draw) -> Model | None:
    """Its rows pass by a point in whole numbers, and none of them stands in the way of the ray."""
    names = [f"x{j + 1}" for j in range(recipe.columns)]
    point, rows = draw.choices((1, 1, 2, 3, 4), len(names)), []
    for relation in relations:
        entries, gap = _row(level, relation, ray, draw), draw.choice(range(5))
        at_point = sum(a * x for a, x in zip(entries, point, strict=True))
        limit = Rational(max(at_point + {"≤": gap, "≥": -gap, "=": 0}[relation], 1))
        terms = {name: Rational(a) for name, a in zip(names, entries, strict=True) if a}
        rows.append(Constraint(terms, None if relation == "≤" else limit, None if relation == "≥" else limit))
    costs = draw.choices((-3, -2, -1, 1, 1, 2, 2, 3, 3, 4, 5, 6), len(names))
    is_maximum = draw.choice((True, False))
    if any(all(name not in row.terms for row in rows) for name in names):
        return None
    objective = {name: Rational(cost) for name, cost in zip(names, costs, strict=True)}
    return Model(is_maximum, objective, tuple(map(Variable, names)), tuple(rows))


def _contradicted(model: Model, draw: Draw) -> Model | None:
    """One row asks for more than the sum of two others allows."""
    rows = list(model.constraints)
    needy = draw.choice([i for i, row in enumerate(rows) if row.lower is not None])
    ceilings = draw.shuffled([row for i, row in enumerate(rows) if i != needy and row.upper is not None])[:2]
    terms = {v.name: sum((row.terms.get(v.name, ZERO) for row in ceilings), ZERO) for v in model.variables}
    terms = {name: less for name, a in terms.items() if (less := a - draw.choice((0, 0, 1, 1, 2)))}
    limit = sum((row.limit for row in ceilings), Rational(draw.choice(range(1, 5))))
    rows[needy] = Constraint(terms, limit, limit if rows[needy].is_equation else None)
    return replace(model, constraints=tuple(rows)) if len(terms) > 1 and max(terms.values()) > 0 else None


def _row(level: Level, relation: str, ray: list[int], draw: Draw) -> list[int]:
    """With two terms or more, and a positive one."""
    while True:
        entries = draw.choices(level.entries, len(ray))
        change = sum(a * u for a, u in zip(entries, ray, strict=True))
        if (
            sum(map(bool, entries)) > 1
            and max(entries) > 0
            and {"≤": change <= 0, "≥": change >= 0, "=": not change}[relation]
        ):
            return entries
