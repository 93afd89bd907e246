"""Bayesian knowledge tracing: the chance that a skill is known, from its first tries."""

from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from pivot_tutor.tutor.verdict import Skill

AT_FIRST = 0.2  # that it is known before any try
LEARNS = 0.15  # that it is learnt at a try
SLIPS = 0.1  # that someone who knows it is wrong all the same. Each skill has its own chance of a guess.
MASTERED = 0.95
_SUREST = 0.99  # or a long run of right answers would hide that a skill has been forgotten


class FirstTry(NamedTuple):
    skill: str
    mark: str | None
    slip: str | None = None

    @property
    def is_right(self) -> bool:
        """A hint before any try is a miss."""
        return self.mark in (None, "solved")


def evidence(skills: Mapping[str, Skill], tried: FirstTry) -> Iterator[tuple[str, bool]]:
    """The skills that it tested, and whether it showed each."""
    skill = skills.get(tried.skill)
    if skill is None or not skill.is_rated:
        return
    yield tried.skill, tried.is_right
    # A move is judged on the first skill that it fails, so reaching this one shows those before it.
    if tried.mark != "hint":
        yield from ((earlier, True) for earlier in skill.includes)


def traced(skills: Mapping[str, Skill], known: Mapping[str, float], tries: Iterable[FirstTry]) -> dict[str, float]:
    """The estimates after some more tries. A skill that was never tried has none."""
    known = dict(known)
    for tried in tries:
        for name, is_right in evidence(skills, tried):
            known[name] = _after(known.get(name, AT_FIRST), skills[name].guess, is_right)
    return known


def _after(known: float, guess: float, is_right: bool) -> float:
    if_known, if_not = (1 - SLIPS, guess) if is_right else (SLIPS, 1 - guess)
    was_known = known * if_known / (known * if_known + (1 - known) * if_not)
    return min(_SUREST, was_known + (1 - was_known) * LEARNS)
