"""Typed, pasted or LaTeX text as tokens that know their line and column."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from pivot_tutor.maths import limits
from pivot_tutor.maths.errors import InputError, quoted
from pivot_tutor.maths.numbers import MINUS_SIGNS


class Token(NamedTuple):
    kind: str
    text: str
    line: int
    column: int
    is_spaced: bool = True  # from the token before it

    @property
    def word(self) -> str:
        return self.text.lower() if self.kind == "name" else ""

    def error(self, message: str, code: str = "syntax") -> InputError:
        return InputError(message, code, line=self.line, column=self.column)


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
SIGN_WORDS = {
    **dict.fromkeys(("free", "unrestricted", "urs", "unbounded", "unconstrained"), "free"),
    **dict.fromkeys(("integer", "integers", "integral", "int", "gin", "general", "generals"), "integer"),
    **dict.fromkeys(("binary", "binaries", "bin"), "binary"),
    **dict.fromkeys(("continuous", "real"), "continuous"),
    "nonnegative": "nonnegative",
    "nonpositive": "nonpositive",
}
_GREEK = "alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi pi rho sigma tau phi chi psi omega"
_LETTERS = {n: unicodedata.lookup("GREEK SMALL LETTER " + n.replace("mb", "m").upper()) for n in _GREEK.split()}
# The Symbol font of older documents pastes as private characters.
_CHARACTERS = dict.fromkeys(MINUS_SIGNS + "\uf02d", "-") | dict(
    zip("⁄∕÷×·⋅∗∙’′“”\uf0a3\uf0b3\uf02b\uf03d•◦▪", "///*****''\"\"≤≥+=   ", strict=True)
)

# Layout is blanked, not removed, so every token keeps its column. Quoted names are left alone.
_QUOTED = r'"(?:[^"\n]|"")*+"'
_COMMENT = rf"(?P<keep>{_QUOTED})|/\*.*?(?:\*/|(?P<open>\Z))|(?://|\#|(?<![\w\\])!(?!=)|^[ \t]*%)[^\n]*"
_LATEX_LAYOUT = re.compile(
    rf"""(?P<keep>{_QUOTED}|\\\\)
    | \\(?:documentclass|usepackage)[^\n]*
    | (?<![-.…])(?:-{{2,}}+|\.{{3,}}+|…++)(?=\ *\([^()\n]{{1,40}}\)\ *$) | (?<=\b(?i:max|min))\.(?=\ )
    | \\begin\{{(?:array|tabular|aligned?at\*?|alignat\*?)\}}(?:\[\w\])?\{{(?:[^{{}}]|\{{[^{{}}]*\}})*+\}}
    | \\(?:begin|end|label|tag\*?|[hv]?phantom|[hv]space\*?)\{{[^{{}}]*\}}
    | \\(?:left|right)\b(?:\.|\\[{{}}])? | \{{\}}
    | \\(?:q?quad|nonumber|notag|displaystyle|textstyle|limits|hline|noindent|[bB]igg?[lr]?|rm|bf|it)(?![a-zA-Z])
    | \\[][(),;:! ] | \\?\$ | [&~]""",
    re.VERBOSE | re.MULTILINE,
)
_WRAPPED = re.compile(
    r"(\\(?:text[a-z]{0,6}|[mh]box|math(?:rm|it|bf|sf|op)|operatorname\*?|boldsymbol|bm|"
    r"multicolumn\{\d+\}\{\w\}) ?\{)([^{}]*)\}"
)
_OVER = re.compile(
    r"(?:(?<=max)|(?<=min)|(?<=imize)) {0,9}_(?:\{[\w ,]*(?:\\geq? *0|\\in *\\mathbb\{R\}[\w^_+]*)? *\}|\w)"
    r"|\\underset\{[\w ,]*\}\{( *\\?\w+ *)\}"
)
_DOTS = r"(?:\.\.\.|\. \. \.|…|⋯|\\[lc]?dots[a-z]?)"
_TOKEN = re.compile(
    rf"""(?P<item>^[ \t]*[0-9]{{1,3}}\.(?=[ \t]+\S))
    | (?P<rule>^[ \t]*[-_=─━]{{3,}}+[ \t]*$)
    | (?P<space>[ \t]+)
    | (?P<newline>\n+)
    | (?P<stop>\\\\(?:\[[^]\n]{{0,12}}\])?|;|\.(?=\s|$)(?!\ \.\ \.)
      | (?i:(?:subject|subj\.?)\ +to(?:\ the)?(?:\ following)?(?:\ constraints?)?|such\ that|s\.\ ?t\b\.?|s/t\b)[ ]*:?
      | (?i:(?:st\b\.?|where\b)[ ]*:?|constraints[ ]*(?::|$)))
    | (?P<dots>{_DOTS})
    | (?P<indices>(?:(?:(?i:for\ +(?:all|each|every)|for)\b|∀|\\forall)\ *|\(\ *)?\b[ijk]\ *=\ *[0-9]{{1,9}}\ *,
         (?:\ *(?:[0-9]{{1,9}}|{_DOTS}|,|[nm]\b))+(?:\ *\))?
      | (?:(?i:for\ +(?:all|each|every))\b|∀|\\forall)\ *[ijk](?:\ *,\ *[ijk])?\b
         (?:\ *(?:∈|\\in)\ *\\?\{{[^{{}}\n]{{1,80}}\}})?)
    | (?P<domain>=\ *0\ +or\ +1\b
      | (?:∈|\\in\b|\bin\b)\ *(?:\\?\{{\ *0\ *,\ *1\ *\\?\}}|\\mathbb\ *\{{?[RZN]\}}?|[RZN](?![a-zA-Z0-9]))
         (?:[_^]\{{?\ *(?:[+0-9n]+|(?:\\geq?|≥)\ *0)\}}?|[+²³ⁿ⁺])*)
    | (?P<grouped>[0-9]+,[0-9]+)
    | (?P<number>(?:[0-9]+(?:\.[0-9]+|\.(?=[a-zA-Z]))?|\.[0-9]+)(?:[eE][-+]?[0-9]+)?|[¼-¾⅐-⅞])
    | (?P<infinity>∞|\\infty|(?i:inf(?:inity)?)\b)
    | (?P<quoted>{_QUOTED})
    | (?P<arrow>->|→|⟶|\\(?:to|rightarrow|longrightarrow)\b)
    | (?P<unequal>!=|<>|≠|\\neq?\b)
    | (?P<relation>[<>=:]=|=[<>]|[<>]\ =|[<>=≤⩽≦≥⩾≧]|\\(?:[lg]e(?:q|qq|qslant)?|[lg]t)(?![a-zA-Z]))
    | (?P<frac>\\[dtc]?frac\ *[0-9]\ *[0-9]|\\(?:[dtcs]|nice)?frac)
    | (?P<times>\*(?!\*)|\\(?:cdot|times)(?![a-zA-Z]))
    | (?P<power>\^|\*\*|[²³¹⁰⁴-⁹])
    | (?P<name>(?:\\(?:max|min|{"|".join(_LETTERS)})(?![a-zA-Z])|[^\W\d²³¹⁰-⁹¼-¾⅐-⅞])[^\W²³¹⁰-⁹¼-¾⅐-⅞]*
         (?:(?<=_)\{{[\w ,]*\}}|\[[\w ,]+\]|\([0-9][0-9 ,]*\))?'*)
    | (?P<sign>[-+]) | (?P<over>/) | (?P<open>[(\[{{]) | (?P<close>[)\]}}]) | (?P<comma>,) | (?P<colon>:)
    | (?P<other>\\[a-zA-Z]+|.)""",
    re.VERBOSE | re.MULTILINE,
)


def tokens(text: str) -> Iterator[Token]:
    line, start, depth, is_spaced = 1, 0, 0, True
    for match in _TOKEN.finditer(_without_layout(text)):
        kind, found = match.lastgroup or "", match[0]
        if kind in ("space", "rule"):
            is_spaced = True
            continue
        token = Token(kind, found, line, match.start() - start + 1, is_spaced)
        is_spaced = kind == "newline"
        if kind == "newline":
            line, start = line + len(found), match.end()
        elif kind == "item":  # “2.” at the start of a line, where the point ends no sentence
            token = token._replace(kind="number", text=found.strip())
        elif kind == "name":
            token = token._replace(text=_name(found))
        elif kind == "quoted":
            token = token._replace(text=text[match.start() + 1 : match.end() - 1].replace('""', '"'))
        elif kind == "relation":
            token = token._replace(text=RELATIONS[found.replace(" ", "")])
        elif kind in ("open", "close"):
            depth = max(0, depth + (1 if kind == "open" else -1))
            if depth > limits.BRACKETS:
                raise token.error(f"Brackets may be nested at most {limits.BRACKETS} deep.", "limit")
        yield token


def has(tokens: Iterable[Token], *kinds: str) -> bool:
    return any(token.kind in kinds for token in tokens)


def unexpected(token: Token) -> InputError:
    """Why a token cannot stand where it does."""
    shown = quoted(token.text)
    if token.kind == "power":
        return token.error("A power is not linear. Only sums of numbers times variables can be solved.", "nonlinear")
    if token.text in ("|", "\\lvert"):
        return token.error("An absolute value is not linear. Write it as two inequalities.", "nonlinear")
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


def _name(typed: str) -> str:
    """x_1, x_{1} and x₁ are all x1."""
    name = re.sub(r"^\\([a-z]+)", lambda command: _LETTERS.get(command[1], command[1]), typed).replace(" ", "")
    name = re.sub(r"\{(.*)\}", lambda index: index[1].replace(",", "_"), name)
    return re.sub(r"^([^\W\d_])_(?=[0-9][0-9_]*'*$)", r"\1", unicodedata.normalize("NFKC", name))


def _without_layout(text: str) -> str:
    def blank(match: re.Match[str]) -> str:
        if match.groupdict().get("open") is not None:
            line = text.count("\n", 0, match.start()) + 1
            column = match.start() - text.rfind("\n", 0, match.start())
            raise InputError("This comment is never closed with */.", "syntax", line=line, column=column)
        return match["keep"] or re.sub(r"[^\n]", " ", match[0])

    text = text.translate({ord(c): _simpler(c) for c in set(text) if not c.isascii()})
    # Outside LaTeX, a percent sign after a number may well be one.
    comment = _COMMENT + (r"|(?<![0-9\\])%[^\n]*" if "\\" in text else "")
    text = _LATEX_LAYOUT.sub(blank, re.sub(comment, blank, text, flags=re.DOTALL | re.MULTILINE))
    for _ in range(2):  # as in \mathop{\text{max}}
        text = _WRAPPED.sub(lambda match: " " * len(match[1]) + match[2] + " ", text)
    return _OVER.sub(lambda match: (match[1] or "").rjust(len(match[0])), text)


def _simpler(character: str) -> str:
    """Italic, subscript and full-width characters as plain ones. A superscript stays a power."""
    simple = unicodedata.normalize("NFKC", character)
    is_kept = len(simple) != 1 or unicodedata.decomposition(character).startswith("<super>")
    return _CHARACTERS.get(character) or (character if is_kept else _CHARACTERS.get(simple, simple))
