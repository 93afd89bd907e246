"""Whether a wrong idea of the ratio test would really pick a wrong row. Often it picks the right one by luck."""

from collections.abc import Callable, Mapping
from statistics import fmean

from sympy import Rational

from pivot_tutor.maths.lp.position import Position
from pivot_tutor.maths.lp.steps import Step

Rows = Mapping[int, tuple[Rational, Rational]]  # each row's constant, and its entry in the entering column
_DEPTH = 3  # steps


def _least(scores: Mapping[int, Rational]) -> set[int]:
    return {row for row, score in scores.items() if score == min(scores.values())}


def _smallest_constant(rows: Rows) -> set[int]:
    return _least({row: constant for row, (constant, entry) in rows.items() if entry < 0})


def _whatever_the_sign(rows: Rows) -> set[int]:
    return _least({row: constant / abs(entry) for row, (constant, entry) in rows.items() if entry})


def _without_zeros(rows: Rows) -> set[int]:
    return _least({row: constant / -entry for row, (constant, entry) in rows.items() if entry < 0 < constant})


# With two rows in the test, the smallest constant is the largest ratio too, so these three cannot be told apart.
_PICKS: dict[str, Callable[[Rows], set[int]]] = {
    **dict.fromkeys(("smallest_constant", "largest_ratio", "wrong_ratio"), _smallest_constant),
    "not_limiting": _whatever_the_sign,
    "skipped_zero": _without_zeros,
}


def room_for(position: Position, slip: str) -> float:
    """Over the first steps, where the variable that the rule would choose is three times as likely as another."""
    if slip == "first_x0_pivot":  # there must be negative rows to choose between
        view, n = position.dictionary, len(position.dictionary.nonbasic)
        return float(len({view.entry(row, n) for row in view.negative()}) > 1)
    is_plain = position.plan.method != "lexicographic"  # whose ties are settled by more than these numbers
    return _chance(position, _PICKS[slip], _DEPTH) if slip in _PICKS and is_plain else 1


def _chance(position: Position, pick: Callable[[Rows], set[int]], depth: int) -> float:
    if position.status != "open" or not depth:
        return 0
    step, _, favourite = position.choice()
    chances = []
    for column in (column for column in (*step.candidates, favourite, favourite) if step.partners(column)):
        if _is_misled(step, column, pick):
            chances.append(1.0)
        else:
            chances.append(_chance(position.pivot(step.cell(step.first_partner(column), column)), pick, depth - 1))
    return fmean(chances) if chances else 0


def _is_misled(step: Step, column: int, pick: Callable[[Rows], set[int]]) -> bool:
    view = step.view
    rows = {row: (view.entry(row, len(view.nonbasic)), view.entry(row, column)) for row in range(len(view.basic))}
    picked = pick(rows) if step.kind in ("simplex", "parametric") else set()
    return bool(picked) and picked.isdisjoint(step.partners(column))
