"""Choosing the reader. A format with a grammar of its own is told first, and all else is a dialect of algebra."""

import re
from collections.abc import Callable

from pivot_tutor.maths.errors import InputError
from pivot_tutor.read.algebra.dialects import LINDO, LINGO, LP_SOLVE, dialect_of
from pivot_tutor.read.algebra.parser import read_typed
from pivot_tutor.read.ampl import is_ampl, read_ampl
from pivot_tutor.read.cells import is_sheet
from pivot_tutor.read.dimacs import is_dimacs, read_dimacs
from pivot_tutor.read.draft import Reading
from pivot_tutor.read.encoding import plain
from pivot_tutor.read.lp import is_lp, read_lp
from pivot_tutor.read.markup.markdown import FENCE, code_in, keep_only_code, undo_fences
from pivot_tutor.read.mps import is_mps, read_mps
from pivot_tutor.read.network import is_network, read_network
from pivot_tutor.read.pasted import Pasted
from pivot_tutor.read.sheet import read_sheet
from pivot_tutor.read.tableau import is_tableau, read_tableau
from pivot_tutor.read.topics.headings import is_headed, lacks_a_heading, read_headed
from pivot_tutor.read.topics.questions import is_point, is_story, read_point, read_story

Reader = Callable[[Pasted], Reading]


def read(text: str) -> Reading:
    pasted = Pasted(plain(text, keeps_fences=True))
    bare = FENCE.sub("", pasted.text)
    if not bare.strip():
        raise InputError("There is nothing to read. Type a problem, or open a file.", "empty")
    if is_story(pasted.text) or is_point(pasted.text):
        return (read_story if is_story(pasted.text) else read_point)(pasted, _read_program)
    return _read_whole(pasted, bare)


def _read_program(text: str) -> Reading:
    if not text.strip():
        raise InputError("The linear program is missing.", "empty", line=text.count("\n") + 1, column=1)
    return _read_whole(Pasted(text), FENCE.sub("", text))


def _read_whole(pasted: Pasted, bare: str) -> Reading:
    code = "\n".join(pasted.text[start:end] for start, end in code_in(pasted.text))
    # Notes often have a solver's file in a block, with words around it.
    if code and _relations_in(code) == _relations_in(bare) and (reader := _reader_of(code)):
        keep_only_code(pasted)
        return reader(pasted)
    if reader := _reader_of(bare):
        undo_fences(pasted)
        return reader(pasted)
    try:
        return _read_algebra(pasted)
    except InputError as error:
        raise lacks_a_heading(pasted.original) or error from None


def _relations_in(text: str) -> int:
    return len(re.findall(r"[<>=≤≥]|\\[lg]e", text))


def _reader_of(text: str) -> Reader | None:
    """None for plain algebra."""
    formats: tuple[tuple[Callable[[str], bool], Reader], ...] = (
        (is_mps, read_mps),
        (is_headed, read_headed),
        (is_tableau, read_tableau),
        (is_dimacs, read_dimacs),
        (is_network, read_network),
        (is_ampl, read_ampl),
        (is_sheet, read_sheet),
        (lambda text: dialect_of(text) in (LP_SOLVE, LINGO), _read_algebra),
        (is_lp, _read_lp_or_algebra),
        (lambda text: dialect_of(text) is LINDO, _read_algebra),
    )
    return next((reader for is_it, reader in formats if is_it(text)), None)


def _read_algebra(pasted: Pasted) -> Reading:
    return read_typed(pasted, dialect_of(pasted.text), takes_mu=True)


def _read_lp_or_algebra(pasted: Pasted) -> Reading:
    """Algebra may close with “end” too, but solvers put the objective on a line of its own, or name it."""
    is_typed = re.match(r"(?i)\s*(?:max|min)\w*[ \t]+[^\s:][^\n:]*\n", pasted.text) or re.search(
        r"(?im)^[ \t]*(?:\w+\)|s(?:ub|lb) +\w+ +[-0-9])", pasted.text
    )
    first, second = (_read_algebra, read_lp) if is_typed else (read_lp, _read_algebra)
    try:
        return first(pasted.copy())
    except InputError as error:
        if error.code != "syntax" or re.match(r"\s*\\[ *]", pasted.text):
            raise
        try:
            return second(pasted)
        except InputError as other:  # the reader that gets further knows what was meant
            raise max(error, other, key=lambda each: (each.line or 0, each.column or 0)) from None
