"""A dictionary as lines of terms. The page, plain text and LaTeX all set these same lines."""

from typing import Literal, NamedTuple

from sympy import Rational

from pivot_tutor.maths.lp.dictionary import Dictionary, names
from pivot_tutor.maths.lp.labels import MU, REAL, STAND_IN, Label
from pivot_tutor.maths.lp.methods.self_dual import quadratic
from pivot_tutor.maths.numbers import ONE, ZERO
from pivot_tutor.write.message import Message, Name, Sum, Symbol
from pivot_tutor.write.notation import Notation

_Margin = list[tuple[int, Symbol | None]]


class Term(NamedTuple):
    value: Rational
    letters: tuple[Name | Symbol, ...]
    column: int | None  # None if the term is not one entry of the table
    leads: bool = False
    is_marked: bool = False  # it stands in the way of feasibility or optimality

    @property
    def is_shown(self) -> bool:
        return self.leads or self.value.p != 0


class Line(NamedTuple):
    """One equation. An objective with μ or ε terms is `continued` on further lines.

    In Phase I the real objective is a `carried` line, and real constants are `carried` terms.
    """

    role: Literal["objective", "continued", "carried", "basic"]
    head: Message | Name | None
    row: int
    terms: list[Term]
    carried: Term | None
    factor: Symbol | None = None


def objective_name(dictionary: Dictionary, is_dual: bool = False, notation: Notation | None = None) -> Message:
    """What the objective in force is called."""
    return _objective_name(STAND_IN in names(dictionary.objectives), is_dual, notation)


def _objective_name(stands_in: bool, is_dual: bool, notation: Notation | None) -> Message:
    if not is_dual:
        return Message("{eta}") if stands_in else Message("{zeta}")
    letter = "θ" if stands_in else "w" if notation and notation.book == "chvatal" else "ξ"
    return Message("$−{letter}$", letter=Symbol(letter))


def constant(dictionary: Dictionary, row: int, factor: Rational = ONE) -> Sum:
    """A row's constant, with its ε or other symbols, times a factor."""
    shown, _ = _margin(dictionary.constants, len(dictionary.nonbasic))
    return Sum([(factor * dictionary.entry(row, k), symbol) for k, symbol in shown])


def lines(dictionary: Dictionary, is_dual: bool = False, notation: Notation | None = None) -> list[Line]:
    m, n = len(dictionary.basic), len(dictionary.nonbasic)
    objectives, carried_row = _margin(dictionary.objectives, m)
    constants, carried_column = _margin(dictionary.constants, n)
    columns: list[tuple[int, tuple[Name | Symbol, ...]]] = [(k, (symbol,) if symbol else ()) for k, symbol in constants]
    columns += [(k, (Name(label.name),)) for k, label in enumerate(dictionary.nonbasic)]
    has_cues = notation is None or notation.cues == "shown"
    negative, improving = (_in_the_way(dictionary), _in_the_way(dictionary.dual())) if has_cues else (set(), set())

    def terms(row: int, factor: Symbol | None = None) -> list[Term]:
        found = [Term(dictionary.entry(row, k), (factor, *letters) if factor else letters, k) for k, letters in columns]
        if row in negative or row == objectives[0][0]:
            faults = {k for k, symbol in constants if not symbol or constants[0][1]} if row < m else improving
            found = [t._replace(is_marked=True) if t.column in faults and t.value.p else t for t in found]
        return found

    def carried(row: int) -> Term | None:
        return None if carried_column is None else Term(dictionary.entry(row, carried_column), (), carried_column, True)

    (first, factor), *others = objectives
    head = objective_name(dictionary, is_dual, notation)
    top = [Line("objective", head, first, _led(terms(first, factor)), carried(first), factor)]
    top += [Line("continued", None, row, terms(row, symbol), carried(row), symbol) for row, symbol in others]
    if MU in names(dictionary.constants):
        _collect_powers_of_mu(dictionary, *top)
    if carried_row is not None:
        real = _objective_name(False, is_dual, notation)
        top.insert(0, Line("carried", real, carried_row, _led(terms(carried_row)), carried(carried_row)))
    body = [Line("basic", Name(v.name), r, _led(terms(r)), carried(r)) for r, v in enumerate(dictionary.basic)]
    return body + top if notation and notation.objective_last else top + body


def _margin(labels: tuple[Label, ...], start: int) -> tuple[_Margin, int | None]:
    """The constant columns or objective rows that are written out, and the one that is carried."""
    places = {label.name: place for place, label in enumerate(labels, start)}
    if STAND_IN in places:
        return [(places[STAND_IN], None)], places.get(REAL)
    if labels[0].name != REAL:  # symbols that stand for the whole constant, largest first
        return [(place, Symbol(name)) for name, place in reversed(places.items()) if name != REAL], None
    return [(place, None if name == REAL else Symbol(name)) for name, place in places.items()], None


def _in_the_way(dictionary: Dictionary) -> set[int]:
    leading = dictionary.constants[0].name
    if leading in (REAL, STAND_IN):
        dictionary = dictionary.only(dictionary.objectives[0].name, leading)
    return set(dictionary.negative())


def _led(terms: list[Term]) -> list[Term]:
    """A plain constant is always written, even a zero. Otherwise the first nonzero term leads."""
    first = next((k for k, term in enumerate(terms) if term.value.p or not term.letters), 0)
    return [*terms[:first], terms[first]._replace(leads=True), *terms[first + 1 :]]


def _collect_powers_of_mu(dictionary: Dictionary, first: Line, second: Line) -> None:
    _, linear, square = quadratic(dictionary)
    first.terms[1] = Term(linear, (Symbol(MU),), None)
    second.terms[:2] = [
        Term(ZERO, (Symbol(MU),), None),
        second.terms[1]._replace(value=square, letters=(Symbol("μ²"),)),
    ]
