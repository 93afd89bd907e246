"""A student's table as it was read, with its wrong cells marked, and a blank one to fill in."""

from typing import NamedTuple

from pivot_tutor.activities.checking.cells import COST, LABEL, RATIO, WrongCell
from pivot_tutor.activities.checking.forms import RIGHT
from pivot_tutor.activities.checking.report import Report
from pivot_tutor.maths.lp.dictionary import names
from pivot_tutor.maths.lp.equality_form import EqualityForm
from pivot_tutor.maths.lp.problem import Problem
from pivot_tutor.read.work.written import Number, key_of
from pivot_tutor.write.books import BOOKS
from pivot_tutor.write.message import Message, Name, Symbol
from pivot_tutor.write.naming import COST as COST_SYMBOL
from pivot_tutor.write.naming import WORTH, criterion
from pivot_tutor.write.notation import Notation
from pivot_tutor.write.tableau import in_columns
from pivot_tutor.write.text import TextWriter


class ShownCell(NamedTuple):
    value: object
    wrong: WrongCell | None = None
    is_first: bool = False


class ShownTable(NamedTuple):
    """Each row has its role, its head, and then its cells under the titles."""

    titles: list[object]
    rows: list[tuple[str, ShownCell, list[ShownCell]]]


def shown_table(report: Report, t: int) -> ShownTable:
    fit, table = report.fit, report.fit.tables[t].table
    wrong, errors = {(cell.row, cell.column): cell for cell in report.check.tables[t].wrong}, report.check.errors
    first = errors[0].cell if errors and errors[0].table == t else None
    variables = [(fit.naming[key_of(name)], Name(name)) for name in table.columns]
    right = [(RIGHT, table.right_title)]
    columns: list[tuple[str, object]] = [*right, *variables] if fit.work.is_dictionary else [*variables, *right]
    columns = [(COST, Symbol("c_B"))] * any(row.cost for row in table.rows) + columns
    columns += [(RATIO, "Ratio")] * any(row.ratio for row in table.rows)

    def cell(place: int, column: str, value: object) -> ShownCell:
        found = wrong.get((place, column))
        return ShownCell(value, found, found is not None and found is first)

    rows: list[tuple[str, ShownCell, list[ShownCell]]] = []
    for place, row in enumerate(table.rows):
        numbers = {fit.naming[key_of(name)]: number for name, number in row.entries.items()}
        others = {RIGHT: row.right_side, COST: row.cost, RATIO: row.ratio}
        heads = {
            "costs": COST_SYMBOL,
            "worths": WORTH,
            "cj-zj": criterion(report.notation),
            "zj-cj": criterion(report.notation),
        }
        head = cell(place, LABEL, heads.get(row.role) or Name(report.row_name(t, place).replace("-", "−")))
        rows.append(
            (
                row.role or "basic",
                head,
                [cell(place, c, _as_typed(numbers.get(c) or others.get(c))) for c, _ in columns],
            )
        )
    return ShownTable([title for _, title in columns], rows)


def _as_typed(number: Number | None) -> object:
    """A decimal stays one."""
    if number is None or not number.text:
        return ""
    return number.text.replace("-", "−") if number.places else number.value


class BlankTable(NamedTuple):
    """The names for a table to fill in, as the reader's book has them."""

    variables: list[str]
    basic: list[str]
    objective: str
    right_title: str
    is_objective_first: bool

    @property
    def nonbasic(self) -> list[str]:
        return [name for name in self.variables if name not in self.basic]


def blank_table(problem: Problem, notation: Notation, is_dictionary: bool) -> BlankTable:
    form = EqualityForm(problem)
    is_standard = is_dictionary or (problem.model.is_standard and not form.artificials)
    writer = TextWriter(
        notation.changed({"view": "dictionary" if is_dictionary else "tableau"}), problem if is_standard else form
    )
    first = problem.dictionary() if is_standard else form.dictionary()
    objective = criterion(writer.notation) if writer.notation.shape.has_costs else Message("{zeta}")
    variables, basic = (list(map(writer.name, names(each))) for each in (in_columns(writer, first), first.basic))
    is_first = not notation.objective_last if is_dictionary else writer.notation.shape.is_objective_first
    return BlankTable(
        variables, basic, writer.say(objective).replace("_", ""), BOOKS[notation.book].right_side, is_first
    )
