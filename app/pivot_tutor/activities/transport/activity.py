"""The transportation table as an activity. Its three methods differ in their start."""

from collections.abc import Iterator, Sequence
from itertools import count, islice
from typing import Any

from pydantic import BaseModel, Field

from pivot_tutor.activities.topics import given
from pivot_tutor.activities.topics.drawing import by_level, counted, matrix, suiting
from pivot_tutor.activities.topics.listing import example, kind, named_slips, typed_skills
from pivot_tutor.activities.topics.topic import Measure, Topic
from pivot_tutor.activities.topics.words import some, summed
from pivot_tutor.activities.transport import start
from pivot_tutor.activities.transport.steps import Plan
from pivot_tutor.activities.transport.table import Balanced, Flows, as_given
from pivot_tutor.maths import limits
from pivot_tutor.maths.errors import InputError
from pivot_tutor.maths.lp.dictionary import Cell
from pivot_tutor.maths.network.starts import Rule, Start
from pivot_tutor.maths.network.transport import Transport
from pivot_tutor.maths.numbers import ZERO, all_spelled, dot, spelled, total
from pivot_tutor.tutor.catalogue import Catalogue
from pivot_tutor.tutor.exercises import Recipe, Unit
from pivot_tutor.tutor.fields import Document, Exact, if_any
from pivot_tutor.tutor.setup import Setup
from pivot_tutor.tutor.sources import Source
from pivot_tutor.tutor.stages.stage import Stages
from pivot_tutor.tutor.stages.tables import NONE
from pivot_tutor.tutor.stages.view import CalculationResult
from pivot_tutor.tutor.view import Conclusion
from pivot_tutor.write.document import Block
from pivot_tutor.write.message import Message, Symbol

_NAME = "transport"
_RULES: dict[str, Rule] = {_NAME: "north-west", "transport-least-cost": "least-cost", "transport-vogel": "vogel"}
_METHODS = dict(zip(_RULES, ("Transport, north-west corner", "Transport, least cost", "Transport, Vogel"), strict=True))


class GivenTransport(BaseModel, extra="forbid"):
    supply: given.Numbers
    demand: given.Numbers
    cost: given.CostRows
    may_fall_short: bool = Field(default=False, description="If demand exceeds supply, let some go unmet.")
    sources: list[str] | None = None
    sinks: list[str] | None = None

    def problem(self) -> Transport:
        supply, demand = given.vector(self.supply, "transport.supply"), given.vector(self.demand, "transport.demand")
        cost, m, n = given.table(self.cost, "transport.cost"), len(supply), len(demand)
        if (len(cost), len(cost[0])) != (m, n):
            message = f"The costs need {m} rows of {n}: a row for each supply, and a column for each demand."
            raise InputError(message, "shape", field="transport.cost")
        names = given.names(self.sources, "S", m, "source"), given.names(self.sinks, "D", n, "sink")
        return Transport(supply, demand, cost, *names, self.may_fall_short).checked()


class TransportSource(Source):
    transport: GivenTransport

    def setup(self, catalogue: Catalogue) -> Setup[Any]:
        return catalogue.setup(self.transport.problem())


class TransportResult(CalculationResult):
    objective: Exact | None = if_any()
    flows: list[list[Exact]] | None = if_any("As the costs are laid out.")
    u: list[Exact] | None = if_any("With v, the potentials of the balanced table. A dummy comes last.")
    v: list[Exact] | None = if_any()
    cut: list[str] | None = if_any("If infeasible: sinks that need more than can reach them.")


class TransportTable(Topic[Transport]):
    name, data_class, result_schema, sources = _NAME, Transport, TransportResult, (TransportSource,)
    repeats_its_data = True
    methods, kinds = _METHODS, {name: kind(title, "Networks", name, _NAME) for name, title in _METHODS.items()}
    examples = {
        "transport-table": example(
            "A transportation table", "A start from the north-west corner, and then stepping stones.",
            "transport|, R, S, T, Supply|P, 8, 6, 3, 25|Q, 4, 7, 9, 35|Demand, 20, 30, 10", _NAME,
        ),
        "transport-unbalanced": example(
            "Spare supply, and a zero", "A dummy takes what is left over, and the start needs a cell with 0.",
            "transport|, R, S, Supply|P, 2, 5, 20|Q, 3, 8, 30|Demand, 20, 15", "transport-least-cost",
        ),
    }  # fmt: skip
    skills = typed_skills(
        transport_start="Filling a table by a rule",
        transport_potentials="Potentials and reduced costs",
        stepping_stones="Moving round a loop",
    )
    units = {_NAME: Unit("The transportation table", "transport-table", _NAME, tuple(skills), recipe={"rows": 2})}
    slips = named_slips(
        transport_balance="Mixing up which total is larger",
        transport_totals="A plan whose rows or columns do not add up",
        transport_other_rule="Not following the rule for the start",
        transport_cell_count="A start with too few cells, or with a loop",
        potentials_from_amounts="Taking potentials from the amounts",
        reduced_cost_sign="Giving a reduced cost the wrong sign",
        transport_entering="Misjudging which cell may enter",
        transport_loop="Missing the loop",
        loop_least_of_all="Taking the least amount from a cell that gains",
        loop_largest="Moving the largest amount",
        transport_leaving="Letting the wrong cell leave",
    )
    key_note = "Other ties and other valid steps lead to the same cost."

    def draw(self, recipe: Recipe, seed: str, index: int) -> Transport:
        """Beyond the easy ones some have spare supply, and the hard ones may be degenerate."""
        draw, m, n, rule = recipe.choices(seed, index), recipe.rows, recipe.columns, _RULES[recipe.kind]
        steps = by_level(recipe, 1, 2, 2) if rule == "north-west" else by_level(recipe, 1, 1, 2)
        spare = draw.choice(by_level(recipe, (0,), (0, 0, 10), (0, 5, 15)))

        def candidate() -> Transport:
            parts = matrix(draw, (0, 5, 5, 10, 15), m, n)
            (first, *supply), demand = map(total, parts), tuple(map(total, zip(*parts, strict=True)))
            return Transport(
                (first + spare, *supply), demand, matrix(draw, range(1, 13), m, n), counted("S", m), counted("D", n)
            )

        def path(problem: Transport) -> list[Flows]:
            run = problem.begin(Start(problem.table, rule).cells()).run()
            return [problem.flows(position.dictionary) for position in islice(run, steps + 2)]

        def is_short(problem: Transport) -> bool:
            plans = path(problem)
            return len(plans) == steps + 1 and (
                recipe.difficulty == "hard" or all(all(each.values()) for each in plans)
            )

        def has_a_step(problem: Transport) -> bool:
            return len(path(problem)) > 1

        return suiting(candidate, lambda each: all(each.supply + each.demand), has_a_step, is_short, patience=60)

    def measures(self, problem: Transport) -> Sequence[Measure]:
        return Measure(len(problem.supply), "sources", limits.TRANSPORT), Measure(
            len(problem.demand), "sinks", limits.TRANSPORT
        )

    def outcome(self, problem: Transport) -> str:
        return "infeasible" if problem.unreachable else "optimal"

    def instruction(self, setup: Setup[Transport]) -> Message:
        return Message(f"Start by {start.RULES[_RULES[setup.method]]}, and improve the plan until it costs the least.")

    def statement(self, problem: Transport) -> Iterator[Block]:
        yield from (Message("Ship at the least cost. Each entry is the cost of one unit."), as_given(problem))

    def stages_of(self, setup: Setup[Transport]) -> Stages:
        return self.stages(setup.problem, setup.version, _RULES[setup.method])

    def stages(self, problem: Transport, version: int, rule: Rule = "north-west") -> Stages:
        if problem.excess:
            yield start.balance(problem)
        if problem.excess < 0 and not problem.may_fall_short:
            return _conclusion(problem, {})
        balanced = Balanced(problem)
        position = problem.begin(problem.tree or start.filled(problem, (yield start.start(balanced, rule))["amounts"]))
        for number in count(1):
            plan = Plan(balanced, position, number)
            potentials = (yield plan.potentials())["potentials"]
            if (chosen := (yield plan.entering(potentials))["enter"]) == NONE:
                break
            row = int((yield plan.loop(int(chosen) - 1))["leave"]) - 1
            position = position.pivot(Cell(row, int(chosen) - 1))
        return _conclusion(problem, plan.flows)

    def conclusion(self, setup: Setup[Transport]) -> Conclusion:
        return _conclusion(setup.problem, _best(setup))

    def findings(self, setup: Setup[Transport]) -> Document:
        problem, flows = setup.problem, _best(setup)
        if problem.unreachable:
            return {"cut": [Balanced(problem).sinks[j] for j in problem.unreachable[0]]}
        u, v = problem.potentials(flows)
        rows = [
            all_spelled(flows.get((i, j), ZERO) for j in range(len(problem.demand))) for i in range(len(problem.supply))
        ]
        return {"objective": spelled(problem.value(flows)), "flows": rows, "u": all_spelled(u), "v": all_spelled(v)}


def _best(setup: Setup[Transport]) -> Flows:
    problem = setup.problem
    return {} if problem.unreachable else problem.flows(problem.finished(_RULES[setup.method]).dictionary)


def _conclusion(problem: Transport, flows: Flows) -> Conclusion:
    balanced, table = Balanced(problem), problem.table
    if problem.unreachable:
        sinks, sources = problem.unreachable
        words = "{sinks} must get {need}. The sources that can send there have {supply}."
        need, supply = summed([table.demand[j] for j in sinks]), summed([table.supply[i] for i in sources])
        proof = Message(words, sinks=some(balanced.sinks[j] for j in sinks), need=need, supply=supply)
        return Conclusion(Message("Infeasible. No plan on the open routes will do."), [proof])
    u, v = problem.potentials(flows)
    sent = some(
        Message("{amount} on {route}", amount=flows[c], route=balanced.title(c)) for c in sorted(flows) if flows[c]
    )
    headline = Message("Optimal. The least cost is {cost}, with: {sent}.", cost=problem.value(flows), sent=sent)
    words = "No cell costs less than its $u + v$. So no plan is below Σ supply × $u$ + Σ demand × $v$ = {bound}."
    proof = Message(words, bound=dot(table.supply, u) + dot(table.demand, v))
    final = balanced.table(balanced.amount(flows), (Symbol("u"), u), (Symbol("v"), v))
    return Conclusion(headline, [proof], [final, *balanced.picture(flows)])
