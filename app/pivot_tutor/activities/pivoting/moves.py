"""The moves of pivoting, as they are sent and as they are stored."""

from typing import Annotated, Literal

from pydantic import Field

from pivot_tutor.maths import limits
from pivot_tutor.maths.lp.ends import Outcome
from pivot_tutor.tutor.fields import Named, NumberText
from pivot_tutor.tutor.moves import Move


class Pivot(Move, frozen=True):
    """Two primal variables, or two dual ones."""

    type: Literal["pivot"] = "pivot"
    enter: Named
    leave: Named


class Claim(Move, frozen=True):
    type: Literal["claim"] = "claim"
    status: Outcome


class Fill(Move, frozen=True):
    """The numbers that `task.cells` asks for, in the same shape."""

    type: Literal["fill"] = "fill"
    table: list[list[Annotated[NumberText, Field(max_length=10 * limits.DIGITS)]]]

    def unread(self) -> "Fill":
        return Fill(table=[])
