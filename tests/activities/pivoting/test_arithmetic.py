import pytest

from helpers import moved, said, session_of
from pivot_tutor.maths.errors import InputError

NEXT = [
    ["25/2", "-5/2", "-7/2", "1/2"],
    ["5/2", "-1/2", "-3/2", "-1/2"],
    ["1", "2", "5", "0"],
    ["1/2", "3/2", "1/2", "-1/2"],
]
DUAL = [["0", "-5", "-11", "-8"], ["-5", "2", "4", "3"], ["-4", "3", "1", "4"], ["-3", "1", "2", "2"]]


def filled(kind, table, changes=None):
    table = [[(changes or {}).get((i, j), text) for j, text in enumerate(row)] for i, row in enumerate(table)]
    return moved(
        session_of("first-example", mode="practice", arithmetic=kind), "x1 w1", {"type": "fill", "table": table}
    )


@pytest.mark.parametrize(("kind", "table"), [("dictionary", NEXT), ("row", NEXT[1:2]), ("dual", DUAL)])
def test_right_numbers_carry_out_the_pivot(kind, table):
    session = filled(kind, table)
    assert (session.state.position.pivots, session.mistakes, session.state.task) == (1, 0, None)


def test_any_equal_spelling_counts():
    spellings = {(0, 0): "12.5", (0, 1): " −10 / 4", (0, 3): "+.5", (1, 1): "(-1/2)", (2, 3): "-0", (2, 1): "2e0"}
    assert filled("dictionary", NEXT, spellings).feedback.verdict.is_accepted


@pytest.mark.parametrize(
    ("kind", "place", "typed", "slip"),
    [
        ("dictionary", (1, 2), "3/2", "sign"),
        ("dictionary", (1, 0), "5", "missed_division"),
        ("dictionary", (2, 0), "11", "not_updated"),
        ("dictionary", (2, 0), "21", "added_instead"),
        ("dictionary", (1, 0), "2.499", "rounded"),
        ("dictionary", (2, 2), "77", "arithmetic"),
        ("dual", (1, 2), "-4", "not_negated"),
        ("dual", (1, 2), "3", "not_transposed"),
    ],
)
def test_a_typical_slip_is_named_and_counts_once(kind, place, typed, slip):
    session = filled(kind, DUAL if kind == "dual" else NEXT, {place: typed})
    assert session.state.faults == ((*place, slip),)
    assert (session.feedback.verdict.slip, session.mistakes, session.state.position.pivots) == (slip, 1, 0)


def test_the_second_hint_works_out_the_wrong_cell():
    session = filled("dictionary", NEXT, {(2, 0): "21"})
    assert "the constant in the row of w2" in said(session)
    assert "11 − 5 × (−4) ÷ (−2) = 1" in said(moved(session, "hint", "hint"))


@pytest.mark.parametrize("typo", ["1//2", "x", "1/0"])
def test_a_typo_is_no_move(typo):
    with pytest.raises(InputError) as refusal:
        filled("dictionary", NEXT, {(0, 0): "99", (2, 1): typo})
    assert refusal.value.field == "table.2.1"


def test_several_wrong_cells_are_one_mistake_with_the_most_common_slip():
    session = filled("dictionary", NEXT, {(0, 0): "77", (1, 2): "3/2", (2, 0): "21", (2, 2): "77"})
    verdict = session.feedback.verdict
    assert [fault.slip for fault in verdict.faults] == ["arithmetic", "sign", "added_instead", "arithmetic"]
    assert (verdict.code, verdict.slip, session.mistakes) == ("wrong_cells", "arithmetic", 1)


def test_an_empty_box_is_zero_and_an_empty_table_is_no_move():
    assert filled("dictionary", NEXT, {(2, 3): " "}).feedback.verdict.is_accepted
    assert filled("dictionary", NEXT, {(2, 2): ""}).state.faults[0][:2] == (2, 2)
    with pytest.raises(InputError, match="Nothing is filled in"):
        filled("row", [["", "", "", ""]])


def test_the_short_form_asks_for_one_number_of_each_rule():
    few = [["25/2"], ["5/2"], ["1", "2"]]  # the objective, the pivot row, elsewhere, and the pivot column
    assert filled("few", few).state.position.pivots == 1
    assert filled("few", few, {(2, 0): "21"}).state.faults == ((2, 0, "added_instead"),)


def test_the_short_forms_hints_substitute_as_a_beginner_has_learnt():
    session = moved(filled("few", [["25/2"], ["5/2"], ["21", "2"]]), "hint")
    assert "Put that in for it in each other row" in said(session)
    assert "so w2 = 11 − 4(5/2 − 1/2w1 − 3/2x2 − 1/2x3) − x2 − 2x3" in said(moved(session, "hint"))
