"""Numbers, names and remarks around a constraint, which must not be read as factors."""

import re
from collections.abc import Collection, Sequence

from pivot_tutor.read.algebra import NAMES
from pivot_tutor.read.draft import Draft
from pivot_tutor.read.tokens import SIGN_WORDS, Token, has

_LONGEST = 16  # tokens


def variables_in(lines: Sequence[list[Token]]) -> set[str]:
    """The names that appear outside any bracket that could be a remark."""
    found = set()
    for line in lines:
        start = 3 if _opens_with_a_tag(line) else 0
        found |= {token.text for token in line[start : _remark_at(line) or None] if token.kind in NAMES}
    return found


def _opens_with_a_tag(line: list[Token]) -> bool:
    return len(line) > 4 and line[0].text + line[2].text == "()" and line[3].is_spaced


def _remark_at(line: list[Token]) -> int:
    """Where a last bracket opens after a space, or 0."""
    places = range(len(line) - 2, max(0, len(line) - _LONGEST), -1)
    start = next((k for k in places if line[k].kind in ("open", "close", "relation")), 0)
    is_bracket = start and line[start].text + line[-1].text in ("()", "[]") and line[start].is_spaced
    return start if is_bracket and line[start - 1].kind in ("number", "close", *NAMES) else 0


def unnumbered(line: list[Token], known: Collection[str], draft: Draft) -> list[Token]:
    """Without “(a)”, “(2)” or “2.” at its start. In “(2) x + (3) y” the brackets hold coefficients."""
    size = 1 if re.fullmatch(r"[0-9]{1,3}\.", line[0].text) and line[1:] and line[1].is_spaced else 0
    if _opens_with_a_tag(line) and line[1].kind in ("number", *NAMES) and line[1].text not in known:
        is_coefficient = has(line[3 : _remark_at(line) or None], "open") and line[1].kind == "number"
        size = 0 if is_coefficient or line[3].kind in ("times", "over") else 3
    if size and has(line[:size], "number"):
        draft.note("A number in brackets or with a point at the start of a line was read as numbering.")
    return line[size:]


def labelled(line: list[Token], known: Collection[str], is_objective: bool) -> tuple[list[Token], str]:
    """Takes off “wood:” and “2)” at the start, and “(wood)” or “(2.1)” at the end."""
    label = ""
    end = next((k for k, token in enumerate(line[:_LONGEST]) if not _is_in_a_label(token, line[k:])), 0)
    is_declaration = line[0].word in SIGN_WORDS and not has(line, "relation")
    if end and line[end].text in (":", ")") and not (is_objective or is_declaration):
        label, line = _words(line[:end]), line[end + 1 :]
    if start := _remark_at(line):
        inside = line[start + 1 : -1]
        names = {token.text for token in inside if token.kind in NAMES}
        if inside[-1].word in SIGN_WORDS if inside else False:  # as in x >= 0 (and integer)
            return [*line[:start], *(token for token in inside if token.word != "and")], label
        if names.isdisjoint(known) and (names or len(inside) == 1):
            label, line = label or _words(inside), line[:start]
    return line, label


def _is_in_a_label(token: Token, rest: list[Token]) -> bool:
    """A hyphen belongs to a label only if a colon follows."""
    is_hyphen = token.text == "-" and not token.is_spaced and has(rest[:_LONGEST], "colon")
    return token.kind in ("number", *NAMES) or is_hyphen


def _words(tokens: list[Token]) -> str:
    return "".join(" " * token.is_spaced + token.text for token in tokens).strip()
