"""Writing names, numbers and messages. The base class writes plain text."""

import re
from functools import cached_property, lru_cache
from string import Formatter
from typing import NamedTuple

from sympy import Rational

from pivot_tutor.maths.lp.labels import BIG_M, Label
from pivot_tutor.maths.lp.with_m import WithM
from pivot_tutor.maths.numbers import digits, rounded
from pivot_tutor.write.layout import Line
from pivot_tutor.write.message import Entry, Factor, Gain, Message, Name, Noted, Series, Sum, Symbol, Wording, Worth
from pivot_tutor.write.naming import renaming, vocabulary
from pivot_tutor.write.notation import Notation

PLACES = 4
_USUAL = Notation()
_M = Symbol(BIG_M)


class NameParts(NamedTuple):
    stem: str
    subscript: str
    superscript: str


def name_parts(name: str) -> NameParts:
    """x1, x_1 and x[a,b] have a subscript; the halves of a free variable have a raised sign."""
    if match := re.fullmatch(r"([^\W\d_])\[([^][]+)\]", name) or re.fullmatch("([abcex]|Δ?[xz])_([ijBN])", name):
        return NameParts(match[1], match[2], "")
    match = re.fullmatch(r"([^\W\d_]+\u0304?)_?([0-9]*)(_plus|_minus|'*)", name)
    if not match:
        return NameParts(name, "", "")
    return NameParts(match[1], match[2], {"_plus": "+", "_minus": "−"}.get(match[3], "′" * len(match[3])))


class Writer:
    """Subclasses change only how the smallest pieces look."""

    minus = "−"
    gap = " "  # between a coefficient and its letter
    wide_gap = "  "

    def __init__(self, notation: Notation | None = None, subject: object = None) -> None:
        """The `subject` is the problem as its method lays it out. Without a notation, nothing is renamed."""
        self.subject, self.notation = subject, (notation or _USUAL).suited_to(subject)
        self.renamed = renaming(self.notation, subject) if notation else {}

    @cached_property
    def _words(self) -> dict[str, object]:
        return vocabulary(self.notation, self.subject)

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

    def noted(self, value: str, note: str, is_marked: bool) -> str:
        return " ".join(filter(None, [f"({value})" if is_marked else value, note and f"[{note}]"]))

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

    def terms_with_m(self, number: WithM) -> list[str]:
        """As in 7M − 4 and 4 − 7M: the M part comes first, unless that alone is negative."""
        large, small = number
        if not large:
            return [self.number(small)]
        top = ("" if abs(large.p) == 1 else digits(abs(large.p))) + self.letter(_M.name)
        is_whole = large.q == 1 or self.notation.numbers == "decimals"
        size = self.fraction(top, digits(large.q)) if not is_whole else top if large.q == 1 else self.term(large, _M)
        if large.p < 0 < small.p:
            return [self.size(small), f"{self.minus} {size}"]
        rest = [f"{self.sign(small, leads=False)} {self.size(small)}"] if small else []
        return [self.sign(large, leads=True) + size, *rest]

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
            written = self.operators if in_formula else self.words
            return written(value.between).join(front) + written(value.last) + back if front else back
        if isinstance(value, Wording):
            for_tableau = (self.notation.shape.has_costs and value.with_costs) or value.tableau
            return self.say(for_tableau if self.notation.view == "tableau" else value.dictionary, in_formula)
        if isinstance(value, Noted):
            return self.noted(self.say(value.value, in_formula), self.say(value.note, in_formula), value.is_marked)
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
            return self.number(-value.value if self.notation.view == "tableau" else value.value)
        if isinstance(value, Gain):
            terms = self.terms_with_m(value.value.times(self.notation.shape.gain_sign(value.sense)))
            needs_brackets = value.is_factor and (len(terms) > 1 or terms[0].startswith(self.minus))
            return f"({' '.join(terms)})" if needs_brackets else " ".join(terms)
        if isinstance(value, Worth):
            return self._atom(value.value.times(self.notation.shape.value_sign(value.sense)))
        if isinstance(value, WithM):
            return " ".join(self.terms_with_m(value))
        if isinstance(value, Factor):
            return f"({self.number(value.value)})" if value.value.p < 0 else self.number(value.value)
        return self.sum(value) if isinstance(value, Sum) else self.number(value)


@lru_cache(maxsize=1024)
def _parsed(template: str) -> list[list[tuple[str, str | None]]]:
    return [[(text, field) for text, field, _, _ in Formatter().parse(part)] for part in template.split("$")]
