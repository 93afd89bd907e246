"""The moves that every activity has. An activity adds its own."""

from typing import TYPE_CHECKING, Literal

from pydantic import BaseModel, Field

from pivot_tutor.maths import limits


class Move(BaseModel, frozen=True, extra="forbid"):
    """Moves are stored in the log, so every later release must read them."""

    revision: int | None = Field(default=None, exclude=True, description="If it is stale, the answer is 409.")

    if TYPE_CHECKING:

        @property
        def type(self) -> str: ...

    def unread(self) -> "Move":
        """What the log keeps of a move that was turned away without being judged."""
        return self


class Plain(Move, frozen=True):
    type: Literal["auto", "undo", "redo", "hint"]


class Jump(Move, frozen=True):
    """Undo or redo as far as the place after this many steps, of whatever kind."""

    type: Literal["jump"] = "jump"
    pivots: int = Field(ge=0, le=limits.SESSION_MOVES)
