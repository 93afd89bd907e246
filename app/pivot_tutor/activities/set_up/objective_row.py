"""The blank for a first objective row under Big-M, which is right in the signs of any book."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from pivot_tutor.maths.errors import InputError
from pivot_tutor.maths.lp.with_m import WithM
from pivot_tutor.maths.numbers import all_spelled, unspelled
from pivot_tutor.read.with_m import read_with_m
from pivot_tutor.tutor.stages.blanks import WRONG, Blank, Objection
from pivot_tutor.write.books import LAYOUTS
from pivot_tutor.write.document import Block
from pivot_tutor.write.message import Gain, Message, Series, Worth
from pivot_tutor.write.notation import Notation

Numbers = Sequence[WithM]


@dataclass(frozen=True)
class ObjectiveRow(Blank[Numbers]):
    """The key and the slips are z rows: the entries under the `columns`, and then the right-hand side."""

    columns: Sequence[object] = field(kw_only=True)
    sense: int = field(kw_only=True)

    advice = "With commas between them, as in 7M-4, M, 9M. It may be a z row or a row of cj − zj, as in your book."

    def read(self, text: str) -> Numbers:
        entries = re.split(r"[,;|]", text.strip(" ,;")) if re.search(r"[,;|]", text) else text.split()
        if len(entries) != len(self.key):
            raise InputError(
                f"This needs {len(self.key)} numbers with commas between them, and has {len(entries)}.", "shape"
            )
        return tuple(map(read_with_m, entries))

    def typed(self, value: Numbers) -> str:
        return ", ".join(number.spelled for number in value)

    def shown(self, value: Numbers) -> Block:
        """An accepted row is the key, which is shown in the reader's layout."""
        gains = [Gain(number.times(-self.sense), self.sense) for number in self.key[:-1]]
        return self._listed([*gains, Worth(self.key[-1].times(self.sense), self.sense)])

    def preview(self, text: str) -> list[Block]:
        return [self._listed(self.read(text))]

    def _listed(self, row: Sequence[object]) -> Message:
        pairs = [Message("{number} under {title}", number=n, title=t) for n, t in zip(row, self.columns, strict=False)]
        return Message("{pairs}, and {value} on the right", pairs=Series(pairs, ", "), value=row[-1])

    def as_told(self, text: str, notation: Notation) -> str:
        layout = LAYOUTS[notation.layout]
        entries = [number.times(-self.sense * layout.gain_sign(self.sense)) for number in self.key[:-1]]
        return self.typed([*entries, self.key[-1].times(self.sense * layout.value_sign(self.sense))])

    def dump(self, value: Numbers) -> Any:
        return [all_spelled(number) for number in value]

    def load(self, document: Any) -> Numbers:
        return tuple(WithM(*map(unspelled, parts)) for parts in document)

    def _in_every_layout(self, row: Numbers) -> Iterator[Numbers]:
        """As a z row, as c_j − z_j, as the row of −z, and for a minimization as c_j − z_j of the maximum of −z."""
        for entry_sign, value_sign in [(1, 1), (-1, 1), (-1, -1), *[(1, -1)] * (self.sense < 0)]:
            yield (*(number.times(entry_sign) for number in row[:-1]), row[-1].times(value_sign))

    def is_same(self, first: Numbers, second: Numbers) -> bool:
        return tuple(first) in self._in_every_layout(second)

    def difference(self, value: Numbers) -> Objection:
        wrong = min(
            (
                [k for k, pair in enumerate(zip(value, key, strict=True)) if pair[0] != pair[1]]
                for key in self._in_every_layout(self.key)
            ),
            key=len,
        )
        titles = [Message("the entry under {name}", name=name) for name in self.columns] + [
            Message("the right-hand side")
        ]
        return Objection(WRONG, Message("Look again at {wrong}.", wrong=Series([titles[k] for k in wrong[:3]])), wrong)
