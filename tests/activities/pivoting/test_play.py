import random

import pytest

from helpers import PIVOTED, moved, said, session_of
from oracle import RULES, awkward, fractions
from pivot_tutor.activities.catalogue import CATALOGUE
from pivot_tutor.maths.lp.dictionary import names
from pivot_tutor.maths.lp.methods import METHODS
from pivot_tutor.write.html import HtmlWriter
from pivot_tutor.write.latex import LatexWriter
from pivot_tutor.write.notation import Notation


def problem_for(method, seed):
    c, A, b = awkward(seed, 4)
    if method in ("primal", "lexicographic"):
        b = [str(abs(value)) for value in fractions(b)]
    if method == "dual":
        c = [str(-abs(value)) for value in fractions(c)]
    return {"c": c, "A": A, "b": b}


@pytest.mark.parametrize("method", METHODS)
def test_the_third_hint_is_always_an_accepted_move(method):
    for seed in range(72):
        arithmetic = [None, "dictionary", "row", "dual"][seed // 6 % 4]
        rule = [None, *RULES][seed % 6]
        session = session_of(
            problem_for(method, seed), method=method, rule=rule, mode="practice", arithmetic=arithmetic
        )
        while not session.is_solved:
            told = []
            for _ in range(3):
                session = moved(session, "hint")
                told.append(said(session))
            assert len(set(told)) == 3
            session = moved(session, session.feedback.suggestion)
            assert session.feedback.verdict.is_accepted, said(session)
        assert session.mistakes == 0


@pytest.mark.parametrize("mode", ["explore", "practice"])
@pytest.mark.parametrize("method", METHODS)
@pytest.mark.sweep
def test_any_move_anywhere_gets_an_explanation_in_every_writer(method, mode):
    writers = [HtmlWriter(Notation(view="tableau")), LatexWriter()]
    for seed in range(60):
        draw = random.Random(seed)
        session = session_of(problem_for(method, seed), method=method, rule=[None, *RULES][seed % 6], mode=mode)
        for _ in range(16):
            dictionary = session.state.position.dictionary
            pivot = f"{draw.choice(names(dictionary.nonbasic))} {draw.choice(names(dictionary.basic))}"
            others = ["auto", "hint", "hint", "undo", "redo", "optimal", "unbounded", "infeasible"]
            session = moved(session, draw.choice([pivot] * 8 + others))
            assert said(session).endswith((".", "?")), said(session)
            assert all(writer.say(session.feedback.message) for writer in writers)
            assert session.feedback.verdict.slip in (None, *CATALOGUE.slips)


def test_in_practice_the_end_must_be_claimed():
    session = moved(session_of("first-example", mode="practice"), "x1 w1", "x3 w3")
    assert (session.status, session.has_ended) == ("open", False)
    for move in ("auto", "x2 w2", "hint"):
        assert "optimal" not in said(moved(session, move)).lower()
    session = moved(session, "optimal")
    assert session.status == "optimal"
    assert "The maximum is 13, at x1 = 2, x2 = 0, x3 = 1" in said(session)
    assert "x1 z1 = 2 × 0, x2 z2 = 0 × 3" in said(session)


@pytest.mark.parametrize(
    ("example", "claim", "words"),
    [
        ("first-example", "optimal", "x1 still has the objective coefficient 5"),
        ("first-example", "unbounded", "w1 stops x1 at 5/2"),
        ("first-example", "infeasible", "No constant is negative"),
        ("dual-simplex", "optimal", "w2 is −8"),
        ("dual-simplex", "infeasible", "x1 can raise w2"),
        ("unbounded-ray", "unbounded", "w1 stops x1 at 1"),  # true, but not yet proved
    ],
)
def test_a_wrong_claim_is_told_what_contradicts_it(example, claim, words):
    session = moved(session_of(example, mode="practice"), claim)
    assert (session.feedback.verdict.code, session.mistakes) == ("wrong_claim", 1)
    assert words in said(session)


def test_undo_erases_no_mistake_and_a_solved_problem_takes_no_more():
    session = moved(session_of("first-example", mode="practice"), "x1 w1", "x2 w2", "undo", "redo", "x3 w3", "optimal")
    assert moved(session, "undo", "x2 w2", "infeasible").mistakes == 1


def test_a_repeated_third_hint_costs_nothing():
    assert moved(session_of("first-example", mode="practice"), *["hint"] * 5).hints == 3


def test_the_second_hint_lays_out_the_ratios():
    words = said(moved(session_of("first-example"), "hint", "hint"))
    assert "w1: 5 ÷ 2 = 5/2; w2: 11 ÷ 4 = 11/4; w3: 8 ÷ 3 = 8/3" in words


def test_in_explore_a_wrong_pivot_is_carried_out_and_the_method_waits():
    session = moved(session_of("first-example"), "x1 w3")
    assert (session.feedback.verdict.is_accepted, session.feedback.verdict.code, session.mistakes) == (
        True,
        "not_tightest",
        0,
    )
    assert "Feasibility is lost in w1" in said(session)
    assert "The method applies again" in said(moved(session, "w3 w1"))


@pytest.mark.parametrize(
    ("example", "options", "steps", "words"),
    [
        ("cycling", {}, 1, "degenerate"),
        ("cycling", {}, 6, "same basis as at the start. The rule is cycling"),
        ("cycling", {"rule": None}, 6, "now follow Bland’s rule"),
        ("auxiliary-x0", {}, 3, "Phase I is over"),
    ],
)
def test_explore_points_out_what_is_worth_noticing(example, options, steps, words):
    assert words in said(moved(session_of(example, **options), *["auto"] * steps))


def test_a_new_pivot_forgets_what_redo_led_to():
    session = moved(session_of("first-example"), "auto", "auto", {"type": "jump", "pivots": 0})
    assert moved(session, {"type": "jump", "pivots": 2}).status == "optimal"
    assert moved(session, "x3 w3", "redo").feedback.verdict.code == "nothing_to_redo"


ENDS = {"unbounded-ray": "unbounded", "dual-phase-one": "unbounded", "infeasible": "infeasible",
        "both-infeasible": "infeasible", "cycling": "cycling", "beale": "cycling",
        "artificial-stays": "infeasible", "out-of-bounds": "infeasible"}  # fmt: skip


@pytest.mark.parametrize("name", PIVOTED)
def test_an_example_shows_what_it_promises(name):
    session = moved(session_of(name), *["auto"] * 30)
    assert session.status == ENDS.get(name, "optimal")
    assert session.state.pivots > 0
    assert ("several optima" in said(moved(session, "optimal"))) == (name == "several-optima")


def test_after_a_wrong_pivot_the_first_hint_advises_undoing_and_each_names_the_method_that_it_follows():
    session = moved(session_of("first-example"), "x1 w2", "hint")
    assert said(session).startswith("Press Undo: a wrong step has led to where the primal simplex method cannot go on")
    assert said(session).endswith("hints follow the criss-cross method.")
    for move in ("hint", "hint"):
        assert said(session := moved(session, move)).startswith("By the criss-cross method:")
    assert (session.feedback.suggestion.enter, session.feedback.suggestion.leave) == ("x2", "x1")
    assert said(moved(session, "auto")).startswith("By the criss-cross method: x2 enters")
    assert "Undo" not in said(moved(session, "undo", "hint"))


@pytest.mark.parametrize("example", PIVOTED)
def test_a_wrong_pivot_of_any_method_is_followed_by_the_advice_to_undo(example):
    session = session_of(example)
    dictionary = session.state.position.dictionary
    tried = [moved(session, f"{v.name} {u.name}") for v in dictionary.nonbasic for u in dictionary.basic]
    astray = [each for each in tried if each.steps and each.feedback.verdict.slip]
    assert all(said(moved(each, "hint")).startswith("Press Undo") for each in astray)
    assert astray or example in ("unbounded-ray",)
