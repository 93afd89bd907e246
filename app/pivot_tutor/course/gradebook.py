"""A student's grade for one assignment."""

from collections.abc import Mapping
from datetime import datetime
from typing import NamedTuple

from pivot_tutor.course.assignment import Assignment, Work
from pivot_tutor.course.roster import Person


class Student(NamedTuple):
    """An instructor's preview is a student too, who appears in no list."""

    id: str
    course: str
    person: Person
    link: str
    preview_for: int | None = None


class Adjustment(NamedTuple):
    """One student's extension and overriding score."""

    due: datetime | None = None
    score: float | None = None
    reason: str = ""


class Grade(NamedTuple):
    student: Student
    work: list[Work | None]
    scores: list[float]
    due: datetime
    adjustment: Adjustment

    @property
    def earned(self) -> float:
        return round(sum(self.scores), 6)

    @property
    def score(self) -> float:
        return self.earned if self.adjustment.score is None else self.adjustment.score

    @property
    def solved(self) -> int:
        return sum(1 for work in self.work if work and work.solved_at)


def grade(assignment: Assignment, student: Student, work: Mapping[int, Work], adjustment: Adjustment) -> Grade:
    """Nothing is kept: a change of scoring or deadline shows the next time anyone looks."""
    due, places = max(assignment.due, adjustment.due or assignment.due), assignment.places
    scores = [assignment.score(part, work.get(number), due) for number, part in places]
    return Grade(student, [work.get(number) for number, _ in places], scores, due, adjustment)


def points(score: float) -> str:
    return f"{score:.4f}".rstrip("0").rstrip(".")
