"""What a tableau writes beside a pivot: its ratios, and the row operations that carry it out."""

from pivot_tutor.activities.pivoting import phrases
from pivot_tutor.activities.pivoting.ratios import has_test
from pivot_tutor.activities.pivoting.verdicts import diagnose
from pivot_tutor.maths.lp.dictionary import Cell, Dictionary
from pivot_tutor.maths.lp.methods.self_dual import is_parametric
from pivot_tutor.maths.lp.position import Position
from pivot_tutor.maths.lp.steps import Step, limiting
from pivot_tutor.write.layout import objective_name
from pivot_tutor.write.message import Factor, Message, Series, Sum, Wording
from pivot_tutor.write.tableau import Pivoted


def ratios_at(step: Step, column: int) -> dict[str, Sum]:
    view = step.view
    return {phrases.partner(step, row).name: phrases.ratio(view, row, column) for row in limiting(view, column)}


def pivoted(position: Position, cell: Cell) -> Pivoted:
    step, _, column = diagnose(position, cell).choice
    is_tested = has_test(position, step) and step.kind != "x0-enters"
    return Pivoted(position.dictionary, cell, (ratios_at(step, column) or None) if is_tested else None)


def objective_row(dictionary: Dictionary) -> Wording:
    row = Message("{goal} row", goal=objective_name(dictionary))
    return Wording(row, row, Message("{objective_coefficient} row"))


def row_operations(dictionary: Dictionary, cell: Cell) -> Message:
    """Rows are counted from the top, without the objective."""
    r, k = cell
    pivot = -dictionary.entry(r, k)
    divisor = "({pivot})" if pivot.q > 1 and pivot.p > 0 else "{pivot}"
    first = "row {r} stays" if pivot == 1 else "row {r} $÷ " + divisor + "$"
    found = [Message(first, r=r + 1, pivot=Factor(pivot))]
    for i, entry in enumerate(dictionary.column(k)):
        if entry and i != r:
            size = abs(dictionary.entry(i, k))
            multiple = ("$+" if entry > 0 else "$−") + ("$" if size == 1 else " {size} ×$")
            found.append(Message("row {i} " + multiple + " new row {r}", i=i + 1, r=r + 1, size=size))
    gain = phrases.objective_coefficient(dictionary, k)._replace(is_factor=True)
    if is_parametric(dictionary):
        found.append(Message("and likewise both objective rows"))
    elif not gain.value.is_zero:
        found.append(Message("{row} $− {gain} ×$ new row {r}", row=objective_row(dictionary), gain=gain, r=r + 1))
    return Message("Row operations: {all}.", all=Series(found, "; ", "; "))
