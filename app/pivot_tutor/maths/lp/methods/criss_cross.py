"""The least-index criss-cross method."""

from collections.abc import Sequence

from pivot_tutor.maths.lp.dictionary import Dictionary
from pivot_tutor.maths.lp.methods.phase import Phase, PhaseStart
from pivot_tutor.maths.lp.methods.stand_ins import settle_feasibility
from pivot_tutor.maths.lp.steps import Step, limiting


def criss_cross_steps(dictionary: Dictionary, rows_only: bool = False) -> list[Step]:
    """The step for the first variable with the wrong sign, if there is one."""
    faults = [(dictionary.basic[row].rank, row, True) for row in dictionary.negative()]
    if not rows_only:
        faults += [(dictionary.nonbasic[column].rank, column, False) for column in dictionary.improving()]
    if not faults:
        return []
    _, place, is_row = min(faults)
    return [Step(dictionary.dual() if is_row else dictionary, [place], "criss-cross", _first_limiting, is_row)]


def _first_limiting(view: Dictionary, column: int) -> list[int]:
    return sorted(limiting(view, column), key=lambda row: view.basic[row].rank)[:1]


class CrissCross(Phase):
    def steps(self, dictionary: Dictionary) -> Sequence[Step]:
        return criss_cross_steps(dictionary)

    def successor(self, dictionary: Dictionary) -> PhaseStart | None:
        columns = [k for step in self.steps(dictionary) if not step.is_dual for k in step.candidates]
        return settle_feasibility(dictionary, columns)


def criss_cross(dictionary: Dictionary) -> PhaseStart:
    return CrissCross(), dictionary
