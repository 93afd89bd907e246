import random
from fractions import Fraction
from itertools import product

import pytest

from helpers import moved, said, session_of
from pivot_tutor.activities.catalogue import CATALOGUE
from pivot_tutor.maths import limits
from pivot_tutor.maths.errors import InputError
from pivot_tutor.tutor.sources import Run
from pivot_tutor.tutor.view import Viewer
from pivot_tutor.tutor.worked import result as solved
from pivot_tutor.tutor.worked import summary
from pivot_tutor.web.study.sessions import NewSession
from pivot_tutor.write.notation import Notation
from pivot_tutor.write.writer import Writer


def result(text, **options):
    return solved(Run(problem={"text": text}, **options).setup(CATALOGUE))


def random_program(seed):
    """The text of a program in a small box, and every integer point that it allows with its objective."""
    draw = random.Random(seed)
    numbers = [Fraction(k, q) for k in range(-3, 5) for q in (1, 1, 1, 2)]
    c, *A = [draw.choices(numbers, k=3) for _ in range(3)]
    rows = [(row, draw.choice(["<=", "<=", ">=", "="]), draw.choice(numbers)) for row in A]

    def terms(row):
        return " + ".join(f"{value} {name}" for value, name in zip(row, "xyz", strict=True))

    def total(row, point):
        return sum(a * x for a, x in zip(row, point, strict=True))

    def meets(point, row, relation, limit):
        return {"<=": total(row, point) <= limit, ">=": total(row, point) >= limit}.get(
            relation, total(row, point) == limit
        )

    sense, lines = draw.choice([max, min]), [f"{terms(row)} {relation} {limit}" for row, relation, limit in rows]
    text = "\n".join([f"{sense.__name__} {terms(c)}", *lines, "x <= 4.5; -2.5 <= y <= 3; -2 <= 1 z <= 2; z free"])
    points = [p for p in product(range(5), range(-2, 4), range(-2, 3)) if all(meets(p, *row) for row in rows)]
    return text + "\nx, y, z integer", sense((total(c, point) for point in points), default=None), points


@pytest.mark.parametrize("method", ["branch-and-bound", "gomory"])
def test_the_optimum_is_that_of_enumeration(method):
    for text, best, points in map(random_program, range(200)):
        found = result(text, method=method)
        assert (found.status, found.objective) == (("optimal", str(best)) if points else ("infeasible", None)), text
        assert not points or tuple(map(int, found.values.values())) in points


def test_a_mixed_problem_branches_only_on_its_integers():
    text = "max 17 x1 + 12 x2\n10 x1 + 7 x2 <= 40\nx1 + x2 <= 5\nx1 integer"
    assert result(text).values == {"x1": "2", "x2": "20/7"}
    with pytest.raises(InputError, match="x2 is not"):
        result(text, method="gomory")


def test_the_textbook_case_by_hand():
    session = moved(session_of("branch-and-bound", mode="practice"), "x1 w1", "x2 w2")
    assert [str(v) for v in (session.state.position.dictionary.value(), *session.state.search.values.values())] == [
        "205/3",
        "5/3",
        "10/3",
    ]
    session = moved(session, {"type": "branch", "variable": "x1"}, {"type": "node", "node": 3}, "w2 w3")
    assert (str(session.state.position.dictionary.value()), session.state.position.status, session.mistakes) == (
        "478/7",
        "optimal",
        0,
    )
    while not session.state.outcome:
        session = moved(session, "auto")
    assert "The integer maximum is 68, at x1 = 4, x2 = 0" in said(moved(session, "optimal"))


@pytest.mark.parametrize(
    ("steps", "move", "slip", "words"),
    [
        (1, {"type": "branch", "variable": "x1"}, "too_soon", "x2 still has the objective coefficient"),
        (2, {"type": "close", "reason": "integer"}, "closed_integer", "x1 is 5/3"),
        (2, {"type": "close", "reason": "bound"}, "closed_bound", "No integer solution has been found"),
        (3, {"type": "close", "reason": "infeasible"}, "closed_infeasible", "can raise w3"),
        (6, {"type": "branch", "variable": "x1"}, "not_fractional", "x1 is 2, which is whole"),
        (
            6,
            {"type": "close", "reason": "bound"},
            "closed_bound",
            "can reach 478/7, and the best solution so far has 65",
        ),
        (0, "optimal", "claimed_optimal", "Still open: 1"),
        (6, "optimal", "claimed_optimal", "Branch on a variable"),
    ],
)
def test_a_wrong_step_in_the_tree_is_explained(steps, move, slip, words):
    session = moved(session_of("branch-and-bound", mode="practice"), *["auto"] * steps, move)
    assert (session.feedback.verdict.slip, session.mistakes, session.steps) == (slip, 1, steps)
    assert words in said(session)


def test_a_bound_may_be_rounded_down_where_the_objective_is_whole():
    session = session_of({"text": "max x + y\n2 x + 2 y <= 3\nx, y integer"}, mode="practice")
    while not session.state.search.best:
        session = moved(session, "auto")
    assert session.state.search.node.ceiling > session.state.search.best.zeta
    assert moved(session, {"type": "close", "reason": "bound"}).feedback.verdict.is_accepted


@pytest.mark.parametrize(
    ("inequality", "slip"),
    [("", None), ("x1 <= 3", None), ("2 w1 + 5 w2 >= 13", None), ("w1/7 + 5/14 w2 ≥ 13/14", None),
     ("x1 <= 3 - w1 - w2", "cut_rounding"), ("x1 <= 4", "wrong_cut"), ("x1 >= 4", "wrong_cut")],
)  # fmt: skip
def test_a_typed_cut_is_right_in_any_equal_form(inequality, slip):
    session = moved(session_of("gomory", mode="practice"), "auto", "auto")
    after = moved(session, {"type": "cut", "row": "x1", "inequality": inequality})
    assert (after.feedback.verdict.slip, after.state.search.cuts) == (slip, slip is None)
    with pytest.raises(InputError, match="no variable “q”"):
        moved(session, {"type": "cut", "row": "x1", "inequality": "q <= 3"})


@pytest.mark.parametrize("method", ["branch-and-bound", "gomory"])
@pytest.mark.parametrize(("rows", "status"), [("2 y <= 3", "unbounded"), ("1 <= 3 y <= 2", "infeasible")])
def test_an_unbounded_relaxation_is_settled_by_looking_for_an_integer_point(method, rows, status):
    assert result(f"max x + y\n{rows}\nx, y integer", method=method).status == status


def test_a_run_that_reaches_its_limit_reports_the_best_bound(monkeypatch):
    monkeypatch.setattr(limits, "NODES", 3)
    setup = NewSession(problem={"example": "branch-and-bound"}).setup(CATALOGUE)
    found = solved(setup)
    assert (found.status, found.objective, found.bound) == ("limit", "65", "478/7")
    assert "limit of 3 nodes" in Writer().say(summary(setup)[0])


@pytest.mark.parametrize("difficulty", ["easy", "medium", "hard"])
@pytest.mark.parametrize("size", [2, 3, 6])
def test_an_exercise_ends_within_nine_nodes_or_three_cuts(difficulty, size):
    for index in range(1, 4):
        options = {"seed": "test", "index": index, "rows": size, "columns": size, "difficulty": difficulty}
        tree, cuts = (
            solved(Run(problem={"exercise": {"kind": kind, **options}}).setup(CATALOGUE))
            for kind in ("branch-and-bound", "gomory")
        )
        assert (tree.status, 3 <= tree.nodes <= 9, cuts.status, 1 <= cuts.cuts <= 3) == ("optimal", True) * 2


def test_a_finished_search_draws_the_node_of_its_answer():
    session = moved(session_of({"text": "max 2 x + y\n2 x + 2 y <= 3\nint x"}), *["auto"] * 9)
    assert session.state.search.node.fate == "infeasible"
    assert session.activity.view(session, Viewer()).scenes["primal"]["description"].endswith("(1, 1/2).")


def test_a_branch_is_needless_where_the_bound_closes_the_node():
    problem = {"text": "max 9 x + 3 y\nx + 4 y <= 20\n3 x + 2 y <= 16\nx, y integer"}
    session = moved(session_of(problem, mode="practice"), *["auto"] * 8)
    search = session.state.search
    assert (search.fractional, search.node.ceiling, search.best.zeta) == (["x"], 45, 45)
    after = moved(session, {"type": "branch", "variable": "x"})
    assert (after.feedback.verdict.slip, after.mistakes, after.steps) == ("needless_branch", 1, session.steps)


def test_staying_at_a_node_is_no_step():
    session = moved(session_of("branch-and-bound", mode="practice"), *["auto"] * 3)
    stayed, went = (moved(session, {"type": "node", "node": node}) for node in (2, 3))
    assert (stayed.feedback.verdict.is_accepted, stayed.here is session.here, went.steps) == (True, True, 4)


@pytest.mark.parametrize(
    ("text", "outcome", "slip"),
    [
        ("max 3 x + 4 y\n2 x + 5 y <= 15\n2 x - 2 y <= 5", "optimal", "not_fractional"),
        ("max x\n2 x = 1", "infeasible", "too_soon"),
    ],
)
def test_a_cut_at_the_end_is_a_mistake_like_any_other_and_does_not_tell_the_end(text, outcome, slip):
    practised, explored = (
        moved(session_of({"text": text}, method="gomory", mode=mode), *["auto"] * 20)
        for mode in ("practice", "explore")
    )
    assert practised.state.outcome == outcome
    for label in practised.state.position.dictionary.basic:
        after = moved(practised, {"type": "cut", "row": label.name})
        assert (after.feedback.verdict.slip, after.mistakes, after.status) == (slip, 1, "open")
    assert moved(explored, {"type": "cut", "row": label.name}).feedback.verdict.code == "no_step"


def cut(inequality="", row="x1"):
    return {"type": "cut", "row": row, "inequality": inequality}


def branch(variable):
    return {"type": "branch", "variable": variable}


NEEDLESS = {"text": "max 9 x + 3 y\nx + 4 y <= 20\n3 x + 2 y <= 16\nx, y integer"}


@pytest.mark.parametrize(
    ("problem", "method", "steps", "move", "code", "words"),
    [
        ("branch-and-bound", None, 1, branch("x1"), "too_soon", "Branching needs"),
        ("branch-and-bound", None, 6, branch("x1"), "not_fractional", "whole already"),
        ({"text": "max x\n2 x <= 1\nint y\ny <= 1"}, None, 1, branch("x"), "not_fractional", "need not be integer"),
        (NEEDLESS, None, 8, branch("x"), "needless_branch", "45"),
        ("branch-and-bound", None, 1, {"type": "close", "reason": "integer"}, "wrong_reason", "objective coefficient"),
        ("branch-and-bound", None, 2, {"type": "close", "reason": "infeasible"}, "wrong_reason", "No constant is neg"),
        ({"text": "max x + y\nx <= 1\n2 y <= 1"}, "gomory", 2, cut(row="x"), "not_fractional", "x is 1, which"),
        ("gomory", None, 2, cut("x1 <= 3 - w1 - w2"), "wrong_cut", "rounded the coefficients down"),
        ("gomory", None, 2, cut("x1 <= 4"), "wrong_cut", "does not cut off the present point. x1 is"),
        ("gomory", None, 2, cut("w1 >= 0"), "wrong_cut", "does not cut off"),
        ("gomory", None, 2, cut("0 w1 >= 0"), "wrong_cut", "does not cut off"),
        ("gomory", None, 2, cut("w1 >= 1"), "wrong_cut", "is not this row’s cut"),
    ],
)
def test_a_wrong_step_of_a_search_has_its_code_and_tests_its_own_skill(problem, method, steps, move, code, words):
    session = moved(session_of(problem, method=method, mode="practice"), *["auto"] * steps, move)
    assert (session.feedback.verdict.code, session.feedback.verdict.skill) == (code, move["type"])
    assert words in said(session)


@pytest.mark.parametrize(
    ("example", "steps", "move", "code", "field", "words"),
    [
        ("gomory", 2, branch("x1"), "wrong_move", "type", "takes no branch"),
        ("branch-and-bound", 2, cut(), "wrong_move", "type", "takes no cut"),
        ("branch-and-bound", 3, {"type": "node", "node": 1}, "unknown_node", "node", "no open node 1"),
        ("branch-and-bound", 3, {"type": "node", "node": 4}, "unknown_node", "node", "no open node 4"),
        ("branch-and-bound", 2, branch("q"), "unknown_variable", "variable", "no variable “q”"),
        ("gomory", 2, cut(row="q"), "unknown_variable", "row", "no row of “q”"),
        ("gomory", 2, cut("x1 = 3"), "syntax", "inequality", "one inequality"),
        ("gomory", 2, cut("x1 <= 3; x2 <= 1"), "syntax", "inequality", "one inequality"),
    ],
)
def test_a_step_that_cannot_be_understood_is_no_move(example, steps, move, code, field, words):
    session = moved(session_of(example, mode="practice"), *["auto"] * steps)
    with pytest.raises(InputError, match=words) as refusal:
        moved(session, move)
    assert (refusal.value.code, refusal.value.field) == (code, field)


def test_where_the_arithmetic_is_the_students_the_cut_must_be_typed():
    session = moved(session_of("gomory", mode="practice", arithmetic="row"), "auto", "auto")
    assert moved(session, cut("x1 <= 3")).state.search.cuts == 1
    with pytest.raises(InputError, match="type the cut") as refusal:
        moved(session, cut())
    assert refusal.value.field == "inequality"


def test_a_search_at_its_limit_takes_no_step_and_counts_no_mistake(monkeypatch):
    monkeypatch.setattr(limits, "SESSION_NODES", 1)
    session = moved(session_of("branch-and-bound", mode="practice"), "auto", "auto", branch("x1"))
    assert (session.feedback.verdict.code, session.steps, session.mistakes) == ("no_step", 2, 0)
    assert "reached its limit" in said(session)


def test_optimal_at_a_fractional_root_is_told_to_branch():
    session = moved(session_of("branch-and-bound", mode="practice"), "x1 w1", "x2 w2", "optimal")
    assert said(session).endswith("but x1 is 5/3, which is not whole. Branch on a variable that is not whole.")


def test_a_cut_is_explained_in_the_signs_of_a_tableau():
    session = moved(
        session_of("gomory"), "auto", "auto", {"type": "cut", "row": "x1", "inequality": "x1 + w1 + w2 <= 3"}
    )
    told = Writer(Notation.of_book("winston")).say
    assert told(session.feedback.message).startswith("You rounded the entries up.")
    assert "round every number down" in told(moved(session, "hint").feedback.message)
