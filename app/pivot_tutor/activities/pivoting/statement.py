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
    standard: Model | None = None
    dual: Model | None = None


def statement_of(problem: Problem, with_dual: bool = True) -> ProblemStatement:
    if problem.given_as_dictionary:
        return ProblemStatement([problem.dictionary()], [])
    model = problem.model
    has_dual = with_dual and problem.b and not model.integers
    steps, standard = conversion_steps(problem), standard_model(problem)
    return ProblemStatement([model], steps, standard, dual(model, dual_names(model)) if has_dual else None)
