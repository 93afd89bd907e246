"""One line of a tableau, matched with the columns of its header."""

import re
from collections.abc import Iterator, Sequence
from itertools import combinations

from pivot_tutor.maths.errors import InputError, quoted
from pivot_tutor.maths.lp.with_m import WithM
from pivot_tutor.read.work.header import Column, Header, is_title
from pivot_tutor.read.work.lines import NO_NUMBER, Line, delimited, number_in, spaced
from pivot_tutor.read.work.written import Number, Role, WrittenRow, key_of, names_an_objective

BLANK = Number("", WithM())
_Filled = list[tuple[Column, Number | None]]
_ROLES: dict[str, Role] = {"cj-zj": "cj-zj", "zj-cj": "zj-cj", "zj": "worths", "cj": "costs", "cj:": "costs"}
# The columns that a row never fills, and those that it need not.
_LEFT_OUT: dict[Role, tuple[tuple[str, ...], tuple[str, ...]]] = {
    "basic": ((), ("ratio",)),
    "": ((), ("ratio", "cost")),
    "objective": (("ratio", "cost"), ("count", "z")),
    "costs": (("ratio", "cost", "count", "z", "right"), ()),
}
_NAME = re.compile(r"-?[^\W\d][\w\u0304'’′+*^{}.:-]*")


def has_numbers(line: Line) -> bool:
    """Enough of them to be a row, and not a title or a remark."""
    words = next(spaced(",  ".join(delimited(line.text) or [line.text])))
    count = sum(number_in(word) is not None for word in words if "=" not in word)
    return count >= 2 and 2 * count >= len(words) - 1 and not re.search(r"=.*[^\W\d_M]\d", line.text)


def row_in(line: Line, header: Header) -> WrittenRow:
    line = line._replace(text=re.sub(r"(?<=[^\W\d_]|['’])([0-9]*)\s*=\s*-?[0-9./M+-]+\s*(?=\s|$)", r"\1", line.text))
    cells = delimited(line.text)
    if cells and header.cells and (found := _by_place(line, cells, header)):
        return found
    ways = [*([[cell for cell in cells if cell]] if cells else []), *spaced(line.text)]
    if found := next(filter(None, (_by_count(line, words, header) for words in ways)), None):
        return found
    raise _misfit(line, ways[-2], header)


def _role(labels: Sequence[str], header: Header) -> tuple[str, Role]:
    columns = {key_of(name) for name in header.variables}
    for label in labels:
        if key_of(label) not in columns and (role := _ROLES.get(key_of(label))):
            return label, role
    named = [
        label.rstrip(":")
        for label in labels
        if key_of(label) in columns or names_an_objective(label.rstrip(":")) or not is_title(label)
    ]
    if not named:
        return "", "costs" if {key_of(label) for label in labels} & {"cb", "basis", "basic"} else ""
    return named[0], "objective" if key_of(named[0]) not in columns and names_an_objective(named[0]) else "basic"


def _is_label(word: str, header: Header) -> bool:
    is_column = key_of(word) in map(key_of, header.variables)
    return is_column or (number_in(word) is None and word.lower() not in NO_NUMBER and bool(_NAME.fullmatch(word)))


def _by_place(line: Line, cells: list[str], header: Header) -> WrittenRow | None:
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
        elif column.kind == "variable" and not cell:
            filled.append((column, BLANK))
        elif cell and column.kind not in ("ratio", "count") and (column.kind == "variable" or cell not in NO_NUMBER):
            return None
    label, role = _role(labels, header)
    row = _row(line, label, role, filled)
    return None if row.right_side is None and role in ("basic", "") and len(cells) < len(columns) else row


def _by_count(line: Line, words: Sequence[str], header: Header) -> WrittenRow | None:
    labels = [word for word in words if _is_label(word, header)]
    label, role = _role(labels, header)
    texts = [word for word in words if word not in labels]
    columns = [column for column in header.columns if column.kind != "label"]
    while texts and number_in(texts[-1]) is None and (texts[-1].lower() in NO_NUMBER or columns[-1].kind == "ratio"):
        texts.pop()  # such as 4/0, where there is no ratio
    texts = [text for text in texts if text not in NO_NUMBER] if role not in ("basic", "") else texts
    numbers = [number_in(text) for text in texts]
    if None in numbers or set(labels) & set(words[3:-2]):
        return None
    is_cost_first = label and texts and words.index(texts[0]) < words.index(label)
    if is_cost_first and not {"cost", "count"} & {kind for kind, _ in columns}:
        columns.insert(0, Column("cost", ""))
    chosen = next((each for each in _without_some(columns, role) if len(each) == len(numbers)), None)
    return None if chosen is None else _row(line, label, role, list(zip(chosen, numbers, strict=True)))


def _without_some(columns: Sequence[Column], role: Role) -> Iterator[list[Column]]:
    """The columns that a row of this role may fill, in the order of likelihood."""
    never, optional = _LEFT_OUT.get(role, (("ratio", "cost"), ("count", "z", "right")))
    for count in range(len(optional) + 1):
        for left_out in combinations(optional, count):
            yield [column for column in columns if column.kind not in (*never, *left_out)]


def _row(line: Line, label: str, role: Role, filled: _Filled) -> WrittenRow:
    own = {column.kind: number for column, number in filled}
    entries = {column.title: number for column, number in filled if column.kind == "variable" and number}
    if (z := own.get("z")) and not z.value.is_zero and role in ("objective", ""):
        label, role = "-" * bool(z.value.small < 0) + (label.removeprefix("-") or "z"), "objective"
    return WrittenRow(line.number, label, role, entries, own.get("right"), own.get("cost"), own.get("ratio"))


def _misfit(line: Line, words: Sequence[str], header: Header) -> InputError:
    texts = [
        word
        for place, word in enumerate(words)
        if not (_is_label(word, header) and (place < 2 or place == len(words) - 1))
    ]
    if odd := next((text for text in texts if number_in(text) is None and text.lower() not in NO_NUMBER), None):
        return InputError(
            f"{quoted(odd)} is not a number. Write it like -3/2, 0.25 or 7M-4.", "not_a_number", line=line.number
        )
    titles = [title for kind, title in header.columns if kind != "label"]
    message = (
        f"This row has {len(texts)} numbers, but line {header.line} names {len(titles)} columns: {' '.join(titles)}."
    )
    advice = " Write a number with M in it without spaces, as in 7M-4." * ("M" in line.text)
    return InputError(message + advice, "shape", line=line.number)
