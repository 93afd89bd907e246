"""A calculation on data of its own kind, which is solved directly where only the answer is wanted."""

from abc import abstractmethod
from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import fields
from typing import Any, NamedTuple, TypeVar

from sympy import Rational

from pivot_tutor.maths import limits
from pivot_tutor.maths.errors import InputError
from pivot_tutor.maths.lp.problem import general_problem
from pivot_tutor.maths.model import Model
from pivot_tutor.maths.numbers import spelled, unspelled
from pivot_tutor.tutor.fields import Document
from pivot_tutor.tutor.setup import Setup
from pivot_tutor.tutor.stages.calculation import Calculation
from pivot_tutor.tutor.stages.progress import Progress
from pivot_tutor.tutor.stages.view import CalculationResult
from pivot_tutor.tutor.view import Conclusion
from pivot_tutor.write.document import Block
from pivot_tutor.write.topics import topic_text

Data = TypeVar("Data")


class Measure(NamedTuple):
    amount: int
    what: str
    most: tuple[int, int]  # by hand, and for solving


class Concluding(Calculation[Data]):
    """Its answer is its conclusion, and not its last stage."""

    def summary(self, state: Progress) -> list[Block]:
        assert state.conclusion
        headline, steps, blocks = state.conclusion
        return [headline, *steps, *blocks, *state.setup.remarks]

    def short_answer(self, state: Progress) -> list[Block]:
        return self.summary(state)[:1]


class Topic(Concluding[Data]):
    """Its data are a frozen dataclass of tuples, text and numbers, whose fields are stored by their names."""

    data_class: type[Any]
    usual_stages = 10

    @abstractmethod
    def measures(self, problem: Data) -> Sequence[Measure]:
        """The first and the last are its rows and columns."""

    @abstractmethod
    def statement(self, problem: Data) -> Iterable[Block]: ...

    @abstractmethod
    def conclusion(self, setup: Setup[Data]) -> Conclusion:
        """As automatic steps would reach it."""

    def findings(self, setup: Setup[Data]) -> Document:
        """The fields that its `result_schema` adds."""
        return {}

    def program(self, problem: Data) -> Model | None:
        """The largest that is pivoted for it, if its numbers can grow."""
        return None

    def outcome(self, problem: Data) -> str:
        return "optimal"

    def can_take(self, problem: object) -> bool:
        return isinstance(problem, self.data_class)

    def default_method(self, problem: Data) -> str | None:
        return next(iter(self.methods))

    def subject(self, problem: Data) -> object:
        return None

    def size(self, problem: Data) -> tuple[int, int]:
        measures = self.measures(problem)
        return measures[0].amount, measures[-1].amount

    def check_size(self, problem: Data, by_hand: bool) -> None:
        purpose = "for working by hand" if by_hand else "for solving"
        for amount, what, (by_hand_most, solving_most) in self.measures(problem):
            if amount > (most := by_hand_most if by_hand else solving_most):
                more = f" “Just the answer” takes {solving_most:,}." if by_hand and amount <= solving_most else ""
                raise InputError(f"This has {amount:,} {what}. The limit {purpose} is {most:,}.{more}", "limit")
        if program := self.program(problem):
            general_problem(program).check_numbers(limits.SESSION_BITS if by_hand else limits.SOLVE_BITS, purpose)

    def dump(self, problem: Any) -> Document:
        return {field.name: dumped(getattr(problem, field.name)) for field in fields(problem)}

    def load(self, document: Document) -> Data:
        problem: Data = self.data_class(**{name: loaded(value) for name, value in document.items()})
        return problem

    def typed(self, problem: Data) -> str:
        return topic_text(problem)

    def exported(self, problem: Data) -> Document:
        return {"text": self.typed(problem)}

    def likenesses(self, problem: Any) -> Iterable[Hashable]:
        """The same numbers, under any names and in any order."""
        numbers = _numbers_in([getattr(problem, field.name) for field in fields(problem)])
        return [(self.data_class.__name__, *sorted(map(spelled, numbers)))]

    def likenesses_at(self, state: Progress) -> Iterable[Hashable]:
        return self.likenesses(state.setup.problem)

    def problem_blocks(self, setup: Setup[Data]) -> Iterator[Block]:
        yield from self.statement(setup.problem)
        yield from setup.remarks

    def run(self, setup: Setup[Data]) -> Iterator[Progress]:
        yield Progress(setup, {}, (), None, self.conclusion(setup))

    def result(self, state: Progress) -> CalculationResult:
        return self.result_schema(**dict(super().result(state)), **self.findings(state.setup))


def dumped(value: object) -> Any:
    """An exact number is stored as text, and so text in an object."""
    if isinstance(value, tuple):
        return [dumped(each) for each in value]
    return spelled(value) if isinstance(value, Rational) else {"text": value} if isinstance(value, str) else value


def loaded(value: Any) -> Any:
    if isinstance(value, list):
        return tuple(map(loaded, value))
    return unspelled(value) if isinstance(value, str) else value["text"] if isinstance(value, dict) else value


def _numbers_in(values: Iterable[object]) -> Iterator[Rational]:
    for value in values:
        if isinstance(value, tuple):
            yield from _numbers_in(value)
        elif isinstance(value, Rational):
            yield value
