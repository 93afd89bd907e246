"""All that the engine knows of a topic. docs/architecture.md shows how to add one."""

from abc import abstractmethod
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple, Protocol, TypeVar

from pydantic import BaseModel

from pivot_tutor.tutor.exercises import Example, Kind, Recipe, Slip, Unit
from pivot_tutor.tutor.fields import Document
from pivot_tutor.tutor.moves import Move
from pivot_tutor.tutor.setup import Setup
from pivot_tutor.tutor.verdict import JudgedMove, Skill, Verdict
from pivot_tutor.write.books import Book
from pivot_tutor.write.document import Block
from pivot_tutor.write.message import Message

if TYPE_CHECKING:
    from pivot_tutor.tutor.session import Session
    from pivot_tutor.tutor.sources import Source
    from pivot_tutor.tutor.view import View, Viewer

Problem = TypeVar("Problem")
State = TypeVar("State")


class Hint(NamedTuple):
    """Only the third has a `suggestion`: a whole move that will be accepted."""

    message: Message
    skill: str
    suggestion: Move | None = None


class Ballot(NamedTuple):
    """A move in the one spelling that all votes for it share, and its `cell` on the page, if it has one."""

    move: Move
    is_right: bool
    why: Message
    cell: tuple[int, int] | None = None


class Activity(Protocol[Problem, State]):
    """An activity keeps nothing between calls, and its problems and states never change."""

    name: str  # stored with each session
    methods: Mapping[str, str]  # here and below, titles by name
    rules: Mapping[str, str] = {}
    arithmetic: Mapping[str, str] = {}  # what a student can ask to work out by hand
    by_hand: Mapping[str, str] = {}  # how a unit's problem is described, under each arithmetic that units use
    graded_arithmetic: str | None = None  # which of that new homework asks for, so that steps cannot be guessed
    moves: Sequence[type[Move]]
    skills: Mapping[str, Skill]
    slips: Mapping[str, Slip]
    kinds: Mapping[str, Kind]
    examples: Mapping[str, Example]
    units: Mapping[str, Unit]  # each has a page in templates/units/
    sources: Sequence[type["Source"]] = ()  # ways to give a problem, beside text, examples and exercises
    state_schema: type[BaseModel]
    result_schema: type[BaseModel]
    takes_a_basis: bool = False  # to start at
    key_note: str = ""  # what a worksheet's key says about other right answers

    # Problems

    @abstractmethod
    def draw(self, recipe: Recipe, seed: str, index: int) -> Problem: ...

    def check_recipe(self, recipe: Recipe) -> None:
        """Refuse what no problem can satisfy."""
        return

    def off_length(self, recipe: Recipe, setup: Setup[Problem]) -> int:
        """By how many steps a drawn problem is longer or shorter than is usual. Homework prefers 0."""
        return 0

    def room_for(self, setup: Setup[Problem], slip: str) -> float:
        """The chance that someone who is prone to a slip is led astray by it, whichever right steps they take."""
        return 1

    @abstractmethod
    def can_take(self, problem: object) -> bool:
        """Whether `prepare` can make something of a problem that was read, or say why not."""

    @abstractmethod
    def default_method(self, problem: Problem) -> str | None:
        """None if the activity is not one to offer for this problem."""

    def method_in(self, book: Book, problem: Problem) -> str | None:
        """The method that a book would use, where that is this activity's and not the usual one."""
        return None

    def prepare(self, setup: Setup[Problem]) -> Setup[Problem]:
        """Fit a problem to its method, or refuse it."""
        return setup

    def relaxed(self, setup: Setup[Problem]) -> Setup[Problem]:
        """Without the conditions that a request may drop with `relax`."""
        return setup

    def subject(self, problem: Problem) -> object:
        """The problem as the activity lays it out, which is what a notation names."""
        return problem

    @abstractmethod
    def size(self, problem: Problem) -> tuple[int, int]:
        """Its rows and columns, which tell how much it takes to print a step."""

    @abstractmethod
    def check_size(self, problem: Problem, by_hand: bool) -> None:
        """Refuse what is too large for a session, or else for a server to solve."""

    def solves_quickly(self, problem: Problem) -> bool:
        """Whether a whole run is over sooner than it could be handed to another process."""
        return False

    @abstractmethod
    def dump(self, problem: Problem) -> Document:
        """The problem as it was dealt, whole, so that `load` needs no reader and no conversion."""

    @abstractmethod
    def load(self, document: Document) -> Problem: ...

    @abstractmethod
    def typed(self, problem: Problem) -> str:
        """Text that reads back to the problem."""

    @abstractmethod
    def exported(self, problem: Problem) -> Document:
        """What a course's export says of it."""

    def likenesses(self, problem: Problem) -> Iterable[Hashable]:
        """What a typed problem may be a copy of. With one of these in common, it is a student's own homework."""
        return ()

    def likenesses_at(self, state: State) -> Iterable[Hashable]:
        """The same, of what can be copied from the page at a state."""
        return ()

    # Moves

    @abstractmethod
    def start(self, setup: Setup[Problem]) -> State: ...

    @abstractmethod
    def judge(self, state: State, move: Move) -> Verdict:
        """Called once, when a move is made. What is no move at all raises InputError, and counts for nothing."""

    @abstractmethod
    def apply(self, state: State, move: Move, verdict: Verdict) -> State:
        """How a replay reaches a state. It follows the verdict, even where `judge` would now say otherwise.

        It sees a refused move too, until the next try. A step of several moves is known by its first, which alone
        carries out the whole step when it comes with the effect "step".
        """

    @abstractmethod
    def due(self, state: State) -> JudgedMove | None:
        """The automatic step, with a verdict that `apply` can follow."""

    @abstractmethod
    def hint(self, state: State, depth: int) -> Hint | None:
        """First the principle, then where to look, then the move."""

    @abstractmethod
    def status(self, state: State, is_secret: bool = False) -> str:
        """The name of an end, or "cycling", or "limit". Before that, and at an end that is secret, it is "open"."""

    @abstractmethod
    def ballot(self, state: State, move: Move) -> Ballot:
        """Judge a vote on the next step."""

    def judges_quickly(self, state: State) -> bool:
        """Whether a move is judged and drawn sooner than it could be handed to a thread."""
        return False

    @abstractmethod
    def weight(self, state: State, earlier: State | None) -> int:
        """About how many bytes a state holds that an earlier one of its path does not."""

    # Words

    @abstractmethod
    def label(self, move: Move) -> Message:
        """A few words for any move of this activity, in a history or a replay."""

    def step_label(self, made: JudgedMove) -> Message:
        """For a step of the path, in the history."""
        return self.label(made.move)

    def details(self, move: Move) -> Message | None:
        """What was written with a move, and is too much for its label. A replay shows it."""
        return None

    @abstractmethod
    def situation(self, state: State) -> Message:
        """What is said on coming to a state: how it starts, or which step led here."""

    @abstractmethod
    def account(self, before: State, made: JudgedMove, after: State) -> Message:
        """What is said of a move that was accepted."""

    @abstractmethod
    def why_no_step(self, state: State, is_secret: bool) -> Message: ...

    def preview(self, state: State, move: Move) -> Iterable[Block]:
        """How what is being typed is understood. It never tells whether that is right."""
        return ()

    @abstractmethod
    def view(self, session: "Session", viewer: "Viewer") -> "View": ...

    # Whole runs, and documents

    def run(self, setup: Setup[Problem]) -> Iterator[State]:
        """The states of an automatic run, for its answer alone. It may go further than a session can."""
        return automatic_path(setup)

    def progress(self, state: State) -> str:
        """How far a long run has come."""
        return "Working"

    @abstractmethod
    def result(self, state: State) -> BaseModel: ...

    @abstractmethod
    def summary(self, state: State) -> Sequence[Block]:
        """The answer without the work, its headline first."""

    def short_answer(self, state: State) -> Sequence[Block]:
        """What a worksheet's key lists before the work."""
        return self.summary(state)

    @abstractmethod
    def instruction(self, setup: Setup[Problem]) -> Message:
        """What a worksheet asks for."""

    def to_draw_on(self, setup: Setup[Problem]) -> Iterable[Block]:
        """What a worksheet prints under the problem, such as empty axes."""
        return ()

    @abstractmethod
    def problem_blocks(self, setup: Setup[Problem]) -> Iterable[Block]: ...

    @abstractmethod
    def step_blocks(self, before: State | None, state: State, objection: Message | None) -> Iterable[Block]:
        """The start, or one step. A wrong step that was carried out has an `objection`."""

    @abstractmethod
    def closing_blocks(self, state: State, is_secret: bool) -> Iterable[Block]: ...


def automatic_path(setup: Setup[Any]) -> Iterator[Any]:
    """The states of a session in which the tutor takes every step."""
    return path_from(setup.activity, setup.activity.start(setup))


def path_from(activity: Activity[Any, Any], state: Any) -> Iterator[Any]:
    """A state, and those that automatic steps lead to."""
    yield state
    while step := activity.due(state):
        state = activity.apply(state, *step)
        yield state
