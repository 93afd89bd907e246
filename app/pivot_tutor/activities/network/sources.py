"""A network as JSON gives it."""

from typing import Any

from pydantic import BaseModel, Field

from pivot_tutor.maths.errors import InputError, quoted
from pivot_tutor.maths.network.capacities import Capacitated, flow_problem
from pivot_tutor.maths.network.problem import Arc, Network, NetworkProblem
from pivot_tutor.maths.numbers import exact
from pivot_tutor.tutor.catalogue import Catalogue
from pivot_tutor.tutor.fields import NumberText
from pivot_tutor.tutor.setup import Setup
from pivot_tutor.tutor.sources import Source


class GivenNetwork(BaseModel, extra="forbid"):
    supplies: dict[str, NumberText] = Field(description="A demand is negative. A node that is left out has 0.")
    arcs: list[list[NumberText | None]] = Field(
        description="Each is tail, head and cost, and perhaps a capacity, which may be null.",
        examples=[[["a", "b", 7]]],
    )
    tree: list[tuple[NumberText, NumberText]] = Field(default=[], description="The starting tree, by tails and heads.")

    def problem(self) -> NetworkProblem | Capacitated:
        found, capacities = [], []
        for k, given in enumerate(self.arcs):
            tail, head, cost, most = (given[place] if place < len(given) else None for place in range(4))
            field = f"network.arcs.{k}"
            if tail is None or head is None or cost is None or len(given) > 4:
                message = f"Arc {k + 1} should be a tail, a head and a cost, and at most a capacity more."
                raise InputError(message, "unsupported", field=field)
            found.append(Arc(tail, head, exact(cost, field)))
            capacities.append(None if most is None else exact(most, field))
        arcs = tuple(found)
        supplies = {node: exact(supply, "network.supplies") for node, supply in self.supplies.items()}
        supplies |= {end: exact(0) for arc in arcs for end in arc[:2] if end not in supplies}
        place = {arc[:2]: k for k, arc in reversed(list(enumerate(arcs)))}
        if stray := next((ends for ends in self.tree if ends not in place), None):
            raise InputError(f"The tree has {quoted('→'.join(stray))}, which is no arc.", "shape", field="network.tree")
        return flow_problem(Network(supplies, arcs, tuple(place[ends] for ends in self.tree)), tuple(capacities))


class NetworkSource(Source):
    network: GivenNetwork

    def setup(self, catalogue: Catalogue) -> Setup[Any]:
        return catalogue.setup(self.network.problem(), "Your network")
