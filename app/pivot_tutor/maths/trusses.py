"""A truss of least weight.

A bar's variable is its tension divided by its length. That keeps all numbers rational: the bar pulls on a joint with
this times the difference of its ends, and its weight is the size of this times its length squared.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations
from typing import NamedTuple

from sympy import Rational

from pivot_tutor.maths.lp.problem import Vector
from pivot_tutor.maths.lp.solving import solved
from pivot_tutor.maths.model import Constraint, Model, Variable
from pivot_tutor.maths.numbers import ZERO, dot


class Design(NamedTuple):
    """Without `tensions` no truss carries the loads. The proof is a small `motion` of each free joint."""

    tensions: Vector | None
    motion: dict[int, Vector]


@dataclass(frozen=True)
class Truss:
    joints: tuple[str, ...]
    places: tuple[Vector, ...]
    loads: tuple[Vector, ...]
    anchors: tuple[int, ...]

    @property
    def free(self) -> list[int]:
        return [k for k in range(len(self.joints)) if k not in self.anchors]

    def span(self, start: int, end: int) -> Vector:
        return tuple(b - a for a, b in zip(self.places[start], self.places[end], strict=True))

    @cached_property
    def bars(self) -> list[tuple[int, int]]:
        """Between any two joints with no third on the way, unless both are anchored."""
        joints = range(len(self.joints))

        def passes(i: int, j: int, k: int) -> bool:
            (x, y), (u, v) = self.span(k, i), self.span(k, j)
            return bool(x * v == y * u and x * u + y * v < 0)

        pairs = (pair for pair in combinations(joints, 2) if not set(pair) <= set(self.anchors))
        return [(i, j) for i, j in pairs if not any(passes(i, j, k) for k in joints)]

    @cached_property
    def squared_lengths(self) -> Vector:
        return tuple(dot(self.span(*bar), self.span(*bar)) for bar in self.bars)

    def pulls(self, joint: int, axis: int) -> list[Rational]:
        """Of each bar on a joint, per unit of its variable."""
        return [self.span(joint, i + j - joint)[axis] if joint in (i, j) else ZERO for i, j in self.bars]

    def imbalance(self, joint: int, tensions: Sequence[Rational]) -> Vector:
        return tuple(dot(self.pulls(joint, axis), tensions) + self.loads[joint][axis] for axis in (0, 1))

    def weight(self, tensions: Sequence[Rational]) -> Rational:
        return dot(self.squared_lengths, map(abs, tensions))

    def program(self) -> Model:
        """Bar k has the tension t<k> or the compression c<k>."""
        parts = [(f"{p}{k + 1}", k, sign) for k in range(len(self.bars)) for p, sign in (("t", 1), ("c", -1))]
        rows = []
        for joint in self.free:
            for axis in (0, 1):
                pulls, load = self.pulls(joint, axis), self.loads[joint][axis]
                rows.append(Constraint({name: sign * pulls[k] for name, k, sign in parts if pulls[k]}, -load, -load))
        weights = {name: self.squared_lengths[k] for name, k, _ in parts}
        return Model(False, weights, tuple(map(Variable, weights)), tuple(rows))

    @cached_property
    def design(self) -> Design:
        answer = solved(self.program())
        prices = answer.prices
        motion = {joint: (-x, -y) for joint, x, y in zip(self.free, prices[::2], prices[1::2], strict=True)}
        if answer.end.outcome != "optimal":
            return Design(None, motion)
        values = list(answer.values.values())
        return Design(tuple(t - c for t, c in zip(values[::2], values[1::2], strict=True)), motion)
