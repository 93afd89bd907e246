import pytest

from helpers import moved, said, send, session_of, start
from pivot_tutor.maths.errors import InputError
from pivot_tutor.write.document import Section, as_text
from pivot_tutor.write.notation import Notation


def flip(variable, **ratios):
    return {"type": "flip", "variable": variable} | ({"ratios": ratios} if ratios else {})


def tried(problem, *moves, **options):
    return moved(session_of(problem, **{"mode": "practice", "method": "bounded"} | options), *moves)


def test_the_dictionary_is_printed_with_its_bounds_and_marks():
    session = session_of("general-form")
    blocks = session.activity.words.state_blocks(session.state, None)
    text = "".join(as_text([Section(session.setup.subject, blocks)], Notation.of_book("taha")))
    assert [" ".join(line.split()) for line in text.strip().splitlines()] == [
        "l [-2] [0]",
        "u ∞ 6",
        "z = 3 x1 - x2 = -6",
        "1 5 w1 = -x1 + x2 = 2",
        "2 10 w2 = -3 x1 + 2 x2 = 6",
        "-∞ 0 w3 = 2 x1 - x2 = -4",
    ]


@pytest.mark.parametrize(
    ("problem", "moves", "slip"),
    [
        ("general-form", ["x1 w1"], None),
        ("general-form", ["x2 w1"], "blocked_by_bound"),
        ("general-form", ["x1 w2"], "wrong_ratio"),
        ("general-form", ["x1 w3"], "largest_ratio"),
        ("general-form", [flip("x1")], "no_other_bound"),
        ({"text": "max x\nx - y <= 3\nx + y >= -1"}, ["x w2"], "no_bound_ahead"),
        ("bound-flip", ["x2 w1"], "missed_flip"),
        ("bound-flip", [flip("x2")], None),
        ("bound-flip", [flip("x2"), flip("x1")], "flip_too_far"),
        ("bound-flip", [flip("x2"), flip("x2")], "blocked_by_bound"),
        ("bounded-phase-one", ["x2 w1"], None),
        ("bounded-phase-one", ["x1 w1"], "wrong_ratio"),
        ("bounded-phase-one", ["x2 w2"], "within_bounds"),
        ("bounded-phase-one", [flip("x2")], "flip_in_phase_one"),
        ("out-of-bounds", ["x1 w2"], "cannot_repair"),
        ("out-of-bounds", ["infeasible"], "claimed_infeasible"),
    ],
)
def test_each_slip_is_named(problem, moves, slip):
    session = tried(problem, *moves)
    assert (session.feedback.verdict.slip, session.mistakes) == (slip, int(bool(slip))), said(session)


@pytest.mark.parametrize("move", [flip("x"), "x w1"])
def test_in_a_tie_both_the_flip_and_the_pivot_are_right_and_the_tutor_flips(move):
    problem = {"text": "max 2 x + y\nx + y <= 4\nx <= 4"}
    assert (tried(problem, move).steps, tried(problem, "auto", mode="explore").state.step.type) == (1, "flip")


def test_a_rule_is_followed_to_the_letter():
    assert tried("bound-flip", flip("x1"), rule="largest-coefficient").feedback.verdict.slip == "against_rule"
    assert tried("bound-flip", flip("x1"), rule="bland").steps == 1


@pytest.mark.parametrize(
    ("ratios", "slip"),
    [
        ({"w1": "1", "w2": "4/3", "w3": "2"}, None),
        ({"w1": "3", "w2": "4/3", "w3": "2"}, "other_bound"),
        ({"w1": "1", "w2": "4", "w3": "2"}, "ratio_undivided"),
        ({"w1": "1", "w2": "4/3"}, "ratio_missing"),
    ],
)
def test_the_ratios_are_distances_to_bounds(ratios, slip):
    session = tried(
        "general-form", {"type": "pivot", "enter": "x1", "leave": "w1", "ratios": ratios}, arithmetic="ratios"
    )
    assert (session.feedback.verdict.slip, "4/3" in said(session)) == (slip, False)


def test_a_flip_needs_the_ratios_of_the_rows_too():
    assert tried("bound-flip", flip("x2"), arithmetic="ratios").feedback.verdict.slip == "ratio_missing"
    assert tried("bound-flip", flip("x2", w1="5", x2="4"), arithmetic="ratios").steps == 1


def test_the_next_dictionary_has_no_constants_to_fill_in():
    table = [["-3", "2"], ["-1", "1"], ["3", "-1"], ["-2", "1"]]
    assert tried("general-form", "x1 w1", {"type": "fill", "table": table}, arithmetic="dictionary").steps == 1


@pytest.mark.parametrize(("variable", "words"), [("w1", "is basic"), ("q", "There is no")])
def test_only_a_nonbasic_variable_can_be_flipped(variable, words):
    with pytest.raises(InputError, match=words):
        tried("bound-flip", flip(variable))


def test_the_json_has_the_marks_and_the_values(client):
    state = send(client, start(client, "bound-flip"), "flip", variable="x2").json()
    assert (state["bounds"]["at"], state["bounds"]["values"]["w1"]) == ({"x1": "lower", "x2": "upper"}, "8")
    assert (state["steps"], state["pivots"], state["bounds"]["limits"]["w1"]) == (1, 0, [None, "10"])
    assert client.get(f"/api/sessions/{state['id']}/geometry").json()["path"] == [["0", "0"], ["0", "4"]]
    assert send(client, start(client), "flip", variable="x2").status_code == 422
