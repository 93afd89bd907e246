"""The moves of pivoting, as they are sent and as they are stored."""

from typing import Annotated, Literal

from pydantic import Field

from pivot_tutor.maths import limits
from pivot_tutor.maths.lp.ends import Outcome
from pivot_tutor.tutor.fields import Named, NumberText, if_any
from pivot_tutor.tutor.moves import Move
from pivot_tutor.write.books import LayoutName

Typed = Annotated[NumberText, Field(max_length=10 * limits.DIGITS)]
Ratios = Annotated[
    dict[Named, Typed] | None,
    Field(
        max_length=200,
        exclude_if=lambda value: value is None,
        description="Under the arithmetic `ratios`: by the variable of each limiting row, or in a dual step column.",
    ),
]


class Pivot(Move, frozen=True):
    """Two primal variables, or two dual ones."""

    type: Literal["pivot"] = "pivot"
    enter: Named
    leave: Named
    ratios: Ratios = None

    def unread(self) -> "Pivot":
        return Pivot(enter=self.enter, leave=self.leave)


class Claim(Move, frozen=True):
    type: Literal["claim"] = "claim"
    status: Outcome


class Fill(Move, frozen=True):
    """The numbers that `task.cells` asks for, in the same shape."""

    type: Literal["fill"] = "fill"
    table: list[list[Typed]]
    layout: LayoutName | None = if_any("Of the tableau whose signs the numbers have, if not those of `task.cells`.")

    def unread(self) -> "Fill":
        return Fill(table=[])
