"""Seeded networks that draw without crossings. As with every exercise, nothing that affects a draw may change."""

from itertools import combinations, count, islice

from sympy import Rational

from pivot_tutor.maths.draw import Draw
from pivot_tutor.maths.lp.ends import Outcome
from pivot_tutor.maths.lp.methods import MethodName
from pivot_tutor.maths.lp.position import begin
from pivot_tutor.maths.network.layout import Place, crosses, grazes
from pivot_tutor.maths.network.problem import Arc, Network, NetworkProblem, network_problem
from pivot_tutor.tutor.exercises import Kind

_SPOTS = [(x, y) for y, xs in ((0, (130, 470)), (200, (0, 300, 600)), (400, (130, 470))) for x in xs]
_GRID = [(x, y) for y in (0, 200, 400) for x in (0, 300, 600)]
_PATIENCE = 150
USUAL_PIVOTS = {"easy": 2, "medium": 3, "hard": 4}


def _kind(method: str, never: tuple[Outcome, ...] = (), because: str = "") -> Kind:
    unit = "network" if method == "primal" else "network-dual"
    return Kind(f"Network, {method}", "Networks", method, unit=unit, never=never, because=because)


KINDS = {
    "network-primal": _kind("primal", ("infeasible",), "it starts with a feasible flow"),
    "network-dual": _kind("dual", ("unbounded",), "it starts dual feasible, which bounds the cost"),
    "network-dual-primal": _kind("dual-primal"),
    "network-primal-dual": _kind("primal-dual"),
    "network-self-dual": _kind("self-dual"),
}


def drawn_network(method: MethodName, size: int, outcome: Outcome, pivots: int, draw: Draw) -> NetworkProblem:
    """Its automatic path has so many pivots, or fewer if such networks prove rare."""
    for attempt in count():
        problem = _candidate(method, size, outcome, draw)
        start = any(flow.p < 0 for flow in problem.b), any(gain.p > 0 for gain in problem.c)
        if start == (method != "primal", method != "dual"):
            *_, last = islice(begin(problem, method).run(), pivots + 1)
            if last.status == outcome and last.pivots >= max(1, pivots - attempt // _PATIENCE):
                break
    return problem


def _candidate(method: MethodName, size: int, outcome: Outcome, draw: Draw) -> NetworkProblem:
    spots = sorted(draw.shuffled(_SPOTS if size <= len(_SPOTS) else _GRID)[:size], key=lambda spot: spot[::-1])
    places = dict(zip("abcdefghi", spots, strict=False))
    ends = sorted(draw.choice([pair, pair[::-1]]) for pair in planar_edges(places, draw))
    shape = Network(dict.fromkeys(places, Rational(0)), tuple(Arc(*pair, Rational(0)) for pair in ends))
    tree = [k for k in shape.walk(draw.shuffled(range(len(ends))), draw.choice(list(places))).values() if k is not None]
    costs = [Rational(cost) for cost in draw.choices(range(-9 if outcome == "unbounded" else 1, 16), len(ends))]
    if method == "dual":
        y = shape.potentials(tree, costs)
        costs = [c if k in tree else c + max(0, y[ends[k][1]] - y[ends[k][0]]) for k, c in enumerate(costs)]
    supplies = dict(shape.supplies)
    for k, flow in zip(tree, draw.choices(range(1 if method == "primal" else -6, 10), len(tree)), strict=True):
        supplies[ends[k][0]] += flow
        supplies[ends[k][1]] -= flow
    arcs = tuple(Arc(*pair, cost) for pair, cost in zip(ends, costs, strict=True))
    return network_problem(Network(supplies, arcs, tuple(tree), places))


def planar_edges(places: dict[str, Place], draw: Draw) -> list[tuple[str, str]]:
    """Short edges first, each unless it crosses another or grazes a node."""

    def length(pair: tuple[str, str]) -> int:
        (x, y), (u, v) = places[pair[0]], places[pair[1]]
        return (x - u) ** 2 + (y - v) ** 2

    edges: list[tuple[str, str]] = []
    for first, second in sorted(draw.shuffled(list(combinations(places, 2))), key=length):
        a, b = places[first], places[second]
        is_clear = not any(crosses(a, b, places[c], places[d]) for c, d in edges)
        if is_clear and not any(grazes(a, b, node) for node in places.values()):
            edges.append((first, second))
    return edges[: 2 * len(places)]
