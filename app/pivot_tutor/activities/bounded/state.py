"""Where a run of the bounded method stands, and its one move that is no pivot."""

from dataclasses import dataclass, field
from typing import Literal, Self

from sympy import Rational

from pivot_tutor.activities.pivoting.moves import Pivot, Ratios
from pivot_tutor.activities.pivoting.state import State
from pivot_tutor.maths.errors import InputError, quoted
from pivot_tutor.maths.lp.answer import Answer
from pivot_tutor.maths.lp.bounded_run import BoundedRun, BoundedStep, marks
from pivot_tutor.maths.lp.dictionary import Cell, names
from pivot_tutor.maths.lp.labels import REAL
from pivot_tutor.tutor.fields import Named
from pivot_tutor.tutor.moves import Move


class Flip(Move, frozen=True):
    """A nonbasic variable goes to its other bound, with no pivot."""

    type: Literal["flip"] = "flip"
    variable: Named
    ratios: Ratios = None

    def unread(self) -> "Flip":
        return Flip(variable=self.variable)


@dataclass(frozen=True, eq=False)
class BoundedState(State):
    run: BoundedRun = field(kw_only=True)

    @property
    def answer(self) -> Answer:
        return self.run.here.answer()

    @property
    def values(self) -> dict[str, Rational]:
        return {variable.name: self.run.here.values[variable.name] for variable in self.setup.problem.model.variables}

    @property
    def objective(self) -> Rational:
        here = self.run.here
        return self.setup.problem.sense * here.objective_value(here.dictionary.objective_row(REAL))

    def step_of(self, move: Move) -> BoundedStep:
        if isinstance(move, Pivot):
            return BoundedStep(*self.cell_of(move))
        assert isinstance(move, Flip)
        dictionary = self.position.dictionary
        if move.variable in names(dictionary.basic):
            raise InputError(
                f"{move.variable} is basic, so it is at no bound to flip from.", "wrong_side", field="variable"
            )
        if move.variable not in names(dictionary.nonbasic):
            raise InputError(
                f"There is no {quoted(move.variable)} in this dictionary.", "unknown_variable", field="variable"
            )
        return BoundedStep(None, names(dictionary.nonbasic).index(move.variable))

    def move_of(self, step: BoundedStep) -> Move:
        if step.row is None:
            return Flip(variable=self.position.dictionary.nonbasic[step.column].name)
        return self.named(Cell(step.row, step.column))

    def due(self) -> Move:
        return self.move_of(self.run.choice())

    def after(self, step: Move) -> Self:
        row, column = taken = self.step_of(step)
        run, cell = self.run.after(taken), None if row is None else Cell(row, column)
        visiting = self._visiting(marks(self.run.here), marks(run.here))
        return self._then(run.position, self.move_of(taken), cell, run=run, **visiting)

    def would_return(self, step: Move) -> bool:
        return marks(self.run.after(self.step_of(step)).here) in self.seen

    def weight(self, earlier: Self | None) -> int:
        """With its values and marks, and at the start the form."""
        return super().weight(earlier) + (400 if earlier else 1500) * len(self.run.here.values)


def run_of(state: State) -> BoundedRun:
    assert isinstance(state, BoundedState)
    return state.run
