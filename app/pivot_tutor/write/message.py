"""Sentences with mathematics in them, kept apart from how they will be written."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from sympy import Rational

from pivot_tutor.maths.lp.with_m import WithM


class Name(NamedTuple):
    """A variable."""

    name: str


class Symbol(NamedTuple):
    """A letter of ours, such as μ or ε1, which no notation renames."""

    name: str


class Entry(NamedTuple):
    """A coefficient in a row of a dictionary. A tableau shows it with the other sign."""

    value: Rational


class Gain(NamedTuple):
    """An objective coefficient of a dictionary. The layout and the objective's `sense` settle its sign."""

    value: WithM
    sense: int = 1
    is_factor: bool = False  # in brackets, unless it is one positive term


class Worth(NamedTuple):
    """The value of a maximized objective, which may be shown as that of the minimization that it stands for."""

    value: WithM
    sense: int = 1


class Wording(NamedTuple):
    """One thing, said of a dictionary, of a tableau, and if that differs, of a tableau with a c_B column."""

    dictionary: "Message"
    tableau: "Message"
    with_costs: "Message | None" = None


class Factor(NamedTuple):
    """A number inside a formula, in brackets if it is negative."""

    value: Rational


class Sum(NamedTuple):
    """A linear expression. A term with no letter is a constant."""

    terms: Sequence[tuple[Rational, Name | Symbol | None]]


class Series(NamedTuple):
    """Several things, as in "a, b and c"."""

    items: Sequence[object]
    last: str = " and "
    between: str = ", "


class Noted(NamedTuple):
    """A cell of a table with a small `note` in its corner, such as a cost."""

    value: object
    note: object = ""
    is_marked: bool = False


class Table(NamedTuple):
    """Its titles and cells are anything that can stand in a message."""

    titles: Sequence[object]
    rows: Sequence[Sequence[object]]
    is_grid: bool = False  # ruled, and with a heading at the start of each row


class Message:
    """A template of ours with values in {braces}, and formulas between $ signs.

    User text only ever arrives as a value, so it stays text. The words of `naming.vocabulary`, such as {zeta} and
    {dictionary}, need no value, and follow the notation.
    """

    __slots__ = ("template", "values")

    def __init__(self, template: str, /, **values: object) -> None:
        self.template = template
        self.values = values


def paragraph(sentences: Iterable[Message | None]) -> Message:
    said = [sentence for sentence in sentences if sentence and sentence.template]
    return Message("{all}" * bool(said), all=Series(said, " ", " "))


def worded(dictionary: str, tableau: str, /, **values: object) -> Message:
    """A sentence with one template for each view."""
    return Message("{either}", either=Wording(Message(dictionary, **values), Message(tableau, **values)))


def linear(terms: Mapping[str, Rational], constant: Rational | None = None) -> Sum:
    letters = [(coefficient, Name(name)) for name, coefficient in terms.items()]
    return Sum(letters if constant is None else [(constant, None), *letters])


def assignments(values: Mapping[str, Rational], most: int = 12, letter: type[Name | Symbol] = Name) -> Series:
    """x1 = 2, x2 = 0. A long list names only what is not zero."""
    shown = values if len(values) <= most else {name: value for name, value in values.items() if value}
    items = [Message("${name} = {value}$", name=letter(name), value=value) for name, value in shown.items()]
    if len(shown) < len(values):
        return Series([*items, Message("all others 0" if items else "all variables 0")])
    return Series(items, ", ")
