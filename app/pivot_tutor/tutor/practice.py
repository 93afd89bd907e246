"""A set of ten exercises, and what to practise after it."""

import json
from collections import Counter
from collections.abc import Mapping
from hashlib import sha256
from typing import Any, NamedTuple

from pivot_tutor.tutor.catalogue import Catalogue
from pivot_tutor.tutor.exercises import Recipe
from pivot_tutor.tutor.fields import ArithmeticName, RuleName, Seed, check_among
from pivot_tutor.tutor.setup import Setup


class Tally(NamedTuple):
    """How often each mark and each slip occurs in the log of one problem."""

    marks: Counter[str]
    slips: Counter[str]


class PracticeSet(Recipe, frozen=True, extra="ignore"):
    seed: Seed
    arithmetic: ArithmeticName | None = None
    follow: RuleName | None = None

    def options(self) -> dict[str, str | int]:
        """What the set's address says. Defaults are left out, so a new option changes no old set."""
        return self.model_dump(exclude_defaults=True)

    def key(self) -> str:
        return sha256(json.dumps(self.options(), sort_keys=True).encode()).hexdigest()

    def check(self, catalogue: Catalogue) -> None:
        catalogue.check(self)
        catalogue.check_options(arithmetic=self.arithmetic)
        check_among(catalogue.rules, self.follow, "follow")

    def setup(self, catalogue: Catalogue, index: int) -> Setup[Any]:
        self.check(catalogue)
        setup = catalogue.draw(self, self.seed, index)
        return catalogue.using(setup, rule=self.follow or setup.rule, mode="practice", arithmetic=self.arithmetic)

    def next_set(self) -> "PracticeSet":
        stem, _, round_ = self.seed.rpartition("+")
        seed = f"{stem}+{int(round_) + 1}" if stem and round_.isdecimal() else f"{self.seed[:190]}+1"
        return self.model_copy(update={"seed": seed[-200:]})

    def drill(self, catalogue: Catalogue, name: str) -> "PracticeSet":
        """New problems of the same method that give room for a slip."""
        slip, changes = catalogue.slips.get(name), dict[str, Any](provoke=None)
        if slip and self.kind in slip.kinds:
            changes = {"provoke": name, "outcome": None, "rows": max(self.rows, 3), "columns": max(self.columns, 3)}
        elif slip and slip.overuses == "optimal":  # which most problems of the usual mix would reward
            others = [each for each in catalogue.kinds[self.kind].outcomes if each != "optimal"]
            changes["outcome"] = others[0] if others else None
        elif slip and slip.overuses:
            changes["outcome"] = None
        return self.next_set().model_copy(update=changes)


class Habit(NamedTuple):
    title: str
    times: int
    drill: PracticeSet
    problems: list[int]  # in which it showed


def habits(catalogue: Catalogue, practice_set: PracticeSet, progress: Mapping[int, Tally]) -> list[Habit]:
    """The student's mistakes, the most frequent first."""
    slips = sum((each.slips for each in progress.values()), Counter[str]())
    return [
        Habit(
            catalogue.slip_title(name),
            times,
            practice_set.drill(catalogue, name),
            sorted(index for index, each in progress.items() if each.slips[name]),
        )
        for name, times in slips.most_common(5)
    ]
