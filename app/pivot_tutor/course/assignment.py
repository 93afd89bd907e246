"""An assignment: its parts, its times and its scoring."""

from datetime import UTC, datetime
from functools import cached_property
from typing import Annotated, NamedTuple
from zoneinfo import ZoneInfo

from pydantic import BaseModel, Field, StringConstraints

from pivot_tutor.maths.errors import InputError
from pivot_tutor.tutor.exercises import Difficulty, Outcome
from pivot_tutor.tutor.fields import AnySource, ArithmeticName, KindName, MethodName, RuleName

Title = Annotated[
    str, StringConstraints(strip_whitespace=True, min_length=1, max_length=200, pattern=r"^[^\x00-\x1f]*$")
]
MOST_PROBLEMS = 50
CHANGEABLE = {"points", "hints", "cues"}  # what a part can change without being dealt again


class Part(BaseModel, frozen=True, extra="forbid"):
    """Give either a `kind` to generate or a `problem` of your own."""

    kind: KindName | None = None
    problem: AnySource | None = None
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

    def deals_like(self, other: "Part") -> bool:
        return self.model_dump(exclude=CHANGEABLE) == other.model_dump(exclude=CHANGEABLE)


class Place(NamedTuple):
    """One problem of an assignment, counted from 1."""

    number: int
    part: Part


class Work(NamedTuple):
    """What the stored verdicts of one problem add up to, as far as the one that solved it."""

    session: str
    moves: int
    mistakes: int
    hints: int
    solved_at: datetime | None


class Assignment(BaseModel, frozen=True, extra="forbid"):
    """A time without an offset is in the course's time zone."""

    title: Title
    due: datetime
    opens: datetime | None = Field(default=None, description="At once, unless given.")
    late_credit: float = Field(default=0, ge=0, le=1, description="The share of its score that late work gets.")
    penalty: float = Field(default=0.1, ge=0, le=1, description="The share that each mistake or hint costs.")
    floor: float = Field(default=0.5, ge=0, le=1, description="The least share that a solved problem keeps.")
    parts: list[Part] = Field(min_length=1, max_length=MOST_PROBLEMS)

    def in_zone(self, zone: str) -> "Assignment":
        """With its times made absolute. `dealing.checked` sees to the parts."""
        due, opens = absolute(self.due, zone, "due"), self.opens and absolute(self.opens, zone, "opens")
        if opens and opens >= due:
            raise InputError("The assignment must open before it is due.", field="opens")
        if len(self.places) > MOST_PROBLEMS:
            raise InputError(
                f"An assignment may have at most {MOST_PROBLEMS} problems.", "limit", field="parts.0.count"
            )
        return self.model_copy(update={"due": due, "opens": opens})

    @cached_property
    def places(self) -> list[Place]:
        return [Place(*place) for place in enumerate((part for part in self.parts for _ in range(part.count)), 1)]

    @property
    def out_of(self) -> float:
        return round(sum(part.points * part.count for part in self.parts), 6)

    def is_open(self, now: datetime) -> bool:
        return self.opens is None or self.opens <= now

    def keeps_problems_of(self, other: "Assignment") -> bool:
        """Whether problems dealt for the other still stand. Parts may be added at the end."""
        return len(self.parts) >= len(other.parts) and all(map(Part.deals_like, self.parts, other.parts))

    def score(self, part: Part, work: Work | None, due: datetime) -> float:
        if work is None or work.solved_at is None:
            return 0
        share = max(self.floor, 1 - self.penalty * (work.mistakes + work.hints))
        return round(part.points * share * (1 if work.solved_at <= due else self.late_credit), 6)

    @property
    def scoring_rule(self) -> str:
        def percent(share: float) -> str:
            return f"{share * 100:g}%"

        rule = (
            "A problem earns its points when you finish it, by rightly claiming its end or with the last right answer. "
        )
        if self.penalty and self.floor < 1:
            rule += f"Each mistake or hint costs {percent(self.penalty)} of them"
            rule += f", but you keep at least {percent(self.floor)}. " if self.floor else ". "
        late = f"earns {percent(self.late_credit)} of its score" if self.late_credit else "earns nothing"
        return f"{rule}A problem finished after the deadline {late}."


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
