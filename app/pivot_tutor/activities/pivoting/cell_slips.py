"""Naming the slip behind one wrong number of a pivot."""

from collections.abc import Iterable

from sympy import Rational

from pivot_tutor.maths.lp.with_m import WithM

SLIP_WORDS = {
    "sign": "has the wrong sign",
    "missed_division": "misses the division by the pivot entry",
    "not_updated": "is still the old number",
    "added_instead": "has the wrong sign on what comes from the pivot row",
    "not_negated": "is transposed, but not negated",
    "not_transposed": "is negated, but not transposed",
    "m_dropped": "has lost its M",
    "rounded": "is rounded, and needs to be exact",
    "arithmetic": "is not right",
}


def typical_updates(entry: WithM, product: WithM, pivot: Rational) -> list[tuple[str, WithM]]:
    """What the usual slips make of entry − product / pivot."""
    undivided = (entry.minus(product), entry.plus(product), entry.times(pivot).minus(product))
    added = entry.plus(product.times(1 / pivot))
    return [("not_updated", entry), ("added_instead", added), *(("missed_division", value) for value in undivided)]


def slip_among(typical: Iterable[tuple[str, WithM]], typed: WithM, right: WithM) -> str:
    if named := next((slip for slip, value in typical if value == typed), None):
        return named
    if right.large and typed == WithM(small=right.small):
        return "m_dropped"
    is_close = all(
        mine == true or (true.q > 1 and 10**20 % mine.q == 0 and abs(mine - true) < Rational(1, 100))
        for mine, true in zip(typed, right, strict=True)
    )
    return "rounded" if is_close else "arithmetic"
