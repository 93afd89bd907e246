"""The JSON API of a course's students: the class list, and each record."""

from itertools import permutations
from typing import Annotated

from anyio import to_thread
from fastapi import Query, Request
from pydantic import BaseModel, Field, StringConstraints

from pivot_tutor.course.assignment import Title
from pivot_tutor.course.gradebook import Student, points
from pivot_tutor.course.importing import Outcome
from pivot_tutor.course.matching import Question
from pivot_tutor.course.roster import Roster, read_file
from pivot_tutor.maths.errors import InputError
from pivot_tutor.store.courses import Course
from pivot_tutor.web.course.accounts import link_of
from pivot_tutor.web.dependencies import Jobs, Store, Who
from pivot_tutor.web.errors import documented
from pivot_tutor.web.files import FILE_BODY
from pivot_tutor.web.routing import api_router

api = api_router("courses", documented(401, 403, 404, 422))
Cell = Annotated[str, StringConstraints(strip_whitespace=True, max_length=200, pattern=r"^[^\x00-\x1f]*$")]
Answer = Annotated[str, StringConstraints(pattern=r"^[0-9]{1,9}:.+$")]


class RosterEntry(BaseModel):
    id: str | None = Field(description="Null for a new student in a preview.")
    name: str
    identifier: str
    email: str = Field(description="From the list, or the login with the course's mail domain.")
    link: str | None
    change: Outcome = "unchanged"
    dropped: bool = False


class RosterCandidate(BaseModel):
    id: str
    record: str
    evidence: str
    same_name: bool


class RosterQuestion(BaseModel):
    line: int
    row: str
    candidates: list[RosterCandidate]
    suggestion: str | None = Field(description="A candidate's id or `new`. Without one, an answer is needed.")


class RosterState(BaseModel):
    students: list[RosterEntry]
    notes: list[str]
    questions: list[RosterQuestion]


class Record(BaseModel, extra="forbid"):
    """Leaving a field out empties it."""

    name: Title
    number: Cell = ""
    username: Cell = ""
    email: Cell = ""
    section: Cell = ""


class Dropping(BaseModel, extra="forbid"):
    dropped: bool


class Merging(BaseModel, extra="forbid"):
    other: str = Field(max_length=100, description="The id of the record that goes.")


@api.post("/courses/{id}/roster", openapi_extra=FILE_BODY, responses=documented(409))
async def import_roster(
    id: str,
    request: Request,
    who: Who,
    store: Store,
    jobs: Jobs,
    preview: bool = False,
    encoding: str = "cp1252",
    answer: Annotated[list[Answer] | None, Query(description="To a question, as LINE:ID or LINE:new.")] = None,
    drop_absent: bool = False,
) -> RosterState:
    """Add and update students from a file's raw bytes. `encoding` is used if they are neither Unicode nor .xlsx."""

    def run(body: bytes) -> RosterState:
        course, roster = who.course(id), read_file(body, encoding)
        answers = {int(line): key for line, _, key in (each.partition(":") for each in answer or ())}
        if preview:
            plan = store.rosters.preview(course.id, roster, answers)
        else:
            plan = store.rosters.apply(course.id, roster, answers, who.instructor().name, drop_absent)
            jobs.deal_ahead(course.id)
        entries = [_entry(request, course, student, outcome) for outcome, student in plan.entries]
        questions = [_question(roster, question) for question in plan.questions]
        notes = [*roster.notes, *([] if preview else plan.assumed), *plan.notes]
        return RosterState(students=entries, notes=notes, questions=questions)

    return await to_thread.run_sync(run, await request.body())


@api.put("/courses/{id}/students/{student}", status_code=204)
def correct_student(id: str, student: str, record: Record, who: Who, store: Store) -> None:
    old = who.enrolled(who.course(id), student)
    parts = {} if record.name == old.person.name else {"first": "", "last": ""}
    store.rosters.correct(old, old.person.model_copy(update=record.model_dump() | parts), who.instructor().name)


@api.put("/courses/{id}/students/{student}/dropped", status_code=204)
def drop_student(id: str, student: str, given: Dropping, who: Who, store: Store) -> None:
    """A dropped student keeps their work and can look at it, but is in no mean, LMS export or mailing."""
    store.rosters.set_dropped(who.enrolled(who.course(id), student), given.dropped, who.instructor().name)


@api.post("/courses/{id}/students/{student}/merge", status_code=204)
def merge_students(id: str, student: str, given: Merging, who: Who, store: Store) -> None:
    """This record gets the other's work, and the other's link stops working."""
    course = who.course(id)
    kept, other = who.enrolled(course, student), who.enrolled(course, given.other)
    for stored in store.homework.of_course(course.id):
        for one, another in permutations(store.grades.of(stored, [kept, other])):
            if one.adjustment.score is not None and another.adjustment.score is None and another.score > one.score:
                scores = f"An override of {points(one.score)} would hide the other record’s {points(another.score)}"
                raise InputError(f"{scores} in “{stored.assignment.title}”. Take it away first.", field="other")
    store.rosters.merge(kept, other, who.instructor().name)


@api.post("/courses/{id}/students/{student}/link")
def replace_link(id: str, student: str, request: Request, who: Who, store: Store) -> RosterEntry:
    return _entry(request, course := who.course(id), store.courses.replace_link(who.enrolled(course, student)))


@api.delete("/courses/{id}/students/{student}", status_code=204)
def delete_student(id: str, student: str, who: Who, store: Store) -> None:
    """With all their work."""
    store.courses.delete_student(who.enrolled(who.course(id), student), who.instructor().name)


def _entry(request: Request, course: Course, student: Student, change: Outcome = "unchanged") -> RosterEntry:
    person = student.person
    return RosterEntry(
        id=student.id or None,
        name=person.name,
        identifier=person.identifier,
        email=person.address(course.mail_domain),
        link=link_of(request, student) if student.id else None,
        change=change,
        dropped=student.is_dropped,
    )


def _question(roster: Roster, question: Question) -> RosterQuestion:
    row, candidates, suggestion = question
    options = [
        RosterCandidate(
            id=each.student.id,
            record=each.student.person.described,
            evidence=each.evidence,
            same_name="name" in each.agrees,
        )
        for each in candidates
    ]
    return RosterQuestion(
        line=roster.lines[row], row=roster.people[row].described, candidates=options, suggestion=suggestion
    )
