"""Lines such as w1 = 5 − 2 x1 as dictionaries, one after another."""

import re
from collections.abc import Sequence

from sympy import Rational

from pivot_tutor.maths.errors import InputError
from pivot_tutor.maths.lp.with_m import WithM
from pivot_tutor.maths.numbers import ZERO, rounded
from pivot_tutor.read.algebra import Linear, expression
from pivot_tutor.read.tokens import Token, tokens
from pivot_tutor.read.work.lines import Line
from pivot_tutor.read.work.tableaus import begins_another
from pivot_tutor.read.work.written import Number, Role, Work, WrittenRow, WrittenTable, names_an_objective

_EQUATION = re.compile(r"\s*(?:(?:max|min)\w*\s+)?(-?\s*[^\W\d][\w\u0304'’+^{}-]*)\s*=([^=<>≤≥]+)", re.IGNORECASE)
_WITH_M = re.compile(r"(?<![^\W\d])M(?![0-9_]|[a-z]{2})")


def read_dictionaries(lines: Sequence[Line]) -> Work | None:
    """None if no line is a row of one."""
    runs: list[list[WrittenRow]] = []
    passed_over = []
    for line in lines:
        if match := _EQUATION.fullmatch(line.text.replace("&", " ").rstrip(" \t.,;")):
            row = _row(line.number, match[1].replace(" ", ""), match[2])
            if not runs or begins_another(runs[-1], row, is_apart=False):
                runs.append([])
            runs[-1].append(row)
        elif "=" in line.text and re.search(r"[0-9a-z]\s*[-+]\s*[0-9./ ]*[a-z]", line.text):
            example = "Write a row of a dictionary with its basic variable alone on the left, as in w1 = 5 - 2 x1."
            raise InputError(example, "syntax", line=line.number)
        elif line.text:
            passed_over.append(line.number)
    # Lines such as x1 = 2 at the end state an answer.
    passed_over += [row.line for rows in runs if not any(row.entries for row in rows) for row in rows]
    tables = [_table(rows) for rows in runs if any(row.entries for row in rows)]
    return Work(tables, True, sorted(passed_over)) if tables else None


def _row(line: int, label: str, text: str) -> WrittenRow:
    """An expression is linear in M, so two values of M give both parts of every coefficient."""
    small, both = (_evaluated(line, _WITH_M.sub(f"({value})", text)) for value in (0, 1))
    decimals = [len(digits) for digits in re.findall(r"\.([0-9]+)", text)]

    def number(with_none: Rational, with_one: Rational) -> Number:
        value = WithM(with_one - with_none, with_none)
        places = (
            next((k for k in sorted(decimals) if k < 50 and 10**k % value.small.q == 0), 0) if value.small.q > 1 else 0
        )
        return Number(rounded(value.small, places) if places and not value.large else value.spelled, value, places)

    entries = {name: number(small.terms.get(name, ZERO), value) for name, value in both.terms.items()}
    role: Role = "objective" if names_an_objective(label) else "basic"
    return WrittenRow(line, label, role, entries, number(small.constant, both.constant))


def _evaluated(line: int, text: str) -> Linear:
    try:
        return expression([*tokens(text)] or [Token("other", text, 1, 1)], lambda token: token.text)
    except InputError as error:
        raise InputError(error.message, error.code, line=line) from None


def _table(rows: list[WrittenRow]) -> WrittenTable:
    """A term that a row leaves out is a zero."""
    columns, zero = list(dict.fromkeys(name for row in rows for name in row.entries)), Number("0", WithM())
    return WrittenTable(
        columns, [r._replace(entries=dict.fromkeys(columns, zero) | r.entries) for r in rows], "constant"
    )
