"""A result speaks of the problem as it was written."""

import re
from html import unescape

import pytest
from sympy import Rational

from helpers import TAHA, finished, general_model, moved, send, session_of, start
from pivot_tutor.activities.pivoting import as_written
from pivot_tutor.maths.lp.answer import Answer
from pivot_tutor.maths.lp.duality import dual, dual_names, dual_point
from pivot_tutor.maths.lp.problem import general_problem
from pivot_tutor.write.text import TextWriter


def answers(status):
    problems = (general_problem(general_model(seed)) for seed in range(300))
    return [Answer(p, last.end) for p in problems if (last := finished(p, "two-phase")).status == status]


def value_of(terms, point):
    return sum((a * point[name] for name, a in terms.items()), Rational(0))


def test_the_values_that_are_told_solve_the_dual_that_is_shown():
    for answer in (found := answers("optimal")):
        model = answer.problem.model
        shown, point = (
            dual(model, dual_names(model)),
            dict(zip(dual_names(model), dual_point(model, answer.prices), strict=True)),
        )
        assert [side for row in shown.rows_and_bounds() for side in row.halfspaces() if side.excess(point) > 0] == []
        assert value_of(shown.objective, point) + shown.constant == answer.objective
    assert len(found) > 100


def test_the_sum_that_is_told_has_no_solution_within_the_bounds():
    for answer in (found := answers("infeasible")):
        told = as_written.added_up(answer).values["all"].items[0].values
        bounds = {v.name: (v.lower, v.upper) for v in answer.problem.model.variables}
        least = sum(a * bounds[name][bool(a < 0)] for a, (name,) in told["left"].terms if a)
        assert least > told["right"]
    assert len(found) > 30


def test_a_page_has_one_price_for_each_constraint_and_other_names_for_the_rest(client):
    state = start(client, {"text": TAHA})
    while state["status"] == "open":
        state = send(client, state, "auto").json()
    page = unescape(re.sub("<[^>]*>", "", client.get(f"/s/{state['id']}").text)).replace("\xa0", " ")
    assert page.count("y1 = 7/5, y2 = 0, y3 = −1/5") == 2
    assert ("y4" in page, "u4" in page, "3y1" in page) == (False, True, True)
    assert "y4" in state["dual"]["basic"] + state["dual"]["nonbasic"]
    for ending in ("txt", "tex", "html"):
        assert not re.search(r"y(_\{|<sub>)?4", client.get(f"/api/sessions/{state['id']}/work.{ending}").text)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (TAHA, "no feasible point makes the objective smaller than 17/5"),
        ("min x + y\n2 <= x + 2 y <= 9\nbounds\ny <= 1/2", "y1 = 1. With y1' = 0, y1'' = 1, v1 = -1 for"),
        ("max x\nx + y >= 3\nx + 2 y = 1", "y1 = -1, y2 = 1. That gives y ≤ -2"),
    ],
)
def test_the_proof_is_in_the_authors_terms(text, words):
    session = moved(session_of({"text": text}), *["auto"] * 5)
    assert words in " ".join(map(TextWriter().say, session.activity.words.proof(session.state).steps))


@pytest.mark.parametrize("method", ["two-phase", "big-m", "bounded"])
def test_an_export_prints_the_dual_that_its_prices_solve(client, method):
    state = start(client, {"text": "min x + y\n2 <= x + 2 y <= 9\nbounds\ny <= 1/2"}, method=method)
    text = " ".join(client.get(f"/api/sessions/{state['id']}/work.txt?finish=true").text.split())
    assert ("y ≤ 1/2 (v1)" in text, "maximize 9 y1' + 2 y1'' + 1/2 v1" in text) == (True, True)
