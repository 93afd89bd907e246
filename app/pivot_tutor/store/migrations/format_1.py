"""How format 1 made a standard form from what it stored. Its moves name the variables made here.

This is a frozen copy, on JSON alone. It must not change, and must not import the rest of the package.
"""

import re
from collections.abc import Collection, Iterable, Sequence
from decimal import Decimal
from fractions import Fraction
from itertools import chain, count
from typing import Any

Document = dict[str, Any]


def whole_setup(setup: Document) -> Document:
    """A setup of format 1, as format 2 stores it."""
    old = setup["problem"]
    activity = "integer" if setup["method"] in ("branch-and-bound", "gomory") else "pivoting"
    if "arcs" in old:
        activity, problem = "network", _from_network(old)
    else:
        problem = _from_model(old["model"]) if "model" in old else old
    blank: Document = {"symbols": [], "source": None, "given_as_dictionary": False}
    return setup | {"activity": activity, "version": 1, "problem": blank | problem | {"start": old.get("start", [])}}


def _number(text: str) -> Fraction:
    """Through Decimal, since int() refuses more than 4,300 digits."""
    return Fraction(*(int(Decimal(part)) for part in text.split("/")))


def _spelled(number: Fraction | int) -> str:
    top, bottom = (format(Decimal(part), "f") for part in (number.numerator, number.denominator))
    return top if bottom == "1" else f"{top}/{bottom}"


def _form(
    c: Iterable[Fraction], A: Iterable[Iterable[Fraction]], b: Iterable[Fraction], constant: Fraction
) -> Document:
    rows = [list(map(_spelled, row)) for row in A]
    return {"c": list(map(_spelled, c)), "A": rows, "b": list(map(_spelled, b)), "constant": _spelled(constant)}


def _from_model(model: Document) -> Document:
    taken = {name for name, *_ in model["variables"]}
    substitutions = {name: _substitution(name, lower, upper, taken) for name, lower, upper, _ in model["variables"]}
    columns = [part for _, parts in substitutions.values() for part in parts]

    def substituted(terms: dict[str, str], sign: int) -> tuple[list[Fraction], Fraction]:
        row, moved = dict.fromkeys(columns, Fraction(0)), Fraction(0)
        for name, coefficient in terms.items():
            offset, parts = substitutions[name]
            moved += sign * _number(coefficient) * _number(offset)
            row |= {part: sign * part_sign * _number(coefficient) for part, part_sign in parts.items()}
        return list(row.values()), moved

    sides = [
        (index, sign, terms, limit)
        for index, (terms, lower, upper, _) in enumerate(model["constraints"])
        for sign, limit in ((1, upper), (-1, lower))
        if limit is not None
    ]
    sides += [(name, 1, {name: "1"}, upper) for name, lower, upper, _ in model["variables"] if lower and upper]
    sense = 1 if model["maximize"] else -1
    c, shift = substituted(model["objective"], sense)
    rows = [substituted(terms, sign) for _, sign, terms, _ in sides]
    b = [sign * _number(limit) - moved for (_, sign, _, limit), (_, moved) in zip(sides, rows, strict=True)]
    source = {
        "model": model,
        "substitutions": list(substitutions.values()),
        "sides": [[origin, sign, limit] for origin, sign, _, limit in sides],
    }
    form = _form(c, (row for row, _ in rows), b, sense * _number(model["constant"]) + shift)
    return form | _labels(columns, len(rows), {*columns, *substitutions}) | {"source": source}


def _substitution(name: str, lower: str | None, upper: str | None, taken: set[str]) -> tuple[str, dict[str, int]]:
    def fresh(suffix: str) -> str:
        part = name + suffix
        while part in taken:
            part += "'"
        taken.add(part)
        return part

    if lower == "0":
        return "0", {name: 1}
    if lower is not None:
        return lower, {fresh("'"): 1}
    if upper is not None:
        return upper, {fresh("'"): -1}
    return "0", {fresh("_plus"): 1, fresh("_minus"): -1}


def _labels(columns: Sequence[str], m: int, taken: Collection[str]) -> Document:
    def numbered(letters: str, indices: Sequence[object]) -> list[str]:
        stems = chain(letters, (letters[0] * length for length in count(2)))
        families = ([f"{stem}{index}" for index in indices] for stem in stems)
        return next(family for family in families if not any(name in taken for name in family))

    n, own = len(columns), [name[1:] for name in columns if re.fullmatch("x[1-9][0-9]*", name)]
    surpluses = numbered("ztq", own if len(own) == n else range(1, n + 1))
    slacks, prices = numbered("wsr", range(1, m + 1)), numbered("yvp", range(1, m + 1))
    return {
        "variables": list(zip(columns, surpluses, count(1), strict=False)),
        "slacks": list(zip(slacks, prices, count(n + 1), strict=False)),
    }


def _from_network(network: Document) -> Document:
    """The stored tree spans the network already."""
    supplies = {node: _number(supply) for node, supply, _ in network["nodes"]}
    arcs = [(tail, head, _number(cost)) for tail, head, cost in network["arcs"]]
    tree = sorted(network["tree"])
    others = [k for k in range(len(arcs)) if k not in tree]
    A, b = [], []
    for k in tree:
        side = _reached(arcs[k][0], [arcs[j][:2] for j in tree if j != k])
        A.append([Fraction((arcs[j][0] in side) - (arcs[j][1] in side)) for j in others])
        b.append(sum((supplies[node] for node in side), Fraction(0)))
    costs = [arcs[k][2] for k in tree]
    c = [
        sum(cost * row[place] for cost, row in zip(costs, A, strict=True)) - arcs[j][2]
        for place, j in enumerate(others)
    ]
    ends = [f"{tail},{head}" for tail, head, _ in arcs]
    names = [f"[{pair},{ends[:k].count(pair) + 1}]" if pair in ends[:k] else f"[{pair}]" for k, pair in enumerate(ends)]
    labels = [[f"x{name}", f"z{name}", rank] for rank, name in enumerate(names, 1)]
    return _form(c, A, b, -sum((cost * flow for cost, flow in zip(costs, b, strict=True)), Fraction(0))) | {
        "variables": [labels[j] for j in others],
        "slacks": [labels[k] for k in tree],
        "given_as_dictionary": True,
        "network": {"nodes": network["nodes"], "arcs": network["arcs"], "tree": tree},
    }


def _reached(start: str, edges: Sequence[tuple[str, str]]) -> set[str]:
    reached = {start}
    while more := {node for edge in edges if reached.intersection(edge) for node in edge} - reached:
        reached |= more
    return reached
