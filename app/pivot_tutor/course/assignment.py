"""An assignment: its parts, its times and its settings."""

from collections.abc import Iterable
from datetime import UTC, datetime
from functools import cached_property
from itertools import accumulate, pairwise
from typing import Annotated, Literal, NamedTuple
from zoneinfo import ZoneInfo

from pydantic import BaseModel, Field, StringConstraints

from pivot_tutor.maths.errors import InputError
from pivot_tutor.tutor.exercises import Difficulty, Outcome
from pivot_tutor.tutor.fields import AnySource, ArithmeticName, KindName, MethodName, RuleName, if_any

Title = Annotated[
    str, StringConstraints(strip_whitespace=True, min_length=1, max_length=200, pattern=r"^[^\x00-\x1f]*$")
]
MOST_PROBLEMS = 50
MOST_IN_A_UNIT = 100  # problems for one student
Instructions = Annotated[str, StringConstraints(strip_whitespace=True, max_length=4000)]
# What a part can change without being dealt again.
CHANGEABLE = {"points", "hints", "cues", "instructions", "tries", "void", "stands_in_for"}


class Part(BaseModel, frozen=True, extra="forbid"):
    """Give a `kind` to generate, a `problem` of your own, or a `unit` to master."""

    kind: KindName | None = None
    problem: AnySource | None = None
    unit: str | None = if_any("Problems come one after another, until it is mastered. It counts as one problem.")
    count: int = Field(default=1, ge=1, le=MOST_PROBLEMS)
    rows: int = Field(default=3, ge=2, le=6)
    columns: int = Field(default=3, ge=2, le=6)
    nodes: int = Field(default=6, ge=5, le=9)
    difficulty: Difficulty = "medium"
    outcome: Outcome | None = None
    method: MethodName | None = None
    rule: RuleName | None = None
    hints: bool = True
    cues: bool = Field(default=True, description="Whether what is in the way of an end is underlined.")
    arithmetic: ArithmeticName | None = None
    points: float = Field(default=1, ge=0, le=1000, description="For each problem of the part.")
    instructions: Instructions = ""
    tries: int = Field(default=1, ge=1, le=10, description="Each has new numbers, and the best counts.")
    void: Literal["left-out", "credited"] | None = Field(default=None, description="Credited gives all its points.")
    stands_in_for: int | None = Field(
        default=None, ge=1, description="An earlier part that is left out, from 1. Its share counts if that is better."
    )

    def deals_like(self, other: "Part") -> bool:
        return self.model_dump(exclude=CHANGEABLE) == other.model_dump(exclude=CHANGEABLE)


class Place(NamedTuple):
    """One problem of an assignment, counted from 1."""

    number: int
    part: Part


class Deal(NamedTuple):
    """One try at one problem, both counted from 1."""

    number: int
    try_number: int = 1


class Assignment(BaseModel, frozen=True, extra="forbid"):
    """A time without an offset is in the course's time zone."""

    title: Title
    due: datetime
    opens: datetime | None = Field(default=None, description="At once, unless given.")
    late_credit: float = Field(default=0, ge=0, le=1, description="The share of its score that late work gets.")
    penalty: float = Field(default=0.1, ge=0, le=1, description="The share that each mistake or hint costs.")
    floor: float = Field(default=0.5, ge=0, le=1, description="The least share that a solved problem keeps.")
    scoring: Literal["penalties", "steps"] = Field(default="penalties", description="Steps use no penalty or floor.")
    time_limit: int | None = Field(default=None, ge=1, le=10_000, description="Minutes from each student's start.")
    instructions: Instructions = ""
    parts: list[Part] = Field(min_length=1, max_length=MOST_PROBLEMS)

    def in_zone(self, zone: str) -> "Assignment":
        """With its times made absolute. `dealing.checked` sees to the parts."""
        due, opens = absolute(self.due, zone, "due"), self.opens and absolute(self.opens, zone, "opens")
        if opens and opens >= due:
            raise InputError("The assignment must open before it is due.", field="opens")
        self._check_parts()
        if sum(part.count for part in self.parts if not part.void) > MOST_PROBLEMS:
            raise InputError(
                f"An assignment may have at most {MOST_PROBLEMS} problems.", "limit", field="parts.0.count"
            )
        return self.model_copy(update={"due": due, "opens": opens})

    def _check_parts(self) -> None:
        for index, part in enumerate(self.parts):
            if part.problem is not None and part.tries > 1:
                message = "A fresh try needs new numbers, so a problem of your own has one try."
                raise InputError(message, field=f"parts.{index}.tries")
            earlier = part.stands_in_for
            if earlier and (earlier > index or self.parts[earlier - 1].void != "left-out"):
                message = f"Part {index + 1} can stand in for part {earlier} only if that is an earlier one, left out."
                raise InputError(message, field=f"parts.{index}.stands_in_for")

    @cached_property
    def numbers(self) -> list[range]:
        """Of the problems of each part."""
        ends = list(accumulate((part.count for part in self.parts), initial=1))
        return [range(first, end) for first, end in pairwise(ends)]

    def latest(self, dealt: Iterable[Deal] = ()) -> list[Deal]:
        """The problems to be worked: of each part that is not void, those of the latest try that was `dealt`."""
        tries = dict.fromkeys(range(len(self.parts)), 1)
        for number, try_number in dealt:
            index = self.part_of(number)
            tries[index] = max(tries[index], try_number)
        asked = [index for index, part in enumerate(self.parts) if not part.void]
        return [Deal(number, tries[index]) for index in asked for number in self.numbers[index]]

    def part_of(self, number: int) -> int:
        """The index of a problem's part."""
        return next(index for index, numbers in enumerate(self.numbers) if number in numbers)

    @cached_property
    def places(self) -> list[Place]:
        return [Place(*place) for place in enumerate((part for part in self.parts for _ in range(part.count)), 1)]

    @cached_property
    def out_of(self) -> float:
        return round(sum(part.points * part.count for part in self.parts if part.void != "left-out"), 6)

    def is_open(self, now: datetime) -> bool:
        return self.opens is None or self.opens <= now

    def keeps_problems_of(self, other: "Assignment") -> bool:
        """Whether problems dealt for the other still stand. Parts may be added at the end."""
        return len(self.parts) >= len(other.parts) and all(map(Part.deals_like, self.parts, other.parts))


def absolute(time: datetime, zone: str, field: str) -> datetime:
    if not 2000 <= time.year < 3000:
        raise InputError("The year must be from 2000 to 2999.", field=field)
    if time.tzinfo:
        return time.astimezone(UTC)
    # Of an hour that the clocks repeat, the later one: a deadline never comes sooner than it reads.
    instant = time.replace(tzinfo=ZoneInfo(zone), fold=1).astimezone(UTC)
    if instant.astimezone(ZoneInfo(zone)).replace(tzinfo=None) != time:
        raise InputError(f"The clocks skip that time in {zone}. Choose another.", field=field)
    return instant
