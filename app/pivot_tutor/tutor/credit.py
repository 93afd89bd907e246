"""Credit by steps. It follows from the stored verdicts alone.

A decision is a whole step, a stage, or the claim. Decisions are known by their place along the path, and each is
settled once, so going back and doing a step again, in the same way or another, neither earns nor costs.
"""

from typing import NamedTuple

from pivot_tutor.tutor.history import PathNode
from pivot_tutor.tutor.verdict import Verdict

WHOLE = 2  # halves: a decision earns both at the first try, and each failed try takes one


class Credit(NamedTuple):
    halves: int = 0
    decided: int = 0
    remaining: int = 0  # decisions left on the automatic path after the last one settled; the student must not learn it
    failed: int = 0  # tries since then, hints included. They stay with the student through any undo.
    is_closed: bool = False  # the last decision has been seen and left, so a longer way round earns nothing

    @property
    def share(self) -> float:
        return self.halves / (WHOLE * (self.decided + self.remaining)) if self.decided else 0

    @property
    def at_stake(self) -> int:
        """The halves that the next decision can still earn."""
        return max(0, WHOLE - self.failed)

    def after(self, verdict: Verdict, before: PathNode, after: PathNode) -> "Credit":
        is_last = before.ahead == 1
        is_new = before.decisions >= self.decided and not self.is_closed
        if verdict.mark == "solved":
            return self._settled(self.at_stake, remaining=0)
        if verdict.mark in ("mistake", "hint"):
            return self._replace(failed=self.failed + 1) if is_new or is_last else self
        if verdict.effect == "step" and verdict.skill and is_new:
            return self._settled(0 if verdict.mark == "shown" else self.at_stake, verdict.ahead or 1)
        if is_last and after.count < before.count:
            return self._replace(is_closed=True, remaining=1)
        return self

    def _settled(self, halves: int, remaining: int) -> "Credit":
        return Credit(self.halves + halves, self.decided + 1, remaining)
