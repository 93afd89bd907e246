"""Methods whose Phase I works on a stand-in objective or on stand-in constants."""

from collections.abc import Sequence
from dataclasses import dataclass

from pivot_tutor.maths.lp.dictionary import Dictionary
from pivot_tutor.maths.lp.ends import End, Ray, proved
from pivot_tutor.maths.lp.labels import STAND_IN
from pivot_tutor.maths.lp.methods.phase import Phase, PhaseStart
from pivot_tutor.maths.lp.methods.simplex import Dual, Primal
from pivot_tutor.maths.lp.steps import Step, unlimited
from pivot_tutor.maths.numbers import ONE


@dataclass(frozen=True, kw_only=True)
class SeekFeasibility(Dual):
    """Dual steps on a stand-in objective, until the constants are nonnegative."""

    then: Phase

    def successor(self, dictionary: Dictionary) -> PhaseStart | None:
        return None if dictionary.negative() else (self.then, dictionary.only())

    def steps(self, dictionary: Dictionary) -> Sequence[Step] | None:
        return super().steps(dictionary.only(STAND_IN))


class SeekDualFeasibility(Primal):
    """Primal steps on stand-in constants, until no objective coefficient is positive."""

    def successor(self, dictionary: Dictionary) -> PhaseStart | None:
        if improving := dictionary.improving():
            return settle_feasibility(dictionary, improving)
        return Dual("Phase II"), dictionary.only()

    def steps(self, dictionary: Dictionary) -> Sequence[Step] | None:
        return super().steps(dictionary.only(constants=STAND_IN))


@dataclass(frozen=True, kw_only=True)
class RayKnown(Primal):
    """A ray was seen earlier, so any feasible dictionary shows that the problem is unbounded."""

    ray: Ray

    def end(self, dictionary: Dictionary, steps: Sequence[Step] | None) -> End | None:
        return proved(dictionary) or (None if dictionary.negative() else End("unbounded", dictionary, self.ray))


def dual_primal(dictionary: Dictionary) -> PhaseStart:
    return _seek_feasibility(dictionary, "Phase I", then=Primal("Phase II"))


def primal_dual(dictionary: Dictionary) -> PhaseStart:
    return SeekDualFeasibility("Phase I"), dictionary.with_constants(STAND_IN, [ONE] * len(dictionary.basic))


def settle_feasibility(dictionary: Dictionary, columns: Sequence[int]) -> PhaseStart | None:
    """An unlimited column in an infeasible dictionary proves only that the dual is infeasible."""
    column, real = unlimited(dictionary, columns), dictionary.only()
    if column is None or proved(real):
        return None
    title = "Feasibility check"
    return _seek_feasibility(real, title, then=RayKnown(title, ray=Ray(real, column)))


def _seek_feasibility(dictionary: Dictionary, title: str, then: Phase) -> PhaseStart:
    return SeekFeasibility(title, then=then), dictionary.with_objective(STAND_IN, [-ONE] * len(dictionary.nonbasic))
