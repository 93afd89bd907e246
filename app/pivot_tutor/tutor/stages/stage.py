"""What a calculation is written in. It is a generator that yields its stages, and is sent the answer to each."""

from collections.abc import Callable, Generator, Mapping, Sequence
from typing import Any, NamedTuple

from pivot_tutor.tutor.fields import Document
from pivot_tutor.tutor.stages.blanks import Blank, Objection
from pivot_tutor.tutor.view import Conclusion
from pivot_tutor.write.document import Block
from pivot_tutor.write.message import Message

Answer = Mapping[str, Any]  # the value of each blank, by name


class Stage(NamedTuple):
    name: str  # stored with its answer, so it never changes
    skill: str
    prompt: Message
    blanks: Mapping[str, Blank[Any]]
    principle: Message  # the first hint
    clue: Message  # the second, in this problem's own numbers
    given: Sequence[Block] = ()  # shown with the prompt
    working: Sequence[Block] = ()  # how the answer is found, shown only once it is given
    why: Message | None = None  # the same in a sentence or two, which the feedback says
    board: Sequence[Block] = ()  # where the work stands. The page shows it only while the stage waits.
    check: Callable[[Answer], Objection | None] | None = None  # of the blanks whose own check is `any_of`, together
    related: Mapping[str, Document] = {}  # as in a view. They are not offered while the answer is secret.


Stages = Generator[Stage, Answer, Conclusion]
