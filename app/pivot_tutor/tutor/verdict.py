"""What a move was found to be. A verdict is made once, stored with its move, and never changed."""

import json
from collections.abc import Sequence
from typing import Any, Literal, NamedTuple

from pivot_tutor.tutor.moves import Move
from pivot_tutor.write.message import Message
from pivot_tutor.write.stored_messages import dump_message, load_message

Effect = Literal["step", "begin"]
Mark = Literal["mistake", "hint", "shown", "solved"]


class Skill(NamedTuple):
    """Something that a move can test. Getting it right shows the skills that it `includes` too."""

    title: str
    includes: tuple[str, ...] = ()
    guess: float = 0.35  # how often someone without the skill is right all the same
    slip: str | None = None  # the usual way to lack it. A problem with room for that tests the skill.
    is_rated: bool = True  # not if only a wrong move is ever put down to it


TYPED = 0.05  # the chance of guessing an answer that is typed


class Fault(NamedTuple):
    """A wrong entry of what was typed, by its line and its place in the line."""

    line: int
    place: int
    slip: str


class Verdict(NamedTuple):
    """The fields are the columns of the log."""

    is_accepted: bool
    code: str
    effect: Effect | None = None  # the move finishes a step of the path, or begins one that takes more moves
    mark: Mark | None = None  # what it counts as
    skill: str | None = None  # what it tested; going back and forth tests nothing
    slip: str | None = None  # the misunderstanding that a wrong move points to
    is_first_try: bool | None = None  # set by the engine, for every move that has a skill
    words: str | None = None  # what is said against the move
    details: str | None = None  # JSON: whatever else `apply` needs, so that it reads and judges nothing again
    ahead: int | None = None  # after a step of homework, the decisions left on the automatic path, with the claim

    @property
    def objection(self) -> Message | None:
        return load_message(self.words) if self.words else None

    @property
    def faults(self) -> tuple[Fault, ...]:
        return tuple(Fault(*fault) for fault in self.detail("faults") or ())

    def detail(self, name: str) -> Any:
        return json.loads(self.details).get(name) if self.details else None


class JudgedMove(NamedTuple):
    """One line of a session's log."""

    move: Move
    verdict: Verdict


def right(skill: str | None, effect: Effect | None = "step", solves: bool = False, **details: object) -> Verdict:
    return Verdict(True, "ok", effect, "solved" if solves else None, skill, details=_dumped(details))


def wrong(skill: str, code: str, slip: str, why: Message, faults: Sequence[Fault] = ()) -> Verdict:
    details = _dumped({"faults": faults} if faults else {})
    return Verdict(False, code, None, "mistake", skill, slip, words=dump_message(why), details=details)


def turned_away(code: str, why: Message | str) -> Verdict:
    """For a move that has no place here. It is no mistake."""
    return Verdict(False, code, words=dump_message(Message(why) if isinstance(why, str) else why))


def _dumped(details: dict[str, object]) -> str | None:
    return json.dumps(details, separators=(",", ":")) if details else None
