"""The kinds of blank that hold numbers, and a choice. `algebra.py` has those that hold formulas."""

import re
from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import Any, ClassVar, Generic, Literal, NamedTuple, TypeVar

from sympy import Rational

from pivot_tutor.maths.errors import InputError, quoted
from pivot_tutor.maths.numbers import MINUS_SIGNS, exact, spelled, unspelled
from pivot_tutor.write.document import Block
from pivot_tutor.write.message import Message, Series, Table, paragraph
from pivot_tutor.write.notation import Notation

T = TypeVar("T")
Numbers = Sequence[Rational]
Ends = tuple[Rational | None, Rational | None]
_ORDINALS = ("first", "second", "third", "fourth", "fifth")
INFINITY = "(?i:inf|infinity|oo|∞)"
WRONG = "wrong_answer"  # the slip of an answer that is none of the known wrong ones


class Objection(NamedTuple):
    """Without a `why`, the slip's title says it. `places` count the wrong entries in reading order."""

    slip: str
    why: Message | None = None
    places: Sequence[int] = (0,)


@dataclass(frozen=True)
class Blank(ABC, Generic[T]):
    """`slips` has the values that known slips lead to. Where several answers are right, `check` decides."""

    label: Message
    key: T
    _: KW_ONLY
    slips: Mapping[str, T] = field(default_factory=dict)
    reasons: Mapping[str, Message] = field(default_factory=dict)  # what is said of a slip, if not just its title
    check: Callable[[T], Objection | None] | None = None
    how: str = ""  # what to type, if the kind's own advice will not do

    control: ClassVar[Literal["line", "lines", "number", "boxes", "choice", "entries", "several"]] = "line"
    advice: ClassVar[str] = ""

    @property
    def extra_key(self) -> str:
        """What a keypad needs for it, beyond numbers."""
        return ""

    @abstractmethod
    def read(self, text: str) -> T:
        """Raises InputError for what cannot be read, so that a typo is no mistake."""

    @abstractmethod
    def typed(self, value: T) -> str:
        """Text that reads back to the value."""

    @abstractmethod
    def shown(self, value: T) -> Block: ...

    @abstractmethod
    def dump(self, value: T) -> Any:
        """As JSON. An accepted answer is stored so, and never read from its text again."""

    @abstractmethod
    def load(self, document: Any) -> T: ...

    def preview(self, text: str) -> list[Block]:
        return [self.shown(self.read(text))]

    def as_told(self, text: str, notation: Notation) -> str:
        """A third hint's answer, as this reader would type it."""
        return text

    def as_vote(self, right: T) -> T:
        """Right answers that differ only in form count as one vote."""
        return self.key if self.is_same(right, self.key) else right

    def is_same(self, first: T, second: T) -> bool:
        return first == second

    def objection(self, value: T) -> Objection | None:
        if self.check is None and self.is_same(value, self.key):
            return None
        found = self.check(value) if self.check else self.difference(value)
        if found is None or found.slip != WRONG:
            return found
        known = next((slip for slip, result in self.slips.items() if self.is_same(value, result)), None)
        if known:
            return Objection(known, self.reasons.get(known), found.places)
        return found._replace(why=paragraph([found.why or Message("That is not right."), self.reasons.get(WRONG)]))

    def difference(self, value: T) -> Objection:
        return Objection(WRONG)


@dataclass(frozen=True)
class Number(Blank[Rational]):
    control = "number"
    advice = "A number such as 3, -0.5 or 2/3."

    def read(self, text: str) -> Rational:
        return exact(_without_brackets(text))

    def typed(self, value: Rational) -> str:
        return spelled(value)

    def shown(self, value: Rational) -> Block:
        return Message("{value}", value=value)

    def dump(self, value: Rational) -> Any:
        return spelled(value)

    def load(self, document: Any) -> Rational:
        return unspelled(document)


@dataclass(frozen=True)
class Vector(Blank[Numbers]):
    advice = "Numbers with commas between them, such as 1, -2/3, 0."

    def read(self, text: str) -> Numbers:
        return _numbers(_without_brackets(text), len(self.key), "This")

    def typed(self, value: Numbers) -> str:
        return ", ".join(map(spelled, value))

    def shown(self, value: Numbers) -> Block:
        return Message("({entries})", entries=Series(value, ", "))

    def dump(self, value: Numbers) -> Any:
        return [spelled(entry) for entry in value]

    def load(self, document: Any) -> Numbers:
        return tuple(map(unspelled, document))

    def is_same(self, first: Numbers, second: Numbers) -> bool:
        return tuple(first) == tuple(second)

    def difference(self, value: Numbers) -> Objection:
        places = [k for k, pair in enumerate(zip(value, self.key, strict=True)) if pair[0] != pair[1]]
        return look_again(places, [f"entry {k + 1}" for k in places])


@dataclass(frozen=True)
class Boxes(Vector):
    """A formula with a box for each number. `around` has what stands before, between and after them."""

    around: Sequence[Message] = field(kw_only=True)
    written: Callable[[Numbers], Message] = field(kw_only=True)
    control = "boxes"
    advice = "Type each number with its sign. An empty box is 0."

    def read(self, text: str) -> Numbers:
        entries = [entry.strip() for entry in text.split(";" if ";" in text else ",")]
        if not any(entries):
            raise InputError("This is still empty.", "empty")
        if len(entries) != len(self.key):
            return super().read(text)
        return tuple(_in_box(entry, place) for place, entry in enumerate(entries, 1))

    def shown(self, value: Numbers) -> Block:
        return self.written(value)

    def difference(self, value: Numbers) -> Objection:
        places = super().difference(value).places
        return look_again(places, [f"the {_ORDINALS[k]} box" if k < len(_ORDINALS) else f"box {k + 1}" for k in places])


@dataclass(frozen=True)
class Matrix(Blank[Sequence[Numbers]]):
    control = "lines"
    advice = "One row on each line, with spaces or commas between its numbers."

    def read(self, text: str) -> Sequence[Numbers]:
        lines = [line.strip(" \t\r[](),") for line in re.split(r"[;\n]|[\])]\s*,?\s*[\[(]", text)]
        rows = [line for line in lines if line]
        if len(rows) != len(self.key):
            raise InputError(f"This needs {len(self.key)} rows, and has {len(rows)}.", "shape")
        return tuple(_numbers(row, len(self.key[0]), f"Row {i}") for i, row in enumerate(rows, 1))

    def typed(self, value: Sequence[Numbers]) -> str:
        return "\n".join(" ".join(map(spelled, row)) for row in value)

    def shown(self, value: Sequence[Numbers]) -> Block:
        return Table([], value)

    def dump(self, value: Sequence[Numbers]) -> Any:
        return [[spelled(entry) for entry in row] for row in value]

    def load(self, document: Any) -> Sequence[Numbers]:
        return tuple(tuple(map(unspelled, row)) for row in document)

    def is_same(self, first: Sequence[Numbers], second: Sequence[Numbers]) -> bool:
        return list(map(tuple, first)) == list(map(tuple, second))

    def difference(self, value: Sequence[Numbers]) -> Objection:
        width = len(self.key[0])
        cells = [(i, j) for i, row in enumerate(self.key) for j, entry in enumerate(row) if value[i][j] != entry]
        return look_again([i * width + j for i, j in cells], [f"column {j + 1} of row {i + 1}" for i, j in cells])


@dataclass(frozen=True)
class Interval(Blank[Ends]):
    """A closed interval, with None for no end."""

    advice = "Its two ends, such as -1, 5/2. Write inf or -inf for no end."

    def read(self, text: str) -> Ends:
        text = text.strip()
        ends = re.split(r"\s+to\s+|\s*[,;]\s*", text.strip("[]() "))
        if len(ends) != 2:
            raise InputError("An interval has two ends, as in -1, 5/2 or in 0, inf.", "shape")
        low, high = _end(ends[0], is_upper=False), _end(ends[1], is_upper=True)
        if (text[0] in "(]" and low is not None) or (text[-1] in ")[" and high is not None):
            raise InputError("This interval includes its ends. Use square brackets, or none.", "shape")
        if low is not None and high is not None and low > high:
            raise InputError("Give the lower end first.", "shape")
        return low, high

    def typed(self, value: Ends) -> str:
        low, high = value
        return f"{'-inf' if low is None else spelled(low)}, {'inf' if high is None else spelled(high)}"

    def shown(self, value: Ends) -> Block:
        low, high = value
        opening, closing = "(−∞" if low is None else "[{low}", "∞)" if high is None else "{high}]"
        return Message(f"${opening}, {closing}$", low=low, high=high)

    def dump(self, value: Ends) -> Any:
        return [None if end is None else spelled(end) for end in value]

    def load(self, document: Any) -> Ends:
        low, high = (None if end is None else unspelled(end) for end in document)
        return low, high

    def difference(self, value: Ends) -> Objection:
        places = [k for k in (0, 1) if value[k] != self.key[k]]
        return look_again(places, [("the lower end", "the upper end")[k] for k in places])


@dataclass(frozen=True)
class Range(Interval):
    """An interval with a box for each end, on either side of what lies `between`."""

    between: object = field(kw_only=True)

    control = "boxes"
    advice = "For no end, write -inf or inf."

    @property
    def extra_key(self) -> str:
        return "∞"

    @property
    def around(self) -> Sequence[Message]:
        return Message(""), Message("$≤$ {between} $≤$", between=self.between), Message("")

    def shown(self, value: Ends) -> Block:
        return within(self.between, value)

    def preview(self, text: str) -> list[Block]:
        return []


def any_of(_: object) -> None:
    """The check of a blank that only its stage's check can judge."""


def within(between: object, ends: Ends) -> Message:
    low, high = ends
    templates = {
        (False, False): "${x} = {low}$" if low == high else "${low} ≤ {x} ≤ {high}$",
        (False, True): "${x} ≥ {low}$",
        (True, False): "${x} ≤ {high}$",
        (True, True): "any {x}",
    }
    return Message(templates[low is None, high is None], x=between, low=low, high=high)


@dataclass(frozen=True)
class Choice(Blank[str]):
    """One of the `options`, whose names are stored."""

    options: Mapping[str, Message] = field(kw_only=True)

    control = "choice"

    def read(self, text: str) -> str:
        if text.strip() not in self.options:
            raise InputError(f"There is no option {quoted(text)}. Choose from {', '.join(self.options)}.")
        return text.strip()

    def typed(self, value: str) -> str:
        return value

    def shown(self, value: str) -> Block:
        return self.options[value]

    def preview(self, text: str) -> list[Block]:
        return []

    def dump(self, value: str) -> Any:
        return value

    def load(self, document: Any) -> str:
        return str(document)


def _in_box(text: str, place: int) -> Rational:
    """An error names the box, after the first, as the page does."""
    try:
        if text and text in f"+-{MINUS_SIGNS}":
            raise InputError("Type the number too. For −x that is −1, and for x it is 1.", "not_a_number")
        return exact(text or "0")
    except InputError as error:
        error.field = f"#{place}" if place > 1 else None
        raise


def _without_brackets(text: str) -> str:
    text = text.strip()
    return text[1:-1] if text[:1] + text[-1:] in ("()", "[]") else text


def _numbers(text: str, count: int, subject: str) -> Numbers:
    """With commas or semicolons between them, or else spaces."""
    entries = re.split(r"[,;]", text) if re.search(r"[,;]", text) else text.split()
    if len(entries) != count:
        raise InputError(f"{subject} needs {count} numbers, and has {len(entries)}.", "shape")
    return tuple(map(exact, entries))


def _end(text: str, is_upper: bool) -> Rational | None:
    match = re.fullmatch(rf"([-+{MINUS_SIGNS}]?)\s*{INFINITY}", text.strip())
    if not match:
        return exact(text)
    if (match[1] in ("", "+")) != is_upper:
        raise InputError("A lower end can be -inf, and an upper end inf.", "shape")
    return None


def look_again(places: Sequence[int], names: Sequence[object]) -> Objection:
    more = [f"{len(names) - 3} more"] if len(names) > 3 else []
    return Objection(WRONG, Message("Look again at {wrong}.", wrong=Series([*names[:3], *more])), places)
