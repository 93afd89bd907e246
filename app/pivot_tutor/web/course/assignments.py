"""The JSON API of assignments and grades."""

from datetime import datetime

from fastapi import Response
from pydantic import BaseModel, Field

from pivot_tutor.course.assignment import Assignment, Deal, absolute
from pivot_tutor.course.dealing import Problems, checked
from pivot_tutor.course.exports import Layout, grades_csv, selected
from pivot_tutor.course.gradebook import Adjustment, reopened
from pivot_tutor.course.regrading import Regraded, changed_settings, regraded
from pivot_tutor.maths.errors import InputError
from pivot_tutor.store.changes import Change
from pivot_tutor.store.courses import Course
from pivot_tutor.store.database import moment, now
from pivot_tutor.store.homework import StoredAssignment
from pivot_tutor.store.stores import Stores
from pivot_tutor.web.course.term import exported, lms_title
from pivot_tutor.web.dependencies import Activities, Jobs, Store, Who
from pivot_tutor.web.errors import documented
from pivot_tutor.web.files import CsvResponse
from pivot_tutor.web.refusal import Refusal
from pivot_tutor.web.routing import api_router

api = api_router("assignments", documented(401, 403, 404, 422))


class Created(BaseModel):
    id: str


class Dealt(BaseModel):
    sessions: list[str]


class FreshTry(Dealt):
    id: str = Field(description="The first of its sessions.")
    try_number: int


class ChangedScore(BaseModel):
    id: str
    name: str
    before: float
    after: float
    overridden: bool = Field(description="An override keeps its points, whatever the assignment is then worth.")


class Effects(BaseModel):
    out_of_before: float
    out_of_after: float
    students: list[ChangedScore] = Field(description="Those whose score changes, in points or as a share.")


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
    problems = checked(catalogue, assignment.in_zone(course.time_zone), stored.problems)
    old, new = stored.assignment, problems.assignment
    logged = [
        Change(each.in_words(old, new), (id, new.title), each.student.id)
        for each in _regraded(store, course, stored, problems)
    ]
    if settings := changed_settings(old, new, course.time_zone):
        logged.append(Change(settings, (id, new.title)))
    store.homework.change(stored, problems, who.instructor().name, logged)
    jobs.deal_ahead(course.id)
    return Created(id=id)


@api.post("/assignments/{id}/effects")
def effects_of_a_change(id: str, assignment: Assignment, who: Who, store: Store, catalogue: Activities) -> Effects:
    """Whose scores would change if this were put. Nothing is saved."""
    course, stored = who.assignment(id)
    problems = checked(catalogue, assignment.in_zone(course.time_zone), stored.problems)
    changed = [
        ChangedScore(id=student.id, name=student.person.described, before=before, after=after, overridden=overridden)
        for student, before, after, overridden in _regraded(store, course, stored, problems)
    ]
    return Effects(out_of_before=stored.assignment.out_of, out_of_after=problems.assignment.out_of, students=changed)


def _regraded(store: Stores, course: Course, stored: StoredAssignment, problems: Problems) -> list[Regraded]:
    store.homework.check_change(stored, problems)
    students = store.courses.students(course)
    before, after = (store.grades.of(each, students) for each in (stored, stored._replace(problems=problems)))
    return regraded(before, after, (stored.assignment.out_of, problems.assignment.out_of))


@api.delete("/assignments/{id}", status_code=204)
def delete_assignment(id: str, who: Who, store: Store) -> None:
    store.homework.delete(who.assignment(id)[1], who.instructor().name)


@api.post("/assignments/{id}/start")
def start_assignment(id: str, who: Who, store: Store) -> Dealt:
    """As a student. It starts a quiz's clock. Asking again gives the same sessions, of each part's latest try."""
    student, stored = who.own_assignment(id)
    return Dealt(sessions=list(store.homework.deal(stored, student).values()))


@api.post("/assignments/{id}/parts/{part}/tries")
def try_again(id: str, part: int, who: Who, store: Store) -> FreshTry:
    """As a student: new numbers for a part, counted from 1. Until a try has a move, asking again gives that try."""
    student, stored = who.own_assignment(id)
    (grade,) = store.grades.of(stored, [student])
    who.check_time(grade)
    if not 1 <= part <= len(grade.parts) or (own := grade.parts[part - 1]).part.void:
        raise Refusal(404, "not_found", "The assignment has no such part.")
    if own.latest.is_begun and not own.can_try_again:
        raise Refusal(403, "no_tries", "You have had every try at this part.")
    number = own.latest.number + own.latest.is_begun
    dealt = store.homework.deal(stored, student, [Deal(place, number) for place in own.numbers])
    sessions = [session for deal, session in dealt.items() if deal.number in own.numbers] or list(dealt.values())
    return FreshTry(id=sessions[0], sessions=sessions, try_number=number)


@api.post("/assignments/{id}/preview")
def preview_assignment(id: str, who: Who, store: Store) -> Dealt:
    """As an instructor: fresh problems to work as a student would, which count for nothing."""
    course, stored = who.assignment(id, "assistant")
    preview = store.courses.fresh_preview(course, who.instructor().id)
    return Dealt(sessions=list(store.homework.deal(stored, preview).values()))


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
