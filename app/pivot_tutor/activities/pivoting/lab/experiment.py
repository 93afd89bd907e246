"""The average case, after Vanderbei's section 4.5. It is the only part that pivots in floats."""

from collections.abc import Sequence
from typing import Annotated, Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray
from pydantic import BaseModel, Field

from pivot_tutor.write.chart import Chart, Curve

SMALLEST = 10
_TINY = 1e-9
_Count = Annotated[int, Field(ge=1, le=100_000)]


class Trial(BaseModel, frozen=True):
    m: _Count
    n: _Count
    pivots: int = Field(ge=0, le=10**9)
    status: Literal["optimal", "unbounded", "stopped"]


class Fit(NamedTuple):
    """pivots ≈ factor · min(m, n) ^ power"""

    factor: float
    power: float

    def __str__(self) -> str:
        return f"{self.factor:.3f} · min(m, n)^{self.power:.2f}"


def trial(seed: int, index: int, largest: int) -> Trial:
    """m and n are log-uniform, entries are round(10 · normal), and the constants are made nonnegative."""
    draw = np.random.default_rng([seed, index])
    m, n = (round(SMALLEST * (largest / SMALLEST) ** share) for share in draw.random(2))
    table = np.round(10 * draw.standard_normal((m + 1, n + 1)))
    table[1:, 0] = np.abs(table[1:, 0])
    status, pivots = simplex(table)
    return Trial(m=m, n=n, pivots=pivots, status=status)


def trials(seed: int, start: int, count: int, largest: int) -> list[Trial]:
    return [trial(seed, index, largest) for index in range(start, start + count)]


def simplex(table: NDArray[np.float64]) -> tuple[Literal["optimal", "unbounded", "stopped"], int]:
    """The largest-coefficient rule, in place. Row 0 is the objective and column 0 the constants."""
    for pivots in range(table.size):
        k = 1 + int(table[0, 1:].argmax())
        if table[0, k] <= _TINY:
            return "optimal", pivots
        rows = 1 + np.flatnonzero(table[1:, k] < -_TINY)
        if not rows.size:
            return "unbounded", pivots
        r = rows[(table[rows, 0] / -table[rows, k]).argmin()]
        entry, column = table[r, k], table[:, k].copy()
        row = table[r] / -entry
        for start in range(0, len(table), 64):  # blocks that stay in the cache
            table[start : start + 64] += column[start : start + 64, None] * row
        table[r], table[:, k] = row, column / entry
        table[r, k] = 1 / entry
    return "stopped", table.size


def fit(found: Sequence[Trial]) -> Fit | None:
    """Least squares on the logarithms, over the problems that have an optimum and took a pivot."""
    points = _points(found, "optimal")
    if len({size for size, _ in points}) < 2:
        return None
    sizes, pivots = np.log(points).T
    power, intercept = np.polyfit(sizes, pivots, deg=1)
    return Fit(float(np.exp(intercept)), float(power))


def summary(found: Sequence[Trial]) -> str:
    counts = [sum(each.status == status for each in found) for status in ("optimal", "unbounded", "stopped")]
    text = f"{len(found):,} random problems in floating point: {counts[0]:,} with an optimum, {counts[1]:,} unbounded"
    text += f", {counts[2]:,} stopped without an end." if counts[2] else "."
    return text + (f" With an optimum, pivots ≈ {line}." if (line := fit(found)) else "")


def chart(found: Sequence[Trial]) -> Chart | None:
    if not (line := fit(found)):
        return None
    optimal = _points(found, "optimal")
    ends = [(size, max(line.factor * size**line.power, 0.1)) for size, _ in (min(optimal), max(optimal))]
    series = [
        Curve("With an optimum", optimal, "dots"),
        Curve("Unbounded", _points(found, "unbounded"), "dots"),
        Curve(f"Fit: {line}", ends, "line"),
    ]
    return Chart(summary(found), "min(m, n)", "pivots, in floating point", series, logs=(True, True))


def _points(found: Sequence[Trial], status: str) -> list[tuple[int, int]]:
    return [(min(each.m, each.n), each.pivots) for each in found if each.status == status and each.pivots]
