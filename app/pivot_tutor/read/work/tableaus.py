"""Lines of numbers as tableaus, one after another."""

from collections.abc import Collection, Sequence
from itertools import compress

from pivot_tutor.maths.errors import InputError, quoted
from pivot_tutor.read.work.header import Column, Header, header_in
from pivot_tutor.read.work.lines import Line
from pivot_tutor.read.work.rows import BLANK, row_in
from pivot_tutor.read.work.written import Work, WrittenRow, WrittenTable, key_of


def read_tableaus(lines: Sequence[Line], known: Collection[str]) -> Work | None:
    """None if no line names columns."""
    headers = {place: header for place, line in enumerate(lines) if (header := header_in(line, known))}
    if not headers:
        return None
    header, passed_over, last_row = next(iter(headers.values())), [], -1
    runs: list[tuple[Header, list[WrittenRow]]] = []
    for place, line in enumerate(lines):
        if place in headers:
            header = headers[place]
        elif place + 1 in headers and (costs := _costs_above(line, headers[place + 1])):
            runs.append((headers[place + 1], [costs]))
        elif row := row_in(line, header):
            if place < min(headers):
                raise InputError("This row has no line of column names above it.", "syntax", line=line.number)
            if row.role == "costs" and "cb" in key_of(line.text) and all(kind != "cost" for kind, _ in header.columns):
                header = header._replace(columns=[Column("cost", "cB"), *header.columns])
            if not runs or runs[-1][0].line != header.line or begins_another(runs[-1][1], row, place > last_row + 1):
                runs.append((header, []))
            runs[-1][1].append(row)
            last_row = place
        elif line.text:
            passed_over.append(line.number)
    # An objective row on its own is working, such as that of clearing it.
    is_table = [any(row.role in ("basic", "") for row in rows) for _, rows in runs]
    passed_over += [row.line for (_, rows), is_one in zip(runs, is_table, strict=True) if not is_one for row in rows]
    tables = [_table(*run) for run in compress(runs, is_table)]
    return Work(tables, False, sorted(passed_over)) if tables else None


def _costs_above(line: Line, header: Header) -> WrittenRow | None:
    """The c_j over a header need no label."""
    bare = header._replace(columns=[column for column in header.columns if column.kind == "variable"], cells=None)
    try:
        row = row_in(line, bare)
    except InputError:
        return None
    return row._replace(role="costs") if row and (row.role in ("costs", "") or key_of(row.label) == "c") else None


def begins_another(rows: Sequence[WrittenRow], row: WrittenRow, is_apart: bool) -> bool:
    """Basic rows stand together, and so do the others, above or below them."""
    rows = [each for each in rows if each.role != "costs"]
    if not rows:
        return False
    if row.role == "costs" or (
        row.label and (row.role, key_of(row.label)) in ((r.role, key_of(r.label)) for r in rows)
    ):
        return True
    if not any(each.role == "basic" for each in (*rows, row)):
        return is_apart and not row.role
    sides = [each.role == "basic" for each in rows]
    return len(set(sides)) == 2 and sides[-1] != (row.role == "basic")


def _table(header: Header, rows: list[WrittenRow]) -> WrittenTable:
    """A column that is empty all the way down has been dropped."""
    names = header.variables
    if twice := next((name for k, name in enumerate(names) if key_of(name) in map(key_of, names[:k])), None):
        raise InputError(f"Two columns are called {quoted(twice)}.", "ambiguous", line=header.line)
    columns = [name for name in names if any(row.entries[name] is not BLANK for row in rows if row.role != "costs")]
    rows = [row._replace(entries={name: row.entries[name] for name in columns}) for row in rows]
    if any(row.role == "basic" for row in rows):
        rows = [row if row.role else row._replace(role="objective", label="z") for row in rows]
    if short := next((row for row in rows if row.role in ("basic", "") and row.right_side is None), None):
        raise InputError("This row has no right-hand side.", "shape", line=short.line)
    return WrittenTable(columns, rows, next(title for kind, title in header.columns if kind == "right"))
