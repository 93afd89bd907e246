"""Lines of numbers as tableaus, one after another."""

from collections.abc import Collection, Sequence

from pivot_tutor.maths.errors import InputError, quoted
from pivot_tutor.read.work.header import Column, Header, header_in
from pivot_tutor.read.work.lines import Line
from pivot_tutor.read.work.rows import BLANK, has_numbers, row_in
from pivot_tutor.read.work.written import Work, WrittenRow, WrittenTable, key_of


def read_tableaus(lines: Sequence[Line], known: Collection[str]) -> Work | None:
    """None if no line names columns."""
    headers = {place: header for place, line in enumerate(lines) if (header := header_in(line, known))}
    if not headers:
        return None
    header, passed_over = next(iter(headers.values())), []
    runs: list[tuple[Header, list[WrittenRow]]] = []
    for place, line in enumerate(lines):
        if place in headers:
            header = headers[place]
        elif line.text and has_numbers(line):
            if place + 1 in headers and (costs := _costs_above(line, headers[place + 1])):
                runs.append((headers[place + 1], [costs]))
                continue
            if place < min(headers):
                raise InputError("This row has no line of column names above it.", "syntax", line=line.number)
            row = row_in(line, header)
            if row.role == "costs" and "cb" in key_of(line.text) and all(kind != "cost" for kind, _ in header.columns):
                header = header._replace(columns=[Column("cost", "cB"), *header.columns])
            is_apart = not (lines[place - 1].text and has_numbers(lines[place - 1]))
            if not runs or runs[-1][0].line != header.line or begins_another(runs[-1][1], row, is_apart):
                runs.append((header, []))
            runs[-1][1].append(row)
        elif line.text:
            passed_over.append(line.number)
    tables = [_table(header, rows) for header, rows in runs]
    return Work(tables, False, passed_over) if tables else None


def _costs_above(line: Line, header: Header) -> WrittenRow | None:
    """The c_j over a header need no label."""
    bare = header._replace(columns=[column for column in header.columns if column.kind == "variable"], cells=None)
    try:
        row = row_in(line, bare)
    except InputError:
        return None
    return row._replace(role="costs") if row.role in ("costs", "") or key_of(row.label) == "c" else None


def begins_another(rows: Sequence[WrittenRow], row: WrittenRow, is_apart: bool) -> bool:
    """Basic rows stand together, and so do the others, above or below them."""
    rows = [each for each in rows if each.role != "costs"]
    if not rows:
        return False
    if row.role == "costs" or (row.label and key_of(row.label) in (key_of(each.label) for each in rows)):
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
    columns = [name for name in names if any(row.entries[name] is not BLANK for row in rows)]
    rows = [row._replace(entries={name: row.entries[name] for name in columns}) for row in rows]
    if any(row.role == "basic" for row in rows):
        rows = [row if row.role else row._replace(role="objective", label="z") for row in rows]
    if short := next((row for row in rows if row.role in ("basic", "") and row.right_side is None), None):
        raise InputError("This row has no right-hand side.", "shape", line=short.line)
    return WrittenTable(columns, rows, next(title for kind, title in header.columns if kind == "right"))
