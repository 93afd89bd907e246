"""What a network adds to the JSON of a session and of a result."""

from pydantic import BaseModel, Field

from pivot_tutor.activities.pivoting.fields import PivotingFields
from pivot_tutor.activities.pivoting.result import Result, by_name
from pivot_tutor.maths.lp.answer import Answer
from pivot_tutor.maths.lp.dictionary import Dictionary
from pivot_tutor.maths.network.flows import dual_slacks, flows, profitable_cycle, starved, tree_of
from pivot_tutor.maths.network.problem import Network, network_of
from pivot_tutor.maths.numbers import all_spelled, spelled
from pivot_tutor.tutor.fields import Exact, if_any


class NetworkState(BaseModel):
    """The real numbers. Lists are in the order of the arcs."""

    arcs: list[str] = Field(description="The name of each arc's variable, as pivots take it.")
    flows: list[Exact]
    dual_slacks: list[Exact]
    potentials: dict[str, Exact]


def network_state(network: Network, dictionary: Dictionary) -> NetworkState:
    return NetworkState(
        arcs=network.names,
        flows=all_spelled(flows(dictionary)),
        dual_slacks=all_spelled(dual_slacks(dictionary)),
        potentials=by_name(network.potentials(tree_of(dictionary))),
    )


class NetworkFields(PivotingFields):
    network: NetworkState


class NetworkResult(Result):
    flows: list[Exact] | None = if_any("In the order of the arcs.")
    potentials: dict[str, Exact] | None = if_any()
    cut: list[str] | None = if_any("If infeasible: nodes that need more than they have, and that no arc enters.")
    cycle: list[str] | None = if_any("If unbounded: the nodes of a cycle of negative cost.")

    def _add_answer(self, answer: Answer) -> None:
        network, end = network_of(answer.problem), answer.end
        if end.outcome == "infeasible":
            self.cut = starved(network, end)
            return
        self.flows = all_spelled(flows(end.dictionary))
        if end.outcome == "unbounded":
            self.cycle = profitable_cycle(network, end)
        else:
            self.objective, self.values = spelled(-end.dictionary.value()), by_name(end.dictionary.point())
            self.potentials = by_name(network.potentials(tree_of(end.dictionary)))
