"""A network, and the dictionary of its starting tree."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from sympy import Rational

from pivot_tutor.maths import limits
from pivot_tutor.maths.errors import InputError, quoted
from pivot_tutor.maths.lp.labels import Label
from pivot_tutor.maths.lp.problem import Problem, check_size
from pivot_tutor.maths.model import Constraint, Model, Variable
from pivot_tutor.maths.numbers import ONE, ZERO, dot, spelled, total

_LONGEST_NAME = 40


class Arc(NamedTuple):
    tail: str
    head: str
    cost: Rational


@dataclass(frozen=True)
class Network:
    """Arcs are known by their place in `arcs`. The first node is the root, and `places` are where nodes are drawn."""

    supplies: Mapping[str, Rational]
    arcs: tuple[Arc, ...]
    tree: tuple[int, ...] = ()
    places: Mapping[str, tuple[int, int]] = field(default_factory=dict)

    @cached_property
    def names(self) -> list[str]:
        """x[a,b], and x[a,b,2] for a second arc with the same ends."""
        ends, found = [f"{arc.tail},{arc.head}" for arc in self.arcs], []
        for k, pair in enumerate(ends):
            found.append(f"x[{pair},{before + 1}]" if (before := ends[:k].count(pair)) else f"x[{pair}]")
        return found

    def walk(self, tree: Iterable[int], start: str | None = None) -> dict[str, int | None]:
        """The nodes that these arcs reach, parents first, each with the arc that leads to it."""
        touching: dict[str, list[int]] = {node: [] for node in self.supplies}
        for k in tree:
            touching[self.arcs[k].tail].append(k)
            touching[self.arcs[k].head].append(k)
        reached: dict[str, int | None] = {next(iter(self.supplies)) if start is None else start: None}
        for node in (queue := list(reached)):
            for k in touching[node]:
                if (other := self.other_end(k, node)) not in reached:
                    reached[other] = k
                    queue.append(other)
        return reached

    def parts(self, arcs: Iterable[int]) -> list[dict[str, int | None]]:
        """A walk through each part that these arcs join, from its first node."""
        arcs, found, seen = list(arcs), [], set[str]()
        for node in self.supplies:
            if node not in seen:
                found.append(self.walk(arcs, node))
                seen.update(found[-1])
        return found

    def starved_part(self) -> list[str]:
        """Nodes that no arc joins to the others, and that need more than they have."""
        parts = self.parts(range(len(self.arcs)))
        short = next((part for part in parts if total(self.supplies[node] for node in part) < 0), {})
        return [node for node in self.supplies if node in short]

    def other_end(self, arc: int, node: str) -> str:
        tail, head, _ = self.arcs[arc]
        return head if node == tail else tail

    def potentials(self, tree: Iterable[int], costs: Sequence[Rational] | None = None) -> dict[str, Rational]:
        """The first node of each part has 0, and each tree arc's head has its cost more than its tail."""
        found: dict[str, Rational] = {}
        for node, k in (step for part in self.parts(tree) for step in part.items()):
            if k is None:
                found[node] = ZERO
                continue
            cost = self.arcs[k].cost if costs is None else costs[k]
            found[node] = found[self.other_end(k, node)] + (cost if node == self.arcs[k].head else -cost)
        return {node: found[node] for node in self.supplies}

    def side(self, tree: Iterable[int], arc: int) -> list[str]:
        """The subtree at a tree arc's tail, once that arc is taken out."""
        reached = self.walk((k for k in tree if k != arc), self.arcs[arc].tail)
        return [node for node in self.supplies if node in reached]

    def cycle(self, tree: Iterable[int], arc: int) -> list[str]:
        """The nodes of the cycle that an arc closes, in its direction and back to its tail."""
        tail, head, _ = self.arcs[arc]
        parents, nodes = self.walk(tree, tail), [tail, head]
        while (k := parents[nodes[-1]]) is not None:
            nodes.append(self.other_end(k, nodes[-1]))
        return nodes

    def model(self) -> Model:
        """At each node, outflow less inflow is the supply."""
        rows: dict[str, dict[str, Rational]] = {node: {} for node in self.supplies}
        for name, arc in zip(self.names, self.arcs, strict=True):
            rows[arc.tail][name], rows[arc.head][name] = ONE, -ONE
        balances = tuple(Constraint(rows[node], supply, supply, node) for node, supply in self.supplies.items())
        costs = {name: arc.cost for name, arc in zip(self.names, self.arcs, strict=True) if arc.cost.p}
        return Model(False, costs, tuple(map(Variable, self.names)), balances)


@dataclass(frozen=True, kw_only=True)
class NetworkProblem(Problem):
    """The dictionary maximizes minus the cost. An arc's rank is its place in the network, from 1."""

    network: Network

    @property
    def sense(self) -> int:
        return -1


def network_of(problem: Problem) -> Network:
    assert isinstance(problem, NetworkProblem)
    return problem.network


def check_node(name: str) -> None:
    if not (0 < len(name) <= _LONGEST_NAME and name.isprintable() and name == name.strip()) or set(name) & set(",[]"):
        rule = f"It needs 1 to {_LONGEST_NAME} characters, and no comma or square bracket."
        raise InputError(f"{quoted(name)} cannot be the name of a node. {rule}", "bad_name")


def network_problem(network: Network) -> NetworkProblem:
    """Arcs are added to the given tree, in their order, until it spans each part. Each part must be balanced."""
    check_network(network)
    assert not network.starved_part()
    tree = _spanning(network)
    others, y = [k for k in range(len(network.arcs)) if k not in tree], network.potentials(tree)
    b, A = [], []
    for k in tree:
        # What the tail's side supplies leaves it by this arc, unless another arc carries it across.
        side = set(network.side(tree, k))
        b.append(sum((network.supplies[node] for node in side), ZERO))
        A.append(tuple(Rational((network.arcs[j].tail in side) - (network.arcs[j].head in side)) for j in others))
    c = tuple(y[head] - y[tail] - cost for tail, head, cost in (network.arcs[j] for j in others))
    labels = [Label(name, "z" + name[1:], rank) for rank, name in enumerate(network.names, 1)]
    return NetworkProblem(
        c,
        tuple(A),
        tuple(b),
        tuple(labels[j] for j in others),
        tuple(labels[k] for k in tree),
        -dot(b, (network.arcs[k].cost for k in tree)),
        given_as_dictionary=True,
        network=Network(network.supplies, network.arcs, tuple(tree), network.places),
    )


def check_network(network: Network) -> None:
    nodes, arcs = network.supplies, network.arcs
    check_size(len(nodes) - 1, len(arcs) - len(nodes) + 1, limits.SOLVE_SIZE, "for solving")
    if not arcs:
        raise InputError("A network needs at least one arc.", "shape")
    for node in nodes:
        check_node(node)
    for tail, head, _ in arcs:
        if missing := [end for end in (tail, head) if end not in nodes]:
            raise InputError(f"An arc ends at {quoted(missing[0])}, which is not a node.", "shape")
        if tail == head:
            raise InputError(f"An arc from {quoted(tail)} to itself is not supported.", "unsupported")
    if excess := total(nodes.values()):
        more = "Supply exceeds demand" if excess.p > 0 else "Demand exceeds supply"
        advice = "Add a node that takes up the difference, with arcs of cost 0."
        raise InputError(f"The supplies are unbalanced. {more} by {spelled(abs(excess))}. {advice}", "unbalanced")


def _spanning(network: Network) -> list[int]:
    part, tree = {node: node for node in network.supplies}, []
    for k in dict.fromkeys([*network.tree, *range(len(network.arcs))]):
        tail, head, _ = network.arcs[k]
        if (old := part[tail]) != (new := part[head]):
            part = {node: new if leader == old else leader for node, leader in part.items()}
            tree.append(k)
        elif k in network.tree:
            raise InputError(f"The starting tree is no tree: the arc {tail}→{head} closes a cycle in it.", "shape")
    return sorted(tree)
