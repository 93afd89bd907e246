"""A pivot as slides: the table as it stands after each line of the working, with that working under it."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from pivot_tutor.activities.pivoting import phrases
from pivot_tutor.activities.pivoting.substitution import Rewriting, clearing, dividing, substitution
from pivot_tutor.maths.lp.dictionary import Cell, Dictionary
from pivot_tutor.maths.lp.general_form import GeneralForm
from pivot_tutor.maths.lp.methods.self_dual import is_parametric
from pivot_tutor.maths.lp.with_m import WithM, plain
from pivot_tutor.write.grid import Grid, GridRow, Spot
from pivot_tutor.write.layout import Line, lines
from pivot_tutor.write.message import Message, paragraph
from pivot_tutor.write.tableau import Pivoted, tableau
from pivot_tutor.write.writer import Writer

_OBJECTIVES = ("objective", "continued", "carried")


class Slide(NamedTuple):
    """Roles mark the rows of the `table`: the "solved" pivot row, the "active" one, and one that has just "changed"."""

    words: Message
    table: Grid
    working: Sequence[Rewriting] = ()  # a tableau has its working as further rows, so that the columns line up


def slides(writer: Writer, dictionary: Dictionary, cell: Cell) -> list[Slide]:
    make = _of_a_tableau if writer.notation.view == "tableau" else _of_a_dictionary
    return list(make(writer, dictionary, cell))


def _marked(row: GridRow, *roles: str) -> GridRow:
    return row._replace(role=" ".join([row.role, *roles]))


def _of_a_dictionary(writer: Writer, dictionary: Dictionary, cell: Cell) -> Iterator[Slide]:
    old, new = (lines(each, notation=writer.notation) for each in (dictionary, dictionary.pivot(cell)))
    # Between bounds a dictionary has no constants, unless the objective has one of its own.
    has_constants = not isinstance(writer.subject, GeneralForm) or any(line.terms[0].value for line in old)
    done: set[int] = set()

    def table(active: Sequence[int] = (), has_changed: bool = False) -> Grid:
        rows = []
        for k, line in enumerate(old):
            roles = ["solved"] if line.row == cell.row and line.row in done else []
            if line.row in active:
                roles += ["active", "changed"] if has_changed else ["active"]
            shown = _dictionary_row(new[k] if line.row in done else line, has_constants)
            is_ruled = k > 0 and (old[k - 1].role == "basic") != (line.role == "basic")
            rows.append(_marked(shown, *roles)._replace(is_ruled=is_ruled))
        return Grid("dictionary", rows, ())

    working: list[Rewriting] = []
    for step in substitution(dictionary, cell):
        working = [*working, step] if working and working[-1].rows == step.rows else [step]
        is_finished = step.kind in ("solved", "collected")
        if is_finished:
            done.update(step.rows)
        yield Slide(step.words, table(step.rows, is_finished), working)
    names = {"entering": dictionary.nonbasic[cell.column], "leaving": dictionary.basic[cell.row]}
    remarks = [
        Message("A row without {entering} stays as it is.", **names) if len(done) < len(old) else None,
        Message("The real constants, on the right, go through the same steps.") if old[0].carried else None,
        Message("Now {entering} is basic, and {leaving} has its place on the right.", **names),
    ]
    done.update(line.row for line in old)
    yield Slide(paragraph(remarks), table())


def _dictionary_row(line: Line, has_constants: bool) -> GridRow:
    terms = line.terms if has_constants else line.terms[1:]
    if not has_constants:
        first = next((term for term in terms if term.value), None)
        terms = [term._replace(leads=term is first) for term in terms]
    spots = [Spot(term, "" if term.letters else "constant") for term in terms]
    left = [Spot(line.head, "head"), Spot("=", "equals")] if line.head else [Spot(), Spot()]
    return GridRow(line.role, [*left, *spots, *([Spot(line.carried.value, "carried")] if line.carried else [])])


def _of_a_tableau(writer: Writer, dictionary: Dictionary, cell: Cell) -> Iterator[Slide]:
    old, new = tableau(writer, Pivoted(dictionary, cell)), tableau(writer, dictionary.pivot(cell))
    basics = [k for k, row in enumerate(old.rows) if row.role == "basic"]
    objectives = [k for k, row in enumerate(old.rows) if row.role in _OBJECTIVES]
    top, head, rows = basics[cell.row], old.bars[0] - 1, list(old.rows)
    column = next(j for j, spot in enumerate(old.rows[top].spots) if spot.mark == "boxed")
    entering, leaving = dictionary.nonbasic[cell.column], dictionary.basic[cell.row]

    def slide(words: Message, active: int | None, *working: GridRow, has_changed: bool = False) -> Slide:
        roles = ["active", "changed"] if has_changed else ["active"]
        return Slide(
            words,
            old._replace(rows=[*(_marked(r, *roles) if k == active else r for k, r in enumerate(rows)), *working]),
        )

    def line(role: str, label: object, numbers: Sequence[object], is_ruled: bool = False) -> GridRow:
        return GridRow(f"working {role}", [*[Spot()] * head, Spot(label, "head"), *map(Spot, numbers)], is_ruled)

    def numbers(row: GridRow) -> list[object]:
        """Beside a row of c_j − z_j stands the objective's value, which has the other sign and is left out."""
        end = old.bars[1] if row.role in _OBJECTIVES and writer.notation.shape.sign > 0 else len(row.spots)
        return [spot.value if j < end else "" for j, spot in enumerate(row.spots) if j > head]

    yield slide(phrases.swap(dictionary, cell), top)
    words, label = dividing(entering, leaving, -dictionary.entry(*cell))
    rows[top] = _marked(new.rows[top], "solved")
    given, result = (
        line("given", Message("row {name}", name=leaving), numbers(old.rows[top])),
        line("result", label, numbers(rows[top]), True),
    )
    yield slide(words, top, given, result, has_changed=True)

    # With μ, the two objective rows share their powers of μ, so neither changes by a multiple of one row alone.
    for k in basics + ([] if is_parametric(dictionary) else objectives):
        name, entry = old.rows[k].spots[head].value, _with_m(old.rows[k].spots[column].value)
        if k == top or entry.is_zero:
            continue
        words, label = clearing(name, entering, entry)
        pairs = zip(numbers(old.rows[k]), numbers(rows[top]), strict=True)
        multiple = ["" if own == "" else entry.times(-_with_m(other).small) for own, other in pairs]
        given = line("given", Message("row {name}", name=name), numbers(old.rows[k]))
        working = given, line("multiple", label, multiple)
        yield slide(words, k, *working)
        rows[k] = new.rows[k]
        if rows[k - 1].role == "worths":  # the row of z_j goes with the one under it
            rows[k - 1] = new.rows[k - 1]
        words = Message("The sum is the new row of {name}, with 0 under {entering}.", name=name, entering=entering)
        yield slide(words, k, *working, line("result", "sum", numbers(rows[k]), True), has_changed=True)

    remarks = [
        Message("The objective rows are cleared in the same way.") if is_parametric(dictionary) else None,
        Message("Now {entering} is basic: its column has one 1, and otherwise 0.", entering=entering),
    ]
    rows = [_marked(row, "solved") if k == top else row for k, row in enumerate(new.rows)]
    yield slide(paragraph(remarks), None)


def _with_m(value: object) -> WithM:
    return value if isinstance(value, WithM) else plain(value)
