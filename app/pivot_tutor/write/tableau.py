"""A dictionary as a classical tableau: every variable on the left of the equals sign."""

from typing import NamedTuple

from pivot_tutor.maths.lp.dictionary import Dictionary
from pivot_tutor.maths.numbers import ONE, ZERO
from pivot_tutor.write.layout import Line, Term, lines
from pivot_tutor.write.message import Message, Name
from pivot_tutor.write.notation import Notation


class TableauRow(NamedTuple):
    line: Line
    head: object
    entries: list[Term]  # a basic variable's unit column has no `column`
    constants: list[Term]


class Tableau(NamedTuple):
    variables: list[Name]
    constants: list[object]
    rows: list[TableauRow]


def tableau(dictionary: Dictionary, is_dual: bool = False, notation: Notation | None = None) -> Tableau:
    n = len(dictionary.nonbasic)
    labels = sorted(dictionary.basic + dictionary.nonbasic, key=lambda label: label.rank)
    everything = sorted(lines(dictionary, is_dual, notation), key=lambda line: line.role != "basic")
    rows = []
    for line in everything:
        split = len(line.terms) - n
        moved = {
            v.name: t._replace(value=-t.value) for v, t in zip(dictionary.nonbasic, line.terms[split:], strict=True)
        }
        own = dictionary.basic[line.row].name if line.role == "basic" else None
        entries = [moved.get(v.name) or Term(ONE if v.name == own else ZERO, (), None) for v in labels]
        head = Message("${head} × {factor}$", head=line.head or "", factor=line.factor) if line.factor else line.head
        rows.append(TableauRow(line, head, entries, [*line.terms[:split], *filter(None, [line.carried])]))
    first = rows[0]
    titles: list[object] = [
        "real" if term is first.line.carried else term.letters[-1] if term.letters else "RHS"
        for term in first.constants
    ]
    return Tableau([Name(label.name) for label in labels], titles, rows)
