"""A network with the numbers of one tree, as a table and as something to draw."""

from typing import Any, NamedTuple

from sympy import Rational

from pivot_tutor.maths.lp.dictionary import Dictionary, names
from pivot_tutor.maths.lp.labels import MU, REAL, STAND_IN
from pivot_tutor.maths.lp.methods.self_dual import is_parametric
from pivot_tutor.maths.network.flows import tree_of
from pivot_tutor.maths.network.layout import places
from pivot_tutor.maths.network.problem import Network
from pivot_tutor.write.diagram import Arrow, Diagram, Node
from pivot_tutor.write.layout import constant
from pivot_tutor.write.message import Message, Series, Sum, Symbol, Table
from pivot_tutor.write.writer import Writer

MOST_NODES, MOST_ARCS = 20, 40  # that are drawn on paper


class ArcRow(NamedTuple):
    """A tree arc has a `row` and shows its flow. Any other has a `column` and shows its dual slack.

    If that is a stand-in, the `real` one is carried along.
    """

    title: str
    cost: Rational
    row: int | None
    column: int | None
    value: Sum
    is_marked: bool
    real: Rational | None


def arc_title(name: str) -> str:
    """a→b, from x[a,b]."""
    parts = name[2:-1].split(",")
    return "→".join(parts[:2]) + "".join(f" ({number})" for number in parts[2:])


def arc_rows(network: Network, dictionary: Dictionary) -> list[ArcRow]:
    """With the numbers that the method goes by: stand-ins in Phase I, and μ terms."""
    found = {}
    for is_tree, side in ((True, dictionary), (False, dictionary.dual())):
        for place, label in enumerate(side.basic):
            value, k = constant(side, place), label.rank - 1
            row, column = (place, None) if is_tree else (None, place)
            real = side.entry(place, side.constant_column(REAL)) if STAND_IN in names(side.constants) else None
            title, is_marked = arc_title(network.names[k]), value.terms[0][0].p < 0
            found[k] = ArcRow(title, network.arcs[k].cost, row, column, value, is_marked, real)
    return [found[k] for k in sorted(found)]


def potentials(network: Network, dictionary: Dictionary) -> dict[str, Sum]:
    """None are shown while the costs are stand-ins. μ is added to the cost of each arc outside the first tree."""
    if STAND_IN in names(dictionary.objectives):
        return {}
    tree = tree_of(dictionary)
    raised = [Rational(int(is_parametric(dictionary) and k not in network.tree)) for k in range(len(network.arcs))]
    real, rates = network.potentials(tree), network.potentials(tree, raised)
    return {node: Sum([(real[node], None), (rates[node], Symbol(MU))]) for node in real}


def titles(dictionary: Dictionary) -> tuple[str, str]:
    """Of the flows and of the dual slacks."""
    flows, slacks = (STAND_IN in names(side) for side in (dictionary.constants, dictionary.objectives))
    return "Stand-in flow" if flows else "Flow", "Stand-in slack" if slacks else "Dual slack"


def tables(network: Network, dictionary: Dictionary | None = None) -> list[Table]:
    """Without a dictionary, only what the problem says."""
    if dictionary is None:
        marks = ["tree" if k in network.tree else "" for k in range(len(network.arcs))]
        arcs = [[arc_title(n), arc.cost, mark] for n, arc, mark in zip(network.names, network.arcs, marks, strict=True)]
        return [
            Table(["Node", "Supply"], [list(pair) for pair in network.supplies.items()]),
            Table(["Arc", "Cost", "Start"], arcs),
        ]
    rows = arc_rows(network, dictionary)
    cells = [[row.title, row.cost, *([row.value, ""] if row.column is None else ["", row.value])] for row in rows]
    if all(row.real is None for row in rows):
        return [Table(["Arc", "Cost", *titles(dictionary)], cells)]
    carried = [[*line, "" if row.real is None else row.real] for line, row in zip(cells, rows, strict=True)]
    return [Table(["Arc", "Cost", *titles(dictionary), "Real"], carried)]


def on_paper(network: Network, dictionary: Dictionary | None = None) -> list[Diagram | Table]:
    """The tables, with a drawing unless the network is large. Without a dictionary, only what the problem says."""
    if len(network.supplies) > MOST_NODES or len(network.arcs) > MOST_ARCS:
        return [*tables(network, dictionary)]
    values: list[object]
    if dictionary is None:
        tree, values = list(network.tree), [arc.cost for arc in network.arcs]
        caption = Message("Each node shows its supply, and each arc its cost. Thick arcs are the starting tree.")
    else:
        tree, values = tree_of(dictionary), [row.value for row in arc_rows(network, dictionary)]
        flow, slack = (title.lower() for title in titles(dictionary))
        caption = Message("Thick arcs are the tree, with {flow}s. Thin arcs show {slack}s.", flow=flow, slack=slack)
    number = {node: k for k, node in enumerate(network.supplies)}
    nodes = [Node(*node, at) for node, at in zip(network.supplies.items(), places(network), strict=True)]
    arrows = [Arrow(number[arc.tail], number[arc.head], values[k], k in tree) for k, arc in enumerate(network.arcs)]
    return [Diagram(nodes, arrows, caption, tables(network, dictionary))]


def potential_sentence(network: Network, dictionary: Dictionary) -> Message:
    found = [Message("{node}: {y}", node=node, y=y) for node, y in potentials(network, dictionary).items()]
    return Message("Potentials: {found}.", found=Series(found, ", ")) if found else Message("")


def drawing(writer: Writer, network: Network, dictionary: Dictionary) -> dict[str, Any]:
    """`writer` writes plain text. Each arc says what choosing it lights: its cycle, or the subtree at its tail."""
    tree, number = tree_of(dictionary), {node: k for k, node in enumerate(network.supplies)}
    y = potentials(network, dictionary)
    nodes = [
        {"name": node, "at": at, "supply": writer.number(supply), "potential": writer.sum(y[node]) if y else None}
        for (node, supply), at in zip(network.supplies.items(), places(network), strict=True)
    ]
    arcs = [
        {
            "ends": [number[arc.tail], number[arc.head]],
            "cost": writer.number(arc.cost),
            "value": writer.sum(row.value),
            "isMarked": row.is_marked and writer.notation.cues == "shown",
            "row": row.row,
            "column": row.column,
            "cycle": None if row.column is None else [(v > 0) - (v < 0) for v in dictionary.column(row.column)],
            "side": None if row.row is None else [number[node] for node in network.side(tree, k)],
        }
        for k, (arc, row) in enumerate(zip(network.arcs, arc_rows(network, dictionary), strict=True))
    ]
    return {"nodes": nodes, "arcs": arcs}
