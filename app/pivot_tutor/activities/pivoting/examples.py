"""The gallery. The numbers come from the books named; the descriptions are ours."""

from dataclasses import dataclass

from pivot_tutor.maths.errors import InputError, quoted
from pivot_tutor.maths.lp.klee_minty import klee_minty
from pivot_tutor.maths.lp.problem import Problem, standard_problem
from pivot_tutor.maths.lp.rules import RuleName
from pivot_tutor.maths.network.problem import Arc, Network, network_problem
from pivot_tutor.maths.numbers import exact
from pivot_tutor.tutor.setup import AnyMethod


@dataclass(frozen=True)
class Example:
    title: str
    shows: str
    source: str
    problem: Problem
    method: AnyMethod
    rule: RuleName | None = None


def _problem(objective: str, *rows: str) -> Problem:
    """Each row ends with its right-hand side."""
    cells = [row.split() for row in rows]
    return standard_problem(objective.split(), [row[:-1] for row in cells], [row[-1] for row in cells])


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


_V = "Vanderbei, Linear Programming, 4th ed., "

EXAMPLES = {
    "first-example": Example(
        "A first example", "Two primal steps lead from the origin to the optimum.", _V + "§2.1",
        _problem("5 4 3", "2 3 1 5", "4 1 2 11", "3 4 2 8"), "primal",
    ),
    "polygon": Example(
        "Two variables", "Each pivot moves to the next corner of a pentagon.", _V + "§2.5",
        _problem("3 2", "-1 3 12", "1 1 8", "2 -1 10"), "primal",
    ),
    "negative-transpose": Example(
        "The dual alongside", "Every primal pivot is also a pivot of the negative transpose.", _V + "§5.4",
        _problem("4 1 3", "1 4 0 1", "3 -1 1 3"), "primal", "largest-increase",
    ),
    "unbounded-ray": Example(
        "An unbounded problem", "After one pivot, an improving column has no row to stop it.",
        "Matoušek and Gärtner, Understanding and Using Linear Programming, §5.2",
        _problem("1 0", "1 -1 1", "-1 1 2"), "primal",
    ),
    "several-optima": Example(
        "Several optima", "A zero in the last objective row: a whole edge is optimal.", "",
        _problem("2 4", "1 2 8", "1 1 6", "0 1 3"), "primal",
    ),
    "auxiliary-x0": Example(
        "Phase I with x₀", "The origin is infeasible, and an auxiliary variable finds a start.", _V + "§2.3",
        _problem("-2 -1", "-1 1 -1", "-1 -2 -2", "0 1 1"), "two-phase",
    ),
    "infeasible": Example(
        "An infeasible problem", "Phase I ends with x₀ still positive.", _V + "exercise 2.6",
        _problem("1 3", "-1 -1 -3", "-1 1 -1", "1 2 2"), "two-phase",
    ),
    "cycling": Example(
        "Cycling", "Six degenerate pivots lead back to the first basis.", _V + "§3.2",
        _problem("1 -2 0 -2", "1/2 -7/2 -2 4 0", "1/2 -1 -1/2 1/2 0", "1 0 0 0 1"), "primal", "largest-coefficient",
    ),
    "beale": Example(
        "Beale’s cycle", "The classic cycle. Change to Bland’s rule and it ends.", "Beale (1955)",
        _problem("3/4 -150 1/50 -6", "1/4 -60 -1/25 9 0", "1/2 -90 -1/50 3 0", "0 0 1 0 1"),
        "primal", "largest-coefficient",
    ),
    "lexicographic": Example(
        "Perturbing by ε", "The ε terms make progress where the constants stand still.", _V + "§3.3",
        _problem("6 4", "-9 -4 0", "4 2 0", "0 1 1"), "lexicographic",
    ),
    "klee-minty-3": Example(
        "The Klee–Minty cube", "The largest coefficient visits all eight corners.", _V + "§4.4",
        klee_minty(3), "primal", "largest-coefficient",
    ),
    "dual-simplex": Example(
        "The dual method", "The start is dual feasible, and dual steps make it feasible.", _V + "§5.6",
        _problem("-1 -1", "-2 -1 4", "-2 4 -8", "-1 3 -7"), "dual",
    ),
    "dual-phase-one": Example(
        "A dual Phase I", "A stand-in objective finds a feasible point, and then a ray shows.", _V + "§5.7",
        _problem("-1 4", "-2 -1 4", "-2 4 -8", "-1 3 -7"), "dual-primal",
    ),
    "primal-phase-one": Example(
        "A primal Phase I", "Stand-in constants find dual feasibility, and dual steps finish.", _V + "exercise 2.5",
        _problem("1 3", "-1 -1 -3", "-1 1 -1", "1 2 4"), "primal-dual",
    ),
    "self-dual": Example(
        "The self-dual method", "Primal and dual steps take turns as μ falls to zero.", _V + "§7.2",
        _problem("-2 3", "-1 1 -1", "-1 -2 -2", "0 1 1"), "self-dual",
    ),
    "criss-cross": Example(
        "Criss-cross", "No ratio test and no feasibility, and still it ends.", _V + "exercise 2.3",
        _problem("2 -6 0", "-1 -1 -1 -2", "2 -1 1 1"), "criss-cross",
    ),
    "both-infeasible": Example(
        "Both infeasible", "Neither the primal nor the dual has a feasible point.", _V + "§5.4",
        _problem("2 -1", "1 -1 1", "-1 1 -2"), "self-dual",
    ),
    "network": Example(
        "A network", "Flows on a spanning tree, and potentials that price the other arcs.", _V + "§14.1",
        _network(
            "a 0 190 0, b 0 300 290, c -6 170 170, d -6 390 160, e -2 600 110, f 9 0 330, g 5 470 420",
            "a c 48, a d 28 *, a e 10, b a 7, b c 65 *, b e 7, d b 38, d e 15, f a 56 *, f b 48 *, f c 108, f g 24, "
            "g b 33 *, g e 19 *",
        ),
        "primal",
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
    "branch-and-bound": Example(
        "Branch and bound", "The best whole point, (4, 0), is nowhere near the relaxation’s (5/3, 10/3).", _V + "§23.5",
        _problem("17 12", "10 7 40", "1 1 5").with_integers(True), "branch-and-bound",
    ),
    "gomory": Example(
        "Gomory cuts", "Each cut takes off the fractional optimum and no whole point.", "",
        _problem("3 4", "2 5 15", "2 -2 5").with_integers(True), "gomory",
    ),
}  # fmt: skip


def example(name: str) -> Example:
    if name not in EXAMPLES:
        raise InputError(f"There is no example {quoted(name)}. Choose from {', '.join(EXAMPLES)}.", field="example")
    return EXAMPLES[name]
