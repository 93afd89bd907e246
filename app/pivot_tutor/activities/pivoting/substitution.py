"""A pivot line by line: in a dictionary as the substitution that it is, and in a tableau as row operations."""

from collections.abc import Iterator, Sequence
from typing import Literal, NamedTuple

from sympy import Rational

from pivot_tutor.maths.lp.dictionary import Cell, Dictionary
from pivot_tutor.maths.lp.labels import MU
from pivot_tutor.maths.lp.with_m import WithM, plain
from pivot_tutor.maths.numbers import ONE
from pivot_tutor.write.layout import Line, Term, lines
from pivot_tutor.write.message import Factor, Message, Name, Series, Symbol

Kind = Literal["pivot row", "moved", "solved", "put in", "multiplied", "collected"]
_Letters = tuple[Name | Symbol, ...]


class Piece(NamedTuple):
    """A term with its sign. It `is_new` if it comes from the pivot row. A bracket has its sign in its `factor`."""

    text: Message
    is_new: bool = False
    factor: Message | str = ""


class Rewriting(NamedTuple):
    """One line of the working. It rewrites these `rows` of the dictionary: two for an objective with μ, else one."""

    kind: Kind
    rows: tuple[int, ...]
    words: Message
    left: Message
    right: Sequence[Piece]

    @property
    def equation(self) -> Message:
        terms = [Message("{factor}{text}", factor=piece.factor, text=piece.text) for piece in self.right]
        return Message("${left} = {right}$", left=self.left, right=Series(terms, " ", " "))


class _Equation(NamedTuple):
    head: object
    rows: tuple[int, ...]
    terms: list[Term]  # none of them zero


def substitution(dictionary: Dictionary, cell: Cell) -> list[Rewriting]:
    """The pivot row solved for the entering variable, and then that put into each row that has it, objectives last."""
    old, new = _equations(dictionary), _equations(dictionary.pivot(cell))
    entering, solved = Name(dictionary.nonbasic[cell.column].name), new[cell.row]
    found = list(_solving(old[cell.row], solved, entering))
    for before, after in zip(old, new, strict=True):
        if after is not solved and any(entering in term.letters for term in before.terms):
            found += _putting_in(before, after, entering, solved.terms)
    return found


def _equations(dictionary: Dictionary) -> list[_Equation]:
    """The rows of the basic variables, in their order, and then the objectives."""
    found: list[_Equation] = []
    for line in sorted(lines(dictionary), key=_is_objective):
        terms = [term for term in line.terms if term.value]
        if line.role == "continued":
            head, rows, earlier = found.pop()
            found.append(_Equation(head, (*rows, line.row), earlier + terms))
        else:
            found.append(_Equation(line.head, (line.row,), terms))
    return found


def _is_objective(line: Line) -> bool:
    return line.role != "basic"


def _solving(row: _Equation, solved: _Equation, entering: Name) -> Iterator[Rewriting]:
    pivot = next(term.value for term in row.terms if entering in term.letters)
    names = {"entering": entering, "leaving": row.head}
    words = Message("{entering} enters and {leaving} leaves. So solve the row of {leaving} for {entering}.", **names)
    yield Rewriting("pivot row", row.rows, words, Message("{leaving}", **names), _pieces(row.terms))
    words = Message("Take {entering} to the left, and {leaving} to the right.", **names)
    if pivot != -1:
        moved = [term._replace(value=-pivot * term.value) for term in solved.terms]
        yield Rewriting("moved", row.rows, words, _term(-pivot, (entering,), leads=True), _pieces(moved))
        words = Message("Divide by {divisor}. This is the new row of {entering}.", divisor=-pivot, **names)
    right = [piece._replace(is_new=True) for piece in _pieces(solved.terms)]
    yield Rewriting("solved", row.rows, words, Message("{entering}", **names), right)


def _putting_in(old: _Equation, new: _Equation, entering: Name, expression: list[Term]) -> Iterator[Rewriting]:
    bracket = Message("({terms})", terms=Series([piece.text for piece in _pieces(expression)], " ", " "))
    put_in: list[Piece] = []
    multiplied: list[Piece] = []
    for term in old.terms:
        if entering not in term.letters:
            put_in.append(Piece(_term(term.value, term.letters, leads=not put_in)))
            multiplied.append(Piece(_term(term.value, term.letters, leads=not multiplied)))
            continue
        others = tuple(letter for letter in term.letters if letter != entering)
        factor = _term(term.value, others, leads=not put_in, is_factor=True)
        put_in.append(Piece(bracket, is_new=True, factor=factor))
        for part in expression:
            product = _term(term.value * part.value, _times(others, part.letters), leads=not multiplied)
            multiplied.append(Piece(product, is_new=True))
    left = Message("{head}", head=old.head)
    words = Message("In the row of {head}, put that in for {entering}.", head=old.head, entering=entering)
    yield Rewriting("put in", old.rows, words, left, put_in)
    yield Rewriting("multiplied", old.rows, Message("Multiply out."), left, multiplied)
    words = Message("Collect terms. This is the new row of {head}.", head=old.head)
    yield Rewriting("collected", old.rows, words, left, _pieces(new.terms))


def _times(first: _Letters, second: _Letters) -> _Letters:
    return (Symbol("μ²"),) if first == second == (Symbol(MU),) else first + second


def _pieces(terms: Sequence[Term]) -> list[Piece]:
    return [Piece(_term(t.value, t.letters, leads=not k)) for k, t in enumerate(terms)] or [Piece(Message("0"))]


def _term(value: Rational, letters: _Letters, leads: bool, is_factor: bool = False) -> Message:
    sign = ("−" if value < 0 else "") if leads else ("− " if value < 0 else "+ ")
    size = [] if (letters or is_factor) and abs(value) == ONE else [abs(value)]
    return Message(sign + "{product}", product=Series([*size, *letters], "", ""))


def dividing(entering: object, leaving: object, pivot: Rational) -> tuple[Message, Message]:
    """The first row operation of a tableau, as a sentence and as the label of its line."""
    names = {"entering": entering, "leaving": leaving}
    if pivot == 1:
        return Message("The pivot is 1, so its row stays. It is now the row of {entering}.", **names), Message("$÷ 1$")
    words = "Divide the row of {leaving} by the pivot, {pivot}. It is now the row of {entering}."
    return Message(words, pivot=pivot, **names), Message("$÷ {pivot}$", pivot=Factor(pivot))


def clearing(head: object, entering: object, entry: WithM) -> tuple[Message, Message]:
    """The same for a row that has this entry in the pivot column."""
    is_negative = max(entry) <= 0
    size = entry.times(-1) if is_negative else entry
    times = "" if size == plain(ONE) else "$({size}) ×$ " if size.large and size.small else "${size} ×$ "
    verb, sign = ("add", "+") if is_negative else ("subtract", "−")
    values = {"head": head, "entering": entering, "entry": entry, "size": size}
    words = "The row of {head} has {entry} under {entering}. So " + f"{verb} {times}" + "the row of {entering}."
    return Message(words, **values), Message(f"${sign}$ {times}" + "row {entering}", **values)
