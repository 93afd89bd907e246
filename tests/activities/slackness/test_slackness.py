import random
from dataclasses import replace

import pytest

from calculations import answers, at_stage, slip_of, stumbling, work
from helpers import general_model
from oracle import glpk_general
from pivot_tutor.maths.lp.problem import general_problem
from pivot_tutor.maths.lp.slackness import AtPoint, is_feasible
from pivot_tutor.maths.lp.solving import solved, value_at
from pivot_tutor.write.topics import topic_text

PROGRAM = "max 3 x + 2 y|x + y <= 4|x <= 3"
DEGENERATE = "test the point (1, 1)|max x + y|x <= 1|y <= 1|x + y <= 2"


@pytest.mark.parametrize(
    ("point", "words"),
    [
        ("3, 1", "Optimal. The dual solution is y1 = 2, y2 = 1."),
        ("0, 4", "The conditions lead to y1 = 2, y2 = 0, which breaks y1 + y2 ≥ 3."),
        ("2, 2", "cannot all hold"),
        ("4, 0", "not feasible: it breaks x ≤ 3"),
        ("-1, 2", "the sign of x"),
    ],
)
def test_it_finds_the_dual_solution_or_the_contradiction(point, words):
    assert words in work(at_stage(f"test the point ({point})|{PROGRAM}"))


@pytest.mark.parametrize(
    ("problem", "stage", "values", "slip"),
    [
        ("complementary-slackness", "slacks", {"slacks": "0, 0, -3"}, "slack_negated"),
        ("complementary-slackness", "slacks", {"slacks": "6, 10, 4"}, "slack_is_left_side"),
        ("complementary-slackness", "conditions", {"zero": "1, 2"}, "slackness_reversed"),
        ("complementary-slackness", "conditions", {"tight": "1"}, "slackness_tight"),
        ("complementary-slackness", "prices", {"y": "3, 1, 1"}, "slackness_zero"),
        ("complementary-slackness", "verdict", {"verdict": "not"}, "slackness_verdict"),
        (DEGENERATE, "prices", {"y": "1/2, 1/2, 1/2"}, None),
        (DEGENERATE, "prices", {"y": "-1, -1, 2"}, "slackness_many"),
    ],
)
def test_a_slip_is_named(problem, stage, values, slip):
    assert slip_of(at_stage(problem, stage), **values) == slip


def test_without_a_point_it_tests_an_optimal_one_and_says_so():
    session = at_stage(PROGRAM, method="complementary-slackness")
    assert (answers(session)["verdict"]["verdict"], "No point was given" in work(session)) == ("optimal", True)


@pytest.mark.sweep
def test_the_verdict_is_glpks_and_a_strictly_complementary_pair_is_found():
    strict = 0
    for seed in range(200):
        problem, draw = general_problem(general_model(seed)), random.Random(seed)
        other = solved(replace(problem.model, objective={}))
        best, (status, optimum) = solved(problem), glpk_general(problem.model)
        question = AtPoint(problem, tuple(draw.choice([best, other]).values.values()))
        value = value_at(problem.model.objective, question.x) + problem.model.constant
        is_optimal = (
            status == "optimal" and is_feasible(question.primal, question.x) and float(value) == pytest.approx(optimum)
        )
        assert question.is_optimal == is_optimal
        if is_optimal and question.both_zero(question.x, question.candidate):
            x, y = question.strict_pair()
            assert (is_feasible(question.primal, x), is_feasible(question.dual, y), question.both_zero(x, y)) == (
                True,
                True,
                [],
            )
            assert value_at(question.primal.objective, x) == value_at(question.dual.objective, y)
            strict += 1
        if seed < 60:
            assert stumbling(topic_text(question), seed).is_solved
    assert strict > 10


def test_a_point_that_the_tutor_chooses_is_not_said_to_be_optimal():
    *_, note = at_stage("max x + y|x + 2 y <= 4", method="complementary-slackness").setup.notes
    assert ("chose" in note, "optimal" in note) == (True, False)
