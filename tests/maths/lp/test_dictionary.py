import random

import pytest

from oracle import awkward, pivoted, strings
from pivot_tutor.maths.errors import InputError
from pivot_tutor.maths.lp.dictionary import Cell, names
from pivot_tutor.maths.lp.problem import standard_problem


def wandering(seed):
    """Dictionaries reached by random pivots, each with the next pivot."""
    draw, dictionary = random.Random(seed), standard_problem(*awkward(seed)).dictionary()
    cells = [Cell(r, k) for r in range(len(dictionary.basic)) for k in range(len(dictionary.nonbasic))]
    for _ in range(6):
        if nonzero := [cell for cell in cells if dictionary.integers[cell]]:
            cell = draw.choice(nonzero)
            yield dictionary, cell
            dictionary = dictionary.pivot(cell)


@pytest.fixture(scope="module")
def pivots():
    found = [pair for seed in range(150) for pair in wandering(seed)]
    assert len(found) > 800
    return found


def content(dictionary):
    return names(dictionary.basic), names(dictionary.nonbasic), dictionary.table()


def test_a_pivot_follows_the_textbook_formulas(pivots):
    for dictionary, (r, k) in pivots:
        assert strings(dictionary.pivot(Cell(r, k)).table()) == pivoted(dictionary.table(), r + 1, k + 1)


def test_a_pivot_undoes_itself_and_changes_nothing_in_place(pivots):
    for dictionary, cell in pivots:
        before = content(dictionary)
        assert content(dictionary.pivot(cell).pivot(cell)) == before == content(dictionary)


def test_dual_and_pivot_commute(pivots):
    for dictionary, (r, k) in pivots:
        assert content(dictionary.pivot(Cell(r, k)).dual()) == content(dictionary.dual().pivot(Cell(k, r)))


def test_the_dual_is_the_negative_transpose(pivots):
    for dictionary, _ in pivots:
        assert dictionary.dual().table() == [[-e for e in column] for column in zip(*dictionary.table(), strict=True)]
        assert content(dictionary.dual().dual()) == content(dictionary)


def test_a_row_added_in_the_middle_of_a_run_pivots_exactly(pivots):
    for dictionary, (r, k) in pivots:
        added = dictionary.with_objective("stand-in", [entry / 7 for entry in dictionary.table()[r + 1][1:]])
        assert strings(added.pivot(Cell(r, k)).table()) == pivoted(added.table(), r + 1, k + 1)


def test_a_pair_of_dual_variables_names_the_same_pivot():
    dictionary = standard_problem([1, 2], [[1, 1], [2, 3]], [1, 1]).dictionary()
    assert dictionary.locate("y1", "z2") == dictionary.locate("x2", "w1") == (0, 1)


@pytest.mark.parametrize(
    ("entering", "leaving", "code"),
    [
        ("w1", "w1", "wrong_side"),
        ("x1", "x1", "wrong_side"),
        ("z1", "y1", "wrong_side"),
        ("x9", "w1", "unknown_variable"),
        ("x1", "z1", "unknown_variable"),
    ],
)
def test_a_name_out_of_place_is_refused(entering, leaving, code):
    with pytest.raises(InputError) as refusal:
        standard_problem([1], [[1]], [1]).dictionary().locate(entering, leaving)
    assert refusal.value.code == code


def test_our_names_give_way_to_the_users():
    problem = standard_problem([1, 1, 1], [[1, 1, 1]], [1], ["w1", "y1", "z2"])
    assert [(v.name, v.dual_name) for v in problem.slacks + problem.variables[:1]] == [("s1", "v1"), ("w1", "t1")]
