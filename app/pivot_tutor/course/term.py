"""The gradebook of a whole term: weights, totals and means."""

from collections import Counter
from collections.abc import Iterable, Sequence
from datetime import datetime
from statistics import fmean
from typing import NamedTuple

from pivot_tutor.course.assignment import Assignment
from pivot_tutor.course.gradebook import Grade, Student


class Column(NamedTuple):
    id: str
    assignment: Assignment
    weight: float

    @property
    def has_weight(self) -> bool:
        return self.weight > 0 and self.assignment.out_of > 0


class Cell(NamedTuple):
    score: float
    is_begun: bool
    is_settled: bool  # it is past due, finished or overridden, and so belongs in the total
    is_overridden: bool
    is_lowest: bool = False  # and is dropped from the total


class Row(NamedTuple):
    student: Student
    cells: list[Cell]
    total: float | None  # in percent

    @property
    def is_begun(self) -> bool:
        return any(cell.is_begun for cell in self.cells)


class Mean(NamedTuple):
    """Of those who have begun and not dropped."""

    value: float | None
    students: int


def cell_of(grade: Grade, now: datetime) -> Cell:
    is_overridden = grade.adjustment.score is not None
    return Cell(grade.score, grade.is_begun, is_overridden or now > grade.due or grade.is_finished, is_overridden)


def row_of(student: Student, columns: Sequence[Column], cells: Sequence[Cell], drop_lowest: int) -> Row:
    """The lowest are the lowest shares, the heavier of equal ones first. One assignment always stays."""
    counted = sorted(
        (cell.score / column.assignment.out_of, -column.weight, place)
        for place, (column, cell) in enumerate(zip(columns, cells, strict=True))
        if cell.is_settled and column.has_weight
    )
    dropped = min(drop_lowest, max(len(counted) - 1, 0))
    lowest = {place for _, _, place in counted[:dropped]}
    kept = [(share, columns[place].weight) for share, _, place in counted[dropped:]]
    total = round(100 * sum(s * w for s, w in kept) / sum(w for _, w in kept), 4) if kept else None
    return Row(student, [cell._replace(is_lowest=True) if k in lowest else cell for k, cell in enumerate(cells)], total)


def means(rows: Sequence[Row], columns: int) -> list[Mean]:
    """Of each assignment, and last of the totals."""
    taking = [row for row in rows if not row.student.is_dropped]
    scores = [[row.cells[k].score for row in taking if row.cells[k].is_begun] for k in range(columns)]
    scores.append([row.total for row in taking if row.is_begun and row.total is not None])
    return [Mean(fmean(each) if each else None, len(each)) for each in scores]


def distinct_titles(columns: Sequence[Column], others: Iterable[str]) -> list[str]:
    """For an export that has `others` too. Canvas would take a number in brackets for an id of its own."""
    taken, found = Counter(set(others)), []
    for title in (column.assignment.title for column in columns):
        taken[title] += 1
        found.append(title if taken[title] == 1 else f"{title}, no. {taken[title]}")
    return found
