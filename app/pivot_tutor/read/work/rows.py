"""One line of a tableau, matched with the columns of its header."""

import re
from collections.abc import Iterator, Sequence
from itertools import combinations, permutations

from pivot_tutor.maths.errors import InputError, quoted
from pivot_tutor.maths.lp.with_m import WithM
from pivot_tutor.read.work.header import Column, Header, is_title
from pivot_tutor.read.work.lines import NO_NUMBER, Line, delimited, number_in, spaced
from pivot_tutor.read.work.written import Number, Role, WrittenRow, key_of, names_an_objective

BLANK = Number("", WithM())
_Filled = list[tuple[Column, Number | None]]
_ROLES: dict[str, Role] = {
    "cj-zj": "cj-zj",
    "zj-cj": "zj-cj",
    "δj": "either",
    "δ": "either",
    "zj": "worths",
    "cj": "costs",
}
# The columns that a row never fills, and those that it need not.
_LEFT_OUT: dict[Role, tuple[tuple[str, ...], tuple[str, ...]]] = {
    "basic": ((), ("ratio", "round")),
    "": ((), ("ratio", "round", "cost")),
    "objective": (("ratio", "cost"), ("round", "count", "z")),
    "costs": (("ratio", "cost", "round", "count", "z", "right"), ()),
}
_LEFT_OUT_OF_OTHERS = ("ratio", "cost"), ("round", "count", "z", "right")
_NAME = re.compile(r"-?[^\W\d][\w\u0304'’′+*^{}.:-]*")
_STATED = re.compile(r"(?<![\w/.])([^\W\d][\w\u0304']*) *= *(-?[0-9.M][0-9./M+-]*)(?![^\s|&;,])")
_REMARK = re.compile(r"[≤≥]|[<>]=|× *[-(a-z0-9]|^\W*(?:ratios?|θ|theta)\b|\bmin *[{(]", re.IGNORECASE)


def row_in(line: Line, header: Header) -> WrittenRow | None:
    """None for a title or a remark. A label may state its variable's value, as in s1 = 4."""
    stated = [number for match in _STATED.finditer(line.text) if (number := number_in(match[2]))]
    text = _STATED.sub(r"\1", line.text)
    cells = delimited(text)
    ways = [*([[cell for cell in cells if cell]] if cells else []), *spaced(text)]
    if _REMARK.search(text) or max(sum(number_in(word) is not None for word in words) for words in ways) < 2:
        return None
    row = _by_place(line.number, cells, header) if cells and header.cells else None
    row = row or next(filter(None, (_by_count(line.number, words, header) for words in ways)), None)
    if row is None:
        _refuse_a_misfit(line, ways[0] if cells and len(ways[0]) > len(header.variables) else ways[-2], header)
    return _with_stated(row, stated[0]) if row and stated else row


def _with_stated(row: WrittenRow, stated: Number) -> WrittenRow:
    if row.right_side is None:
        return row._replace(right_side=stated)
    if not any(a.means(b.value.times(sign)) for a, b in permutations((stated, row.right_side)) for sign in (1, -1)):
        message = f"This row gives its value as {stated.text} and as {row.right_side.text}. One of them is a slip."
        raise InputError(message, "ambiguous", line=row.line)
    return row


def _is_column(word: str, header: Header) -> bool:
    """The r of Phase I is not the artificial R."""
    return (
        word in header.variables if len(word) == 1 and word in "rw" else key_of(word) in map(key_of, header.variables)
    )


def _is_label(word: str, header: Header) -> bool:
    is_name = number_in(word) is None and word.lower() not in NO_NUMBER and bool(_NAME.fullmatch(word))
    return is_name or _is_column(word, header)


def _role(labels: Sequence[str], header: Header) -> tuple[str, Role]:
    labels = [label.rstrip(":") for label in labels]
    if column := next((label for label in labels if _is_column(label, header)), None):
        return column, "basic"
    for label in labels:
        if role := _ROLES.get(key_of(label)):
            return label, role
    if objective := next(filter(names_an_objective, labels), None):
        return objective, "objective"
    if named := [label for label in labels if not is_title(label)]:
        return named[0], "basic"
    return "", "costs" if {key_of(label) for label in labels} & {"cb", "basis", "basic"} else ""


def _by_place(line: int, cells: list[str], header: Header) -> WrittenRow | None:
    """An empty cell is a zero."""
    columns = header.cells or []
    if any(cells[len(columns) :]):
        return None
    labels: list[str] = []
    filled: _Filled = []
    for column, cell in zip(columns, [*cells, *[""] * len(columns)], strict=False):
        if column.kind not in ("variable", "ratio") and cell and all(_is_label(word, header) for word in cell.split()):
            labels += cell.split()
        elif (number := number_in(cell)) and column.kind != "label":
            filled.append((column, number))
        elif column.kind == "variable" and cell in ("", *NO_NUMBER):
            filled.append((column, BLANK))
        elif column.kind not in ("ratio", "count") and cell not in ("", *NO_NUMBER):
            return None
    label, role = _role(labels, header)
    row = _row(line, label, role, filled)
    return None if row.right_side is None and role in ("basic", "") and len(cells) < len(columns) else row


def _by_count(line: int, words: Sequence[str], header: Header) -> WrittenRow | None:
    labels = [word for word in words if _is_label(word, header)]
    if set(labels) & set(words[3:-2]):
        return None
    label, role = _role(labels, header)
    texts = [word for word in words if word not in labels]
    columns = [column for column in header.columns if column.kind != "label"]
    if label in words[1:2] and number_in(words[0]) and not {"cost", "count", "round"} & {kind for kind, _ in columns}:
        columns.insert(0, Column("cost", ""))
    if texts and number_in(texts[-1]) is None and (texts[-1].lower() in NO_NUMBER or columns[-1].kind == "ratio"):
        texts.pop()  # such as 4/0, where there is no ratio
    # A dash may stand in a column that has been dropped, or only in the margin.
    for kept in (texts, [text for text in texts if text not in NO_NUMBER]):
        numbers = [BLANK if text in NO_NUMBER else number_in(text) for text in kept]
        for chosen in _without_some(columns, role) if None not in numbers else ():
            filled: _Filled = list(zip(chosen, numbers, strict=False))
            if len(chosen) == len(numbers) and all(n is not BLANK or c.kind == "variable" for c, n in filled):
                return _row(line, label, role, filled)
    return None


def _without_some(columns: Sequence[Column], role: Role) -> Iterator[list[Column]]:
    """The columns that a row of this role may fill, in the order of likelihood."""
    never, optional = _LEFT_OUT.get(role, _LEFT_OUT_OF_OTHERS)
    for count in range(len(optional) + 1):
        for left_out in combinations(optional, count):
            yield [column for column in columns if column.kind not in (*never, *left_out)]


def _row(line: int, label: str, role: Role, filled: _Filled) -> WrittenRow:
    own = {column.kind: number for column, number in filled}
    entries = {column.title: number for column, number in filled if column.kind == "variable" and number}
    if (z := own.get("z")) and not z.value.is_zero and role in ("objective", ""):
        label, role = "-" * bool(z.value.small < 0) + (label.removeprefix("-") or "z"), "objective"
    return WrittenRow(line, label, role, entries, own.get("right"), own.get("cost"), own.get("ratio"))


def _refuse_a_misfit(line: Line, words: Sequence[str], header: Header) -> None:
    """Unless it has too few numbers, or too many words, to be meant as a row."""
    ends = {0, 1, len(words) - 1}
    texts = [word for place, word in enumerate(words) if not (place in ends and _is_label(word, header))]
    odd = [text for text in texts if number_in(text) is None and text.lower() not in NO_NUMBER]
    is_algebra = "=" in line.text and bool({"+", "-"} & set(texts))
    if len(texts) - len(odd) < max(2, len(header.variables) - 1) or len(odd) > 1 or is_algebra:
        return
    if odd:
        message = f"{quoted(odd[0])} is not a number. Write it like -3/2, 0.25 or 7M-4."
        raise InputError(message, "not_a_number", line=line.number)
    titles = [title for kind, title in header.columns if kind != "label"]
    counts = f"This row has {len(texts)} numbers, but line {header.line} names {len(titles)} columns"
    if len(texts) == len(titles):
        counts = f"This row is not in the order of the columns of line {header.line}"
    advice = " Write a number with M in it without spaces, as in 7M-4." * bool(
        re.search("M[^ ]* [-+] | [-+] [^ ]*M", line.text)
    )
    raise InputError(f"{counts}: {' '.join(titles)}.{advice}", "shape", line=line.number)
