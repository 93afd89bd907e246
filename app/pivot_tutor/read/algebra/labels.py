"""Numbers, names and remarks around a constraint, which must not be read as factors."""

import re
from collections.abc import Collection, Sequence
from itertools import pairwise
from typing import NamedTuple

from pivot_tutor.read.draft import Draft
from pivot_tutor.read.expressions import NAMES
from pivot_tutor.read.pasted import Span
from pivot_tutor.read.tokens import SIGN_WORDS, Token, deeper, has, is_mu, span_of
from pivot_tutor.read.translation import meaning_of

_LONGEST = 24  # tokens
_WITH_A_KIND = (*SIGN_WORDS, "and", "all", "variables", "constraints", "filler")


class Label(NamedTuple):
    text: str
    span: Span


def variables_in(lines: Sequence[list[Token]]) -> set[str]:
    """The names that stand in a relation or a sum as terms do: outside labels and remarks, and beside no other word."""
    found: set[str] = set()
    for line in lines:
        start = 3 if _opens_with_a_tag(line) else label_end(line)
        terms = line[start : _remark_at(line) or _tail_at(line) or None]
        if len(line) == 2 and line[1].word in SIGN_WORDS and line[0].kind == "name" and len(line[0].text) < 3:
            found.add(line[0].text)  # “b binary”, where b is otherwise only in “x <= 10 (1 - b)”
        elif has(terms, "relation", "domain", "interval", "sense") or any(token.text == "+" for token in terms):
            new = (k for k, token in enumerate(terms) if token.kind in NAMES and token.text not in found)
            found |= {terms[k].text for k in new if _is_a_term(terms, k)}
    return found


def _is_a_term(line: Sequence[Token], place: int) -> bool:
    """One that is added, or has an index, is a term even beside a word, as in “Labour x + y”."""
    token, before, after = line[place], line[max(0, place - 1) : place], line[place + 1 : place + 2]
    if token.meaning not in ("", "max", "min") or (token.meaning and not has(before, "sign", "number")):
        return False
    if any(each.text == "+" for each in (*before, *after)) or re.fullmatch(r"\D\w?[0-9]+", token.text):
        return True
    words = [each for each in (*before, *after) if each.kind == "name" and each.word not in (*SIGN_WORDS, "and")]
    return all(map(is_mu, words)) and not (has(after, "number") and len(token.text) > 2)


def _opens_with_a_tag(line: list[Token]) -> bool:
    return len(line) > 4 and line[0].text + line[2].text in ("()", "[]") and line[3].is_spaced


def _remark_at(line: list[Token]) -> int:
    """Where a last bracket opens after a space, or 0."""
    places = range(len(line) - 2, max(0, len(line) - _LONGEST), -1)
    start = next((k for k in places if line[k].kind in ("open", "close", "relation")), 0)
    is_bracket = start and line[start].text + line[-1].text in ("()", "[]")
    is_apart = line[start].is_spaced or (line[start - 1].text == "0" and has(line[start - 2 : start], "relation"))
    return start if is_bracket and is_apart and line[start - 1].kind in ("number", "close", "domain", *NAMES) else 0


def _tail_at(line: list[Token]) -> int:
    """Where words begin that stand apart after a right-hand side, as in “x <= 4    oven hours”; or 0."""
    start = len(line)
    while start > 2 and (line[start - 1].kind in ("name", "arrow") or line[start - 1].text in ("-", "←")):
        start -= 1
    if line[0].kind == "sense":
        gaps = (k for k in range(start + 1, len(line)) if line[k].span.start - line[k - 1].span.end > 2)
        return next((k for k in gaps if line[k - 1].kind == "name" and re.fullmatch(r"[^\W\d]{3,}", line[k].text)), 0)
    words = [token for token in line[start:] if token.kind == "name"]
    if not words or line[start - 1].kind != "number" or not has(line[start - 3 : start - 1], "relation"):
        return 0
    if any(token.word in SIGN_WORDS for token in words) or meaning_of(words[0].text) == "limit":
        return 0
    has_a_gap = line[start].span.start - line[start - 1].span.end > 1 and line[start].kind == "name"
    if line[start].text == "-":  # a dash, or a minus sign
        return start if any(a.kind == b.kind == "name" for a, b in pairwise(line[start:])) else 0
    is_a_word = words[0].text.isalpha() and len(words[0].text) > 2
    return start if line[start].kind != "name" or (has_a_gap and is_a_word) else 0


def label_end(line: list[Token]) -> int:
    """The place after “wood:”, “Labour (hours):” or “2)”, or 0."""
    depth = 0
    for place, token in enumerate(line[:_LONGEST]):
        if token.kind == "colon":
            return place + 1 if place else 0
        if token.text == ")" and all(each.kind in ("number", *NAMES) for each in line[:place]):
            return place + 1 if place else 0
        depth = deeper(depth, token)
        if (
            token.kind in ("sense", "domain", "interval")
            or token.text == "+"
            or (token.kind == "relation" and not depth)
        ):
            break
    return 0


def is_numbered(line: list[Token]) -> bool:
    has_a_point = re.fullmatch(r"[0-9]{1,3}\.", line[0].text) and line[1:] and line[1].is_spaced
    return bool(has_a_point or _opens_with_a_tag(line) or (has(line[:1], "number") and has(line[1:2], "close")))


def unnumbered(line: list[Token], known: Collection[str], draft: Draft) -> list[Token]:
    """Without “(a)”, “(2)” or “2.” at its start. In “(2) x + (3) y” the brackets hold coefficients."""
    size = 1 if re.fullmatch(r"[0-9]{1,3}\.", line[0].text) and line[1:] and line[1].is_spaced else 0
    if _opens_with_a_tag(line) and line[1].kind in ("number", *NAMES) and line[1].text not in known:
        is_coefficient = has(line[3 : _remark_at(line) or None], "open") and line[1].kind == "number"
        size = 0 if is_coefficient or line[3].kind in ("times", "over") or line[1].word in ("max", "min") else 3
    if size and has(line[:size], "number") and has(line, "relation"):
        draft.note("A number in brackets or with a point at the start of a line was read as numbering.")
    return line[size:]


def unbracketed(line: list[Token], known: Collection[str]) -> list[Token]:
    """A remark that only declares, as in “x >= 0 (and integer)”, becomes a statement."""
    comma = max((k for k, token in enumerate(line[:-2]) if token.kind == "comma"), default=0)
    if comma and _remark_at(rest := [*line[:comma], *line[comma + 1 :]]) == comma and has(rest[:comma], "relation"):
        line = rest  # as in “x <= 4, (wood)”
    ends = [k + 1 for k, token in enumerate(line) if token.kind == "close" and line[k - 1].word in _WITH_A_KIND]
    for end in sorted({*ends, len(line)}, reverse=True):
        start = _remark_at(line[:end])
        inside = line[start + 1 : end - 1] if start else []
        is_plain = all(t.word in _WITH_A_KIND or t.text in known or t.kind in ("comma", "domain") for t in inside)
        if is_plain and any(token.word in SIGN_WORDS or token.kind == "domain" for token in inside):
            line = [*line[:start], line[start]._replace(kind="comma"), *inside, *line[end:]]
    return line


def labelled(line: list[Token], known: Collection[str]) -> tuple[list[Token], list[Label]]:
    """Takes off “wood:” and “2)” at the start, and “(wood)” or “(2.1)” at the end."""
    labels, end = [], label_end(line)
    line = line[has(line[:1], "colon") :]
    if end and not has(line, "relation"):
        if line[0].word in SIGN_WORDS:
            end = 0
        elif all(token.text in known or token.kind == "comma" for token in line[: end - 1]):  # x, y: integer
            line, end = [*line[: end - 1], *line[end:]], 0
    if end:
        labels, line = [Label(_words(line[: end - 1]), span_of(line[:end]))], line[end:]
    if line and (start := _remark_at(line) or _tail_at(line)):
        inside = line[start + 1 : -1] if has(line[-1:], "close") else line[start + (line[start].kind != "name") :]
        names = {token.text for token in inside if token.kind in NAMES}
        is_a_number = re.fullmatch(r"[0-9.]+(?:-[0-9]+)?|0/1", _words(inside))  # of an equation, as in (2-1)
        if names.isdisjoint(known) and (names or len(inside) == 1 or is_a_number):
            return line[:start], [*labels, Label(_words(inside), span_of(line[start:]))]
    return line, labels


def unlabelled(line: list[Token], known: Collection[str]) -> list[Token]:
    """Also of a line that still holds several statements."""
    kept: list[Token] = []
    depth = 0
    for token in labelled(line, known)[0]:
        depth = deeper(depth, token)
        while token.kind == "colon" and has(kept[-1:], *NAMES):
            kept.pop()
        if not (depth > 0 and token.kind == "name"):
            kept.append(token)
    return kept


def _words(tokens: list[Token]) -> str:
    return "".join(" " * token.is_spaced + token.text for token in tokens).strip()
