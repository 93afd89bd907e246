"""What may be shown of a session. The page and the JSON get an activity's state only through its view."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import Any, ClassVar, NamedTuple

from pydantic import BaseModel

from pivot_tutor.tutor.exercises import help_title
from pivot_tutor.tutor.fields import Document
from pivot_tutor.tutor.session import Session
from pivot_tutor.write.document import Block
from pivot_tutor.write.html import HtmlWriter
from pivot_tutor.write.message import Message
from pivot_tutor.write.notation import Notation


class Viewer(NamedTuple):
    notation: Notation = Notation()
    can_move: bool = True
    is_following: bool = False  # a lecture, where a move is a vote


class Conclusion(NamedTuple):
    headline: Message
    steps: Sequence[Message] = ()
    blocks: Sequence[Block] = ()  # the pictures and tables that go with it


class View(ABC):
    # The templates that fill the page's parts: panes, and any of steps, claims, below, drawers and keys.
    parts: ClassVar[Mapping[str, str]]
    scripts: ClassVar[Sequence[str]]  # in static/js/activities/
    # Buttons for other pages and for files of the problem, as labels by address. {id} stands for the session's.
    pages: ClassVar[Mapping[str, str]] = {}
    files: ClassVar[Mapping[str, str]] = {}

    def __init__(self, session: Session, viewer: Viewer) -> None:
        self.session, self.viewer = session, viewer

    @abstractmethod
    def fields(self) -> BaseModel:
        """What the activity adds to a state in JSON."""

    @property
    @abstractmethod
    def conclusion(self) -> Conclusion | None:
        """The answer, once it may be told."""

    @property
    def notation(self) -> Notation:
        """The reader's own, as far as the activity can follow it."""
        return self.viewer.notation

    @cached_property
    def writer(self) -> HtmlWriter:
        return HtmlWriter(self.notation, self.session.setup.subject)

    @property
    def caption(self) -> Message:
        return Message("{method}", method=self.method_line)

    @property
    def method_line(self) -> str:
        """In a unit the page's title has the method, so this has the level of help."""
        setup = self.session.setup
        return (
            help_title(setup.on_path.help, setup.activity.by_hand).capitalize() if setup.on_path else setup.method_line
        )

    @property
    def invitation(self) -> str:
        """What to do first."""
        return ""

    @property
    def after_a_mistake(self) -> str:
        """What to do then, if the verdict's own words do not say it."""
        return ""

    @property
    def after_a_step(self) -> str:
        """The same, after a step that was right."""
        return ""

    @property
    def before_a_shown_step(self) -> Message | None:
        """How the automatic step that led here was found, for a worked example."""
        return None

    @property
    def extras(self) -> Mapping[str, str]:
        """The titles of the panes that can be shown or hidden, by their setting in a notation."""
        return {}

    @property
    def related(self) -> Mapping[str, Document]:
        """Other sessions that are a click away: by label, the request that starts each."""
        return {}

    @property
    def classes(self) -> Sequence[str]:
        """For the page's style sheets."""
        return ()

    @property
    def data(self) -> dict[str, Any]:
        """For the scripts. A lecture's room is asked the `question`, and told `howToVote`."""
        return {"question": "What is the answer?", "howToVote": "Give yours, and press Vote."}
