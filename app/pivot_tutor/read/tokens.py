"""Typed, pasted or LaTeX text as tokens that know their line and column."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from pivot_tutor.maths.errors import InputError, Offer, quoted
from pivot_tutor.read.indices import DOTS, INDICES
from pivot_tutor.read.markup.characters import simplify_characters
from pivot_tutor.read.markup.comments import drop_comments
from pivot_tutor.read.markup.latex import undo_latex
from pivot_tutor.read.pasted import QUOTED, Pasted, Span
from pivot_tutor.read.translation import KINDS, Phrase


class Token(NamedTuple):
    kind: str
    text: str
    line: int
    column: int
    is_spaced: bool = True  # from the token before it
    span: Span = Span()
    meaning: str = ""  # of a phrase in any language

    @property
    def word(self) -> str:
        return self.meaning or (self.text.lower() if self.kind == "name" else "")

    def error(self, message: str, code: str = "syntax", offers: Iterable[Offer] = ()) -> InputError:
        return InputError(message, code, line=self.line, column=self.column, offers=tuple(offers))


RELATIONS = {
    **dict.fromkeys(("<=", "=<", "≤", "⩽", "≦", "\\le", "\\leq", "\\leqq", "\\leqslant"), "<="),
    **dict.fromkeys((">=", "=>", "≥", "⩾", "≧", "\\ge", "\\geq", "\\geqq", "\\geqslant"), ">="),
    "=": "=",
    "==": "=",
    ":=": "=",
    "<": "<",
    ">": ">",
    "\\lt": "<",
    "\\gt": ">",
}
# The meanings that declare a variable, and the solvers' short words for them.
SIGN_WORDS = {
    **{kind: kind for kind in KINDS},
    **dict.fromkeys(("int", "gin", "general", "generals"), "integer"),
    "bin": "binary",
}
_GREEK = "alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi pi rho sigma tau phi chi psi omega"
_LETTERS = {n: unicodedata.lookup("GREEK SMALL LETTER " + n.replace("mb", "m").upper()) for n in _GREEK.split()}
_TOKEN = re.compile(
    rf"""(?:(?P<item>^[ \t]*[0-9]{{1,3}}\.(?=[ \t]+\S))
    | (?P<rule>^[ \t]*[-_=─━]{{3,}}+[ \t]*$)
    | (?P<space>[ \t]+)
    | (?P<newline>\n+)
    | (?P<stop>\\\\(?:\[[^]\n]{{0,12}}\])?|;|\.(?=\s|$|\\\\|;)(?!\ \.\ \.))
    | (?P<dots>(?-x:{DOTS}))
    | (?P<indices>(?-x:{INDICES}))
    | (?P<domain>=\ *0\ *(?:or|o|ou|oder|или|或)\ *1\b
      | (?:∈|\\in\b|\bin\b)\ *(?:\{{\ *0\ *[,;]\ *1\ *\}}|\\mathbb\ *\{{?[RZNB]\}}?|N0|[RZN](?![a-zA-Z0-9]))
         (?:\ *[_^]\{{?\ *(?:[+0-9n]+|(?:\\geq?|≥)\ *0)\ *\}}?|[+²³⁴-⁹ⁿ⁺]|≥0)*)
    | (?P<interval>(?:∈|\\in\b|\bin\b)\ *(?:[][(][^][()\n]{{1,80}}[][)]|\{{[^][(){{}}\n]{{1,200}}\}})
         (?:\^\{{?\w+\}}?|[²³ⁿ])?)
    | (?P<grouped>[0-9]{{1,3}}(?:\.[0-9]{{3}})++(?:,[0-9]+|(?<=\.[0-9]{{3}}\.[0-9]{{3}}))
      | [0-9]+(?:,[0-9]+)++(?:\.[0-9]+)?)
    | (?P<number>(?:[0-9]+(?:\.[0-9]+|\.(?=[a-zA-Z]))?|\.[0-9]+)(?:[eE][-+]?[0-9]+)?|[¼-¾⅐-⅞])
    | (?P<infinity>∞|\\infty|(?i:inf(?:inity)?)\b)
    | (?P<quoted>{QUOTED})
    | (?P<arrow>-{{1,4}}>|→|⟶|\\(?:to|rightarrow|longrightarrow)\b)
    | (?P<unequal>!=|<>|≠|\\neq?\b)
    | (?P<relation>[<>=:]=|=[<>]|[<>]\ =|[<>=≤⩽≦≥⩾≧]|\\(?:[lg]e(?:q|qq|qslant)?|[lg]t)(?![a-zA-Z]))
    | (?P<frac>\\[dtc]?frac\ *[0-9]\ *[0-9]|\\(?:[dtcs]|nice)?frac)
    | (?P<times>\*(?!\*)|\\(?:cdot|times)(?![a-zA-Z]))
    | (?P<power>\^|\*\*|[²³¹⁰⁴-⁹])
    | (?P<name>(?:\\(?:max|min|{"|".join(_LETTERS)})(?![a-zA-Z])|[^\W\d²³¹⁰-⁹¼-¾⅐-⅞])[^\W²³¹⁰-⁹¼-¾⅐-⅞]*
         (?:(?<=_)\{{[\w ,]*\}}|\[[\w ,]+\]|\([0-9][0-9 ,]*\))?'*)
    | (?P<sign>[-+]) | (?P<over>/) | (?P<open>[(\[{{]) | (?P<close>[)\]}}]) | (?P<comma>,) | (?P<colon>:)
    | (?P<other>\\[a-zA-Z]+|.))(?:(?<!\n)[ \t]+)?""",
    re.VERBOSE | re.MULTILINE,
)


def tokens_of(text: str) -> Iterator[Token]:
    """For a formula on its own."""
    pasted = Pasted(text)
    for undo in (simplify_characters, drop_comments, undo_latex):
        undo(pasted)
    return tokens(pasted)


def tokens(pasted: Pasted, phrases: Sequence[Phrase] = ()) -> Iterator[Token]:
    """A phrase is one token, and cuts short a name that runs into it."""
    text, ahead = pasted.text, [Phrase(len(pasted.text), len(pasted.text), ""), *reversed(phrases)]
    place, is_spaced = 0, True
    while match := _TOKEN.match(text, place):
        while ahead[-1].start < place:
            ahead.pop()
        kind, meaning, phrase = match.lastgroup or "", "", ahead[-1]
        (start, end), place = match.span(kind), match.end()
        if phrase.start == start and (kind == "name" or end <= phrase.end):
            kind, meaning, end, place = "name", phrase.meaning, phrase.end, phrase.end
        elif kind == "name" and phrase.start < end:
            end = place = phrase.start
        if kind in ("space", "rule"):
            is_spaced = True
            continue
        found, span = text[start:end], pasted.span(start, end)
        if kind == "item":  # “2.” at the start of a line, where the point ends no sentence
            kind, found = "number", found.strip()
        elif kind == "name" and not meaning:
            found = _name(found)
        elif kind == "quoted":
            found = pasted.original[span.start + 1 : span.end - 1].replace('""', '"')
        elif kind == "relation":
            found = RELATIONS[found.replace(" ", "")]
        yield Token(kind, found, *pasted.place(span), is_spaced, span, meaning)
        is_spaced = kind == "newline" or place > end


def span_of(tokens: Sequence[Token]) -> Span:
    return Span(tokens[0].span.start, tokens[-1].span.end)


def is_mu(token: Token) -> bool:
    """It may be a parameter, which stands beside a variable as a number does."""
    return token.kind == "name" and token.text in ("μ", "mu")


def has(tokens: Iterable[Token], *kinds: str) -> bool:
    for token in tokens:  # noqa: SIM110, since any() takes twice as long here, and this is called for every token
        if token.kind in kinds:
            return True
    return False


def deeper(depth: int, token: Token) -> int:
    """How many brackets are open after it. The one of “2)” closes none."""
    return depth + 1 if token.kind == "open" else depth - 1 if depth and token.kind == "close" else depth


def has_inequality(tokens: Iterable[Token]) -> bool:
    return any(token.kind == "relation" and token.text != "=" for token in tokens)


def unexpected(token: Token) -> InputError:
    """Why a token cannot stand where it does."""
    shown = quoted(token.text)
    if token.kind == "power":
        return token.error("A power is not linear. Only sums of numbers times variables can be solved.", "nonlinear")
    if token.text in ("|", "\\lvert"):
        return token.error("An absolute value is not linear. Write it as two inequalities.", "nonlinear")
    if token.text in ("\\in", "∈"):
        return token.error("This set is not known. Write “x integer”, “x binary”, “x free” or “x ∈ [0, 1]”.")
    if token.text in ("\\implies", "\\iff", "\\Rightarrow", "\\Leftrightarrow", "⇒", "⟹", "⇔"):
        return token.error("This rewrites a constraint, or makes it depend on another. Give each one once, on its own.")
    if token.text in ("\\sum", "∑"):
        return token.error("A sum sign is not supported. Write the terms out.", "unsupported")
    return token.error(
        {
            "grouped": f"{shown} could have a thousands separator or a decimal comma. Write it without a comma.",
            "unequal": "A linear program cannot say “not equal”. Use <=, >= or =.",
            "dots": "Terms cannot be left out with dots. Write them all.",
            "close": f"This {shown} closes no bracket.",
            "other": f"{shown} is not understood here.",
        }.get(token.kind, f"{shown} was not expected here.")
    )


@lru_cache(maxsize=1024)
def _name(typed: str) -> str:
    """x_1, x_{1} and x₁ are all x1."""
    name = re.sub(r"^\\([a-z]+)", lambda command: _LETTERS.get(command[1], command[1]), typed).replace(" ", "")
    name = re.sub(r"\{(.*)\}", lambda index: index[1].replace(",", "_"), name)
    return re.sub(r"^([^\W\d_])_(?=[0-9][0-9_]*'*$)", r"\1", unicodedata.normalize("NFKC", name))
