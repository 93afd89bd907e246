"""The boxes in which a student types the arithmetic of a pivot."""

from typing import NamedTuple

from pivot_tutor.activities.pivoting.arithmetic import FEW, Task
from pivot_tutor.activities.pivoting.state import State
from pivot_tutor.maths.lp.with_m import WithM, has_m
from pivot_tutor.write.books import LayoutName
from pivot_tutor.write.grid import Grid, Spot
from pivot_tutor.write.html import HtmlWriter
from pivot_tutor.write.html_tables import spot_html
from pivot_tutor.write.layout import Line, Term
from pivot_tutor.write.tableau import tableau


class Box(NamedTuple):
    field: str
    line: Line
    term: Term
    typed: str
    is_wrong: bool
    told: WithM | None


class Filling(NamedTuple):
    """Without a `layout` it is a dictionary that is filled in."""

    state: State
    writer: HtmlWriter
    layout: LayoutName | None
    is_told: bool  # by the third hint

    @property
    def task(self) -> Task:
        assert self.state.task
        return self.state.task

    @property
    def has_m(self) -> bool:
        return has_m(self.task.old)

    @property
    def advice(self) -> str:
        examples = "-3/2 or 7M-4" if self.has_m else "-3/2"
        return f"Type each number with its sign, such as {examples}. An empty box is 0."

    @property
    def boxes(self) -> dict[tuple[int, int | None], Box]:
        """By their rows and columns in the dictionary."""
        tried, wrong = self.state.typed, {(fault.line, fault.place) for fault in self.state.faults}
        told, found = self.task.solution(self.layout) if self.is_told else None, {}
        for i, row in enumerate(self.task.blanks()):
            for j, (line, term) in enumerate(row):
                typed, right = tried.table[i][j] if tried else "", told[i][j] if told else None
                found[line.row, term.column] = Box(f"table.{i}.{j}", line, term, typed, (i, j) in wrong, right)
        return found

    @property
    def tableau(self) -> Grid:
        """The next one, with nothing in it that the student is to find, or that would tell of it."""
        asked, grid = self.boxes, tableau(self.writer, self.task.new)

        is_short = self.task.kind == FEW
        shown = {(line.row, term.column) for line in self.task.lines() for term in line.terms}

        def blanked(spot: Spot) -> Spot:
            is_given = spot.role.startswith(("title", "head", "unit", "cost"))
            is_worked = is_short and spot.place in shown and spot.place not in asked
            return spot if is_given or is_worked else Spot(role=spot.role, place=spot.place)

        rows = [row for row in grid.rows if row.role in ("titles", "costs") or any(s.place in shown for s in row.spots)]
        return grid._replace(
            rows=[r if r.role == "costs" else r._replace(spots=[*map(blanked, r.spots)]) for r in rows]
        )

    def spot(self, shown: Spot) -> str:
        return spot_html(self.writer, shown)
