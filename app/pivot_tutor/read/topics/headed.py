"""A text as its heading and the rows of cells under it."""

import csv
import re
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from sympy import Rational

from pivot_tutor.maths import limits
from pivot_tutor.maths.errors import InputError, quoted
from pivot_tutor.maths.numbers import MINUS_SIGNS, exact
from pivot_tutor.read.cells import Row
from pivot_tutor.read.draft import located
from pivot_tutor.read.pasted import Edit, Pasted

_NUMBER = re.compile(rf"[-+{MINUS_SIGNS}$€£ ]*\.?[0-9][0-9.,/ ]*(?:[eE][-+]?[0-9]+)? ?[%$€£]?\*?")
_NOTHING = re.compile(rf"(?i)[-{MINUS_SIGNS}x×m∞]?|none|inf|n/a")
_CORNERS = re.compile(
    r"(?i)|(?:year|period|date|month|week|day|quarter|scenario|machine|job|worker|task|person|plant|source|strategy"
    r"|cost|profit|payoff)s?(?: no\.?| \(.*\))?|(?:from|to)(?: ?/.*)?|.*\\.*"
)
_SUMMARY = re.compile(r"(?i)(?:grand )?totals?(?: .*)?|sum|average|mean|(?:row|col|column) (?:min|max)[a-z]*")
_LONGEST_NAME = 40


class Headed(NamedTuple):
    pasted: Pasted
    heading: str  # with single spaces, and without the marks of a title or a spreadsheet
    line: int
    body: Sequence[tuple[int, str]]  # each line with its number
    comments: Sequence[int]

    @classmethod
    def of(cls, pasted: Pasted) -> "Headed":
        lines = [(k, line) for k, line in enumerate(pasted.text.split("\n"), 1) if not _is_a_rule(line)]
        comments = [k for k, line in lines if line.lstrip().startswith(("#", "//")) or re.fullmatch("sep=.", line)]
        skipped = set(comments)
        (number, first), *body = [each for each in lines if each[0] not in skipped] or [(1, "")]
        heading = " ".join(re.sub(r'[,;|"*]|: ', " ", first[:300]).split()).rstrip(":.")
        return cls(pasted, heading, number, body, comments)

    def error(self, message: str, *headings: str) -> InputError:
        """About the heading. Each of the `headings` is offered in its place."""
        offers = [offer for heading in headings for offer in self.pasted.offer(heading, self.instead(heading))]
        return InputError(message, "ambiguous" if headings else "shape", line=self.line, column=1, offers=tuple(offers))

    def instead(self, heading: str) -> Edit:
        return self.pasted.lines(self.line, self.line).becomes(heading)

    def rows(self) -> list[Row]:
        return rows_of(self.body)


def _is_a_rule(line: str) -> bool:
    """An empty line of a sheet, or Markdown's under a header. Single dashes are cells that are ruled out."""
    return not line.strip(" \t,;|-:") and ("-" not in line or bool(re.search(r"--|:|\|-\|", line)))


def rows_of(lines: Sequence[tuple[int, str]]) -> list[Row]:
    """Tabs, bars, semicolons, commas or spaces part the cells: the first of these that most lines have."""
    if len(lines) > limits.TABLE_ROWS:
        raise InputError(f"A table may have at most {limits.TABLE_ROWS:,} lines.", "limit", line=lines[0][0], column=1)
    separator = next((mark for mark in "\t|;," if 2 * sum(mark in line for _, line in lines) > len(lines)), None)
    rows = [Row(number, _cells(line, separator, number)) for number, line in lines]
    while rows and all(len(row.cells) > 1 and not row.cells[0] for row in rows):  # a sheet that starts further right
        rows = [Row(row.line, row.cells[1:]) for row in rows]
    width = max((k + 1 for row in rows for k, cell in enumerate(row.cells) if cell), default=0)
    if width > limits.TABLE_COLUMNS:
        raise InputError(f"A table may have at most {limits.TABLE_COLUMNS} columns.", "limit")
    return [Row(row.line, row.cells[:width]) for row in rows]


def _cells(line: str, separator: str | None, number: int) -> list[str]:
    if separator == "|":
        line = re.sub(r"^\s*\||\|\s*$|\*\*", "", line)
    try:
        cells = next(
            csv.reader([line if separator else line.strip()], delimiter=separator or " ", skipinitialspace=True)
        )
    except csv.Error:
        raise InputError("This line cannot be read as a row of cells.", "syntax", line=number, column=1) from None
    return [cell.strip() for cell in cells]


def is_number(cell: str) -> bool:
    return bool(_NUMBER.fullmatch(cell))


def number(row: Row, column: int) -> Rational:
    text = re.sub(r"[$€£]", "", row.at(column)).strip()
    # A comma with three digits after it could group thousands, and is refused.
    text = re.sub(r"^([^\w,]*[0-9]+),(?![0-9]{3}\b)([0-9]+\W*)$", r"\1.\2", text)
    with located(row.line, column + 1):
        return exact(text[:-1]) / 100 if text.endswith("%") else exact(text)


def cost(row: Row, column: int) -> Rational | None:
    """None for a pair that is ruled out."""
    return None if _NOTHING.fullmatch(row.at(column)) else number(row, column)


def checked_names(names: Sequence[str], what: str) -> tuple[str, ...]:
    for place, name in enumerate(names):
        if not (0 < len(name) <= _LONGEST_NAME and name.isprintable()):
            raise InputError(f"Each {what} needs a name of 1 to {_LONGEST_NAME} characters.", "bad_name")
        if place and _SUMMARY.fullmatch(name):
            raise InputError(
                f"The {what} {quoted(name)} looks like a summary. Leave it out, or rename it.", "ambiguous"
            )
        if name in names[:place]:
            advice = "If a name has spaces in it, put commas between the cells."
            raise InputError(f"More than one {what} is called {quoted(name)}. {advice}", "bad_name")
    return tuple(names)


class Labelled(NamedTuple):
    """The numbers of each row start at the column `first`. Names that were not given are None."""

    header: Row | None  # lined up with the rows
    rows: Sequence[Row]
    first: int

    @property
    def columns(self) -> range:
        return range(self.first, max(len(row.cells) for row in self.rows))

    def check_widths(self, rows: Sequence[Row]) -> None:
        """Against the header, if there is one."""
        model = self.header or rows[0]
        if odd := next((row for row in rows if len(row.cells) != len(model.cells)), None):
            counts = [len(row.cells) - self.first for row in (odd, model)]
            message = f"This row has {counts[0]} entries, and line {model.line} has {counts[1]}."
            raise odd.error(min(len(odd.cells), len(model.cells)), message, "shape")

    def row_names(self, rows: Sequence[Row], stem: str) -> tuple[str, ...]:
        with located(rows[0].line):
            return checked_names([r.cells[0] if self.first else f"{stem}{k}" for k, r in enumerate(rows, 1)], "row")

    def column_names(self, columns: Sequence[int], stem: str) -> tuple[str, ...]:
        header = self.header
        with located((header or self.rows[0]).line):
            return checked_names([header.at(j) if header else f"{stem}{k}" for k, j in enumerate(columns, 1)], "column")


def counts(cells: Sequence[str]) -> bool:
    """By ones: from 1, or as years and room numbers do."""
    if len(cells) < 2 or not all(re.fullmatch("[0-9]{1,6}", cell) for cell in cells):
        return False
    numbers = list(map(int, cells))
    steps = {later - earlier for earlier, later in pairwise(numbers)}
    return (numbers[0] == 1 and steps == {1}) or (numbers[0] >= 100 and steps in ({1}, {-1}))


def _are_names(cells: Sequence[str]) -> bool:
    return not any(map(is_number, cells)) and not all(map(_NOTHING.fullmatch, cells))


def labelled(headed: Headed, rows: Sequence[Row]) -> Labelled:
    """Names may stand above the columns and before the rows. A stray word among numbers is no name."""
    if not rows:
        raise headed.error("The table is missing. Put it under this line, one row on each line.")
    top, *rest = rows
    corner, side = top.cells[0], [row.cells[0] for row in rest]
    named = bool(rest) and _are_names(side) and all(side)
    if not (rest and _is_a_header(headed, top, side)):
        return Labelled(None, rows, int(_are_names([corner, *side]) and len(top.cells) > 1))
    if corner and len(top.cells) == len(rest[0].cells) - 1:
        return Labelled(Row(top.line, ["", *top.cells]), rest, 1)
    if corner and named and not top.cells[-1]:  # a spreadsheet's header with no corner
        return Labelled(Row(top.line, ["", *top.cells[:-1]]), rest, 1)
    if len(top.cells) == 1 or named or _CORNERS.fullmatch(corner) or any(map(is_number, top.cells)):
        return Labelled(top, rest, int(len(top.cells) > 1))
    if counts(side):
        is_long = side != ["1", "2"]
        reading = "the names of the rows" if is_long else "numbers. If it names the rows, leave its first cell empty"
        headed.pasted.note(f"The column {quoted(corner)} counts up, and was read as {reading}.")
        return Labelled(top, rest, int(is_long))
    return Labelled(top, rest, 0)


def _is_a_header(headed: Headed, top: Row, side: Sequence[str]) -> bool:
    """It may number its columns."""
    corner = top.cells[0]
    numbers = [cell for cell in top.cells if is_number(cell)]
    if _are_names(top.cells):
        return True
    if not corner and len(top.cells) > 1:
        if not (_are_names(side) or (counts(side) and counts(numbers))):
            headed.pasted.note("The corner is empty, so the first row and the first column were read as names.")
        return True
    if not (counts(numbers) and _are_names([corner])):
        return False
    if counts(side) or _CORNERS.fullmatch(corner) or "/" in corner or _are_names(top.cells[-1:]):
        return True
    if len(numbers) > 2:
        headed.pasted.note(f"The line of {quoted(corner)} counts up, and was read as the names of the columns.")
        return True
    advice = "If it names the columns, leave its first cell empty."
    headed.pasted.note(f"The line of {quoted(corner)} was read as a row of the table. {advice}")
    return False
