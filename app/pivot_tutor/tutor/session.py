"""A session is a problem and a log of moves. Its state is a pure function of the two."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Literal, NamedTuple

from pivot_tutor.activities.pivoting.arithmetic import Fault, Task
from pivot_tutor.activities.pivoting.moves import LoggedMove, StepMove
from pivot_tutor.maths.integer.search import Search
from pivot_tutor.maths.lp.answer import Answer
from pivot_tutor.maths.lp.dictionary import Cell
from pivot_tutor.maths.lp.ends import Outcome
from pivot_tutor.maths.lp.position import Position, Status
from pivot_tutor.tutor.setup import Setup
from pivot_tutor.write.message import Message

Mark = Literal["mistake", "hint", "shown", "solved"]
_Chain = tuple[int, int, "_Chain"] | None  # a basis, when it was first seen, and more
_CHAINS = 61


class Feedback(NamedTuple):
    """`mark` is what the move counts as, and `suggestion` the move that a third hint names."""

    accepted: bool
    code: str
    message: Message
    slip: str | None = None
    mark: Mark | None = None
    cell: Cell | None = None
    suggestion: LoggedMove | None = None
    is_step: bool = False


@dataclass(frozen=True, eq=False)
class Link:
    """A place on a path, after `count` steps. Sessions share their links, so a move copies nothing.

    In an integer problem, `position` is that of the search's current node.
    """

    position: Position
    search: Search | None = None
    count: int = 0
    step: StepMove | None = None  # what led here
    cell: Cell | None = None  # if that was a pivot
    returns_to: int | None = None
    rest: "Link | None" = field(default=None, repr=False)
    # The earlier bases as a hash table that links share, so that a long path makes no move slower.
    seen: tuple[_Chain, ...] = field(default=(None,) * _CHAINS, repr=False)

    @classmethod
    def of(cls, run: Position | Search) -> "Link":
        return cls(run.position, run) if isinstance(run, Search) else cls(run)

    def then(self, position: Position, step: StepMove, cell: Cell | None, search: Search | None = None) -> "Link":
        seen, basis = self.seen, _basis(self.position)
        if search is None and self.returns_to is None:
            k = basis % _CHAINS
            seen = (*seen[:k], (basis, self.count, seen[k]), *seen[k + 1 :])
        basis = _basis(position)
        chain = seen[basis % _CHAINS]
        while chain and chain[0] != basis:
            chain = chain[2]
        return Link(position, search, self.count + 1, step, cell, chain[1] if chain else None, self, seen)

    @property
    def run(self) -> Position | Search:
        return self.search or self.position

    @property
    def status(self) -> Status:
        return self.run.status

    @property
    def outcome(self) -> Outcome | None:
        status = self.status
        return None if status == "open" or status == "cycling" or status == "limit" else status

    def __iter__(self) -> Iterator["Link"]:
        link: Link | None = self
        while link:
            yield link
            link = link.rest


def _basis(position: Position) -> int:
    return sum(1 << label.rank for label in position.dictionary.basic)


class Attempt(NamedTuple):
    """Arithmetic that is waiting to be done, and the last try at it."""

    task: Task
    table: list[list[str]] | None = None
    faults: tuple[Fault, ...] = ()


class Session(NamedTuple):
    setup: Setup
    here: Link  # and, behind it, the way back to the start
    ahead: Link | None = None  # what redo leads to
    attempt: Attempt | None = None
    feedback: Feedback | None = None
    revision: int = 0
    mistakes: int = 0
    hints: int = 0
    hint_depth: int = 0
    is_solved: bool = False

    @classmethod
    def start(cls, setup: Setup) -> "Session":
        return cls(setup, Link.of(setup.begin(by_hand=True)))

    @property
    def position(self) -> Position:
        return self.here.position

    @property
    def is_secret(self) -> bool:
        """In practice, nothing may give the end away until it is claimed."""
        return self.setup.mode == "practice" and not self.is_solved

    @property
    def hides_dual(self) -> bool:
        return self.setup.arithmetic == "dual" and self.status == "open" and not self.is_solved

    @property
    def status(self) -> Status:
        return "open" if self.is_secret and self.here.outcome else self.here.status

    @property
    def has_ended(self) -> bool:
        return self.here.outcome is not None and not self.is_secret

    @property
    def answer(self) -> Answer | None:
        """Of a linear program."""
        end = self.position.end
        return Answer(self.setup.problem, end) if end and self.has_ended and not self.here.search else None

    def path(self) -> list[Link]:
        return list(self.here)[::-1]

    def at(self, count: int) -> "Session":
        """The same session, moved along its history as far as that goes."""
        here, ahead = self.here, self.ahead
        while here.count > count and here.rest:
            here, ahead = here.rest, replace(here, rest=ahead)
        while here.count < count and ahead:
            here, ahead = replace(ahead, rest=here), ahead.rest
        return self if here is self.here else self._replace(here=here, ahead=ahead, attempt=None, hint_depth=0)
