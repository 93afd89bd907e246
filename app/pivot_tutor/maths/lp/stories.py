"""A word problem with its model, and how another model differs from that."""

from dataclasses import dataclass, replace
from itertools import product
from typing import NamedTuple

from sympy import Rational

from pivot_tutor.maths.lp.equivalence import Difference, difference, halfspaces
from pivot_tutor.maths.lp.solving import ray_of, solved, value_at
from pivot_tutor.maths.model import Constraint, Model, Terms
from pivot_tutor.maths.numbers import ZERO

_ROUNDED = 6  # variables, up to which whole points near a fractional one are tried


@dataclass(frozen=True)
class Story:
    """Each variable counts its `units`, as in “chairs”. A constraint's name says what it counts, or its rule."""

    paragraphs: tuple[str, ...]
    units: tuple[str, ...]
    model: Model


class Misranked(NamedTuple):
    """Feasible points at which an objective is no rising linear function of the right one."""

    points: list[dict[str, Rational]]


def other_region(right: Model, given: Model) -> Difference | None:
    """`is_in_first` if the right model is the one that allows the point, which is whole if that can be had."""
    found = difference(right, given)
    if found is None or len(found.point) > _ROUNDED:
        return found
    inside, outside = map(halfspaces, (right, given) if found.is_in_first else (given, right))
    nearby = ([Rational(value // 1 + step) for step in (0, 1, -1)] for value in found.point.values())
    for values in product(*nearby):
        point = dict(zip(found.point, values, strict=True))
        if all(side.excess(point) <= 0 for side in inside) and any(side.excess(point) > 0 for side in outside):
            return found._replace(point=point)
    return found


def other_objective(right: Model, given: Model) -> Misranked | None:
    """On the right model's region. Other units and a constant change nothing, nor does negating with the sense."""
    wanted, typed = ({n: model.sense * c for n, c in model.objective.items()} for model in (right, given))
    ends = _spread(right, wanted)
    low, high = ends[0], ends[-1]
    gain = value_at(wanted, high) - value_at(wanted, low)
    scale = (value_at(typed, high) - value_at(typed, low)) / gain if gain else ZERO
    if gain and scale <= 0:
        return Misranked(ends)
    gap = {v.name: typed.get(v.name, ZERO) - scale * wanted.get(v.name, ZERO) for v in right.variables}
    apart = _spread(right, gap)
    return Misranked([*apart, *ends]) if len(apart) > 1 else None


def _spread(region: Model, terms: Terms) -> list[dict[str, Rational]]:
    """Two feasible points at which a sum differs, the lower first, or one point if it never does."""
    points = []
    for maximize in (False, True):
        answer = solved(replace(region, maximize=maximize, objective=terms))
        if answer.end.outcome == "unbounded":
            start, change = ray_of(answer)
            points += [start, {name: start[name] + change[name] for name in start}]
        else:
            points.append(answer.values)
    low, *_, high = sorted(points, key=lambda point: value_at(terms, point))
    return [low] if value_at(terms, low) == value_at(terms, high) else [low, high]


def first_broken(model: Model, point: Terms) -> tuple[int, Constraint]:
    """With its place. Bounds come after the constraints."""
    rows = enumerate(model.rows_and_bounds())
    return next((k, row) for k, row in rows if any(side.excess(point) > 0 for side in row.halfspaces()))
