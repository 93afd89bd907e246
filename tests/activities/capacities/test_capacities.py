import random
from itertools import permutations

import networkx
import pytest

from calculations import at_stage, from_the_book, slip_of, solve, stumbling, work
from helpers import moved, session_of
from oracle import proves
from pivot_tutor.maths.errors import InputError
from pivot_tutor.read import read
from pivot_tutor.tutor.view import Viewer
from pivot_tutor.web.pages import render
from pivot_tutor.web.study.board import Board

FULL = "a: 5|b: -5|a -> b: 1 tree|a -> b: 4, capacity 2 full"
APART = "a: 2|b: -2|c: 3|d: -3|e: 0|a -> b: 1|c -> d: 2|c -> d: 1"


def test_the_books_network_has_its_flow_and_so_has_its_split():
    problem, expect = from_the_book("upper-bounded flow")
    network = {"network": {"supplies": problem["supply"], "arcs": problem["arcs"]}}
    found, session = solve(network), at_stage(network)
    assert (found["flows"], found["potentials"], found["objective"]) == (expect["flow"], expect["y"], expect["value"])
    (request,) = session.activity.related(session.state).values()
    split = read(request["problem"]["text"]).problem.network
    assert sorted(map(str, split.supplies.values())) == sorted(expect["split"]["supply"].values())
    assert solve(request["problem"])["objective"] == expect["value"]


@pytest.mark.parametrize(
    "text",
    [
        "s: 6|t: -6|s -> t: 1, capacity 4|s -> t: 5",
        "s: 6|t: -6|s -> t: cost 1 (cap 4)|s -> t: 5 capacity inf tree",
        "s: 6|t: -6|s -> t 1 4|s -> t 5",
        "c two arcs|p min 2 2|n 1 6|n 2 -6|a 1 2 0 4 1|a 1 2 0 -1 5",
    ],
)
def test_capacities_are_typed_or_in_a_dimacs_file(text):
    assert (solve(text)["objective"], solve(text)["flows"]) == ("14", ["4", "2"])


def test_a_disconnected_network_is_pivoted_or_proved_infeasible():
    assert (solve(APART)["objective"], solve(APART)["method"]) == ("5", "primal")
    assert "Optimal" in work(after_a_pivot(APART))
    short = APART.replace("a: 2", "a: 4").replace("c: 3", "c: 1")
    assert (solve(short)["status"], solve(short)["cut"]) == ("infeasible", ["c", "d"])
    assert "c and d need 2, and the arcs into them can bring only 0" in work(at_stage(short))


def after_a_pivot(text):
    session = session_of({"text": text.replace("|", "\n")})
    assert "<table" in render("partials/board.html", "", board=Board(session, Viewer()))
    return moved(session, "auto")


def test_a_tree_is_entered_with_its_flows_and_dual_slacks():
    session = session_of({"text": "a -> b: flow 3\nc -> b: flow -2\na -> c: dual slack -1\nc -> a: slack 4"})
    shown = session.activity.view(session, Viewer()).fields().network
    assert (shown.flows, shown.dual_slacks) == (["3", "-2", "0", "0"], ["0", "0", "-1", "4"])


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("a -> b: flow 3|b -> c: slack 1", "must join all the nodes"),
        ("a -> b: flow 3|a -> b: 1", "Give every arc a cost"),
        ("a -> b: 1, capacity -1", "negative"),
        ("a -> b: 1 full", "only with a capacity"),
        ("a -> b: 1, lower 2", "Lower bounds"),
    ],
)
def test_what_does_not_fit_together_is_refused(text, words):
    with pytest.raises(InputError, match=words):
        solve(text + "|")


@pytest.mark.parametrize(
    ("problem", "stage", "values", "slip"),
    [
        ("network-capacities", "potentials-1", {"y": "10, 13, 14, 16"}, None),
        ("network-capacities", "potentials-1", {"y": "0, -3, -4, -6"}, "potential_sign"),
        ("network-capacities", "entering-1", {"slacks": "2, 1"}, "dual_slack_sign"),
        ("network-capacities", "entering-1", {"enter": "none"}, "empty_arc_rule"),
        (FULL, "entering-1", {"enter": "none"}, "full_arc_rule"),
        ("network-capacities", "step-1", {"t": "6"}, "capacity_ignored"),
        ("network-capacities", "step-1", {"t": "5"}, "own_capacity_missed"),
        ("network-capacities", "step-1", {"leave": "2"}, "capacity_leaving"),
    ],
)
def test_a_slip_is_named(problem, stage, values, slip):
    assert slip_of(at_stage(problem, stage), **values) == slip


def by_networkx(supplies, arcs):
    graph = networkx.DiGraph()
    graph.add_nodes_from((node, {"demand": -supply}) for node, supply in supplies.items())
    graph.add_edges_from((t, h, {"weight": c} | ({} if most is None else {"capacity": most})) for t, h, c, most in arcs)
    try:
        networkx.network_simplex(networkx.DiGraph(graph), weight="none")
        return "optimal", networkx.network_simplex(graph)[0]
    except networkx.NetworkXUnfeasible:
        return "infeasible", None
    except networkx.NetworkXUnbounded:
        return "unbounded", None


@pytest.mark.sweep
def test_random_networks_agree_with_networkx_and_prove_their_end():
    seen = set()
    for seed in range(300):
        draw = random.Random(seed)
        pairs = draw.sample(list(permutations("abcde", 2)), draw.randint(2, 12))
        arcs = [[*pair, draw.randint(-3, 6), draw.choice([None, None, 0, 1, 2, 4])] for pair in pairs]
        supplies = {node: draw.choice([-1, 0, 0, 1]) for node in "abcd"}
        supplies["e"] = -sum(supplies.values())
        found, (status, cost) = (
            solve(problem := {"network": {"supplies": supplies, "arcs": arcs}}),
            by_networkx(supplies, arcs),
        )
        assert (found["status"], found.get("objective")) == (status, None if cost is None else str(cost)), seed
        assert proves(**found["standard_form"], status=status, **found["certificate"])
        if found["method"] == "network-capacities" and seed < 50:
            text = work(stumbling(problem, seed))
            assert (f"least cost is {cost}," if status == "optimal" else status.capitalize()) in text
        seen.add(status)
    assert len(seen) == 3
