"""How much room a worksheet leaves for working a problem by hand.

It is measured on other problems of the same recipe, so that it says nothing of a problem's own steps or outcome.
"""

from collections.abc import Sequence
from functools import lru_cache
from statistics import median_high
from typing import Any, NamedTuple

from pivot_tutor.tutor.activity import automatic_path
from pivot_tutor.tutor.catalogue import Catalogue
from pivot_tutor.tutor.exercises import Recipe
from pivot_tutor.tutor.setup import Setup
from pivot_tutor.tutor.worked import question_blocks, run_blocks
from pivot_tutor.write.document import Block, Section, as_text
from pivot_tutor.write.figure import Figure
from pivot_tutor.write.message import Message
from pivot_tutor.write.notation import Notation

_SAMPLES = 3
_FEWEST_LINES = 6
_PAGE_LINES = 27  # of handwriting, on A4 or Letter, under a title
_FIGURE_LINES = 12  # which plain text leaves out
_PRINTED_LINE = 0.9  # of a handwritten one


class Need(NamedTuple):
    """A problem that `takes_page` has these `lines` at the least, and all the rest of its page."""

    lines: int
    takes_page: bool


@lru_cache(maxsize=256)  # a sheet, its key and each format ask again
def room_needed(catalogue: Catalogue, recipe: Recipe) -> Need:
    samples = [catalogue.draw(recipe, "room", index) for index in range(1, _SAMPLES + 1)]
    work = median_high(map(_work, samples))
    statement = max(_lines(setup, [*question_blocks(setup), *setup.activity.to_draw_on(setup)]) for setup in samples)
    if work + _PRINTED_LINE * statement > _PAGE_LINES:
        return Need(_FEWEST_LINES, takes_page=True)
    return Need(max(work, _FEWEST_LINES), takes_page=False)


def _work(setup: Setup[Any]) -> int:
    """The tables of a solution are written out by hand, but its reasons come to a line for each step."""
    states = list(automatic_path(setup))
    tables = [block for block in run_blocks(setup, states) if not isinstance(block, Message)]
    return _lines(setup, tables) + len(states) - 1


def _lines(setup: Setup[Any], blocks: Sequence[Block]) -> int:
    texts = as_text([Section(setup.subject, blocks)], Notation())
    figures = sum(isinstance(block, Figure) for block in blocks)
    return sum(len(text.strip().splitlines()) for text in texts) + _FIGURE_LINES * figures
