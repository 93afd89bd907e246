"""The numbers of a step, put into words. A dual step is told in the primal's own variables."""

from sympy import Rational

from pivot_tutor.maths.lp.dictionary import Cell, Dictionary
from pivot_tutor.maths.lp.methods.self_dual import mu_range
from pivot_tutor.maths.lp.position import Position
from pivot_tutor.maths.lp.steps import Step, limiting
from pivot_tutor.write.layout import constant, objective_name
from pivot_tutor.write.message import Entry, Message, Name, Series, Sum


def chosen(step: Step, column: int) -> Name:
    """The variable that is picked first: it enters in a primal step and leaves in a dual one."""
    label = step.view.nonbasic[column]
    return Name(label.dual_name if step.is_dual else label.name)


def partner(step: Step, row: int) -> Name:
    label = step.view.basic[row]
    return Name(label.dual_name if step.is_dual else label.name)


def candidates(step: Step, last: str = " and ") -> Series:
    columns = sorted(step.candidates, key=lambda column: step.view.nonbasic[column].rank)
    return Series([chosen(step, column) for column in columns], last)


def entry(step: Step, row: int, column: int) -> Entry:
    """An entry of the view, as it stands in the primal dictionary."""
    value = step.view.entry(row, column)
    return Entry(-value if step.is_dual else value)


def gain(step: Step, column: int) -> Entry | Rational:
    """What makes a candidate: an objective coefficient, or in a dual step a constant."""
    value = step.view.entry(len(step.view.basic), column)
    return -value if step.is_dual else Entry(value)


def ratio(view: Dictionary, row: int, column: int) -> Sum:
    return constant(view, row, -1 / view.entry(row, column))


def worked_ratios(step: Step, column: int) -> Series:
    """As in "w1: 5 ÷ 2 = 5/2; w3: 8 ÷ 3 = 8/3"."""
    view, items = step.view, []
    for row in limiting(view, column):
        top, bottom = constant(view, row), -view.entry(row, column)
        dividend = "({top})" if sum(1 for value, _ in top.terms if value) > 1 else "{top}"
        divisor = "{bottom}" if bottom.q == 1 else "({bottom})"
        template = "{name}: $" + dividend + " ÷ " + divisor + " = {ratio}$"
        items.append(Message(template, name=partner(step, row), top=top, bottom=bottom, ratio=ratio(view, row, column)))
    return Series(items, "; ", "; ")


def swap(dictionary: Dictionary, cell: Cell) -> Message:
    entering, leaving = dictionary.nonbasic[cell.column], dictionary.basic[cell.row]
    return Message("{entering} enters and {leaving} leaves.", entering=entering, leaving=leaving)


def goal(position: Position) -> Message:
    return objective_name(position.dictionary)


def critical_mu(position: Position) -> Rational | None:
    span = mu_range(position.dictionary)
    return span.low if span else None


def at_mu(position: Position, step: Step) -> Message:
    """Opens a sentence whose numbers hold at one μ only."""
    return Message("At $μ = {mu}$, ", mu=critical_mu(position)) if step.kind == "parametric" else Message("")


def blockers(position: Position) -> Message:
    """What goes wrong first as μ falls."""
    parts = [
        Message("the constant of {names} turns negative", names=candidates(step))
        if step.is_dual
        else Message("the objective coefficient of {names} turns {positive}", names=candidates(step))
        for step in position.steps
    ]
    return Message("As μ falls below {mu}, {parts}", mu=critical_mu(position), parts=Series(parts))
