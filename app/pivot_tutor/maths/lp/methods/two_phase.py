"""The two-phase method, with the auxiliary variable x0."""

from collections.abc import Sequence

from pivot_tutor.maths.lp.dictionary import Dictionary
from pivot_tutor.maths.lp.ends import End, proved
from pivot_tutor.maths.lp.labels import REAL, STAND_IN, Label, margin, numbered
from pivot_tutor.maths.lp.methods.phase import Phase, PhaseStart
from pivot_tutor.maths.lp.methods.simplex import Primal
from pivot_tutor.maths.lp.steps import Step, primal_step
from pivot_tutor.maths.numbers import ONE, ZERO


class Auxiliary(Phase):
    """Phase I: maximize −x0."""

    def steps(self, dictionary: Dictionary) -> Sequence[Step] | None:
        view, column, row = self.plain(dictionary), _x0(dictionary.nonbasic), _x0(dictionary.basic)
        if column is not None and all(view.entry(r, column) == 1 for r in range(len(view.basic))):
            return [Step(view, [column], "x0-enters", _most_negative)]
        if row is None or view.negative():
            return None
        if view.is_degenerate(row):
            return [Step(view.dual(), [row], "drive-out", _nonzero).mirrored(), primal_step(view)]
        return [primal_step(view)]

    def successor(self, dictionary: Dictionary) -> PhaseStart | None:
        column = _x0(dictionary.nonbasic)
        if column is None or dictionary.negative():
            return None
        return Primal("Phase II"), dictionary.without_nonbasic(column).only()

    def end(self, dictionary: Dictionary, steps: Sequence[Step] | None) -> End | None:
        if (column := _x0(dictionary.nonbasic)) is not None:
            return proved(dictionary.without_nonbasic(column).only())
        view = self.plain(dictionary)
        return End("infeasible", view) if not view.improving() and view.value() < 0 else None

    def plain(self, dictionary: Dictionary) -> Dictionary:
        """The auxiliary problem in its own right."""
        view = dictionary.only(STAND_IN)
        return view._replace(objectives=(margin(REAL).scaled(view.objectives[0].scale),))


def two_phase(dictionary: Dictionary) -> PhaseStart:
    if not dictionary.negative():
        return Primal("Phase II"), dictionary
    taken = {name for v in dictionary.basic + dictionary.nonbasic for name in (v.name, v.dual_name)}
    x0 = Label(numbered("xa", [0], taken)[0], numbered("zt", [0], taken)[0], rank=0)
    m, n = len(dictionary.basic), len(dictionary.nonbasic)
    widened = dictionary.with_nonbasic(x0, [*[ONE] * m, ZERO])
    return Auxiliary("Phase I"), widened.with_objective(STAND_IN, [*[ZERO] * n, -ONE])


def _x0(labels: Sequence[Label]) -> int | None:
    return next((place for place, label in enumerate(labels) if label.rank == 0), None)


def _most_negative(view: Dictionary, column: int) -> list[int]:
    constants = {row: view.entry(row, len(view.nonbasic)) for row in view.negative()}
    lowest = min(constants.values())
    return [row for row, constant in constants.items() if constant == lowest]


def _nonzero(view: Dictionary, column: int) -> list[int]:
    return [row for row, entry in enumerate(view.column(column)) if entry]
