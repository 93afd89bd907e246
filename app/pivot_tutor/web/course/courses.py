"""The JSON API of a course itself."""

from functools import cache
from typing import Literal
from zoneinfo import available_timezones

from pydantic import BaseModel, Field

from pivot_tutor.course.assignment import Title
from pivot_tutor.maths.errors import InputError, quoted
from pivot_tutor.web.dependencies import Store, Who
from pivot_tutor.web.errors import documented
from pivot_tutor.web.routing import api_router
from pivot_tutor.write.books import BookName

api = api_router("courses", documented(401, 403, 404, 422))
time_zones = cache(available_timezones)


class CourseSettings(BaseModel, extra="forbid"):
    title: Title
    time_zone: str = Field(default="UTC", examples=["Europe/Paris"])
    joinable: bool = Field(default=False, description="Whether students can enrol with a join code.")
    book: BookName | Literal["any"] | None = Field(
        default=None, description="The students' textbook. With “any” each chooses, and if left out it stays."
    )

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
    book: BookName | None


@api.post("/courses", status_code=201)
def create_course(settings: CourseSettings, who: Who, store: Store) -> CourseState:
    course = store.courses.create(who.course_maker().id, settings.title, settings.zone())
    return change_course(course.id, settings, who, store)


@api.put("/courses/{id}")
def change_course(id: str, settings: CourseSettings, who: Who, store: Store) -> CourseState:
    course = who.course(id)
    book = None if settings.book == "any" else settings.book or course.book
    course = store.courses.change(course, settings.title, settings.zone(), settings.joinable, book)
    return CourseState(**course._asdict())


@api.delete("/courses/{id}", status_code=204)
def delete_course(id: str, who: Who, store: Store) -> None:
    """With its students, assignments and every move."""
    store.courses.delete(who.course(id, "owner"))
