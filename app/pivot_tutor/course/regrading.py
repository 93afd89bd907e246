"""What a change to an assignment or to one student's terms does, in words for the log."""

from collections.abc import Iterator, Sequence
from datetime import datetime
from typing import NamedTuple
from zoneinfo import ZoneInfo

from pivot_tutor.course.assignment import Assignment
from pivot_tutor.course.gradebook import Adjustment, Grade, Student, points

_SETTINGS = {
    "title": "Title", "due": "Deadline", "opens": "Opening time", "time_limit": "Time limit in minutes",
    "scoring": "Scoring", "late_credit": "Share for late work", "penalty": "Penalty", "floor": "Floor",
}  # fmt: skip
_OF_A_PART = {
    "points": "points",
    "void": "voided",
    "tries": "tries",
    "hints": "hints",
    "stands_in_for": "stands in for",
}
_OF_A_STUDENT = {"due": "Extension", "extra_minutes": "Extra minutes", "score": "Override", "reason": "Reason"}


class Regraded(NamedTuple):
    student: Student
    before: float
    after: float
    is_overridden: bool

    def in_words(self, old: Assignment, new: Assignment) -> str:
        return (
            f"Regraded: {points(self.before)} of {points(old.out_of)} → {points(self.after)} of {points(new.out_of)}."
        )


def regraded(before: Sequence[Grade], after: Sequence[Grade], totals: tuple[float, float]) -> list[Regraded]:
    """Those whose score changes, in points or as a share of the `totals` before and after."""
    return [
        Regraded(old.student, old.score, new.score, new.adjustment.score is not None)
        for old, new in zip(before, after, strict=True)
        if old.score != new.score or (old.score and totals[0] != totals[1])
    ]


def changed_settings(old: Assignment, new: Assignment, zone: str) -> str:
    found = list(_differences(old, new, _SETTINGS, zone))
    for number, (before, after) in enumerate(zip(old.parts, new.parts, strict=False), 1):
        found += [f"Part {number}, {words}" for words in _differences(before, after, _OF_A_PART, zone)]
    for number, part in list(enumerate(new.parts, 1))[len(old.parts) :]:
        kept = f", and the better of it and part {part.stands_in_for} counts" if part.stands_in_for else ""
        found.append(f"Part {number} was added{kept}.")
    return " ".join(found)


def changed_terms(old: Adjustment, new: Adjustment, zone: str) -> str:
    return " ".join(_differences(old, new, _OF_A_STUDENT, zone))


def _differences(old: object, new: object, titles: dict[str, str], zone: str) -> Iterator[str]:
    for field, title in titles.items():
        if (before := getattr(old, field)) != (after := getattr(new, field)):
            yield f"{title}: {_shown(before, zone)} → {_shown(after, zone)}."


def _shown(value: object, zone: str) -> str:
    if isinstance(value, datetime):
        return value.astimezone(ZoneInfo(zone)).strftime("%d %b %Y, %H:%M %Z")
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, int | float):
        return points(value)
    return f"“{value}”" if value else "none"
