import numpy as np
import pytest

from helpers import finished
from pivot_tutor.activities.catalogue import CATALOGUE
from pivot_tutor.activities.pivoting.lab import experiment, race
from pivot_tutor.maths.lp.problem import standard_problem


def test_a_race_runs_what_can_start_and_shows_a_cycle():
    runs = {(run.method, run.rule): run for run in race.race(CATALOGUE.example("cycling").problem)}
    assert not any(method == "dual" for method, _ in runs)
    cycle = runs["primal", "largest-coefficient"]
    assert (cycle.status, cycle.pivots, cycle.path[0]) == ("cycling", 6, ("x1", "w1"))
    assert runs["lexicographic", "largest-coefficient"].status == runs["criss-cross", None].status == "optimal"


def test_the_cubes_take_the_known_counts():
    counts = race.cube_counts(6, 10)
    assert counts["largest-coefficient"] == [1, 3, 7, 15, 31, 63]
    assert (counts["bland"][2::3], counts["steepest-edge"]) == ([5, 25], [1] * 6)


@pytest.mark.parametrize("seed", range(20))
def test_floats_take_the_same_pivots_as_exact_numbers(seed):
    table = np.random.default_rng(seed).integers(-1000, 1000, (9, 8))
    table[1:, 0] = abs(table[1:, 0])
    exact = finished(standard_problem(table[0, 1:], -table[1:, 1:], table[1:, 0]), "primal", "largest-coefficient")
    status, pivots = experiment.simplex(table.astype(float))
    # The exact run sees a ray in any column, and so may stop sooner.
    assert (status, pivots == exact.pivots or status == "unbounded") == (exact.status, True)


def test_the_fit_recovers_a_power_law_from_the_optimal_problems_alone():
    found = [experiment.Trial(m=k, n=999, pivots=3 * k * k, status="optimal") for k in (10, 20, 50)]
    found.append(experiment.Trial(m=99, n=99, pivots=1, status="unbounded"))
    assert experiment.fit(found) == pytest.approx((3, 2))
