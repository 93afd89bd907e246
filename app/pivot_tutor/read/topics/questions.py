"""The problems that hold a linear program: a story with its model, and a point to test."""

import re
from collections.abc import Callable, Iterator
from itertools import groupby

from pivot_tutor.maths import limits
from pivot_tutor.maths.errors import InputError, quoted
from pivot_tutor.maths.lp.problem import Problem
from pivot_tutor.maths.lp.slackness import AtPoint
from pivot_tutor.maths.lp.stories import Story
from pivot_tutor.maths.network.problem import NetworkProblem
from pivot_tutor.maths.numbers import exact
from pivot_tutor.read.draft import Reading, listed, located
from pivot_tutor.read.pasted import Pasted

Reader = Callable[[str], Reading]
_STORY = re.compile(r"(?ims)\A\s*story:?[ \t]*$(.*?)^[ \t]*variables:?[ \t]*$(.*?)^[ \t]*model:?[ \t]*$(.*)")
_POINT = re.compile(r"(?i)\A\s*(?:complementary slackness at|test the point|is) *\((.*)\)(?: optimal\??)?:?[ \t]*\n")
_UNLABELLED = (
    "Label each constraint with what it counts, as in “oven hours: x + 2 y <= 16”. Students’ mistakes are explained in "
    "those words."
)


def is_story(text: str) -> bool:
    parts = (re.search(rf"(?im)^[ \t]*{part}:?[ \t]*$", text) for part in ("variables", "model"))
    return bool(re.match(r"(?i)\s*story:?[ \t]*\n", text)) and all(parts)


def is_point(text: str) -> bool:
    return bool(_POINT.match(text))


def _program(text: str, start: int, read: Reader) -> Reading:
    """What follows `start`, with its lines where they were."""
    skipped = "\n" * text.count("\n", 0, start)

    def whole(offered: str) -> str:
        return text[:start] + offered.removeprefix(skipped)

    try:
        reading = read(skipped + text[start:])
    except InputError as error:
        error.offers = tuple(offer._replace(text=whole(offer.text)) for offer in error.offers)
        raise
    problem = reading.problem
    if not isinstance(problem, Problem) or isinstance(problem, NetworkProblem) or problem.model.integers:
        raise InputError("This needs a linear program, with no integer variables.", line=len(skipped) + 1, column=1)
    offers = {note: tuple(o._replace(text=whole(o.text)) for o in own) for note, own in reading.offers.items()}
    return reading._replace(offers=offers, dialect="")


def read_point(pasted: Pasted, read: Reader) -> Reading:
    match = _POINT.match(pasted.text)
    assert match
    reading = _program(pasted.text, match.end(), read)
    names = [variable.name for variable in reading.problem.model.variables]
    with located(match[0].count("\n")):
        point = tuple(map(exact, re.split("[,;]", match[1])))
        if len(point) != len(names):
            raise InputError(f"The point needs a number for each of {listed(names)}, and has {len(point)}.", "shape")
    return reading._replace(problem=AtPoint(reading.problem, point), format="point to test")


def read_story(pasted: Pasted, read: Reader) -> Reading:
    text = pasted.text
    if len(text) > limits.STORY_LENGTH:
        raise InputError(f"A story with its model may have at most {limits.STORY_LENGTH:,} characters.", "limit")
    match = _STORY.match(text)
    if match is None or not match[1].strip():
        parts = "“story” and its words, then “variables” and a line such as “x: chairs” for each, then “model”"
        raise InputError(f"A word problem has three parts: {parts}.", "syntax", line=1, column=1)
    reading, first = _program(text, match.start(3), read), text.count("\n", 0, match.start(2)) + 1
    names, units = [variable.name for variable in reading.problem.model.variables], {}
    for number, line in enumerate(match[2].split("\n"), first):
        if not line.strip():
            continue
        name, unit = [part.strip() for part in [*re.split("[:=]", line, maxsplit=1), ""][:2]]
        name = re.sub(r"_(?=[0-9]+$)", "", name) if name not in names else name
        if name not in names or name in units or not unit:
            message = f"Give each of {listed(names)} one line that says what it counts, as in “{names[0]}: chairs”."
            raise InputError(message, "syntax", line=number, column=1)
        units[name] = unit
    if missing := [name for name in names if name not in units]:
        raise InputError(f"Say what {quoted(missing[0])} counts, under “variables”.", "syntax", line=first, column=1)
    paragraphs = tuple(_paragraphs(match[1]))
    story = Story(paragraphs, tuple(units[name] for name in names), reading.problem.model)
    notes = [] if all(row.name for row in story.model.constraints) else [_UNLABELLED]
    return reading._replace(problem=story, format="word problem", notes=(*reading.notes, *notes))


def _paragraphs(words: str) -> Iterator[str]:
    """Lines with tabs or bars between their cells are a table, which is kept with tabs."""
    for part in re.split(r"\n\s*\n", words.strip("\n")):
        for is_table, group in groupby(part.split("\n"), lambda line: bool(re.search(r"\S.*(\t|\|).*\S", line[:500]))):
            lines = [line for line in group if line.strip(" \t|-:")]
            if is_table and len(lines) > 1:
                rows = (re.split(r"[\t|]", re.sub(r"^ *\||\| *$", "", line)) for line in lines)
                yield "\n".join("\t".join(" ".join(cell.split()) for cell in row) for row in rows)
            elif lines:
                yield " ".join(" ".join(lines).split())
