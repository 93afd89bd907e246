"""The network simplex method with capacities, as an activity."""

from collections.abc import Hashable, Iterable, Sequence
from itertools import count, islice

from pivot_tutor.activities.capacities import answer, picture, stages
from pivot_tutor.activities.network.stored import dump_network, load_network
from pivot_tutor.activities.topics.drawing import by_level, numbers, suiting
from pivot_tutor.activities.topics.graphs import drawn_graph
from pivot_tutor.activities.topics.listing import example, kind, named_slips, typed_skills
from pivot_tutor.activities.topics.topic import Measure, Topic, dumped, loaded
from pivot_tutor.maths import limits
from pivot_tutor.maths.lp.bounded_run import BoundedStep
from pivot_tutor.maths.network.capacities import Capacitated
from pivot_tutor.maths.network.flows import tree_of
from pivot_tutor.maths.network.problem import Arc, Network
from pivot_tutor.maths.numbers import ZERO, all_spelled, exact
from pivot_tutor.tutor.exercises import Recipe, Unit
from pivot_tutor.tutor.fields import Document
from pivot_tutor.tutor.setup import Setup
from pivot_tutor.tutor.stages.progress import Progress
from pivot_tutor.tutor.stages.stage import Stages
from pivot_tutor.tutor.stages.tables import NONE
from pivot_tutor.tutor.view import Conclusion
from pivot_tutor.write.document import Block
from pivot_tutor.write.files import arc_list
from pivot_tutor.write.message import Message

_NAME, _TITLE = "network-capacities", "Network with capacities"
_EXAMPLE = (
    "s: 6|a: 0|b: 0|t: -6|s -> a: 1, capacity 4|s -> b: 4, capacity 8 tree|a -> b: 1, capacity 5 tree|"
    "a -> t: 2, capacity 3|b -> t: 2, capacity 7 tree"
)


class Capacities(Topic[Capacitated]):
    name, data_class, result_schema = "capacities", Capacitated, answer.CapacitiesResult
    methods, kinds = {_NAME: _TITLE}, {_NAME: kind(_TITLE, "Networks", _NAME)}
    examples = {_NAME: example("Arcs that fill up", "The cheap routes cannot carry everything.", _EXAMPLE, _NAME)}
    skills = typed_skills(
        tree_potentials="The potentials of a tree",
        capacity_entering="Which empty or full arc may enter",
        capacity_step="How far a cycle can be changed",
    )
    units = {_NAME: Unit("Arcs with capacities", _NAME, _NAME, tuple(skills), recipe={"nodes": 5})}
    slips = named_slips(
        potential_sign="Letting potentials fall along the tree",
        dual_slack_sign="Giving a dual slack the wrong sign",
        empty_arc_rule="Misjudging whether an empty arc may enter",
        full_arc_rule="Misjudging whether a full arc may enter",
        capacity_ignored="Looking only at the arcs that lose flow",
        own_capacity_missed="Forgetting the entering arc’s own limit",
        capacity_leaving="Missing the arc that reaches a bound first",
    )

    def draw(self, recipe: Recipe, seed: str, index: int) -> Capacitated:
        """It starts feasible, and a capacity matters at the end."""
        draw, steps = recipe.choices(seed, index), by_level(recipe, 1, 2, 3)
        nodes, places, ends = drawn_graph(recipe.nodes, draw)

        def candidate() -> Capacitated:
            costs, capacities = numbers(draw, range(1, 10), len(ends)), numbers(draw, range(3, 10), len(ends))
            arcs = tuple(Arc(nodes[i], nodes[j], cost) for (i, j), cost in zip(ends, costs, strict=True))
            supplies = dict.fromkeys(nodes, ZERO)
            reached = Network(supplies, arcs).walk(draw.shuffled(range(len(arcs))), draw.choice(nodes))
            tree = sorted(k for k in reached.values() if k is not None)
            full = tuple(k for k in range(len(arcs)) if k not in tree and draw.choice(range(3)) == 0)
            for k in (*tree, *full):
                flow = capacities[k] if k in full else exact(draw.choice(range(1, capacities[k])))
                supplies[arcs[k].tail] += flow
                supplies[arcs[k].head] -= flow
            return Capacitated(
                Network(supplies, arcs, tuple(tree), dict(zip(nodes, places, strict=True))), capacities, full
            )

        def is_short(problem: Capacitated) -> bool:
            path = list(islice(problem.phase_one[-1].run(), steps + 2))
            return len(path) == steps + 1 and "upper" in path[-1].here.at.values()

        return suiting(candidate, lambda problem: problem.phase_one[-1].here.improving, is_short, patience=200)

    def measures(self, problem: Capacitated) -> Sequence[Measure]:
        nodes = Measure(len(problem.network.supplies), "nodes", limits.CAPACITY_NODES)
        return nodes, Measure(len(problem.capacities), "arcs", limits.CAPACITY_ARCS)

    def dump(self, problem: Capacitated) -> Document:
        return {
            "network": dump_network(problem.network),
            "capacities": dumped(problem.capacities),
            "full": problem.full,
        }

    def load(self, document: Document) -> Capacitated:
        return Capacitated(load_network(document["network"]), loaded(document["capacities"]), tuple(document["full"]))

    def likenesses(self, problem: Capacitated) -> Iterable[Hashable]:
        network = problem.network
        found = [*network.supplies.values(), *(arc.cost for arc in network.arcs), *filter(None, problem.capacities)]
        return [(self.name, *sorted(all_spelled(found)))]

    def outcome(self, problem: Capacitated) -> str:
        return problem.outcome

    def instruction(self, setup: Setup[Capacitated]) -> Message:
        problem, titles = setup.problem, picture.titles(setup.problem)
        tree, full = (", ".join(titles[k] for k in arcs) or "none" for arcs in (problem.network.tree, problem.full))
        return Message(
            "Find the flow of least cost. Start from the tree {tree}. Full at the start: {full}.", tree=tree, full=full
        )

    def statement(self, problem: Capacitated) -> Iterable[Block]:
        return picture.statement(problem)

    def stages(self, problem: Capacitated, version: int) -> Stages:
        if problem.outcome == "infeasible":
            ticked = (yield stages.shortfall(problem))["nodes"]
            return answer.infeasible(
                problem, [n for k, n in enumerate(problem.network.supplies, 1) if str(k) in ticked]
            )
        first, run = problem.phase_one
        note = None if run is first else Message("The first tree broke a bound. Dual steps led to this feasible one.")
        is_new = True
        for number in count(1):
            if is_new:
                yield stages.potentials(problem, run.here, number, note if number == 1 else None)
            if (chosen := (yield stages.entering(problem, run, number))["enter"]) == NONE:
                break
            column, tree = int(chosen) - 1, tree_of(run.here.dictionary)
            if (leaving := (yield stages.step(problem, run, column, number))["leave"]) == NONE:
                return answer.unbounded(problem, run.here, column)
            is_new = int(leaving) - 1 in tree
            run = run.after(BoundedStep(tree.index(int(leaving) - 1) if is_new else None, column))
        return answer.optimal(problem, run.here)

    def conclusion(self, setup: Setup[Capacitated]) -> Conclusion:
        return answer.conclusion(setup.problem)

    def related(self, state: Progress) -> dict[str, Document]:
        problem = state.setup.problem
        if problem.network.starved_part():
            return {}
        return {"Remove the capacities by adding nodes": {"problem": {"text": arc_list(problem.split())}}}

    def findings(self, setup: Setup[Capacitated]) -> Document:
        return answer.findings(setup.problem)
