import random
from fractions import Fraction

import pytest

from calculations import at_stage, slip_of, solve, stumbling, work
from oracle import dot, glpk_general


def test_the_example_by_hand():
    """The chord from 80 to 120 is at 10 over 100, and the chord from 90 to 110 at 5."""
    assert {side: bound["price"] for side, bound in solve("option")["bounds"].items()} == {"upper": "10", "lower": "5"}


@pytest.mark.parametrize(
    ("stage", "values", "slip"),
    [
        ("payoffs", {"payoffs": "-20, -10, 10, 20"}, "option_negative"),
        ("payoffs", {"payoffs": "20, 10, 0, 0"}, "option_call_or_put"),
        ("upper", {"holdings": "-100, 1"}, "hedge_fails"),
        ("upper", {"holdings": "20;"}, "hedge_not_best"),
    ],
)
def test_a_slip_is_named(stage, values, slip):
    assert slip_of(at_stage("option", stage), **values) == slip


def test_prices_that_allow_a_free_lunch_show_it():
    assert "allow a free lunch" in work(at_stage("option|scenarios 80 120|bond 1|stock 130|put 90 ?"))


@pytest.mark.sweep
def test_random_bounds_agree_with_glpk_and_the_weights_prove_them():
    for seed in range(50):
        draw = random.Random(seed)
        stocks = " ".join(map(str, draw.sample(range(1, 12), draw.randint(2, 5))))
        text = f"option|scenarios {stocks}|bond 1|stock {draw.randint(4, 8)}|call 7 {draw.randint(0, 2)}|put 5 ?"
        market, found = stumbling(text, seed).setup.problem, solve(text)
        assert found["status"] == glpk_general(market.program("upper"))[0]
        for side, bound in found.get("bounds", {}).items():
            assert float(Fraction(bound["price"])) == pytest.approx(glpk_general(market.program(side))[1])
            priced = [str(dot(bound["weights"], market.payoffs(asset))) for asset in (*market.assets, market.option)]
            assert (priced, min(map(Fraction, bound["weights"])) >= 0) == (
                [*map(str, market.prices), bound["price"]],
                True,
            )
