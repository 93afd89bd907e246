"""A check in words."""

from typing import Literal

from pivot_tutor.activities.checking.cells import COST, LABEL, RATIO, WrongCell
from pivot_tutor.activities.checking.check import Check, Error
from pivot_tutor.activities.checking.forms import RIGHT
from pivot_tutor.activities.checking.pivots import PivotCheck
from pivot_tutor.activities.pivoting.cell_slips import SLIP_WORDS
from pivot_tutor.activities.pivoting.slips import SLIPS
from pivot_tutor.write.books import LayoutName
from pivot_tutor.write.message import Message, Name, paragraph
from pivot_tutor.write.notation import Notation

_LIKELY = SLIP_WORDS | {
    "rounded": "is a little off, as if from rounding. Fractions stay exact",
    "missed_division": "looks as if the pivot row was not divided by the pivot",
    "missed_multiple": "looks as if the new pivot row was not multiplied by this row’s entry in the pivot column",
    "arithmetic": "looks like a slip in the arithmetic",
    "miscopied": "does not match the problem",
    "not_cleared": "is the number from before the basic variables were cleared from this row",
    "penalty_sign": "has the wrong sign of M",
    "wrong_label": "is not the variable whose column has its 1 in this row",
    "wrong_cost": "is not the cost of this row’s basic variable",
    "ratio_not_limiting": "stands beside a row whose entry in the pivot column is not positive",
    "ratio_inverted": "is upside down",
    "wrong_quotient": "is not the right-hand side divided by the entry in the pivot column",
}
_ENDS = {
    "optimal": "Your last {dictionary} is optimal.",
    "unbounded": "Your last {dictionary} shows that the problem is unbounded.",
    "infeasible": "Your last {dictionary} shows that the problem is infeasible.",
}


class Report:
    def __init__(self, check: Check) -> None:
        self.check, self.fit = check, check.fit

    @property
    def layout(self) -> LayoutName:
        rows = self.fit.tables[0].table.rows
        roles = [row.role for row in rows]
        if "cj-zj" in roles or "zj-cj" in roles:
            return "cj-zj" if "cj-zj" in roles else "zj-cj"
        is_turned = any(m.sense > m.objective.sense for m in self.fit.meanings[0].values())
        return "max-first" if is_turned else "z-first" if roles[0] == "objective" else "z-last"

    @property
    def notation(self) -> Notation:
        """For its messages. The objective rows in them carry the student's own sense."""
        is_greek = any(row.label == "ζ" for row in self.fit.tables[0].table.rows)
        view: Literal["dictionary", "tableau"] = "dictionary" if self.fit.work.is_dictionary else "tableau"
        return Notation(
            view=view,
            layout="z-first" if self.layout == "max-first" else self.layout,
            book="vanderbei" if is_greek else "chvatal",
        )

    def row_name(self, t: int, place: int) -> str:
        placed = self.fit.tables[t]
        return placed.table.rows[place].label or (
            self.fit.called(placed.basis[place]) if place in placed.basis else "cj"
        )

    def column_name(self, t: int, column: str) -> str:
        others = {RIGHT: self.fit.tables[t].table.right_title, LABEL: "basis", COST: "cB", RATIO: "ratio"}
        return others.get(column) or self.fit.called(column)

    def of_cell(self, t: int, cell: WrongCell) -> Message:
        what = {RIGHT: "the {constant}", LABEL: "the label", COST: "the cost", RATIO: "the ratio"}
        usual = "the coefficient of {column}" if self.fit.work.is_dictionary else "the entry under {column}"
        likely = "It " + _LIKELY[cell.slip] + "." if cell.slip else "That only follows from an earlier number."
        return Message(
            "In the row of {row}, " + what.get(cell.column, usual) + " should be {right}, not {written}. " + likely,
            row=Name(self.row_name(t, cell.row)),
            column=Name(self.column_name(t, cell.column)),
            right=Name(cell.right) if cell.column == LABEL and isinstance(cell.right, str) else cell.right,
            written=cell.written.replace("-", "−") or "empty",
        )

    def of_pivot(self, pivot: PivotCheck) -> Message:
        entering, leaving = (Name(self.fit.called(name)) for name in pivot.swap)
        verdicts = {
            "valid": "That is a valid pivot.",
            "invalid": "That is not a valid pivot.",
            "follows": "That fits your own numbers, so it only follows from an earlier error. By the true ones:",
            "unjudged": "",
        }
        likely = Message("The likely slip: {title}.", title=_lower(SLIPS[pivot.slip].title)) if pivot.slip else None
        swap = Message("{entering} enters and {leaving} leaves.", entering=entering, leaving=leaving)
        return paragraph([swap, Message(verdicts[pivot.verdict]), pivot.why, likely])

    @property
    def headline(self) -> Message:
        check, errors = self.check, self.check.errors
        if errors:
            return paragraph([self._first(errors[0]), self._later()])
        if any(meaning.is_raw for meaning in self.fit.meanings[-1].values()):
            end = "But before a pivot, the basic variables must be cleared from the objective row."
        else:
            end = _ENDS.get(check.status, "The work is not finished yet.")
        verdicts = {table.pivot.verdict for table in check.tables if table.pivot}
        are_valid = verdicts == {"valid"} and not any(table.skips for table in check.tables)
        if any(table.wrong for table in check.tables):
            return Message("There is no slip, but rounded decimals have made some numbers drift. " + end)
        return Message("Every number is right" + ", and every pivot is valid" * are_valid + ". " + end)

    def _first(self, error: Error) -> Message:
        pivot, number = self.check.tables[error.table].pivot, error.table + 1
        if error.cell:
            return Message(
                "The first error is in {dictionary} {k}. {what}", k=number, what=self.of_cell(error.table, error.cell)
            )
        assert pivot
        return Message(
            "The first error is the pivot that leads to {dictionary} {k}. {what}", k=number, what=self.of_pivot(pivot)
        )

    def _later(self) -> Message | None:
        following = sum(cell.slip is None for table in self.check.tables for cell in table.wrong)
        others = len(self.check.errors) - 1
        told = []
        if following:
            told.append(
                "1 more wrong number only follows from"
                if following == 1
                else f"{following} more wrong numbers only follow from"
            )
            told[0] += " an earlier error." if others else " it."
        if others:
            told.append("There is 1 other error." if others == 1 else f"There are {others} other errors.")
        return Message(" ".join(told))


def _lower(title: str) -> str:
    return title[0].lower() + title[1:]
