"""The JSON API of a course itself."""

from functools import cache
from zoneinfo import available_timezones

from pydantic import BaseModel, Field

from pivot_tutor.course.assignment import Title
from pivot_tutor.maths.errors import InputError, quoted
from pivot_tutor.web.dependencies import Store, Who
from pivot_tutor.web.errors import documented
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
