import pytest

from helpers import moved, said, session_of
from pivot_tutor.activities.catalogue import CATALOGUE
from pivot_tutor.maths.errors import InputError

RIGHT = {"w1": "5/2", "w2": "11/4", "w3": "8/3"}
# x1 is limited by w1 at 0 and by w3 at 4. The row of w2 rises with it, and that of w4 does not hold it.
MIXED = {"c": [3, -1], "A": [[2, 1], [-1, 1], [3, 1], [0, 1]], "b": [0, 4, 12, 5]}
DUAL = {"c": [-2, -3, -1], "A": [[-4, -2, 1], [1, 1, 1]], "b": [-6, 9]}
NEITHER = {"c": [3, -1], "A": [[1, -1], [2, 1], [-1, -1]], "b": [-1, 6, -2]}


def pivot(enter, leave, **ratios):
    return {"type": "pivot", "enter": enter, "leave": leave, "ratios": ratios}


def tried(problem, *moves, **options):
    return moved(session_of(problem, **{"mode": "practice", "arithmetic": "ratios"} | options), *moves)


def outcome(session):
    return session.steps, session.mistakes, session.feedback.verdict.slip


@pytest.mark.parametrize(
    "ratios",
    [RIGHT, {"w1": "2.5", "w2": " 22 / 8", "w3": "2.67"}, {"y1": "5/2", "y2": "2.75", "y3": "2.6667"}],
    ids=["exact", "decimals", "dual names"],
)
def test_right_ratios_carry_out_the_pivot_at_once(ratios):
    assert outcome(tried("first-example", pivot("x1", "w1", **ratios))) == (1, 0, None)


@pytest.mark.parametrize(
    ("ratios", "slip"),
    [
        ({"w1": "0", "w3": "4", "w2": "-", "w4": "∞"}, None),
        ({"w1": "0", "w3": "4", "w2": "4"}, "ratio_not_limiting"),
        ({"w1": "0", "w3": "4", "w4": "5"}, "ratio_not_limiting"),
        ({"w1": "0"}, "ratio_missing"),
        ({"w3": "4"}, "skipped_zero"),
        ({"w1": "0", "w3": "-4"}, "ratio_sign"),
        ({"w1": "0", "w3": "1/4"}, "ratio_inverted"),
        ({"w1": "0", "w3": "12"}, "ratio_undivided"),
        ({"w1": "0", "w3": "4.1"}, "wrong_quotient"),
        ({"w1": "7", "w3": "7"}, "wrong_quotient"),
        ({"x1": "0"}, "other_test"),
    ],
)
def test_each_slip_is_named_and_is_one_mistake(ratios, slip):
    assert outcome(tried(MIXED, pivot("x1", "w1", **ratios))) == ((0, 1, slip) if slip else (1, 0, None))


@pytest.mark.parametrize("text", ["2.6", "2.66", "3"])
def test_a_decimal_must_be_rightly_rounded_to_two_places(text):
    assert outcome(tried("first-example", pivot("x1", "w1", **RIGHT | {"w3": text}))) == (0, 1, "wrong_quotient")


def test_a_right_ratio_to_one_place_is_asked_for_again():
    with pytest.raises(InputError, match="two places"):
        tried("first-example", pivot("x1", "w1", **RIGHT | {"w3": "2.7"}))


def test_the_column_is_judged_first_then_the_ratios_and_then_the_row():
    assert outcome(tried(MIXED, pivot("x2", "w1", w1="9")))[2] == "tableau_sign"
    assert outcome(tried("first-example", pivot("x1", "w2", **RIGHT)))[2] == "largest_ratio"
    guess = tried("first-example", pivot("x1", "w2", w1="1", w2="1", w3="1"))
    assert outcome(guess)[2] == "wrong_quotient"
    assert not [ratio for ratio in RIGHT.values() if ratio in said(guess)]


@pytest.mark.parametrize("enter", ["x1", "x2"])
@pytest.mark.parametrize("ratios", [None, {}, {"w1": " "}, {"w1": "five"}, {"w9": "1"}, {"w1": "1", "y1": "1"}])
def test_what_cannot_be_read_is_no_mistake_and_does_not_tell_a_right_column_from_a_wrong_one(enter, ratios):
    with pytest.raises(InputError) as refusal:
        tried(MIXED, pivot(enter, "w1") | {"ratios": ratios})
    assert refusal.value.field.startswith("ratios")


def test_a_session_without_the_task_takes_no_ratios():
    with pytest.raises(InputError, match="does not ask"):
        tried("first-example", pivot("x1", "w1", **RIGHT), arithmetic=None)


def test_a_dual_step_has_a_ratio_for_each_candidate_to_enter():
    assert outcome(tried(DUAL, pivot("x1", "w1", x1="1/2", x2="3/2"))) == (1, 0, None)
    assert outcome(tried(DUAL, pivot("x1", "w1", x1="1/2", x2="3/2", x3="1")))[2] == "ratio_not_limiting"
    assert outcome(tried(DUAL, pivot("x1", "w1", w1="3/2")))[2] == "other_test"


@pytest.mark.parametrize(
    ("method", "right", "wrong", "slip"),
    [
        ("two-phase", pivot("x0", "w3", w1="1", w3="2"), {"w1": "1", "w2": "6", "w3": "2"}, "ratio_not_limiting"),
        ("self-dual", pivot("x1", "w1", w1="2", w2="9/2"), {"w1": "2", "w2": "3"}, "mu_ignored"),
        ("primal-dual", pivot("x1", "w2", w1="1", w2="1/2"), {"w1": "1", "w2": "3"}, "real_in_phase_one"),
        ("dual-primal", pivot("x1", "w3", x1="1", x2="1"), {"x1": "-3", "x2": "1"}, "real_in_phase_one"),
        ("criss-cross", pivot("x1", "w1", w1="-1"), {"w1": "2"}, "wrong_value"),
        ("criss-cross", pivot("x1", "w1", x1="-1"), {"w2": "3"}, "no_ratio_test"),
        ("criss-cross", pivot("x1", "w1", w1="(-1)", w2="3"), {"w1": "3", "x1": "-1"}, "wrong_value"),
        ("free", pivot("x2", "w2", w2="6"), {"w2": "-6"}, "ratio_sign"),
    ],
)
def test_every_method_has_its_numbers(method, right, wrong, slip):
    assert outcome(tried(NEITHER, right, method=method)) == (1, 0, None)
    assert outcome(tried(NEITHER, right | {"ratios": wrong}, method=method)) == (0, 1, slip)


def test_a_network_has_the_flows_against_the_cycle():
    session = tried({"exercise": {"kind": "network-primal", "seed": "a"}})
    right = session.activity.hint(session.state, 3).suggestion.model_dump()
    dictionary = session.state.position.dictionary
    column = [label.name for label in dictionary.nonbasic].index(right["enter"])
    entries = {label.name: dictionary.entry(row, column) for row, label in enumerate(dictionary.basic)}
    flows = {name: str(flow) for name, flow in dictionary.point().items()}
    assert right["ratios"] == {name: flows[name] for name, entry in entries.items() if entry < 0}
    for entry, slip in ((0, "off_cycle"), (1, "wrong_direction"), (-1, "arc_misread")):
        arc = next(name for name in entries if entries[name] == entry)
        after = moved(session, right | {"ratios": right["ratios"] | {arc: "99"}})
        assert (after.feedback.verdict.slip, "→" in said(after)) == (slip, True)


def test_a_branch_and_a_closing_each_need_their_number():
    session, seen = tried("branch-and-bound"), set()
    while not session.is_solved:
        move = session.activity.hint(session.state, 3).suggestion.model_dump()
        if move["type"] in ("branch", "close"):
            seen.add(move.get("reason", "branch"))
            assert moved(session, move | {"value": "1000"}).feedback.verdict.slip == f"{move['type']}_number"
            with pytest.raises(InputError, match="needs its number"):
                moved(session, move | {"value": None})
        session = moved(session, move)
    assert (session.mistakes, seen >= {"branch", "integer", "infeasible"}) == (0, True)


@pytest.mark.parametrize("kind", CATALOGUE.kinds)
def test_a_third_hint_has_the_numbers_that_its_step_needs(kind):
    for index in (1, 4, 8):
        session = tried({"exercise": {"kind": kind, "seed": "ratios", "index": index}})
        while not session.is_solved:
            session = moved(session, session.activity.hint(session.state, 3).suggestion.model_dump())
            assert session.mistakes == 0, said(session)


def test_exploring_refuses_wrong_ratios_and_the_tutors_step_needs_none():
    assert tried("first-example", pivot("x1", "w1", w1="1"), "auto", mode="explore").steps == 1


def test_a_symbolic_cube_has_no_ratios_to_type():
    with pytest.raises(InputError, match="symbolic"):
        tried({"klee_minty": {"n": 2, "symbolic": True}})


@pytest.mark.parametrize("claim", ["optimal", "unbounded", "infeasible"])
def test_a_wrong_claim_tells_no_ratio(claim):
    words = said(tried("first-example", claim))
    assert [ratio for ratio in RIGHT.values() if ratio in words] == []
    assert "w1" not in words


def test_when_x0_enters_a_row_that_is_not_negative_may_be_given_its_zero():
    session = session_of("both-phases", mode="practice", arithmetic="ratios")
    pivot = {"type": "pivot", "enter": "x0", "leave": "w1"}
    tries = [moved(session, pivot | {"ratios": {"w1": "3", "w2": "2", "w3": text}}) for text in ("0", "5")]
    assert [each.feedback.verdict.is_accepted for each in tries] == [True, False]
