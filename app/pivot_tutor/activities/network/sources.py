"""A network as JSON gives it."""

from typing import Any

from pydantic import BaseModel, Field

from pivot_tutor.maths.errors import InputError, quoted
from pivot_tutor.maths.lp.problem import Problem
from pivot_tutor.maths.network.problem import Arc, Network, network_problem
from pivot_tutor.maths.numbers import exact
from pivot_tutor.tutor.catalogue import Catalogue
from pivot_tutor.tutor.fields import NumberText
from pivot_tutor.tutor.setup import Setup
from pivot_tutor.tutor.sources import Source


class GivenNetwork(BaseModel, extra="forbid"):
    supplies: dict[str, NumberText] = Field(description="A demand is negative. A node that is left out has 0.")
    arcs: list[list[NumberText]] = Field(description="Each is tail, head and cost.", examples=[[["a", "b", 7]]])
    tree: list[tuple[NumberText, NumberText]] = Field(default=[], description="The starting tree, by tails and heads.")

    def problem(self) -> Problem:
        if odd := next((k for k, arc in enumerate(self.arcs, 1) if len(arc) != 3), None):
            message = f"Arc {odd} should be a tail, a head and a cost. Capacities are not supported."
            raise InputError(message, "unsupported", field=f"network.arcs.{odd - 1}")
        arcs = tuple(
            Arc(tail, head, exact(cost, f"network.arcs.{k}")) for k, (tail, head, cost) in enumerate(self.arcs)
        )
        supplies = {node: exact(supply, "network.supplies") for node, supply in self.supplies.items()}
        supplies |= {end: exact(0) for arc in arcs for end in arc[:2] if end not in supplies}
        place = {arc[:2]: k for k, arc in reversed(list(enumerate(arcs)))}
        if stray := next((ends for ends in self.tree if ends not in place), None):
            raise InputError(f"The tree has {quoted('→'.join(stray))}, which is no arc.", "shape", field="network.tree")
        return network_problem(Network(supplies, arcs, tuple(place[ends] for ends in self.tree)))


class NetworkSource(Source):
    network: GivenNetwork

    def setup(self, catalogue: Catalogue) -> Setup[Any]:
        return catalogue.setup(self.network.problem(), "Your network")
