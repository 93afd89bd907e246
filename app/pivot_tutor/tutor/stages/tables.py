"""The kinds of blank that have many named parts, which may stand in a table: boxes for numbers, and ticks."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from sympy import Rational

from pivot_tutor.maths.errors import InputError, quoted
from pivot_tutor.maths.numbers import exact, spelled, unspelled
from pivot_tutor.tutor.stages.blanks import INFINITY, Blank, Objection, look_again
from pivot_tutor.write.document import Block
from pivot_tutor.write.message import Message, Noted, Series, Table

Values = Sequence[Rational]  # with None too, where a blank allows that
NONE = "none"  # typed for a box that stays empty, or for no tick at all
ENDLESS = Message("$∞$")


class Slot(NamedTuple):
    """The cell of a table that holds a part of a blank, counted from 0. A tick stands beside its `value`."""

    place: int
    note: object = ""
    value: object = ""


def filled(layout: Table, cell: Callable[[Slot], object]) -> Table:
    return layout._replace(rows=[[cell(each) if isinstance(each, Slot) else each for each in r] for r in layout.rows])


@dataclass(frozen=True)
class Entries(Blank[Values]):
    """A box for each of the `names`. `none` says what None stands for, if a box may hold that."""

    names: Sequence[object] = field(kw_only=True)
    layout: Table | None = field(default=None, kw_only=True)
    none: Literal["empty", "infinity"] | None = field(default=None, kw_only=True)
    is_sparse: bool = field(default=False, kw_only=True)  # an empty box is 0

    control = "entries"

    @property
    def extra_key(self) -> str:
        return "∞" if self.none == "infinity" else ""

    def read(self, text: str) -> Values:
        parts = re.split("[;\n]" if ";" in text else "[,\n]", text.strip()) if re.search("[,;]", text) else text.split()
        if len(parts) != len(self.key):
            raise InputError(f"This needs {len(self.key)} entries, and has {len(parts)}.", "shape")
        if not any(part.strip() for part in parts):
            raise InputError("This is still empty.", "empty")
        return tuple(self._entry(part.strip(), place) for place, part in enumerate(parts, 1))

    def _entry(self, text: str, place: int) -> Rational | None:
        if self.none == "empty" and text.lower() in ("", NONE):
            return None
        if self.none == "infinity" and re.fullmatch(rf"\+?{INFINITY}", text):
            return None
        try:
            return exact(text or ("0" if self.is_sparse else ""))
        except InputError as error:
            error.field = f"#{place}" if place > 1 else None
            raise

    def typed(self, value: Values) -> str:
        return ", ".join((NONE if self.none == "empty" else "inf") if v is None else spelled(v) for v in value)

    def shown(self, value: Values) -> Block:
        said = [("" if self.none == "empty" else ENDLESS) if entry is None else entry for entry in value]
        if self.layout:
            return filled(self.layout, lambda slot: Noted(said[slot.place], slot.note))
        pairs = [Message("{name} = ${value}$", name=n, value=v) for n, v in zip(self.names, said, strict=True)]
        return Message("{pairs}", pairs=Series(pairs, ", "))

    def preview(self, text: str) -> list[Block]:
        return []

    def dump(self, value: Values) -> Any:
        return [None if entry is None else spelled(entry) for entry in value]

    def load(self, document: Any) -> Values:
        return tuple(None if entry is None else unspelled(entry) for entry in document)

    def is_same(self, first: Values, second: Values) -> bool:
        return tuple(first) == tuple(second)

    def difference(self, value: Values) -> Objection:
        places = [k for k, (given, right) in enumerate(zip(value, self.key, strict=True)) if given != right]
        return look_again(places, [self.names[k] for k in places])


def in_a_grid(
    label: Message, key: Sequence[Values], rows: Sequence[object], columns: Sequence[object], **others: Any
) -> Entries:
    """A matrix with headings. Its value is its entries, row by row."""
    cells = [[head, *(Slot(i * len(columns) + j) for j in range(len(columns)))] for i, head in enumerate(rows)]
    names = [Message("({row}, {column})", row=row, column=column) for row in rows for column in columns]
    flat = tuple(entry for row in key for entry in row)
    return Entries(label, flat, names=names, layout=Table(["", *columns], cells, is_grid=True), **others)


@dataclass(frozen=True)
class Several(Blank[frozenset[str]]):
    """Any number of the `options`, whose names are stored."""

    options: Mapping[str, Message] = field(kw_only=True)
    layout: Table | None = field(default=None, kw_only=True)

    control = "several"
    advice = "Tick all that apply."

    def read(self, text: str) -> frozenset[str]:
        ticked = frozenset(re.findall(r"[^\s,;]+", text)) - {NONE}
        if stray := min(ticked - self.options.keys(), default=None):
            raise InputError(f"There is no option {quoted(stray)}. Choose from {', '.join(self.options)}, or {NONE}.")
        return ticked

    def typed(self, value: frozenset[str]) -> str:
        return ", ".join(self.dump(value)) or NONE

    def shown(self, value: frozenset[str]) -> Block:
        if self.layout:
            names = list(self.options)
            return filled(self.layout, lambda slot: Noted(slot.value, slot.note, names[slot.place] in value))
        return Message("{ticked}", ticked=Series([self.options[name] for name in self.dump(value)] or [NONE]))

    def preview(self, text: str) -> list[Block]:
        return []

    def dump(self, value: frozenset[str]) -> Any:
        return [name for name in self.options if name in value]

    def load(self, document: Any) -> frozenset[str]:
        return frozenset(document)
