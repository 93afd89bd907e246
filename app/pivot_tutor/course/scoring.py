"""What the work on one problem earns, under either rule."""

from datetime import datetime
from typing import NamedTuple

from pivot_tutor.course.assignment import Assignment
from pivot_tutor.tutor.credit import Credit


class Work(NamedTuple):
    """What the stored verdicts of one problem add up to, as far as the one that solved it."""

    session: str
    moves: int
    mistakes: int
    hints: int
    solved_at: datetime | None
    credit: Credit = Credit()
    in_time: Credit | None = None  # what it was at the deadline, if moves came after that


def kept_share(assignment: Assignment, work: Work) -> float:
    """What mistakes and hints have left of a problem, once it is finished."""
    if assignment.scoring == "steps":
        return work.credit.share
    return max(assignment.floor, 1 - assignment.penalty * (work.mistakes + work.hints))


def share(assignment: Assignment, work: Work, due: datetime) -> float:
    if assignment.scoring == "steps":
        if work.in_time is None:
            return work.credit.share
        # Late moves can make the path longer, but they take nothing from what was earned in time.
        return work.in_time.share + assignment.late_credit * max(0, work.credit.share - work.in_time.share)
    if work.solved_at is None:
        return 0
    return kept_share(assignment, work) * (1 if work.solved_at <= due else assignment.late_credit)
