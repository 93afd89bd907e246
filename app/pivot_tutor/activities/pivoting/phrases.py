"""The numbers of a step, put into words. A dual step is told in the primal's own variables."""

from sympy import Rational

from pivot_tutor.maths.lp.dictionary import Cell, Dictionary, names
from pivot_tutor.maths.lp.labels import STAND_IN
from pivot_tutor.maths.lp.methods.self_dual import mu_range
from pivot_tutor.maths.lp.position import Position
from pivot_tutor.maths.lp.steps import Step, limiting
from pivot_tutor.maths.lp.with_m import entry_with_m
from pivot_tutor.write.layout import constant, objective_name
from pivot_tutor.write.message import Entry, Gain, Message, Name, Series, Sum, Worth, worded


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


def gain(step: Step, column: int) -> Gain | Rational:
    """What makes a candidate: an objective coefficient, or in a dual step a constant."""
    return -step.view.entry(len(step.view.basic), column) if step.is_dual else objective_coefficient(step.view, column)


def objective_coefficient(dictionary: Dictionary, column: int) -> Gain:
    return Gain(entry_with_m(dictionary, len(dictionary.basic), column), dictionary.objectives[0].sense)


def objective_value(dictionary: Dictionary) -> Sum | Worth:
    """Of the objective in force."""
    top = len(dictionary.basic)
    if len(dictionary.constants) > 1:
        return constant(dictionary, top)
    return Worth(entry_with_m(dictionary, top, len(dictionary.nonbasic)), dictionary.objectives[0].sense)


def improving(dictionary: Dictionary) -> Message:
    """The sign of an objective coefficient that lets its variable enter, as the reader sees it."""
    return Message("{improving}" if dictionary.objectives[0].sense > 0 else "{improving_minimum}")


def phase_one_numbers(dictionary: Dictionary) -> Message | None:
    """Which numbers decide, where others are carried along beside them."""
    if STAND_IN in names(dictionary.objectives):
        return Message("In Phase I, go by the row of {eta}. The row of {zeta} is only carried along.")
    if STAND_IN in names(dictionary.constants):
        return Message("In Phase I, go by the stand-in {constant}s. Those on the far right are only carried along.")
    return None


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
    return worded(
        "{entering} enters and {leaving} leaves.",
        "{entering} enters and {leaving} leaves, with the pivot {pivot}.",
        entering=entering,
        leaving=leaving,
        pivot=Entry(dictionary.entry(*cell)),
    )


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
        Message("the {constant} of {names} turns negative", names=candidates(step))
        if step.is_dual
        else Message("the {objective_coefficient} of {names} turns {improving}", names=candidates(step))
        for step in position.steps
    ]
    return Message("As μ falls below {mu}, {parts}", mu=critical_mu(position), parts=Series(parts))
