"""A problem with μ on the page, and where its walk stands."""

from collections.abc import Iterator

from sympy import Rational

from pivot_tutor.activities.network.tables import arc_rows, arc_title
from pivot_tutor.activities.topics.graphs import diagram
from pivot_tutor.maths.lp.dictionary import Dictionary
from pivot_tutor.maths.lp.labels import MU
from pivot_tutor.maths.lp.parametric import Parametric
from pivot_tutor.maths.network.layout import places
from pivot_tutor.maths.network.moving import MovingNetwork
from pivot_tutor.maths.network.problem import network_of
from pivot_tutor.maths.numbers import ZERO
from pivot_tutor.write.diagram import Arrow, Node
from pivot_tutor.write.document import Block
from pivot_tutor.write.message import Message, Name, Series, Sum, Symbol, Table, linear
from pivot_tutor.write.statement import sign_of, signs_of

_POWERS = (None, Symbol(MU), Symbol("μ²"))


def in_mu(*coefficients: Rational) -> Sum:
    return Sum(list(zip(coefficients, _POWERS, strict=False)))


def statement(parametric: Parametric) -> Iterator[Block]:
    problem = parametric.problem
    if isinstance(parametric, MovingNetwork) or problem.given_as_dictionary:
        yield from state(parametric, None)
        return
    model, (rates, constant, sides) = problem.model, parametric.as_written()
    terms: list[object] = [in_mu(model.constant, constant)] if model.constant or constant else []
    for name, rate in rates.items():
        base = model.objective.get(name, ZERO)
        if rate or base < 0:
            terms.append(Message("$({sum}){x}$", sum=in_mu(base, rate), x=Name(name)))
        elif base:
            terms.append(linear({name: base}))
    sense = "Maximize" if model.maximize else "Minimize"
    yield Message(sense + " {objective}, subject to", objective=Series(terms or [ZERO], " + ", " + "))
    rows = []
    for row, rate in zip(model.constraints, sides, strict=True):
        rows.append([linear(row.terms), Message(f"${sign_of(row)}$"), in_mu(row.limit, rate)])
        if sign_of(row) == "≤" and row.lower is not None:
            rows.append([linear(row.terms), Message("$≥$"), in_mu(row.lower, rate)])
    if rows:
        yield Table([], rows)
    yield Message("with {signs}.", signs=signs_of(model))


def state(parametric: Parametric, dictionary: Dictionary | None) -> list[Block]:
    """Without a dictionary, the start."""
    if not isinstance(parametric, MovingNetwork):
        return [dictionary or parametric.dictionary()]
    network, rates = network_of(parametric.problem), parametric.rates
    supplies = [in_mu(supply, rates.supplies[node]) for node, supply in network.supplies.items()]
    nodes = [Node(*each) for each in zip(network.supplies, supplies, places(network), strict=True)]
    if dictionary is None:
        values = [(in_mu(arc.cost, rate.cost), False) for arc, rate in zip(network.arcs, rates.arcs, strict=True)]
        titles, caption = ["Cost", ""], "Each node shows its supply, and each arc its cost."
    else:
        values = [(row.value, row.column is None) for row in arc_rows(network, dictionary)]
        titles, caption = ["Dual slack", "Flow"], "Thick arcs are the tree, with flows. Thin arcs show dual slacks."
    place, arrows, cells = {node: k for k, node in enumerate(network.supplies)}, [], []
    for name, arc, (value, is_in_tree) in zip(network.names, network.arcs, values, strict=True):
        arrows.append(Arrow(place[arc.tail], place[arc.head], value, is_in_tree))
        cells.append([arc_title(name), "", value] if is_in_tree else [arc_title(name), value, ""])
    tables = [Table(["Node", "Supply"], [node[:2] for node in nodes]), Table(["Arc", *titles], cells)]
    return diagram(nodes, arrows, Message(caption), tables)
