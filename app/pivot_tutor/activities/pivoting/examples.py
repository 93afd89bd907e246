"""The gallery. The numbers come from the books named; the descriptions are ours."""

from pivot_tutor.maths.lp.klee_minty import klee_minty
from pivot_tutor.maths.lp.problem import Problem, standard_problem
from pivot_tutor.tutor.exercises import Example


def from_rows(objective: str, *rows: str) -> Problem:
    """Each row ends with its right-hand side."""
    cells = [row.split() for row in rows]
    return standard_problem(objective.split(), [row[:-1] for row in cells], [row[-1] for row in cells])


BOOK = "Vanderbei, Linear Programming, 4th ed., "

EXAMPLES = {
    "first-example": Example(
        "A first example", "Two primal steps lead from the origin to the optimum.", BOOK + "§2.1",
        from_rows("5 4 3", "2 3 1 5", "4 1 2 11", "3 4 2 8"), "primal",
    ),
    "polygon": Example(
        "Two variables", "Each pivot moves to the next corner of a pentagon.", BOOK + "§2.5",
        from_rows("3 2", "-1 3 12", "1 1 8", "2 -1 10"), "primal",
    ),
    "negative-transpose": Example(
        "The dual alongside", "Every primal pivot is also a pivot of the negative transpose.", BOOK + "§5.4",
        from_rows("4 1 3", "1 4 0 1", "3 -1 1 3"), "primal", "largest-increase",
    ),
    "unbounded-ray": Example(
        "An unbounded problem", "After one pivot, an improving column has no row to stop it.",
        "Matoušek and Gärtner, Understanding and Using Linear Programming, §5.2",
        from_rows("1 0", "1 -1 1", "-1 1 2"), "primal",
    ),
    "degenerate": Example(
        "A degenerate pivot", "A ratio of zero: the first pivot goes nowhere, and opens the way for the second.", "",
        from_rows("2 1", "1 -1 0", "1 1 4", "1 0 3"), "primal",
    ),
    "several-optima": Example(
        "Several optima", "A zero in the last objective row: a whole edge is optimal.", "",
        from_rows("2 4", "1 2 8", "1 1 6", "0 1 3"), "primal",
    ),
    "auxiliary-x0": Example(
        "Phase I with x₀", "The origin is infeasible, and an auxiliary variable finds a start.", BOOK + "§2.3",
        from_rows("-2 -1", "-1 1 -1", "-1 -2 -2", "0 1 1"), "two-phase",
    ),
    "both-phases": Example(
        "Both phases", "Two pivots find a start, and one more finds the optimum.", "",
        from_rows("3 1", "-1 -1 -3", "-1 -2 -2", "1 1 5"), "two-phase",
    ),
    "infeasible": Example(
        "An infeasible problem", "Phase I ends with x₀ still positive.", BOOK + "exercise 2.6",
        from_rows("1 3", "-1 -1 -3", "-1 1 -1", "1 2 2"), "two-phase",
    ),
    "cycling": Example(
        "Cycling", "Six degenerate pivots lead back to the first basis.", BOOK + "§3.2",
        from_rows("1 -2 0 -2", "1/2 -7/2 -2 4 0", "1/2 -1 -1/2 1/2 0", "1 0 0 0 1"), "primal", "largest-coefficient",
    ),
    "beale": Example(
        "Beale’s cycle", "The classic cycle. Change to Bland’s rule and it ends.", "Beale (1955)",
        from_rows("3/4 -150 1/50 -6", "1/4 -60 -1/25 9 0", "1/2 -90 -1/50 3 0", "0 0 1 0 1"),
        "primal", "largest-coefficient",
    ),
    "lexicographic": Example(
        "Perturbing by ε", "The ε terms make progress where the constants stand still.", BOOK + "§3.3",
        from_rows("6 4", "-9 -4 0", "4 2 0", "0 1 1"), "lexicographic",
    ),
    "klee-minty-3": Example(
        "The Klee–Minty cube", "The largest coefficient visits all eight corners.", BOOK + "§4.4",
        klee_minty(3), "primal", "largest-coefficient",
    ),
    "dual-simplex": Example(
        "The dual method", "The start is dual feasible, and dual steps make it feasible.", BOOK + "§5.6",
        from_rows("-1 -1", "-2 -1 4", "-2 4 -8", "-1 3 -7"), "dual",
    ),
    "dual-phase-one": Example(
        "A dual Phase I", "A stand-in objective finds a feasible point, and then a ray shows.", BOOK + "§5.7",
        from_rows("-1 4", "-2 -1 4", "-2 4 -8", "-1 3 -7"), "dual-primal",
    ),
    "primal-phase-one": Example(
        "A primal Phase I", "Stand-in constants find dual feasibility, and dual steps finish.", BOOK + "exercise 2.5",
        from_rows("1 3", "-1 -1 -3", "-1 1 -1", "1 2 4"), "primal-dual",
    ),
    "self-dual": Example(
        "The self-dual method", "Primal and dual steps take turns as μ falls to zero.", BOOK + "§7.2",
        from_rows("-2 3", "-1 1 -1", "-1 -2 -2", "0 1 1"), "self-dual",
    ),
    "criss-cross": Example(
        "Criss-cross", "No ratio test and no feasibility, and still it ends.", BOOK + "exercise 2.3",
        from_rows("2 -6 0", "-1 -1 -1 -2", "2 -1 1 1"), "criss-cross",
    ),
    "both-infeasible": Example(
        "Both infeasible", "Neither the primal nor the dual has a feasible point.", BOOK + "§5.4",
        from_rows("2 -1", "1 -1 1", "-1 1 -2"), "self-dual",
    ),
}  # fmt: skip
