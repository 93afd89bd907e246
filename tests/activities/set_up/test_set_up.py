import pytest

from helpers import TAHA, answer, moved, said, session_of
from pivot_tutor.maths.errors import InputError
from pivot_tutor.tutor.view import Viewer
from pivot_tutor.write.notation import Notation

VARIABLES = answer(row1="artificial", row2="surplus+artificial", row3="slack")


def tried(text, *moves):
    return moved(session_of({"text": text}, method="set-up", mode="practice"), *moves)


@pytest.mark.parametrize(
    ("row", "chosen", "slip"),
    [
        ("x + y <= 4", "slack", None),
        ("x + y <= 4", "slack+artificial", "artificial_needless"),
        ("x + y <= 4", "surplus+artificial", "slack_or_surplus"),
        ("x + y >= 4", "surplus", "artificial_missing"),
        ("x + y = 4", "slack+artificial", "slack_in_equation"),
        ("x - y <= -4", "slack", "negative_right_side"),
        ("x - y <= -4", "surplus+artificial", None),
        ("x - y >= -4", "surplus+artificial", "negative_right_side"),
        ("x - y = -4", "artificial", None),
    ],
)
def test_each_row_gets_its_variables(row, chosen, slip):
    assert tried(f"max x + y\n{row}", answer(row1=chosen)).feedback.verdict.slip == slip


@pytest.mark.parametrize(
    ("row", "slip"),
    [
        ("7M-4, 4M-1, -M, 9M", None),
        ("4 − 7M; 1 − 4M; M; 9M", None),
        ("-7m+4 -4m+1 m -9m", None),
        ("-4, -1, 0, 0", "not_cleared"),
        ("-7M-4, -4M-1, M, -9M", "penalty_sign"),
        ("7M-4, 4M-1, M, 9M", "surplus_sign"),
        ("7M-4, 4M-1, -M, 0", "value_not_cleared"),
        ("3M-4, M-1, 0, 3M", "row_not_cleared"),
        ("7M-4, 1-4M, -M, 9M", "wrong_answer"),
    ],
)
def test_the_objective_row_is_right_in_any_books_signs(row, slip):
    session = tried(TAHA, VARIABLES, answer(objective=row))
    assert (session.feedback.verdict.slip, session.is_solved) == (slip, slip is None), said(session)


def test_a_wrong_entry_is_named_but_not_corrected():
    assert said(tried(TAHA, VARIABLES, answer(objective="7M-4, 5M, -M, 9M"))) == "Look again at the entry under x2."


@pytest.mark.parametrize(("row", "words"), [("7M-4, 9M", "needs 4 numbers"), ("7N, 1, 1, 1", "not a number")])
def test_what_cannot_be_read_is_no_mistake(row, words):
    with pytest.raises(InputError, match=words):
        tried(TAHA, VARIABLES, answer(objective=row))


@pytest.mark.parametrize(
    ("book", "row"),
    [("taha", "7M-4, 4M-1, -M, 9M"), ("cj-zj", "-7M+4, -4M+1, M, 9M"), ("hillier", "-7M+4, -4M+1, M, -9M")],
)
def test_the_answer_is_told_with_the_signs_of_the_readers_book(book, row):
    hinted = tried(TAHA, VARIABLES, "hint", "hint", "hint")
    view = hinted.activity.view(hinted, Viewer(Notation.of_book(book)))
    assert (view.blanks[0].told, moved(hinted, answer(objective=row)).is_solved) == (row, True)
    blank = hinted.state.stage.blanks["objective"]
    assert view.writer.say(blank.shown(blank.key)) == view.writer.say(blank.preview(row)[0])
