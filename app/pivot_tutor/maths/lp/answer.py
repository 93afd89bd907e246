"""The answer, in the author's own sense and names."""

from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property

from sympy import Rational

from pivot_tutor.maths.lp.conversion import Conversion
from pivot_tutor.maths.lp.dictionary import Dictionary
from pivot_tutor.maths.lp.duality import reduced_costs
from pivot_tutor.maths.lp.ends import Certificate, End, certificate
from pivot_tutor.maths.lp.problem import Problem
from pivot_tutor.maths.lp.steps import ratio_test


@dataclass(frozen=True)
class Answer:
    """An optimal `end` is one of the standard form. Another may be of any form, if its `proof` is given."""

    problem: Problem
    end: End
    proof: Certificate | None = None

    @property
    def conversion(self) -> Conversion:
        return self.problem.conversion

    @cached_property
    def certificate(self) -> Certificate:
        return self.proof or certificate(self.problem, self.end)

    @property
    def objective(self) -> Rational:
        return self.problem.sense * self.end.dictionary.value()

    @property
    def values(self) -> dict[str, Rational]:
        return values_at(self.problem, self.end.dictionary)

    @property
    def prices(self) -> list[Rational]:
        return self.conversion.prices(self.certificate.y or ())

    @property
    def reduced_costs(self) -> dict[str, Rational]:
        return reduced_costs(self.problem.model, self.prices)

    def direction(self, dictionary: Dictionary, column: int) -> dict[str, Rational]:
        change = dictionary.direction(column)
        return change if self.problem.given_as_dictionary else self.conversion.direction(change)

    def other_optimum(self, ignoring: Collection[int] = ()) -> int | None:
        """A column that leads to a different optimal solution, if one does in a single step."""
        dictionary = self.end.dictionary
        for column, coefficient in enumerate(dictionary.objective()):
            if coefficient or column in ignoring:
                continue
            if any(dictionary.is_degenerate(row) for row in ratio_test(dictionary, column)):
                continue
            # Both halves of a free variable can grow together, which moves nothing.
            if any(self.direction(dictionary, column).values()):
                return column
        return None


def values_at(problem: Problem, dictionary: Dictionary) -> dict[str, Rational]:
    """The author's variables at a basic solution."""
    point = dictionary.point()
    if problem.source is None:
        return point if problem.given_as_dictionary else {v.name: point[v.name] for v in problem.variables}
    return problem.conversion.values(point)
