import pytest

from helpers import answer, moved, said, session_of
from pivot_tutor.maths.errors import InputError
from pivot_tutor.write.writer import Writer

# The right answers of each example, worked by hand.
RIGHT = {
    "linear-program": [{"value": "18"}, {"left1": "10", "left2": "8", "verdict": "infeasible"}, {"value": "16"}],
    "slacks": [{"row": "10, -2, -1"}, {"row": "7; −1; -1"}, {"x1": "5", "x2": "0", "value": "15"}],
    "substitution": [{"row": "4, -1/2, -1"}, {"row": "5, 1/2, -2"}, {"row": "12, -1.5, -1"}],
    "ratio-test": [
        {"enter": "x2"},
        {"row1": "falls", "row2": "does not fall", "row3": "falls"},
        {"row1": "6", "row3": "2"},
        {"leave": "row 3", "value": "2"},
    ],
}


def after(example, count):
    return moved(session_of(example, mode="practice"), *(answer(**values) for values in RIGHT[example][:count]))


@pytest.mark.parametrize("example", RIGHT)
def test_the_answers_worked_by_hand_are_right(example):
    session = after(example, None)
    assert (session.is_solved, session.mistakes) == (True, 0)


@pytest.mark.parametrize(
    ("example", "stage", "wrong", "slip", "words"),
    [
        ("linear-program", 1, {"verdict": "feasible"}, "feasibility_misread", "every left side"),
        ("linear-program", 2, {"value": "19"}, "best_but_infeasible", "(5, 2) breaks constraint 1"),
        ("slacks", 0, {"row": "10, 2, 1"}, "slack_sign", "changes its sign"),
        ("slacks", 0, {"row": "10; ; -1"}, "wrong_answer", "the second box"),
        ("slacks", 2, {"x2": "1"}, "nonbasic_not_zero", "nonbasic"),
        ("substitution", 0, {"row": "4, 1/2, -1"}, "side_sign", "minus sign"),
        ("substitution", 0, {"row": "8, -1, -2"}, "row_undivided", "Divide every term by 2"),
        ("substitution", 1, {"row": "-4, 1/2, 1"}, "terms_left_out", "other terms"),
        ("ratio-test", 0, {"enter": "x3"}, "tableau_sign", "is −2"),
        ("ratio-test", 1, {"row2": "falls"}, "not_limiting", "is 1"),
        ("ratio-test", 2, {"row3": "1/2"}, "ratio_inverted", "Divide the constant"),
        ("ratio-test", 3, {"leave": "row 1"}, "largest_ratio", "w3 would be −16"),
    ],
)
def test_a_slip_is_named_and_explained(example, stage, wrong, slip, words):
    session = moved(after(example, stage), answer(**RIGHT[example][stage] | wrong))
    assert (session.feedback.verdict.slip, words in said(session)) == (slip, True), said(session)


@pytest.mark.parametrize(
    ("y", "slip"), [("1, 1", None), ("2, 0", "loose_bound"), ("1, 0", "no_bound"), ("3, -1", "negative_multiplier")]
)
def test_only_multipliers_that_prove_the_least_bound_are_right(y, slip):
    assert moved(session_of("dual-bound"), "auto", "auto", answer(y=y)).feedback.verdict.slip == slip


def test_empty_boxes_alone_are_no_answer():
    with pytest.raises(InputError, match="still empty"):
        moved(after("slacks", 0), answer(row="; ; "))


@pytest.mark.parametrize("method", [*RIGHT, "dual-bound"])
@pytest.mark.parametrize(
    "text", ["min x + y; x + y >= 1; x <= 3", "max x; x <= 1", "max x + y; x - y <= 0; x + y <= 4"]
)
def test_a_problem_of_another_form_is_refused_with_what_is_needed(method, text):
    with pytest.raises(InputError, match="This exercise needs"):
        session_of({"text": text}, method=method)


@pytest.mark.parametrize(
    ("example", "answers"),
    [
        ("slacks", "w1 = 10 − 2 x1 − x2. w2 = 7 − x1 − x2."),
        ("substitution", "ζ = 12 − 3/2 w1 − x2. x1 = 4 − 1/2 w1 − x2. w2 = 5 + 1/2 w1 − 2 x2."),
        ("linear-program", "(2, 6) is not feasible, with the objective 18. (5, 2) is not feasible"),
    ],
)
def test_a_key_answers_what_the_sheet_asks(example, answers):
    session = after(example, None)
    assert " ".join(map(Writer().say, session.activity.short_answer(session.state))).startswith(answers)


def test_a_lone_sign_is_refused_at_its_own_box():
    with pytest.raises(InputError, match="Type the number too") as refusal:
        moved(after("slacks", 1), answer(row="7; -; -"))
    assert refusal.value.field == "values.row#2"
