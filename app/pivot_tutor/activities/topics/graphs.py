"""Drawing a graph, and dealing one that draws well. Nothing that affects a draw may change."""

from collections.abc import Collection, Sequence

from pivot_tutor.activities.network.exercises import planar_edges
from pivot_tutor.activities.network.tables import MOST_ARCS, MOST_NODES
from pivot_tutor.maths.draw import Draw
from pivot_tutor.maths.network.graphs import Graph
from pivot_tutor.maths.network.layout import HEIGHT, WIDTH, Place, laid_out
from pivot_tutor.write.diagram import Arrow, Diagram, Node
from pivot_tutor.write.document import Block
from pivot_tutor.write.message import Message, Table


def diagram(nodes: Sequence[Node], arrows: Sequence[Arrow], caption: Message, tables: Sequence[Table]) -> list[Block]:
    """A large one is only its tables."""
    is_small = len(nodes) <= MOST_NODES and 0 < len(arrows) <= MOST_ARCS
    return [Diagram(nodes, arrows, caption, tables)] if is_small else [*tables]


def picture(
    graph: Graph,
    title: str,
    caption: Message,
    values: Sequence[object] = (),
    labels: Sequence[object] = (),
    thick: Collection[int] = (),
) -> list[Block]:
    """Arcs show their own numbers, unless they are given `values`. `title` says what those are."""
    values = values or [number for _, _, number in graph.arcs]
    marks = [["thick" if k in thick else ""] * bool(thick) for k in range(len(values))]
    rows = [[name, value, *mark] for name, value, mark in zip(graph.titles, values, marks, strict=True)]
    tables = [Table(["Arc", title, *[""] * bool(thick)], rows)]
    if labels:
        tables.append(Table(["Node", "Label"], list(zip(graph.nodes, labels, strict=True))))
    if len(graph.nodes) > MOST_NODES or len(graph.arcs) > MOST_ARCS:
        return [*tables]
    places = graph.places or laid_out(len(graph.nodes), tuple(arc[:2] for arc in graph.arcs))
    nodes = [Node(*each) for each in zip(graph.nodes, labels or [""] * len(places), places, strict=True)]
    arrows = [Arrow(tail, head, values[k], k in thick) for k, (tail, head, _) in enumerate(graph.arcs)]
    return diagram(nodes, arrows, caption, tables)


def drawn_graph(size: int, draw: Draw) -> tuple[tuple[str, ...], tuple[Place, ...], list[tuple[int, int]]]:
    """From s on the left to t on the right, with no crossing. Arcs lead to the right, or up or down."""
    columns = (size - 1) // 2
    inner = [(WIDTH * (k // 2 + 1) // (columns + 1), HEIGHT * (k % 2)) for k in range(size - 2)]
    nodes, places = ("s", *"abcdefg"[: size - 2], "t"), ((0, HEIGHT // 2), *inner, (WIDTH, HEIGHT // 2))
    pairs = [tuple(map(nodes.index, edge)) for edge in planar_edges(dict(zip(nodes, places, strict=True)), draw)]
    arcs = [draw.choice([(i, j), (j, i)]) if places[i][0] == places[j][0] else (i, j) for i, j in pairs]
    return nodes, places, sorted(arc for arc in arcs if arc != (0, size - 1))
