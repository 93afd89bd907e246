"""The gallery's networks. The numbers come from the book named; the descriptions are ours."""

from pivot_tutor.activities.pivoting.examples import BOOK
from pivot_tutor.activities.pivoting.units import OR_INFEASIBLE, OR_UNBOUNDED, TO_RATIOS
from pivot_tutor.maths.lp.problem import Problem
from pivot_tutor.maths.network.problem import Arc, Network, network_problem
from pivot_tutor.maths.numbers import exact
from pivot_tutor.tutor.exercises import Example, Unit


def _network(nodes: str, arcs: str) -> Problem:
    """A node is its name, its supply and perhaps its place. An arc is its ends, its cost, and * in the tree."""
    cells, lines = [node.split() for node in nodes.split(",")], [arc.split() for arc in arcs.split(",")]
    return network_problem(
        Network(
            {node[0]: exact(node[1]) for node in cells},
            tuple(Arc(arc[0], arc[1], exact(arc[2])) for arc in lines),
            tuple(k for k, arc in enumerate(lines) if "*" in arc),
            {node[0]: (int(node[2]), int(node[3])) for node in cells if node[2:]},
        )
    )


EXAMPLES = {
    "network": Example(
        "A network", "Flows on a spanning tree, and potentials that price the other arcs.", BOOK + "§14.1",
        _network(
            "a 0 190 0, b 0 300 290, c -6 170 170, d -6 390 160, e -2 600 110, f 9 0 330, g 5 470 420",
            "a c 48, a d 28 *, a e 10, b a 7, b c 65 *, b e 7, d b 38, d e 15, f a 56 *, f b 48 *, f c 108, f g 24, "
            "g b 33 *, g e 19 *",
        ),
        "primal",
    ),
    "network-dual": Example(
        "A negative flow", "The first tree sends flow the wrong way, and a dual step mends it.", "",
        _network("a 6 0 200, b -2 260 0, c 3 260 400, d -7 520 200", "a b 2 *, a c 3 *, b d 4 *, c b 5, c d 6"),
        "dual",
    ),
    "transportation": Example(
        "Transportation", "Two plants serve three shops, starting from the north-west corner rule.", "",
        _network(
            "P 25, Q 35, R -20, S -30, T -10", "P R 8 *, P S 6 *, P T 3, Q R 4, Q S 7 *, Q T 9 *"
        ),
        "primal",
    ),
    "assignment": Example(
        "Assignment", "Three people and three jobs: every tree is degenerate, and every flow is whole.", "",
        _network(
            "a 1, b 1, c 1, X -1, Y -1, Z -1",
            "a X 9 *, a Y 2 *, a Z 7, b X 6, b Y 4 *, b Z 3 *, c X 5, c Y 8, c Z 6 *",
        ),
        "primal",
    ),
    "shortest-path": Example(
        "Shortest paths", "One unit goes from s to each node, so the potentials become the distances.", "",
        _network(
            "s 5 0 200, a -1 190 0, b -1 190 400, c -1 410 0, d -1 410 400, t -1 600 200",
            "s a 7 *, s b 2 *, b a 3, a c 2 *, b c 8, b d 9 *, c d 1, c t 6 *, d t 2",
        ),
        "primal",
    ),
}  # fmt: skip

UNITS = {
    "network": Unit(
        "The network simplex method", "shortest-path", "network-primal", ("leaving_arc", "end"), TO_RATIOS, OR_UNBOUNDED
    ),
    "network-dual": Unit(
        "Dual steps in a network", "network-dual", "network-dual", ("bridging_arc", "end"), TO_RATIOS, OR_INFEASIBLE
    ),
}
