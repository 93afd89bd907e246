"""Pieces of sentences and blanks that several topics use."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from sympy import Rational

from pivot_tutor.maths.numbers import rounded, total
from pivot_tutor.tutor.stages.blanks import WRONG, Choice, Number, Objection
from pivot_tutor.write.message import Factor, Message, Series

LISTED = 12


def text(words: str) -> Message:
    """A user's own."""
    return Message("{words}", words=words)


def some(items: Iterable[object]) -> Series:
    items = list(items)
    return Series(items[:LISTED] + ([f"{len(items) - LISTED} more"] if items[LISTED:] else []) or ["none"])


def tupled(values: Iterable[object]) -> Message:
    return Message("({entries})", entries=Series(list(values), ", ", ", "))


def summed(values: Sequence[Rational]) -> Message:
    """As in 3 + 4 = 7. It may break between its terms."""
    if not 1 < len(values) <= LISTED:
        return Message("{total}", total=total(values))
    return Message("{terms} = {total}", terms=Series(list(map(Factor, values)), " + ", " + "), total=total(values))


def with_decimal(value: Rational) -> Message:
    about = rounded(value, 4).replace("-", "−")
    return Message("{value} ≈ {about}" if value.q > 20 else "{value}", value=value, about=about)


def known(rule: Message, **slips: object) -> dict[str, Any]:
    """For a blank: the values that slips lead to, with one thing to say of them all."""
    return {"slips": slips, "reasons": dict.fromkeys(slips, rule)}


def best_value(label: Message, key: Rational, **others: Any) -> Number:
    """It goes with a plan. The value of a worse plan may be rightly worked out, and is not just called wrong."""
    objection = Objection(WRONG, Message("The best answer gives another number."))
    return Number(label, key, check=lambda value: None if value == key else objection, **others)


def verdict(label: str, key: str, options: Mapping[str, str], slip: str, why: Message) -> Choice:
    """A choice whose wrong options all show one slip."""
    return Choice(
        Message(label),
        key,
        options={name: Message(words) for name, words in options.items()},
        check=lambda chosen: None if chosen == key else Objection(slip, why),
    )
