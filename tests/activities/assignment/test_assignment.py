import random

import networkx
import pytest

from calculations import at_stage, from_the_book, grid, slip_of, solve, stumbling, work


def test_the_books_weights_are_maximized():
    problem, expect = from_the_book("assignment")
    found = solve({"assignment": {"cost": problem["weight"], "maximize": True}})
    assert (found["objective"], found["column_of_row"]) == (expect["value"], expect["column_of_row"])


@pytest.mark.parametrize(
    ("stage", "values", "slip"),
    [
        ("rows", {"minima": "9, 9, 6"}, "hungarian_largest"),
        ("columns", {"minima": "5, 2, 6"}, "hungarian_old_table"),
        ("cover-1", {"lines": "column-2"}, "cover_misses_a_zero"),
        ("cover-1", {"lines": "row-1, row-2, row-3"}, "cover_too_many"),
        ("pairs", {"pairs": "1-2, 2-2, 3-1"}, "pairs_clash"),
        ("pairs", {"pairs": "1-1, 2-2, 3-3"}, "wrong_answer"),
        ("pairs", {"total": "0"}, "total_of_the_zeros"),
        ("shift-1", {"table": "3, 0, 0, 1, 0, 1, 0, 3, 7"}, "wrong_answer"),
    ],
)
def test_a_slip_is_named(stage, values, slip):
    assert slip_of(at_stage("hungarian", stage), **values) == slip


def test_a_shift_adds_only_where_lines_cross():
    session = at_stage("assignment min|0, 0, 0|0, 2, 3|0, 4, 5", "shift-1")
    tables = ("2 0 0 0 0 1 0 2 3", "0 0 0 0 0 1 0 2 3", "2 2 2 2 0 1 2 2 3")
    assert [slip_of(session, table=table) for table in tables] == [None, "shift_not_added", "shift_added_to_lines"]


@pytest.mark.sweep
def test_random_tables_agree_with_networkx():
    for seed in range(150):
        draw, graph = random.Random(seed), networkx.Graph()
        m, n, sign = draw.randint(1, 5), draw.randint(1, 5), draw.choice([1, -1])
        cost = grid(draw, m, n, [None, None, -2, 0, 1, 1, 2, 3, 5, 9])
        graph.add_weighted_edges_from(
            (i, ~j, 20 - sign * c) for i, row in enumerate(cost) for j, c in enumerate(row) if c is not None
        )
        pairs = networkx.max_weight_matching(graph, maxcardinality=True)
        best = sum(cost[max(pair)][~min(pair)] for pair in pairs) if len(pairs) == min(m, n) else None
        problem = {"assignment": {"cost": cost, "maximize": sign < 0}}
        assert solve(problem).get("objective") == (None if best is None else str(best))
        text = work(stumbling(problem, seed))
        assert ("Infeasible" if best is None else f"total is {best},") in text
        assert best is None or f"= {best}." in text


def test_a_shift_may_be_a_fraction():
    assert "total is 7," in work(at_stage("assignment min|1 2.5 3|1 3 4.5|1 4 6"))
