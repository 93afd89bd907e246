"""Dictionaries as plain text, in columns."""

from collections.abc import Sequence

from pivot_tutor.write.layout import Line
from pivot_tutor.write.writer import Writer


class TextWriter(Writer):
    """For files and terminals, where a hyphen is the minus sign that can be typed again."""

    minus = "-"

    def operators(self, text: str) -> str:
        return text.replace("−", "-")

    def dictionary(self, lines: Sequence[Line]) -> str:
        rows = aligned([self._cells(line) for line in lines])
        turn = next((k for k, line in enumerate(lines) if (line.role == "basic") != (lines[0].role == "basic")), None)
        if turn:
            rows.insert(turn, "-" * max(map(len, rows)))
        return "\n".join(rows)

    def _cells(self, line: Line) -> list[str]:
        cells = self.cells(line)
        return [*cells, f"  [{self.number(line.carried.value)}]"] if line.carried else cells


def aligned(rows: Sequence[Sequence[str]]) -> list[str]:
    """Right-aligned columns. An empty column takes no room."""
    widths = [max(map(_width, column)) for column in zip(*rows, strict=True)]
    padded = [[" " * (width - _width(c)) + c for c, width in zip(row, widths, strict=True) if width] for row in rows]
    return [" ".join(row).rstrip() for row in padded]


def _width(cell: str) -> int:
    """The bar of a barred x takes no room."""
    return len(cell) - cell.count("\N{COMBINING MACRON}")
