"""The CSV files that carry scores to an LMS, and links to a mail merge."""

import csv
import io
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Literal, NamedTuple

from pivot_tutor.course.assignment import Assignment
from pivot_tutor.course.gradebook import Grade, Student, points
from pivot_tutor.course.person import Person
from pivot_tutor.course.roster import BLACKBOARD_COLUMN

Layout = Literal["plain", "canvas", "moodle", "brightspace", "blackboard"]
LAYOUTS: dict[Layout, str] = {
    "plain": "Plain CSV",
    "canvas": "Canvas",
    "moodle": "Moodle",
    "brightspace": "Brightspace",
    "blackboard": "Blackboard",
}


class ScoreColumn(NamedTuple):
    title: str
    out_of: float
    scores: Mapping[str, float]  # by student; whoever has none gets an empty cell


class Selection(NamedTuple):
    """Who is in an export, and the others by the reason why not."""

    students: list[Student]
    left_out: dict[str, list[Student]]
    key: str = ""  # for Moodle, the column to map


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
        "First name": lambda p: p.names[0], "Last name": lambda p: p.names[1],
        "ID number": lambda p: p.number, "Username": lambda p: p.username, "Email address": lambda p: p.email,
    },
    "brightspace": {"OrgDefinedId": lambda p: _marked(p.number), "Username": lambda p: _marked(p.username)},
    "blackboard": {
        "Last Name": lambda p: p.names[1], "First Name": lambda p: p.names[0],
        "Username": lambda p: p.username, "Student ID": lambda p: p.number,
    },
}  # fmt: skip


# The columns that an LMS can find a student by. Moodle is told one of them, and stops at a row that lacks it.
_KEYS = {
    "canvas": ("ID", "SIS User ID", "SIS Login ID"),
    "moodle": ("ID number", "Email address", "Username"),
    "brightspace": ("OrgDefinedId", "Username"),
    "blackboard": ("Username",),
}
_OPTIONAL = ("SIS User ID", "Integration ID", "OrgDefinedId")


def identity_titles(layout: Layout) -> list[str]:
    return list(_IDENTITY[layout])


def selected(layout: Layout, students: Sequence[Student], has_a_list: bool) -> Selection:
    """An id that is blank or wrong can stop an import, or give the score to someone else."""
    if layout == "plain":
        return Selection(list(students), {})
    cells, keys = _IDENTITY[layout], _KEYS[layout]
    trusted = [s for s in students if not s.is_dropped and not (s.is_self_enrolled and has_a_list)]
    if layout == "moodle":
        keys = (max(keys, key=lambda key: sum(bool(cells[key](student.person)) for student in trusted)),)
    selection = Selection([], {}, keys[0] if layout == "moodle" else "")
    for student in students:
        if student.is_dropped:
            reason = "dropped"
        elif student.is_self_enrolled and has_a_list:
            reason = "enrolled by code, with an id that no class list confirms"
        else:
            reason = "" if any(cells[key](student.person) for key in keys) else f"no {' or '.join(keys)}"
        (selection.left_out.setdefault(reason, []) if reason else selection.students).append(student)
    return selection


def blackboard_header(title: str, lms_columns: str) -> str | None:
    """Of the column with this title in the last class list. Without its id, scores arrive as text."""
    found = [
        header
        for header in lms_columns.splitlines()
        if (parts := BLACKBOARD_COLUMN.fullmatch(header)) and parts[1].casefold() == title.casefold()
    ]
    return found[0] if len(found) == 1 else None


def scores_csv(
    layout: Layout, students: Sequence[Student], columns: Sequence[ScoreColumn], details: Sequence[Sequence[str]] = ()
) -> str:
    """The `students` are those selected. `details` are a header and a row for each, which only the plain layout has."""
    identity = _identity(layout, [student.person for student in students])
    header = [*identity, *(f"{c.title} Points Grade" if layout == "brightspace" else c.title for c in columns)]
    rows = [
        [cell(student.person) for cell in identity.values()]
        + [points(column.scores[student.id]) if student.id in column.scores else "" for column in columns]
        for student in students
    ]
    if layout == "brightspace":
        return as_csv([[*header, "End-of-Line Indicator"], *([*row, "#"] for row in rows)])
    if layout == "canvas":
        rows.insert(0, ["    Points Possible", *[""] * (len(identity) - 1), *(points(c.out_of) for c in columns)])
    if layout != "plain":
        return as_csv([header, *rows])
    return as_csv([[*row, *more] for row, more in zip([header, *rows], details, strict=True)], for_excel=True)


def _identity(layout: Layout, people: Sequence[Person]) -> dict[str, Callable[[Person], str]]:
    def is_wanted(title: str, cells: list[str]) -> bool:
        if layout == "moodle" and title in _KEYS[layout]:  # one with a gap must not be there to be mapped
            return all(cells) or not any(cells)
        return any(cells) or title not in _OPTIONAL

    return {title: cell for title, cell in _IDENTITY[layout].items() if is_wanted(title, list(map(cell, people)))}


def grades_csv(assignment: Assignment, grades: Sequence[Grade], layout: Layout, title: str = "") -> str:
    """`title` replaces that of the score column, for an LMS that wants its own."""
    column = ScoreColumn(title or assignment.title, assignment.out_of, {each.student.id: each.score for each in grades})
    problems = [f"Problem {number}" for number, _ in assignment.places]
    details = [["Out of", "Solved", *problems, "Override reason", "Status"]]
    for each in grades:
        counts = points(assignment.out_of), str(each.solved)
        details.append(
            [*counts, *map(points, each.scores), each.adjustment.reason, status(each.student, each.is_begun)]
        )
    return scores_csv(layout, [each.student for each in grades], [column], details)


def status(student: Student, is_begun: bool) -> str:
    return "dropped" if student.is_dropped else "" if is_begun else "not begun"


def links_csv(students: Iterable[Student], addresses: Mapping[str, str], link: Callable[[Student], str]) -> str:
    rows = [[s.person.name, *s.person.names, s.person.identifier, addresses[s.id], link(s)] for s in students]
    return as_csv([["Name", "First name", "Last name", "ID", "Email", "Link"], *rows], for_excel=True)


def as_csv(rows: Iterable[Sequence[str]], for_excel: bool = False) -> str:
    """Excel needs a byte-order mark to read UTF-8."""
    text = io.StringIO()
    csv.writer(text).writerows([_as_text(cell) for cell in row] for row in rows)
    return "\N{ZERO WIDTH NO-BREAK SPACE}" * for_excel + text.getvalue()


def _as_text(cell: str) -> str:
    """Keep a spreadsheet from running a cell, also one that splits cells at semicolons or tabs."""
    return re.sub(r"(^|[;\t\r\n])(?=[\s\"]*[=+@＝＋＠－-])", r"\1'", cell)
