"""A dictionary as a classical tableau, in any of the layouts: every variable on the left of the equals sign."""

from collections.abc import Mapping, Sequence
from typing import Literal, NamedTuple

from pivot_tutor.maths.lp.dictionary import Cell, Dictionary, names
from pivot_tutor.maths.lp.equality_form import EqualityForm
from pivot_tutor.maths.lp.labels import REAL, Label
from pivot_tutor.maths.lp.problem import Problem
from pivot_tutor.maths.lp.with_m import WithM, entry_with_m, has_m, plain
from pivot_tutor.maths.numbers import ONE, ZERO
from pivot_tutor.write.books import BARRED_X, BOOKS
from pivot_tutor.write.grid import Grid, GridRow, Spot
from pivot_tutor.write.layout import Line, Term, lines
from pivot_tutor.write.message import Message, Name, Symbol
from pivot_tutor.write.naming import COST, WORTH, criterion
from pivot_tutor.write.writer import Writer

_NO_COST, _NO_RATIO = Spot(role="cost"), Spot(role="ratio")


class Pivoted(NamedTuple):
    """A dictionary with what a tableau writes on it: the pivot, and the ratios by the variable that each stands at."""

    dictionary: Dictionary
    cell: Cell | None = None
    ratios: Mapping[str, object] | None = None  # if empty, the ratio column is there to be filled


def costs_of(subject: object, dictionary: Dictionary) -> dict[str, WithM] | None:
    """The c_j of the objective in force, which is maximized. None where a book would print no such row."""
    if isinstance(subject, EqualityForm):
        return subject.costs_with_m(dictionary.objectives[0].name)
    if isinstance(subject, Problem) and names(dictionary.objectives + dictionary.constants) == [REAL, REAL]:
        return {label.name: plain(cost) for label, cost in zip(subject.variables, subject.c, strict=True)}
    return None


def in_columns(writer: Writer, dictionary: Dictionary) -> list[Label]:
    """In the order of variables, unless the artificials are numbered among the slacks."""
    is_mixed = isinstance(writer.subject, EqualityForm) and BOOKS[writer.notation.book].artificial == BARRED_X
    later = {name: place for place, name in enumerate(writer.renamed, 1)} if is_mixed else {}
    return sorted(dictionary.basic + dictionary.nonbasic, key=lambda label: (later.get(label.name, 0), label.rank))


def tableau(writer: Writer, shown: Dictionary | Pivoted, is_dual: bool = False) -> Grid:
    return _Tableau(writer, shown if isinstance(shown, Pivoted) else Pivoted(shown), is_dual).grid()


class _Tableau:
    def __init__(self, writer: Writer, shown: Pivoted, is_dual: bool) -> None:
        self.notation, self.shape = writer.notation, writer.notation.shape
        self.dictionary, self.cell, self.ratios = dictionary, _, _ = shown
        self.labels, self.columns = (
            in_columns(writer, dictionary),
            {v.name: k for k, v in enumerate(dictionary.nonbasic)},
        )
        self.costs = costs_of(writer.subject, dictionary) if self.shape.has_costs and not is_dual else None
        self.sense = dictionary.objectives[0].sense
        found = lines(dictionary.only() if has_m(dictionary) else dictionary, is_dual, self.notation)
        # Books with artificial variables do not carry the real objective through Phase I.
        is_hidden = isinstance(writer.subject, EqualityForm)
        self.body = [line for line in found if line.role == "basic"]
        self.objectives = [
            line for line in found if line.role != "basic" and not (is_hidden and line.role == "carried")
        ]
        self.has_ratio_row = bool(self.ratios) and set(self.ratios or ()) <= set(self.columns)

    def grid(self) -> Grid:
        titles, body, objectives = self._titles(), [self._basic(line) for line in self.body], self._objectives()
        parts = (objectives, body) if self.shape.is_objective_first else (body, objectives)
        rows = [*titles, *(row._replace(is_ruled=not k) for part in parts for k, row in enumerate(part))]
        if self.has_ratio_row:
            ratios = [Spot((self.ratios or {}).get(label.name, ""), "ratio") for label in self.labels]
            rows.append(self._row("ratios", Spot("Ratio", "head"), ratios, [])._replace(is_ruled=True))
        left = 2 if self.costs else 1
        return Grid("tableau", rows, (left, left + len(self.labels)))

    def _row(
        self,
        role: str,
        head: Spot,
        entries: Sequence[Spot],
        rights: Sequence[Spot],
        cost: Spot = _NO_COST,
        ratio: Spot = _NO_RATIO,
    ) -> GridRow:
        width = len(self._constants(self.objectives[0]))
        spots = [head, *entries, *rights, *[Spot()] * (width - len(rights))]
        has_ratios = self.ratios is not None and not self.has_ratio_row
        return GridRow(role, [*[cost] * bool(self.costs), *spots, *[ratio] * has_ratios])

    def _constants(self, line: Line) -> list[Term]:
        return [*line.terms[: len(line.terms) - len(self.columns)], *filter(None, [line.carried])]

    def _cost(self, name: str) -> WithM:
        return (self.costs or {}).get(name, WithM()).times(self.shape.value_sign(self.sense))

    def _titles(self) -> list[GridRow]:
        line, right_side = (self.body or self.objectives)[0], BOOKS[self.notation.book].right_side
        rights = [
            Spot("real" if term is line.carried else term.letters[-1] if term.letters else right_side, "title")
            for term in self._constants(line)
        ]
        variables = [Spot(Name(v.name), "title", column=self.columns.get(v.name)) for v in self.labels]
        titles = self._row(
            "titles", Spot(), variables, rights, Spot(Symbol("c_B"), "title cost"), Spot("Ratio", "title ratio")
        )
        costs = self._row("costs", Spot(COST, "head"), [Spot(self._cost(v.name)) for v in self.labels], [])
        return [costs, titles] if self.costs else [titles]

    def _basic(self, line: Line) -> GridRow:
        r, own = line.row, self.dictionary.basic[line.row].name
        entries = [
            Spot(-self.dictionary.entry(r, k), "", r, k, "boxed" if (r, k) == self.cell else "", (r, k))
            if (k := self.columns.get(label.name)) is not None
            else Spot(ONE if label.name == own else ZERO, "unit")
            for label in self.labels
        ]
        rights = [Spot(t.value, "", r, None, _mark(t.is_marked), (r, t.column or 0)) for t in self._constants(line)]
        ratio = Spot(self.ratios.get(own, "–") if self.ratios else "", "ratio")
        return self._row("basic", Spot(line.head, "head", r), entries, rights, Spot(self._cost(own), "cost"), ratio)

    def _objectives(self) -> list[GridRow]:
        rows = [self._objective(line) for line in self.objectives]
        if not self.costs:
            return [self._row(*parts) for parts in rows]
        ((role, head, entries, value),) = rows
        gains = (spot.value.times(self.shape.sign) if isinstance(spot.value, WithM) else WithM() for spot in entries)
        worths = [Spot(self._cost(v.name).minus(gain), "worth") for v, gain in zip(self.labels, gains, strict=True)]
        return [self._row("worths", Spot(WORTH, "head"), worths, value), self._row(role, head, entries, [])]

    def _objective(self, line: Line) -> tuple[str, Spot, list[Spot], list[Spot]]:
        dictionary, r, m = self.dictionary, line.row, len(self.dictionary.basic)
        sense, marked = dictionary.objectives[r - m].sense, {t.column for t in line.terms if t.is_marked}
        if has_m(dictionary) and self.notation.cues == "shown":
            marked = set(dictionary.dual().negative())
        entries = [
            Spot(
                entry_with_m(dictionary, r, k).times(self.shape.gain_sign(sense)),
                "",
                None,
                k,
                _mark(k in marked),
                (r, k),
            )
            if (k := self.columns.get(label.name)) is not None
            else Spot(ZERO, "unit")
            for label in self.labels
        ]
        rights = [
            Spot(value.times(self.shape.value_sign(sense)), place=None if t.column is None else (r, t.column))
            for t in self._constants(line)
            for value in [entry_with_m(dictionary, r, t.column or 0) if has_m(dictionary) else plain(t.value)]
        ]
        return line.role, Spot(self._head(line), "head"), entries, rights

    def _head(self, line: Line) -> object:
        head = Message("${head} × {factor}$", head=line.head or "", factor=line.factor) if line.factor else line.head
        if not self.shape.has_costs:
            return head
        row = criterion(self.notation)
        return row if len(self.objectives) == 1 else Message("${head}: {row}$", head=head, row=row)


def _mark(is_marked: bool) -> Literal["", "marked"]:
    return "marked" if is_marked else ""
