"""A problem as the page states it: as it was written, its way to standard form, and its dual."""

from typing import NamedTuple

from pivot_tutor.maths.lp.duality import dual, dual_names
from pivot_tutor.maths.lp.problem import Problem
from pivot_tutor.maths.model import Model
from pivot_tutor.write.document import Block
from pivot_tutor.write.message import Message
from pivot_tutor.write.statement import conversion_steps, standard_model

SHOWN_ENTRIES = 900


class ProblemStatement(NamedTuple):
    given: list[Block]
    steps: list[Message]
    standard: Block | None = None
    dual: Model | None = None
    title: str = "To standard form"


def statement_of(problem: Problem, with_dual: bool = True) -> ProblemStatement:
    if problem.given_as_dictionary:
        return ProblemStatement([problem.dictionary()], [])
    steps, standard = conversion_steps(problem), standard_model(problem)
    return ProblemStatement([problem.model], steps, standard, written_dual(problem) if with_dual else None)


def written_dual(problem: Problem) -> Model | None:
    model = problem.model
    return dual(model, dual_names(model)) if problem.b and not model.integers else None
