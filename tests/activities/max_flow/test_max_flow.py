import random
from itertools import permutations

import networkx
import pytest

from calculations import answered, at_stage, from_the_book, slip_of, solve, stumbling, work

DIAMOND = "max flow from s to t|s -> a: 1|s -> b: 1|a -> b: 1|a -> t: 1|b -> t: 1"


def test_the_books_two_way_links_have_its_cut():
    problem, expect = from_the_book("max flow, min cut")
    links = (f"{a} -- {b}: {most}" for (a, b), most in problem["two_way_capacity"].items())
    found = solve("|".join(["max flow from o to n", *links]))
    assert (found["objective"], [found["cut"]]) == (expect["value"], expect["min_cuts"])


def test_a_dimacs_file_is_read():
    assert solve("p max 3 2|n 1 s|n 3 t|a 1 2 5|a 2 3 4")["objective"] == "4"


def test_a_poor_first_path_is_undone_by_going_backwards():
    session = answered(at_stage(DIAMOND, "path-1"), path="1, 3, 5")
    assert slip_of(session, path="none", amount="0") == "backward_arc_missed"
    assert "The flow is 2." in work(answered(session, path="2, 3, 4"))


@pytest.mark.parametrize(
    ("stage", "values", "slip"),
    [
        ("path-1", {"path": "none", "amount": "0"}, "path_missed"),
        ("path-1", {"path": "2, 3, 4"}, "path_has_no_room"),
        ("path-1", {"path": "1, 2, 4, 5"}, "wrong_answer"),
        ("path-2", {"path": "1, 4"}, "path_has_no_room"),
        ("path-3", {"amount": "3"}, "amount_ignores_flow"),
        ("cut", {"side": "1"}, "cut_not_least"),
        ("cut", {"side": "2, 3"}, None),
    ],
)
def test_a_slip_is_named(stage, values, slip):
    assert slip_of(at_stage("max-flow", stage), **values) == slip


@pytest.mark.sweep
def test_random_graphs_agree_with_networkx():
    for seed in range(120):
        draw, graph = random.Random(seed), networkx.DiGraph()
        pairs = {("a", "b"), ("d", "e"), *draw.sample(list(permutations("abcde", 2)), draw.randint(0, 12))}
        graph.add_weighted_edges_from(
            arcs := [[*pair, draw.randint(0, 5)] for pair in sorted(pairs)], weight="capacity"
        )
        found = solve(problem := {"max_flow": {"source": "a", "sink": "e", "arcs": arcs}})
        best = networkx.maximum_flow_value(graph, "a", "e")
        crossing = sum(most for tail, head, most in arcs if tail in found["cut"] and head not in found["cut"])
        assert (found["objective"], crossing) == (str(best), best)
        assert f"maximum flow is {best}," in work(stumbling(problem, seed))
