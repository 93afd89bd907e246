"""Mathematics as LaTeX."""

import unicodedata
from collections.abc import Sequence

from pivot_tutor.write.books import BARRED_X
from pivot_tutor.write.layout import Line
from pivot_tutor.write.writer import Writer, name_parts

_GREEK_NAMES = "alpha beta gamma delta zeta eta theta kappa lamda mu nu xi pi rho sigma tau phi chi psi omega"
_GREEK = {
    unicodedata.lookup(f"GREEK SMALL LETTER {name.upper()}"): rf"\{name.replace('lamda', 'lambda')} "
    for name in _GREEK_NAMES.split()
} | {"ε": r"\varepsilon "}
_SYMBOLS = _GREEK | {
    "₀": "_0", "₁": "_1",
    "−": "-", "≤": r"\le ", "≥": r"\ge ", "≪": r"\ll ", "≫": r"\gg ", "÷": r"\div ", "·": r"\cdot ", "×": r"\times ",
    "²": "^2", "′": "'", "∞": r"\infty ", "Δ": r"\Delta ", "⌊": r"\lfloor ", "⌋": r"\rfloor ", "→": r"\to ",
    "Σ": r"\Sigma ", "ᵀ": "^T", "⁻": "^-", "¹": "{}^1", "√": r"\surd ", "≠": r"\ne ", "≈": r"\approx ", "±": r"\pm ",
    "←": r"\leftarrow ",
}  # fmt: skip
_IN_FORMULAS = str.maketrans(_SYMBOLS)
_IN_TEXT = str.maketrans(
    {symbol: rf"\ensuremath{{{command}}}" for symbol, command in _SYMBOLS.items()}
    | {special: "\\" + special for special in "#$%&_{}"}
    | {"\\": r"\textbackslash{}", "^": r"\textasciicircum{}", "~": r"\textasciitilde{}", '"': "''"}
    | {"<": r"\textless{}", ">": r"\textgreater{}", "|": r"\textbar{}", "[": "{[}", "]": "{]}"}
    | dict.fromkeys(map(chr, [*range(32), *range(127, 161)]), " ")
)
RULE = r"\hline\rule{0pt}{2.8ex}"  # with room for a fraction under it


class LatexWriter(Writer):
    minus = "-"
    gap = r"\,"
    wide_gap = r"\quad "

    def words(self, text: str) -> str:
        return text.translate(_IN_TEXT)

    def operators(self, text: str) -> str:
        return text.translate(_IN_FORMULAS)

    def formula(self, written: str) -> str:
        return f"${written}$"

    def letter(self, name: str) -> str:
        if name == "μ²":
            return r"\mu^2"
        stem, subscript, superscript = name_parts(name)
        if stem == BARRED_X:
            stem = r"\bar{x}"
        elif stem in _GREEK or stem in ("Δx", "Δz") or (len(stem) == 1 and stem.isascii() and stem.isalpha()):
            stem = self.operators(stem)
        else:
            stem = rf"\textit{{{self.words(stem)}}}"
        raised = f"^{{{self.operators(superscript)}}}" if superscript in ("+", "−") else self.operators(superscript)
        is_plain = subscript.isdecimal() or subscript in ("i", "j", "B", "N")
        subscript = subscript if is_plain else subscript and rf"\textit{{{self.words(subscript)}}}"
        return stem + raised + (f"_{{{subscript}}}" if subscript else "")

    def noted(self, value: str, note: str, is_marked: bool) -> str:
        return (rf"\fbox{{{value}}}" if is_marked else value) + (rf"\,\textsuperscript{{({note})}}" if note else "")

    def fraction(self, numerator: str, denominator: str) -> str:
        return rf"\tfrac{{{numerator}}}{{{denominator}}}"

    def dictionary(self, lines: Sequence[Line]) -> str:
        """An array for math mode, with a rule between the objective and the rows."""
        rows = []
        for before, line in zip([lines[0], *lines], lines, strict=False):
            cells = self.cells(line)
            if line.carried:
                cells.append(rf"\quad [{self.number(line.carried.value)}]")
            rule = RULE if (before.role == "basic") != (line.role == "basic") else ""
            # The empty group keeps a row that begins with [ or * from being read as an argument.
            rows.append(rule + "{}" + " & ".join(cells))
        columns = "rc" + "cr" * len(lines[0].terms) + "r" * bool(lines[0].carried)
        return array(columns, rows)


def array(columns: str, rows: Sequence[str]) -> str:
    body = " \\\\[3pt]\n".join(rows)
    return f"\\begin{{array}}{{{columns}}}\n{body}\n\\end{{array}}"
