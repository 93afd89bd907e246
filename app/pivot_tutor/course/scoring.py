"""What the work on one problem earns, under either rule, or in a unit."""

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
    worth: float | None = None  # in a unit: the share of it that a faultless solution earns

    @property
    def share_of_unit(self) -> float:
        return self.worth if self.worth and self.solved_at and not (self.mistakes or self.hints) else 0

    @property
    def is_done(self) -> bool:
        """Solved, and if it is in a unit, so that the unit is mastered."""
        return self.solved_at is not None and (self.worth is None or self.share_of_unit == 1)


def kept_share(assignment: Assignment, work: Work) -> float:
    """What mistakes and hints have left of a problem, once it is finished."""
    if work.worth is not None:
        return work.share_of_unit
    if assignment.scoring == "steps":
        return work.credit.share
    return max(assignment.floor, 1 - assignment.penalty * (work.mistakes + work.hints))


def share(assignment: Assignment, work: Work, due: datetime) -> float:
    if assignment.scoring == "steps" and work.worth is None:
        if work.in_time is None:
            return work.credit.share
        # Late moves can make the path longer, but they take nothing from what was earned in time.
        return work.in_time.share + assignment.late_credit * max(0, work.credit.share - work.in_time.share)
    if work.solved_at is None:
        return 0
    return kept_share(assignment, work) * (1 if work.solved_at <= due else assignment.late_credit)
