"""A DIMACS file of a minimum-cost flow, or of a maximum flow."""

import re

from sympy import Rational

from pivot_tutor.maths.errors import InputError
from pivot_tutor.maths.network.capacities import flow_problem
from pivot_tutor.maths.network.max_flow import MaxFlow
from pivot_tutor.maths.network.problem import Arc, Network
from pivot_tutor.maths.numbers import ZERO, exact, total
from pivot_tutor.read.draft import Reading, located
from pivot_tutor.read.network import NO_LOWER_BOUNDS, check_count, is_network, numbered_lines
from pivot_tutor.read.pasted import Pasted

_LINES = {
    "min": "“p min NODES ARCS”, then “n NODE SUPPLY” and “a TAIL HEAD 0 CAPACITY COST”",
    "max": "“p max NODES ARCS”, then “n NODE s”, “n NODE t” and “a TAIL HEAD CAPACITY”",
}


def is_dimacs(text: str) -> bool:
    return bool(re.search(r"(?im)^[ \t]*p[ \t]+[a-z]+[ \t]+[0-9]", text)) and is_network(text)


def read_dimacs(pasted: Pasted) -> Reading:
    supplies: dict[str, Rational] = {}
    ends: dict[str, str] = {}
    arcs: list[Arc] = []
    capacities: list[Rational | None] = []
    promised, problem = 0, "min"
    for number, line in numbered_lines(pasted.text):
        kind, *fields = line.lower().split()
        is_an_arc = kind == "a" and supplies.keys() >= set(fields[:2]) and len(arcs) < promised
        with located(number):
            if kind == "p" and not supplies and len(fields) == 3 and all(map(_is_count, fields[1:])):
                if (problem := fields[0]) not in _LINES:
                    raise InputError("Of the DIMACS formats, only “p min” and “p max” are supported.", "unsupported")
                check_count(int(fields[1]) + (promised := int(fields[2])))
                supplies = {str(node): ZERO for node in range(1, int(fields[1]) + 1)}
            elif kind == "n" and len(fields) == 2 and fields[0] in supplies and problem == "min":
                supplies[fields[0]] += exact(fields[1])
            elif kind == "n" and len(fields) == 2 and fields[1] in {"s", "t"} - ends.keys() and problem == "max":
                ends[fields[1]] = fields[0]
            elif is_an_arc and len(fields) == 5 and problem == "min":
                if exact(fields[2]):
                    raise InputError(NO_LOWER_BOUNDS, "unsupported")
                capacities.append(None if fields[3] in ("-1", "inf") else exact(fields[3]))
                arcs.append(Arc(fields[0], fields[1], exact(fields[4])))
            elif is_an_arc and len(fields) == 3 and problem == "max":
                arcs.append(Arc(fields[0], fields[1], exact(fields[2])))
            elif kind[0] != "c":
                message = f"A DIMACS file has {_LINES[problem]}, with no more nodes or arcs than it says."
                raise InputError(message, "syntax")
            elif line not in "cC":
                pasted.pass_over(pasted.lines(number, number), "comment")
    if len(arcs) < promised:
        raise InputError(f"The file promises {promised} arcs and has {len(arcs)}. Is it cut short?", "syntax")
    if problem == "max":
        if len(ends) < 2:
            raise InputError("The file needs a source and a sink: “n NODE s” and “n NODE t”.", "syntax")
        return Reading(MaxFlow.of(arcs, ends["s"], ends["t"]), (), "DIMACS", passed_over=tuple(pasted.remarks))
    network, given, notes = Network(supplies, tuple(arcs)), [most for most in capacities if most is not None], []
    # No tree carries more than the whole supply, so only a cycle that pays could reach a larger capacity.
    if (
        given
        and min(given) >= total(max(supply, ZERO) for supply in supplies.values())
        and not _has_negative_cycle(network)
    ):
        capacities, notes = [None] * len(arcs), ["The capacities cannot bind, and were left out."]
    return Reading(flow_problem(network, tuple(capacities)), tuple(notes), "DIMACS", passed_over=tuple(pasted.remarks))


def _is_count(text: str) -> bool:
    return bool(re.fullmatch("[0-9]{1,15}", text))


def _has_negative_cycle(network: Network) -> bool:
    """Bellman and Ford: without one, distances settle."""
    distance = dict.fromkeys(network.supplies, ZERO)
    for _ in network.supplies:
        before = dict(distance)
        for tail, head, cost in network.arcs:
            distance[head] = min(distance[head], distance[tail] + cost)
        if distance == before:
            return False
    return True
