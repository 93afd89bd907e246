"""What the engine makes of a move: its skill, whether it is a first try, and what it counts as."""

import pytest

from helpers import moved, session_of
from pivot_tutor.activities.pivoting.moves import Claim
from pivot_tutor.maths.errors import InputError
from pivot_tutor.tutor.judging import judged, path_as_shown
from pivot_tutor.tutor.replay import applied
from pivot_tutor.write.writer import Writer

WRONG, FIRST, SECOND = "x1 w3", "x1 w1", "x3 w3"
ROW = {"type": "fill", "table": [["5/2", "-1/2", "-3/2", "-1/2"]]}
BAD_ROW = {"type": "fill", "table": [["0"] * 4]}


def last(*moves, problem="first-example", mode="practice", **options):
    return moved(session_of(problem, mode=mode, **options), *moves).feedback.verdict


@pytest.mark.parametrize(
    ("moves", "is_first_try"),
    [
        ([FIRST], True),
        ([WRONG], True),
        ([WRONG, FIRST], False),
        ([WRONG, WRONG], False),
        (["hint", FIRST], False),
        (["optimal", FIRST], False),
        ([WRONG, FIRST, SECOND], True),
        ([FIRST, "undo", FIRST], False),
        ([FIRST, WRONG.replace("x1", "x2"), "undo", "redo", SECOND], False),
        ([FIRST, "undo", "hint", "redo", SECOND], True),
        (["auto"], False),
        (["auto", SECOND], True),
        (["auto", "undo", FIRST], False),
        (["undo", "redo", BAD_ROW, FIRST], True),
        ([FIRST, SECOND, "optimal"], True),
        ([FIRST, SECOND, "unbounded", "optimal"], False),
        ([FIRST, "undo"], None),
    ],
)
def test_a_first_try_has_had_no_mistake_hint_or_answer_before_it(moves, is_first_try):
    assert last(*moves).is_first_try is is_first_try


@pytest.mark.parametrize(
    ("moves", "is_first_try"),
    [([WRONG, FIRST, ROW], True), ([FIRST, BAD_ROW, ROW], False), ([FIRST, BAD_ROW, "undo", FIRST, ROW], False)],
)
def test_the_arithmetic_is_tried_apart_from_its_pivot(moves, is_first_try):
    verdict = last(*moves, arithmetic="row")
    assert (verdict.skill, verdict.is_first_try) == ("pivot_arithmetic", is_first_try)


def test_going_to_another_node_and_back_gives_no_fresh_try():
    wrong, there, back = (
        {"type": "close", "reason": "integer"},
        {"type": "node", "node": 3},
        {"type": "node", "node": 2},
    )
    assert last(*["auto"] * 3, wrong, there, back, wrong, problem="branch-and-bound").is_first_try is False


@pytest.mark.parametrize(
    ("problem", "options", "moves", "skill"),
    [
        ("first-example", {}, [FIRST], "ratio_test"),
        ("first-example", {}, [WRONG], "ratio_test"),
        ("first-example", {}, [FIRST, "x2 w3"], "column"),
        ("first-example", {}, ["infeasible"], "end"),
        ("first-example", {}, [FIRST, SECOND, "hint"], "end"),
        ("first-example", {}, ["auto"], "ratio_test"),
        ("first-example", {"rule": "bland"}, [SECOND], "rule"),
        ("first-example", {"method": "free"}, [WRONG], "pivot"),
        ("first-example", {"arithmetic": "dual"}, [FIRST, "hint"], "negative_transpose"),
        ("dual-simplex", {}, ["x1 w1"], "row"),
        ("dual-simplex", {}, ["x1 w2"], "dual_ratio_test"),
        ("auxiliary-x0", {}, ["x0 w1"], "auxiliary_pivot"),
        ("self-dual", {}, ["x1 w2"], "blocker"),
        ("self-dual", {}, ["auto"], "parametric_ratio_test"),
        ("criss-cross", {}, ["x2 w1"], "criss_cross"),
        ("network", {}, ["auto"], "leaving_arc"),
        ("network", {}, ["x[b,e] x[g,e]"], "entering_arc"),
        ("branch-and-bound", {}, ["auto"] * 3, "branch"),
        ("branch-and-bound", {}, [{"type": "close", "reason": "bound"}], "close"),
        ("gomory", {}, ["auto", "auto", "hint"], "cut"),
    ],
)
def test_a_verdict_names_the_skill_that_was_tested(problem, options, moves, skill):
    assert last(*moves, problem=problem, **options).skill == skill


@pytest.mark.parametrize(
    ("mode", "moves", "mark"),
    [
        ("practice", [WRONG], "mistake"),
        ("explore", [WRONG], None),
        ("practice", ["hint"] * 3, "hint"),
        ("practice", ["hint"] * 4, None),
        ("practice", ["hint"] * 3 + [FIRST, "hint"], "hint"),
        ("practice", ["auto"], "shown"),
        ("practice", [FIRST, SECOND, "optimal"], "solved"),
        ("explore", [FIRST, SECOND, "optimal"], None),
    ],
)
def test_what_a_move_counts_as(mode, moves, mark):
    assert last(*moves, mode=mode).mark == mark


@pytest.mark.parametrize(
    ("moves", "code"),
    [
        (["undo"], "nothing_to_undo"),
        ([FIRST, {"type": "jump", "pivots": 2}], "nothing_to_redo"),
        ([FIRST, SECOND, "auto"], "no_step"),
        ([FIRST, SECOND, "optimal", "hint"], "finished"),
        ([ROW], "nothing_to_fill"),
    ],
)
def test_a_move_that_has_no_place_is_turned_away_for_nothing(moves, code):
    verdict = last(*moves)
    assert (verdict.is_accepted, verdict.code, verdict.mark, verdict.skill) == (False, code, None, None)


def test_undo_first_takes_back_a_step_that_is_under_way():
    session = moved(session_of("first-example", mode="practice", arithmetic="row"), FIRST, ROW, SECOND)
    assert moved(session, {"type": "jump", "pivots": 1}).state.task
    assert moved(session, "optimal").feedback.verdict.code == "arithmetic_first"
    undone = moved(session, "undo")
    assert (undone.steps, undone.state.task, moved(undone, "undo").steps) == (1, None, 0)


def test_a_copy_has_one_shown_move_for_each_step():
    session = moved(session_of("first-example", mode="practice", arithmetic="row"), WRONG, FIRST, ROW, SECOND)
    ((move, verdict),) = path_as_shown(session)
    assert (move.enter, verdict.effect, verdict.mark) == ("x1", "step", "shown")


@pytest.mark.parametrize(
    ("problem", "options", "moves", "skill"),
    [
        ("first-example", {}, [FIRST, SECOND, "optimal"], "end"),
        (
            {"c": [1], "A": [[1], [-1]], "b": [1, -1]},
            {"method": "two-phase"},
            ["auto", "x1 w1", "w1 x0"],
            "auxiliary_pivot",
        ),
        ("branch-and-bound", {}, ["hint"], "ratio_test"),
        ("branch-and-bound", {}, [*["auto"] * 30, "hint"], "end"),
        ("branch-and-bound", {"arithmetic": "row"}, ["auto", "x2 w2", "hint"], "pivot_arithmetic"),
        ("branch-and-bound", {}, ["auto", "auto", {"type": "branch", "variable": "x1"}], "branch"),
    ],
)
def test_a_right_move_and_a_hint_name_their_skill_too(problem, options, moves, skill):
    verdict = last(*moves, problem=problem, **options)
    assert (verdict.is_accepted, verdict.skill) == (True, skill)


def test_a_move_of_another_activity_is_no_move():
    with pytest.raises(InputError, match="takes no branch move") as refusal:
        last({"type": "branch", "variable": "x1"})
    assert (refusal.value.code, refusal.value.field) == ("wrong_move", "type")


def test_there_is_no_hint_once_every_stage_is_shown():
    verdict = last("auto", "hint", problem="write-dual", mode="explore")
    assert (verdict.code, verdict.mark) == ("no_step", None)


def test_every_move_is_a_revision_and_each_mark_is_counted_apart():
    session = moved(session_of("first-example", mode="practice"), WRONG, "hint", "hint", FIRST, "redo")
    assert (session.revision, session.mistakes, session.hints) == (5, 1, 2)


def test_going_back_starts_the_hints_again_and_drops_the_wrong_try():
    session = moved(session_of("first-example", mode="practice"), FIRST, "hint", "x2 w3", "undo")
    assert (session.hint_depth, session.refused) == (0, None)


def test_beginning_a_step_drops_the_wrong_try():
    session = moved(session_of("first-example", mode="practice", arithmetic="row"), WRONG)
    assert (session.refused.move.leave, moved(session, FIRST).refused) == ("w3", None)


def test_a_stored_log_counts_nothing_after_the_move_that_solved_it():
    session = session_of("first-example", mode="practice")
    mistake = judged(session, Claim(status="infeasible"))
    assert applied(session, [mistake]).mistakes == 1
    assert applied(moved(session, FIRST, SECOND, "optimal"), [mistake]).mistakes == 0


def test_a_move_that_is_turned_away_keeps_its_words_and_a_right_one_keeps_nothing():
    assert Writer().say(last("undo").objection) == "There is nothing to undo."
    assert (last(FIRST).objection, last(FIRST).details, last(WRONG).details) == (None, None, None)
