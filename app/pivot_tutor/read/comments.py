"""What our own LP and MPS files say in comments, because the formats cannot."""

import json
import re
from dataclasses import replace

from sympy import Rational

from pivot_tutor.maths.errors import InputError
from pivot_tutor.maths.model import Constraint
from pivot_tutor.maths.numbers import exact
from pivot_tutor.read.draft import Draft

SIGNATURE = "Written by Pivot Tutor, which reads the comments below."
_INFINITE = Rational(10**30)


class Comments:
    """`exact 0.333… = 1/3`, `name x_1 = "étagères"`, and `range low = high` for two rows that are one."""

    def __init__(self, text: str) -> None:
        self.is_ours = SIGNATURE in text[:200]
        self._said: dict[str, dict[str, str]] = {"exact": {}, "name": {}, "range": {}}
        for kind, key, value in re.findall(r"(?m)^[\\*] (exact|name|range) (\S+) = (.*\S)", text):
            self._said[kind][key] = value
        self._numbers: dict[str, Rational] = {}

    def number(self, text: str) -> Rational:
        if text not in self._numbers:
            size = text.lstrip("+-")
            value = exact(re.sub("(?<=[0-9.])[dD](?=[-+0-9])", "e", text))
            if size in self._said["exact"]:
                precise = exact(self._said["exact"][size]) * (-1 if text[0] == "-" else 1)
                if abs(precise - value) * 10**12 > abs(value):
                    raise InputError(f"The comment about {size} gives quite another value. Remove one of the two.")
                value = precise
            self._numbers[text] = value
        return self._numbers[text]

    def bound(self, text: str) -> Rational | None:
        """None if it is infinite, which solvers also write as 1e30."""
        size = text.lstrip("+-")
        if size.lower() in ("inf", "infinity"):
            return None
        if size not in self._said["exact"] and re.fullmatch(r"[0-9.]+[eE]\+?0*[1-9][0-9]{2}", size):
            return None
        value = self.number(text)
        return None if abs(value) >= _INFINITE and size not in self._said["exact"] else value

    def name(self, written: str) -> str:
        said = self._said["name"].get(written, "")
        try:
            return str(json.loads(said)) if said.startswith('"') else written
        except ValueError:
            return written

    def join_ranges(self, draft: Draft) -> None:
        """Rows still have their written names, and get their own here."""
        joined: list[Constraint] = []
        for row in draft.constraints:
            last = joined[-1] if joined else row
            is_half = joined and self._said["range"].get(row.name) == last.name and row.terms == last.terms
            if is_half and last.lower is None and row.upper is None:
                joined[-1] = replace(last, lower=row.lower)
            else:
                joined.append(row)
        draft.constraints = []
        for row in joined:
            draft.constrain(row.terms, row.lower, row.upper, self.name(row.name))
