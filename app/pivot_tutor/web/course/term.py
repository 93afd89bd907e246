"""The gradebook of a whole term, as JSON and as a file."""

from collections.abc import Sequence
from typing import Annotated

from fastapi import Response
from pydantic import BaseModel, Field

from pivot_tutor.course.assignment import Assignment
from pivot_tutor.course.export_notes import export_notes
from pivot_tutor.course.exports import (
    LAYOUTS,
    Layout,
    ScoreColumn,
    Selection,
    blackboard_header,
    identity_titles,
    scores_csv,
    selected,
    status,
)
from pivot_tutor.course.gradebook import Student, points
from pivot_tutor.course.term import Column, Row, cell_of, distinct_titles, means, row_of
from pivot_tutor.maths.errors import InputError
from pivot_tutor.store.courses import Course
from pivot_tutor.store.database import moment, now
from pivot_tutor.store.stores import Stores
from pivot_tutor.web.dependencies import Store, Who
from pivot_tutor.web.errors import documented
from pivot_tutor.web.files import CsvResponse, attachment
from pivot_tutor.web.routing import api_router

api = api_router("courses", documented(401, 403, 404, 422))
_TOTALS = ["Total %", "Status"]


class Weighting(BaseModel, extra="forbid"):
    weights: dict[str, Annotated[float, Field(ge=0, le=1e6)]] = Field(
        default={}, description="By assignment. One that is left out goes by its points."
    )
    drop_lowest: int = Field(default=0, ge=0, le=100)


class TermAssignment(BaseModel):
    id: str
    title: str
    out_of: float
    weight: float
    mean: float | None = Field(description="Of those who have begun it and not dropped.")


class TermStudent(BaseModel):
    id: str
    name: str
    identifier: str
    section: str
    dropped: bool
    scores: list[float | None] = Field(description="Null for what is neither begun nor due.")
    total: float | None = Field(description="In percent, of what is due, finished or overridden.")


class Term(BaseModel):
    assignments: list[TermAssignment]
    drop_lowest: int
    students: list[TermStudent]


def term_of(store: Stores, course: Course, students: Sequence[Student]) -> tuple[list[Column], list[Row]]:
    present, columns, cells = moment(now()), [], []
    for stored in store.homework.of_course(course.id):
        weight = stored.assignment.out_of if stored.weight is None else stored.weight
        columns.append(Column(stored.id, stored.assignment, weight))
        cells.append([cell_of(grade, present) for grade in store.grades.of(stored, students)])
    rows = [row_of(s, columns, [each[k] for each in cells], course.drop_lowest) for k, s in enumerate(students)]
    return columns, rows


def in_section(students: Sequence[Student], section: str) -> list[Student]:
    return [student for student in students if section in ("", student.person.section)]


def _scores(row: Row) -> list[float | None]:
    return [cell.score if cell.is_begun or cell.is_settled else None for cell in row.cells]


@api.get("/courses/{id}/grades")
def read_term(id: str, who: Who, store: Store, section: str = "") -> Term:
    course = who.course(id, "assistant")
    columns, rows = term_of(store, course, in_section(store.courses.students(course), section))
    assignments = [
        TermAssignment(id=key, title=assignment.title, out_of=assignment.out_of, weight=weight, mean=mean.value)
        for (key, assignment, weight), mean in zip(columns, means(rows, len(columns)), strict=False)
    ]
    students = [
        TermStudent(
            id=row.student.id,
            name=row.student.person.name,
            identifier=row.student.person.identifier,
            section=row.student.person.section,
            dropped=row.student.is_dropped,
            scores=_scores(row),
            total=row.total,
        )
        for row in rows
    ]
    return Term(assignments=assignments, drop_lowest=course.drop_lowest, students=students)


@api.get("/courses/{id}/grades.csv", response_class=CsvResponse)
def export_term(id: str, who: Who, store: Store, layout: Layout = "plain", section: str = "") -> Response:
    """A column for each assignment. The header `Students-Left-Out` counts those whom an LMS layout cannot have."""
    course = who.course(id, "assistant")
    selection = selected(layout, in_section(store.courses.students(course), section), course.has_class_list)
    columns, rows = term_of(store, course, selection.students)
    table = {row.student.id: _scores(row) for row in rows}
    scores = [
        ScoreColumn(
            lms_title(course, layout, title),
            column.assignment.out_of,
            {student: score for student, own in table.items() if (score := own[k]) is not None},
        )
        for k, (column, title) in enumerate(
            zip(columns, distinct_titles(columns, [*identity_titles(layout), *_TOTALS]), strict=True)
        )
    ]
    totals = [["" if row.total is None else points(row.total), status(row.student, row.is_begun)] for row in rows]
    text = scores_csv(layout, selection.students, scores, [_TOTALS, *totals])
    return exported(text, f"{course.title} grades.csv", selection)


def lms_title(course: Course, layout: Layout, title: str) -> str:
    return (blackboard_header(title, course.lms_columns) if layout == "blackboard" else None) or title


def export_form(course: Course, students: Sequence[Student], assignments: Sequence[Assignment]) -> dict[str, object]:
    """What a page needs to offer an export."""
    notes = {}
    for layout in LAYOUTS:
        selection = selected(layout, students, course.has_class_list)
        notes[layout] = list(export_notes(layout, selection, assignments, course.lms_columns, moment(now())))
    return {"layouts": LAYOUTS, "notes": notes}


def exported(text: str, name: str, selection: Selection) -> Response:
    left_out = sum(map(len, selection.left_out.values()))
    return CsvResponse(text, headers=attachment(name) | {"Students-Left-Out": str(left_out)})


@api.put("/courses/{id}/weights", status_code=204)
def set_weights(id: str, given: Weighting, who: Who, store: Store) -> None:
    course = who.course(id)
    if given.weights.keys() - {stored.id for stored in store.homework.of_course(id)}:
        raise InputError("One of these is no assignment of this course. Reload the page.", field="weights")
    store.grades.set_weights(course, given.weights, given.drop_lowest, who.instructor().name)
