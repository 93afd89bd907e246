"""What is asked of a generator, and what an activity says of its exercises, examples and units.

A released seed gives the same problem for ever. Nothing that affects a draw may change; a better
generator gets a new `version` beside the old one.
"""

from collections.abc import Callable, Mapping
from typing import Any, Literal, NamedTuple, get_args

from pydantic import BaseModel, Field

from pivot_tutor.maths.draw import Draw
from pivot_tutor.tutor.fields import KindName, Seed
from pivot_tutor.write.notation import FOR_A_BEGINNER

Difficulty = Literal["easy", "medium", "hard"]
Outcome = Literal["optimal", "unbounded", "infeasible"]
SET_LENGTH = 10


class Kind(NamedTuple):
    """A kind of exercise. It `never` has some outcomes, `because` of what it is."""

    title: str
    topic: str
    method: str
    unit: str
    rule: str | None = None
    never: tuple[Outcome, ...] = ()
    because: str = ""

    @property
    def outcomes(self) -> list[Outcome]:
        return [outcome for outcome in get_args(Outcome) if outcome not in self.never]


class Slip(NamedTuple):
    """A misunderstanding that the tutor can name, and what gives room for it beyond the problem that showed it."""

    title: str
    kinds: tuple[str, ...] = ()  # whose problems can be drawn to provoke it
    overuses: Outcome | None = None  # a claim, for which a problem must end otherwise
    arithmetic: str | None = None  # it shows only in work by hand


class Example(NamedTuple):
    title: str
    shows: str
    source: str
    problem: object
    method: str
    rule: str | None = None


CUES, ALONE = "cues", "alone"  # levels of help. Any other names an arithmetic, which is done by hand.


def help_title(help: str, by_hand: Mapping[str, str]) -> str:
    return {CUES: "with cues", ALONE: "without cues", **by_hand}.get(help, help)


def settings_of(help: str) -> dict[str, str]:
    """Of a notation, at a level of help."""
    return {"help": "more", "cues": "shown"} if help == CUES else {"help": "less", "cues": "hidden"}


class Unit(NamedTuple):
    """One idea: a page that explains it with an example, and problems of one kind until its skills are mastered."""

    title: str
    example: str
    kind: str
    skills: tuple[str, ...]
    helps: tuple[str, ...] = (CUES, ALONE)  # as they fade
    outcomes: tuple[Outcome | None, ...] = (None,)  # of its problems, in turn
    recipe: Mapping[str, object] = {}  # whatever else they have in common
    options: Mapping[str, str | None] = {}  # that the example is run with
    shows: tuple[str, ...] = ()  # the panes beside the work
    needs_dictionaries: bool = False  # whatever the reader's book
    probes: tuple[str | None, ...] = ()  # by level of help: a slip to give room for, so that it cannot pass unseen
    suits: Callable[[Any], bool] | None = None  # of a drawn problem's setup. After a few draws, any will do.

    @property
    def display(self) -> dict[str, str]:
        view = {"view": "dictionary"} if self.needs_dictionaries else {}
        return FOR_A_BEGINNER | dict.fromkeys(self.shows, "shown") | view


class Term(NamedTuple):
    """A term of art. `pattern` finds it in a text, and `unit` explains it."""

    title: str
    pattern: str
    unit: str
    meaning: str


class Recipe(BaseModel, frozen=True, extra="forbid"):
    """Everything about an exercise but which one it is. A generator reads the fields that apply to it."""

    kind: KindName
    rows: int = Field(default=3, ge=2, le=6)
    columns: int = Field(default=3, ge=2, le=6)
    nodes: int = Field(default=6, ge=5, le=9, description="For the kinds that have nodes instead of rows and columns.")
    difficulty: Difficulty = "medium"
    outcome: Outcome | None = Field(default=None, description="By default two problems in ten have no optimum.")
    provoke: str | None = Field(default=None, description="A slip that the problem should give room for.")
    version: Literal[1] = Field(default=1, description="The generator's version.")

    def choices(self, seed: str, index: int) -> Draw:
        """The stream that one problem is drawn from."""
        options = (self.version, self.kind, self.rows, self.columns, self.difficulty, self.outcome, self.provoke)
        return Draw(*options, seed, index)


class Exercise(Recipe, frozen=True):
    seed: Seed
    index: int = Field(default=1, ge=0, le=10**9)
