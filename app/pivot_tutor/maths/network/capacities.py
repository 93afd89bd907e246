"""A network whose arcs have capacities. It is pivoted by the bounded method, on the dictionary of its tree."""

from collections import deque
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from sympy import Rational

from pivot_tutor.maths.errors import InputError
from pivot_tutor.maths.lp.bounded import BoundedDictionary
from pivot_tutor.maths.lp.bounded_run import BoundedRun, resume_bounded
from pivot_tutor.maths.lp.dictionary import Dictionary
from pivot_tutor.maths.lp.ends import Outcome
from pivot_tutor.maths.lp.general_form import Bound, GeneralForm, Limit, Limits
from pivot_tutor.maths.lp.labels import numbered
from pivot_tutor.maths.model import Model
from pivot_tutor.maths.network.flows import tree_of
from pivot_tutor.maths.network.problem import Arc, Network, NetworkProblem, check_network, network_of, network_problem
from pivot_tutor.maths.numbers import ZERO, total

Capacities = tuple[Rational | None, ...]


@dataclass(frozen=True)
class _ArcBounds(GeneralForm):
    """Here a basic variable is a flow itself, so its row has a constant."""

    capacities: Capacities

    @cached_property
    def limits(self) -> dict[str, Limits]:
        found: dict[str, Limits] = {}
        for name, most in zip(network_of(self.problem).names, self.capacities, strict=True):
            found[name] = {"lower": Limit(ZERO, name)}
            if most is not None:
                found[name]["upper"] = Limit(most, name)
        return found

    def dictionary(self) -> Dictionary:
        return self.problem.dictionary()


@dataclass(frozen=True)
class Capacitated:
    """The arcs in `full` start at their capacity. A network with a part that cannot be supplied is one of these too."""

    network: Network
    capacities: Capacities
    full: tuple[int, ...] = ()

    @cached_property
    def phase_one(self) -> list[BoundedRun]:
        """The first tree, and the first that is feasible or proves that none is. Nothing, if no tree has flows."""
        if self.network.starved_part():
            return []
        problem = network_problem(self.network)
        at: dict[str, Bound | None] = {
            v.name: "upper" if v.rank - 1 in self.full else "lower" for v in problem.variables
        }
        first = resume_bounded(_ArcBounds(problem, self.capacities), at)
        return [first, next(run for run in first.run() if run.here.end or not run.here.is_phase_one)]

    @cached_property
    def last(self) -> BoundedRun | None:
        return deque(self.phase_one[-1].run(), maxlen=1)[0] if self.phase_one else None

    @property
    def outcome(self) -> Outcome:
        return self.last.here.end.outcome if self.last and self.last.here.end else "infeasible"

    def flows(self, here: BoundedDictionary) -> list[Rational]:
        return [here.values[name] for name in self.network.names]

    def potentials(self, here: BoundedDictionary) -> dict[str, Rational]:
        return self.network.potentials(tree_of(here.dictionary))

    def dual_slacks(self, here: BoundedDictionary) -> list[Rational]:
        y = self.potentials(here)
        return [y[tail] + cost - y[head] for tail, head, cost in self.network.arcs]

    def starved(self) -> list[str]:
        """Of an infeasible network: nodes that need more than they have and can be sent."""
        if self.last is None:
            return self.network.starved_part()
        here = self.last.here
        assert here.end
        assert here.end.ray
        tree, row = tree_of(here.dictionary), here.end.ray.column
        tail, head, _ = self.network.arcs[tree[row]]
        reached = self.network.walk(tree[:row] + tree[row + 1 :], tail if here.outside[row] > 0 else head)
        return [node for node in self.network.supplies if node in reached]

    def arcs_into(self, nodes: Collection[str]) -> Iterator[int]:
        return (k for k, (tail, head, _) in enumerate(self.network.arcs) if head in nodes and tail not in nodes)

    def need(self, nodes: Collection[str]) -> Rational:
        return -total(self.network.supplies[node] for node in nodes)

    def room_into(self, nodes: Collection[str]) -> Rational | None:
        rooms = [self.capacities[k] for k in self.arcs_into(nodes)]
        return None if None in rooms else total(rooms)

    def model(self) -> Model:
        model = self.network.model()
        variables = (replace(v, upper=most) for v, most in zip(model.variables, self.capacities, strict=True))
        return replace(model, variables=tuple(variables))

    def split(self) -> Network:
        """With no capacities: a new node on each arc that has one takes that much, from the arc's two ends."""
        supplies, arcs = dict(self.network.supplies), []
        added = numbered("kmq", range(1, len(self.capacities) + 1), supplies)
        for (tail, head, cost), most, node in zip(self.network.arcs, self.capacities, added, strict=True):
            if most is None:
                arcs.append(Arc(tail, head, cost))
                continue
            supplies |= {node: -most, head: supplies[head] + most}
            arcs += [Arc(tail, node, cost), Arc(head, node, ZERO)]
        return Network(supplies, tuple(arcs))


def flow_problem(network: Network, capacities: Capacities, full: tuple[int, ...] = ()) -> NetworkProblem | Capacitated:
    """The plain kind, wherever a tree of it has a dictionary with nothing more to know."""
    check_network(network)
    for k, ((tail, head, _), most) in enumerate(zip(network.arcs, capacities, strict=True)):
        if most is not None and most < 0:
            raise InputError(f"The capacity of {tail}→{head} is negative.", "shape")
        if k in full and (most is None or k in network.tree):
            raise InputError(f"The arc {tail}→{head} can start full only with a capacity, outside the tree.", "shape")
    if set(capacities) == {None} and not network.starved_part():
        return network_problem(network)
    return Capacitated(network, capacities, full)
