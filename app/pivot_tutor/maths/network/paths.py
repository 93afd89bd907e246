"""Shortest paths to a root, or from it, by Dijkstra's and by Bellman's labels."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from sympy import Rational

from pivot_tutor.maths.network.graphs import Graph, numbered_arcs, place_of
from pivot_tutor.maths.numbers import ZERO

Labels = tuple[Rational | None, ...]  # None is ∞


@dataclass(frozen=True)
class Paths(Graph):
    """The path of the `goal`, if there is one, is what was asked for."""

    root: int
    is_from_root: bool = False
    goal: int | None = None

    @classmethod
    def of(cls, arcs: Sequence[tuple[str, str, Rational]], start: str | None, end: str | None) -> "Paths":
        """With a start they lead from it, and otherwise to the end."""
        nodes, links = numbered_arcs(arcs)
        first, last = (None if name is None else place_of(nodes, name, "node") for name in (start, end))
        if first is not None:
            return cls(nodes, links, (), first, True, last)
        assert last is not None
        return cls(nodes, links, (), last)

    @cached_property
    def outwards(self) -> list[tuple[int, int, Rational]]:
        """Each arc as labels spread along it: its end nearer the root, its other end, and its length."""
        return [(tail, head, c) if self.is_from_root else (head, tail, c) for tail, head, c in self.arcs]

    @property
    def first_labels(self) -> Labels:
        return tuple(ZERO if node == self.root else None for node in range(len(self.nodes)))

    def offers(self, labels: Labels, through: Collection[int] | None = None) -> Iterator[tuple[int, int, Rational]]:
        """Each arc that would lower a label, with its node and the new label."""
        for k, (near, far, length) in enumerate(self.outwards):
            start, old = labels[near], labels[far]
            if start is not None and (through is None or near in through) and (old is None or start + length < old):
                yield k, far, start + length

    def relaxed(self, labels: Labels, through: Collection[int] | None = None) -> Labels:
        """All at once, from the old labels: a round of Bellman's, or `through` a node a step of Dijkstra's."""
        lowered = {far: label for _, far, label in sorted(self.offers(labels, through), key=lambda offer: -offer[2])}
        return tuple(lowered.get(node, label) for node, label in enumerate(labels))

    def nearest(self, labels: Labels, finished: Collection[int]) -> list[int]:
        """The unfinished nodes with the least label."""
        waiting = {node: label for node, label in enumerate(labels) if node not in finished and label is not None}
        least = min(waiting.values(), default=None)
        return [node for node, label in waiting.items() if label == least]

    @cached_property
    def rounds(self) -> list[Labels]:
        """Bellman's, from the start for as long as labels fall. After as many as there are nodes, they never stop."""
        found = [self.first_labels]
        while len(found) <= len(self.nodes) and (labels := self.relaxed(found[-1])) != found[-1]:
            found.append(labels)
        return found

    @cached_property
    def on_the_way(self) -> set[int]:
        """The nodes that lead to the goal, or all if there is none."""
        found = set(range(len(self.nodes))) if self.goal is None else {self.goal}
        while more := {near for near, far, _ in self.outwards if far in found} - found:
            found |= more
        return found

    def negative_cycle(self) -> list[int]:
        """Its arcs in order, if the labels meet one. The best walk of the last round repeats a node."""
        rounds = self.rounds
        if len(rounds) <= len(self.nodes):
            return []
        falling = [k for k, (old, new) in enumerate(zip(*rounds[-2:], strict=True)) if old != new]
        node = max(falling, key=self.on_the_way.__contains__)
        nodes, arcs = list[int](), list[int]()
        for labels in reversed(rounds[:-1]):
            nodes.append(node)
            arcs.append(min((label, k) for k, far, label in self.offers(labels) if far == node)[1])
            if (node := self.outwards[arcs[-1]][0]) in nodes:
                break
        cycle = arcs[nodes.index(node) :]
        return cycle[::-1] if self.is_from_root else cycle

    def tree(self, labels: Labels) -> dict[int, list[int]]:
        """For each node that final labels reach, the arcs of a shortest path in their order."""
        paths: dict[int, list[int]] = {self.root: []}
        for node in (queue := [self.root]):
            for k, (near, far, length) in enumerate(self.outwards):
                if near == node and far not in paths and labels[far] == labels[near] + length:
                    paths[far] = [*paths[near], k] if self.is_from_root else [k, *paths[near]]
                    queue.append(far)
        return paths

    def nodes_along(self, arcs: Sequence[int]) -> list[str]:
        return [self.nodes[self.arcs[arcs[0]][0]], *(self.nodes[self.arcs[k][1]] for k in arcs)]
