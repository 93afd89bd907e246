"""What a session is about. It is fixed when the session is made."""

import json
from dataclasses import dataclass, fields
from functools import cached_property
from typing import TYPE_CHECKING, Any, Generic, Literal, NamedTuple, TypeVar

from pivot_tutor.write.message import Message

if TYPE_CHECKING:
    from pivot_tutor.tutor.activity import Activity

Mode = Literal["explore", "practice"]
Problem = TypeVar("Problem")


class OnPath(NamedTuple):
    """Why a problem was dealt in a unit. It is stored, so a change of the rules moves nobody's mastery or grade."""

    unit: str
    help: str
    aim: str | None  # the slip that it gives room for
    worth: float  # the share of the unit that it earns, if it is solved with no mistake and no hint


@dataclass(frozen=True)
class Setup(Generic[Problem]):
    activity: "Activity[Problem, Any]"
    problem: Problem
    method: str
    rule: str | None = None
    mode: Mode = "explore"
    arithmetic: str | None = None
    seed: str = ""
    title: str = ""
    notes: tuple[str, ...] = ()
    basis: tuple[str, ...] = ()  # where the method starts, if not at its beginning
    version: int = 1  # of the activity's sequence of steps
    on_path: OnPath | None = None

    @property
    def method_line(self) -> str:
        method = self.activity.methods[self.method]
        return f"{method} · {self.activity.rules[self.rule]}" if self.rule else method

    @cached_property
    def subject(self) -> object:
        return self.activity.subject(self.problem)

    @property
    def remarks(self) -> list[Message]:
        """The notes, as a document has them."""
        return [Message("Note: {note}", note=note) for note in self.notes]

    def check_size(self) -> "Setup[Problem]":
        """Refuse what is too large to work by hand."""
        self.activity.check_size(self.problem, by_hand=True)
        return self

    def dump(self) -> str:
        """`Catalogue.load` reads it back."""
        document = {field.name: getattr(self, field.name) for field in fields(self)}
        document |= {"activity": self.activity.name, "problem": self.activity.dump(self.problem)}
        return json.dumps(document, separators=(",", ":"))
