"""The pages of a whole term: its gradebook, skills and changes."""

from collections.abc import Sequence
from typing import Annotated

from fastapi import Query, Request, Response

from pivot_tutor.course.gradebook import Student
from pivot_tutor.course.person import without_accents
from pivot_tutor.course.skills import rates
from pivot_tutor.course.term import Column, Row, means
from pivot_tutor.web.course.term import export_form, in_section, term_of
from pivot_tutor.web.dependencies import Activities, Store, Who
from pivot_tutor.web.lti.overview import passback
from pivot_tutor.web.pages import page
from pivot_tutor.web.routing import page_router

router = page_router()
_LOGGED = 200  # changes on one page


def _sections(students: Sequence[Student]) -> dict[str, str]:
    return {name: name for name in sorted({student.person.section for student in students}) if name}


def _found(rows: Sequence[Row], search: str) -> list[Row]:
    def fits(student: Student) -> bool:
        text = without_accents(" ".join(student.person.model_dump().values()))
        return all(word in text for word in without_accents(search).split())

    return [row for row in rows if not search or fits(row.student)]


def _ordered(rows: Sequence[Row], columns: Sequence[Column], sort: str, descending: bool) -> list[Row]:
    """By name, section, total or an assignment's id. Those who have dropped come last."""
    found = sorted(
        rows, key=lambda row: without_accents(row.student.person.name), reverse=descending and sort == "name"
    )
    if sort == "section":
        found.sort(key=lambda row: row.student.person.section, reverse=descending)
    if sort == "total":
        found.sort(key=lambda row: -1 if row.total is None else row.total, reverse=descending)
    for place in (place for place, column in enumerate(columns) if column.id == sort):
        found.sort(key=lambda row: (row.cells[place].score, row.cells[place].is_begun), reverse=descending)
    return sorted(found, key=lambda row: row.student.is_dropped)


@router.get("/courses/{key}/grades")
def gradebook(
    key: str,
    request: Request,
    who: Who,
    store: Store,
    search: str = "",
    section: str = "",
    sort: str = "name",
    descending: bool = False,
) -> Response:
    course = who.course(key, "assistant")
    everyone = store.courses.students(course)
    students = in_section(everyone, section)
    columns, rows = term_of(store, course, students)
    return page(
        request,
        "course/term.html",
        course=course,
        role=who.role(key),
        students=students,
        sections=_sections(everyone),
        columns=columns,
        weights={stored.id: stored.weight for stored in store.homework.of_course(key)},
        rows=_ordered(_found(rows, search), columns, sort, descending),
        means=means(rows, len(columns)),
        query={"search": search, "section": section, "sort": sort, "descending": descending},
        passback=passback(store, course),
        **export_form(course, students, [column.assignment for column in columns]),
    )


@router.get("/courses/{key}/skills")
def skills(key: str, request: Request, who: Who, store: Store, catalogue: Activities, section: str = "") -> Response:
    course = who.course(key, "assistant")
    everyone, tried = store.courses.students(course), store.mistakes.first_tries(key)
    students = [student for student in in_section(everyone, section) if not student.is_dropped]
    own = [(student, rates(catalogue.skills, tried[student.id])) for student in students if student.id in tried]
    return page(
        request,
        "course/skills.html",
        course=course,
        sections=_sections(everyone),
        section=section,
        rates=rates(catalogue.skills, (each for student, _ in own for each in tried[student.id])),
        weak=[(student, weak) for student, found in own if (weak := [rate for rate in found if rate.is_weak])],
        begun=len(own),
    )


@router.get("/courses/{key}/changes")
def changes(
    key: str, request: Request, who: Who, store: Store, before: Annotated[int | None, Query(ge=0, lt=2**31)] = None
) -> Response:
    course, logged = who.course(key, "assistant"), store.changes.of(key, before=before, most=_LOGGED + 1)
    return page(request, "course/changes.html", course=course, changes=logged[:_LOGGED], has_more=len(logged) > _LOGGED)
