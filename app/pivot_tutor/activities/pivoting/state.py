"""Where a run of pivots stands, with what it takes to tell how it got there."""

import sys
from collections.abc import Hashable
from dataclasses import dataclass, field, replace
from typing import Any, Self

from immutables import Map
from sympy import Rational

from pivot_tutor.activities.pivoting.arithmetic import Task
from pivot_tutor.activities.pivoting.moves import Fill, Pivot
from pivot_tutor.maths.lp.answer import Answer, values_at
from pivot_tutor.maths.lp.dictionary import Cell
from pivot_tutor.maths.lp.ends import Outcome
from pivot_tutor.maths.lp.position import Position, Status
from pivot_tutor.maths.lp.problem import Problem
from pivot_tutor.tutor.moves import Move
from pivot_tutor.tutor.setup import Setup
from pivot_tutor.tutor.verdict import Fault


@dataclass(frozen=True, eq=False)
class State:
    setup: Setup[Problem]
    position: Position
    count: int = 0
    step: Move | None = None  # what led here
    cell: Cell | None = None  # if that was a pivot
    returns_to: int | None = None  # when this basis was first seen, if that was earlier
    seen: Map[Hashable, int] = field(default=Map(), repr=False)  # that count for each earlier basis
    wrong_at: int | None = None  # the count of the latest wrong step that was carried out
    task: Task | None = None  # arithmetic that is waiting to be done
    typed: Fill | None = None  # the last try at it
    faults: tuple[Fault, ...] = ()

    @property
    def status(self) -> Status:
        return self.position.status

    @property
    def pivots(self) -> int:
        return self.position.pivots

    @property
    def outcome(self) -> Outcome | None:
        status = self.status
        return None if status == "open" or status == "cycling" or status == "limit" else status

    @property
    def answer(self) -> Answer:
        """Once there is an end."""
        assert self.position.end
        return Answer(self.setup.problem, self.position.end)

    @property
    def values(self) -> dict[str, Rational]:
        """The author's variables."""
        return values_at(self.setup.problem, self.position.dictionary)

    @property
    def objective(self) -> Rational:
        """In the author's sense."""
        return self.setup.problem.sense * self.position.dictionary.value()

    def named(self, cell: Cell) -> Pivot:
        dictionary = self.position.dictionary
        return Pivot(enter=dictionary.nonbasic[cell.column].name, leave=dictionary.basic[cell.row].name)

    def cell_of(self, pivot: Pivot) -> Cell:
        return self.position.dictionary.locate(pivot.enter, pivot.leave)

    def due(self) -> Move:
        """The automatic step, while the run is open."""
        return self.named(self.position.choice().cell)

    def after(self, step: Move) -> Self:
        """Carry out a step, right or wrong."""
        assert isinstance(step, Pivot)
        cell = self.cell_of(step)
        position = self.position.pivot(cell)
        return self._then(position, self.named(cell), cell, **self._visiting(_basis(self.position), _basis(position)))

    def would_return(self, step: Move) -> bool:
        """To a basis that is on the path already."""
        if not isinstance(step, Pivot):
            return False
        dictionary, (row, column) = self.position.dictionary, self.cell_of(step)
        return (
            _basis(self.position) - (1 << dictionary.basic[row].rank) + (1 << dictionary.nonbasic[column].rank)
            in self.seen
        )

    def _visiting(self, left: Hashable, reached: Hashable) -> dict[str, Any]:
        seen = self.seen.set(left, self.count) if self.returns_to is None else self.seen
        return {"returns_to": seen.get(reached), "seen": seen}

    def _then(self, position: Position, step: Move, cell: Cell | None, **others: Any) -> Self:
        no_task: dict[str, Any] = {"task": None, "typed": None, "faults": ()}
        return replace(self, position=position, count=self.count + 1, step=step, cell=cell, **no_task, **others)

    def weight(self, earlier: Self | None) -> int:
        problem = self.setup.problem
        own = 0 if earlier else 3000 + 200 * (len(problem.b) + 2) * (len(problem.c) + 2) + problem.bits
        return own + 1500 + position_weight(self.position)


def position_weight(position: Position) -> int:
    """In bytes: the dictionary, the views that its steps have of it, and the bases that it remembers."""
    dictionaries = (position.dictionary, *(step.view for step in position.steps))
    tables = {id(dictionary.integers): dictionary.integers for dictionary in dictionaries}.values()
    # The numbers of one dictionary are of much the same length, so its last row stands for all.
    numbers = sum(table.nbytes + len(table) * sum(map(sys.getsizeof, table[-1])) for table in tables)
    return numbers + 600 * len(dictionaries) + sys.getsizeof(position.memory.stalled_at)


def _basis(position: Position) -> int:
    return sum(1 << label.rank for label in position.dictionary.basic)
