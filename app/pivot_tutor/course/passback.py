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
    released: float | None = None  # the share that unfinished work was given when a deadline passed


class Report(NamedTuple):
    """With no `score`, the LMS's cell is left empty. The same work will be worth another at `changes_at`."""

    score: Score | None
    changes_at: datetime | None = None


def report(assignment: Assignment, grade: Grade, now: datetime, last: Score | None) -> Report:
    """Students see the LMS's gradebook, so until the deadline it holds back what our own page does.

    What the `last` score that it was sent has released is not held back again after an extension.
    """
    if not assignment.out_of or not (grade.is_begun or grade.score):
        return Report(None)
    out_of, released = assignment.out_of, last.released if last and not grade.is_finished else None
    if grade.adjustment.score is not None:
        return Report(Score(grade.score, out_of, True, released))
    if now > grade.due:
        return Report(Score(grade.score, out_of, True, None if grade.is_finished else grade.score / out_of))
    told = max(as_told(assignment, grade, now).grade.score, min(round((released or 0) * out_of, 6), grade.score))
    if told or grade.is_finished or released is not None:
        return Report(Score(told, out_of, grade.is_finished, released), grade.due)
    return Report(None, grade.due)
