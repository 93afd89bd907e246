"""The boxes in which a student types the arithmetic of a pivot."""

from collections.abc import Sequence
from typing import NamedTuple

from pivot_tutor.activities.pivoting.arithmetic import Task
from pivot_tutor.activities.pivoting.moves import Fill
from pivot_tutor.maths.lp.with_m import WithM
from pivot_tutor.tutor.verdict import Fault
from pivot_tutor.write.grid import Grid, Spot
from pivot_tutor.write.layout import Line, Term
from pivot_tutor.write.tableau import tableau
from pivot_tutor.write.writer import Writer


class Box(NamedTuple):
    field: str
    line: Line
    term: Term
    typed: str
    is_wrong: bool
    told: WithM | None  # by the third hint


def boxes(
    task: Task, tried: Fill | None, faults: Sequence[Fault], told: Sequence[Sequence[WithM]] | None
) -> dict[tuple[int, int | None], Box]:
    """By their rows and columns in the dictionary."""
    wrong = {(fault.line, fault.place) for fault in faults}
    return {
        (line.row, term.column): Box(
            f"table.{i}.{j}",
            line,
            term,
            tried.table[i][j] if tried else "",
            (i, j) in wrong,
            told[i][j] if told else None,
        )
        for i, row in enumerate(task.blanks())
        for j, (line, term) in enumerate(row)
    }


def blank_tableau(writer: Writer, task: Task) -> Grid:
    """The next tableau, with nothing in it that the student is to find, or that would tell of it."""
    asked = {(line.row, term.column) for row in task.blanks() for line, term in row}

    def blanked(spot: Spot) -> Spot:
        is_given = spot.role.startswith(("title", "head", "unit", "cost"))
        return spot if is_given else Spot(role=spot.role, place=spot.place)

    grid = tableau(writer, task.new)
    rows = [row for row in grid.rows if row.role in ("titles", "costs") or any(s.place in asked for s in row.spots)]
    return grid._replace(rows=[r if r.role == "costs" else r._replace(spots=[*map(blanked, r.spots)]) for r in rows])
