"""Linking the terms of art in a text to their explanations."""

import re
from collections.abc import Sequence
from functools import lru_cache

from markupsafe import Markup

from pivot_tutor.tutor.exercises import Term

# A formula may hold the user's own names, and bold type is where a unit itself explains a term.
_PASSED_OVER = r"<(var|a|b|h[1-6]|th|button|summary)\b.*?</\1>|<[^>]*>|“[^”]*”"


def anchor(term: Term) -> str:
    return re.sub(r"\W+", "-", term.title.lower())


@lru_cache(maxsize=4)
def _pattern(terms: tuple[Term, ...]) -> re.Pattern[str]:
    words = "|".join(f"(?P<t{place}>{term.pattern})" for place, term in enumerate(terms))
    return re.compile(
        rf"{_PASSED_OVER}|\b(?=[a-z])(?:{words or '(?!)'})\b".replace(" ", r"\s"), re.IGNORECASE | re.DOTALL
    )


def linked(html: str, terms: Sequence[Term], root: str, but_not_of: str = "") -> Markup:
    """Each term is linked where it first stands, unless it is of the unit in hand. The `html` is escaped already."""
    seen = set()

    def link(match: re.Match[str]) -> str:
        term = terms[int(match.lastgroup[1:])] if match.lastgroup else None
        if term is None or term in seen or term.unit == but_not_of:
            return match[0]
        seen.add(term)
        opening = Markup('<a class="term-of-art" href="{}/glossary#{}">').format(root, anchor(term))
        return f"{opening}{match[0]}</a>"

    return Markup(_pattern(tuple(terms)).sub(link, re.sub(r"\s*\n\s*", " ", str(html))))
