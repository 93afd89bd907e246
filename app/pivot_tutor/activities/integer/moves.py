"""The steps of a search that are no pivots, as they are sent and as they are stored."""

from typing import Literal

from pydantic import Field

from pivot_tutor.activities.pivoting.moves import Typed
from pivot_tutor.maths import limits
from pivot_tutor.maths.integer.search import Reason
from pivot_tutor.tutor.fields import Named, if_any
from pivot_tutor.tutor.moves import Move


class Branch(Move, frozen=True):
    type: Literal["branch"] = "branch"
    variable: Named
    value: Typed | None = if_any("Under the arithmetic `ratios`: the variable's value, or that rounded down.")

    def unread(self) -> "Branch":
        return Branch(variable=self.variable)


class Visit(Move, frozen=True):
    """Go to another open node. The root is node 1."""

    type: Literal["node"] = "node"
    node: int = Field(ge=1, le=limits.NODES)


class Close(Move, frozen=True):
    type: Literal["close"] = "close"
    reason: Reason
    value: Typed | None = if_any("Under `ratios`: the node's objective value, or the constant of an infeasible row.")

    def unread(self) -> "Close":
        return Close(reason=self.reason)


class Cut(Move, frozen=True):
    """The Gomory cut from a basic variable's row. Without an `inequality` to check, the tutor derives it."""

    type: Literal["cut"] = "cut"
    row: Named
    inequality: str = Field(default="", max_length=2000)
