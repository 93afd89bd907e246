"""The JSON API of assignments and grades."""

from datetime import datetime

from fastapi import Response
from pydantic import BaseModel, Field

from pivot_tutor.course.assignment import Assignment, absolute
from pivot_tutor.course.dealing import checked
from pivot_tutor.course.exports import Layout, grades_csv
from pivot_tutor.course.gradebook import Adjustment
from pivot_tutor.maths.errors import InputError
from pivot_tutor.web.dependencies import Activities, Jobs, Store, Who
from pivot_tutor.web.errors import documented
from pivot_tutor.web.files import CsvResponse, attachment
from pivot_tutor.web.routing import api_router

api = api_router("assignments", documented(401, 403, 404, 422))


class Created(BaseModel):
    id: str


class Dealt(BaseModel):
    sessions: list[str]


class GradeEntry(BaseModel):
    id: str
    name: str
    identifier: str
    score: float
    out_of: float
    solved: int
    sessions: list[str]


class Grades(BaseModel):
    students: list[GradeEntry]


class NewAdjustment(BaseModel, extra="forbid"):
    """Leaving a field out takes that adjustment away."""

    due: datetime | None = Field(default=None, description="An extension.")
    score: float | None = Field(default=None, ge=0, le=1e6, description="Overrides the whole assignment's score.")
    reason: str = Field(default="", max_length=1000, description="Needed with a score. The student sees it.")


@api.post("/courses/{id}/assignments", status_code=201)
def create_assignment(
    id: str, assignment: Assignment, who: Who, store: Store, jobs: Jobs, catalogue: Activities
) -> Created:
    course = who.course(id)
    stored = store.homework.post(course.id, checked(catalogue, assignment.in_zone(course.time_zone)))
    jobs.deal_ahead(course.id)
    return Created(id=stored.id)


@api.get("/assignments/{id}")
def read_assignment(id: str, who: Who) -> Assignment:
    """In the form that creates one, so it can be posted to another course."""
    return who.assignment(id, "assistant")[1].assignment


@api.put("/assignments/{id}")
def change_assignment(
    id: str, assignment: Assignment, who: Who, store: Store, jobs: Jobs, catalogue: Activities
) -> Created:
    """Scores follow at once, from the stored moves."""
    course, stored = who.assignment(id)
    store.homework.change(stored, checked(catalogue, assignment.in_zone(course.time_zone), stored.problems))
    jobs.deal_ahead(course.id)
    return Created(id=id)


@api.delete("/assignments/{id}", status_code=204)
def delete_assignment(id: str, who: Who, store: Store) -> None:
    store.homework.delete(who.assignment(id)[1])


@api.post("/assignments/{id}/start")
def start_assignment(id: str, who: Who, store: Store) -> Dealt:
    """As a student. Asking again gives the same sessions."""
    student, stored = who.own_assignment(id)
    return Dealt(sessions=store.homework.deal(stored, student))


@api.post("/assignments/{id}/preview")
def preview_assignment(id: str, who: Who, store: Store) -> Dealt:
    """As an instructor: fresh problems to work as a student would, which count for nothing."""
    course, stored = who.assignment(id, "assistant")
    return Dealt(sessions=store.homework.deal(stored, store.courses.fresh_preview(course, who.instructor().id)))


@api.get("/assignments/{id}/grades")
def read_grades(id: str, who: Who, store: Store) -> Grades:
    course, stored = who.assignment(id, "assistant")
    entries = [
        GradeEntry(
            id=grade.student.id,
            name=grade.student.person.name,
            identifier=grade.student.person.identifier,
            score=grade.score,
            out_of=stored.assignment.out_of,
            solved=grade.solved,
            sessions=[work.session for work in grade.work if work],
        )
        for grade in store.grades.of(stored, store.courses.students(course))
    ]
    return Grades(students=entries)


@api.get("/assignments/{id}/grades.csv", response_class=CsvResponse)
def export_grades(id: str, who: Who, store: Store, layout: Layout = "plain", column: str = "") -> Response:
    course, stored = who.assignment(id, "assistant")
    text = grades_csv(
        stored.assignment, store.grades.of(stored, store.courses.students(course)), layout, column.strip()
    )
    return CsvResponse(text, headers=attachment(f"{stored.assignment.title} grades.csv"))


@api.put("/assignments/{id}/students/{student}", status_code=204)
def adjust(id: str, student: str, given: NewAdjustment, who: Who, store: Store) -> None:
    course, stored = who.assignment(id, "assistant")
    enrolled, due = who.enrolled(course, student), given.due and absolute(given.due, course.time_zone, "due")
    if due and due <= stored.assignment.due:
        raise InputError("An extension must be later than the assignment’s deadline.", field="due")
    if given.score is not None and not given.reason.strip():
        raise InputError("Give a reason for overriding the score.", field="reason")
    store.grades.adjust(stored, enrolled, Adjustment(due, given.score, given.reason.strip()))
