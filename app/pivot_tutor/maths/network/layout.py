"""Where to draw the nodes: few crossings, and no arc through a node."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import combinations

import numpy as np

from pivot_tutor.maths.network.problem import Network

Place = tuple[int, int]
WIDTH, HEIGHT = 600, 400
_CLEAR = 45  # between a node and an arc that passes it
_SMALL = 60  # arcs, up to which several layouts are compared


def crosses(a: Place, b: Place, c: Place, d: Place) -> bool:
    """Whether the segments ab and cd cross away from their ends."""
    return _turn(a, b, c) * _turn(a, b, d) < 0 and _turn(c, d, a) * _turn(c, d, b) < 0


def grazes(a: Place, b: Place, node: Place) -> bool:
    """Whether the segment ab passes too near a third node."""
    (u, v), (x, y) = (b[0] - a[0], b[1] - a[1]), (node[0] - a[0], node[1] - a[1])
    return 0 < u * x + v * y < u * u + v * v and _turn(a, b, node) ** 2 < _CLEAR**2 * (u * u + v * v)


def _turn(a: Place, b: Place, c: Place) -> int:
    return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])


def places(network: Network) -> list[Place]:
    if network.places:
        return [network.places[node] for node in network.supplies]
    number = {node: k for k, node in enumerate(network.supplies)}
    return laid_out(len(number), tuple((number[arc.tail], number[arc.head]) for arc in network.arcs))


@lru_cache(maxsize=128)
def laid_out(count: int, arcs: tuple[tuple[int, int], ...]) -> list[Place]:
    tails, heads = (sorted(set(ends)) for ends in zip(*arcs, strict=True))
    if not set(tails) & set(heads) and len(tails + heads) == count and max(len(tails), len(heads)) <= 5:
        sides = ((0, tails), (WIDTH, heads))  # of a transportation problem
        found = {k: (x, HEIGHT * (2 * i + 1) // (2 * len(side))) for x, side in sides for i, k in enumerate(side)}
        return [found[k] for k in range(count)]
    tries = [_relaxed(count, arcs, seed) for seed in range(12 if len(arcs) <= _SMALL else 1)]
    return min(tries, key=lambda layout: _faults(layout, arcs))


def _relaxed(count: int, arcs: Sequence[tuple[int, int]], seed: int) -> list[Place]:
    """Stress majorization: distances on the page follow distances in the network."""
    hops = np.full((count, count), float(count))
    for i, j in arcs:
        hops[i, j] = hops[j, i] = 1
    for k in range(count):
        hops = np.minimum(hops, hops[:, k, None] + hops[k])
    hops = np.minimum(hops, hops[hops < count].max() + 1)  # parts that no arc joins stay near each other
    weights = (1 - np.eye(count)) / hops**2
    points = np.random.default_rng(seed).random((count, 2))
    for _ in range(100):
        apart = points[:, None] - points
        wanted = points + hops[..., None] * apart / (np.linalg.norm(apart, axis=2, keepdims=True) + 1e-9)
        points = (points + (weights[..., None] * wanted).sum(axis=1) / weights.sum(axis=1)[:, None]) / 2
    points -= points.mean(axis=0)
    points = points @ np.linalg.svd(points)[2].T
    spans = np.ptp(points, axis=0)
    size = max(1, count / 10) ** 0.5 * np.array([WIDTH, HEIGHT])
    return [(int(x), int(y)) for x, y in (points - points.min(axis=0)) / np.maximum(spans, spans.max() / 2) * size]


def _faults(layout: Sequence[Place], arcs: Sequence[tuple[int, int]]) -> int:
    segments = [(layout[i], layout[j]) for i, j in arcs]
    crossings = sum(crosses(*first, *second) for first, second in combinations(segments, 2))
    return crossings + 3 * sum(grazes(a, b, node) for a, b in segments for node in layout)
