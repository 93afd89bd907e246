"""From the bytes of a problem's file to its text."""

from typing import Any

from sympy import Rational

from pivot_tutor.maths import limits
from pivot_tutor.maths.errors import InputError, quoted
from pivot_tutor.read.cells import is_sheet
from pivot_tutor.read.encoding import decode
from pivot_tutor.read.tableau import is_tableau
from pivot_tutor.read.topics.headings import is_headed
from pivot_tutor.read.translation import has_a_sense
from pivot_tutor.read.workbook import Purpose, as_shown, is_workbook, sheet_texts

_DIGITS = 15  # that a spreadsheet shows


def _spelled(cell: Any) -> str:
    """A cell that holds =1/3 has only a float."""
    if not isinstance(cell.value, float) or cell.value.is_integer():
        return as_shown(cell)
    decimal, fraction = f"{cell.value:.{_DIGITS}g}", Rational(cell.value).limit_denominator(10_000)
    is_endless = len(decimal) > _DIGITS and f"{fraction.p / fraction.q:.{_DIGITS}g}" == decimal
    return str(fraction) if is_endless else decimal


_WORKBOOK = Purpose("the problem’s sheet", limits.WORKBOOK_BYTES, 1000, 500, _spelled, is_whole=True)


def file_text(data: bytes) -> tuple[str, list[str]]:
    """With notes on how it was got. Of a workbook it is the first sheet that looks like a problem."""
    if not is_workbook(data) or len(data) > limits.REQUEST_BYTES:
        return decode(data)
    sheets = sheet_texts(data, _WORKBOOK) or {"": ""}
    likely = (
        title
        for is_it in (is_sheet, is_tableau, is_headed, has_a_sense)
        for title, text in sheets.items()
        if is_it(text)
    )
    chosen = next(likely, next(iter(sheets)))
    if len(sheets[chosen]) > limits.REQUEST_BYTES // 2:
        raise InputError(f"The sheet {quoted(chosen)} has too much text for a problem.", "limit")
    others = ", ".join(quoted(title) for title in sheets if title != chosen)
    return sheets[chosen].replace("\r\n", "\n"), [f"The sheet {quoted(chosen)} was read, and not {others}."] * bool(
        others
    )
