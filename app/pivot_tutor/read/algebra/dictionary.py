"""A dictionary typed as it stands in a book: ζ = …, and a row for each basic variable."""

from collections.abc import Sequence

from pivot_tutor.maths.errors import InputError, quoted
from pivot_tutor.maths.lp.problem import from_dictionary
from pivot_tutor.maths.numbers import ZERO
from pivot_tutor.read.algebra.declarations import is_list
from pivot_tutor.read.algebra.names import Names
from pivot_tutor.read.algebra.statements import Statement
from pivot_tutor.read.draft import Draft, Reading, check_count, located
from pivot_tutor.read.expressions import NAMES, Linear, expression
from pivot_tutor.read.tokens import Token, has, has_inequality

_OBJECTIVES = ("ζ", "zeta", "ξ", "η", "z", "obj", "objective")


def is_dictionary(lines: Sequence[list[Token]]) -> bool:
    """An equation with no sense above other equations may also be an objective that lacks its word."""
    rows = _rows([line for line in lines if has(line, "relation")])
    others = [line for line in rows if line is not _top(rows)]
    return len(others) < len(rows) and not any(map(has_inequality, rows)) and (not others or any(map(_is_row, others)))


def _rows(lines: Sequence[list[Token]]) -> list[list[Token]]:
    # The dual's objective is written −ξ.
    lines = [line[1:] if line[0].text == "-" and line[1:2] and line[1].word == "ξ" else line for line in lines]
    return [line for line in lines if [t.text for t in line[-2:]] != [">=", "0"] or not is_list(line[:-2] or line)]


def _top(lines: Sequence[list[Token]]) -> list[Token] | None:
    return next((line for name in _OBJECTIVES for line in lines if _is_row(line) and line[0].word == name), None)


def top_of(found: Sequence[Statement]) -> Statement | None:
    top = _top([statement.tokens for statement in found])
    return next((statement for statement in found if statement.tokens is top), None)


def read_dictionary(found: list[Statement], draft: Draft) -> Reading:
    lines = _rows([statement.tokens for statement in found])
    if (top := _top(lines)) is None:
        raise InputError("A dictionary needs a row for its objective, as in ζ = 3 x1 + 2 x2.", "no_objective", line=1)
    names = Names(draft)
    objective = expression(top[2:], names.add)
    rows: dict[str, Linear] = {}
    for line in (line for line in lines if line is not top):
        head = line[0]
        if not _is_row(line):
            raise head.error("A row of a dictionary is one variable, = and the rest, as in w1 = 5 − 2 x1.")
        if head.text in rows or head.text == top[0].text:
            raise head.error(f"{quoted(head.text)} has two rows.")
        rows[head.text] = expression(line[2:], names.add)
        with located(head.line, head.column):
            check_count(len(rows), "rows")
    for token in (token for line in lines for token in line[2:]):
        if token.kind in NAMES and (token.text in rows or token.text == top[0].text):
            raise token.error(f"{quoted(token.text)} has a row of its own, so it cannot be on the right as well.")
    names.check([])
    nonbasic = _columns([objective, *rows.values()])
    if not nonbasic:
        raise InputError("A dictionary needs at least one variable on the right.", "shape", line=top[0].line, column=1)
    table = [[row.constant, *(row.terms.get(name, ZERO) for name in nonbasic)] for row in (objective, *rows.values())]
    draft.note(f"Read as a dictionary: {top[0].text} is maximized, and all variables are nonnegative.")
    with located(top[0].line):
        return Reading.of(from_dictionary(list(rows), nonbasic, table), "dictionary", draft.pasted)


def _is_row(line: list[Token]) -> bool:
    return len(line) > 2 and has(line[:1], *NAMES) and has(line[1:2], "relation")


def _columns(rows: list[Linear]) -> list[str]:
    """An order that keeps each row's own, as far as one does: rows leave out their zero terms."""
    order: list[str] = []
    for row in sorted(rows, key=lambda row: -len(row.terms)):
        place = len(order)
        for name in reversed(row.terms):
            if name not in order:
                order.insert(place, name)
            place = order.index(name)
    return order
