"""A table of mathematics, such as a tableau, as cells that the page, plain text and LaTeX all set."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import Literal, NamedTuple

from pivot_tutor.write.latex import RULE, LatexWriter, array
from pivot_tutor.write.layout import Term
from pivot_tutor.write.text import TextWriter, aligned
from pivot_tutor.write.writer import Writer


class Spot(NamedTuple):
    """`value` is a Term, or anything that can stand in a message. A tap chooses its `row` and `column`."""

    value: object = ""
    role: str = ""  # "title" heads a column and "head" a row; any other is for the style sheet
    row: int | None = None
    column: int | None = None
    mark: Literal["", "marked", "boxed"] = ""
    place: tuple[int, int] | None = None  # the entry of the dictionary that it shows


class GridRow(NamedTuple):
    role: str
    spots: Sequence[Spot]
    is_ruled: bool = False  # above


class Grid(NamedTuple):
    kind: str
    rows: Sequence[GridRow]
    bars: Sequence[int]  # the columns with a line on their left


class Gridded(ABC):
    """A block of a document whose cells depend on the notation."""

    @abstractmethod
    def grid(self, writer: Writer) -> Grid: ...


def _written(writer: Writer, spot: Spot, box: str) -> str:
    if isinstance(term := spot.value, Term):
        sign, size = writer.sign(term.value, term.leads), writer.term(term.value, *term.letters)
        return "" if not term.is_shown else sign + size if term.leads else f"{sign} {size}"
    said = writer.say(spot.value, in_formula=True)
    if isinstance(writer, LatexWriter) and isinstance(spot.value, str) and spot.value[:1].isalpha():
        said = rf"\text{{{said}}}"
    return box % said if spot.mark == "boxed" else said


def grid_as_text(writer: TextWriter, grid: Grid) -> str:
    return "\n".join(aligned([[f" {_written(writer, spot, '[%s]')}" for spot in row.spots] for row in grid.rows]))


def grid_as_latex(writer: LatexWriter, grid: Grid) -> str:
    rows = [
        RULE * row.is_ruled + "{}" + r"\; & \;".join(_written(writer, spot, r"\boxed{%s}") for spot in row.spots)
        for row in grid.rows
    ]
    return array("".join("|r" if k in grid.bars else "r" for k in range(len(grid.rows[0].spots))), rows)
