"""A problem or its dual as a picture sees it: coordinates, and a halfspace for each variable."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property

from sympy import Rational

from pivot_tutor.maths.lp.conversion import Substitution
from pivot_tutor.maths.lp.dictionary import Dictionary, names
from pivot_tutor.maths.lp.geometry import Halfspace, Point
from pivot_tutor.maths.lp.methods.self_dual import is_parametric
from pivot_tutor.maths.lp.problem import Problem
from pivot_tutor.maths.model import Variable
from pivot_tutor.maths.numbers import ZERO, dot


@dataclass(frozen=True)
class Frame:
    """The axes are the author's own variables, or the dual's y.

    Under the self-dual method the variables that were basic at the start are `raised` by μ, and
    the objective loses μ times each of the others.
    """

    axes: tuple[Substitution, ...]
    slack_form: Dictionary
    raised: frozenset[str]
    is_dual: bool
    mu: Rational = ZERO

    @staticmethod
    def exists(problem: Problem, is_dual: bool = False) -> bool:
        """There are two or three axes."""
        return len(problem.slacks if is_dual else problem.model.variables) in (2, 3)

    @classmethod
    def of(cls, problem: Problem, is_dual: bool = False) -> "Frame | None":
        if not cls.exists(problem, is_dual):
            return None
        first, slack_form = problem.dictionary().only(), replace(problem, start=()).dictionary().only()
        if not is_dual:
            axes = tuple(problem.conversion.substitutions.values())
            return cls(axes, slack_form, frozenset(names(first.basic)), False)
        axes = tuple(Substitution(Variable(v.dual_name), ZERO, {v.dual_name: 1}) for v in problem.slacks)
        return cls(axes, slack_form.dual(), frozenset(names(first.dual().basic)), True)

    @cached_property
    def variables(self) -> dict[str, Halfspace]:
        """Each variable in terms of the axes, at μ = 0. The first half of a free variable stands for the whole."""
        form, found = self.slack_form, {}
        for axis in self.axes:
            for half, (part, sign) in enumerate(axis.parts.items()):
                slope = tuple(Rational(sign if other is axis and not half else 0) for other in self.axes)
                found[part] = Halfspace(part, -sign * axis.offset, slope)
        n = len(form.nonbasic)
        for row, label in enumerate(form.basic):
            terms = {v.name: form.entry(row, k) for k, v in enumerate(form.nonbasic)}
            found[label.name] = combined(label.name, form.entry(row, n), terms, found)
        return found

    @cached_property
    def halves(self) -> set[str]:
        return {part for axis in self.axes if len(axis.parts) == 2 for part in axis.parts}

    def halfspaces(self) -> tuple[Halfspace, ...]:
        return tuple(
            each._replace(constant=each.constant + self.mu) if name in self.raised else each
            for name, each in self.variables.items()
            if name not in self.halves
        )

    def gradient(self) -> Point | None:
        """Where the objective grows. With μ and a free variable it is not linear in the axes."""
        if self.mu and self.halves:
            return None
        form, m = self.slack_form, len(self.slack_form.basic)
        terms = {name: ZERO if name in self.raised else -self.mu for name in self.variables}
        for k, label in enumerate(form.nonbasic):
            terms[label.name] += form.entry(m, k)
        return combined("", ZERO, terms, self.variables).slope

    def view(self, dictionary: Dictionary) -> Dictionary:
        """A primal dictionary of the run, from this side and at this μ."""
        plain = dictionary.at(self.mu) if is_parametric(dictionary) else dictionary.only()
        return plain.dual() if self.is_dual else plain

    def point(self, view: Dictionary) -> Point:
        values = {name: value - self.mu if name in self.raised else value for name, value in view.point().items()}
        return tuple(axis.offset + axis.change(values) for axis in self.axes)

    def direction(self, view: Dictionary, column: int) -> Point:
        change = view.direction(column)
        return tuple(axis.change(change) for axis in self.axes)


def combined(name: str, constant: Rational, terms: Mapping[str, Rational], known: Mapping[str, Halfspace]) -> Halfspace:
    """A new variable, given in terms of known ones."""
    weights, parts = list(terms.values()), [known[other] for other in terms]
    slope = tuple(dot(weights, column) for column in zip(*(part.slope for part in parts), strict=True))
    return Halfspace(name, constant + dot(weights, (part.constant for part in parts)), slope)
