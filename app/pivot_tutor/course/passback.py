"""What an LMS's gradebook is told of a grade."""

from datetime import datetime
from typing import NamedTuple

from pivot_tutor.course.assignment import Assignment
from pivot_tutor.course.gradebook import Grade
from pivot_tutor.course.standing import as_told


class Score(NamedTuple):
    given: float
    out_of: float
    is_complete: bool


class Report(NamedTuple):
    """With no `score`, the LMS's cell is left empty. The same work will be worth another at `changes_at`."""

    score: Score | None
    changes_at: datetime | None = None


def report(assignment: Assignment, grade: Grade, now: datetime, last: Score | None) -> Report:
    """Students see the LMS's gradebook, so until the deadline it holds back what our own page does.

    The `last` score that it was sent is not held back again after an extension, if that much is still earned.
    """
    if not assignment.out_of or not (grade.is_begun or grade.score):
        return Report(None)
    if now > grade.due or grade.adjustment.score is not None:
        return Report(Score(grade.score, assignment.out_of, True))
    told = as_told(assignment, grade, now).grade.score
    if last and last.out_of == assignment.out_of and last.given <= grade.score:
        told = max(told, last.given)
    if told or grade.is_finished:
        return Report(Score(told, assignment.out_of, grade.is_finished), grade.due)
    return Report(None, grade.due)
