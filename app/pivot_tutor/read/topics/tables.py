"""The problems that are one table of numbers: a game, returns, points, transport and assignment."""

import re
from collections.abc import Sequence

from pivot_tutor.maths.errors import InputError, quoted
from pivot_tutor.maths.fits import Fit, Norm
from pivot_tutor.maths.games import Game, Player
from pivot_tutor.maths.lp.problem import Vector
from pivot_tutor.maths.network.assignment import Assignment, Costs
from pivot_tutor.maths.network.transport import Transport
from pivot_tutor.maths.numbers import spelled, total
from pivot_tutor.maths.portfolios import Portfolio
from pivot_tutor.read.cells import Row
from pivot_tutor.read.draft import located
from pivot_tutor.read.topics.headed import Headed, Labelled, cost, counts, is_number, labelled, number

GAME_HEADINGS = "game paid to the row player", "game paid to the column player"
SHORT_HEADING = "transport with unmet demand"
_AXES, _TURNED = (["x", "y"], ["a", "b"]), (["y", "x"], ["b", "a"])
_LAYOUT = "The table needs the costs, the supplies in a last column, and the demands in a last row."
_SUPPLY = re.compile(r"(?i)(?:total )?(?:suppl(?:y|ies)|capacit(?:y|ies)|availab(?:le|ility)|stock):?")
_DEMAND = re.compile(r"(?i)(?:total )?(?:demands?|require(?:d|ments?)|need(?:s|ed)?):?")


def _whole_table(headed: Headed) -> Labelled:
    table = labelled(headed, headed.rows())
    table.check_widths(table.rows)
    return table


def _numbers(table: Labelled) -> tuple[Vector, ...]:
    return tuple(tuple(number(row, j) for j in table.columns) for row in table.rows)


def _costs(headed: Headed, rows: Sequence[Row], columns: Sequence[int]) -> Costs:
    if empty := next((row for row in rows if not all(map(row.at, columns))), None):
        headed.pasted.note(
            f"An empty cell, as in line {empty.line}, rules that pair out. If it costs nothing, write 0."
        )
    return tuple(tuple(cost(row, j) for j in columns) for row in rows)


def read_game(headed: Headed, words: str) -> Game:
    player = r"(?:the )?(row|column)(?: player)?"
    paid = re.fullmatch(rf"(?:(?:paid|payoffs?) (?:to|for) |{player} pays )?{player}(?: (?:is paid|wins))?", words)
    if not paid or paid[1] == paid[2]:
        raise headed.error("Say who is paid the entries. Books differ, and the answer depends on it.", *GAME_HEADINGS)
    table = _whole_table(headed)
    paid_to: Player = "row" if paid[2] == "row" else "column"
    return Game(_numbers(table), paid_to, table.row_names(table.rows, "R"), table.column_names(table.columns, "C"))


def read_portfolio(headed: Headed, words: str) -> Portfolio:
    table = _whole_table(headed)
    columns = {j: [row.cells[j] for row in table.rows] for j in table.columns}
    dates = [j for j, cells in columns.items() if _are_dates(cells, list(columns.values()))]
    if dates == [0] and len(columns) > 1:
        headed.pasted.note("The first column was read as the names of the periods.")
        table = table._replace(first=1)
    elif dates:
        raise table.rows[0].error(dates[-1], "This column has years. Put it first, or leave it out.", "ambiguous")
    assets = table.column_names(table.columns, "A")
    if table.header and counts(assets) and len(assets[0]) == 4:
        raise table.header.error(1, "The years run across. Give each period a row, and each asset a column.", "shape")
    if table.header and (odd := [j for j in table.columns if re.match("(?i)prob|weight", table.header.cells[j])]):
        raise table.header.error(odd[0], "All periods count alike. Leave this column out.", "unsupported")
    return Portfolio(_numbers(table), table.row_names(table.rows, ""), assets)


def _are_dates(cells: Sequence[str], columns: Sequence[Sequence[str]]) -> bool:
    """Years, or large whole numbers and months such as 1/2020 where all the returns are decimals."""
    is_dated = len(set(cells)) == len(cells) and all(re.fullmatch("(?:[0-9]{1,2}/)?[0-9]{2,8}", c) for c in cells)
    are_decimals = [bool(re.search("[.,%]", "".join(other))) for other in columns if other != cells]
    return (counts(cells) and len(cells[0]) == 4) or (is_dated and any(are_decimals) and all(are_decimals))


def _pairs(place: int, line: str) -> list[str]:
    """Points may be written in brackets, several on a line."""
    *parts, last = re.split(r"\(([^(),;]*[,;][^()]*)\)", line)
    if parts and (stray := next((part for part in [*parts[::2], last] if re.search("[0-9]", part)), None)):
        message = f"{quoted(stray.strip())} is not a point such as (3, 5)."
        raise InputError(message, "syntax", line=place, column=line.index(stray) + 1)
    return parts[1::2] or [line]


def read_fit(headed: Headed, words: str) -> Fit:
    norms: dict[str, Norm] = {"1": "1", "2": "2", "max": "max", "inf": "max", "∞": "max"}
    named = re.fullmatch(r"(?:in the )?l?(1|2|max|inf|∞)(?:[ -]norm)?", words)
    if words and not named:
        raise headed.error("A fit is in the 1, 2 or max norm, or in all three.", "fit")
    lines = [(k, part) for k, line in headed.body for part in _pairs(k, line)]
    rows = headed._replace(body=lines).rows()
    has_header = len(rows) > 1 and not any(map(is_number, rows[0].cells))
    # A first column of years is data here.
    is_plain = has_header and is_number(rows[1].cells[0])
    is_across = len(rows) == 2 and not has_header and not any(is_number(row.cells[0]) for row in rows)
    table = Labelled(None, rows[has_header:], int(is_across)) if is_plain or is_across else labelled(headed, rows)
    table.check_widths(table.rows)
    if has_header and len(table.columns) == 3 and counts([row.cells[0] for row in table.rows]):
        headed.pasted.note(f"The column {quoted(rows[0].cells[0])} counts the points, and was left out.")
        table = table._replace(first=1)
    numbers = _numbers(table)
    if has_header and len(table.columns) == 2:
        titles = [rows[0].at(k - len(rows[1].cells) + len(rows[0].cells)) for k in table.columns]
        if [title.lower() for title in titles] in _TURNED:
            numbers, titles = tuple(point[::-1] for point in numbers), titles[::-1]
        if titles != ["a", "b"]:
            headed.pasted.note(f"a is {quoted(titles[0])}, and b, which is fitted, is {quoted(titles[1])}.")
    sides = [row.cells[0].lower() for row in table.rows]
    if (len(numbers[0]) > 2 and len(numbers) <= 2) or sides in (*_AXES, *_TURNED):
        headed.pasted.note("The points were read across: each column is one point.")
        numbers = tuple(zip(*(numbers[::-1] if sides in _TURNED else numbers), strict=True))
    if len(numbers[0]) > 2:
        raise table.rows[0].error(2, f"This has {len(numbers[0])} numbers. Give only a point’s two, a and b.", "shape")
    *a, b = zip(*numbers, strict=True)
    with located(table.rows[0].line):
        return Fit(a[0] if a else None, b, norms[named[1]] if named else None).checked()


def read_assignment(headed: Headed, words: str) -> Assignment:
    sense = re.fullmatch(r"(?:to |of )?(?:(max|greatest|most)|min|least)[a-z]*(?: [a-z]+){0,3}", words)
    if words and not sense:
        raise headed.error("Say whether the total is to be least or greatest.", "assignment min", "assignment max")
    if not words:
        offers = headed.pasted.offer("Maximize instead", headed.instead("assignment max"))
        headed.pasted.note("The entries are taken for costs, so the total is minimized.", offers)
    table = _whole_table(headed)
    names = table.row_names(table.rows, "R"), table.column_names(table.columns, "C")
    return Assignment(_costs(headed, table.rows, table.columns), *names, maximize=bool(sense and sense[1]))


def read_transport(headed: Headed, words: str) -> Transport:
    """Supplies stand in the last column and demands in the last row, or each on a line that says so."""
    asked = re.fullmatch(r"(?:(max|min)[a-z]*(?: (?:cost|profit)s?)?)? ?(with unmet demand)?", words)
    if not asked:
        raise headed.error("These words are not understood.", "transport", "transport max", SHORT_HEADING)
    rows, sense, may_fall_short = headed.rows(), asked[1], bool(asked[2])
    if not sense and any(re.search("(?i)profit|revenue", cell) for cell in rows[0].cells):
        headings = (f"transport {each} {asked[2] or ''}".strip() for each in ("max", "min"))
        raise headed.error("Is the total to be greatest, or least?", *headings)
    if _DEMAND.fullmatch(rows[0].cells[-1]) and len(rows[0].cells) > 1:
        raise rows[0].error(len(rows[0].cells) - 1, _LAYOUT + " This one is the other way round.", "shape")
    supplies, demands = (next((r for r in rows if word.fullmatch(r.cells[0])), None) for word in (_SUPPLY, _DEMAND))
    rest = [row for row in rows if row is not supplies and row is not demands]
    table = labelled(headed, _trimmed(rest) if supplies else rest)
    sources = table.rows if demands else table.rows[:-1]
    if not sources or len(sources[0].cells) - table.first < 2 - bool(supplies):
        raise headed.error(_LAYOUT)
    if table.header and (stray := [j for j, c in enumerate(table.header.cells[:-1]) if _SUPPLY.fullmatch(c)]):
        raise table.header.error(stray[0], "Put the supplies in the last column.", "shape")
    table.check_widths(sources)
    columns = range(table.first, len(sources[0].cells) - (supplies is None))
    supply = _line(supplies, 1, len(sources)) if supplies else tuple(number(row, columns.stop) for row in sources)
    demand = _line(demands or table.rows[-1], 1 if demands else table.first, len(columns), total(supply))
    starred = [(i, j) for i, row in enumerate(sources) for j, k in enumerate(columns) if row.cells[k].endswith("*")]
    costs = _costs(headed, [Row(row.line, [cell.rstrip("*") for cell in row.cells]) for row in sources], columns)
    if sense == "max":
        headed.pasted.note("The entries are profits, so their negatives are the costs. Negate the least cost.")
        costs = tuple(tuple(each and -each for each in row) for row in costs)
    names = table.row_names(sources, "S"), table.column_names(columns, "D")
    with located(sources[0].line):
        problem = Transport(supply, demand, costs, *names, may_fall_short, tuple(starred)).checked()
    if problem.excess < 0 and not may_fall_short:
        offers = headed.pasted.offer("Let demand go unmet", headed.instead(f"{headed.heading} with unmet demand"))
        headed.pasted.note("Demand exceeds supply, so no plan meets it all. Books add a dummy source.", offers)
    return problem


def _trimmed(rows: Sequence[Row]) -> list[Row]:
    """A spreadsheet fills them up to the length of the line of supplies."""
    width = max((k + 1 for row in rows for k, cell in enumerate(row.cells) if cell), default=0)
    return [Row(row.line, row.cells[:width]) for row in rows]


def _line(row: Row, first: int, count: int, in_the_corner: object = None) -> Vector:
    """The demands may be followed by their total, or by that of the supplies."""
    given = max((k + 1 - first for k, cell in enumerate(row.cells) if cell), default=0)
    found = tuple(number(row, first + k) for k in range(given))
    if given == count + 1 and in_the_corner is not None and found[-1] in (total(found[:-1]), in_the_corner):
        return found[:-1]
    if given != count:
        what = "supplies" if in_the_corner is None else "demands"
        message = (
            f"This line should have the {count} {what}, and has {given} numbers: {', '.join(map(spelled, found[:12]))}."
        )
        raise InputError(message, "shape", line=row.line, column=1)
    return found
