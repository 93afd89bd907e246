"""How the path treats learners who know, who guess, and who hold one wrong idea."""

import random
from statistics import mean

import pytest

from learners import MISCONCEPTIONS, careful, good, guesser, through
from pivot_tutor.activities.catalogue import CATALOGUE
from pivot_tutor.tutor.path.learner import Learner
from pivot_tutor.tutor.path.tracing import MASTERED

every_unit = pytest.mark.parametrize("unit", CATALOGUE.units)


@every_unit
def test_a_careful_student_masters_a_unit_from_nothing_within_six_problems(unit):
    history = through(unit, careful, "careful", most=6)
    assert history[-1].masters
    assert list(dict.fromkeys(each.on_path.help for each in history)) == list(CATALOGUE.units[unit].helps)


@pytest.mark.sweep
def test_a_good_student_who_slips_now_and_then_mostly_does_too():
    lengths = [len(through(unit, good(random.Random(unit)), "good", most=15)) for unit in CATALOGUE.units]
    assert (mean(lengths) <= 5, mean(length <= 6 for length in lengths) >= 0.8) == (True, True), lengths


@pytest.mark.sweep
@every_unit
def test_a_guesser_does_not_master_it_and_earns_nothing(unit):
    history = through(unit, guesser(random.Random(unit)), "guesser", most=15)
    assert (len(history), max(each.on_path.worth * (each.faults == 0) for each in history)) == (15, 0)
    known = Learner(CATALOGUE, history).estimates
    assert min(known.get(skill, 0) for skill in CATALOGUE.units[unit].skills) < MASTERED


@pytest.mark.sweep
@pytest.mark.parametrize("name", MISCONCEPTIONS)
def test_one_misconception_gets_mostly_problems_that_test_it(name):
    unit, student = MISCONCEPTIONS[name]
    tested = []
    for seed in "abc":
        history = through(unit, student, seed, most=10)
        # A problem tests it if the wrong idea leads to a mistake there.
        first = next(k for k, each in enumerate(history) if each.faults)
        tested += [bool(each.faults) for each in history[first + 1 :]]
        assert not history[-1].masters
    assert mean(tested) >= 0.7
