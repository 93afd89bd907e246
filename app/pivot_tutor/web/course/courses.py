"""The JSON API of courses and their rosters. All of it is for a course's own instructors."""

from functools import cache
from typing import Literal
from zoneinfo import available_timezones

from anyio import to_thread
from fastapi import Request, Response
from pydantic import BaseModel, Field

from pivot_tutor.course.assignment import Title
from pivot_tutor.course.exports import links_csv
from pivot_tutor.course.gradebook import Student
from pivot_tutor.course.roster import read_roster
from pivot_tutor.maths.errors import InputError, quoted
from pivot_tutor.read import decode
from pivot_tutor.web.course.accounts import link_of
from pivot_tutor.web.dependencies import Jobs, Store, Who
from pivot_tutor.web.errors import documented
from pivot_tutor.web.files import FILE_BODY, CsvResponse, attachment
from pivot_tutor.web.routing import api_router

api = api_router("courses", documented(401, 403, 404, 422))
time_zones = cache(available_timezones)


class CourseSettings(BaseModel, extra="forbid"):
    title: Title
    time_zone: str = Field(default="UTC", examples=["Europe/Paris"])
    joinable: bool = Field(default=False, description="Whether students can enrol with a join code.")

    def zone(self) -> str:
        if self.time_zone not in time_zones():
            raise InputError(
                f"There is no time zone {quoted(self.time_zone)}. Write it like Europe/Paris.", field="time_zone"
            )
        return self.time_zone


class CourseState(BaseModel):
    id: str
    title: str
    time_zone: str
    join_code: str | None


class RosterEntry(BaseModel):
    id: str | None = Field(description="Null for a new student in a preview.")
    name: str
    identifier: str
    email: str
    link: str | None
    change: Literal["new", "updated", "unchanged", "absent"] = "unchanged"


class RosterState(BaseModel):
    students: list[RosterEntry]
    notes: list[str]


@api.post("/courses", status_code=201)
def create_course(settings: CourseSettings, who: Who, store: Store) -> CourseState:
    course = store.courses.create(who.course_maker().id, settings.title, settings.zone())
    return change_course(course.id, settings, who, store)


@api.put("/courses/{id}")
def change_course(id: str, settings: CourseSettings, who: Who, store: Store) -> CourseState:
    course = store.courses.change(who.course(id), settings.title, settings.zone(), settings.joinable)
    return CourseState(**course._asdict())


@api.delete("/courses/{id}", status_code=204)
def delete_course(id: str, who: Who, store: Store) -> None:
    """With its students, assignments and every move."""
    store.courses.delete(who.course(id, "owner"))


@api.post("/courses/{id}/roster", openapi_extra=FILE_BODY)
async def import_roster(
    id: str, request: Request, who: Who, store: Store, jobs: Jobs, preview: bool = False, encoding: str = "cp1252"
) -> RosterState:
    """Add and update students from a file's raw bytes. `encoding` is used if they are not Unicode."""

    def run(body: bytes) -> RosterState:
        course = who.course(id)
        text, notes = decode(body, encoding)
        roster = read_roster(text)
        changes = store.courses.import_roster(course, roster.people, preview)
        if not preview:
            jobs.deal_ahead(course.id)
        entries = [_entry(request, s).model_copy(update={"change": kind}) for kind, s in changes]
        for entry in entries:
            if preview and entry.change == "new":
                entry.id = entry.link = None
        return RosterState(students=entries, notes=notes + roster.notes)

    return await to_thread.run_sync(run, await request.body())


@api.get("/courses/{id}/links.csv", response_class=CsvResponse)
def export_links(id: str, request: Request, who: Who, store: Store) -> Response:
    """Names, addresses and private links, for a mail merge."""
    text = links_csv(store.courses.students(who.course(id)), lambda student: link_of(request, student))
    return CsvResponse(text, headers=attachment("links.csv"))


@api.post("/courses/{id}/students/{student}/link")
def replace_link(id: str, student: str, request: Request, who: Who, store: Store) -> RosterEntry:
    return _entry(request, store.courses.replace_link(who.enrolled(who.course(id), student)))


@api.delete("/courses/{id}/students/{student}", status_code=204)
def delete_student(id: str, student: str, who: Who, store: Store) -> None:
    """With all their work."""
    store.courses.delete_student(who.enrolled(who.course(id), student))


def _entry(request: Request, student: Student) -> RosterEntry:
    person, link = student.person, link_of(request, student)
    return RosterEntry(id=student.id, name=person.name, identifier=person.identifier, email=person.email, link=link)
