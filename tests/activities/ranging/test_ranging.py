from dataclasses import replace

import pytest

from calculations import answers, at_stage, slip_of, solve, stumbling, work
from helpers import general_model
from oracle import glpk_general
from pivot_tutor.activities.ranging.activity import _asked
from pivot_tutor.maths.errors import InputError
from pivot_tutor.maths.lp.solving import solved
from pivot_tutor.write.files import model_as_text


def test_the_example_by_hand():
    assert answers(at_stage("ranging")) == {
        "prices": {"prices": "3, 1, 0"},
        "other-cost": {"range": "-inf, 4"},
        "cost": {"range": "4, 8"},
        "side": {"range": "5, 10"},
        "changes": {"side": "37", "cost": "40"},
    }


@pytest.mark.parametrize(
    ("stage", "values", "slip"),
    [
        ("prices", {"prices": "-3, -1, 0"}, "price_sign"),
        ("cost", {"range": "-1; 3"}, "range_as_change"),
        ("side", {"range": "2; 7"}, "range_mirrored"),
        ("other-cost", {"range": "−∞; 4"}, None),
        ("changes", {"side": "55"}, "change_not_a_difference"),
        ("changes", {"cost": "28"}, "change_ignored"),
    ],
)
def test_a_slip_is_named(stage, values, slip):
    assert slip_of(at_stage("ranging", stage), **values) == slip


def test_a_problem_with_no_optimum_is_refused():
    with pytest.raises(InputError, match="needs an optimum, and this problem is unbounded"):
        solve("unbounded-ray", method="ranging")


@pytest.mark.sweep
def test_each_change_that_is_asked_about_has_glpks_optimum():
    for seed in range(150):
        if glpk_general(model := general_model(seed))[0] != "optimal":
            continue
        session = stumbling(model_as_text(model), seed, method="ranging")
        answer = solved(session.setup.problem)
        model, (*_, cost, side), found = answer.problem.model, _asked(answer), session.state.done[-1].answer
        row, old = model.constraints[side.constraint], side.span.value
        moved = replace(row, **{end: side.changed for end in ("lower", "upper") if getattr(row, end) == old})
        rows = tuple(moved if k == side.constraint else each for k, each in enumerate(model.constraints))
        changed = {
            "side": replace(model, constraints=rows),
            "cost": replace(model, objective={**model.objective, cost.variable: cost.changed}),
        }
        for name, each in changed.items():
            assert solved(each).objective == found[name], seed
            if (side.changed if name == "side" else cost.changed).q in (1, 2, 4):  # GLPK takes doubles
                assert glpk_general(each) == ("optimal", pytest.approx(float(found[name])))


def test_a_cost_that_is_changed_stays_positive():
    problem = "min 0.4 x + 0.5 y|0.3 x + 0.1 y <= 2.7|x + y = 12|0.6 x + 0.4 y >= 6"
    assert "goes from 2/5 to 1/5" in work(at_stage(problem, method="ranging"))
