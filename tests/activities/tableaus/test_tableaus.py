import random
import re

import pytest

from helpers import TAHA, general_model, moved, send, session_of, start
from oracle import glpk_general
from pivot_tutor.activities.catalogue import CATALOGUE
from pivot_tutor.maths.errors import InputError
from pivot_tutor.maths.lp.dictionary import names
from pivot_tutor.maths.lp.problem import general_problem
from pivot_tutor.tutor.exercises import Recipe
from pivot_tutor.tutor.session import Session
from pivot_tutor.tutor.view import Viewer
from pivot_tutor.tutor.worked import session_blocks
from pivot_tutor.write.books import BOOKS, LAYOUTS
from pivot_tutor.write.document import Section, as_latex, as_text
from pivot_tutor.write.notation import Notation
from pivot_tutor.write.tableau import tableau
from pivot_tutor.write.text import TextWriter


def taha(*moves, method="big-m", **options):
    return moved(session_of({"text": TAHA}, method=method, **options), *moves)


def printed(session, book):
    blocks = [session.state.position.dictionary]
    text = "".join(as_text([Section(session.setup.subject, blocks)], Notation.of_book(book)))
    return [" ".join(line.split()) for line in text.strip().splitlines()]


def told(session, book="taha"):
    return TextWriter(Notation.of_book(book), session.setup.subject).say(session.feedback.message)


@pytest.mark.parametrize(
    ("book", "rows"),
    [
        ("taha", ["x1 x2 s2 s3 R1 R2 Solution", "z 7M - 4 4M - 1 -M 0 0 0 9M", "R1 3 1 0 0 1 0 3"]),
        ("winston", ["x1 x2 e2 s3 a1 a2 rhs", "z 7M - 4 4M - 1 -M 0 0 0 9M", "a1 3 1 0 0 1 0 3"]),
        ("hillier", ["x1 x2 x̄3 x4 x̄5 x6 RHS", "-Z 4 - 7M 1 - 4M 0 M 0 0 -9M", "x̄3 3 1 1 0 0 0 3"]),
        ("cj-zj", ["c_j 4 1 0 0 M M", "c_B x1 x2 s2 s3 A1 A2 RHS", "M A1 3 1 0 0 1 0 3"]),
    ],
)
def test_the_first_tableau_is_the_one_on_the_students_paper(book, rows):
    assert printed(taha(), book)[:3] == rows


def test_the_two_layouts_with_costs_differ_in_their_last_row():
    assert printed(taha(), "cj-zj")[-2:] == ["z_j 7M 4M -M 0 M M 9M", "c_j - z_j 4 - 7M 1 - 4M M 0 0 0"]
    assert printed(taha(), "zj-cj")[-1] == "z_j - c_j 7M - 4 4M - 1 -M 0 0 0"


def test_phase_one_minimizes_the_artificials_and_phase_two_has_none():
    assert printed(taha(method="artificial"), "taha")[1] == "r 7 4 -1 0 0 0 9"
    later = taha("auto", "auto", method="artificial")
    assert (printed(later, "taha")[:2], later.steps) == (["x1 x2 s2 s3 Solution", "z 0 0 1/5 0 18/5"], 2)


@pytest.mark.parametrize(
    ("book", "words"), [("taha", "is -M, so"), ("taha", "most positive entry"), ("cj-zj", "most negative entry")]
)
def test_feedback_has_the_signs_of_the_layout(book, words):
    assert words in told(taha("s2 a2", mode="practice"), book)


@pytest.mark.parametrize(
    ("text", "method", "moves", "slip"),
    [
        (TAHA, "big-m", ["x1 s3"], "largest_ratio"),
        (TAHA, "big-m", ["auto", "a1 x1"], "artificial_returns"),
        (TAHA, "artificial", ["auto", "a1 x1"], "artificial_returns"),
        (TAHA, "big-m", ["s2 a1"], "zero_pivot"),
        ("max 9 x + y\ny - x >= 1\nx + y <= 4", "big-m", ["x s2"], "m_outweighs"),
        ("max 9 x + y\ny - x >= 1\nx + y <= 4", "artificial", ["x s2"], "tableau_sign"),
        ("max 9 x + y\ny >= 1\nx + y <= 4", "big-m", ["x s2"], None),
        ("max 9 x + y\ny >= 1\nx + y <= 4", "artificial", ["x s2"], "no_gain"),
        ("max 9 x + y\ny >= 1\ny - x <= 4", "big-m", ["x s2"], "not_limiting"),
        ("max 9 x + y\ny >= 1\ny - x <= 4", "big-m", ["unbounded"], "claimed_unbounded"),
    ],
)
def test_each_slip_is_named(text, method, moves, slip):
    session = moved(session_of({"text": text}, method=method, mode="practice"), *moves)
    assert (session.feedback.verdict.slip, session.mistakes) == (slip, int(bool(slip)))


@pytest.mark.parametrize("enter", ["x2", "x3", "s1", "s2"])
def test_any_nonzero_entry_drives_out_an_artificial_at_zero(enter):
    session = moved(session_of("artificial-at-zero", mode="practice"), "x1 s1")
    assert "basic at zero must leave" in told(session)
    assert "still Phase I" in told(moved(session, "optimal"))
    after = moved(session, f"{enter} a2")
    assert (after.mistakes, after.state.position.phase.title) == (0, "Phase II")


@pytest.mark.parametrize("method", ["big-m", "artificial"])
@pytest.mark.parametrize(
    ("example", "words"),
    [("redundant-row", "constraint 3 is redundant"), ("artificial-stays", "and still R2 = 1")],
)
def test_the_odd_ends_are_explained(method, example, words):
    session = moved(session_of(example, method=method), *["auto"] * 5)
    assert words in told(moved(session, session.status))


def test_big_m_explains_an_artificial_that_stays_basic_at_zero():
    session = moved(session_of({"text": "max x + y\nx + 2 y <= 2\nx + y >= 2"}, method="big-m"), "x s1")
    assert ("M keeps it there" in told(session), "R2 is still basic" in told(moved(session, "optimal"))) == (True, True)


@pytest.mark.parametrize(
    ("layout", "objective"),
    [
        (None, ["2M+4", "(4-7M)/3", "(1+5M)/3", "-M"]),
        ("z-first", ["4 + 2m", "4/3 - 7/3M", "5M/3+1/3", "−M"]),
        ("cj-zj", ["2M+4", "(7M-4)/3", "-(1+5M)/3", "M"]),
        ("max-first", ["-2M-4", "(7M-4)/3", "-(1+5M)/3", "M"]),
    ],
)
def test_the_arithmetic_is_typed_with_the_signs_of_the_layout(layout, objective):
    session = taha("x1 a1", mode="practice", arithmetic="dictionary")
    rows = [["1", "1/3", "1/3", "0"], ["2", "-4/3", "5/3", "-1"], ["3", "-1/3", "5/3", "0"]]

    def filled(*table):
        return moved(session, {"type": "fill", "table": table, "layout": layout})

    assert filled(objective, *rows).steps == 1
    wrong = filled([*objective[:3], "0"], ["1", "1/3", "1", "0"], rows[1], ["4", "1/3", "5/3", "0"]).feedback.verdict
    assert [fault.slip for fault in wrong.faults] == ["m_dropped", "missed_division", "not_updated", "sign"]


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("example", ["first-example", "big-m", "two-phases", "self-dual", "auxiliary-x0"])
def test_what_is_typed_is_what_the_next_tableau_shows(example, layout):
    session = session_of(example, arithmetic="dictionary")
    session = moved(session, session.activity.hint(session.state, 3).suggestion.model_dump())
    viewer = Viewer(Notation(view="tableau", layout=layout))
    view, after = session.activity.view(session, viewer), moved(session, "auto")
    shown = {s.place: s.value for row in tableau(view.writer, after.state.position.dictionary).rows for s in row.spots}
    table = [
        [view.writer.say(shown[line.row, term.column], True) for line, term in row]
        for row in session.state.task.blanks()
    ]
    table = [[re.sub("<[^>]*>", "", text) for text in row] for row in table]
    assert moved(session, {"type": "fill", "table": table, "layout": layout}).steps == 1
    assert not [spot for row in view.filling.tableau.rows for spot in row.spots if spot.place and spot.value != ""]


def test_there_is_no_dual_to_fill_in():
    with pytest.raises(InputError, match="pivot row"):
        taha(arithmetic="dual")


def test_the_json_has_the_tableau_and_a_price_for_each_constraint(client):
    state = start(client, {"text": TAHA}, method="big-m")
    assert (state["primal"]["basic"], state["primal"]["big_m"]) == (["a1", "a2", "s3"], ["-9", "7", "4", "-1"])
    assert state["tableau"]["rows"][-1] == ["7M-4", "4M-1", "-M", "0", "0", "0", "9M"]
    while state["status"] == "open":
        state = send(client, state, "auto").json()
    assert (state["result"]["objective"], state["result"]["prices"]) == ("17/5", ["7/5", "0", "-1/5"])
    assert "7/5" in re.sub("<[^>]*>", "", client.get(f"/s/{state['id']}/sensitivity").text)
    changed = client.post(f"/api/sessions/{state['id']}/what-if", json={"constants": {"3": 5}})
    assert (changed.status_code, changed.json()["activity"]) == (201, "pivoting")


@pytest.mark.parametrize("method", ["big-m", "artificial", "bounded"])
def test_any_move_on_any_problem_is_judged_and_told_in_every_book(method):
    for seed in range(40):
        draw = random.Random(seed)
        setup = CATALOGUE.setup(general_problem(general_model(seed)))
        session = Session.start(CATALOGUE.using(setup, method, rule=draw.choice([None, *CATALOGUE.rules])))
        for _ in range(14):
            dictionary, book = session.state.position.dictionary, draw.choice(list(BOOKS))
            pivots = [f"{enter} {leave}" for enter in names(dictionary.nonbasic) for leave in names(dictionary.basic)]
            flips = [{"type": "flip", "variable": v.name} for v in dictionary.nonbasic if method == "bounded"]
            others = ["hint", "hint", "auto", "optimal", "unbounded", "infeasible"]
            session = moved(session, draw.choice(draw.choice([pivots + flips or others, others])))
            assert told(session, book), seed
        session = moved(session, *["auto"] * 30)
        assert session.status == glpk_general(setup.problem.model)[0], seed
        assert "end{document}" in as_latex(
            [Section(session.setup.subject, session_blocks(session))], Notation.of_book(book)
        )


@pytest.mark.parametrize(
    ("text", "method", "moves", "words"),
    [
        ("max 3 x1; 3 x1 + x2 <= 4; x1 >= 1; x2 >= 4", "artificial", ["x1 a2", "x2 s1", "a2 a3"], "x1 comes before R3"),
        ("min -x1 - x2; x1 + x2 = 2; x1 + 3 x2 <= 2; -x1 + x2 = 2", "big-m", ["x1 a1"], "s2 comes before R1"),
    ],
)
def test_blands_rule_names_the_choice_that_broke_it(text, method, moves, words):
    assert words in told(moved(session_of({"text": text}, method=method, rule="bland", mode="practice"), *moves))


def test_the_objective_does_not_take_the_name_of_a_variable():
    session = session_of({"text": "max 3 x + 4 z\nx + z >= 2\nx + 2 z <= 8"}, method="big-m")
    assert [row.split()[0] for row in printed(session, "taha")[:2]] == ["x", "Z"]


@pytest.mark.parametrize("kind", ["big-m", "artificial"])
def test_the_equations_of_an_exercise_leave_something_to_optimize(kind):
    recipe = Recipe(kind=kind, rows=2, columns=2, difficulty="easy")
    models = [CATALOGUE.draw(recipe, str(seed), 1).problem.model for seed in range(60)]
    assert {sum(row.is_equation for row in model.constraints) for model in models} == {0, 1}
