"""Balancing the table, and filling it by a rule."""

from functools import partial

from sympy import Rational

from pivot_tutor.activities.topics.words import some, summed, verdict
from pivot_tutor.activities.transport.table import Balanced, as_given
from pivot_tutor.maths.network.assignment import prohibitive
from pivot_tutor.maths.network.starts import Rule, Start
from pivot_tutor.maths.network.transport import Cell, Transport
from pivot_tutor.maths.numbers import total
from pivot_tutor.tutor.stages.blanks import Number, Objection
from pivot_tutor.tutor.stages.stage import Stage
from pivot_tutor.tutor.stages.tables import Entries, Slot, Values
from pivot_tutor.write.message import Message, paragraph

RULES: dict[Rule, str] = {
    "north-west": "the north-west corner rule",
    "least-cost": "the least-cost rule",
    "vogel": "Vogel’s rule",
}
_NEXT: dict[Rule, str] = {
    "north-west": "Take the top left cell that is still open.",
    "least-cost": "Take the cheapest cell that is still open.",
    "vogel": "Take the cheapest open cell of the row or column whose two cheapest open cells differ most.",
}
_FILL = "Send as much as you can, cross out the row or column that is used up, and repeat."


def balance(problem: Transport) -> Stage:
    key, rule = "supply" if problem.excess > 0 else "demand", Message("Add up the supplies, and add up the demands.")
    sums = Message(
        "Supply is {supply}, and demand is {demand}.", supply=summed(problem.supply), demand=summed(problem.demand)
    )
    return Stage(
        name="balance",
        skill="transport_start",
        prompt=Message("The totals differ. Which is larger, and by how much?"),
        board=[as_given(problem)],
        blanks={
            "excess": Number(Message("The difference"), abs(problem.excess)),
            "larger": verdict("Larger", key, {"supply": "Supply", "demand": "Demand"}, "transport_balance", rule),
        },
        principle=rule,
        clue=sums,
        why=sums if problem.excess < 0 and not problem.may_fall_short else Message("A dummy takes it up, at no cost."),
    )


def filled(problem: Transport, values: Values) -> dict[Cell, Rational]:
    """A 0 is an empty cell, unless the start needs it."""
    flows = {cell: value for cell, value in zip(problem.cells, values, strict=True) if value is not None}
    sent = {cell: value for cell, value in flows.items() if value}
    return sent if problem.spans(sent) else flows


def _follows(problem: Transport, rule: Rule, flows: dict[Cell, Rational]) -> bool:
    """Some books leave the dummy's cells for last."""
    table, large = problem.table, prohibitive(problem.table.cost, 1)
    costs = tuple(
        tuple(c if problem.is_real((i, j)) else large for j, c in enumerate(row)) for i, row in enumerate(table.cost)
    )
    is_late = rule == "least-cost" and problem.excess and Start(table._replace(cost=costs), rule).gives(flows)
    return bool(is_late) or Start(table, rule).gives(flows)


def _objection(balanced: Balanced, rule: Rule, values: Values) -> Objection | None:
    problem, table = balanced.problem, balanced.problem.table
    flows = filled(problem, values)
    everywhere = [problem.cells.index(cell) for cell in flows]
    for axis, names, amounts in ((0, balanced.sources, table.supply), (1, balanced.sinks, table.demand)):
        for k, (name, amount) in enumerate(zip(names, amounts, strict=True)):
            line = [flow for cell, flow in flows.items() if cell[axis] == k]
            if total(line) != amount or min(line, default=0) < 0:
                why = Message("{name} needs amounts that add up to {amount}, none negative.", name=name, amount=amount)
                return Objection(
                    "transport_totals", why, [p for p, cell in enumerate(problem.cells) if cell[axis] == k]
                )
    if not _follows(problem, rule, flows):
        return Objection(
            "transport_other_rule",
            Message(f"That is a plan, but not the one of {RULES[rule]}. {_NEXT[rule]}"),
            everywhere,
        )
    if not problem.spans(flows):
        words = (
            "A start has just {count} filled cells, with no loop. Make up the number with a 0 that makes no loop, and "
            "leave the others empty."
        )
        return Objection(
            "transport_cell_count", Message(words, count=len(table.supply) + len(table.demand) - 1), everywhere
        )
    return None


def start(balanced: Balanced, rule: Rule) -> Stage:
    problem = balanced.problem
    key, cells = Start(problem.table, rule).cells(), problem.cells
    blank = Entries(
        Message("The amounts"),
        tuple(key.get(cell) for cell in cells),
        names=list(map(balanced.title, cells)),
        layout=balanced.table(lambda cell: Slot(cells.index(cell), balanced.cost(cell))),
        none="empty",
        check=partial(_objection, balanced, rule),
        how="The small numbers are the costs. Leave unused cells empty.",
    )
    sent = [Message("{amount} on {route}", amount=amount, route=balanced.title(cell)) for cell, amount in key.items()]
    return Stage(
        name="start",
        skill="transport_start",
        prompt=Message(f"Fill the table by {RULES[rule]}."),
        given=closed_routes(balanced),
        blanks={"amounts": blank},
        principle=Message(f"{_NEXT[rule]} {_FILL}"),
        clue=Message("It begins with {sent}.", sent=some(sent[:2])),
        working=[paragraph([Message(_NEXT[rule]), Message("In turn that can give {sent}.", sent=some(sent))])],
    )


def closed_routes(balanced: Balanced) -> list[Message]:
    closed = [cell for cell in balanced.problem.cells if balanced.problem.is_closed(cell)]
    words = "A closed route gets the cost {cost}, which is more than it could ever save."
    return [Message(words, cost=balanced.cost(cell)) for cell in closed[:1]]
