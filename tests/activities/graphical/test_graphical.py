import random

import pytest

from calculations import answered, at_stage, slip_of, solve, stumbling, work
from oracle import glpk_general
from pivot_tutor.activities.catalogue import CATALOGUE
from pivot_tutor.maths.errors import InputError
from pivot_tutor.tutor.worksheets import Worksheet
from pivot_tutor.web.study.printing import printed_worksheet
from pivot_tutor.write.notation import Notation

TIED, OPEN = "max x + y|x + y <= 4|x <= 3", "max x + y|x - y <= 2"
EMPTY = "max x + y|x + y <= 2|x <= 9|x + 2 y >= 8"


@pytest.mark.parametrize(
    ("problem", "stage", "values", "slip"),
    [
        ("graphical", "line-1", {"line": "4, 2, 7/2, 3"}, None),
        ("graphical", "line-1", {"line": "10, 0, 0, 5"}, "line_axes_swapped"),
        ("graphical", "line-1", {"line": "5, 0, 0, 9"}, "line_point_off"),
        ("graphical", "line-1", {"line": "5, 0, 5, 0"}, "wrong_answer"),
        ("graphical", "line-3", {"side": "below"}, "line_wrong_side"),
        (OPEN, "line-1", {"side": "above"}, None),
        (TIED, "line-2", {"side": "left"}, None),
        (TIED, "slide", {"end": "corner"}, "plane_wrong_end"),
        (TIED, "corner", {"point": "0, 4"}, None),
        (TIED, "corner", {"point": "3, 1"}, None),
        ("graphical", "corner", {"point": "5, 0"}, "corner_not_best"),
        ("graphical", "corner", {"point": "7, 0"}, "corner_infeasible"),
        (OPEN, "direction", {"direction": "1, 5"}, None),
        (OPEN, "direction", {"direction": "1, 0"}, "ray_leaves"),
        (OPEN, "direction", {"direction": "0, 0"}, "wrong_answer"),
        (EMPTY, "conflict", {"lines": "3, 1"}, None),
        (EMPTY, "conflict", {"lines": "1, 2, 3"}, "conflict_too_many"),
        (EMPTY, "conflict", {"lines": "2, 3"}, "wrong_answer"),
    ],
)
def test_any_right_answer_counts_and_a_slip_is_named(problem, stage, values, slip):
    assert slip_of(at_stage(problem, stage, method="graphical"), **values) == slip


def test_it_ends_in_a_proof_at_the_students_own_corner():
    text = work(answered(at_stage(TIED, "corner", method="graphical"), point="0, 4"))
    assert "The maximum is 4, at x = 0, y = 4. It is a tie" in text
    assert "Add up 1 × (1)." in text


def test_three_variables_are_refused():
    with pytest.raises(InputError, match="needs two variables"):
        solve("first-example", method="graphical")


@pytest.mark.sweep
def test_any_problem_in_the_plane_ends_as_glpk_says():
    for seed in range(120):
        draw = random.Random(seed)
        terms = [f"{draw.choice([-2, -1, 1, 3])} x + {draw.randint(-2, 2)} y" for _ in range(draw.randint(2, 5))]
        rows = [f"{left} {draw.choice(['<=', '<=', '>=', '>=', '='])} {draw.randint(-2, 5)}" for left in terms[1:]]
        signs = draw.choice(["", "x free", "x, y free", "y <= 0", "bounds|-3 <= x <= 2"])
        session = stumbling(
            "|".join([f"{draw.choice(['max', 'min'])} {terms[0]}", *rows, signs]), seed, method="graphical"
        )
        assert session.status == glpk_general(session.setup.problem.model)[0]


def test_the_proof_of_a_conflict_uses_the_lines_that_it_names():
    text = work(at_stage("min 3 x1 + x2|3 x1 + x2 <= 5|3 x1 + x2 <= 1/2|x1 >= 2", method="graphical"))
    assert "add up -1 × (2) and 3 × (3)." in text


def test_a_best_point_must_be_a_corner_and_a_rounded_one_is_no_mistake():
    session = at_stage("max x + y|3 x + 3 y <= 4", "corner", method="graphical")
    assert slip_of(session, point="1, 1/3") == "wrong_answer"
    for name, typed in (("value", "1.33"), ("value", "1.3")):
        with pytest.raises(InputError, match="close, but rounded"):
            slip_of(session, **{name: typed})
    with pytest.raises(InputError) as caught:
        slip_of(at_stage("max y|x + 3 y <= 4", "corner", method="graphical"), point="0, 1.33")
    assert caught.value.field == "values.point#2"
    assert [slip_of(session, value=each) for each in ("1.4", "1.35")] == ["wrong_answer"] * 2


def test_a_worksheet_has_axes_to_draw_on():
    sheet = Worksheet(kinds=["graphical"], seed="s", count=1)
    asked, key = (printed_worksheet(CATALOGUE, sheet, is_key, "html", Notation()) for is_key in (False, True))
    assert ("Draw on these axes" in asked, "Draw on these axes" in key) == (True, False)


@pytest.mark.parametrize(
    ("problem", "words"), [("max y|x + 3 y <= 6", "(x, y) = (0, 2)"), ("max y - x|y - 2 x <= 1", "Steps of (1, 2)")]
)
def test_x_lies_across_wherever_it_is_written(problem, words):
    assert words in work(at_stage(problem, method="graphical"))
