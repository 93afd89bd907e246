import random
from collections import Counter

import pytest
from sympy import Rational

from helpers import cases, general_model
from oracle import RULES, glpk_general, proves
from pivot_tutor.maths.lp.bounded_run import BoundedStep, begin_bounded
from pivot_tutor.maths.lp.dictionary import names
from pivot_tutor.maths.lp.problem import general_problem
from pivot_tutor.maths.model import Constraint, Model, Variable
from pivot_tutor.read import read


def problem_of(case):
    def numbers(texts):
        return [None if text is None else Rational(text) for text in texts]

    def terms(row):
        return {f"x{j}": value for j, value in enumerate(numbers(row), 1) if value}

    bounds = zip(numbers(case["lower"]), numbers(case["upper"]), strict=True)
    rows = map(Constraint, map(terms, case["A"]), numbers(case["row_lower"]), numbers(case["row_upper"]))
    variables = [Variable(f"x{j}", *pair) for j, pair in enumerate(bounds, 1)]
    return general_problem(Model(True, terms(case["c"]), tuple(variables), tuple(rows)))


def agrees_with_glpk(problem, last):
    answer, (status, optimum) = last.here.answer(), glpk_general(problem.model)
    is_proved = last.position.status == status and proves(problem.c, problem.A, problem.b, status, *answer.certificate)
    if status != "optimal":
        return is_proved
    is_same_point = answer.values.items() <= last.here.values.items()
    return is_proved and is_same_point and float(answer.objective) == pytest.approx(optimum)


def test_it_agrees_with_glpk_on_degenerate_and_redundant_problems():
    seen = Counter()
    for seed in range(600):
        problem = general_problem(general_model(seed))
        path = list(begin_bounded(problem, [None, *RULES][seed % 6]).run())
        assert agrees_with_glpk(problem, path[-1]), seed
        seen.update([path[-1].position.status, *["flips"] * (len(path) - 1 > path[-1].position.pivots)])
    assert (len(seen), min(seen.values()) > 15) == (4, True), seen


def test_it_finds_the_end_after_any_wrong_pivots():
    for seed in range(150):
        problem, draw = general_problem(general_model(seed)), random.Random(seed)
        run = begin_bounded(problem)
        for _ in range(3):
            dictionary = run.here.dictionary
            cells = [(r, k) for k in range(len(dictionary.nonbasic)) for r, a in enumerate(dictionary.column(k)) if a]
            run = run.after(BoundedStep(*draw.choice(cells))) if cells else run
        assert agrees_with_glpk(problem, list(run.run())[-1]), seed


@pytest.mark.parametrize("case", cases("bounded"), ids=lambda case: case["name"])
def test_it_follows_the_book(case):
    path, expect = [run.here for run in begin_bounded(problem_of(case["problem"])).run()], case["expect"]
    points = [[str(here.values[f"x{j}"]) for j in range(1, len(expect["start"]) + 1)] for here in path]
    assert (points, path[-1].end.outcome) == ([expect["start"], *(s["x"] for s in expect["steps"])], expect["status"])
    for here, step in zip(path[1:], expect["steps"], strict=True):
        assert here.at[step.get("leave", step["enter"])] == step["at"]
        rows = {
            name: row[1:] for name, row in zip(names(here.dictionary.basic), here.dictionary.table()[1:], strict=True)
        }
        assert {name: list(map(str, rows[name])) for name in step.get("rows", ())} == step.get("rows", {})


def test_bounds_are_not_turned_into_rows():
    form = begin_bounded(read("max x + y\nx <= 4\n1 <= x + y <= 5\ny >= 2\n2 y <= 7\nx <= 3").problem).here.form
    assert {name: [str(form.limit(name, b)) for b in ("lower", "upper")] for name in form.limits} == {
        "x": ["0", "3"],
        "y": ["2", "None"],
        "w1": ["1", "5"],
        "w2": ["None", "7"],
    }


def test_bounds_that_contradict_each_other_are_proved_infeasible():
    problem = read("max x\nx <= 1\nx >= 3").problem
    assert agrees_with_glpk(problem, list(begin_bounded(problem).run())[-1])
