"""Everything that is stored about a course or a student, as JSON."""

import json
from collections.abc import Sequence
from datetime import datetime
from typing import Any

from fastapi import Response
from pydantic import BaseModel, Field

from pivot_tutor.course.assignment import Assignment
from pivot_tutor.course.gradebook import Grade, Student
from pivot_tutor.course.person import Person
from pivot_tutor.store.changes import LoggedChange
from pivot_tutor.store.courses import Course
from pivot_tutor.store.sessions import DamagedSession, LogLine
from pivot_tutor.store.stores import Stores
from pivot_tutor.tutor.pacing import paced
from pivot_tutor.web.dependencies import Store, Who
from pivot_tutor.web.errors import documented
from pivot_tutor.web.files import attachment
from pivot_tutor.web.routing import api_router

api = api_router("courses", documented(401, 403, 404, 422))


class ExportedMove(BaseModel):
    at: datetime
    move: dict[str, Any]
    code: str
    mark: str | None
    skill: str | None
    slip: str | None
    first_try: bool | None


class ExportedProblem(BaseModel, extra="allow"):
    """With the problem itself, in the fields that its activity has for it, such as `standard_form`."""

    method: str | None = Field(description="Null if the stored problem is damaged.")
    score: float
    moves: list[ExportedMove]


class ExportedWork(BaseModel):
    assignment: str
    score: float
    due: datetime
    override_reason: str
    problems: list[ExportedProblem | None] = Field(description="Of the tries that count.")
    other_tries: list[ExportedProblem]
    extra_minutes: int


class ExportedStudent(BaseModel):
    person: Person
    dropped: bool
    lms: dict[str, str] | None = Field(description="The issuer and subject by which an LMS knows them.")
    work: list[ExportedWork]


class ExportedChange(BaseModel):
    at: datetime
    by: str
    assignment: str
    student: str
    what: str


class Export(BaseModel):
    course: str
    time_zone: str
    book: str | None
    assignments: dict[str, Assignment]
    students: list[ExportedStudent]
    changes: list[ExportedChange]


@api.get("/courses/{id}/export")
def export_course(id: str, response: Response, who: Who, store: Store) -> Export:
    """Everything that is stored about the course, but the private links."""
    response.headers.update(attachment("course.json"))
    course = who.course(id, "assistant")
    return _export(store, course, store.courses.students(course), store.changes.of(id))


@api.get("/courses/{id}/students/{student}/export")
def export_student(id: str, student: str, response: Response, who: Who, store: Store) -> Export:
    response.headers.update(attachment("student.json"))
    course = who.course(id, "assistant")
    return _export(store, course, [who.enrolled(course, student)], store.changes.of(id, student))


def _export(store: Stores, course: Course, students: Sequence[Student], changes: Sequence[LoggedChange]) -> Export:
    assignments = store.homework.of_course(course.id)
    grades = {stored.id: store.grades.of(stored, students) for stored in assignments}
    identities = store.lms.students.identities(course.id)
    return Export(
        course=course.title,
        time_zone=course.time_zone,
        book=course.book,
        assignments={stored.id: stored.assignment for stored in assignments},
        students=[
            ExportedStudent(
                person=student.person,
                dropped=student.is_dropped,
                lms=identities[student.id]._asdict() if student.id in identities else None,
                work=[_work(store, key, each[k]) for key, each in grades.items()],
            )
            for k, student in enumerate(students)
        ],
        changes=[ExportedChange(**change._asdict()) for change in changes],
    )


def _work(store: Stores, assignment: str, grade: Grade) -> ExportedWork:
    pairs = zip(grade.work, grade.scores, strict=True)
    problems = [work and _problem(store, work.session, score) for work, score in pairs]
    others = [
        _problem(store, work.session, score)
        for part in grade.parts
        for each in part.tries
        for work, score in zip(each.work, each.scores, strict=True)
        if work and each is not part.best
    ]
    return ExportedWork(
        assignment=assignment,
        score=grade.score,
        due=grade.due,
        override_reason=grade.adjustment.reason,
        problems=problems,
        other_tries=others,
        extra_minutes=grade.adjustment.extra_minutes,
    )


def _problem(store: Stores, session: str, score: float) -> ExportedProblem:
    moves = [_move(line) for line in paced(store.sessions.log(session))]
    try:
        setup = store.sessions.setup(session)
    except DamagedSession:
        return ExportedProblem(method=None, score=score, moves=moves)
    return ExportedProblem(method=setup.method, score=score, moves=moves, **setup.activity.exported(setup.problem))


def _move(line: LogLine) -> ExportedMove:
    try:
        move = dict(json.loads(line.move))
    except (ValueError, TypeError):
        move = {"damaged": line.move}
    verdict = {"code": line.code, "mark": line.mark, "skill": line.skill, "slip": line.slip}
    return ExportedMove.model_validate({"at": line.at, "move": move, "first_try": line.is_first_try, **verdict})
