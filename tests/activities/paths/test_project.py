import random

import networkx
import pytest

from calculations import at_stage, from_the_book, slip_of, solve, stumbling
from pivot_tutor.maths.errors import InputError


def project(durations, predecessors):
    lines = (f"{k}, {d}, {' '.join(map(str, p))}" for k, (d, p) in enumerate(zip(durations, predecessors, strict=True)))
    return "|".join(["project", *lines])


def test_the_starts_and_the_path_are_the_books():
    problem, expect = from_the_book("critical path")
    found = solve(project(problem["duration"], problem["predecessors"]))
    assert (found["earliest"], found["objective"]) == (expect["start"], expect["value"])
    assert found["path"] == list(map(str, expect["path"]))


@pytest.mark.parametrize(
    ("stage", "values", "slip"),
    [
        ("earliest", {"starts": "0, 0, 2, 3, 6, 5"}, "start_too_early"),
        ("earliest", {"starts": "3, 2, 7, 5, 10, 11"}, "finish_for_start"),
        ("earliest", {"length": "15"}, "project_sum"),
        ("critical", {"tasks": "2, 3, 5, 6"}, "task_not_critical"),
        ("critical", {"tasks": "1, 3"}, "wrong_answer"),
    ],
)
def test_a_slip_is_named(stage, values, slip):
    assert slip_of(at_stage("critical-path", stage), **values) == slip


def test_tasks_that_wait_for_each_other_are_refused():
    with pytest.raises(InputError, match="in a circle: a → b → a"):
        solve("project|a, 1, b|b, 2, a")


@pytest.mark.sweep
def test_random_projects_agree_with_networkx():
    for seed in range(80):
        draw, graph = random.Random(seed), networkx.DiGraph()
        durations = draw.choices(range(4), k=draw.randint(1, 7))
        earlier = [draw.sample(range(k), draw.randint(0, min(k, 3))) for k in range(len(durations))]
        graph.add_weighted_edges_from((i, k, durations[k]) for k, own in enumerate(earlier) for i in ["start", *own])
        found, best = solve(text := project(durations, earlier)), networkx.dag_longest_path_length(graph)
        assert (found["objective"], networkx.path_weight(graph, ["start", *map(int, found["path"])], "weight")) == (
            str(best),
            best,
        )
        assert stumbling(text, seed).is_solved
