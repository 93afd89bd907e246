"""A problem as it is stored. Every later release must read what this writes."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from sympy import Rational

from pivot_tutor.maths.lp.labels import Label
from pivot_tutor.maths.lp.problem import Problem, Symbol, Vector, general_problem
from pivot_tutor.maths.model import Constraint, Model, Terms, Variable
from pivot_tutor.maths.network.problem import Arc, Network, NetworkProblem, network_problem
from pivot_tutor.maths.numbers import all_spelled, spelled, unspelled

Document = dict[str, Any]


def dump_problem(problem: Problem) -> Document:
    return _dump_data(problem) | ({"start": problem.start} if problem.start else {})


def load_problem(document: Document) -> Problem:
    return replace(_load_data(document), start=tuple(document.get("start", ())))


def _dump_data(problem: Problem) -> Document:
    if isinstance(problem, NetworkProblem):
        network = problem.network
        supplies = [[node, spelled(supply), network.places.get(node)] for node, supply in network.supplies.items()]
        arcs = [[tail, head, spelled(cost)] for tail, head, cost in network.arcs]
        return {"nodes": supplies, "arcs": arcs, "tree": network.tree}
    if problem.source:
        return {"model": _dump_model(problem.model)}
    return {
        "c": all_spelled(problem.c),
        "A": [all_spelled(row) for row in problem.A],
        "b": all_spelled(problem.b),
        "constant": spelled(problem.constant),
        "variables": [[label.name, label.dual_name, label.rank] for label in problem.variables],
        "slacks": [[label.name, label.dual_name, label.rank] for label in problem.slacks],
        "symbols": [[s.name, spelled(s.value), all_spelled(s.rows), spelled(s.objective)] for s in problem.symbols],
        "given_as_dictionary": problem.given_as_dictionary,
    }


def _load_data(document: Document) -> Problem:
    if "arcs" in document:
        supplies = {node: unspelled(supply) for node, supply, _ in document["nodes"]}
        places = {node: (at[0], at[1]) for node, _, at in document["nodes"] if at}
        arcs = tuple(Arc(tail, head, unspelled(cost)) for tail, head, cost in document["arcs"])
        return network_problem(Network(supplies, arcs, tuple(document["tree"]), places))
    if "model" in document:
        return general_problem(_load_model(document["model"]))
    problem = Problem(
        _vector(document["c"]),
        tuple(_vector(row) for row in document["A"]),
        _vector(document["b"]),
        tuple(Label(*fields) for fields in document["variables"]),
        tuple(Label(*fields) for fields in document["slacks"]),
        unspelled(document["constant"]),
    )
    symbols = tuple(
        Symbol(name, unspelled(value), _vector(rows), unspelled(objective))
        for name, value, rows, objective in document["symbols"]
    )
    return replace(problem, symbols=symbols, given_as_dictionary=document["given_as_dictionary"])


def _dump_model(model: Model) -> Document:
    def terms(coefficients: Terms) -> dict[str, str]:
        return {name: spelled(value) for name, value in coefficients.items()}

    def limits(item: Variable | Constraint) -> list[str | None]:
        return [None if limit is None else spelled(limit) for limit in (item.lower, item.upper)]

    return {
        "maximize": model.maximize,
        "objective": terms(model.objective),
        "constant": spelled(model.constant),
        "variables": [[v.name, *limits(v), v.integer] for v in model.variables],
        "constraints": [[terms(c.terms), *limits(c), c.name] for c in model.constraints],
    }


def _load_model(document: Document) -> Model:
    def terms(coefficients: dict[str, str]) -> Terms:
        return {name: unspelled(value) for name, value in coefficients.items()}

    def limit(text: str | None) -> Rational | None:
        return None if text is None else unspelled(text)

    return Model(
        document["maximize"],
        terms(document["objective"]),
        tuple(Variable(name, limit(low), limit(high), whole) for name, low, high, whole in document["variables"]),
        tuple(
            Constraint(terms(row), limit(low), limit(high), name) for row, low, high, name in document["constraints"]
        ),
        unspelled(document["constant"]),
    )


def _vector(texts: Iterable[str]) -> Vector:
    return tuple(unspelled(text) for text in texts)
