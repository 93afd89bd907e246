"""Seeded linear programs. As with every exercise, nothing that affects a draw may change."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import count, product
from typing import NamedTuple, cast

from sympy import Rational

from pivot_tutor.activities.pivoting.verdicts import diagnose
from pivot_tutor.maths.draw import Draw
from pivot_tutor.maths.errors import InputError
from pivot_tutor.maths.lp.dictionary import Cell
from pivot_tutor.maths.lp.ends import Outcome
from pivot_tutor.maths.lp.klee_minty import klee_minty
from pivot_tutor.maths.lp.labels import standard_labels
from pivot_tutor.maths.lp.methods import METHODS, MethodName
from pivot_tutor.maths.lp.position import Position, begin
from pivot_tutor.maths.lp.problem import Problem, Vector
from pivot_tutor.maths.lp.steps import least, ratio_test
from pivot_tutor.tutor.exercises import SET_LENGTH, Kind, Recipe

_TOPIC = "Simplex methods"
_STARTS_FEASIBLE = ("primal", "lexicographic")
KINDS: dict[str, Kind] = {
    name: Kind(METHODS[name].title, _TOPIC, name, unit=name) for name in METHODS if name != "free"
}
KINDS |= {
    name: KINDS[name]._replace(never=("infeasible",), because="it starts at a feasible point")
    for name in _STARTS_FEASIBLE
}
KINDS["dual"] = KINDS["dual"]._replace(
    never=("unbounded",), because="it starts dual feasible, which bounds the objective"
)
KINDS["klee-minty"] = Kind(
    "Klee–Minty drill", _TOPIC, "primal", "klee-minty", "largest-coefficient",
    never=("unbounded", "infeasible"), because="a cube always has an optimum",
)  # fmt: skip


def check_recipe(recipe: Recipe) -> None:
    if recipe.kind == "klee-minty" and recipe.rows != recipe.columns:
        raise InputError("A Klee–Minty cube has as many rows as columns.", "impossible", field="columns")
    if recipe.provoke is not None and min(recipe.rows, recipe.columns) < 3:
        raise InputError("Provoking a slip needs at least 3 rows and 3 columns.", "impossible", field="provoke")


def usual_pivots(recipe: Recipe) -> int:
    return int(2**recipe.rows - 1) if recipe.kind == "klee-minty" else _level(recipe).fewest


def drawn_problem(recipe: Recipe, seed: str, index: int) -> Problem:
    draw = recipe.choices(seed, index)
    if recipe.kind == "klee-minty":
        return _shuffled_cube(recipe, draw)
    return _sample(recipe, outcome_of(recipe, KINDS[recipe.kind], seed, index), draw)


def outcome_of(recipe: Recipe, kind: Kind, seed: str, index: int) -> Outcome:
    """Unless one is asked for, in each ten one of problems 3 to 6 and one of 7 to 10 has no optimum."""
    if recipe.outcome:
        return recipe.outcome
    block, place = divmod(index - 1, SET_LENGTH)
    draw = Draw("outcome", recipe.kind, seed, block)
    odd: list[Outcome] = [outcome for outcome in ("unbounded", "infeasible") if outcome not in kind.never]
    early, late, turn = draw.choice(range(2, 6)), draw.choice(range(6, 10)), draw.choice((0, 1))
    return odd[(turn + (place == late)) % len(odd)] if place in (early, late) else "optimal"


def _shuffled_cube(recipe: Recipe, draw: Draw) -> Problem:
    bases = {"easy": range(3, 5), "medium": range(3, 11), "hard": range(6, 21)}[recipe.difficulty]
    cube = klee_minty(recipe.rows, draw.choice(bases))
    rows, columns = draw.shuffled(range(recipe.rows)), draw.shuffled(range(recipe.rows))
    return replace(
        cube,
        c=tuple(cube.c[j] for j in columns),
        A=tuple(tuple(cube.A[i][j] for j in columns) for i in rows),
        b=tuple(cube.b[i] for i in rows),
    )


class _Level(NamedTuple):
    entries: Vector
    constants: range
    fewest: int
    most: int
    denominator: int


def _level(recipe: Recipe) -> _Level:
    size = min(recipe.rows, recipe.columns)
    longer, larger = max(size - 3, 0), 2 ** max(size - 3, 0)
    entries, constants, fewest, most, denominator = {
        "easy": ((-2, -1, -1, -1, 0, 0, 1, 1, 1, 2), range(1, 7), 2, 3 + longer, 3),
        "medium": ((-3, -2, -1, -1, -1, 0, 0, 1, 1, 1, 2, 3), range(1, 9), 3 + longer // 2, 4 + longer, 12),
        "hard": ((-3, -2, -2, -1, -1, 0, 1, 1, 2, 2, 3), range(1, 13), 4 + longer // 2, 6 + longer, 12),
    }[recipe.difficulty]
    return _Level(tuple(map(Rational, entries)), constants, max(2, fewest - (size == 2)), most, denominator * larger)


def _sample(recipe: Recipe, outcome: Outcome, draw: Draw) -> Problem:
    level = _level(recipe)

    def length(problem: Problem, longest: int, insist: bool) -> int | None:
        path = _path(problem, cast(MethodName, recipe.kind), level)
        is_longer = path and path[-1].status == outcome and path[-1].pivots > longest
        return path[-1].pivots if path and is_longer and _needs_its_method(recipe, path, insist) else None

    return first_that_fits(recipe, _candidates(recipe, outcome, level, draw), length, level.fewest)


def first_that_fits(
    recipe: Recipe, candidates: Iterable[Problem], length: Callable[[Problem, int, bool], int | None], fewest: int
) -> Problem:
    """Where long paths are rare, a shorter one will do after a while.

    `length` is told the longest so far, and whether to insist yet on what is only wished for. It gives None for a
    problem that will not do or is no longer.
    """
    patience = {"easy": 60, "medium": 60, "hard": 400}[recipe.difficulty]
    longest, best = 0, None
    for attempt, problem in enumerate(candidates):
        if found := length(problem, longest, attempt < 2 * patience):
            longest, best = found, problem
        if best and longest >= fewest - attempt // patience:
            return best
        if attempt > 20_000:
            break
    raise InputError("No problem of this size fits all these options. Try a larger size.", "impossible")


def _candidates(recipe: Recipe, outcome: Outcome, level: _Level, draw: Draw) -> Iterator[Problem]:
    """Problems with the right kind of start, leaning towards the outcome that is wanted."""
    m, n, kind = recipe.rows, recipe.columns, recipe.kind
    labels = standard_labels([f"x{j + 1}" for j in range(n)], m)
    plus = [Rational(value) for value in level.constants]
    minus, zero = [-value for value in plus], [Rational(0)]
    zeros = zero * (len(plus) if kind == "lexicographic" or recipe.provoke == "skipped_zero" else 1)
    gains, limits = plus + plus + minus + zero, plus + minus + zero
    entries = level.entries
    if kind == "lexicographic":
        gains += plus * 3
        entries += tuple(entry for entry in entries if entry.p < 0 and outcome == "unbounded")
    if kind in _STARTS_FEASIBLE:
        limits = plus + zeros
        entries += tuple(entry for entry in entries if entry.p > 0 and outcome == "optimal")
    elif kind == "dual":
        gains, limits = minus + zeros, minus + minus + plus + zero
        entries += tuple(entry for entry in entries if entry.p < 0 and outcome == "optimal")
    else:
        gains = plus + minus + zero
    for _ in count():
        c, b = tuple(draw.choices(gains, n)), tuple(draw.choices(limits, m))
        if (any(v.p > 0 for v in c), any(v.p < 0 for v in b)) != (kind != "dual", kind not in _STARTS_FEASIBLE):
            continue
        if kind == "lexicographic" and len(set(b)) == m:
            continue
        A = tuple(tuple(draw.choices(entries, n)) for _ in range(m))
        problem = Problem(c, A, b, *labels)
        if not all(any(entry.p for entry in line) for line in (*A, *zip(*A, strict=True))):
            continue
        # A tie and then a ray are rare together, and this test is far quicker than a run with ε terms.
        if kind != "lexicographic" or outcome == "optimal" or _opens_with_a_tie(problem):
            yield problem


def _opens_with_a_tie(problem: Problem) -> bool:
    gains = [gain.p for gain in problem.c]
    column = gains.index(max(gains))
    falls, constants = [row[column].p for row in problem.A], [limit.p for limit in problem.b]
    return len(least([row for row, fall in enumerate(falls) if fall > 0], constants, falls)) > 1


def _path(problem: Problem, method: MethodName, level: _Level) -> list[Position] | None:
    """The automatic path, if it is short and its numbers stay small."""
    path = []
    for position in begin(problem, method).run():
        if position.pivots > level.most or position.dictionary.denominator > level.denominator:
            return None
        path.append(position)
    return path if len(path) > 2 else None


def _needs_its_method(recipe: Recipe, path: Sequence[Position], insist: bool) -> bool:
    choices = [position.choice() for position in path[:-1]]
    if recipe.kind == "lexicographic" and not any(len(ratio_test(c.step.view.only(), c.column)) > 1 for c in choices):
        return False
    if recipe.kind == "self-dual" and insist and len({choice.step.is_dual for choice in choices}) < 2:
        return False
    cells = [Cell(*place) for place in product(range(recipe.rows), range(recipe.columns))]
    return recipe.provoke is None or any(
        diagnose(position, cell).slip == recipe.provoke for position in path[:-1] for cell in cells
    )
