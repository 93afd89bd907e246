from fractions import Fraction

import pytest

from helpers import cases, finished
from oracle import GENERAL_METHODS, RULES, awkward, fractions, glpk_answer, proves, strings
from pivot_tutor.activities.catalogue import CATALOGUE
from pivot_tutor.maths.errors import InputError
from pivot_tutor.maths.lp.dictionary import Cell, names
from pivot_tutor.maths.lp.ends import certificate
from pivot_tutor.maths.lp.klee_minty import klee_minty
from pivot_tutor.maths.lp.position import begin
from pivot_tutor.maths.lp.problem import standard_problem


@pytest.mark.parametrize("case", cases("traces"), ids=lambda case: case["name"])
def test_a_run_reproduces_the_textbook(case):
    _, *path = begin(standard_problem(**case["problem"]), case["method"], case["rule"]).run()
    got = [(names(p.dictionary.basic), strings(p.dictionary.table())) for p in path]
    assert got == [(step["primal"]["basic"], step["primal"]["table"]) for step in case["steps"]]
    assert path[-1].status == case["status"]


@pytest.mark.parametrize("method", GENERAL_METHODS)
def test_the_textbook_exercises_get_the_books_answers(method):
    for case in cases("answers"):
        last = finished(standard_problem(**case["problem"]), method)
        value = str(last.dictionary.value()) if last.status == "optimal" else None
        assert (last.status, value) == (case["status"], case["objective"])


@pytest.mark.parametrize("method", [*GENERAL_METHODS, "free"])
def test_every_general_method_agrees_with_glpks_exact_solver_and_proves_it(method):
    seen = set()
    for seed in range(400):
        data = awkward(seed, 6)
        problem = standard_problem(*data)
        last = finished(problem, method, [None, *RULES][seed % 6])
        status, optimum = glpk_answer(*data)
        assert last.status == status, data
        assert proves(*data, status, *certificate(problem, last.end)), data
        if status == "optimal":
            assert float(last.dictionary.value()) == pytest.approx(optimum, rel=1e-12, abs=1e-12)
        seen.add(status)
    assert seen == {"optimal", "unbounded", "infeasible"}


@pytest.mark.parametrize("method", GENERAL_METHODS)
def test_automatic_steps_still_reach_a_proof_after_wrong_pivots(method):
    for seed in range(200):
        data = awkward(seed)
        problem = standard_problem(*data)
        position = begin(problem, method)
        for turn in range(3):
            cell = Cell((seed + turn) % len(problem.b), (seed // 3 + turn) % len(position.dictionary.nonbasic))
            position = position.pivot(cell) if position.dictionary.integers[cell] else position
        *_, last = position.run()
        assert proves(*data, last.status, *certificate(problem, last.end)), data


@pytest.mark.parametrize("rule", RULES[:4])
def test_a_rule_picks_what_its_definition_says_on_fractional_data(rule):
    checked = 0
    for seed in range(400):
        c, A, b = awkward(seed)
        for position in begin(standard_problem(c, A, map(abs, fractions(b))), "primal", rule).run():
            if position.status != "open":
                break
            top, *rows = [fractions(row) for row in position.dictionary.table()]
            ranks = [0, *(label.rank for label in position.dictionary.nonbasic)]
            merits = {
                k: {
                    "largest-coefficient": top[k],
                    "bland": 0,
                    "largest-increase": top[k] * min(row[0] / -row[k] for row in rows if row[k] < 0),
                    "steepest-edge": top[k] ** 2 / (1 + sum(row[k] ** 2 for row in rows)),
                }[rule]
                for k in range(1, len(top))
                if top[k] > Fraction(0)
            }
            assert position.choice().column + 1 == min((-merit, ranks[k], k) for k, merit in merits.items())[2]
            checked += len(merits) > 1
    assert checked > 50


def test_random_edge_depends_on_its_seed_alone():
    counts = [finished(klee_minty(6), "primal", "random-edge", seed).pivots for seed in "abcdeabcde"]
    assert counts[:5] == counts[5:]
    assert len(set(counts)) > 1


@pytest.mark.parametrize("name", ["cycling", "beale"])
def test_a_named_rule_cycles_and_no_rule_turns_to_blands(name):
    problem = CATALOGUE.examples[name].problem
    cycled, guarded = finished(problem, "primal", "largest-coefficient"), finished(problem, "primal")
    assert (cycled.status, cycled.pivots) == ("cycling", 6)
    assert (guarded.status, guarded.rule) == ("optimal", "bland")
    assert finished(problem, "lexicographic", "largest-coefficient").dictionary.value() == guarded.dictionary.value()


def test_x0_left_basic_at_zero_is_taken_out_by_a_degenerate_pivot():
    position = begin(standard_problem([1], [[-1], [1]], [-1, 1]), "two-phase").advance()
    position = position.pivot(position.dictionary.locate("x1", "w2"))
    assert (position.status, position.choice().step.kind) == ("open", "drive-out")
    assert position.advance().phase.title == "Phase II"


def test_a_problem_without_constraints_ends_at_once():
    assert [finished(standard_problem([c], [], []), "self-dual").status for c in (1, -1)] == ["unbounded", "optimal"]


@pytest.mark.parametrize(("method", "cause"), [("primal", "w1"), ("lexicographic", "w1"), ("dual", "x1")])
def test_a_method_refuses_a_start_that_it_cannot_use(method, cause):
    with pytest.raises(InputError, match=cause):
        begin(standard_problem([1], [[1]], [-1]), method)


@pytest.mark.parametrize(
    ("n", "base", "rule", "pivots"),
    [
        (1, 10, None, 1),
        (8, 3, "largest-coefficient", 255),
        (5, 100, None, 31),
        (3, 10, "bland", 5),
        (10, 10, "bland", 177),
        (6, 10, "largest-increase", 1),
        (6, 10, "steepest-edge", 1),
    ],
)
def test_pivot_counts_on_klee_minty_cubes(n, base, rule, pivots):
    last = finished(klee_minty(n, base), "primal", rule)
    assert (last.pivots, last.dictionary.value()) == (pivots, base ** (2 * n - 2))


@pytest.mark.parametrize("base", [3, 10])
def test_on_the_symbolic_cube_a_pivot_only_flips_signs(base):
    path = list(begin(klee_minty(4, base, symbolic=True), "primal").run())
    sizes = [abs(position.dictionary.integers[:, :-1]).tolist() for position in path]
    assert len(path) == 16
    assert all(table == sizes[0] for table in sizes)
