"""How much room a worksheet leaves for working a problem by hand.

It is measured on other problems of the same recipe, so that it says nothing of a problem's own steps or outcome.
"""

from collections.abc import Iterable
from statistics import median_high
from typing import Any, NamedTuple

from pivot_tutor.tutor.catalogue import Catalogue
from pivot_tutor.tutor.exercises import Recipe
from pivot_tutor.tutor.setup import Setup
from pivot_tutor.tutor.worked import automatic_blocks
from pivot_tutor.write.document import Block, Section, as_text
from pivot_tutor.write.message import Message
from pivot_tutor.write.notation import Notation

_SAMPLES = 3
_FEWEST_LINES = 6
_PAGE_LINES = 24  # of handwriting, on A4 or Letter, under a title
_PRINTED_LINE = 0.75  # of a handwritten one


class Need(NamedTuple):
    """A problem that `takes_page` has these `lines` at the least, and all the rest of its page."""

    lines: int
    takes_page: bool


def room_needed(catalogue: Catalogue, recipe: Recipe) -> Need:
    samples = [catalogue.draw(recipe, "room", index) for index in range(1, _SAMPLES + 1)]
    work = median_high(_lines(setup, automatic_blocks(setup)) for setup in samples)
    statement = max(_lines(setup, _statement(setup)) for setup in samples)
    if work + _PRINTED_LINE * statement > _PAGE_LINES:
        return Need(_FEWEST_LINES, takes_page=True)
    return Need(max(work, _FEWEST_LINES), takes_page=False)


def _statement(setup: Setup[Any]) -> list[Block]:
    return [setup.activity.instruction(setup), *setup.activity.problem_blocks(setup)]


def _lines(setup: Setup[Any], blocks: Iterable[Block]) -> int:
    """A table is written out in full, but a paragraph of reasons comes to a line of notes."""
    shown = [block for block in blocks if not isinstance(block, Message) or block.template]
    texts = as_text([Section(setup.subject, shown)], Notation())
    return sum(
        1 if isinstance(block, Message) else len(text.strip().splitlines())
        for block, text in zip(shown, texts, strict=True)
    )
