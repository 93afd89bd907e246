import random
from fractions import Fraction

import pytest

from calculations import at_stage, book, from_the_book, grid, slip_of, solve, stumbling, work
from oracle import dot, glpk_answer
from pivot_tutor.activities.catalogue import CATALOGUE
from pivot_tutor.maths.lp.duality import dual
from pivot_tutor.maths.lp.solving import solved

PROGRAM = "max v\nv <= 3 x1 - 2 x2\nv <= -x1 + 2 x2\nx1 + x2 = 1\nv free"


@book("games")
def test_the_value_is_the_books_and_the_strategies_prove_it(problem, expect):
    found, A = solve({"game": {"payoffs": problem["A"], "paid_to": "column"}}), problem["A"]
    floor, ceiling = (
        min(dot(row, found["column"]) for row in A),
        max(dot(c, found["row"]) for c in zip(*A, strict=True)),
    )
    assert {found["objective"], str(floor), str(ceiling)} == {expect["value"]}
    assert all(found[side] == expect[side] for side in ("row", "column") if expect[f"{side}_unique"])


def test_dominance_leaves_the_books_table():
    problem, expect = from_the_book("ex 11.3")
    board = at_stage({"game": {"payoffs": problem["A"], "paid_to": "column"}}, "saddle").state.stage.board
    assert [[str(entry) for entry in row[1:]] for row in board[0].rows] == expect["reduced"]


def test_the_gallerys_poker_is_the_books():
    game = CATALOGUE.example("kuhn-poker").problem
    assert [list(map(str, row)) for row in game.payoffs] == from_the_book("Kuhn poker")[0]["A"]


@pytest.mark.parametrize(
    ("stage", "values", "slip"),
    [
        ("dominance-1", {"worse": "column-3", "better": "column-2"}, None),
        ("dominance-1", {"worse": "column-1", "better": "column-3"}, "dominance_reversed"),
        ("dominance-1", {"worse": "row-2", "better": "row-1"}, "dominance_not_everywhere"),
        ("saddle", {"row": "2"}, "game_wrong_player"),
        ("saddle", {"saddle": "yes"}, "game_saddle"),
        ("program", {"program": PROGRAM}, None),
        ("program", {"program": PROGRAM.replace("x", "p").replace("map", "max")}, None),
        ("program", {"program": PROGRAM.replace("\nv free", "")}, "game_value_signed"),
        ("program", {"program": PROGRAM.replace("\nx1 + x2 = 1", "")}, "game_no_sum"),
        ("program", {"program": PROGRAM.replace("<=", ">=").replace("max", "min")}, "game_wrong_player"),
        ("strategies", {"row": "1, 0"}, "game_pure"),
        ("strategies", {"column": "1/2, 1/2"}, "game_mix_beaten"),
        ("strategies", {"row": "1, 1"}, "game_no_sum"),
        ("strategies", {"value": "-1/2"}, "game_wrong_player"),
    ],
)
def test_a_slip_is_named(stage, values, slip):
    assert slip_of(at_stage("game", stage), **values) == slip


def test_the_proof_is_in_the_whole_game_and_two_strategies_get_a_picture():
    text = work(at_stage("game"))
    assert "the replies give 1/2, 1/2 and 7/2, so never less than 1/2" in text
    assert "In the picture: The expected payoff of each reply" in text


@pytest.mark.sweep
def test_random_games_have_glpks_value_by_any_order_of_dominance():
    for seed in range(80):
        draw = random.Random(seed)
        A = grid(draw, draw.randint(1, 4), draw.randint(1, 4), range(-2, 3))
        _, inverse = glpk_answer([1] * len(A[0]), [[entry + 3 for entry in row] for row in A], [1] * len(A))
        session = stumbling({"game": {"payoffs": A, "paid_to": "row"}}, seed)
        game, value = session.setup.problem, session.activity.result(session.state).objective
        assert float(Fraction(value)) == pytest.approx(1 / inverse - 3)
        assert f"The value is {value}," in work(session)
        assert solved(dual(game.program("row"))).objective == solved(game.program("column")).objective
