"""How a run with capacities ends, in words and as JSON."""

from collections.abc import Sequence

from pydantic import Field
from sympy import Rational

from pivot_tutor.activities.capacities import picture
from pivot_tutor.activities.pivoting.result import Certificate, StandardForm, by_name
from pivot_tutor.activities.topics.words import some
from pivot_tutor.maths.lp.bounded import BoundedDictionary
from pivot_tutor.maths.lp.problem import general_problem
from pivot_tutor.maths.network.capacities import Capacitated
from pivot_tutor.maths.network.flows import tree_of
from pivot_tutor.maths.numbers import ZERO, all_spelled, dot, spelled
from pivot_tutor.tutor.fields import Document, Exact, if_any
from pivot_tutor.tutor.stages.view import CalculationResult
from pivot_tutor.tutor.view import Conclusion
from pivot_tutor.write.message import Message, Series


class CapacitiesResult(CalculationResult):
    pivots: int
    standard_form: StandardForm = Field(description="Two rows for each node, and then one for each capacity.")
    certificate: Certificate
    objective: Exact | None = if_any()
    values: dict[str, Exact] | None = if_any()
    flows: list[Exact] | None = if_any("In the order of the arcs.")
    potentials: dict[str, Exact] | None = if_any()
    cut: list[str] | None = if_any("If infeasible: nodes that need more than they have and can be sent.")
    cycle: list[str] | None = if_any("If unbounded: the nodes of a cycle of negative cost, with no capacity.")


def _cost(problem: Capacitated, here: BoundedDictionary) -> Rational:
    return dot(problem.flows(here), (arc.cost for arc in problem.network.arcs))


def _cycle(problem: Capacitated, here: BoundedDictionary, column: int) -> list[str]:
    return problem.network.cycle(tree_of(here.dictionary), here.dictionary.nonbasic[column].rank - 1)


def optimal(problem: Capacitated, here: BoundedDictionary) -> Conclusion:
    used = [(arc, flow) for arc, flow in zip(picture.titles(problem), problem.flows(here), strict=True) if flow]
    flows = some(Message("{flow} on {arc}", flow=flow, arc=arc) for arc, flow in used)
    headline = Message(
        "Optimal. The least cost is {cost}, with the flows: {flows}.", cost=_cost(problem, here), flows=flows
    )
    proof = Message(
        "Under these potentials each arc with a positive dual slack is empty, and each with a negative one is full. "
        "So no change of the flows saves anything."
    )
    return Conclusion(headline, [proof], picture.with_flows(problem, here, is_final=True))


def unbounded(problem: Capacitated, here: BoundedDictionary, column: int) -> Conclusion:
    cycle, slack = _cycle(problem, here, column), problem.dual_slacks(here)[here.dictionary.nonbasic[column].rank - 1]
    proof = Message(
        "No arc of {cycle} has a capacity, and each unit round it costs {cost}.",
        cycle=Series(cycle, "→", "→"),
        cost=slack,
    )
    return Conclusion(Message("Unbounded. The cost falls without limit."), [proof], picture.with_flows(problem, here))


def infeasible(problem: Capacitated, nodes: Sequence[str]) -> Conclusion:
    words = "Together {nodes} need {need}, and the arcs into them can bring only {room}."
    proof = Message(words, nodes=some(nodes), need=problem.need(nodes), room=problem.room_into(nodes))
    return Conclusion(Message("Infeasible. No flow meets all the demands."), [proof])


def conclusion(problem: Capacitated) -> Conclusion:
    if problem.last is None or problem.outcome == "infeasible":
        return infeasible(problem, problem.starved())
    here = problem.last.here
    return unbounded(problem, here, here.end.ray.column) if here.end and here.end.ray else optimal(problem, here)


def _multipliers(problem: Capacitated, nodes: Sequence[Rational], arcs: Sequence[Rational]) -> list[str]:
    halves = [max(sign * y, ZERO) for y in nodes for sign in (1, -1)]
    return all_spelled([*halves, *(y for y, most in zip(arcs, problem.capacities, strict=True) if most is not None)])


def findings(problem: Capacitated) -> Document:
    network, last = problem.network, problem.last
    found: Document = {"standard_form": StandardForm.of(general_problem(problem.model()))}
    found["pivots"] = last.position.pivots if last else 0
    if last is None or problem.outcome == "infeasible":
        cut = problem.starved()
        nodes, into = [Rational(int(node in cut)) for node in network.supplies], set(problem.arcs_into(cut))
        y = _multipliers(problem, nodes, [Rational(int(k in into)) for k in range(len(network.arcs))])
        return found | {"cut": cut, "certificate": Certificate(y=y)}
    here, flows = last.here, all_spelled(problem.flows(last.here))
    if here.end and (ray := here.end.ray):
        certificate = Certificate(x=flows, ray=all_spelled(ray.direction().values()))
        return found | {"flows": flows, "cycle": _cycle(problem, here, ray.column), "certificate": certificate}
    potentials = problem.potentials(here)
    y = _multipliers(problem, list(potentials.values()), [max(-slack, ZERO) for slack in problem.dual_slacks(here)])
    found |= {"flows": flows, "values": dict(zip(network.names, flows, strict=True)), "potentials": by_name(potentials)}
    return found | {"objective": spelled(_cost(problem, here)), "certificate": Certificate(x=flows, y=y)}
