"""The maximum flow as an activity."""

from collections.abc import Iterator, Sequence
from itertools import count
from typing import Any

from pydantic import BaseModel, Field

from pivot_tutor.activities.max_flow import stages
from pivot_tutor.activities.topics import given
from pivot_tutor.activities.topics.drawing import by_level, numbers, suiting
from pivot_tutor.activities.topics.graphs import drawn_graph, picture
from pivot_tutor.activities.topics.listing import example, kind, named_slips, typed_skills
from pivot_tutor.activities.topics.topic import Measure, Topic
from pivot_tutor.maths import limits
from pivot_tutor.maths.network.max_flow import MaxFlow
from pivot_tutor.maths.numbers import ZERO, all_spelled, spelled
from pivot_tutor.tutor.catalogue import Catalogue
from pivot_tutor.tutor.exercises import Recipe, Unit
from pivot_tutor.tutor.fields import Document, Exact, NumberText
from pivot_tutor.tutor.setup import Setup
from pivot_tutor.tutor.sources import Source
from pivot_tutor.tutor.stages.stage import Stages
from pivot_tutor.tutor.stages.view import CalculationResult
from pivot_tutor.tutor.view import Conclusion
from pivot_tutor.write.document import Block
from pivot_tutor.write.message import Message

_NAME, _TITLE = "max-flow", "Maximum flow"
_EXAMPLE = "max flow from s to t|s -> a: 5|s -> b: 4|a -> b: 3|a -> t: 2|b -> t: 6"


class GivenMaxFlow(BaseModel, extra="forbid"):
    source: NumberText
    sink: NumberText
    arcs: given.Arcs = Field(description="Each is tail, head and capacity.")


class MaxFlowSource(Source):
    max_flow: GivenMaxFlow

    def setup(self, catalogue: Catalogue) -> Setup[Any]:
        asked = self.max_flow
        return catalogue.setup(MaxFlow.of(given.arcs(asked.arcs, "max_flow.arcs"), asked.source, asked.sink))


class MaxFlowResult(CalculationResult):
    objective: Exact
    flows: list[Exact] = Field(description="In the order of the arcs.")
    cut: list[str] = Field(description="The nodes on the source's side.")


class AugmentingPaths(Topic[MaxFlow]):
    name, data_class, result_schema, sources = _NAME, MaxFlow, MaxFlowResult, (MaxFlowSource,)
    repeats_its_data = True
    methods, kinds = {_NAME: _TITLE}, {_NAME: kind(_TITLE, "Networks", _NAME)}
    examples = {_NAME: example("A maximum flow", "Paths are filled until a cut stops them all.", _EXAMPLE, _NAME)}
    skills = typed_skills(augmenting="Finding an augmenting path", minimum_cut="Finding a minimum cut")
    units = {_NAME: Unit("Flows and cuts", _NAME, _NAME, tuple(skills), recipe={"nodes": 5})}
    slips = named_slips(
        path_missed="Stopping while a path is left",
        backward_arc_missed="Not going backwards along an arc",
        path_has_no_room="Using an arc that has no room",
        amount_ignores_flow="Taking a capacity for the room that is left",
        cut_not_least="A cut that is not a minimum one",
    )
    key_note = "Other paths lead to the same value."

    def draw(self, recipe: Recipe, seed: str, index: int) -> MaxFlow:
        """Its minimum cut is inside, and not round the source or the sink."""
        draw = recipe.choices(seed, index)

        def candidate() -> MaxFlow:
            nodes, places, ends = drawn_graph(recipe.nodes, draw)
            capacities = numbers(draw, range(1, by_level(recipe, 8, 10, 16)), len(ends))
            return MaxFlow(
                nodes, tuple((*pair, c) for pair, c in zip(ends, capacities, strict=True)), places, 0, len(nodes) - 1
            )

        def is_cut_inside(problem: MaxFlow) -> bool:
            return problem.value(problem.best) not in (problem.capacity([0]), problem.capacity(range(problem.sink)))

        def is_short(problem: MaxFlow) -> bool:
            return len(list(problem.augmentations())) == by_level(recipe, 3, 3, 4) + 1

        return suiting(candidate, lambda problem: any(problem.best), is_cut_inside, is_short, patience=200)

    def measures(self, problem: MaxFlow) -> Sequence[Measure]:
        return Measure(len(problem.nodes), "nodes", limits.GRAPH_NODES), Measure(
            len(problem.arcs), "arcs", limits.GRAPH_ARCS
        )

    def instruction(self, setup: Setup[MaxFlow]) -> Message:
        return Message("Use augmenting paths. Give a maximum flow, and a minimum cut that proves it.")

    def statement(self, problem: MaxFlow) -> Iterator[Block]:
        source, sink = problem.nodes[problem.source], problem.nodes[problem.sink]
        yield Message("Send as much as possible from {source} to {sink}.", source=source, sink=sink)
        yield from picture(problem, "Capacity", Message("Each arc shows its capacity."))

    def stages(self, problem: MaxFlow, version: int) -> Stages:
        flows = (ZERO,) * len(problem.arcs)
        for number in count(1):
            if not (path := stages.path_of(problem, (yield stages.augmenting(problem, flows, number))["path"])):
                break
            flows = problem.augmented(flows, path)
        return stages.conclusion(problem, flows, stages.side_of(problem, (yield stages.cut(problem, flows))["side"]))

    def conclusion(self, setup: Setup[MaxFlow]) -> Conclusion:
        problem = setup.problem
        return stages.conclusion(problem, problem.best, problem.search(problem.best))

    def findings(self, setup: Setup[MaxFlow]) -> Document:
        problem, flows = setup.problem, setup.problem.best
        cut = [problem.nodes[k] for k in sorted(problem.search(flows))]
        return {"objective": spelled(problem.value(flows)), "flows": all_spelled(flows), "cut": cut}
