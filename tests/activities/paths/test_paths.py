import random
from itertools import permutations

import networkx
import pytest

from calculations import answers, at_stage, from_the_book, slip_of, solve, stumbling, work
from pivot_tutor.maths.errors import InputError


def test_the_labels_are_the_books():
    problem, expect = from_the_book("shortest path")
    given = {"shortest_path": {"arcs": problem["arcs"], "sink": problem["root"]}}
    rounds = [
        each["labels"].split(", ") for each in answers(at_stage(given, method="bellman")).values() if "labels" in each
    ]
    assert rounds == [*expect["bellman_rounds"], expect["bellman_rounds"][-1]]
    steps = [each for each in answers(at_stage(given)).values() if "node" in each]
    for left, step, wanted in zip((4, 3, 2), steps, expect["dijkstra"], strict=False):
        assert (step["node"], step["labels"].split(", ")) == (str(wanted["finish"]), wanted["labels"][:left])
    assert solve(given)["paths"]["1"] == ["1", "2", "3", "4"]


@pytest.mark.parametrize(
    ("problem", "stage", "values", "slip"),
    [
        ("dijkstra", "finish-2", {"node": "2"}, "not_the_nearest"),
        ("dijkstra", "finish-2", {"labels": "3, 2, 8"}, "label_not_added"),
        ("shortest paths from s|s -> a: 1|s -> b: 2|a -> b: 5", "finish-2", {"labels": "1, 6"}, "label_overwritten"),
        ("shortest paths from s|s -> a: 1|s -> b: 1|b -> c: 5", "finish-2", {"node": "3", "labels": "1, 1, 6"}, None),
        ("shortest paths from s|s -> a: 1|a -> b: 2", "round-1", {"labels": "0, 1, 3"}, "labels_of_this_round"),
        ("dijkstra", "path", {"arcs": "1, 4"}, "path_not_shortest"),
        ("dijkstra", "path", {"arcs": "1, 2, 3, 4"}, "wrong_answer"),
    ],
)
def test_a_slip_is_named(problem, stage, values, slip):
    assert slip_of(at_stage(problem, stage, method="bellman" if "round" in stage else None), **values) == slip


def test_dijkstra_refuses_a_negative_length():
    with pytest.raises(InputError, match="Choose Bellman"):
        solve("bellman", method="dijkstra")


@pytest.mark.sweep
def test_random_graphs_agree_with_networkx():
    for seed in range(120):
        draw, graph = random.Random(seed), networkx.DiGraph()
        pairs = draw.sample(list(permutations("abcde", 2)), draw.randint(1, 12))
        graph.add_weighted_edges_from(arcs := [[*pair, draw.randint(-2 * (seed % 2), 5)] for pair in pairs])
        root, side = draw.choice(list(graph)), draw.choice(["source", "sink"])
        found = solve(problem := {"shortest_path": {"arcs": arcs, side: root}})
        text = work(stumbling(problem, seed))
        try:
            best = networkx.single_source_bellman_ford_path_length(graph if side == "source" else graph.reverse(), root)
        except networkx.NetworkXUnbounded:
            assert (networkx.path_weight(graph, found["cycle"], "weight") < 0, found["cycle"][0]) == (
                True,
                found["cycle"][-1],
            )
            assert "Unbounded" in text
            continue
        assert found["distances"] == {node: str(best[node]) if node in best else None for node in graph}
        assert all(networkx.path_weight(graph, path, "weight") == best[node] for node, path in found["paths"].items())
        assert all(f"{node}: {length}" in text for node, length in best.items() if node != root)


def test_a_negative_cycle_off_the_way_is_not_taken_for_an_unbounded_path():
    graph = "shortest path from a to b|a -> b: 1|a -> c: 1|c -> d: -2|d -> c: 1"
    with pytest.raises(InputError, match="does not lead to your goal"):
        solve(graph)
    assert solve(f"{graph}|a -> e: 1|e -> f: -1|f -> e: 0|f -> b: 9")["status"] == "unbounded"
