"""The problems that are a list of things: arcs, joints, or assets."""

import re

from sympy import Rational

from pivot_tutor.maths.errors import InputError, quoted
from pivot_tutor.maths.network.max_flow import MaxFlow
from pivot_tutor.maths.network.paths import Paths
from pivot_tutor.maths.numbers import ZERO
from pivot_tutor.maths.options import Asset, Market
from pivot_tutor.maths.trusses import Truss
from pivot_tutor.read.cells import Row
from pivot_tutor.read.draft import located
from pivot_tutor.read.network import NODE, node_called
from pivot_tutor.read.topics.headed import Headed, checked_names, is_number, number, rows_of

_HEADER = re.compile("(?i)$|i$|from|tail|start|origin|source|node|arc|edge|city|joint|name|point")
_BOTH_WAYS = r"\(?(?:both ways|undirected|two-way)\)?"
_ARC = re.compile(
    rf"(?i)\s*(?P<tail>\w+?(?=--)|{NODE}) *(?:(?P<both><->|↔|--(?!>))|--?>|→|⟶) *(?P<head>{NODE})"
    r"[\s:,;=]*(?:(?:cost|length|capacity|cap)[ :=]*)?(?P<number>.*?)[\s,;]*"
)


def _items(rows: list[Row], numbered_at: int) -> list[Row]:
    """Without a header, which names its first column, and has no number where an item has one."""
    has_header = len(rows) > 1 and _HEADER.match(rows[0].cells[0]) and not re.search("[0-9]", rows[0].at(numbered_at))
    return rows[1:] if has_header else rows


def _arcs(headed: Headed, words: str) -> list[tuple[str, str, Rational]]:
    """Each is written a -> b: 7, or a -- b: 7 for both ways, or in three cells."""
    matches = {k: _ARC.fullmatch(line[:500]) for k, line in headed.body}
    found = []
    cells = _items(rows_of([each for each in headed.body if not matches[each[0]]]), 2)
    for row in cells:
        if len(row.cells) < 3 or any(row.cells[3:]):
            ways = "“a -> b: 7”, or “a -- b: 7” if it goes both ways, or three cells: from, to and one number"
            raise row.error(0, f"This has {len(row.cells)} cells. Give each arc a line: {ways}.")
        found.append((row.line, row.cells[0], row.cells[1], number(row, 2), False))
    for line, match in matches.items():
        if match:
            with located(line):
                ends = node_called(match["tail"]), node_called(match["head"])
            found.append((line, *ends, number(Row(line, [match["number"]]), 0), bool(match["both"])))
    arcs, goes_back = [], re.search(_BOTH_WAYS, words)
    for _, tail, head, value, is_both in sorted(found, key=lambda arc: arc[0]):
        arcs += [(tail, head, value), (head, tail, value)] if is_both or goes_back else [(tail, head, value)]
    return arcs


def _ends(headed: Headed) -> tuple[str | None, str | None]:
    """In the spelling of the heading, since names tell capitals apart."""
    match = re.search(rf"(?i)(?:paths?|routes?|flow)(?: from (.+?))?(?: to (.+?))?(?: {_BOTH_WAYS})?$", headed.heading)
    return (match[1], match[2]) if match else (None, None)


def read_paths(headed: Headed, words: str) -> Paths:
    arcs, (start, end) = _arcs(headed, words), _ends(headed)
    if arcs and not (start or end):
        ways = f"shortest paths from {arcs[0][0]}", f"shortest paths to {arcs[-1][1]}"
        raise headed.error("Say which node the paths lead from, or to.", *ways)
    with located(headed.line):
        return Paths.of(arcs, start, end)


def read_max_flow(headed: Headed, words: str) -> MaxFlow:
    arcs, (source, sink) = _arcs(headed, words), _ends(headed)
    if not (source and sink):
        likely = [f"max flow from {arcs[0][0]} to {arcs[-1][1]}"] if arcs else []
        raise headed.error("Name the source and the sink, as in “max flow from s to t”.", *likely)
    with located(headed.line):
        return MaxFlow.of(arcs, source, sink)


def read_truss(headed: Headed, words: str) -> Truss:
    """A joint's name, x and y, and then “anchor”, or the x and y of its load."""
    rows, loads, anchors = _items(headed.rows(), 1), [], []
    for place, row in enumerate(rows):
        more = [k for k, cell in enumerate(row.cells) if k > 2 and cell and cell.lower() != "load"]
        if len(more) == 1 and row.cells[more[0]].lower() in ("anchor", "anchored", "fixed"):
            anchors.append(place)
        elif more and (len(more) != 2 or not all(is_number(row.cells[k]) for k in more)):
            raise row.error(more[0], "After its x and y, a joint has “anchor”, or the x and y of a load, or nothing.")
        loads.append(tuple(number(row, k) for k in more) if len(more) == 2 else (ZERO, ZERO))
    places = tuple((number(row, 1), number(row, 2)) for row in rows)
    if twin := next((row for k, row in enumerate(rows) if places[k] in places[:k]), None):
        raise twin.error(1, f"{quoted(twin.cells[0])} is at the same place as an earlier joint.", "shape")
    if len(rows) < 2 or not any(any(load) for load in loads):
        raise headed.error("A truss needs two joints at least, and a load, as in “c, 2, 0, 0, -1”.")
    with located(rows[0].line):
        return Truss(checked_names([row.cells[0] for row in rows], "joint"), places, tuple(loads), tuple(anchors))


def read_option(headed: Headed, words: str) -> Market:
    """The scenarios, and then each asset with its strike and its price. That of the option is “?”."""
    scenarios, priced, wanted = list[Rational](), dict[Asset, Rational](), list[Asset]()
    for line, cells in headed.rows():
        row = Row(line, [word.rstrip(",") for cell in cells for word in cell.split() if word.lower() != "at"])
        kind, count = row.at(0).lower().rstrip(":"), len(row.cells)
        if kind == "scenarios":
            scenarios += [number(row, k) for k in range(1, count)]
            continue
        if count != {"bond": 2, "stock": 2, "call": 3, "put": 3}.get(kind):
            lines = "“scenarios, 80, 100, 120”, “bond, 1”, “stock, 100”, or a call or put with its strike and price"
            raise InputError(f"Each line is {lines}.", "syntax", line=line, column=1)
        asset: Asset = kind, number(row, 1) if count == 3 else None
        if asset in priced:
            raise row.error(0, "This asset has a price already.", "ambiguous")
        if row.cells[-1] == "?":
            wanted.append(asset)
        else:
            priced[asset] = number(row, count - 1)
    if len(wanted) != 1 or len(set(scenarios)) < 2 or ("bond", None) not in priced:
        needs = "two scenarios at least, the price of a bond that pays 1, and one option with “?” for its price"
        raise headed.error(f"This needs {needs}.")
    return Market(tuple(sorted(set(scenarios))), tuple(priced), tuple(priced.values()), wanted[0])
