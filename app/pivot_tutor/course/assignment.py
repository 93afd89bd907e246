"""An assignment: its parts, its times, its scoring, and the problems that it deals."""

import hmac
from collections.abc import Iterator
from dataclasses import replace
from datetime import UTC, datetime
from functools import cached_property
from itertools import islice
from typing import Annotated, NamedTuple
from zoneinfo import ZoneInfo

from pydantic import BaseModel, Field, StringConstraints

from pivot_tutor.activities.pivoting.arithmetic import TaskKind
from pivot_tutor.activities.pivoting.exercises import SET_LENGTH, Difficulty, Recipe
from pivot_tutor.activities.pivoting.slips import Kind
from pivot_tutor.activities.pivoting.sources import Run, Source
from pivot_tutor.maths.draw import Draw
from pivot_tutor.maths.errors import InputError
from pivot_tutor.maths.integer.search import Search
from pivot_tutor.maths.lp.ends import Outcome
from pivot_tutor.maths.lp.rules import RuleName
from pivot_tutor.tutor.setup import METHOD_TITLES, AnyMethod, Setup
from pivot_tutor.tutor.worked import automatic_path, run_out

Title = Annotated[
    str, StringConstraints(strip_whitespace=True, min_length=1, max_length=200, pattern=r"^[^\x00-\x1f]*$")
]
MOST_PROBLEMS = 50
_LONGEST_RUN = 100
_TRIES = 8


class Part(BaseModel, frozen=True, extra="forbid"):
    """Give either a `kind` to generate or a `problem` of your own."""

    kind: Kind | None = None
    problem: Source | None = None
    count: int = Field(default=1, ge=1, le=MOST_PROBLEMS)
    rows: int = Field(default=3, ge=2, le=6)
    columns: int = Field(default=3, ge=2, le=6)
    nodes: int = Field(default=6, ge=5, le=9)
    difficulty: Difficulty = "medium"
    outcome: Outcome | None = None
    method: AnyMethod | None = None
    rule: RuleName | None = None
    hints: bool = True
    arithmetic: TaskKind | None = None
    points: float = Field(default=1, ge=0, le=1000, description="For each problem of the part.")

    def setup(self, seed: str) -> Setup:
        setup = self._drawn(seed) if self.problem is None else Run(problem=self.problem).setup().check_size()
        return replace(
            setup.using(self.method), rule=self.rule or setup.rule, mode="practice", arithmetic=self.arithmetic
        )

    def _drawn(self, seed: str) -> Setup:
        """Of a few problems, the first of the usual length, so that no student has much more to do."""
        recipe = Recipe.model_validate(self.model_dump(include=set(Recipe.model_fields)))
        index, best = Draw("place", seed).choice(range(1, SET_LENGTH + 1)), None
        for attempt in range(_TRIES):
            setup = Setup(recipe.draw(f"{seed}/{attempt}", index), recipe.method, recipe.rule)
            last = run_out(setup)
            gap = abs((last.splits if isinstance(last, Search) else last.pivots) - recipe.usual_length)
            if best is None or gap < best[0]:
                best = gap, setup
            if not gap:
                break
        assert best
        return best[1]

    def check(self) -> None:
        if (self.kind is None) == (self.problem is None):
            raise InputError("A part needs either a kind or a problem of your own.", field="kind")
        if self.problem is not None and self.count > 1:
            raise InputError("A problem of your own is set once. Add another part for another.", field="count")
        *_, last = islice(automatic_path(self.setup("check")), _LONGEST_RUN + 1)
        if last.status == "cycling":
            raise InputError("This rule cycles on this problem, so a student might never finish.", field="rule")
        if last.status == "open":
            raise InputError(f"This takes more than {_LONGEST_RUN} steps, which is too long for homework.")


class Place(NamedTuple):
    """One problem of an assignment, counted from 1."""

    number: int
    part: Part


class Work(NamedTuple):
    """What the stored moves of one problem add up to."""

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

    def checked(self, zone: str) -> "Assignment":
        """With its times made absolute, once every part is known to work."""
        due, opens = absolute(self.due, zone, "due"), self.opens and absolute(self.opens, zone, "opens")
        if opens and opens >= due:
            raise InputError("The assignment must open before it is due.", field="opens")
        if len(self.places) > MOST_PROBLEMS:
            raise InputError(
                f"An assignment may have at most {MOST_PROBLEMS} problems.", "limit", field="parts.0.count"
            )
        for index, part in enumerate(self.parts):
            try:
                part.check()
            except InputError as error:
                field = error.field if error.field in Part.model_fields else "problem" if part.problem else "kind"
                error.field = f"parts.{index}.{field}"
                raise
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
        ours, theirs = ([p.model_dump(exclude={"points", "hints"}) for p in a.parts] for a in (self, other))
        return ours[: len(theirs)] == theirs

    def deal(self, secret: str, student: str, dealt: int = 0) -> Iterator[tuple[int, Setup]]:
        """The problems after the first `dealt`. Without the secret, the public generator cannot reproduce them."""
        for number, part in self.places[dealt:]:
            setup = part.setup(hmac.new(secret.encode(), f"{student}/{number}".encode(), "sha256").hexdigest())
            yield number, replace(setup, title=f"Problem {number}: {METHOD_TITLES[setup.method]}")

    def score(self, part: Part, work: Work | None, due: datetime) -> float:
        if work is None or work.solved_at is None:
            return 0
        share = max(self.floor, 1 - self.penalty * (work.mistakes + work.hints))
        return round(part.points * share * (1 if work.solved_at <= due else self.late_credit), 6)

    @property
    def scoring_rule(self) -> str:
        def percent(share: float) -> str:
            return f"{share * 100:g}%"

        rule = "A problem earns its points when you rightly claim its end. "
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
