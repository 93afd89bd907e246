"""What the first steps share: small problems in standard form, and rows with a box for each number."""

from collections.abc import Hashable, Iterable, Iterator, Sequence
from typing import Any

from sympy import Rational

from pivot_tutor.activities.first_steps.exercises import in_the_plane
from pivot_tutor.activities.pivoting.problems import LinearProblems
from pivot_tutor.maths.errors import InputError
from pivot_tutor.maths.lp.dictionary import Dictionary
from pivot_tutor.maths.lp.labels import Label
from pivot_tutor.maths.lp.likeness import as_shown
from pivot_tutor.maths.lp.position import begin
from pivot_tutor.maths.lp.problem import Problem
from pivot_tutor.tutor.exercises import Kind, Recipe
from pivot_tutor.tutor.setup import Setup
from pivot_tutor.tutor.stages.blanks import Boxes, Numbers
from pivot_tutor.tutor.stages.calculation import Calculation
from pivot_tutor.tutor.stages.progress import Progress
from pivot_tutor.write.document import Block
from pivot_tutor.write.message import Factor, Message, Name, Series, Sum

_LARGEST = 4  # rows or columns
_BITS = 400


def kind(name: str, title: str, topic: str = "First steps") -> dict[str, Kind]:
    return {name: Kind(title, topic, name, name, never=("unbounded", "infeasible"), because="it stops before any end")}


class FirstStep(LinearProblems, Calculation[Problem]):
    needs: str = ""  # of a user's own problem, beyond its form

    def suits(self, problem: Problem) -> bool:
        return True

    def default_method(self, problem: Problem) -> None:
        """These are for learning, and solve nobody's problem."""

    def prepare(self, setup: Setup[Problem]) -> Setup[Problem]:
        problem = setup.problem
        is_plain = problem.model.is_standard and not (problem.model.integers or problem.symbols or problem.start)
        is_small = all(2 <= size <= _LARGEST for size in self.size(problem)) and problem.bits <= _BITS
        if not (is_plain and is_small and min(problem.b) > 0 and not problem.constant and self.suits(problem)):
            raise InputError(
                f"This exercise needs a maximization with 2 to {_LARGEST} nonnegative variables and as many ≤ "
                f"constraints at most, with small numbers and positive right-hand sides{self.needs}.",
                "bad_start",
                field="method",
            )
        return super().prepare(setup)

    def likenesses_at(self, state: Progress) -> Iterable[Hashable]:
        return as_shown(state.setup.problem.dictionary())

    def problem_blocks(self, setup: Setup[Problem]) -> Iterator[Block]:
        yield setup.problem.model


class WithAFirstPivot(FirstStep):
    needs = ", and with a first pivot to take"

    def draw(self, recipe: Recipe, seed: str, index: int) -> Problem:
        return in_the_plane(recipe.difficulty, recipe.choices(seed, index))

    def suits(self, problem: Problem) -> bool:
        return begin(problem, "primal").status == "open"


def row_of(dictionary: Dictionary, row: int) -> tuple[Rational, ...]:
    """Its constant, and then its coefficients."""
    n = len(dictionary.nonbasic)
    return tuple(dictionary.entry(row, column) for column in (n, *range(n)))


def equation(head: object, numbers: Numbers, variables: Sequence[Label]) -> Message:
    letters = [None, *(Name(variable.name) for variable in variables)]
    return Message("${head} = {right}$", head=head, right=Sum(list(zip(numbers, letters, strict=True))))


def row_boxes(head: object, key: Numbers, variables: Sequence[Label], **others: Any) -> Boxes:
    around = [Message("${head} =$", head=head), Message("$+$"), *(Message("${x} +$", x=x) for x in variables[:-1])]
    return Boxes(
        Message("The row of {head}", head=head),
        tuple(key),
        around=[*around, Message("{x}", x=variables[-1])],
        written=lambda numbers: equation(head, numbers, variables),
        **others,
    )


def product_sum(factors: Numbers, values: Numbers) -> Message:
    """As in 3 × 2 + (−1) × 4."""
    products = [Message("{a} × {x}", a=Factor(a), x=Factor(x)) for a, x in zip(factors, values, strict=True)]
    return Message("{products}", products=Series(products, " + ", " + "))
