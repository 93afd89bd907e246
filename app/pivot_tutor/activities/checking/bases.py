"""Finding the basis of a written table: by its labels, or by the columns that look most like unit ones."""

from collections.abc import Iterator, Sequence
from itertools import combinations, islice, product
from typing import NamedTuple

from pivot_tutor.activities.checking.forms import RIGHT, Body, Form
from pivot_tutor.activities.checking.namings import Naming
from pivot_tutor.maths.lp.with_m import WithM, plain
from pivot_tutor.maths.numbers import ONE
from pivot_tutor.read.work.written import Number, WrittenRow, WrittenTable, key_of

_TRIED = 64  # bases, for one table


class Placed(NamedTuple):
    """A table with the basic variable of each row. The `body` has any redundant row that was struck out too."""

    table: WrittenTable
    basis: dict[int, str]  # by the place of the row in the table
    body: Body
    wrong: int


def cells_of(row: WrittenRow, naming: Naming) -> dict[str, Number]:
    """By our names for the columns."""
    cells = {naming[key_of(name)]: number for name, number in row.entries.items()}
    return cells | ({RIGHT: row.right_side} if row.right_side else {})


def readings(table: WrittenTable, rows: int) -> Iterator[WrittenTable]:
    """Labels such as R1, R2, R3 only count the rows. Without labels, one row too many is the last or the first."""
    basic = [key_of(row.label) for row in table.rows if row.role == "basic"]
    counted = any(basic == [f"{word}{k}" for k in range(1, len(basic) + 1)] for word in ("r", "row", "e", "eq"))
    if counted and not set(basic) <= set(map(key_of, table.columns)):
        table = table._replace(
            rows=[row._replace(label="", role="") if row.role == "basic" else row for row in table.rows]
        )
    if any(row.role == "either" for row in table.rows):
        for role in ("cj-zj", "zj-cj"):
            signed = [row._replace(role=role) if row.role == "either" else row for row in table.rows]
            yield from readings(table._replace(rows=signed), rows)
        return
    bare = [place for place, row in enumerate(table.rows) if not row.role]
    has_objective = any(row.role not in ("basic", "", "costs") for row in table.rows)
    if has_objective or not bare or len(bare) == rows:
        yield table
    for place in () if has_objective or len(bare) < 2 else (bare[-1], bare[0]):
        objective = table.rows[place]._replace(role="objective", label="z")
        yield table._replace(rows=[*table.rows[:place], objective, *table.rows[place + 1 :]])


def placings(form: Form, naming: Naming, table: WrittenTable, is_dictionary: bool) -> Iterator[Placed]:
    places = [place for place, row in enumerate(table.rows) if row.role in ("basic", "")]
    if not 0 <= len(form.first.basic) - len(places) <= form.redundant_rows:
        return
    cells = [cells_of(table.rows[place], naming) for place in places]
    labels = [naming.get(key_of(table.rows[place].label)) for place in places]
    options = [
        {label: 0} if is_dictionary and label else _candidates(cells, r, label) for r, label in enumerate(labels)
    ]
    distinct = (each for each in islice(product(*options), _TRIED**2) if len(set(each)) == len(each))
    for basis in sorted(distinct, key=lambda each: sum(map(dict.__getitem__, options, each)))[:_TRIED]:
        if body := _completed(form, basis):
            sign = -1 if is_dictionary else 1
            wrong = sum(label not in (None, name) for label, name in zip(labels, basis, strict=True)) + sum(
                not number.means(true_cell(body, name, column, is_dictionary).times(1 if column == RIGHT else sign))
                for name, row in zip(basis, cells, strict=True)
                for column, number in row.items()
            )
            yield Placed(table, dict(zip(places, basis, strict=True)), body, wrong)


def true_cell(body: Body, row: str, column: str, is_dictionary: bool) -> WithM:
    """In a tableau's signs. A dictionary has its basic variable on the left, so none is right on the other side."""
    return WithM() if is_dictionary and row == column else plain(body[row][column])


def _candidates(cells: Sequence[dict[str, Number]], r: int, label: str | None) -> dict[str, int]:
    """Its label, and the columns that are nearest to a 1 in this row and 0 in the others, each with its distance."""
    distances = {
        column: sum(row[column].value != (plain(ONE) if i == r else WithM()) for i, row in enumerate(cells))
        for column in cells[r]
        if column != RIGHT
    }
    nearest = sorted((column for column in distances if column != label), key=distances.__getitem__)
    if label:
        return {label: 0} | {column: 1 for column in nearest[:1] if not distances[column] and distances.get(label)}
    return {column: distances[column] for column in nearest[:6] if distances[column] <= distances[nearest[0]] + 1}


def _completed(form: Form, basis: Sequence[str]) -> Body | None:
    missing, spare = len(form.first.basic) - len(basis), sorted(form.artificials - set(basis))
    own = [column for column in (*form.variables, RIGHT) if column not in form.artificials]
    for struck in islice(combinations(spare, missing), _TRIED):
        body = form.body([*basis, *struck])
        if body and not any(body[name][column] for name in struck for column in own):
            return body
    return None
