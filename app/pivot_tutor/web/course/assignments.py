"""The JSON API of assignments: setting them, changing them, and starting them."""

from pydantic import BaseModel, Field

from pivot_tutor.course.assignment import Assignment, Deal
from pivot_tutor.course.dealing import Problems, checked
from pivot_tutor.course.regrading import Regraded, changed_settings, regraded
from pivot_tutor.store.changes import Change
from pivot_tutor.store.courses import Course
from pivot_tutor.store.homework import StoredAssignment
from pivot_tutor.store.stores import Stores
from pivot_tutor.web.dependencies import Activities, Jobs, Store, Who
from pivot_tutor.web.errors import documented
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


@api.post("/courses/{id}/assignments", status_code=201)
def create_assignment(
    id: str, assignment: Assignment, who: Who, store: Store, jobs: Jobs, catalogue: Activities
) -> Created:
    course = who.course(id)
    stored = store.homework.post(course.id, checked(catalogue, assignment.in_zone(course.time_zone), book=course.book))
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
    problems = checked(catalogue, assignment.in_zone(course.time_zone), stored.problems, course.book)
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
    problems = checked(catalogue, assignment.in_zone(course.time_zone), stored.problems, course.book)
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
