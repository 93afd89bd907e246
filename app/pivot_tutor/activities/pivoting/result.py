"""The JSON that reports a run: the same from the API and from the command line."""

from collections.abc import Mapping
from typing import Annotated, Any

from pydantic import BaseModel, Field
from sympy import Rational

from pivot_tutor.maths.integer.search import IntegerMethod, Search
from pivot_tutor.maths.lp.answer import Answer
from pivot_tutor.maths.lp.ends import End
from pivot_tutor.maths.lp.methods import MethodName
from pivot_tutor.maths.lp.position import Position, Status
from pivot_tutor.maths.lp.problem import Problem
from pivot_tutor.maths.lp.ranging import Range, constant_ranges, objective_ranges, reduced_costs
from pivot_tutor.maths.network.flows import flows, profitable_cycle, starved, tree_of
from pivot_tutor.maths.network.problem import Network, NetworkProblem
from pivot_tutor.maths.numbers import all_spelled, spelled

Exact = Annotated[str, Field(description="An exact number in lowest terms.", examples=["-3/2"])]


def if_any(description: str = "") -> Any:
    """A field that is left out where it does not apply."""
    return Field(default=None, description=description or None, exclude_if=lambda value: value is None)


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
    method: MethodName | IntegerMethod
    pivots: int
    standard_form: StandardForm
    certificate: Certificate
    objective: Exact | None = if_any("In the author's own sense, with the objective's constant.")
    values: dict[str, Exact] | None = if_any("The author's own variables.")
    prices: list[Exact] | None = if_any("The shadow price of each constraint as the author wrote it.")
    reduced_costs: dict[str, Exact] | None = if_any("Each objective coefficient, less its use at those prices.")
    ranging: Ranging | None = if_any()
    flows: list[Exact] | None = if_any("Of a network, in the order of its arcs.")
    potentials: dict[str, Exact] | None = if_any()
    cut: list[str] | None = if_any("Of an infeasible network: nodes that need more than they have, and no arc enters.")
    cycle: list[str] | None = if_any("Of an unbounded network: the nodes of a cycle of negative cost.")
    nodes: int | None = if_any("Of an integer problem: the size of the tree.")
    cuts: int | None = if_any()
    bound: Exact | None = if_any("At a limit, what no integer point can beat. `objective` is then the best so far.")
    notes: list[str] = []

    @classmethod
    def of(cls, problem: Problem, run: Position | Search, notes: tuple[str, ...] = ()) -> "Result":
        result = cls(
            status=run.status,
            method=run.method if isinstance(run, Search) else run.plan.method,
            pivots=run.pivots,
            standard_form=StandardForm.of(problem),
            certificate=Certificate(),
            notes=list(notes),
        )
        if isinstance(run, Search):
            result._add_search(run, problem.sense)
        elif run.end:
            answer = Answer(problem, run.end)
            x, y, ray = (None if vector is None else all_spelled(vector) for vector in answer.certificate)
            result.certificate = Certificate(x=x, y=y, ray=ray)
            if isinstance(problem, NetworkProblem):
                result._add_flows(problem.network, run.end)
            elif run.status == "optimal":
                result._add_optimum(answer)
        return result

    def _add_optimum(self, answer: Answer) -> None:
        self.objective, self.values = spelled(answer.objective), _by_name(answer.values)
        self.prices, self.reduced_costs = all_spelled(answer.prices), _by_name(reduced_costs(answer))
        self.ranging = Ranging.of(answer)

    def _add_flows(self, network: Network, end: End) -> None:
        if end.outcome == "infeasible":
            self.cut = starved(network, end)
            return
        self.flows = all_spelled(flows(end.dictionary))
        if end.outcome == "unbounded":
            self.cycle = profitable_cycle(network, end)
        else:
            self.objective, self.values = spelled(-end.dictionary.value()), _by_name(end.dictionary.point())
            self.potentials = _by_name(network.potentials(tree_of(end.dictionary)))

    def _add_search(self, search: Search, sense: int) -> None:
        self.nodes, self.cuts = len(search.nodes), search.cuts
        if search.best:
            self.values = _by_name(search.best.values)
            self.objective = None if search.has_ray else spelled(sense * search.best.zeta)
        if search.status == "limit" and search.ceiling is not None:
            self.bound = spelled(sense * search.ceiling)


def _by_name(values: Mapping[str, Rational]) -> dict[str, str]:
    return {name: spelled(value) for name, value in values.items()}
