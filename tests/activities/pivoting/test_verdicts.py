import pytest

from helpers import moved, said, session_of
from pivot_tutor.write.notation import Notation
from pivot_tutor.write.writer import Writer

TIE = {"c": [1], "A": [[1], [2], [1]], "b": [2, 4, 5]}
ZERO = {"c": [1, -1, 0], "A": [[1, 1, 1], [1, 1, 1], [-1, 1, 1], [0, 1, 1]], "b": [0, 3, 1, 1]}
DUAL = {"c": [-1, -6, -2], "A": [[-1, -2, 1], [1, 1, 1]], "b": [-2, 3]}
MU = {"c": [5], "A": [[1], [2]], "b": [1, 3]}


@pytest.mark.parametrize(
    ("problem", "options", "pivot", "code", "slip", "words"),
    [
        (
            "first-example",
            {},
            "x1 w3",
            "not_tightest",
            "wrong_ratio",
            "x1 can only grow to 5/2 before w1 reaches zero. With w3 leaving, w1 would be −1/3.",
        ),
        ("first-example", {}, "x1 w2", "not_tightest", "largest_ratio", "upside down"),
        ("first-example", {}, "x3 w1", "not_tightest", "smallest_constant", "x3 can only grow to 4 before w3"),
        (ZERO, {}, "x1 w2", "not_tightest", "skipped_zero", "w1 would be −3"),
        (ZERO, {}, "x2 w1", "not_improving", "tableau_sign", "of x2 is −1"),
        (ZERO, {}, "x3 w1", "not_improving", "no_gain", "of x3 is 0"),
        (ZERO, {}, "x1 w3", "wrong_sign", "not_limiting", "w3 rises as x1 grows"),
        (ZERO, {}, "x1 w4", "zero_pivot", "zero_pivot", "x1 does not appear in the row of w4"),
        (DUAL, {}, "x3 w1", "wrong_sign", "primal_test", "x3 has the coefficient −1 in the row of w1"),
        (DUAL, {}, "x1 w2", "not_improving", "primal_test", "w2 is 3, which is not negative"),
        (DUAL, {}, "x2 w1", "not_tightest", "largest_ratio", "x2 has the ratio 3, but x1 has only 1"),
        ("auxiliary-x0", {}, "x0 w1", "not_most_negative", "first_x0_pivot", "x0 would be 1, and w2 would still be −1"),
        ("auxiliary-x0", {}, "x1 w2", "x0_must_enter", "first_x0_pivot", "because of w1 and w2"),
        (TIE, {"method": "lexicographic"}, "x1 w1", "not_tightest", "epsilon_ignored", "w2 would be −2 ε1 + ε2"),
        ("self-dual", {}, "x1 w2", "not_blocking", "wrong_blocker", "At μ = 3 the constant of w2 is 1"),
        (MU, {"method": "self-dual"}, "x1 w1", "not_tightest", "mu_ignored", "At μ = 5, x1 can only grow to 4"),
        ("criss-cross", {}, "x2 w1", "not_first", "not_first", "Here that is x1, with 2"),
        (TIE, {"method": "criss-cross"}, "x1 w2", "not_first_partner", "not_first", "w1 comes before w2"),
        (
            "first-example",
            {"rule": "largest-coefficient"},
            "x3 w3",
            "against_rule",
            "against_rule",
            "x3 has 3, but x1 has 5",
        ),
        (
            "first-example",
            {"rule": "largest-increase"},
            "x3 w3",
            "against_rule",
            "against_rule",
            "is 12, but for x1 25/2",
        ),
        (TIE, {"rule": "bland"}, "x1 w2", "against_rule", "against_rule", "w1 comes before w2"),
    ],
)
def test_a_wrong_pivot_is_named_with_the_students_numbers(problem, options, pivot, code, slip, words):
    before = session_of(problem, mode="practice", **options)
    after = moved(before, pivot)
    assert (after.feedback.verdict.is_accepted, after.feedback.verdict.code, after.feedback.verdict.slip) == (
        False,
        code,
        slip,
    )
    assert words in said(after)
    assert (after.state.position, after.mistakes) == (before.state.position, 1)


@pytest.mark.parametrize("rule", [None, "largest-coefficient", "random-edge"])
@pytest.mark.parametrize("pivot", ["x1 w1", "x1 w2", "y2 z1"])
def test_every_tie_is_right(rule, pivot):
    assert moved(session_of(TIE, mode="practice", rule=rule), pivot).feedback.verdict.code == "ok"


def test_feedback_follows_the_signs_and_names_of_the_notation():
    session = moved(session_of(ZERO, mode="practice"), "x2 w1")
    words = Writer(Notation(view="tableau", book="chvatal"), session.setup.problem).say(session.feedback.message)
    assert words == (
        "The objective-row entry of x2 is 1, so letting it grow cannot improve z. "
        "The pivot column needs a negative one, and most books take the most negative entry."
    )


AUXILIARY = {"c": [1, 0, 1], "A": [[-1, 1, 1], [1, 1, 1]], "b": [-1, 4]}
X0_AT_ZERO = {"c": [1, 1], "A": [[1, 1], [-1, -1], [1, 2]], "b": [1, -1, 9]}
STAND_IN = {"c": [1], "A": [[1], [3], [2]], "b": [1, 9, 8]}


@pytest.mark.parametrize(
    ("problem", "method", "moves", "code", "slip"),
    [
        (AUXILIARY, "two-phase", ["auto", "x3 x0"], "not_improving", "real_in_phase_one"),
        (AUXILIARY, "two-phase", ["auto", "x2 x0"], "not_improving", "tableau_sign"),
        (X0_AT_ZERO, "two-phase", ["auto", "x1 w1", "x2 x1"], "not_improving", "no_gain"),
        (STAND_IN, "primal-dual", ["x1 w1"], "not_tightest", "real_in_phase_one"),
        (STAND_IN, "primal-dual", ["x1 w3"], "not_tightest", "smallest_constant"),
        ({"c": [-1, -8], "A": [[-1, -2]], "b": [-1]}, "dual-primal", ["x1 w1"], "not_tightest", "real_in_phase_one"),
        ({"c": [-1], "A": [[-1], [1], [1]], "b": [-2, 3, 9]}, "dual", ["x1 w3"], "not_improving", "not_negative"),
        ({"c": [1], "A": [[1], [1], [1]], "b": [0, 3, 9]}, "primal", ["x1 w3"], "not_tightest", "largest_ratio"),
        (TIE, "lexicographic", ["x1 w3"], "not_tightest", "largest_ratio"),
        ({"c": [5], "A": [[1], [2], [1]], "b": [1, 3, 9]}, "self-dual", ["x1 w3"], "not_tightest", "largest_ratio"),
    ],
)
def test_a_slip_that_belongs_to_a_method_is_named_only_where_it_explains_the_pivot(problem, method, moves, code, slip):
    verdict = moved(session_of(problem, mode="practice", method=method), *moves).feedback.verdict
    assert (verdict.code, verdict.slip) == (code, slip)


def test_a_zero_pivot_is_not_carried_out_even_in_explore():
    session = moved(session_of(ZERO), "x1 w4")
    assert (session.feedback.verdict.is_accepted, session.steps) == (False, 0)
