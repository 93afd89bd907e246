from itertools import islice

import pytest

from helpers import moved, session_of
from pivot_tutor.activities.catalogue import CATALOGUE
from pivot_tutor.tutor.activity import automatic_path, path_from
from pivot_tutor.tutor.judging import judged, with_decisions_ahead
from pivot_tutor.tutor.replay import applied

# The first example takes two pivots by SHORT and three by LONG, and then the claim.
SHORT, LONG = ("x1 w1", "x3 w3"), ("x2 w1", "x1 x2", "x3 w3")
WRONG = "x1 w2"


def as_move(move):
    if move in ("optimal", "unbounded"):
        return {"type": "claim", "status": move}
    if isinstance(move, dict):
        return move
    enter, _, leave = move.partition(" ")
    return {"type": "pivot", "enter": enter, "leave": leave} if leave else {"type": move}


def credit(*moves, problem="first-example", **options):
    start = session = session_of(problem, mode="practice", **options)
    log = []
    for move in moves:
        move = session.feedback.suggestion if move == "follow" else CATALOGUE.moves.validate_python(as_move(move))
        log.append(with_decisions_ahead(session, judged(session, move)))
        session = applied(session, log[-1:])
    assert applied(start, log).credit == session.credit
    return session.credit


@pytest.mark.parametrize(
    ("moves", "share"),
    [
        ([*SHORT, "optimal"], 1),
        ([*LONG, "optimal"], 1),
        ([WRONG, *SHORT, "optimal"], 2.5 / 3),
        (["hint", *SHORT, "optimal"], 2.5 / 3),
        (["optimal", *SHORT, "optimal"], 2.5 / 3),
        ([*SHORT, "unbounded", "optimal"], 2.5 / 3),
        ([WRONG, "hint", *SHORT, "optimal"], 2 / 3),
        ([WRONG] * 9 + [*SHORT, "optimal"], 2 / 3),
        (["auto", SHORT[1], "optimal"], 2 / 3),
        (["hint", "hint", "hint", "follow"] * 3, 0),
    ],
)
def test_a_decision_earns_all_at_the_first_try_half_at_the_second_and_then_nothing(moves, share):
    assert credit(*moves).share == pytest.approx(share)


@pytest.mark.parametrize(
    ("moves", "share"), [([], 0), ([WRONG], 0), (SHORT[:1], 1 / 3), (SHORT, 2 / 3), (LONG[:1], 1 / 4), (LONG, 3 / 4)]
)
def test_unfinished_work_is_divided_by_the_decisions_made_and_those_left(moves, share):
    assert credit(*moves).share == pytest.approx(share)


@pytest.mark.parametrize(
    ("moves", "share"),
    [
        ([SHORT[0], "undo"] * 5, 1 / 3),
        ([WRONG, SHORT[0], "undo", *SHORT, "optimal"], 2.5 / 3),
        ([SHORT[0], "hint", "hint", "undo", "redo", SHORT[1], "optimal"], 2 / 3),
        # Neither a shorter way nor a longer one leaves a loss behind.
        ([*LONG[:2], "hint", "hint", "undo", "undo", *SHORT, "optimal"], 2 / 3),
        ([*LONG[:2], "hint", "hint", LONG[2], {"type": "jump", "pivots": 0}, *SHORT, "optimal"], 3 / 4),
        ([WRONG, WRONG, *SHORT, "undo", "undo", *LONG, "optimal"], 2 / 3),
        # A claim is no freer for being reached early.
        ([*LONG, {"type": "jump", "pivots": 0}, *SHORT, "unbounded", "unbounded", "optimal"], 3 / 4),
    ],
)
def test_undoing_and_repeating_earns_nothing_more(moves, share):
    assert credit(*moves).share == pytest.approx(share)


def test_what_is_earned_stays_earned_and_a_faultless_detour_costs_nothing():
    assert credit(SHORT[0], "undo", WRONG, "hint", *SHORT, "optimal").share == 1
    assert credit(*SHORT, "undo", "undo", *LONG, "optimal", "undo", "hint").share == 1


def test_what_hints_show_on_another_path_earns_nothing_when_it_is_typed_in():
    """The second node's steps are read off while the first node's count as made."""
    hinted, start = ["hint", "hint", "hint", "follow"], session_of("branch-and-bound", mode="practice")
    fork = next(k for k, state in enumerate(automatic_path(start.setup)) if len(state.search.nodes) > 1)
    to_the_other = [{"type": "jump", "pivots": fork}, {"type": "node", "node": 3}]
    session = moved(start, *["auto"] * fork, to_the_other[1])
    shown = [state.step.model_dump() for state in islice(path_from(start.activity, session.state), 1, 3)]
    own = [state.step.model_dump() for state in islice(automatic_path(start.setup), fork + 1, fork + 3)]
    moves = [*hinted * (fork + 2), *to_the_other, *hinted * 2, to_the_other[0], *own, to_the_other[1], *shown]
    found = credit(*moves, problem="branch-and-bound")
    assert (found.decided, found.halves) == (fork + 4, 0)


def test_a_pivot_and_its_arithmetic_are_one_decision():
    wrong = {"type": "fill", "table": [["0"] * 4]}
    right = {"type": "fill", "table": [["5/2", "-1/2", "-3/2", "-1/2"]]}
    assert credit("x1 w1", arithmetic="row")[:3] == (0, 0, 0)
    assert credit("x1 w1", wrong, "undo", "x1 w1", right, arithmetic="row")[:3] == (1, 1, 2)


def test_a_stage_is_a_decision_and_needs_no_claim():
    wrong = {"type": "answer", "values": {"dual": "min y1\ny1 >= 1"}}
    session = session_of("write-dual")
    key = session.activity.due(session.state).move.model_dump()
    assert credit(wrong, key, problem="write-dual")[:3] == (1, 1, 0)


@pytest.mark.parametrize("kind", CATALOGUE.kinds)
def test_each_automatic_step_leaves_one_decision_fewer(kind):
    session, seen = session_of({"exercise": {"kind": kind, "seed": "credit"}}, mode="practice", arithmetic="ratios"), []
    while not session.is_solved:
        made = judged(session, session.activity.hint(session.state, 3).suggestion)
        session = applied(session, [with_decisions_ahead(session, made)])
        seen.append(session.credit.remaining)
    assert seen == list(range(len(seen)))[::-1]


def test_a_claim_is_not_free_where_a_step_was_right_too():
    """After the first pivot no row limits x2, and x3 can still enter."""
    problem = {"c": [1, 1, 1], "A": [[1, -1, 0], [-2, 1, 0], [0, 0, 1]], "b": [1, 1, 1]}
    assert credit("x1 w1", "x3 w3", "undo", "optimal", "optimal", "unbounded", problem=problem)[:3] == (4, 3, 0)


@pytest.mark.parametrize(
    ("problem", "method", "opening", "lap"),
    [
        (
            {"exercise": {"kind": "artificial", "seed": "586", "difficulty": "easy"}},
            None,
            ["x1 s3"],
            ["x2 a1", "a1 x2"],
        ),
        ("first-example", "free", [], ["x1 w1", "w1 x1"]),
    ],
)
def test_a_loop_of_valid_pivots_earns_nothing_after_its_first_lap(problem, method, opening, lap):
    once = moved(session_of(problem, method=method, mode="practice"), *opening, *lap)
    again = moved(once, *lap * 10)
    assert (again.steps, again.mistakes, again.credit.halves) == (once.steps + 20, 0, once.credit.halves)


@pytest.mark.parametrize("method", ["primal", "big-m", "bounded"])
def test_a_degenerate_cycle_earns_nothing_after_its_first_lap(method):
    lap = ["x1 w1", "x2 w2", "x3 x1", "x4 x2", "w1 x3", "w2 x4"]
    lap = [pivot.replace("w", "s" if method == "big-m" else "w") for pivot in lap]
    once = moved(session_of("beale", method=method, mode="practice"), *lap)
    again = moved(once, *lap * 3)
    assert (again.steps, again.mistakes, again.credit.halves) == (24, 0, once.credit.halves)
