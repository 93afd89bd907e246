"""A slip that is planted in a worked solution is the one that is found."""

import random
from itertools import pairwise

import pytest
from sympy import Rational

from pivot_tutor.activities.catalogue import CATALOGUE
from pivot_tutor.activities.checking.check import check_work
from pivot_tutor.activities.checking.report import Report
from pivot_tutor.activities.checking.result import result_of
from pivot_tutor.maths.lp.with_m import WithM, plain
from pivot_tutor.tutor.activity import automatic_path
from pivot_tutor.tutor.exercises import Recipe
from pivot_tutor.write.books import BOOKS
from pivot_tutor.write.layout import lines
from pivot_tutor.write.notation import Notation
from pivot_tutor.write.tableau import tableau
from pivot_tutor.write.text import TextWriter

pytestmark = pytest.mark.sweep
TABLEAU_BOOKS = [name for name, book in BOOKS.items() if book.has_tableaus]


def run(kind, index):
    """Its setup, and each dictionary with the pivot that is taken from it. Phase I has its last one too."""
    recipe = Recipe(kind=kind, difficulty="easy", rows=3, columns=2 + index % 2)
    setup, steps = CATALOGUE.draw(recipe, "planted", index), []
    states = list(automatic_path(setup))
    for before, after in pairwise(states):
        steps.append((before.position.dictionary, after.cell))
        if after.position.phase is not before.position.phase:
            steps.append((before.position.dictionary.pivot(after.cell), None))
    return setup, [*steps, (states[-1].position.dictionary, None)]


def on_paper(setup, dictionary, book):
    """Rows of cells: a number is a WithM, and anything else is text."""
    writer = TextWriter(Notation.of_book(book), setup.subject)

    def cell(value):
        return plain(value) if isinstance(value, Rational) else value if isinstance(value, WithM) else writer.say(value)

    return [[cell(spot.value) for spot in row.spots] for row in tableau(writer, dictionary).rows]


def typed(tables, has_labels=True):
    def row(cells):
        shown = cells if has_labels else cells[1:]
        return "  ".join(cell.spelled if isinstance(cell, WithM) else cell for cell in shown)

    return "\n\n".join("\n".join(map(row, table)) for table in tables)


def slipped(number, draw):
    return draw.choice(
        [*[number.times(-1)] * (not number.is_zero), number.plus(plain(Rational(draw.choice([1, -2, 7]), 2)))]
    )


def places(tables):
    return [
        (t, i, j)
        for t, table in enumerate(tables)
        for i, row in enumerate(table)
        for j, cell in enumerate(row)
        if isinstance(cell, WithM)
    ]


def found_in(setup, text):
    return result_of(Report(check_work(setup.problem, text)))


def line_of(tables, t, i):
    return sum(len(table) + 1 for table in tables[:t]) + i + 1


@pytest.mark.parametrize(
    ("kind", "book", "has_labels"),
    [
        *((kind, book, True) for kind in ("big-m", "artificial") for book in TABLEAU_BOOKS),
        *(("primal", "taha", True), ("dual", "winston", True), ("primal", "cj-zj", True)),
        *(("big-m", "winston", False), ("primal", "hillier", False)),
    ],
)
def test_a_slip_in_any_cell_of_a_tableau_is_the_one_that_is_found(kind, book, has_labels):
    draw = random.Random(kind + book)
    setup, steps = run(kind, draw.randint(1, 10))
    tables = [on_paper(setup, dictionary, book) for dictionary, _ in steps]
    clean = found_in(setup, typed(tables, has_labels))
    assert (clean.wrong, {pivot.verdict for pivot in clean.pivots}) == ([], {"valid"})
    for t, i, j in places(tables):
        right, tables[t][i][j] = tables[t][i][j], slipped(tables[t][i][j], draw)
        result = found_in(setup, text := typed(tables, has_labels))
        wanted = [(line_of(tables, t, i), tables[t][i][j].spelled, right.spelled, False)]
        assert [(cell.line, cell.written, cell.right, cell.follows) for cell in result.wrong] == wanted, text
        assert (result.first_error.table, result.first_error.column) == (t + 1, result.wrong[0].column), text
        tables[t][i][j] = right


def row_operations(table, r, k):
    """As a student does them, on their own numbers. Row 0 has the titles, and column 0 the labels."""
    unit = [number.times(1 / table[r][k].small) for number in table[r][1:]]
    rows = [
        [row[0], *(x.minus(row[k].times(u.small)) for x, u in zip(row[1:], unit, strict=True))] for row in table[1:]
    ]
    return [table[0], *rows[: r - 1], [table[0][k], *unit], *rows[r:]]


@pytest.mark.parametrize("index", range(1, 5))
@pytest.mark.parametrize(("kind", "book"), [("big-m", "taha"), ("big-m", "hillier"), ("primal", "winston")])
def test_what_is_rightly_worked_out_from_a_slip_only_follows_from_it(kind, book, index):
    draw, (setup, steps) = random.Random(index), run(kind, index)
    tables, followed = [on_paper(setup, dictionary, book) for dictionary, _ in steps], 0
    pivots = [
        next((r, before[0].index(after[r][0])) for r in range(len(before)) if before[r][0] != after[r][0])
        for before, after in pairwise(tables)
    ]
    for t, i, j in draw.sample(places(tables[:-1]), 25):
        mine = [[list(row) for row in table] for table in tables[: t + 1]]
        mine[t][i][j] = slipped(mine[t][i][j], draw)
        for r, k in pivots[t:]:
            if not mine[-1][r][k].small:
                break
            mine.append(row_operations(mine[-1], r, k))
        result = found_in(setup, text := typed(mine))
        own = [(cell.line, cell.written) for cell in result.wrong if not cell.follows]
        assert own == [(line_of(mine, t, i), mine[t][i][j].spelled)], text
        followed += len(result.wrong) - 1
    assert followed > 20


@pytest.mark.parametrize("book", ["vanderbei", "chvatal"])
@pytest.mark.parametrize("kind", ["primal", "dual", "two-phase"])
def test_a_slip_in_any_term_of_a_dictionary_is_the_one_that_is_found(kind, book):
    draw, notation = random.Random(kind + book), Notation.of_book(book)
    setup, steps = run(kind, draw.randint(1, 10))
    writer, tables = TextWriter(notation, setup.problem), [lines(each, notation=notation) for each, _ in steps]

    def checked():
        return found_in(setup, "\n\n".join(map(writer.dictionary, tables)))

    assert (checked().wrong, {pivot.verdict for pivot in checked().pivots}) == ([], {"valid"})
    for t, table in enumerate(tables, 1):
        for line in table:
            for j, term in enumerate(line.terms):
                line.terms[j] = term._replace(value=slipped(plain(term.value), draw).small)
                column = writer.say(term.letters[0]) if term.letters else "constant"
                wanted = [(t, writer.say(line.head), column, str(term.value))]
                assert [(cell.table, cell.row, cell.column, cell.right) for cell in checked().wrong] == wanted
                line.terms[j] = term
