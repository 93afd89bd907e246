"""Credit by steps. It follows from the stored verdicts alone.

A decision is a whole step, a stage, or the claim. The first, second and third along the path each earn once, so going
back and doing a step again, in the same way or another, earns nothing more. A mistake or a hint costs half a decision
wherever it comes, so that nothing can be learnt for free on one path and used on another.
"""

from typing import NamedTuple

from immutables import Map

from pivot_tutor.tutor.history import PathNode
from pivot_tutor.tutor.verdict import Verdict

WHOLE = 2  # halves: a decision earns both at the first try, and each failed try takes one


class Credit(NamedTuple):
    halves: int = 0
    decided: int = 0
    remaining: int = 0  # decisions on the automatic path after the last one made; the student must not learn it
    owed: int = 0  # halves that failed tries have cost, and that the next decisions will pay
    charged: Map[int, int] = Map()  # by route. A place costs one decision at most, and nothing once it is passed.
    is_closed: bool = False  # the last decision has been seen and left, so a longer way round earns nothing

    @property
    def share(self) -> float:
        return self.halves / (WHOLE * (self.decided + self.remaining)) if self.decided else 0

    @property
    def at_stake(self) -> int:
        """The halves that the next decision can still earn."""
        return max(0, WHOLE - self.owed)

    def after(self, verdict: Verdict, before: PathNode, after: PathNode) -> "Credit":
        is_last, charged = before.ahead == 1, self.charged.get(before.route, 0)
        if verdict.mark == "solved":
            return self._decided(self.at_stake, remaining=0)
        if verdict.mark in ("mistake", "hint") and charged < WHOLE:
            return self._replace(owed=self.owed + 1, charged=self.charged.set(before.route, charged + 1))
        if verdict.effect == "step" and verdict.skill:
            # A step can be right where a claim would be too, and that claim is still to be made.
            passed = self if is_last else self._replace(charged=self.charged.set(before.route, WHOLE))
            if before.decisions < self.decided or self.is_closed:
                return passed
            return passed._decided(0 if verdict.mark == "shown" else self.at_stake, verdict.ahead or 1)
        if is_last and after.count < before.count:
            return self._replace(is_closed=True, remaining=1)
        return self

    def _decided(self, halves: int, remaining: int) -> "Credit":
        owed = max(0, self.owed - WHOLE)
        return self._replace(halves=self.halves + halves, decided=self.decided + 1, remaining=remaining, owed=owed)
