import random
from fractions import Fraction

import numpy as np
import pytest

from calculations import answered, at_stage, book, from_the_book, slip_of, solve, stumbling
from oracle import dot, fractions, glpk_general

NORMS = {"1": "L1", "2": "L2", "max": "Linf"}


@book("regression", having="b")
def test_each_fit_is_the_books(problem, expect):
    for norm, name in NORMS.items():
        found = solve({"fit": problem | {"norm": norm}})
        assert found["objective"] == expect[name]["error"]
        assert found["coefficients"] == expect[name]["x"] or not expect[name].get("unique", True)


def test_a_quantile_is_a_linear_program():
    problem, expect = from_the_book("ex 12.7 (quantile)")
    months = range(len(problem["demand"]))
    objective = f"min {len(months)} * {problem['regular']} x + " + " + ".join(
        f"{problem['temporary']} u{k}" for k in months
    )
    found = solve("|".join([objective, *(f"x + u{k} >= {problem['demand'][k]}" for k in months)]))
    assert (found["objective"], found["values"]["x"]) == (expect["cost"], expect["x"])


@pytest.mark.parametrize(
    ("stage", "values", "slip"),
    [
        ("sums", {"sums": "10, 20, 100, 200"}, "fit_sum_then_square"),
        ("norm-2", {"fit": "1, 1"}, "fit_other_norm"),
        ("norm-2", {"fit": "2, 1"}, "fit_swapped"),
        ("norm-2", {"error": "0"}, "fit_gaps_cancel"),
        ("norm-max", {"fit": "0, 0"}, "wrong_answer"),
    ],
)
def test_a_slip_is_named(stage, values, slip):
    assert slip_of(at_stage("fit", stage), **values) == slip


def test_any_median_is_right_and_the_linear_program_is_a_click_away():
    session = answered(at_stage("fit in the 1 norm|1|2|6|9", "norm-1"), fit="5")
    request = session.activity.related(session.state)["The linear program of the 1 norm"]
    assert (session.is_solved, solve(request["problem"])["objective"]) == (True, "12")


@pytest.mark.sweep
def test_random_fits_agree_with_glpk_and_numpy_and_their_weights_prove_them():
    for seed in range(80):
        draw = random.Random(seed)
        a = [0, 1, *draw.choices(range(-2, 4), k=draw.randint(0, 5))]
        b = draw.choices(range(-3, 4), k=len(a))
        session = stumbling({"fit": {"a": a, "b": b}}, seed)
        fits = session.activity.result(session.state).fits
        assert list(map(float, fractions(fits["2"].coefficients))) == pytest.approx(np.polyfit(a, b, 1), abs=1e-9)
        for norm, size in (("1", max), ("max", sum)):
            error, weights = Fraction(fits[norm].objective), fractions(fits[norm].weights)
            assert glpk_general(session.setup.problem.program(norm)) == ("optimal", pytest.approx(float(error)))
            assert (sum(weights), dot(weights, a), dot(weights, b), size(map(abs, weights)) <= 1) == (0, 0, error, True)
