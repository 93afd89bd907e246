"""The critical path of a project, which is its longest chain of tasks."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import cached_property
from graphlib import CycleError, TopologicalSorter
from itertools import pairwise

from sympy import Rational

from pivot_tutor.maths.errors import InputError, quoted
from pivot_tutor.maths.lp.problem import Vector
from pivot_tutor.maths.numbers import ZERO


@dataclass(frozen=True)
class Project:
    tasks: tuple[str, ...]
    durations: Vector
    predecessors: tuple[tuple[int, ...], ...]

    @classmethod
    def of(cls, tasks: Sequence[str], durations: Sequence[Rational], after: Sequence[Sequence[str]]) -> "Project":
        for task, duration, earlier in zip(tasks, durations, after, strict=True):
            if duration < 0:
                raise InputError(f"The duration of {quoted(task)} is negative.", "shape")
            if stray := [name for name in earlier if name not in tasks]:
                raise InputError(f"{quoted(task)} comes after {quoted(stray[0])}, which is no task.", "shape")
        project = cls(tuple(tasks), tuple(durations), tuple(tuple(sorted({*map(tasks.index, a)})) for a in after))
        try:
            project.order()
        except CycleError as error:
            circle = " → ".join(tasks[k] for k in error.args[1][:12])
            raise InputError(f"These tasks wait for each other in a circle: {circle}.", "shape") from None
        return project

    def order(self) -> list[int]:
        return list(TopologicalSorter(dict(enumerate(self.predecessors))).static_order())

    def successors(self, task: int) -> list[int]:
        return [k for k, earlier in enumerate(self.predecessors) if task in earlier]

    @cached_property
    def earliest(self) -> Vector:
        starts: dict[int, Rational] = {}
        for task in self.order():
            starts[task] = max((starts[k] + self.durations[k] for k in self.predecessors[task]), default=ZERO)
        return tuple(starts[task] for task in sorted(starts))

    @cached_property
    def length(self) -> Rational:
        return max(start + duration for start, duration in zip(self.earliest, self.durations, strict=True))

    @cached_property
    def latest(self) -> Vector:
        starts: dict[int, Rational] = {}
        for task in reversed(self.order()):
            starts[task] = min((starts[k] for k in self.successors(task)), default=self.length) - self.durations[task]
        return tuple(starts[task] for task in sorted(starts))

    def critical(self) -> list[int]:
        return [task for task in self.order() if self.earliest[task] == self.latest[task]]

    def path(self) -> list[int]:
        def ends_at(time: Rational, among: Sequence[int]) -> list[int]:
            return [k for k in among if self.earliest[k] + self.durations[k] == time][-1:]

        found = ends_at(self.length, self.order())
        while before := ends_at(self.earliest[found[0]], self.predecessors[found[0]]):
            found = before + found
        return found

    def is_a_chain(self, tasks: Collection[int]) -> bool:
        ordered = [task for task in self.order() if task in tasks]
        return all(first in self.predecessors[second] for first, second in pairwise(ordered))
