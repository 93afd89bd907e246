"""A maximum flow by augmenting paths, and the minimum cut that they end in."""

from collections import deque
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from sympy import Rational

from pivot_tutor.maths.errors import InputError
from pivot_tutor.maths.lp.problem import Vector
from pivot_tutor.maths.network.graphs import Graph, numbered_arcs, place_of
from pivot_tutor.maths.numbers import ZERO, total

Path = list[tuple[int, int]]  # each arc, with 1 if it is taken forwards and −1 if backwards


@dataclass(frozen=True)
class MaxFlow(Graph):
    source: int
    sink: int

    @classmethod
    def of(cls, arcs: Sequence[tuple[str, str, Rational]], source: str, sink: str) -> "MaxFlow":
        if negative := next((arc for arc in arcs if arc[2] < 0), None):
            raise InputError(f"The capacity of {negative[0]}→{negative[1]} is negative.", "shape")
        if source == sink:
            raise InputError("The source and the sink must be two nodes.", "shape")
        nodes, links = numbered_arcs(arcs)
        return cls(nodes, links, (), place_of(nodes, source, "source"), place_of(nodes, sink, "sink"))

    def room(self, flows: Vector, arc: int, way: int) -> Rational:
        return self.arcs[arc][2] - flows[arc] if way > 0 else flows[arc]

    def search(self, flows: Vector | None, among: Collection[int] | None = None) -> dict[int, Path]:
        """The shortest way to each node that the source reaches: where there is room, or without flows anyhow."""
        leaving: list[list[tuple[int, int, int]]] = [[] for _ in self.nodes]
        for k, (tail, head, _) in enumerate(self.arcs):
            if among is None or k in among:
                leaving[tail].append((head, k, 1))
                leaving[head].append((tail, k, -1))
        paths: dict[int, Path] = {self.source: []}
        for node in (queue := [self.source]):
            for other, k, way in leaving[node]:
                if other not in paths and (flows is None or self.room(flows, k, way)):
                    paths[other] = [*paths[node], (k, way)]
                    queue.append(other)
        return paths

    def bottleneck(self, flows: Vector, path: Path) -> Rational:
        return min(self.room(flows, *step) for step in path)

    def augmented(self, flows: Vector, path: Path) -> Vector:
        amount, ways = self.bottleneck(flows, path), dict(path)
        return tuple(flow + ways[k] * amount if k in ways else flow for k, flow in enumerate(flows))

    def value(self, flows: Vector) -> Rational:
        arcs = zip(self.arcs, flows, strict=True)
        return total(flow * ((tail == self.source) - (head == self.source)) for (tail, head, _), flow in arcs)

    def leaving(self, side: Collection[int]) -> list[int]:
        return [k for k, (tail, head, _) in enumerate(self.arcs) if tail in side and head not in side]

    def capacity(self, side: Collection[int]) -> Rational:
        return total(self.arcs[k][2] for k in self.leaving(side))

    def augmentations(self) -> Iterator[Vector]:
        """From no flow, along shortest paths."""
        flows: Vector = (ZERO,) * len(self.arcs)
        yield flows
        while path := self.search(flows).get(self.sink):
            yield (flows := self.augmented(flows, path))

    @cached_property
    def best(self) -> Vector:
        return deque(self.augmentations(), maxlen=1)[0]
