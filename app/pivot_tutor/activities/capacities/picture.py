"""A network with capacities, and where its run stands."""

from collections.abc import Sequence

from pivot_tutor.activities.network.tables import MOST_NODES, arc_title
from pivot_tutor.activities.topics.graphs import diagram
from pivot_tutor.maths.lp.bounded import BoundedDictionary
from pivot_tutor.maths.network.capacities import Capacitated
from pivot_tutor.maths.network.flows import tree_of
from pivot_tutor.maths.network.layout import places
from pivot_tutor.tutor.stages.tables import ENDLESS
from pivot_tutor.write.diagram import Arrow, Node
from pivot_tutor.write.document import Block
from pivot_tutor.write.message import Message, Table


def titles(problem: Capacitated) -> list[str]:
    return [arc_title(name) for name in problem.network.names]


def _drawn(
    problem: Capacitated,
    nodes: Sequence[object],
    arcs: Sequence[object],
    tree: Sequence[int],
    caption: str,
    tables: list[Table],
) -> list[Block]:
    network = problem.network
    if len(nodes) > MOST_NODES:
        return [*tables]
    place = {node: k for k, node in enumerate(network.supplies)}
    circles = [Node(*each) for each in zip(network.supplies, nodes, places(network), strict=True)]
    arrows = [Arrow(place[arc.tail], place[arc.head], arcs[k], k in tree) for k, arc in enumerate(network.arcs)]
    return diagram(circles, arrows, Message(caption), tables)


def _capacities(problem: Capacitated) -> list[object]:
    return [ENDLESS if most is None else most for most in problem.capacities]


def statement(problem: Capacitated) -> list[Block]:
    network = problem.network
    rows = list(zip(titles(problem), (arc.cost for arc in network.arcs), _capacities(problem), strict=True))
    labels = [Message("{cost} [{most}]", cost=cost, most=most) for _, cost, most in rows]
    tables = [Table(["Node", "Supply"], list(network.supplies.items())), Table(["Arc", "Cost", "Capacity"], rows)]
    caption = "Each node shows its supply, and each arc its cost [and capacity]."
    return _drawn(problem, list(network.supplies.values()), labels, (), caption, tables)


def with_costs(problem: Capacitated, here: BoundedDictionary, has_potentials: bool) -> list[Block]:
    network, tree, y = problem.network, tree_of(here.dictionary), problem.potentials(here)
    marks = [
        "tree" if k in tree else "full" if here.at[name] == "upper" else "" for k, name in enumerate(network.names)
    ]
    rows = list(zip(titles(problem), (arc.cost for arc in network.arcs), marks, strict=True))
    labels = [Message("{cost} full" if mark == "full" else "{cost}", cost=cost) for _, cost, mark in rows]
    tables = [Table(["Arc", "Cost", ""], rows), *[Table(["Node", "Potential"], list(y.items()))] * has_potentials]
    caption = "Arcs show costs. Thick ones are the tree, and the others are empty unless marked full."
    caption += " Nodes show potentials." if has_potentials else ""
    return _drawn(problem, [each if has_potentials else "" for each in y.values()], labels, tree, caption, tables)


def with_flows(problem: Capacitated, here: BoundedDictionary, is_final: bool = False) -> list[Block]:
    tree, y = tree_of(here.dictionary), problem.potentials(here)
    rows = [
        [*row, "tree" * (k in tree)]
        for k, row in enumerate(zip(titles(problem), problem.flows(here), _capacities(problem), strict=True))
    ]
    labels = [Message("{flow} [{most}]", flow=flow, most=most) for _, flow, most, _ in rows]
    tables = [Table(["Arc", "Flow", "Capacity", ""], rows), *[Table(["Node", "Potential"], list(y.items()))] * is_final]
    caption = "Arcs show flow [and capacity]. Thick ones are the tree." + " Nodes show potentials." * is_final
    return _drawn(problem, [each if is_final else "" for each in y.values()], labels, tree, caption, tables)
