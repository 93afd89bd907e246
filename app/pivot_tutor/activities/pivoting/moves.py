"""The moves of a session, as they are sent and as they are stored."""

from decimal import Decimal
from typing import Annotated, Literal

from pydantic import BaseModel, BeforeValidator, Field, TypeAdapter, WithJsonSchema

from pivot_tutor.maths import limits
from pivot_tutor.maths.integer.search import Reason
from pivot_tutor.maths.lp.ends import Outcome


def _as_typed(value: object) -> object:
    return str(value) if isinstance(value, int | float | Decimal) and not isinstance(value, bool) else value


Named = Annotated[str, Field(max_length=2 * limits.NAME_LENGTH)]
Number = Annotated[
    str,
    BeforeValidator(_as_typed),
    WithJsonSchema({"type": ["string", "number"], "examples": ["-3/2", 0.1, 4]}, mode="validation"),
]


class BaseMove(BaseModel, frozen=True, extra="forbid"):
    revision: int | None = Field(default=None, exclude=True, description="If it is stale, the answer is 409.")


class Pivot(BaseMove, frozen=True):
    """Two primal variables, or two dual ones."""

    type: Literal["pivot"] = "pivot"
    enter: Named
    leave: Named


class Branch(BaseMove, frozen=True):
    type: Literal["branch"] = "branch"
    variable: Named


class Visit(BaseMove, frozen=True):
    """Go to another open node. The root is node 1."""

    type: Literal["node"] = "node"
    node: int = Field(ge=1, le=limits.NODES)


class Close(BaseMove, frozen=True):
    type: Literal["close"] = "close"
    reason: Reason


class Cut(BaseMove, frozen=True):
    """The Gomory cut from a basic variable's row. Without an `inequality` to check, the tutor derives it."""

    type: Literal["cut"] = "cut"
    row: Named
    inequality: str = Field(default="", max_length=2000)


StepMove = Pivot | Branch | Visit | Close | Cut


class Plain(BaseMove, frozen=True):
    type: Literal["auto", "undo", "redo", "hint"]


class Jump(BaseMove, frozen=True):
    """Undo or redo as far as the place after this many pivots, or steps of any kind in an integer problem."""

    type: Literal["jump"] = "jump"
    pivots: int = Field(ge=0, le=limits.SESSION_MOVES)


class Claim(BaseMove, frozen=True):
    type: Literal["claim"] = "claim"
    status: Outcome


class Fill(BaseMove, frozen=True):
    """The numbers that `task.cells` asks for, in the same shape."""

    type: Literal["fill"] = "fill"
    table: list[list[Annotated[Number, Field(max_length=10 * limits.DIGITS)]]]


class Shown(BaseMove, frozen=True):
    """A step that the tutor took. The log keeps which, so a replay needs no rule."""

    type: Literal["shown"] = "shown"
    step: StepMove = Field(discriminator="type")


Move = Annotated[StepMove | Plain | Jump | Claim | Fill, Field(discriminator="type")]
LoggedMove = Annotated[StepMove | Plain | Jump | Claim | Fill | Shown, Field(discriminator="type")]
LOGGED: TypeAdapter[LoggedMove] = TypeAdapter(LoggedMove)
