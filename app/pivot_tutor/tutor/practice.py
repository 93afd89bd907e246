"""A set of ten exercises, and what to practise after it."""

import json
from collections import Counter
from collections.abc import Iterable
from dataclasses import replace
from hashlib import sha256
from typing import NamedTuple

from pivot_tutor.activities.pivoting.arithmetic import TaskKind
from pivot_tutor.activities.pivoting.exercises import KIND_TITLES, Recipe, Seed
from pivot_tutor.activities.pivoting.slips import SLIPS
from pivot_tutor.maths.lp.rules import RuleName
from pivot_tutor.tutor.setup import Setup


class Progress(NamedTuple):
    marks: Counter[str]
    slips: Counter[str]


class PracticeSet(Recipe, frozen=True, extra="ignore"):
    seed: Seed
    arithmetic: TaskKind | None = None
    follow: RuleName | None = None

    def options(self) -> dict[str, str | int]:
        """What the set's address says. Defaults are left out, so a new option changes no old set."""
        return self.model_dump(exclude_defaults=True)

    def key(self) -> str:
        return sha256(json.dumps(self.options(), sort_keys=True).encode()).hexdigest()

    def setup(self, index: int) -> Setup:
        title = f"{KIND_TITLES[self.kind]}, seed {self.seed}, problem {index}"
        setup = Setup(self.draw(self.seed, index), self.method, self.follow or self.rule, title=title)
        return replace(setup, mode="practice", arithmetic=self.arithmetic)

    def next_set(self) -> "PracticeSet":
        stem, _, round_ = self.seed.rpartition("+")
        seed = f"{stem}+{int(round_) + 1}" if stem and round_.isdecimal() else f"{self.seed[:190]}+1"
        return self.model_copy(update={"seed": seed[-200:]})

    def drill(self, name: str) -> "PracticeSet":
        """New problems that give room for a slip."""
        slip, fresh = SLIPS[name], self.next_set().model_copy(update={"provoke": None})
        if slip.kinds:
            kind = self.kind if self.kind in slip.kinds else slip.kinds[0]
            size = {"rows": max(self.rows, 3), "columns": max(self.columns, 3)}
            return fresh.model_copy(update={"kind": kind, "provoke": name, "outcome": None, **size})
        if slip.outcome:
            kind = self.kind if self.can_end(slip.outcome) else "dual" if slip.outcome == "infeasible" else "primal"
            return fresh.model_copy(update={"kind": kind, "outcome": slip.outcome})
        if slip.drill:
            return fresh.model_copy(update={"kind": slip.drill, "outcome": None})
        return fresh.model_copy(update={"arithmetic": slip.arithmetic or self.arithmetic})


class Habit(NamedTuple):
    title: str
    times: int
    drill: PracticeSet


def habits(practice_set: PracticeSet, progress: Iterable[Progress]) -> list[Habit]:
    """The student's mistakes, the most frequent first."""
    slips = sum((each.slips for each in progress), Counter[str]())
    return [Habit(SLIPS[name].title, times, practice_set.drill(name)) for name, times in slips.most_common(5)]
