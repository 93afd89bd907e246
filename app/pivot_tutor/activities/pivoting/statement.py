"""A problem as the page states it: as it was written, its way to standard form, and its dual."""

from collections.abc import Sequence
from typing import NamedTuple

from pivot_tutor.maths.lp.duality import dual, dual_names, with_plain_rows
from pivot_tutor.maths.lp.problem import Problem
from pivot_tutor.write.document import Block
from pivot_tutor.write.message import Message
from pivot_tutor.write.statement import Tagged, conversion_steps, standard_model

SHOWN_ENTRIES = 900


class ProblemStatement(NamedTuple):
    given: list[Block]
    steps: list[Message]
    standard: Block | None = None
    dual: Sequence[Block] = ()
    title: str = "To standard form"


def statement_of(problem: Problem, with_dual: bool = True) -> ProblemStatement:
    if problem.given_as_dictionary:
        return ProblemStatement([problem.dictionary()], [])
    steps, standard = conversion_steps(problem), standard_model(problem)
    return ProblemStatement([problem.model], steps, standard, written_dual(problem) if with_dual else [])


def written_dual(problem: Problem) -> list[Block]:
    """Where it has more variables than the problem has constraints, each is first shown beside what it prices."""
    model, names = problem.model, dual_names(problem.model)
    if not problem.b or model.integers:
        return []
    shown = Tagged(dual(model, names))
    if len(names) == len(model.constraints):
        return [shown]
    key = Message("Each bound, and each side of a range, has a variable of its own:")
    return [key, Tagged(with_plain_rows(model), names), shown]
