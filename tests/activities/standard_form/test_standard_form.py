import pytest

from calculations import answered, at_stage, slip_of, stumbling
from helpers import general_model
from pivot_tutor.write.files import model_as_text

SHIFTED = "max x + y|x + y >= 1|x - y <= 4|bounds|-2 <= x <= 5"


def test_rows_are_right_in_any_order_and_any_positive_multiple():
    rows = "-1, 2, -2, -4, 2, 2, -2, 14, -1, -1, 1, -7"
    assert answered(at_stage("standard-form", "rows"), rows=rows).is_solved


@pytest.mark.parametrize(
    ("problem", "stage", "values", "slip"),
    [
        ("standard-form", "variables", {"variable1": "reflected"}, "form_split"),
        ("standard-form", "variables", {"rows": "2"}, "form_one_row"),
        (SHIFTED, "variables", {"variable1": "shifted-back"}, "form_substitution"),
        (SHIFTED, "variables", {"rows": "2"}, "form_bound_dropped"),
        ("standard-form", "objective", {"objective": "2, -3, 3"}, "form_not_negated"),
        (SHIFTED, "objective", {"objective": "1, 1, 0"}, "form_shift_lost"),
        (SHIFTED, "rows", {"rows": "1, 1, 3, 1, -1, 6, 1, 0, 7"}, "form_not_turned"),
        (SHIFTED, "rows", {"rows": "-1, -1, 3, 1, -1, 6, 1, 0, 7"}, "form_half_turned"),
        (SHIFTED, "rows", {"rows": "-1, -1, -3, 1, -1, 4, 1, 0, 7"}, "form_shift_lost"),
        (SHIFTED, "rows", {"rows": "-1, -1, -3, 1, -1, 6, 1, -1, 6"}, "wrong_answer"),
    ],
)
def test_a_slip_is_named(problem, stage, values, slip):
    assert slip_of(at_stage(problem, stage, method="standard-form"), **values) == slip


@pytest.mark.sweep
def test_any_general_problem_can_be_converted():
    for seed in range(60):
        assert stumbling(model_as_text(general_model(seed)), seed, method="standard-form").status == "finished"
