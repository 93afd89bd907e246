"""Choosing the reader by the heading."""

import re
from collections.abc import Callable

from pivot_tutor.maths.errors import InputError
from pivot_tutor.read.draft import Reading
from pivot_tutor.read.pasted import Edit, Pasted
from pivot_tutor.read.topics import lists, projects, tables
from pivot_tutor.read.topics.headed import Headed, is_number
from pivot_tutor.read.translation import has_a_sense

# The heading's first words, what the problem is called, and its reader, which is given the other words.
_TOPICS: tuple[tuple[str, str, Callable[[Headed, str], object]], ...] = (
    (r"(?:(?:zero-sum|matrix) )*game(?: ([a-z0-9 ]*[a-z][a-z0-9 ]*))?", "game", tables.read_game),
    (r"(?:portfolio|returns)()", "table of returns", tables.read_portfolio),
    (r"(?:fit|regression)(?: (.*norm|l[12∞]|linf|max))?", "list of points", tables.read_fit),
    (r"transport(?:ation)?(?: problem)?(?: ([a-z ]+))?", "transportation table", tables.read_transport),
    (r"assignment(?: problem)?(?: ([a-z ]+))?", "table for an assignment", tables.read_assignment),
    (r"shortest (?:path|route)s?(?: (.+))?", "graph with lengths", lists.read_paths),
    (r"max(?:imum|imal)?[ -]flow(?: ((?:from|to|both) .+))?", "graph with capacities", lists.read_max_flow),
    (r"(?:project|critical path)()", "project", projects.read_project),
    (r"truss()", "truss", lists.read_truss),
    (r"options?(?: prices?)?()", "market", lists.read_option),
)
_OF_A_PROGRAM = re.compile(
    r"(?i)[=≤≥]|\\[lg]e|\b(?:rhs|basis|bv|c_?j)\b|\bx_?1\b.*\b[sw]_?1\b"
    r"|(?m:^\W*(?:m(?:ax|in)imi[sz]e|subject to)\b|\b[xs]_?[0-9]\b.*\bb\W*$)"
)
_FOR_A_TABLE = (*tables.GAME_HEADINGS, "transport", "assignment min", "fit", "portfolio")


def _topic(headed: Headed) -> tuple[str, str, Callable[[Headed, str], object]] | None:
    for pattern, name, reader in _TOPICS:
        if match := re.fullmatch(pattern, headed.heading.lower()):
            return match[1] or "", name, reader
    return None


def is_headed(text: str) -> bool:
    """A linear program may have such a title too, but it has relations, or the words of a tableau."""
    headed = Headed.of(Pasted(text))
    if not (headed.body and _topic(headed)):
        return False
    body = "\n".join(line for _, line in headed.body)
    return not (_OF_A_PROGRAM.search(body) or (re.search("<(?!->)|(?<!-)>|[⩽⩾≦≧]|&[lg]e;", body) and has_a_sense(body)))


def read_headed(pasted: Pasted) -> Reading:
    headed = Headed.of(pasted)
    topic = _topic(headed)
    assert topic
    words, name, reader = topic
    problem = reader(headed, words)
    for line in headed.comments:
        pasted.pass_over(pasted.lines(line, line), "comment")
    return Reading(problem, tuple(pasted.notes), name, pasted.notes, tuple(pasted.remarks))


def lacks_a_heading(text: str) -> InputError | None:
    """For text that could not be read, if it is a table of numbers."""
    cells = [re.split(r"[\s,;|]+", line.strip(" \t,;|")) for line in text.strip().split("\n")[:50]]
    if len(cells) < 2 or re.search("[=<>≤≥+]", text) or not all(any(map(is_number, row[-2:])) for row in cells[1:]):
        return None
    is_transport = "supply" in text.lower() and "demand" in text.lower()
    if not is_transport and any(sum(map(is_number, row)) < max(2, len(row) - 2) for row in cells[1:]):
        return None
    headings = ["transport"] if is_transport else _FOR_A_TABLE
    offers = (offer for heading in headings for offer in Pasted(text).offer(heading, Edit(0, 0, heading + "\n")))
    message = "This is a table of numbers. Put a line above it that says what it is."
    return InputError(message, "ambiguous", line=1, column=1, offers=tuple(offers))
