"""The JSON API of one assignment's grades, extensions and overrides."""

from datetime import datetime

from fastapi import Response
from pydantic import BaseModel, Field

from pivot_tutor.course.assignment import absolute
from pivot_tutor.course.exports import Layout, grades_csv, selected
from pivot_tutor.course.gradebook import Adjustment, reopened
from pivot_tutor.maths.errors import InputError
from pivot_tutor.store.database import moment, now
from pivot_tutor.web.course.term import exported, lms_title
from pivot_tutor.web.dependencies import Store, Who
from pivot_tutor.web.errors import documented
from pivot_tutor.web.files import CsvResponse
from pivot_tutor.web.refusal import Refusal
from pivot_tutor.web.routing import api_router

api = api_router("assignments", documented(401, 403, 404, 422))


class GradeEntry(BaseModel):
    id: str
    name: str
    identifier: str
    score: float
    out_of: float
    solved: int
    sessions: list[str] = Field(description="Of the tries that count.")
    begun: bool
    dropped: bool


class Grades(BaseModel):
    students: list[GradeEntry]


class NewAdjustment(BaseModel, extra="forbid"):
    """Leaving a field out takes that adjustment away."""

    due: datetime | None = Field(default=None, description="An extension.")
    score: float | None = Field(default=None, ge=0, le=1e6, description="Overrides the whole assignment's score.")
    reason: str = Field(default="", max_length=1000, description="Needed with a score. The student sees it.")
    extra_minutes: int = Field(default=0, ge=0, le=10**8, description="Added to a quiz's time limit and deadline.")
    reopen_minutes: int = Field(default=0, ge=0, le=10_000, description="Sets those so that this many are left now.")
    seen: str | None = Field(default=None, description="What the page showed. If that is stale, the answer is 409.")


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
            begun=grade.is_begun,
            dropped=grade.student.is_dropped,
        )
        for grade in store.grades.of(stored, store.courses.students(course))
    ]
    return Grades(students=entries)


@api.get("/assignments/{id}/grades.csv", response_class=CsvResponse)
def export_grades(id: str, who: Who, store: Store, layout: Layout = "plain", column: str = "") -> Response:
    course, stored = who.assignment(id, "assistant")
    selection = selected(layout, store.courses.students(course), course.has_class_list)
    title = column.strip() or lms_title(course, layout, stored.assignment.title)
    text = grades_csv(stored.assignment, store.grades.of(stored, selection.students), layout, title)
    return exported(text, f"{stored.assignment.title} grades.csv", selection)


@api.put("/assignments/{id}/students/{student}", status_code=204, responses=documented(409))
def adjust(id: str, student: str, given: NewAdjustment, who: Who, store: Store) -> None:
    course, stored = who.assignment(id, "assistant")
    enrolled, due = who.enrolled(course, student), given.due and absolute(given.due, course.time_zone, "due")
    if due and due <= stored.assignment.due:
        raise InputError("An extension must be later than the assignment’s deadline.", field="due")
    if given.score is not None and not given.reason.strip():
        raise InputError("Give a reason for overriding the score.", field="reason")
    if (given.extra_minutes or given.reopen_minutes) and stored.assignment.time_limit is None:
        raise InputError("This assignment has no time limit. Give an extension instead.", field="extra_minutes")
    adjustment = Adjustment(due, given.score, given.reason.strip(), given.extra_minutes)
    if given.reopen_minutes:
        (grade,) = store.grades.of(stored, [enrolled])
        adjustment = reopened(stored.assignment, grade, adjustment, moment(now()), given.reopen_minutes)
    if not store.grades.adjust(stored, enrolled, adjustment, who.instructor().name, course.time_zone, given.seen):
        raise Refusal(409, "stale", "Someone has changed this meanwhile, so nothing was saved. Reload to see how.")
