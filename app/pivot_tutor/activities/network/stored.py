"""A network as it is stored. Every later release must read what this writes."""

from dataclasses import fields

from pivot_tutor.maths.lp.problem import Problem
from pivot_tutor.maths.network.problem import Arc, Network, NetworkProblem
from pivot_tutor.maths.numbers import spelled, unspelled
from pivot_tutor.tutor.fields import Document


def dump_network(network: Network) -> Document:
    nodes = [[node, spelled(supply), network.places.get(node)] for node, supply in network.supplies.items()]
    arcs = [[tail, head, spelled(cost)] for tail, head, cost in network.arcs]
    return {"nodes": nodes, "arcs": arcs, "tree": network.tree}


def load_network(stored: Document) -> Network:
    return Network(
        {node: unspelled(supply) for node, supply, _ in stored["nodes"]},
        tuple(Arc(tail, head, unspelled(cost)) for tail, head, cost in stored["arcs"]),
        tuple(stored["tree"]),
        {node: (at[0], at[1]) for node, _, at in stored["nodes"] if at},
    )


def with_network(problem: Problem, stored: Document) -> NetworkProblem:
    return NetworkProblem(*(getattr(problem, field.name) for field in fields(problem)), network=load_network(stored))
