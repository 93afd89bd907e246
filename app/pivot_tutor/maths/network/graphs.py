"""A directed graph with one number on each arc."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from sympy import Rational

from pivot_tutor.maths.errors import InputError, quoted
from pivot_tutor.maths.network.layout import Place
from pivot_tutor.maths.network.problem import check_node

Link = tuple[int, int, Rational]  # tail and head by their places among the nodes


@dataclass(frozen=True)
class Graph:
    nodes: tuple[str, ...]
    arcs: tuple[Link, ...]
    places: tuple[Place, ...]  # where the nodes are drawn, if that is given

    @cached_property
    def titles(self) -> list[str]:
        """a→b, and a→b (2) for a second arc with the same ends."""
        counts, found = dict[tuple[int, int], int](), []
        for tail, head, _ in self.arcs:
            count = counts[tail, head] = counts.get((tail, head), 0) + 1
            found.append(f"{self.nodes[tail]}→{self.nodes[head]}" + (f" ({count})" if count > 1 else ""))
        return found


def numbered_arcs(arcs: Sequence[tuple[str, str, Rational]]) -> tuple[tuple[str, ...], tuple[Link, ...]]:
    """The nodes as they first appear, and the arcs between them."""
    if not arcs:
        raise InputError("A network needs at least one arc.", "shape")
    place: dict[str, int] = {}
    for tail, head, _ in arcs:
        if tail == head:
            raise InputError(f"An arc from {quoted(tail)} to itself is not supported.", "unsupported")
        for node in (tail, head):
            check_node(node)
            place.setdefault(node, len(place))
    return tuple(place), tuple((place[tail], place[head], number) for tail, head, number in arcs)


def place_of(nodes: Sequence[str], name: str, role: str) -> int:
    if name not in nodes:
        raise InputError(f"The {role} {quoted(name)} is on no arc.", "shape")
    return nodes.index(name)
