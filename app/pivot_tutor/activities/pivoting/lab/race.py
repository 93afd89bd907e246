"""Every method and rule on one problem, and every rule on the Klee–Minty cubes."""

from itertools import islice
from typing import NamedTuple

from pivot_tutor.maths import limits
from pivot_tutor.maths.errors import InputError
from pivot_tutor.maths.lp.klee_minty import klee_minty
from pivot_tutor.maths.lp.methods import METHODS, MethodName
from pivot_tutor.maths.lp.position import Status, begin
from pivot_tutor.maths.lp.problem import Problem
from pivot_tutor.maths.lp.rules import RULES, RuleName
from pivot_tutor.write.chart import Chart, Curve

_SHOWN = 24


class CountedRun(NamedTuple):
    """`path` has the first pivots, each as what enters and what leaves. An open run met the limit."""

    method: MethodName
    rule: RuleName | None
    status: Status
    pivots: int
    path: list[tuple[str, str]]


def race(problem: Problem) -> list[CountedRun]:
    """Methods that cannot start are left out. Those that leave a rule no choice run once."""
    runs = []
    for method in (name for name in METHODS if name != "free"):
        rules: list[RuleName | None] = [None] if method in ("self-dual", "criss-cross") else list(RULES)
        try:
            runs += [counted_run(problem, method, rule) for rule in rules]
        except InputError as error:
            if error.code != "bad_start":
                raise
    return runs


def counted_run(problem: Problem, method: MethodName, rule: RuleName | None, seed: str = "") -> CountedRun:
    path = []
    for position in islice(begin(problem, method, rule, seed).run(), limits.RACE_PIVOTS + 1):
        if position.status == "open" and position.pivots < _SHOWN:
            (row, column), dictionary = position.choice().cell, position.dictionary
            path.append((dictionary.nonbasic[column].name, dictionary.basic[row].name))
    return CountedRun(method, rule, position.status, position.pivots, path)


def cube_counts(largest: int, base: int) -> dict[RuleName, list[float]]:
    """The pivots for n = 1, 2, … For random edge, the mean of ten seeds."""
    counts: dict[RuleName, list[float]] = {rule: [] for rule in RULES}
    for n in range(1, largest + 1):
        cube = klee_minty(n, base)
        for rule, found in counts.items():
            seeds = range(10 if rule == "random-edge" else 1)
            found.append(sum(counted_run(cube, "primal", rule, str(seed)).pivots for seed in seeds) / len(seeds))
    return counts


def cube_chart(counts: dict[RuleName, list[float]]) -> Chart:
    series = [Curve(RULES[rule].title, list(enumerate(found, 1))) for rule, found in counts.items()]
    last = ", ".join(f"{each.title} {each.points[-1][1]:g}" for each in series)
    description = (
        f"Pivots on Klee–Minty cubes against n, on a logarithmic scale. At n = {len(series[0].points)}: {last}."
    )
    return Chart(description, "dimension n", "pivots", series, logs=(False, True), counts=True)
