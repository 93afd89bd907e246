"""The corners, edges and rays of a region in two or three dimensions, exactly."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import combinations
from math import gcd
from operator import mul
from typing import NamedTuple

from sympy import Rational

from pivot_tutor.maths.numbers import dot, whole_multiple

Point = tuple[Rational, ...]
_Whole = Sequence[int]


class Halfspace(NamedTuple):
    """constant + slope·x ≥ 0, where the left side is the variable `name`."""

    name: str
    constant: Rational
    slope: Point

    def at(self, point: Point) -> Rational:
        return self.constant + dot(self.slope, point)

    def opposite(self) -> "Halfspace":
        return Halfspace(self.name, -self.constant, tuple(-entry for entry in self.slope))


class Region(NamedTuple):
    """`tight` has, for each vertex, the places of the halfspaces whose boundary it is on."""

    vertices: list[Point]
    tight: list[set[int]]
    edges: list[tuple[int, int]]
    rays: list[tuple[int, tuple[int, ...]]]


@lru_cache(maxsize=64)
def region(halfspaces: tuple[Halfspace, ...]) -> Region:
    """Every edge lies on a line where boundaries meet, so each such line is cut down to the region."""
    planes = [whole_multiple([each.constant, *each.slope])[0] for each in halfspaces]
    tight: dict[Point, set[int]] = {}
    edges, rays = set(), set()
    for meeting in combinations(range(len(planes)), len(planes[0]) - 2):
        start, denominator, direction = _line(*(planes[k] for k in meeting))
        ends = _clipped(planes, start, denominator, direction) if denominator else None
        points = {
            sign: tuple(Rational(p * q + t * u, denominator * q) for p, u in zip(start, direction, strict=True))
            for sign, (t, q) in (ends or {}).items()
        }
        for sign, point in points.items():
            tight.setdefault(point, set()).update(meeting)
            if len(points) == 1:
                rays.add((point, tuple(sign * u // gcd(*direction) for u in direction)))
        if len(set(points.values())) == 2:
            edges.add(frozenset(points.values()))
    place = {point: k for k, point in enumerate(tight)}
    pairs = sorted((min(map(place.__getitem__, edge)), max(map(place.__getitem__, edge))) for edge in edges)
    return Region(list(tight), list(tight.values()), pairs, sorted((place[point], u) for point, u in rays))


def crossings(halfspaces: Sequence[Halfspace]) -> Iterable[Point]:
    """Every basic solution, feasible or not."""
    planes = [whole_multiple([each.constant, *each.slope])[0] for each in halfspaces]
    found = {}
    for *meeting, last in combinations(planes, len(planes[0]) - 1):
        start, denominator, direction = _line(*meeting)
        if rate := _dot(last[1:], direction):
            t = -last[0] * denominator - _dot(last[1:], start)
            found[
                tuple(Rational(p * rate + t * u, denominator * rate) for p, u in zip(start, direction, strict=True))
            ] = 0
    return found


def _line(first: _Whole, second: _Whole | None = None) -> tuple[_Whole, int, _Whole]:
    """A point over its denominator, and a direction. The denominator is 0 if there is no such line."""
    b, *a = first
    if second is None:
        return [-b * entry for entry in a], _dot(a, a), (-a[1], a[0])
    direction = _cross(a, second[1:])
    parts = zip(_cross(second[1:], direction), _cross(direction, a), strict=True)
    return [-b * p - second[0] * q for p, q in parts], _dot(direction, direction), direction


def _clipped(planes: Sequence[_Whole], start: _Whole, scale: int, direction: _Whole) -> dict[int, _Whole] | None:
    """The least t (under 1) and the greatest (under −1) as fractions, as far as there are any; None if no t is left."""
    ends: dict[int, _Whole] = {}
    for constant, *slope in planes:
        value, rate = constant * scale + _dot(slope, start), _dot(slope, direction)
        if not rate:
            if value < 0:
                return None
            continue
        sign = 1 if rate > 0 else -1
        if sign not in ends or value * ends[sign][1] + rate * ends[sign][0] < 0:
            ends[sign] = -sign * value, sign * rate
            if len(ends) == 2 and ends[1][0] * ends[-1][1] > ends[-1][0] * ends[1][1]:
                return None
    return ends


def _dot(left: _Whole, right: _Whole) -> int:
    total: int = sum(map(mul, left, right))
    return total


def _cross(a: _Whole, b: _Whole) -> _Whole:
    return a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]
