from collections import Counter
from fractions import Fraction
from itertools import pairwise

import pytest

from classroom import ok
from helpers import PIVOTED, send, session_of, start
from pivot_tutor.activities.pivoting.slides import slides
from pivot_tutor.activities.pivoting.substitution import substitution
from pivot_tutor.maths.lp.with_m import WithM, plain
from pivot_tutor.tutor.activity import automatic_path
from pivot_tutor.write.notation import Notation
from pivot_tutor.write.writer import Writer


def pivots(example):
    setup = session_of(example).setup
    states = list(automatic_path(setup))[:4]
    return [(setup, old.position.dictionary, new.cell) for old, new in pairwise(states) if new.cell]


def product(term):
    """With its sign, when each letter has some value of its own."""
    found = Fraction(-1 if term.template.startswith("−") else 1)
    for factor in term.values["product"].items if term.values else [0]:
        if hasattr(factor, "name"):
            found *= (sum(factor.name.removesuffix("²").encode()) ** 3) ** (1 + factor.name.endswith("²"))
        else:
            found *= Fraction(str(factor))
    return found


def value(piece):
    if piece.factor:
        return product(piece.factor) * sum(map(product, piece.text.values["terms"].items))
    return product(piece.text)


def test_a_pivot_is_written_out_as_a_substitution():
    (_, dictionary, cell), *_ = pivots("first-example")
    assert [Writer().say(line.equation) for line in substitution(dictionary, cell)[:6]] == [
        "w1 = 5 − 2x1 − 3x2 − x3",
        "2x1 = 5 − w1 − 3x2 − x3",
        "x1 = 5/2 − 1/2w1 − 3/2x2 − 1/2x3",
        "w2 = 11 − 4(5/2 − 1/2w1 − 3/2x2 − 1/2x3) − x2 − 2x3",
        "w2 = 11 − 10 + 2w1 + 6x2 + 2x3 − x2 − 2x3",
        "w2 = 1 + 2w1 + 5x2",
    ]


@pytest.mark.parametrize("example", PIVOTED)
def test_the_lines_of_a_row_are_equal(example):
    for setup, dictionary, cell in pivots(example):
        others = [line for line in substitution(dictionary, cell) if cell.row not in line.rows]
        found = Counter((line.rows, sum(map(value, line.right))) for line in others)
        assert set(found.values()) <= {3}
        assert slides(Writer(Notation(), setup.subject), dictionary, cell)


@pytest.mark.parametrize("book", ["taha", "hillier", "cj-zj", "zj-cj"])
@pytest.mark.parametrize("example", ["first-example", "big-m", "two-phases", "auxiliary-x0", "primal-phase-one"])
def test_the_row_operations_of_a_tableau_add_up(example, book):
    sums = 0
    for setup, dictionary, cell in pivots(example):
        for slide in slides(Writer(Notation.of_book(book), setup.subject), dictionary, cell):
            working = [row.spots[slide.table.bars[0] :] for row in slide.table.rows if "working" in row.role]
            for spots in zip(*working, strict=True) if len(working) == 3 else ():
                if spots[0].value != "":
                    given, multiple, result = (v if isinstance(v := s.value, WithM) else plain(v) for s in spots)
                    assert given.plus(multiple) == result
                    sums += 1
    assert sums


def test_only_a_pivot_that_was_made_is_animated(client):
    state = start(client, mode="practice", arithmetic="dictionary")
    address = f"/s/{state['id']}/substitution?at=5&numbers=decimals"
    assert client.get(address).status_code == 204
    ok(send(client, state, "pivot", enter="x1", leave="w1"))
    assert client.get(address).status_code == 204  # its numbers are still the student's to find
    state = start(client)
    ok(send(client, state, "auto"))
    shown = ok(client.get(f"/s/{state['id']}/substitution?at=5&numbers=decimals"))
    assert (shown.count('class="slide"'), "2.5" in shown) == (13, False)
