"""Shortest paths as an activity, by Dijkstra's or by Bellman's labels."""

from collections.abc import Generator, Iterator, Sequence
from itertools import count
from typing import Any

from pydantic import BaseModel, Field

from pivot_tutor.activities.paths import stages
from pivot_tutor.activities.topics import given
from pivot_tutor.activities.topics.drawing import by_level, numbers, suiting
from pivot_tutor.activities.topics.graphs import drawn_graph, picture
from pivot_tutor.activities.topics.listing import example, kind, named_slips, typed_skills
from pivot_tutor.activities.topics.topic import Measure, Topic
from pivot_tutor.maths import limits
from pivot_tutor.maths.errors import InputError
from pivot_tutor.maths.network.paths import Labels, Paths
from pivot_tutor.tutor.catalogue import Catalogue
from pivot_tutor.tutor.exercises import Recipe, Unit
from pivot_tutor.tutor.fields import Document, Exact, NumberText, if_any
from pivot_tutor.tutor.setup import Setup
from pivot_tutor.tutor.sources import Source
from pivot_tutor.tutor.stages.stage import Answer, Stage, Stages
from pivot_tutor.tutor.stages.view import CalculationResult
from pivot_tutor.tutor.view import Conclusion
from pivot_tutor.write.document import Block
from pivot_tutor.write.message import Message

_NAME = "shortest-path"
_METHODS = {"dijkstra": "Shortest paths, Dijkstra", "bellman": "Shortest paths, Bellman"}


class GivenPaths(BaseModel, extra="forbid"):
    arcs: given.Arcs = Field(description="Each is tail, head and length.")
    source: NumberText | None = Field(default=None, description="With only a sink, the paths lead to that.")
    sink: NumberText | None = None


class PathsSource(Source):
    shortest_path: GivenPaths

    def setup(self, catalogue: Catalogue) -> Setup[Any]:
        asked = self.shortest_path
        if asked.source is None and asked.sink is None:
            raise InputError("Give a source, a sink, or both.", "shape", field="shortest_path")
        return catalogue.setup(Paths.of(given.arcs(asked.arcs, "shortest_path.arcs"), asked.source, asked.sink))


class PathsResult(CalculationResult):
    distances: dict[str, Exact | None] | None = if_any("Null where there is no path.")
    paths: dict[str, list[str]] | None = if_any()
    objective: Exact | None = if_any("With both a source and a sink, the distance between them.")
    cycle: list[str] | None = if_any("If unbounded: the nodes of a cycle of negative length.")


class ShortestPaths(Topic[Paths]):
    name, data_class, result_schema, sources = "paths", Paths, PathsResult, (PathsSource,)
    repeats_its_data = True
    methods = _METHODS
    kinds = {
        _NAME: kind(_METHODS["dijkstra"], "Networks", "dijkstra", _NAME),
        "bellman": kind(_METHODS["bellman"], "Networks", "bellman", _NAME),
    }
    examples = {
        "dijkstra": example(
            "Dijkstra’s labels", "Nodes are finished in the order of their distance.",
            "shortest paths from s|s -> a: 7|s -> b: 2|b -> a: 3|a -> t: 2|b -> t: 8", "dijkstra",
        ),
        "bellman": example(
            "Bellman’s labels", "Round by round, and a negative length does no harm.",
            "shortest paths to t|s -> a: 4|s -> b: 5|b -> a: -3|a -> t: 3|b -> t: 4", "bellman",
        ),
    }  # fmt: skip
    skills = typed_skills(
        dijkstra_step="A step of Dijkstra’s", bellman_round="A round of Bellman’s", tracing_a_path="Tracing a path"
    )
    units = {_NAME: Unit("Shortest paths", "dijkstra", _NAME, ("dijkstra_step", "tracing_a_path"), recipe={"nodes": 5})}
    slips = named_slips(
        not_the_nearest="Finishing a node that is not the nearest",
        label_overwritten="Replacing a label by a larger one",
        label_not_added="Taking an arc’s length for the label",
        labels_of_this_round="Using labels of the same round",
        path_not_shortest="Tracing a path that is too long",
    )

    def draw(self, recipe: Recipe, seed: str, index: int) -> Paths:
        """Some label falls twice. Beyond the easy ones, Bellman's may have a negative length."""
        draw, is_bellman = recipe.choices(seed, index), recipe.kind == "bellman"
        lengths = [*range(1, by_level(recipe, 8, 10, 16)), *[-1, -2, -3] * (is_bellman and recipe.difficulty != "easy")]

        def candidate() -> Paths:
            nodes, places, ends = drawn_graph(recipe.nodes, draw)
            arcs = tuple((i, j, c) for (i, j), c in zip(ends, numbers(draw, lengths, len(ends)), strict=True))
            return Paths(nodes, arcs, places, len(nodes) - 1 if is_bellman else 0, not is_bellman)

        def has_a_detour(paths: Paths) -> bool:
            firsts = [next(label for label in node if label is not None) for node in zip(*paths.rounds, strict=True)]
            return tuple(firsts) != paths.rounds[-1]

        return suiting(
            candidate, lambda paths: None not in paths.rounds[-1] and not paths.negative_cycle(), has_a_detour
        )

    def default_method(self, problem: Paths) -> str:
        return "bellman" if any(length < 0 for _, _, length in problem.arcs) else "dijkstra"

    def prepare(self, setup: Setup[Paths]) -> Setup[Paths]:
        if setup.method == "dijkstra" and self.default_method(setup.problem) != "dijkstra":
            message = "Dijkstra’s method can go wrong with a negative length. Choose Bellman’s."
            raise InputError(message, "bad_start", field="method")
        paths = setup.problem
        if (cycle := paths.negative_cycle()) and paths.arcs[cycle[0]][0] not in paths.on_the_way:
            fault = f"The cycle {'→'.join(paths.nodes_along(cycle))} has a negative length, so the labels never settle."
            raise InputError(f"{fault} But it does not lead to your goal. Leave out one of its arcs.", "shape")
        return super().prepare(setup)

    def measures(self, problem: Paths) -> Sequence[Measure]:
        return Measure(len(problem.nodes), "nodes", limits.GRAPH_NODES), Measure(
            len(problem.arcs), "arcs", limits.GRAPH_ARCS
        )

    def outcome(self, problem: Paths) -> str:
        is_cut_off = problem.goal is not None and problem.rounds[-1][problem.goal] is None
        return "unbounded" if problem.negative_cycle() else "infeasible" if is_cut_off else "optimal"

    def instruction(self, setup: Setup[Paths]) -> Message:
        return Message(f"Use {setup.method.capitalize()}’s method. Give the labels after each step, and the paths.")

    def statement(self, problem: Paths) -> Iterator[Block]:
        words = "Find the shortest paths {way}." if problem.goal is None else "Find the shortest path {way} to {goal}."
        yield Message(words, way=stages.way(problem), goal=problem.nodes[problem.goal or 0])
        yield from picture(problem, "Length", Message("Each arc shows its length."))

    def stages_of(self, setup: Setup[Paths]) -> Stages:
        return self.stages(setup.problem, setup.version, setup.method)

    def stages(self, problem: Paths, version: int, method: str = "bellman") -> Stages:
        labels = yield from (_dijkstra if method == "dijkstra" else _bellman)(problem)
        if not problem.negative_cycle() and (node := stages.asked_about(problem, labels)) is not None:
            yield stages.path(problem, labels, node)
        return stages.conclusion(problem, labels)

    def conclusion(self, setup: Setup[Paths]) -> Conclusion:
        return stages.conclusion(setup.problem, setup.problem.rounds[-1])

    def findings(self, setup: Setup[Paths]) -> Document:
        paths, labels = setup.problem, setup.problem.rounds[-1]
        if cycle := paths.negative_cycle():
            return {"cycle": paths.nodes_along(cycle)}
        routes = {paths.nodes[node]: paths.nodes_along(arcs) for node, arcs in paths.tree(labels).items() if arcs}
        distances = dict(zip(paths.nodes, given.with_nulls(labels), strict=True))
        return {
            "distances": distances,
            "paths": routes,
            "objective": None if paths.goal is None else distances[paths.nodes[paths.goal]],
        }


def _dijkstra(paths: Paths) -> Generator[Stage, Answer, Labels]:
    """The last node has nothing left to lower."""
    labels, finished = paths.first_labels, frozenset[int]()
    for number in count(1):
        if not paths.nearest(labels, finished) or number == len(labels):
            break
        node = int((yield stages.finishing(paths, labels, finished, number))["node"]) - 1
        labels, finished = paths.relaxed(labels, [node]), finished | {node}
    return labels


def _bellman(paths: Paths) -> Generator[Stage, Answer, Labels]:
    for number, labels in enumerate(paths.rounds[: len(paths.nodes)], 1):
        yield stages.bellman_round(paths, labels, number)
    return paths.rounds[-1]
