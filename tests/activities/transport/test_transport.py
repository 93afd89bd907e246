import random

import networkx
import pytest

from calculations import at_stage, from_the_book, grid, slip_of, solve, stumbling, work
from helpers import session_of
from oracle import fractions
from pivot_tutor.maths.errors import InputError
from pivot_tutor.tutor.view import Viewer

METHODS = ("transport", "transport-least-cost", "transport-vogel")
# Taha, Operations Research: An Introduction, the SunRay example.
SUNRAY = {
    "transport": {
        "supply": [15, 25, 10],
        "demand": [5, 15, 15, 15],
        "cost": [[10, 2, 20, 11], [12, 7, 9, 20], [4, 14, 16, 18]],
    }
}
DEGENERATE = "transport|1, 2, 10|3, 1, 10|10, 10"


def test_the_books_table_has_its_plan_and_its_tree_has_its_potentials():
    problem, expect = from_the_book("transportation")
    found = solve({"transport": {key: problem[key] for key in ("supply", "demand", "cost")}})
    used = {f"s{i}>d{j}": x for i, row in enumerate(found["flows"], 1) for j, x in enumerate(row, 1) if x != "0"}
    assert (used, found["objective"]) == (expect["flow"], expect["value"])
    supplies = {f"s{i}": s for i, s in enumerate(problem["supply"], 1)} | {
        f"d{j}": f"-{d}" for j, d in enumerate(problem["demand"], 1)
    }
    arcs = [[f"s{i}", f"d{j}", c] for i, row in enumerate(problem["cost"], 1) for j, c in enumerate(row, 1) if c]
    session = session_of(
        {"network": {"supplies": supplies, "arcs": arcs, "tree": [a.split(">") for a in problem["tree"]]}}
    )
    assert session.activity.view(session, Viewer()).fields().network.potentials == expect["start"]["y"]


@pytest.mark.parametrize(("method", "first"), list(zip(METHODS, (520, 475, 475), strict=True)))
def test_each_rule_has_its_own_start_and_the_same_end(method, first):
    text = work(at_stage(SUNRAY, method=method))
    assert (f"Plan 1 costs {first}." in text, "The least cost is 435," in text) == (True, True)


@pytest.mark.parametrize(
    ("problem", "stage", "values", "slip"),
    [
        ("transport-unbalanced", "balance", {"larger": "demand"}, "transport_balance"),
        ("transport-unbalanced", "start", {"amounts": "20; 0; ; ; 15; 15"}, None),
        ("transport-unbalanced", "start", {"amounts": "5; ; 15; 15; 15; "}, None),
        ("transport-table", "start", {"amounts": "20; 5; ; ; 30; 10"}, "transport_totals"),
        ("transport-table", "start", {"amounts": "; 15; 10; 20; 15; "}, "transport_other_rule"),
        (DEGENERATE, "start", {"amounts": "10; ; ; 10"}, "transport_cell_count"),
        (DEGENERATE, "start", {"amounts": "10; 0; 0; 10"}, "transport_cell_count"),
        (DEGENERATE, "start", {"amounts": "10; 0; ; 10"}, None),
        (DEGENERATE, "start", {"amounts": "10; ; 0; 10"}, None),
        ("transport-table", "start", {"amounts": "20, 5, 0, 0, 25, 10"}, None),
        ("transport-table", "potentials-1", {"potentials": "8, 9, 0, -2, 0"}, None),
        ("transport-table", "potentials-1", {"potentials": "0, 20, 20, 5, -10"}, "potentials_from_amounts"),
        ("transport-table", "entering-1", {"reduced": "5, 5"}, "reduced_cost_sign"),
        ("transport-table", "entering-1", {"enter": "2"}, None),
        ("transport-table", "entering-1", {"enter": "none"}, "transport_entering"),
        ("transport-table", "loop-1", {"loop": "1, 2, 3"}, "transport_loop"),
        ("transport-table", "loop-1", {"amount": "10"}, "loop_largest"),
        ("transport-table", "loop-2", {"leave": "2"}, "transport_leaving"),
    ],
)
def test_any_valid_answer_counts_and_a_slip_is_named(problem, stage, values, slip):
    assert slip_of(at_stage(problem, stage), **values) == slip


def test_a_plan_is_seen_as_a_network_and_back():
    table = at_stage("transport-table", "potentials-2")
    network = session_of(table.activity.related(table.state)["See this plan as a network"]["problem"])
    (request,) = network.activity.view(network, Viewer()).related.values()
    again = session_of(request["problem"])
    assert again.state.stage.blanks["potentials"].layout.rows == table.state.stage.blanks["potentials"].layout.rows
    assert network.activity.view(network.as_question(), Viewer()).related == {}


def test_short_supply_is_infeasible_unless_demand_may_go_unmet():
    text = "transport|1, 2, 5|4, 4"
    assert (solve(text)["status"], solve(text)["notes"][0][:21]) == ("infeasible", "Demand exceeds supply")
    assert solve(text.replace("transport", "transport with unmet demand"))["flows"] == [["4", "1"]]


def test_a_start_with_a_negative_amount_is_refused():
    with pytest.raises(InputError, match="no negative amount"):
        solve("transport|1*, 2*, 5|3, 4*, 5|8, 2")


@pytest.mark.sweep
def test_random_tables_agree_with_networkx():
    for seed in range(150):
        draw = random.Random(seed)
        supply, demand = draw.choices(range(1, 6), k=draw.randint(1, 4)), draw.choices(range(4), k=draw.randint(1, 4))
        cost, graph = grid(draw, len(supply), len(demand), [None, -1, 0, 1, 1, 2, 3, 7]), networkx.DiGraph()
        graph.add_node("spare", demand=sum(supply) - sum(demand))
        graph.add_nodes_from(
            [(i, {"demand": -s}) for i, s in enumerate(supply)] + [(~j, {"demand": d}) for j, d in enumerate(demand)]
        )
        graph.add_weighted_edges_from(
            (i, ~j, c) for i, row in enumerate(cost) for j, c in enumerate(row) if c is not None
        )
        graph.add_edges_from((i, "spare") for i in range(len(supply)))
        problem, method = {"transport": {"supply": supply, "demand": demand, "cost": cost}}, METHODS[seed % 3]
        found, text = solve(problem, method=method), work(stumbling(problem, seed, method=method))
        try:
            best = networkx.min_cost_flow_cost(graph)
        except networkx.NetworkXUnfeasible:
            sinks = [int(name[1:]) - 1 for name in found["cut"] if name != "Dummy"]
            reach = sum(s for s, row in zip(supply, cost, strict=True) if any(row[j] is not None for j in sinks))
            assert (found["status"], "Infeasible" in text, sum(demand[j] for j in sinks) > reach) == (
                "infeasible",
                True,
                True,
            )
            continue
        assert (found["objective"], f"least cost is {best}," in text) == (str(best), True)
        assert [sum(fractions(column)) for column in zip(*found["flows"], strict=True)] == demand
