"""Which skills are weak, from first tries. A hint before any try counts as a miss."""

from collections import Counter
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from pivot_tutor.tutor.path.tracing import FirstTry, evidence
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
        for shown, is_right in evidence(skills, FirstTry(name, mark)):
            tries[shown] += times
            right[shown] += times if is_right else 0
    return sorted((Rate(skills[name].title, right[name], tries[name]) for name in tries), key=lambda rate: rate.share)
