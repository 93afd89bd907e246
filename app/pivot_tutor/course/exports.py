"""The CSV files that carry scores to an LMS, and links to a mail merge."""

import csv
import io
import re
from collections.abc import Callable, Iterable, Sequence
from typing import Literal

from pivot_tutor.course.assignment import Assignment
from pivot_tutor.course.gradebook import Grade, Student, points
from pivot_tutor.course.roster import Person

Layout = Literal["plain", "canvas", "moodle", "brightspace", "blackboard"]


def _split_name(person: Person) -> tuple[str, str]:
    if person.first or person.last:
        return person.first, person.last
    last, comma, first = person.name.partition(", ")
    first, _, last = (first, "", last) if comma else person.name.rpartition(" ")
    return first, last


def _marked(identifier: str) -> str:
    return identifier and f"#{identifier}"


_IDENTITY: dict[Layout, dict[str, Callable[[Person], str]]] = {
    "plain": {
        "Name": lambda p: p.name, "ID": lambda p: p.number or p.lms_id, "Username": lambda p: p.username,
        "Email": lambda p: p.email, "Section": lambda p: p.section,
    },
    "canvas": {
        "Student": lambda p: p.name, "ID": lambda p: p.lms_id, "SIS User ID": lambda p: p.number,
        "SIS Login ID": lambda p: p.username, "Integration ID": lambda p: p.integration_id,
        "Section": lambda p: p.section,
    },
    "moodle": {
        "First name": lambda p: _split_name(p)[0], "Last name": lambda p: _split_name(p)[1],
        "ID number": lambda p: p.number, "Username": lambda p: p.username, "Email address": lambda p: p.email,
    },
    "brightspace": {"OrgDefinedId": lambda p: _marked(p.number), "Username": lambda p: _marked(p.username)},
    "blackboard": {
        "Last Name": lambda p: _split_name(p)[1], "First Name": lambda p: _split_name(p)[0],
        "Username": lambda p: p.username, "Student ID": lambda p: p.number,
    },
}  # fmt: skip


def grades_csv(assignment: Assignment, grades: Sequence[Grade], layout: Layout, column: str = "") -> str:
    """`column` replaces the title of the score column, for an LMS that wants its own."""
    people, title = [each.student.person for each in grades], column or assignment.title
    identity = dict(_IDENTITY[layout])
    for optional in ("Integration ID", "OrgDefinedId"):
        if optional in identity and not any(map(identity[optional], people)):
            del identity[optional]
    header = [*identity, f"{title} Points Grade" if layout == "brightspace" else title]
    rows = [[*(cell(each.student.person) for cell in identity.values()), points(each.score)] for each in grades]
    if layout == "brightspace":
        return as_csv([[*header, "End-of-Line Indicator"], *([*row, "#"] for row in rows)])
    if layout == "canvas":
        rows.insert(0, ["    Points Possible", *[""] * (len(identity) - 1), points(assignment.out_of)])
    if layout != "plain":
        return as_csv([header, *rows])
    header += ["Out of", "Solved", *(f"Problem {number}" for number, _ in assignment.places), "Override reason"]
    for row, each in zip(rows, grades, strict=True):
        row += [points(assignment.out_of), str(each.solved), *map(points, each.scores), each.adjustment.reason]
    return as_csv([header, *rows], for_excel=True)


def links_csv(students: Iterable[Student], address: Callable[[Student], str]) -> str:
    rows = [[s.person.name, *_split_name(s.person), s.person.identifier, s.person.email, address(s)] for s in students]
    return as_csv([["Name", "First name", "Last name", "ID", "Email", "Link"], *rows], for_excel=True)


def as_csv(rows: Iterable[Sequence[str]], for_excel: bool = False) -> str:
    """Excel needs a byte-order mark to read UTF-8."""
    text = io.StringIO()
    csv.writer(text).writerows([_as_text(cell) for cell in row] for row in rows)
    return "\N{ZERO WIDTH NO-BREAK SPACE}" * for_excel + text.getvalue()


def _as_text(cell: str) -> str:
    """Keep a spreadsheet from running a cell, also one that splits cells at semicolons or tabs."""
    return re.sub(r"(^|[;\t\r\n])(?=[\s\"]*[=+@＝＋＠－-])", r"\1'", cell)
