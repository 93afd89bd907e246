from collections import Counter
from itertools import pairwise

import pytest

from helpers import TAHA, finished, general_model
from oracle import RULES, glpk_general, proves
from pivot_tutor.maths.errors import InputError
from pivot_tutor.maths.lp.dictionary import names
from pivot_tutor.maths.lp.equality_form import EqualityForm
from pivot_tutor.maths.lp.position import begin
from pivot_tutor.maths.lp.problem import general_problem
from pivot_tutor.read import read

both_methods = pytest.mark.parametrize("method", ["big-m", "artificial"])


def bases(text, method):
    return [" ".join(names(position.dictionary.basic)) for position in begin(read(text).problem, method).run()]


@both_methods
def test_it_agrees_with_glpk_on_degenerate_and_redundant_problems(method):
    seen = Counter()
    for seed in range(600):
        problem = general_problem(general_model(seed))
        form, path = EqualityForm(problem), list(begin(problem, method, [None, *RULES][seed % 6]).run())
        answer, (status, optimum) = form.answer(path[-1].end), glpk_general(problem.model)
        assert path[-1].status == status, seed
        assert proves(problem.c, problem.A, problem.b, status, *answer.certificate), seed
        assert status != "optimal" or float(answer.objective) == pytest.approx(optimum), seed
        for before, after in pairwise(path):
            assert not (set(names(after.dictionary.basic)) - set(names(before.dictionary.basic))) & form.artificials
        stays = status == "optimal" and bool(form.artificials & set(names(path[-1].dictionary.basic)))
        seen.update([status, *["an artificial stays"] * stays])
    assert (len(seen), min(seen.values()) > 20) == (4, True), seen


def test_each_constraint_is_one_row_with_its_usual_variables():
    assert bases(TAHA, "big-m") == ["a1 a2 s3", "x1 a2 s3", "x1 x2 s3", "x1 x2 s2"]
    assert bases(TAHA, "artificial") == bases(TAHA, "big-m")


def test_a_negative_right_side_turns_its_row_round():
    rows = EqualityForm(read("max x + y\nx - y <= -1\nx - 2 y >= -4\nx - 3 y = -2\nx - y >= 0").problem).rows
    assert [(row.relation, row.right_side, row.slack, row.artificial) for row in rows] == [
        ("≥", 1, "s1", "a1"),
        ("≤", 4, "s2", ""),
        ("=", 2, "", "a3"),
        ("≥", 0, "s4", "a4"),
    ]


def test_added_names_avoid_the_problems_own():
    (row,) = EqualityForm(read("max s1 + a1\ns1 + a1 >= 1").problem).rows
    assert (row.slack, row.artificial) == ("t1", "A1")


@both_methods
def test_a_ray_proves_nothing_while_an_artificial_is_positive(method):
    assert finished(read("max 5 x + y\ny >= 2\ny <= 1").problem, method).status == "infeasible"


@both_methods
def test_prices_are_those_of_the_last_tableau(method):
    problem = read(TAHA).problem
    assert list(map(str, EqualityForm(problem).answer(finished(problem, method).end).prices)) == ["7/5", "0", "-1/5"]


@pytest.mark.parametrize(("basis", "words"), [(["x1", "s2"], "3 different"), (["s2", "a2", "s3"], "depend")])
def test_what_is_no_basis_is_refused(basis, words):
    with pytest.raises(InputError, match=words):
        begin(read(TAHA).problem, "big-m", basis=basis)
