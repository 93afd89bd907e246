from hashlib import sha256

import pytest

from helpers import cases, drawn, finished
from pivot_tutor.activities.catalogue import CATALOGUE
from pivot_tutor.activities.pivoting.result import StandardForm
from pivot_tutor.maths.errors import InputError
from pivot_tutor.maths.lp.methods import METHODS
from pivot_tutor.maths.lp.position import begin
from pivot_tutor.maths.lp.steps import ratio_test
from pivot_tutor.tutor.practice import PracticeSet

KINDS = [kind for kind in CATALOGUE.kinds if kind in METHODS]


def path(kind, index, **options):
    return list(begin(drawn(kind=kind, seed="test", index=index, **options), kind).run())


@pytest.mark.parametrize(
    "case", cases("golden_exercises"), ids=lambda case: "-".join(map(str, case["options"].values()))
)
def test_a_released_seed_gives_the_same_problems_for_ever(case):
    """Never regenerate this file: if it fails, the change needs a new generator version."""
    forms = [StandardForm.of(drawn(index=index, **case["options"])) for index in range(1, case["count"] + 1)]
    assert forms[0].model_dump() == case["first"]
    assert sha256(repr([(form.c, form.A, form.b) for form in forms]).encode()).hexdigest() == case["sha256"]


@pytest.mark.parametrize("difficulty", ["easy", "medium", "hard"])
@pytest.mark.parametrize("kind", KINDS)
def test_a_problem_needs_its_method_and_stays_small(kind, difficulty):
    for index in range(1, 9):
        problem = drawn(kind=kind, seed="test", index=index, difficulty=difficulty)
        positions = list(begin(problem, kind).run())
        assert (min(problem.b) >= 0, max(problem.c) <= 0) == (kind in ("primal", "lexicographic"), kind == "dual")
        assert 2 <= positions[-1].pivots <= 6
        assert max(entry.q for p in positions for row in p.dictionary.table() for entry in row) <= 12


def test_a_lexicographic_problem_has_a_tie_that_epsilon_breaks():
    for index in range(1, 21):
        steps = path("lexicographic", index)[:-1]
        assert any(len(ratio_test(p.dictionary.only(), p.choice().column)) > 1 for p in steps)


def test_self_dual_problems_mostly_need_both_kinds_of_step():
    assert (
        sum(len({p.choice().step.is_dual for p in path("self-dual", index)[:-1]}) == 2 for index in range(1, 21)) >= 16
    )


def test_harder_problems_take_more_pivots():
    easy, medium, hard = (
        sum(len(path("two-phase", i, difficulty=d)) for i in range(1, 11)) for d in ("easy", "medium", "hard")
    )
    assert easy < medium < hard


def test_by_default_two_problems_in_ten_have_no_optimum():
    outcomes = sorted(path("criss-cross", index)[-1].status for index in range(1, 11))
    assert outcomes == ["infeasible", *["optimal"] * 8, "unbounded"]


@pytest.mark.parametrize("size", [(2, 2), (2, 6), (6, 2), (6, 6)])
@pytest.mark.parametrize("outcome", ["optimal", "unbounded", "infeasible"])
def test_size_and_outcome_can_be_chosen(size, outcome):
    problem = drawn(kind="dual-primal", seed="s", rows=size[0], columns=size[1], outcome=outcome)
    assert (len(problem.b), len(problem.c), finished(problem).status) == (*size, outcome)


def test_the_klee_minty_drill_visits_every_corner():
    problems = {drawn(kind="klee-minty", seed="s", index=index) for index in range(1, 11)}
    assert len(problems) > 7
    assert {finished(problem, "primal", "largest-coefficient").pivots for problem in problems} == {7}


def test_a_seed_is_the_same_however_it_was_typed():
    assert drawn(kind="dual", seed=" Zoe\u0308 ") == drawn(kind="dual", seed="Zoë")
    assert drawn(kind="dual", seed=1226) == drawn(kind="dual", seed="1226")


@pytest.mark.parametrize(
    ("options", "reason"),
    [
        ({"kind": "primal", "outcome": "infeasible"}, "feasible point"),
        ({"kind": "dual", "outcome": "unbounded"}, "bounds"),
        ({"kind": "klee-minty", "rows": 4}, "as many rows"),
        ({"kind": "dual", "provoke": "wrong_blocker"}, "cannot provoke"),
    ],
)
def test_an_impossible_request_is_refused_with_its_reason(options, reason):
    with pytest.raises(InputError, match=reason):
        drawn(seed="s", **options)


@pytest.mark.parametrize("kind", ["primal", "dual", "self-dual", "klee-minty"])
def test_a_drill_stays_with_the_students_method_and_can_be_drawn(kind):
    chosen = PracticeSet(kind=kind, seed="s", rows=2, columns=2, arithmetic="row")
    for name, slip in CATALOGUE.slips.items():
        drill = chosen.drill(CATALOGUE, name)
        assert (drill.kind, drill.arithmetic, drill.provoke) == (kind, "row", name if kind in slip.kinds else None)
    for drill in {chosen.drill(CATALOGUE, name) for name in CATALOGUE.slips}:
        assert PracticeSet.model_validate(drill.options()).setup(CATALOGUE, 1).mode == "practice"


@pytest.mark.parametrize("claim", ["optimal", "unbounded", "infeasible"])
def test_a_drill_does_not_reward_the_claim_that_was_overused(claim):
    drill = PracticeSet(kind="primal", seed="s").drill(CATALOGUE, f"claimed_{claim}")
    ends = [finished(drill.setup(CATALOGUE, index).problem).status for index in range(1, 11)]
    assert ends.count(claim) <= 2
