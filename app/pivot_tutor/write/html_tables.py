"""A dictionary or tableau as an HTML table. It is drawn at every move, and a template would take five times as long."""

import re
from functools import lru_cache
from itertools import pairwise
from typing import Any

from sympy import Rational

from pivot_tutor.maths.lp.dictionary import Dictionary
from pivot_tutor.maths.lp.with_m import WithM
from pivot_tutor.write.grid import Grid, Spot
from pivot_tutor.write.html import HtmlWriter
from pivot_tutor.write.layout import Line, Term, lines
from pivot_tutor.write.notation import Notation
from pivot_tutor.write.tableau import Pivoted, tableau

_LARGE = 200


class _Targets:
    """data-r and data-c always count rows and columns of the primal, so one selection lights both sides."""

    def __init__(self, is_dual: bool, is_live: bool) -> None:
        self._keys, self._is_live = ("c", "r") if is_dual else ("r", "c"), is_live

    def __call__(self, row: int | None, column: int | None, inner: str) -> str:
        if not self._is_live or (row is None and column is None):
            return f'<span class="term">{inner}</span>'
        down = "" if row is None else f' data-{self._keys[0]}="{row}"'
        across = "" if column is None else f' data-{self._keys[1]}="{column}"'
        return f'<button type="button" tabindex="-1"{down}{across} class="term">{inner}</button>'


def term(writer: HtmlWriter, shown: Term) -> str:
    """The same small terms come up again and again."""
    value, letters, _, leads, is_marked = shown
    is_renamed = writer.renamed and any(letter.name in writer.renamed for letter in letters)
    if is_renamed or value.p.bit_length() + value.q.bit_length() > 12:
        return _term(writer, shown)
    # A variable and a symbol of one name are equal as tuples, and look the same too.
    return _small_term(value.p, value.q, letters, leads, is_marked, writer.notation.numbers)


@lru_cache(maxsize=16384)
def _small_term(p: int, q: int, letters: Any, leads: bool, is_marked: bool, numbers: Any) -> str:
    return _term(HtmlWriter(Notation(numbers=numbers)), Term(Rational(p, q), letters, None, leads, is_marked))


def _term(writer: HtmlWriter, shown: Term) -> str:
    state = "marked" if shown.is_marked else "shown" if shown.is_shown else "absent"
    sign, size = writer.sign(shown.value, shown.leads), writer.term(shown.value, *shown.letters)
    if shown.leads:
        return f'<span class="{state}"><span class="size">{sign}{size}</span></span>'
    return f'<span class="{state}">{sign} <span class="size">{size}</span></span>'


def table(writer: HtmlWriter, shown: Dictionary | Pivoted, is_dual: bool = False, is_live: bool = False) -> str:
    dictionary, kind = shown.dictionary if isinstance(shown, Pivoted) else shown, "dictionary"
    if writer.notation.view == "tableau":
        kind, body = "tableau", _grid_rows(writer, tableau(writer, shown, is_dual), _Targets(is_dual, is_live))
    else:
        body = "".join(_dictionary(writer, dictionary, is_dual, is_live))
    widest = f' data-widths="{_widths(body, dictionary)}"' if dictionary.integers.size > _LARGE else ""
    return f'<table class="{kind}" aria-label="{"Dual" if is_dual else "Primal"} {kind}"{widest}>{body}</table>'


def grid_table(writer: HtmlWriter, grid: Grid, is_live: bool = False) -> str:
    return f'<table class="{grid.kind}">{_grid_rows(writer, grid, _Targets(False, is_live))}</table>'


def _widths(body: str, dictionary: Dictionary) -> str:
    """In ems, enough for the longest name, and for a sign, the longest number and that name."""
    digits = max(map(len, re.findall(r">−?([0-9.]+)<", body)), default=1)
    name = 0.5 * max(len(label.name) for label in dictionary.basic + dictionary.nonbasic)
    return f"{name + 1.2:.1f} {name + 1.6 + 0.5 * digits:.1f}"


def _opening(line: Line, before: Line) -> str:
    is_ruled = (before.role == "basic") != (line.role == "basic")
    return f'<tr class="{line.role}{" ruled" * is_ruled}">'


def _dictionary(writer: HtmlWriter, dictionary: Dictionary, is_dual: bool, is_live: bool) -> list[str]:
    found, target, n = lines(dictionary, is_dual, writer.notation), _Targets(is_dual, is_live), len(dictionary.nonbasic)
    parts = []
    if found[0].carried:
        caption = '<th scope="col" class="carried">real</th>'
        parts.append(f'<tr class="captions"><td colspan="{len(found[0].terms) + 2}"></td>{caption}</tr>')
    for before, line in pairwise([found[0], *found]):
        row = line.row if line.role == "basic" else None
        head = line.head and target(row, None, writer.say(line.head, in_formula=True))
        parts += [
            _opening(line, before),
            f'<th scope="row">{head}</th><td class="equals">=</td>' if head else "<td></td>" * 2,
        ]
        for each in line.terms:
            column = each.column if each.column is not None and each.column < n else None
            inner = target(row, column, term(writer, each)) if each.is_shown or (is_live and column is not None) else ""
            parts.append(f'<td class="constant">{inner}</td>' if column is None else f"<td>{inner}</td>")
        parts.append(f'<td class="carried">{writer.number(line.carried.value)}</td></tr>' if line.carried else "</tr>")
    return parts


def spot_html(writer: HtmlWriter, spot: Spot) -> str:
    if isinstance(spot.value, Term):
        return term(writer, spot.value)
    inner = cell_html(writer, spot.value)
    return f'<span class="{spot.mark}">{inner}</span>' if inner else ""


def cell_html(writer: HtmlWriter, value: object) -> str:
    """On a phone the terms of a number with M stand one above the other."""
    if isinstance(value, WithM):
        return " ".join(f'<span class="addend">{part}</span>' for part in writer.terms_with_m(value))
    return writer.say(value, in_formula=True)


def _grid_rows(writer: HtmlWriter, grid: Grid, target: _Targets) -> str:
    parts = []
    for role, spots, is_ruled in grid.rows:
        parts.append(f'<tr class="{role}{" ruled" * is_ruled}">')
        for k, spot in enumerate(spots):
            scope = "col" if spot.role.startswith("title") else "row" if spot.role == "head" else ""
            opening, closing = (f'th scope="{scope}"', "th") if scope else ("td", "td")
            inner = target(spot.row, spot.column, spot_html(writer, spot))
            parts.append(f'<{opening} class="{spot.role}{" barred" * (k in grid.bars)}">{inner}</{closing}>')
        parts.append("</tr>")
    return "".join(parts)
