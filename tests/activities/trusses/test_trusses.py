import random

import pytest

from calculations import at_stage, slip_of, solve, stumbling
from oracle import dot, fractions, glpk_general


def test_the_bracket_by_hand():
    """A pull of 2 × (−2, 2) and a push of 2 × (2, 1) balance (0, −6), and weigh 2 × 8 + 2 × 5."""
    found = solve("truss")
    assert (found["objective"], found["bars"]) == (
        "26",
        [{"ends": ("a", "d"), "q": "-2"}, {"ends": ("c", "d"), "q": "2"}],
    )


@pytest.mark.parametrize(
    ("stage", "values", "slip"),
    [
        ("weights", {"weights": "3, 3, 4"}, "truss_not_squared"),
        ("forces", {"q": "2;;-2"}, "truss_sign"),
        ("forces", {"q": "-3; 3;"}, "truss_not_lightest"),
        ("forces", {"weight": "6"}, "truss_signed_weight"),
    ],
)
def test_a_slip_is_named(stage, values, slip):
    assert slip_of(at_stage("truss", stage), **values) == slip


@pytest.mark.sweep
def test_random_trusses_agree_with_glpk_and_the_motion_proves_it():
    for seed in range(50):
        draw = random.Random(seed)
        spots = draw.sample([(x, y) for x in range(3) for y in range(3)], draw.randint(3, 5))
        kinds = [f"{draw.randint(-1, 1)}, -1", "anchor", *draw.choices(["anchor", "anchor", "1, 0", ""], k=3)]
        text = "|".join(["truss", *(f"j{k}, {x}, {y}, {kinds[k]}" for k, (x, y) in enumerate(spots))])
        truss, found = stumbling(text, seed).setup.problem, solve(text)
        status, weight = glpk_general(truss.program())
        motion = [fractions(found["motion"].get(name, (0, 0))) for name in truss.joints]
        work = sum(dot(load, step) for load, step in zip(truss.loads, motion, strict=True))
        assert (found["status"], work > 0) == (status, True)
        for (i, j), square in zip(truss.bars, truss.squared_lengths, strict=True):
            stretch = dot(truss.span(i, j), motion[j]) - dot(truss.span(i, j), motion[i])
            assert abs(stretch) <= (square if status == "optimal" else 0)
        assert status != "optimal" or (str(work), float(work)) == (found["objective"], pytest.approx(weight))
