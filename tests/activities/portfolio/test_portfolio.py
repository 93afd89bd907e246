import random
from fractions import Fraction

import pytest

from calculations import at_stage, book, grid, slip_of, solve, stumbling
from oracle import fractions, glpk_answer


@book("parametric", having="returns")
def test_the_frontier_is_the_books(problem, expect):
    found = solve({"portfolio": problem})["portfolios"]
    assert [{key: each[key] for key in expect["portfolios"][0]} for each in found] == expect["portfolios"]


@pytest.mark.parametrize(
    ("stage", "values", "slip"),
    [
        ("means", {"means": "11/2, 13/2, 4"}, "mean_not_divided"),
        ("portfolio-1", {"risk": "0"}, "risk_with_signs"),
        ("breakpoint-2", {"mu": "2/7"}, "breakpoint_inverted"),
    ],
)
def test_a_slip_is_named(stage, values, slip):
    assert slip_of(at_stage("portfolio", stage), **values) == slip


@pytest.mark.sweep
def test_each_portfolio_is_as_good_as_glpks():
    """The oracle has only the deviations below the mean, which are half of all."""
    for seed in range(60):
        draw = random.Random(seed)
        returns = grid(draw, periods := draw.randint(1, 5), assets := draw.randint(1, 4), range(4))
        means = [Fraction(sum(column), periods) for column in zip(*returns, strict=True)]
        A = [
            [m - r for m, r in zip(means, row, strict=True)] + [-(k == t) for k in range(periods)]
            for t, row in enumerate(returns)
        ]
        A += [[sign] * assets + [0] * periods for sign in (1, -1)]
        found = solve(problem := {"portfolio": {"returns": returns}})["portfolios"]
        for mu in (0, 1, 2, 50):
            own = next(each for each in found if Fraction(each["mu"][0]) <= mu)
            reward, risk = fractions([own["reward"], own["risk"]])
            _, best = glpk_answer(
                [mu * m for m in means] + [Fraction(-2, periods)] * periods, A, [0] * periods + [1, -1]
            )
            assert float(mu * reward - risk) == pytest.approx(best)
        assert seed > 20 or stumbling(problem, seed).is_solved
