import pytest
from sympy import Matrix

from helpers import moved, session_of
from pivot_tutor.activities.pivoting.matrices import matrices
from pivot_tutor.write.document import Section, as_text
from pivot_tutor.write.html import HtmlWriter
from pivot_tutor.write.layout import lines
from pivot_tutor.write.message import Message, Name
from pivot_tutor.write.notation import Notation
from pivot_tutor.write.text import TextWriter


def written(session, notation=None, dual=False):
    dictionary = session.state.position.dictionary
    text = TextWriter(notation, session.setup.problem).dictionary(
        lines(dictionary.dual() if dual else dictionary, dual, notation)
    )
    return [" ".join(line.split()) for line in text.splitlines() if not line.startswith("--")]


@pytest.mark.parametrize(
    ("problem", "steps", "wanted"),
    [
        (
            "first-example",
            1,
            ["ζ = 25/2 - 5/2 w1 - 7/2 x2 + 1/2 x3", "x1 = 5/2 - 1/2 w1 - 3/2 x2 - 1/2 x3", "w2 = 1 + 2 w1 + 5 x2"],
        ),
        ("auxiliary-x0", 0, ["ζ = 0 - 2 x1 - x2", "η = 0 - x0", "w1 = -1 + x1 - x2 + x0"]),
        ("primal-phase-one", 0, ["ζ = 0 + x1 + 3 x2 [0]", "w1 = 1 + x1 + x2 [-3]"]),
        ("lexicographic", 1, ["ζ = 0 + 3/2 ε2 - 3/2 w2 + x2", "w1 = 0 + ε1 + 9/4 ε2 - 9/4 w2 - 1/2 x2"]),
        ("self-dual", 1, ["ζ = -3 + 4 μ + x1 - 3 w1", "- μ² - 2 μ x1 + μ w1", "x2 = -1 + μ + x1 - w1"]),
        (
            {"klee_minty": {"n": 2, "symbolic": True}},
            1,
            ["ζ = 5 b1 - 1/2 b2 - 10 w1 + x2", "x1 = b1 - w1", "w2 = -10 b1 + b2 + 20 w1 - x2"],
        ),
    ],
)
def test_a_dictionary_reads_as_in_a_textbook(problem, steps, wanted):
    assert written(moved(session_of(problem), *["auto"] * steps))[: len(wanted)] == wanted


def test_chvatals_notation_puts_z_last_and_numbers_the_slacks_on():
    notation, session = Notation(book="chvatal", slacks="x"), session_of("unbounded-ray")
    assert written(session, notation) == ["x3 = 1 - x1 + x2", "x4 = 2 + x1 - x2", "z = 0 + x1"]
    assert written(session, notation, dual=True) == ["y3 = -1 + y1 - y2", "y4 = 0 - y1 + y2", "-w = 0 - y1 - 2 y2"]


def test_slacks_keep_their_names_where_new_ones_would_collide():
    session = session_of({"c": [1], "A": [[3]], "b": [1], "variables": ["x2"]})
    assert written(moved(session, "auto"), Notation(slacks="x", numbers="decimals"))[1] == "x2 = 0.3333 - 0.3333 w1"


def printed(session, notation):
    text = "".join(as_text([Section(session.setup.subject, [session.state.position.dictionary])], notation))
    return [" ".join(line.split()) for line in text.strip().splitlines()]


def test_the_tableau_has_unit_columns_and_the_other_signs():
    rows = printed(moved(session_of("first-example"), "auto"), Notation(view="tableau"))
    assert rows[:2] + rows[-1:] == ["x1 x2 x3 w1 w2 w3 RHS", "x1 1 3/2 1/2 1/2 0 0 5/2", "ζ 0 7/2 -1/2 5/2 0 0 25/2"]


def test_a_layout_with_costs_has_its_column_and_its_two_rows():
    assert printed(moved(session_of("polygon"), "auto"), Notation.of_book("cj-zj")) == [
        "c_j 3 2 0 0 0",
        "c_B x1 x2 s1 s2 s3 RHS",
        "0 s1 0 5/2 1 0 1/2 17",
        "0 s2 0 3/2 0 1 -1/2 3",
        "3 x1 1 -1/2 0 0 1/2 5",
        "z_j 3 -3/2 0 0 3/2 15",
        "c_j - z_j 0 7/2 0 0 -3/2",
    ]


@pytest.mark.parametrize("example", ["first-example", "auxiliary-x0"])
def test_the_matrices_satisfy_their_definitions(example):
    session = moved(session_of(example), "auto")
    problem, cell = session.setup.problem, session.state.position.choice().cell
    found = {m.key: Matrix(m.entries) for m in matrices(problem, session.state.position.dictionary, cell)}
    assert found["B"] * found["BN"] == found["N"]
    assert found["B"] * found["xB"] == Matrix(problem.b)
    assert (found["dxB"], found["dzN"]) == (found["BN"][:, cell.column], -found["BN"][cell.row, :].T)


def test_user_text_stays_text():
    message = Message("{name} and {words}", name=Name("<b>{x}$"), words="<i>{zeta}$")
    assert HtmlWriter().say(message) == '<span class="math"><var>&lt;b&gt;{x}$</var></span> and &lt;i&gt;{zeta}$'
