"""“I do the arithmetic”: the student fills in what a pivot leads to."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from pivot_tutor.activities.pivoting.cell_slips import SLIP_WORDS, slip_among, typical_updates
from pivot_tutor.activities.pivoting.moves import Fill
from pivot_tutor.activities.pivoting.ratios import RATIOS
from pivot_tutor.activities.pivoting.substitution import substitution
from pivot_tutor.maths.errors import InputError
from pivot_tutor.maths.lp.dictionary import Cell, Dictionary
from pivot_tutor.maths.lp.with_m import WithM, entry_with_m, has_m, plain
from pivot_tutor.maths.numbers import ONE, ZERO
from pivot_tutor.read.with_m import read_with_m
from pivot_tutor.tutor.verdict import Fault
from pivot_tutor.write.books import LAYOUTS, LayoutName
from pivot_tutor.write.layout import Line, Term, lines
from pivot_tutor.write.message import Factor, Gain, Message, Series, Wording, Worth, paragraph, worded
from pivot_tutor.write.naming import WORTH
from pivot_tutor.write.notation import Notation

FEW = "few"
FILLED = {
    "dictionary": "The next dictionary or tableau",
    FEW: "A few of its numbers",
    "row": "The pivot row",
    "dual": "The dual",
}
TASKS = {RATIOS: "The ratios", **FILLED}

_BY_SUBSTITUTION = (
    "Solve the pivot row for the entering variable. Put that in for it in each other row, and collect the terms."
)
_DIVIDE = "Divide the pivot row by the pivot."
_CLEAR = "Then from each other row subtract the new pivot row, times that row’s entry in the pivot column."
_EXAMPLE = "For example, {where} is ${formula} = {value}$."


class Task(NamedTuple):
    """Unless a try names a layout, its numbers have the signs of this one, or else of a dictionary."""

    kind: str
    old: Dictionary
    cell: Cell
    layout: LayoutName | None = None
    has_constants: bool = True

    @property
    def skill(self) -> str:
        return "negative_transpose" if self.kind == "dual" else "pivot_arithmetic"

    @property
    def new(self) -> Dictionary:
        return self.old.dual() if self.kind == "dual" else self.old.pivot(self.cell)

    def lines(self, notation: Notation | None = None) -> list[Line]:
        """What is shown with blanks. Numbers that are only carried along are left to the tutor."""
        found = lines(self.new.only() if has_m(self.old) else self.new, self.kind == "dual", notation)
        asked = [line for line in found if line.row == self.cell.row or (self.kind != "row" and line.role != "carried")]
        return [line._replace(terms=line.terms[0 if self.has_constants else 1 :], carried=None) for line in asked]

    def blanks(self) -> list[list[tuple[Line, Term]]]:
        """The cells to fill, in reading order: objective first, constants first."""
        found = [[(line, term) for term in line.terms if term.column is not None] for line in self.lines()]
        if self.kind != FEW:
            return found
        few = self._telling([blank for row in found for blank in row])
        return [kept for row in found if (kept := [blank for blank in row if blank in few])]

    def _telling(self, blanks: list[tuple[Line, Term]]) -> list[tuple[Line, Term]]:
        """One for each rule of a pivot: in its row, in its column, elsewhere in the rows, and in the objective.

        Each is one that the pivot changes, if there is such a one, so that it cannot be copied.
        """
        (r, k), m = self.cell, len(self.old.basic)
        best: dict[str, tuple[int, Line, Term]] = {}
        for line, term in blanks:
            row, column = line.row, term.column or 0
            rule = "row" if row == r else "objective" if row >= m else "column" if column == k else "elsewhere"
            is_changed = entry_with_m(self.old, row, column) != entry_with_m(self.new, row, column)
            merit = 2 * is_changed + bool(term.value)
            if (row, column) != (r, k) and (rule not in best or merit > best[rule][0]):
                best[rule] = merit, line, term
        found = [(line, term) for _, line, term in best.values()]
        return found if "row" in best else [*found, *(blank for blank in blanks if blank[0].row == r)]

    def solution(self, layout: LayoutName | None = None) -> list[list[WithM]]:
        new, places = self.new, [[(line.row, term.column or 0) for line, term in row] for row in self.blanks()]
        return [[entry_with_m(new, *place).times(self._sign(layout, *place)) for place in row] for row in places]

    def _sign(self, layout: LayoutName | None, row: int, column: int) -> int:
        """What a layout multiplies an entry of the dictionary by."""
        name, m = layout or self.layout, len(self.old.basic)
        if name is None or self.kind == "dual":
            return 1
        is_constant = column >= len(self.old.nonbasic)
        if row < m:
            return 1 if is_constant else -1
        sense = self.old.objectives[row - m].sense
        return LAYOUTS[name].value_sign(sense) if is_constant else LAYOUTS[name].gain_sign(sense)

    def check(self, fill: Fill) -> list[Fault]:
        """Raises InputError for what is no number, so that a typo is no mistake."""
        blanks, faults = self.blanks(), []
        if [len(row) for row in fill.table] != [len(row) for row in blanks]:
            lengths = ", ".join(str(len(row)) for row in blanks)
            raise InputError(f"The table needs rows of these lengths: {lengths}.", "shape", field="table")
        if not any(text.strip() for row in fill.table for text in row):
            raise InputError("Nothing is filled in yet.", "not_a_number", field="table.0.0")
        typed = [
            [self._number(text, f"table.{i}.{j}") for j, text in enumerate(row)] for i, row in enumerate(fill.table)
        ]
        for i, row in enumerate(self.solution(fill.layout)):
            for j, right in enumerate(row):
                if typed[i][j] != right:
                    place = blanks[i][j][0].row, blanks[i][j][1].column or 0
                    sign = self._sign(fill.layout, *place)
                    faults.append(Fault(i, j, self._slip(*place, typed[i][j].times(sign), right.times(sign))))
        return faults

    def _number(self, text: str, field: str) -> WithM:
        """An empty box is zero, which a dictionary prints as a blank."""
        number = read_with_m(text.strip() or "0", field)
        if number.large and not has_m(self.old):
            raise InputError("There is no M in this method.", "not_a_number", field=field)
        return number

    def _slip(self, i: int, j: int, typed: WithM, right: WithM) -> str:
        if self.kind == "dual":
            return slip_among(self._typical_of_a_dual(i, j, right), typed, right)
        old, (r, k) = self.old, self.cell
        entry, pivot = entry_with_m(old, i, j), old.entry(r, k)
        if i == r or j == k:
            undivided = plain(ONE) if (i, j) == (r, k) else entry
            typical = [("missed_division", value) for value in (undivided, undivided.times(-1), entry)]
        else:
            typical = typical_updates(entry, entry_with_m(old, i, k).times(old.entry(r, j)), pivot)
        return slip_among([("sign", right.times(-1)), *typical], typed, right)

    def _typical_of_a_dual(self, i: int, j: int, right: WithM) -> Iterator[tuple[str, WithM]]:
        yield "not_negated", right.times(-1)
        m, n = len(self.old.basic), len(self.old.nonbasic)
        # The same place on the page, where the objective and the constants come first.
        row, column = i if i < n else m, j if j < m else n
        if (i >= n or i < m) and (j >= m or j < n):
            yield "not_transposed", plain(-self.old.entry(row, column))

    def explain(self, faults: Sequence[Fault]) -> Message:
        blanks = self.blanks()
        found = [Message("{where} " + SLIP_WORDS[slip], where=_where(*blanks[i][j])) for i, j, slip in faults[:3]]
        more = f" and {len(faults) - 3} more" if len(faults) > 3 else ""
        count = "One number is" if len(faults) == 1 else f"{len(faults)} numbers are"
        return Message(count + " wrong: {found}" + (";" + more if more else "") + ".", found=Series(found, "; ", "; "))

    def principle(self) -> Message:
        if self.kind == "dual":
            return Message("The dual is the negative transpose: each column becomes a row, and every sign changes.")
        if self._is_substituted:
            return worded(_BY_SUBSTITUTION, f"{_DIVIDE} {_CLEAR}")
        row = (
            "Solve the pivot row for the entering variable. With the pivot entry $a$, that entry becomes $1/a$ and any "
        )
        row += "other entry $r$ of the row becomes $−r/a$."
        rest = "Then substitute: an entry $k$ of the pivot column becomes $k/a$, and any other $d$ becomes $d − rk/a$."
        return paragraph([worded(row, _DIVIDE), worded(rest, _CLEAR) if self.kind != "row" else None])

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
        told = Message(_EXAMPLE, where=_where(line, term), formula=formula, value=term.value)
        if self.kind == "dual":
            return told
        told = self._substituted(row) if self._is_substituted else told
        line, term = (line, term) if faults else next(row[0] for row in self.blanks() if row[0][0].row == r)
        return Message("{either}", either=Wording(told, *self._worked_in_a_tableau(line, term)))

    @property
    def _is_substituted(self) -> bool:
        """The short form is a beginner's, who has met no rule for single entries."""
        return self.kind == FEW and self.has_constants and not has_m(self.old)

    def _substituted(self, row: int) -> Message:
        """The working of one row, short of collecting its terms."""
        working = substitution(self.old, self.cell)
        solving = [line.equation for line in working if line.kind in ("pivot row", "solved")]
        putting = [line.equation for line in working if row in line.rows and line.kind in ("put in", "multiplied")]
        lines = solving[-1:] + putting if putting else solving
        return Message("{lines}.", lines=Series(lines, ", so ", ", so "))

    def _worked_in_a_tableau(self, line: Line, term: Term) -> tuple[Message, Message | None]:
        """And with a c_B column, where that differs."""
        old, new, (r, k), row, column = self.old, self.new, self.cell, line.row, term.column or 0
        m, is_constant = len(old.basic), column >= len(old.nonbasic)

        def shown(value: WithM, is_constant: bool, is_factor: bool = False) -> object:
            if row < m:
                return Factor(-value.small) if is_factor else value.times(1 if is_constant else -1)
            sense = old.objectives[row - m].sense
            return Worth(value, sense) if is_constant else Gain(value, sense, is_factor)

        # The column is now the leaving variable's, which was a unit column.
        before = plain(-ONE if row == r else ZERO) if column == k else entry_with_m(old, row, column)
        values = {
            "old": shown(before, is_constant),
            "pivot": Factor(-old.entry(r, k)),
            "multiple": shown(entry_with_m(old, row, k), False, is_factor=True),
            "new": Factor(new.entry(r, column) * (1 if is_constant else -1)),
        }
        divisor = "({pivot})" if old.entry(r, k).q > 1 and old.entry(r, k).p < 0 else "{pivot}"
        formula = Message("{old} ÷ " + divisor if row == r else "{old} − {multiple} × {new}", **values)
        told = {"where": _where(line, term), "value": shown(entry_with_m(new, row, column), is_constant)}
        summed = Message(
            "For example, {where} is the sum of each row’s cost times its right-hand side, {value}.", **told
        )
        return Message(_EXAMPLE, formula=formula, **told), summed if row >= m and is_constant else None


def _where(line: Line, term: Term) -> Message:
    row = Message("the row of {head}", head=line.head) if line.head else Message("the objective")
    if line.role == "objective":
        last = Message("the row of {objective_coefficient}") if term.letters else Message("the row of {z}", z=WORTH)
        row = Message("{either}", either=Wording(row, row, last))
    if not term.letters:
        return Message("the {constant} in {row}", row=row)
    letters = Series(term.letters, " ", " ")
    return worded("the coefficient of ${x}$ in {row}", "the entry under ${x}$ in {row}", x=letters, row=row)
