"""A student's grade for one assignment. It is worked out whenever someone looks, and never kept."""

from collections import Counter
from collections.abc import Mapping, Sequence
from datetime import datetime, timedelta
from hashlib import sha256
from math import ceil
from typing import NamedTuple

from pivot_tutor.course.assignment import Assignment, Part
from pivot_tutor.course.person import Person
from pivot_tutor.course.scoring import Work, share
from pivot_tutor.write.books import BookName

# By the number of the try, and then of the problem.
Tries = Mapping[int, Mapping[int, Work]]


class Student(NamedTuple):
    """An instructor's preview is a student too, who appears in no list."""

    id: str
    course: str
    person: Person
    link: str
    preview_for: int | None = None
    is_dropped: bool = False
    is_self_enrolled: bool = False  # they typed their own name and id, and no class list has confirmed them
    book: BookName | None = None  # their course's, which is looked up only with a sign-in


def addresses(students: Sequence[Student], domain: str) -> dict[str, str]:
    """Where each one's link may be sent. An address that someone typed is not used if it is also a classmate's."""
    found = {student.id: student.person.address(domain) for student in students}
    holders = Counter(address.casefold() for address in found.values())
    return {s.id: "" if s.is_self_enrolled and holders[found[s.id].casefold()] > 1 else found[s.id] for s in students}


class Adjustment(NamedTuple):
    """One student's extension, overriding score and extra time."""

    due: datetime | None = None
    score: float | None = None
    reason: str = ""
    extra_minutes: int = 0

    @property
    def fingerprint(self) -> str:
        return sha256(repr(tuple(self)).encode()).hexdigest()[:16]


class Times(NamedTuple):
    """Work after `due` is late. In a quiz that has been started, no move is taken after `ends`."""

    due: datetime
    ends: datetime | None = None
    started: datetime | None = None

    def is_up(self, now: datetime) -> bool:
        return self.ends is not None and now > self.ends


class Try(NamedTuple):
    number: int
    work: list[Work | None]
    scores: list[float]

    @property
    def score(self) -> float:
        return round(sum(self.scores), 6)

    @property
    def is_begun(self) -> bool:
        return any(work and work.moves for work in self.work)

    @property
    def is_finished(self) -> bool:
        return all(work and work.is_done for work in self.work)


class PartGrade(NamedTuple):
    """`scores` are those of the `best` try, unless the part is void or an earlier part's share stands in."""

    part: Part
    numbers: range
    tries: list[Try]
    best: Try
    scores: list[float]
    is_finished: bool  # in any try, or in the part that it stands in for

    @property
    def latest(self) -> Try:
        return self.tries[-1]

    @property
    def score(self) -> float:
        return round(sum(self.scores), 6)

    def at(self, number: int, try_number: int) -> tuple[Work | None, float]:
        """One problem of one try, and what it earned."""
        place = self.numbers.index(number)
        return next(
            ((each.work[place], each.scores[place]) for each in self.tries if each.number == try_number), (None, 0)
        )

    @property
    def is_mastered(self) -> bool:
        """It is a unit, and was mastered in time or late. What it stands in for does not count."""
        return bool(self.part.unit) and any(each.is_finished for each in self.tries)

    @property
    def solved(self) -> int:
        return int(self.is_mastered) if self.part.unit else sum(1 for work in self.best.work if work and work.solved_at)

    @property
    def is_waiting(self) -> bool:
        """There is still something to solve in it."""
        return not (self.is_mastered if self.part.unit else self.latest.is_finished)

    @property
    def can_try_again(self) -> bool:
        return not self.part.void and self.latest.is_begun and self.latest.number < self.part.tries


class Grade(NamedTuple):
    student: Student
    parts: list[PartGrade]
    times: Times
    adjustment: Adjustment
    earned: float
    is_begun: bool  # by a move, the start of a quiz, or an override

    @property
    def due(self) -> datetime:
        return self.times.due

    @property
    def score(self) -> float:
        return self.earned if self.adjustment.score is None else self.adjustment.score

    @property
    def work(self) -> list[Work | None]:
        """For each problem, that of the try which counts."""
        return [work for part in self.parts for work in part.best.work]

    @property
    def scores(self) -> list[float]:
        return [score for part in self.parts for score in part.scores]

    @property
    def asked(self) -> list[PartGrade]:
        return [part for part in self.parts if not part.part.void]

    @property
    def solved(self) -> int:
        return sum(part.solved for part in self.asked)

    @property
    def is_finished(self) -> bool:
        return self.is_begun and all(part.is_finished for part in self.asked)

    @property
    def is_opened(self) -> bool:
        return any(self.work)


def times_of(assignment: Assignment, adjustment: Adjustment, started: datetime | None) -> Times:
    """Extra time moves the deadline too, or it would be of no use in a quiz that closes when its time is up."""
    due = max(assignment.due, adjustment.due or assignment.due)
    if assignment.time_limit is None:
        return Times(due)
    extra = timedelta(minutes=adjustment.extra_minutes)
    if started is None:
        return Times(due + extra)
    ends = started + timedelta(minutes=assignment.time_limit) + extra
    return Times(min(due + extra, ends), ends, started)


def reopened(assignment: Assignment, present: Grade, adjustment: Adjustment, now: datetime, minutes: int) -> Adjustment:
    """With the extra time that leaves so many minutes from now."""
    usual = times_of(assignment, adjustment._replace(extra_minutes=0), present.times.started)
    return adjustment._replace(extra_minutes=max(0, ceil((now - usual.due) / timedelta(minutes=1)) + minutes))


def grade(assignment: Assignment, student: Student, tries: Tries, adjustment: Adjustment, times: Times) -> Grade:
    parts: list[PartGrade] = []
    shares: list[float] = []  # what was earned of each part, even if it is void
    for part, numbers in zip(assignment.parts, assignment.numbers, strict=True):
        found = _tries(assignment, numbers, tries, times.due)
        # Of equal tries the latest, which is the one that the student has before them. In a unit, one with work.
        best, best_shares = max(reversed(found), key=lambda each: (sum(each[1]), bool(part.unit) and each[0].is_begun))
        own, inherited = sum(best_shares) / part.count, shares[part.stands_in_for - 1] if part.stands_in_for else 0
        shares.append(max(own, inherited))
        if part.void:
            scores = [part.points if part.void == "credited" else 0] * part.count
        else:
            scores = best.scores if own >= inherited else _scores(part, [inherited] * part.count)
        is_finished = any(each.is_finished for each, _ in found)
        is_finished = is_finished or (part.stands_in_for is not None and parts[part.stands_in_for - 1].is_finished)
        parts.append(PartGrade(part, numbers, [each for each, _ in found], best, scores, is_finished))
    earned = round(sum(score for part in parts for score in part.scores), 6)
    has_moves = any(work.moves for each in tries.values() for work in each.values())
    is_begun = has_moves or times.started is not None or adjustment.score is not None
    return Grade(student, parts, times, adjustment, earned, is_begun)


def _tries(assignment: Assignment, numbers: range, tries: Tries, due: datetime) -> list[tuple[Try, list[float]]]:
    """Each with the share that its problems earned. A part that was never opened has one, which is empty."""
    part = assignment.places[numbers[0] - 1].part
    found: list[tuple[Try, list[float]]] = []
    for number in sorted(tries):
        works = [tries[number].get(place) for place in numbers]
        if any(works):
            shares = [share(assignment, work, due) if work else 0 for work in works]
            found.append((Try(number, works, _scores(part, shares)), shares))
    nothing = [0.0] * part.count
    return found or [(Try(1, [None] * part.count, nothing), nothing)]


def _scores(part: Part, shares: Sequence[float]) -> list[float]:
    return [round(part.points * each, 6) for each in shares]


def points(score: float) -> str:
    return f"{score:.4f}".rstrip("0").rstrip(".")
