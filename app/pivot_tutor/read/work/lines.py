"""Lines of hand work without what only sets them, and the ways to cut one into cells."""

import re
from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

from pivot_tutor.maths.errors import InputError
from pivot_tutor.maths.numbers import MINUS_SIGNS
from pivot_tutor.read.with_m import read_with_m
from pivot_tutor.read.work.written import Number, places_in

_LONGEST = 4000
_LAYOUT = re.compile(
    r"\\begin\{(?:array|tabular)\}\{[^{}]*\}|\\(?:begin|end|cline)\{[^{}]*\}|\\rule\{[^{}]*\}\{[^{}]*\}|\\display\{"
    r"|\\(?:hline|q?quad|left|right|(?:top|mid|bottom)rule|(?:left|right|up|down)arrow)\b|\\[][(),;:! ]|\{\}"
    r"|[$`←→↑↓⇐⇒⟵⟶]|\*\*|<-+|-+>"
)
_WRAPPED = re.compile(r"\\(?:text[a-z]*|math[a-z]+|boxed|fbox|bar|overline|underline)\s*\{([^{}]*)\}")
_FRACTION = re.compile(r"\\[dtc]?frac\s*(?:\{([^{}]*)\}\s*\{([^{}]*)\}|([0-9])([0-9]))")
_PLAIN = {ord(sign): "-" for sign in MINUS_SIGNS} | {ord(bar): "|" for bar in "│┃"}
_GREEK = {"zeta": "ζ", "xi": "ξ", "eta": "η", "theta": "θ", "Delta": "Δ", "infty": "∞"}
_CRITERION = re.compile(r"(?i)\b([cz])_?\{?[jⱼ]?\}?\s*-\s*(?!\1)([cz])_?\{?[jⱼ]?\}?(?![\w])")
_PHRASES = {
    re.compile(pattern, re.IGNORECASE): word
    for pattern, word in {
        r"\bsolution mix\b|\bbasic var(?:iables?|s?\.?)": "Basis",
        r"\bright[- ]?(?:hand[- ])?side\b": "RHS",
        r"\bnet evaluations?(?: row)?|\bindex row\b": "Δj",
        r"^(\W*)row +(?=[0-9]+\b)": r"\1row",
        r"(?<=[0-9)]) *[÷] *(?=[-0-9(])": "/",
        r"(?<=[0-9])(?:\.\.\.|…)": "",
        r"(?<!\S)[][⎡⎢⎣⎤⎥⎦](?!\S)": " ",
    }.items()
}
_RULE = re.compile(r"[\s\-_=+|:─━═│┼┬┴├┤┌┐└┘{}&]*")
NO_NUMBER = ("-", "--", "---", "×", "∞", "inf", "none", "n/a", "na", "x", "*", "/")  # beside a row that has no ratio


class Line(NamedTuple):
    """A blank one has no text."""

    number: int
    text: str


def lines_of(text: str) -> list[Line]:
    """Rules are left out, and so are blank lines at the ends."""
    found = []
    for number, line in enumerate(text.split("\n"), 1):
        if len(line) > _LONGEST:
            raise InputError(f"A line may have at most {_LONGEST:,} characters.", "limit", line=number)
        parts = [_bare(part) for part in re.split(r"\\\\(?:\[[^]]*\])?", line)]
        found += [Line(number, part) for part in parts if not _RULE.fullmatch(part.replace(",", "").replace(";", ""))]
        if not line.strip(" \t,;") and found:
            found.append(Line(number, ""))
    return found if any(line.text for line in found) else []


def _bare(text: str) -> str:
    text = _LAYOUT.sub(" ", text.translate(_PLAIN))
    for _ in range(2):  # a boxed fraction
        text = _WRAPPED.sub(r"\1", _FRACTION.sub(_slashed, text))
    text = re.sub(r"\\([a-zA-Z]+)", lambda word: _GREEK.get(word[1], word[0]), text)
    for phrase, word in _PHRASES.items():
        text = phrase.sub(word, text)
    return _CRITERION.sub(lambda match: f"{match[1].lower()}j-{match[2].lower()}j", text).rstrip(" ")


def _slashed(match: re.Match[str]) -> str:
    parts = (part.strip() for part in match.groups() if part is not None)
    return "/".join(part if re.fullmatch(r"-?[0-9.]*M?", part) else f"({part})" for part in parts)


def delimited(text: str) -> list[str] | None:
    """Its cells, empty ones too, if something other than spaces parts them."""
    for mark in "\t&;|,":
        cells = [cell.strip().strip('"') for cell in _split(text, mark)]
        if len(cells) > 2 and (mark != "," or not re.search(r"[0-9]\s+-?[0-9]", text)):
            return cells[1:-1] if mark == "|" and not (cells[0] or cells[-1]) else cells
    return None


def _split(text: str, mark: str) -> list[str]:
    return re.split(re.escape(mark) + r'(?=(?:[^"]*"[^"]*")*[^"]*$)', text)


def spaced(text: str) -> Iterator[list[str]]:
    """Its words, in each way that they might be meant: a sum with M in it may have spaces of its own."""
    text = re.sub(r"\([^()]*\)", lambda match: match[0].replace(" ", ""), text)
    text = re.sub(r"(?<=[0-9)M])\s*/\s*(?=[-0-9(])", "/", re.sub(r"[|&;\t]|,(?![0-9])", "  ", text))
    text = re.sub(r"(?<=[0-9)]) *= *(?=[-0-9.])", "=", text)
    joined = re.sub(r"(?<=M) ([-+]) (?=[0-9.])", r"\1", re.sub(r"(?<=[0-9]) ([-+]) (?=[0-9./]*M)", r"\1", text))
    wide, words = re.split(r"\s{2,}", text.strip()), text.split()
    # Without M, two numbers are likelier than one such as 1 1/2.
    yield wide if "M" in text else words
    yield re.sub(r"(M/[0-9]+) ([-+]) (?=[0-9.])", r"\1\2", joined).split()
    yield words if "M" in text else wide


@lru_cache(maxsize=1024)
def number_in(cell: str) -> Number | None:
    """A pivot may be in brackets or starred, and a ratio may be worked out, as in 6/4 = 1.5."""
    text = re.sub(r"^[\[{<]|[]}>]$", "", cell.rpartition("=")[2].strip().rstrip("*").strip())
    if re.fullmatch(r"-?[1-9][0-9]{0,2}(?:,[0-9]{3})+(?:\.[0-9]+)?", text):
        text = text.replace(",", "")
    elif re.fullmatch(r"-?[0-9]+,[0-9]+", text):
        text = text.replace(",", ".")
    plain = re.sub(r"(?<=/)\((-?[0-9.]+)\)$|(?<=^-)\(([0-9./]+)\)$", lambda match: match[1] or match[2], text)
    with suppress(InputError):
        if mixed := re.fullmatch(r"(-?)([0-9]+)(?: +([0-9]+/[0-9]+)| *([¼-¾⅐-⅞]))", text):
            size = read_with_m(mixed[2]).plus(read_with_m(mixed[3] or mixed[4]))
            return Number(text, size.times(-1 if mixed[1] else 1))
        return Number(text, read_with_m(plain), places_in(text))
    return None
