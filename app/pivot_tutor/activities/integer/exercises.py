"""Seeded integer programs. As with every exercise, nothing that affects a draw may change."""

from itertools import count

from pivot_tutor.maths.draw import Draw
from pivot_tutor.maths.integer.search import IntegerMethod, begin_search
from pivot_tutor.maths.lp.problem import Problem, standard_problem
from pivot_tutor.tutor.exercises import Kind

_PATIENCE = 80
_DENOMINATOR = 20
# Branchings or cuts: at most 9 nodes, or 3 cuts.
USUAL_SPLITS = {"branch-and-bound": {"easy": 1, "medium": 2, "hard": 4}, "gomory": {"easy": 1, "medium": 2, "hard": 3}}
METHODS = {"branch-and-bound": "Branch and bound", "gomory": "Gomory cuts"}
_ALWAYS_OPTIMAL = "its region is bounded and holds the origin"
KINDS = {
    name: Kind(title, "Integer programs", name, name, never=("unbounded", "infeasible"), because=_ALWAYS_OPTIMAL)
    for name, title in METHODS.items()
}


def drawn_program(method: IntegerMethod, m: int, n: int, depth: int, draw: Draw) -> Problem:
    """It takes `depth` cuts or branchings, or fewer if such problems prove rare."""
    for attempt in count():
        A = [draw.choices((0, 0, 1, 1, 1, 2, 2, 3, 4, 5), n) for _ in range(m)]
        if any(sum(map(bool, row)) < 2 for row in A) or not all(map(any, zip(*A, strict=True))):
            continue
        c, b = draw.choices(range(1, 10), n), draw.choices(range(5, 21), m)
        problem = standard_problem(c, A, b).with_integers(True)
        if max(1, depth - attempt // _PATIENCE) <= _depth(problem, method, depth, max(m, n)):
            break
    return problem


def _depth(problem: Problem, method: IntegerMethod, most: int, size: int) -> int:
    """0 if the run is too long, or its fractions too awkward."""
    for search in begin_search(problem, method).run():
        depth = search.splits
        if depth > most or search.pivots > size + 3 * most or search.position.dictionary.denominator > _DENOMINATOR:
            return 0
    return depth
