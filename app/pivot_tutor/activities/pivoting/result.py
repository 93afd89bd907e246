"""The JSON that reports a run: the same from the API and from the command line."""

from collections.abc import Mapping
from typing import Self

from pydantic import BaseModel
from sympy import Rational

from pivot_tutor.activities.pivoting.state import State
from pivot_tutor.maths.lp.answer import Answer
from pivot_tutor.maths.lp.position import Status
from pivot_tutor.maths.lp.problem import Problem
from pivot_tutor.maths.lp.ranging import Range, constant_ranges, objective_ranges
from pivot_tutor.maths.numbers import all_spelled, spelled
from pivot_tutor.tutor.fields import Exact, MethodName, if_any


class StandardForm(BaseModel):
    """Maximize c·x subject to Ax ≤ b and x ≥ 0."""

    c: list[Exact]
    A: list[list[Exact]]
    b: list[Exact]

    @classmethod
    def of(cls, problem: Problem) -> "StandardForm":
        return cls(c=all_spelled(problem.c), A=[all_spelled(row) for row in problem.A], b=all_spelled(problem.b))


class Certificate(BaseModel):
    """Optimal: x and y. Unbounded: x and ray. Infeasible: y. All refer to the standard form."""

    x: list[Exact] | None = if_any()
    y: list[Exact] | None = if_any()
    ray: list[Exact] | None = if_any()


class Ranging(BaseModel):
    """The closed intervals over which the basis stays optimal, with null for no end."""

    objective: dict[str, list[Exact | None]]
    constants: list[list[Exact | None]]

    @classmethod
    def of(cls, answer: Answer) -> "Ranging":
        def ends(span: Range) -> list[str | None]:
            return [None if end is None else spelled(end) for end in (span.low, span.high)]

        objective = {name: ends(span) for name, span in objective_ranges(answer).items()}
        return cls(objective=objective, constants=[ends(span) for span in constant_ranges(answer)])


class Result(BaseModel):
    status: Status
    method: MethodName
    pivots: int
    standard_form: StandardForm
    certificate: Certificate
    objective: Exact | None = if_any("In the author's own sense, with the objective's constant.")
    values: dict[str, Exact] | None = if_any("The author's own variables.")
    prices: list[Exact] | None = if_any("The shadow price of each constraint as the author wrote it.")
    reduced_costs: dict[str, Exact] | None = if_any("Each objective coefficient, less its use at those prices.")
    ranging: Ranging | None = if_any()
    notes: list[str] = []

    @classmethod
    def of(cls, state: State) -> Self:
        setup = state.setup
        result = cls(
            status=state.status,
            method=setup.method,
            pivots=state.pivots,
            standard_form=StandardForm.of(setup.problem),
            certificate=Certificate(),
            notes=list(setup.notes),
        )
        result._add_end(state)
        return result

    def _add_end(self, state: State) -> None:
        if state.position.end:
            answer = state.answer
            x, y, ray = (None if vector is None else all_spelled(vector) for vector in answer.certificate)
            self.certificate = Certificate(x=x, y=y, ray=ray)
            self._add_answer(answer)

    def _add_answer(self, answer: Answer) -> None:
        if self.status == "optimal":
            self.objective, self.values = spelled(answer.objective), by_name(answer.values)
            self.prices, self.reduced_costs = all_spelled(answer.prices), by_name(answer.reduced_costs)
            self.ranging = Ranging.of(answer)


def by_name(values: Mapping[str, Rational]) -> dict[str, str]:
    return {name: spelled(value) for name, value in values.items()}
