"""The line that names a tableau's columns."""

import re
from collections.abc import Collection, Sequence
from itertools import count
from typing import Literal, NamedTuple

from pivot_tutor.read.work.lines import Line, delimited, number_in, spaced
from pivot_tutor.read.work.written import key_of

Kind = Literal["variable", "right", "ratio", "cost", "label", "z", "count", "round"]
_TITLES: dict[Kind, str] = {
    "right": "rhs r.h.s. r.h.s b solution sol soln sol. value values quantity qty constant const bi = p0",
    "ratio": "ratio ratios θ theta test min minimum minratio quotient",
    "cost": "cb ci cbi cj",
    "label": "basic basis bv b.v. var var. vars variable variables base yb",
    "z": "z p w r f",
    "count": "row eq eq. equation no. #",
    "round": "iteration iter iter.",
}
_KINDS: dict[str, Kind] = {word: kind for kind, words in _TITLES.items() for word in words.split()}
_VARIABLE = re.compile(r"[^\W\d_]{1,2}[0-9]+['+-]*")


class Column(NamedTuple):
    kind: Kind
    title: str


class Header(NamedTuple):
    """`cells` has the column of each cell of the line, if that has cells; an empty title heads the labels."""

    line: int
    columns: list[Column]
    cells: list[Column] | None

    @property
    def variables(self) -> list[str]:
        return [title for kind, title in self.columns if kind == "variable"]


def is_title(word: str) -> bool:
    return key_of(word) in _KINDS


def header_in(line: Line, known: Collection[str]) -> Header | None:
    cells, words = delimited(line.text), [*spaced(line.text)][1]
    cells = cells if cells and all(len([w for w in c.split() if _is_variable(w, known)]) < 2 for c in cells) else None
    titles = [cell for cell in cells if cell] if cells else words
    span = _variables_among(titles, known)
    if not span or any(_is_a_number(title, known) for title in titles):
        return None
    named, others = {key_of(titles[k]) for k in span}, [t for k, t in enumerate(titles) if k not in span]
    strangers = [title for title in others if not _is_familiar(title)]
    has_all = len(named) > len(known) and all(not re.search("[=+<>≤≥]", title) for title in strangers)
    if (strangers or "=" in titles[: span[0]]) and not has_all:
        return None
    columns = _columns(titles, span[0], span[-1])
    if not (has_all or named & set(known) or any(kind == "right" for kind, _ in columns)) or len(columns) < 2:
        return None
    own = iter(columns)
    by_cell = [next(own) if cell else Column("label", "") for cell in cells] if cells else None
    return _with_a_right_side(Header(line.number, _merged(columns), by_cell))


def _variables_among(titles: Sequence[str], known: Collection[str]) -> range:
    """They stand together. A lone letter among them or after them is one too, unless it is b, or an objective's."""
    places = [k for k, title in enumerate(titles) if _is_variable(title, known)]
    letters = {k for k, title in enumerate(titles) if re.fullmatch("[a-zA-Z]", title) and title.lower() not in "bzpfm"}
    if not places or set(range(places[0], places[-1])) - {*places, *letters}:
        return range(0)
    return range(places[0], next(k for k in count(places[-1] + 1) if k not in letters))


def _is_variable(title: str, known: Collection[str]) -> bool:
    key = key_of(title)
    return key in known or (bool(_VARIABLE.fullmatch(key)) and key not in _KINDS)


def _is_a_number(title: str, known: Collection[str]) -> bool:
    return key_of(title) not in known and "=" not in title and number_in(title) is not None


def _is_familiar(title: str) -> bool:
    return all(is_title(word) or key_of(word) == "xb" for word in title.split())


def _columns(titles: Sequence[str], first: int, last: int) -> list[Column]:
    found: list[Column] = []
    for place, title in enumerate(titles):
        kinds = {kind for kind, _ in found}
        if first <= place <= last:
            kind: Kind = "variable"
        elif place < first and (key_of(title) == "xb" or title == "B"):  # the basis, unless that has been named
            kind = "right" if "label" in kinds else "label"
        elif _is_familiar(title):
            kind = _KINDS.get(key_of(title.split()[0]), "right")
        else:
            kind = "label" if place < first else "ratio" if "right" in kinds else "right"
        found.append(Column(kind, title))
    return found


def _merged(columns: Sequence[Column]) -> list[Column]:
    """“Min ratio” is one column."""
    kinds = [kind for kind, _ in columns]
    return [column for k, column in enumerate(columns) if column.kind == "variable" or column.kind not in kinds[:k]]


def _with_a_right_side(header: Header) -> Header:
    """It need not be named."""
    if any(kind == "right" for kind, _ in header.columns):
        return header

    def widened(columns: list[Column]) -> list[Column]:
        after = max(k for k, (kind, _) in enumerate(columns) if kind == "variable") + 1
        is_blank = columns[after : after + 1] == [Column("label", "")]
        return [*columns[:after], Column("right", "rhs"), *columns[after + is_blank :]]

    return Header(header.line, widened(header.columns), widened(header.cells) if header.cells else None)
