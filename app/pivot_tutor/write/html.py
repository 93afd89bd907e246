"""Mathematics as HTML. Everything returned here is already escaped."""

from functools import lru_cache
from html import escape

from pivot_tutor.write.writer import Writer, name_parts


class HtmlWriter(Writer):
    gap = ""
    wide_gap = "\N{EN SPACE}"

    def words(self, text: str) -> str:
        return escape(text)

    def operators(self, text: str) -> str:
        return escape(text).replace(" ", "\N{NO-BREAK SPACE}")

    def formula(self, written: str) -> str:
        return f'<span class="math">{written}</span>'

    def letter(self, name: str) -> str:
        return _letter(name)

    def noted(self, value: str, note: str, is_marked: bool) -> str:
        corner = f'<small class="corner">{note}</small> ' if note else ""
        return corner + (f"<mark>{value}</mark>" if is_marked else value)

    def fraction(self, numerator: str, denominator: str) -> str:
        # The slash is invisible, but screen readers and the clipboard get it.
        return f'<span class="frac"><span>{numerator}</span><b>/</b><span>{denominator}</span></span>'


@lru_cache(maxsize=4096)
def _letter(name: str) -> str:
    stem, subscript, superscript = name_parts(name)
    below = f"<sub>{escape(subscript)}</sub>" if subscript else ""
    above = f"<sup>{superscript}</sup>" if superscript in ("+", "−") else superscript
    return f"<var>{escape(stem)}{below}{above}</var>"
