"""What an instructor should know before an export goes into an LMS."""

import re
from collections.abc import Iterator, Sequence
from datetime import datetime

from pivot_tutor.course.assignment import Assignment
from pivot_tutor.course.exports import Layout, Selection, blackboard_header
from pivot_tutor.course.gradebook import Student, points

_NAMED = 30


def named(students: Sequence[Student]) -> str:
    more = f"; and {len(students) - _NAMED} more" if len(students) > _NAMED else ""
    return "; ".join(student.person.name for student in students[:_NAMED]) + more


def export_notes(
    layout: Layout, selection: Selection, assignments: Sequence[Assignment], lms_columns: str, now: datetime
) -> Iterator[str]:
    for reason, students in selection.left_out.items():
        yield f"Left out, {reason}: {named(students)}."
    if layout != "plain" and any(student.is_self_enrolled for student in selection.students):
        yield "Some students typed their own ids. Import your LMS’s class list first, or a typo gives away a score."
    if early := [assignment.title for assignment in assignments if assignment.due > now]:
        yield f"Not due yet, so these scores can still grow: {'; '.join(early)}."
    if selection.key:
        yield f"In Moodle, map the column “{selection.key}” to the student."
    if layout == "blackboard":
        yield from _on_blackboard(assignments, lms_columns)


def _on_blackboard(assignments: Sequence[Assignment], lms_columns: str) -> Iterator[str]:
    unknown = []
    for assignment in assignments:
        if (header := blackboard_header(assignment.title, lms_columns)) is None:
            unknown.append(assignment.title)
        elif (worth := re.search(r"\[[^\[]*?(\d+(?:\.\d+)?)[^\[]*$", header)) and float(worth[1]) != assignment.out_of:
            here = points(assignment.out_of)
            yield f"{assignment.title} is worth {here} here and {worth[1]} in Blackboard. Scores are not scaled."
    if unknown:
        advice = "Make a column of each title in Blackboard, and import its download here as the class list."
        yield f"These would arrive as text worth no points: {'; '.join(unknown)}. {advice}"
