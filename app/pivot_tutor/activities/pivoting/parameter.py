"""The μ slider: where it can stop, and what the dictionary says there."""

from typing import NamedTuple

from sympy import Rational

from pivot_tutor.activities.pivoting import phrases
from pivot_tutor.maths.lp.dictionary import Dictionary
from pivot_tutor.maths.lp.methods.self_dual import Blocker, mu_range
from pivot_tutor.write.message import Message, Series, assignments, paragraph


class AtMu(NamedTuple):
    """The dictionary at one μ, and the rows and columns that block μ there."""

    mu: Rational
    values: Message
    verdict: Message | None
    blockers: list[Blocker]


def span(dictionary: Dictionary) -> Message:
    found = mu_range(dictionary)
    if found is None:
        return Message("optimal for no μ")
    low, high = ("" if end is None else text for end, text in ((found.low, "{low} ≤ "), (found.high, " ≤ {high}")))
    return Message(f"${low}μ{high}$" if low or high else "every μ", low=found.low, high=found.high)


def stops(dictionary: Dictionary) -> tuple[list[Rational], int]:
    """Round values from 0 to beyond the range, with its exact ends among them; and where to start."""
    found = mu_range(dictionary)
    ends = [end for end in (found[:2] if found else ()) if end is not None and end.p >= 0]
    top = max([*ends, 0]) * Rational(5, 4) or Rational(1)
    step = Rational(1)
    while top / step > 24:
        step *= 2
    while top / step <= 12:
        step /= 2
    values = sorted({step * k for k in range(int(top / step) + 2)} | set(ends))
    return values, values.index(found.low) if found and found.low in ends else 0


def reading(dictionary: Dictionary, mu: Rational, is_secret: bool) -> AtMu:
    view, found = dictionary.at(mu), mu_range(dictionary)
    n = len(view.nonbasic)
    gains = [
        Message("{name}: {gain}", name=v, gain=phrases.objective_coefficient(view, k))
        for k, v in enumerate(view.nonbasic)
    ]
    values = Message(
        "Constants: {constants}. Objective row: {gains}.",
        constants=assignments({v.name: view.entry(r, n) for r, v in enumerate(view.basic)}),
        gains=Series(gains, ", "),
    )
    if is_secret:
        return AtMu(mu, values, None, [])
    wrong = [*(Blocker(True, r) for r in view.negative()), *(Blocker(False, k) for k in view.improving())]
    if wrong or found is None:
        return AtMu(mu, values, Message("Not optimal here: {why}.", why=_faults(view, wrong, "is")), wrong)
    for end, blockers, side in ((found.low, found.below, "lower"), (found.high, found.above, "higher")):
        if mu == end:
            words = Message("Any {side}, and {why}.", side=side, why=_faults(view, blockers, "turns"))
            return AtMu(mu, values, paragraph([Message("Optimal here."), words]), blockers)
    return AtMu(mu, values, Message("Optimal here."), [])


def _faults(view: Dictionary, blockers: list[Blocker], verb: str) -> Series:
    return Series(
        [
            Message("{name} {verb} negative", name=view.basic[place], verb=verb)
            if is_row
            else Message("the coefficient of {name} {verb} {improving}", name=view.nonbasic[place], verb=verb)
            for is_row, place in blockers
        ]
    )
