"""Writing names, numbers and messages. The base class writes plain text."""

import re
from functools import lru_cache
from string import Formatter
from typing import NamedTuple

from sympy import Rational

from pivot_tutor.maths.lp.labels import Label
from pivot_tutor.maths.lp.problem import Problem
from pivot_tutor.maths.numbers import digits, rounded
from pivot_tutor.write.layout import Line
from pivot_tutor.write.message import Entry, Factor, Message, Name, Series, Sum, Symbol
from pivot_tutor.write.notation import Notation

PLACES = 4


class NameParts(NamedTuple):
    stem: str
    subscript: str
    superscript: str


def name_parts(name: str) -> NameParts:
    """x1, x_1 and x[a,b] have a subscript; the halves of a free variable have a raised sign."""
    if match := re.fullmatch(r"([^\W\d_])\[([^][]+)\]", name):
        return NameParts(match[1], match[2], "")
    match = re.fullmatch(r"([^\W\d_]+)_?([0-9]*)(_plus|_minus|'*)", name)
    if not match:
        return NameParts(name, "", "")
    return NameParts(match[1], match[2], {"_plus": "+", "_minus": "−"}.get(match[3], "′" * len(match[3])))


class Writer:
    """Subclasses change only how the smallest pieces look."""

    minus = "−"
    gap = " "  # between a coefficient and its letter
    wide_gap = "  "

    def __init__(self, notation: Notation | None = None, problem: object = None) -> None:
        self.notation = notation or Notation()
        self.renamed = self.notation.renaming(problem) if notation and isinstance(problem, Problem) else {}
        tableau = self.notation.view == "tableau"
        self._entry_sign = -1 if tableau else 1
        self._words: dict[str, object] = {
            "zeta": Symbol("z" if self.notation.book == "chvatal" else "ζ"),
            "dictionary": "tableau" if tableau else "dictionary",
            "other_view": "dictionary" if tableau else "tableau",
            "positive": "negative" if tableau else "positive",
            "negative": "positive" if tableau else "negative",
        }

    def words(self, text: str) -> str:
        return text

    def operators(self, text: str) -> str:
        """Our own text inside a formula."""
        return self.words(text)

    def formula(self, written: str) -> str:
        return written

    def letter(self, name: str) -> str:
        return name

    def fraction(self, numerator: str, denominator: str) -> str:
        return f"{numerator}/{denominator}"

    def name(self, name: str) -> str:
        return self.letter(self.renamed.get(name, name))

    def size(self, number: Rational) -> str:
        """A number without its sign."""
        if number.q == 1:
            return digits(abs(number.p))
        if self.notation.numbers == "decimals":
            return rounded(number, PLACES).lstrip("-")
        return self.fraction(digits(abs(number.p)), digits(number.q))

    def number(self, number: Rational) -> str:
        return self.sign(number, leads=True) + self.size(number)

    def term(self, coefficient: Rational, *letters: Name | Symbol) -> str:
        """A term without its sign. A coefficient of 1 is not written."""
        written = [self.name(each.name) if type(each) is Name else self.letter(each.name) for each in letters]
        if written and abs(coefficient.p) == coefficient.q:
            return self.gap.join(written)
        return self.gap.join([self.size(coefficient), *written])

    def sign(self, number: Rational, leads: bool) -> str:
        return self.minus if number.p < 0 else "" if leads else "+"

    def sum(self, expression: Sum) -> str:
        pieces: list[str] = []
        for coefficient, letter in expression.terms:
            if coefficient.p:
                sign, term = self.sign(coefficient, not pieces), self.term(coefficient, *([letter] if letter else []))
                pieces.append(f"{sign} {term}" if pieces else sign + term)
        return " ".join(pieces) or "0"

    def cells(self, line: Line) -> list[str]:
        """An equation for an aligned table: its left side, =, and a sign and a size for each term."""
        cells = [self.say(line.head, in_formula=True), "="] if line.head else ["", ""]
        for term in line.terms:
            sign, written = self.sign(term.value, term.leads), self.term(term.value, *term.letters)
            cells += ["", sign + written] if term.leads else [sign, written] if term.is_shown else ["", ""]
        return cells

    def say(self, value: object, in_formula: bool = False) -> str:
        """Write a message, or anything that can stand in one."""
        if isinstance(value, Message):
            parts = enumerate(_parsed(value.template))
            return "".join([self._part(value, pieces, in_formula, k % 2 == 1) for k, pieces in parts if pieces])
        if isinstance(value, Series):
            *front, back = [self.say(item, in_formula) for item in value.items] or [""]
            return value.between.join(front) + value.last + back if front else back
        if isinstance(value, str | int):
            return self.words(str(value))
        return self._atom(value) if in_formula else self.formula(self._atom(value))

    def _part(self, message: Message, pieces: list[tuple[str, str | None]], in_formula: bool, opens: bool) -> str:
        inside, written = in_formula or opens, ""
        for text, field in pieces:
            if text:
                written += self.operators(text) if inside else self.words(text)
            if field:
                written += self.say(message.values[field] if field in message.values else self._words[field], inside)
        return self.formula(written) if opens and not in_formula else written

    def _atom(self, value: object) -> str:
        if isinstance(value, Name | Label):
            return self.name(value.name)
        if isinstance(value, Symbol):
            return self.letter(value.name)
        if isinstance(value, Entry):
            return self.number(self._entry_sign * value.value)
        if isinstance(value, Factor):
            return f"({self.number(value.value)})" if value.value.p < 0 else self.number(value.value)
        return self.sum(value) if isinstance(value, Sum) else self.number(value)


@lru_cache(maxsize=1024)
def _parsed(template: str) -> list[list[tuple[str, str | None]]]:
    return [[(text, field) for text, field, _, _ in Formatter().parse(part)] for part in template.split("$")]
