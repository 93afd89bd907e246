"""Drawing a problem that suits. As with every exercise, nothing that affects a draw may change."""

from collections.abc import Callable, Iterable, Sequence
from itertools import count
from typing import TypeVar

from sympy import Rational

from pivot_tutor.maths.draw import Draw
from pivot_tutor.maths.lp.problem import Vector
from pivot_tutor.tutor.exercises import Recipe

T = TypeVar("T")


def suiting(candidate: Callable[[], T], *wishes: Callable[[T], object], patience: int = 100) -> T:
    """The first wish is a must. Whenever patience runs out, the last of the others is dropped."""
    for attempt in count():
        found, kept = candidate(), max(1, len(wishes) - attempt // patience)
        if all(wish(found) for wish in wishes[:kept]):
            break
    return found


def by_level(recipe: Recipe, easy: T, medium: T, hard: T) -> T:
    return {"easy": easy, "medium": medium, "hard": hard}[recipe.difficulty]


def numbers(draw: Draw, among: Sequence[int], length: int) -> Vector:
    return tuple(map(Rational, draw.choices(among, length)))


def matrix(draw: Draw, among: Sequence[int], rows: int, columns: int) -> tuple[Vector, ...]:
    return tuple(numbers(draw, among, columns) for _ in range(rows))


def are_plain(values: Iterable[Rational], denominator: int) -> bool:
    return all(value.q <= denominator for value in values)


def counted(stem: str, length: int) -> tuple[str, ...]:
    return tuple(f"{stem}{k}" for k in range(1, length + 1))
