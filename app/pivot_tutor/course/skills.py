"""Which skills are weak, from first tries. A hint before any try counts as a miss."""

from collections import Counter
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from pivot_tutor.tutor.verdict import Skill

_ENOUGH = 3  # first tries, below which a rate says little
_WEAK = 0.7


class FirstTries(NamedTuple):
    """How many first tries at a skill ended in one way."""

    skill: str
    mark: str | None
    times: int


class Rate(NamedTuple):
    title: str
    right: int
    tries: int

    @property
    def share(self) -> float:
        return self.right / self.tries

    @property
    def is_weak(self) -> bool:
        return self.tries >= _ENOUGH and self.share < _WEAK


def rates(skills: Mapping[str, Skill], counted: Iterable[FirstTries]) -> list[Rate]:
    """The weakest first."""
    right, tries = Counter[str](), Counter[str]()
    for name, mark, times in counted:
        if name not in skills or not skills[name].is_rated:
            continue
        tries[name] += times
        right[name] += times if mark in (None, "solved") else 0
        # A move is judged on the first skill that it fails, so reaching this one shows those before it.
        for earlier in skills[name].includes if mark != "hint" else ():
            tries[earlier] += times
            right[earlier] += times
    return sorted((Rate(skills[name].title, right[name], tries[name]) for name in tries), key=lambda rate: rate.share)
