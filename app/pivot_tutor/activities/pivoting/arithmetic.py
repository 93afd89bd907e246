"""“I do the arithmetic”: the student fills in what a pivot leads to."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from sympy import Rational

from pivot_tutor.activities.pivoting.ratios import RATIOS
from pivot_tutor.maths.errors import InputError
from pivot_tutor.maths.lp.dictionary import Cell, Dictionary
from pivot_tutor.maths.numbers import exact
from pivot_tutor.tutor.verdict import Fault
from pivot_tutor.write.layout import Line, Term, lines
from pivot_tutor.write.message import Factor, Message, Series, paragraph
from pivot_tutor.write.notation import Notation

FILLED = {"dictionary": "The next dictionary", "row": "The pivot row", "dual": "The dual"}
TASKS = {RATIOS: "The ratios", **FILLED}

_SLIP_WORDS = {
    "sign": "has the wrong sign",
    "missed_division": "misses the division by the pivot entry",
    "not_updated": "is still the old number",
    "added_instead": "adds the correction that should be subtracted",
    "not_negated": "is transposed, but not negated",
    "not_transposed": "is negated, but not transposed",
    "rounded": "is rounded, and needs to be exact",
    "arithmetic": "is not right",
}


class Task(NamedTuple):
    kind: str
    old: Dictionary
    cell: Cell

    @property
    def skill(self) -> str:
        return "negative_transpose" if self.kind == "dual" else "pivot_arithmetic"

    @property
    def new(self) -> Dictionary:
        return self.old.dual() if self.kind == "dual" else self.old.pivot(self.cell)

    def lines(self, notation: Notation | None = None) -> list[Line]:
        """What is shown with blanks. Numbers that are only carried along are left to the tutor."""
        found = lines(self.new, self.kind == "dual", notation)
        asked = [line for line in found if line.row == self.cell.row or (self.kind != "row" and line.role != "carried")]
        return [line._replace(carried=None) for line in asked]

    def blanks(self) -> list[list[tuple[Line, Term]]]:
        """The cells to fill, in reading order: objective first, constants first."""
        return [[(line, term) for term in line.terms if term.column is not None] for line in self.lines()]

    def check(self, table: Sequence[Sequence[str]]) -> list[Fault]:
        """Raises InputError for what is no number, so that a typo is no mistake."""
        blanks = self.blanks()
        if [len(row) for row in table] != [len(row) for row in blanks]:
            lengths = ", ".join(str(len(row)) for row in blanks)
            raise InputError(f"The table needs rows of these lengths: {lengths}.", "shape", field="table")
        typed = [[_number(text, f"table.{i}.{j}") for j, text in enumerate(row)] for i, row in enumerate(table)]
        return [
            Fault(i, j, self._slip(line.row, term.column or 0, typed[i][j], term.value))
            for i, row in enumerate(blanks)
            for j, (line, term) in enumerate(row)
            if typed[i][j] != term.value
        ]

    def _slip(self, i: int, j: int, typed: Rational, right: Rational) -> str:
        named = next((slip for slip, value in self._typical(i, j, right) if value == typed), None)
        is_close = right.q > 1 and 10**20 % typed.q == 0 and abs(typed - right) < Rational(1, 100)
        return named or ("rounded" if is_close else "arithmetic")

    def _typical(self, i: int, j: int, right: Rational) -> Iterator[tuple[str, Rational]]:
        """The values that the usual slips give in a cell."""
        old, (r, k) = self.old, self.cell
        if self.kind == "dual":
            yield "not_negated", -right
            m, n = len(old.basic), len(old.nonbasic)
            # The same place on the page, where the objective and the constants come first.
            row, column = i if i < n else m, j if j < m else n
            if (i >= n or i < m) and (j >= m or j < n):
                yield "not_transposed", -old.entry(row, column)
            return
        yield "sign", -right
        a, d = old.entry(r, k), old.entry(i, j)
        if i == r or j == k:
            undivided = Rational(1) if (i, j) == (r, k) else d
            yield from (("missed_division", value) for value in (undivided, -undivided, d))
            return
        product = old.entry(r, j) * old.entry(i, k)
        yield "not_updated", d
        yield "added_instead", d + product / a
        yield from (("missed_division", value) for value in (d - product, d + product, d * a - product))

    def explain(self, faults: Sequence[Fault]) -> Message:
        blanks = self.blanks()
        found = [Message("{where} " + _SLIP_WORDS[slip], where=_where(*blanks[i][j])) for i, j, slip in faults[:3]]
        more = f" and {len(faults) - 3} more" if len(faults) > 3 else ""
        count = "One number is" if len(faults) == 1 else f"{len(faults)} numbers are"
        return Message(count + " wrong: {found}" + (";" + more if more else "") + ".", found=Series(found, "; ", "; "))

    def principle(self) -> Message:
        if self.kind == "dual":
            return Message("The dual is the negative transpose: each column becomes a row, and every sign changes.")
        row = (
            "Solve the pivot row for the entering variable. With the pivot entry $a$, that entry becomes $1/a$ and any "
        )
        row += "other entry $r$ of the row becomes $−r/a$."
        rest = "Then substitute: an entry $k$ of the pivot column becomes $k/a$, and any other $d$ becomes $d − rk/a$."
        return paragraph([Message(row), Message(rest) if self.kind == "dictionary" else None])

    def worked(self, faults: Sequence[Fault]) -> Message:
        """One cell worked out: the first that was wrong, or else the first of all."""
        i, j, _ = faults[0] if faults else (0, 0, "")
        line, term = self.blanks()[i][j]
        old, (r, k), row, column = self.old, self.cell, line.row, term.column or 0
        if self.kind == "dual":
            formula = Message("−{d}", d=Factor(-term.value))
        else:
            a, d = Factor(old.entry(r, k)), Factor(old.entry(row, column))
            others = {"r": Factor(old.entry(r, column)), "k": Factor(old.entry(row, k))}
            on_row = "1 ÷ {a}" if column == k else "−{d} ÷ {a}"
            off_row = "{d} ÷ {a}" if column == k else "{d} − {r} × {k} ÷ {a}"
            template = on_row if row == r else off_row
            divisor = "({a})" if a.value.q > 1 and a.value.p > 0 else "{a}"
            formula = Message(template.replace("{a}", divisor), a=a, d=d, **others)
        template = "For example, {where} is ${formula} = {value}$."
        return Message(template, where=_where(line, term), formula=formula, value=term.value)

    def solution(self) -> list[list[Rational]]:
        return [[term.value for _, term in row] for row in self.blanks()]


def _number(text: str, field: str) -> Rational:
    text = text.strip()
    if not text:
        raise InputError("A box is still empty. Type 0 where a term is absent.", "not_a_number", field=field)
    return exact(text[1:-1] if text[0] + text[-1] == "()" else text, field)


def _where(line: Line, term: Term) -> Message:
    row = Message("the row of {head}", head=line.head) if line.head else Message("the objective")
    if not term.letters:
        return Message("the constant in {row}", row=row)
    return Message("the coefficient of ${letters}$ in {row}", letters=Series(term.letters, " ", " "), row=row)
