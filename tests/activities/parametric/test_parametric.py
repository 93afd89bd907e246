import random
from fractions import Fraction

import pytest

from calculations import at_stage, book, slip_of, solve, source, stumbling, work
from oracle import awkward, dot, fractions, glpk_answer, proves
from pivot_tutor.maths.errors import InputError
from pivot_tutor.read import read
from pivot_tutor.write.topics import topic_text

NETWORK = "a: 4 + μ|b: -1|c: -3 - mu|a -> b: 2|b -> c: 1 + 2μ|a -> c: 5 - μ"


def holding(intervals, mu):
    """At an end, the interval that includes it."""
    found = [each for each in intervals if Fraction(each["mu"][0] or mu) <= mu <= Fraction(each["mu"][1] or mu)]
    return min(found, key=lambda each: ["optimal", "unbounded", "infeasible"].index(each["status"]))


def moved(base, rate, mu):
    return [p + mu * q for p, q in zip(fractions(base), fractions(rate), strict=True)]


@book("parametric", having="cbar")
def test_the_intervals_are_the_books(problem, expect):
    found = solve({key: problem[key] for key in "cAb"} | {"c_mu": problem["cbar"], "b_mu": problem["bbar"]})[
        "intervals"
    ]
    optimal = [{key: each[key] for key in ("mu", "x", "value")} for each in found if each["status"] == "optimal"]
    assert optimal == [{key: each[key] for key in ("mu", "x", "value")} for each in expect["intervals"]]
    assert found[-1]["status"] == (expect["below"] or "optimal")


@pytest.mark.sweep
def test_every_mu_has_glpks_answer_and_a_proof():
    for seed in range(250):
        draw, (c, A, b) = random.Random(seed), awkward(seed, largest=4)
        c_mu, b_mu = (draw.choices([-1, 0, 0, 1], k=len(part)) for part in (c, b))
        intervals = solve(problem := {"c": c, "A": A, "b": b, "c_mu": c_mu, "b_mu": b_mu})["intervals"]
        assert [None, *(each["mu"][0] for each in intervals)] == [*(each["mu"][1] for each in intervals), None]
        ends = [Fraction(end) for each in intervals for end in each["mu"] if end]
        for mu in [Fraction(k, 2) for k in (-40, -3, -1, 0, 1, 2, 5, 40)] + ends:
            found, gains, limits = holding(intervals, mu), moved(c, c_mu, mu), moved(b, b_mu, mu)
            if found["status"] == "optimal":
                x, y = (moved(found[name], found[name + "_mu"], mu) for name in "xy")
                assert proves(gains, A, limits, "optimal", x, y)
                assert dot(found["value"], [1, mu, mu * mu]) == dot(gains, x)
            elif found["status"] == "infeasible":
                assert proves(gains, A, limits, "infeasible", y=found["y"])
            else:
                assert proves(gains, A, [0] * len(b), "unbounded", [0] * len(c), ray=found["ray"])
            assert mu.denominator > 2 or found["status"] == glpk_answer(gains, A, limits)[0]
        assert seed > 80 or stumbling(problem, seed).is_solved


@pytest.mark.parametrize(
    "text",
    [
        "max (1 + μ) x + 2 y|x + y <= 4 - 2μ|x <= 3",
        "max x + μx + 2 y|x + y <= 4 - 2 μ|x <= 3|μ >= 0",
        "max μ (x) + x + 2 y|x + y <= 4 - 2μ|x <= 3",
        "max x + 2 y + mu*x|x + y + 2 mu <= 4|x <= 3",
        r"\max (1+\mu) x + 2y \\ x + y \le 4 - 2\mu \\ x \le 3|",
        "ζ = (1 + μ) x + 2 y|w1 = 4 - 2μ - x - y|w2 = 3 - x",
    ],
)
def test_mu_can_be_typed_in_many_ways(text):
    expected = solve({"c": [1, 2], "A": [[1, 1], [1, 0]], "b": [4, 3], "c_mu": [1, 0], "b_mu": [-2, 0]})["intervals"]
    assert [(each["mu"], each["value"]) for each in solve(text)["intervals"]] == [
        (e["mu"], e["value"]) for e in expected
    ]


@pytest.mark.parametrize(
    "text",
    [
        "min (2 - μ) x + 3 y - μ + 1|x + y >= 1 + μ|x - y = 2*μ|x <= 5|y free",
        "max μ*x - y|x + y <= 4|x <= μ + 2|bounds|x >= -3",
        "min x|1 x >= 3 - μ",
        NETWORK,
    ],
)
def test_any_form_agrees_with_a_number_put_in_and_reads_back(text):
    intervals, problem = solve(text)["intervals"], read(source(text)["text"]).problem
    assert read(topic_text(problem)).problem == problem
    for mu in map(Fraction, ("-7", "-1/3", "0", "2/3", "9")):
        if text == NETWORK:
            arcs = [["a", "b", 2], ["b", "c", str(1 + 2 * mu)], ["a", "c", str(5 - mu)]]
            fixed = solve({"network": {"supplies": {"a": str(4 + mu), "b": -1, "c": str(-3 - mu)}, "arcs": arcs}})
        else:
            fixed = solve(text.replace("μ", f"({mu})*1"))
        found = holding(intervals, mu)
        value = found["value"] and str(dot(found["value"], [1, mu, mu * mu]))
        assert (found["status"], value) == (fixed["status"], fixed.get("objective"))
    assert stumbling(text, 1).is_solved


@pytest.mark.parametrize("text", ["max μ|μ <= x|x <= 3", "max x|x <= 1 + μ|μ <= 2", "max x|x <= mu|x + mu <= 6"])
def test_a_variable_may_still_be_called_mu(text):
    assert solve(text)["objective"] == "3"


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("max μ x|μ x <= 1", "not in the matrix"),
        ("max (1 + μ)(2 + μ) x|x <= 1", "linear in μ"),
        ("max μ x|x <= 1|x integer", "integer"),
        ("a: μ|b: 0|a -> b: 1", "for every μ"),
        ("a: 1|b: -1|a -> b: μ, capacity 3", "capacities"),
    ],
)
def test_what_is_not_linear_in_mu_is_refused(text, words):
    with pytest.raises(InputError, match=words):
        solve(text)


@pytest.mark.parametrize(
    ("stage", "values", "slip"),
    [
        ("interval-1", {"interval": "-inf; -3"}, "mu_sign"),
        ("interval-4", {"interval": "0; 1/2"}, "mu_stops_at_zero"),
        ("pivot-1", {"enter": "1", "leave": "1"}, "mu_not_blocking"),
        ("pivot-1", {"leave": "3"}, "mu_ratio"),
        ("pivot-1", {"leave": "none"}, "mu_ratio"),
    ],
)
def test_a_slip_is_named(stage, values, slip):
    assert slip_of(at_stage("parametric-both", stage), **values) == slip


def test_an_end_that_two_intervals_share_is_given_to_the_right_one():
    assert "infeasible for μ < -1" in work(at_stage("parametric-both"))
    assert "0 for μ ≥ 0, unbounded for -1 ≤ μ < 0 and infeasible for μ < -1" in work(at_stage("max -μ x|y <= 1 + μ"))


def test_a_network_that_is_a_tree_can_be_worked():
    assert stumbling("a: 5|b: -5|a -> b: 1 + μ", 1).setup.check_size()
