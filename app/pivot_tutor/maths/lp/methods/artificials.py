"""The methods that start from artificial variables: Big-M, and two phases."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

from pivot_tutor.maths.lp.dictionary import Dictionary
from pivot_tutor.maths.lp.ends import End, proved_if_feasible
from pivot_tutor.maths.lp.equality_form import EqualityForm
from pivot_tutor.maths.lp.labels import BIG_M, STAND_IN
from pivot_tutor.maths.lp.methods.phase import Phase, PhaseStart
from pivot_tutor.maths.lp.methods.simplex import Primal
from pivot_tutor.maths.lp.steps import Step


@dataclass(frozen=True, kw_only=True)
class WithArtificials(Phase):
    """The first objective row is the penalty, −Σ artificials."""

    artificials: frozenset[str]

    def plain(self, dictionary: Dictionary) -> Dictionary:
        return dictionary.only(dictionary.objectives[0].name)

    def own(self, dictionary: Dictionary, columns: Sequence[int]) -> list[int]:
        """Without the artificials, which an automatic step never brings back."""
        return [k for k in columns if dictionary.nonbasic[k].name not in self.artificials]

    def rows(self, dictionary: Dictionary) -> list[int]:
        """Those in which an artificial is basic."""
        return [r for r, label in enumerate(dictionary.basic) if label.name in self.artificials]

    def positive(self, dictionary: Dictionary) -> list[int]:
        return [r for r in self.rows(dictionary) if not dictionary.is_degenerate(r)]

    def redundant(self, dictionary: Dictionary) -> list[int]:
        """The rows that say no more than that an artificial is zero."""
        own = self.own(dictionary, range(len(dictionary.nonbasic)))
        return [
            r for r in self.rows(dictionary) if dictionary.is_degenerate(r) and not any(dictionary.integers[r, own])
        ]

    def end(self, dictionary: Dictionary, steps: Sequence[Step] | None) -> End | None:
        if steps is not None and self.positive(dictionary) and not self.own(dictionary, dictionary.improving()):
            return End("infeasible", self.plain(dictionary))
        return None


class BigM(WithArtificials):
    def improving(self, dictionary: Dictionary) -> list[int]:
        m, n = len(dictionary.basic), len(dictionary.nonbasic)
        return [k for k, gain in enumerate(dictionary.integers[m:, :n].T.tolist()) if gain > [0, 0]]

    def steps(self, dictionary: Dictionary) -> Sequence[Step] | None:
        if dictionary.negative():
            return None
        # The M part comes first, since no row may limit a column that improves only the rest.
        improving = self.improving(dictionary)
        due = self.own(dictionary, dictionary.improving()) or self.own(dictionary, improving)
        return [Step(dictionary, due), Step(dictionary, improving, is_optional=True)]

    def end(self, dictionary: Dictionary, steps: Sequence[Step] | None) -> End | None:
        if steps is None or self.positive(dictionary):
            return super().end(dictionary, steps)
        return proved_if_feasible(dictionary.only(), self.own(dictionary, self.improving(dictionary)))


class PhaseOne(WithArtificials):
    def steps(self, dictionary: Dictionary) -> Sequence[Step] | None:
        if dictionary.negative():
            return None
        view = self.plain(dictionary)
        due = self.own(view, view.improving())
        steps = [Step(view, due), Step(view, view.improving(), is_optional=True)]
        if self.positive(view):
            return steps
        stuck = [r for r in self.rows(view) if r not in self.redundant(view)]
        test = partial(_nonzero, self.own(view, range(len(view.nonbasic))))
        return [Step(view.dual(), stuck, "drive-out", test, is_dual=True, is_optional=bool(due)), *steps]

    def successor(self, dictionary: Dictionary) -> PhaseStart | None:
        """A redundant row stays, as a row of zeros."""
        if dictionary.negative() or self.rows(dictionary) != self.redundant(dictionary):
            return None
        for column in reversed(range(len(dictionary.nonbasic))):
            if dictionary.nonbasic[column].name in self.artificials:
                dictionary = dictionary.without_nonbasic(column)
        return Primal("Phase II"), dictionary.only()


def _nonzero(allowed: Sequence[int], view: Dictionary, column: int) -> list[int]:
    return [row for row in allowed if view.integers[row, column]]


def watching(form: EqualityForm) -> WithArtificials:
    """For asking after a form's artificials in any phase."""
    return PhaseOne(artificials=form.artificials)


def big_m(form: EqualityForm) -> PhaseStart:
    if not form.artificials:
        return Primal(), form.dictionary()
    return BigM(artificials=form.artificials), form.with_penalty(BIG_M, form.problem.sense)


def two_phases(form: EqualityForm) -> PhaseStart:
    if not form.artificials:
        return Primal("Phase II"), form.dictionary()
    return PhaseOne("Phase I", artificials=form.artificials), form.with_penalty(STAND_IN, sense=-1)
