"""Knowledge tracing, and what is planned from it."""

import pytest

from pivot_tutor.activities.catalogue import CATALOGUE
from pivot_tutor.tutor.path.learner import Learner, Tried
from pivot_tutor.tutor.path.planning import next_problem, next_unit, plan, recipe
from pivot_tutor.tutor.path.tracing import FirstTry, traced
from pivot_tutor.tutor.setup import OnPath
from pivot_tutor.tutor.worked import last_state

RIGHT, END = FirstTry("ratio_test", None), FirstTry("end", "solved")


def missed(slip, skill="ratio_test"):
    return FirstTry(skill, "mistake", slip)


def tried(*tries, unit="primal", help="cues", aim=None, worth=0):
    return Tried("", OnPath(unit, help, aim, worth), list(tries), sum(not each.is_right for each in tries))


def learner(*history):
    return Learner(CATALOGUE, history)


def test_an_estimate_follows_bayes_rule_and_then_the_chance_of_learning():
    # 0.2 × 0.9 / (0.2 × 0.9 + 0.8 × 0.35) = 9/23, and 0.2 × 0.1 / (0.2 × 0.1 + 0.8 × 0.65) = 1/27.
    assert traced(CATALOGUE.skills, {}, [END]) == {"end": pytest.approx(9 / 23 + 0.15 * 14 / 23)}
    assert traced(CATALOGUE.skills, {}, [FirstTry("end", "hint")]) == {"end": pytest.approx(1 / 27 + 0.15 * 26 / 27)}


def test_a_wrong_row_still_shows_a_right_column_but_a_hint_does_not():
    assert traced(CATALOGUE.skills, {}, [missed("wrong_ratio")])["column"] > 0.2
    assert "column" not in traced(CATALOGUE.skills, {}, [FirstTry("ratio_test", "hint")])


def test_a_recurring_slip_is_aimed_at_until_two_problems_go_without_it():
    history = [tried(missed("not_limiting"), RIGHT, END)] * 2 + [tried(missed("wrong_ratio"), RIGHT, END)]
    assert plan(learner(*history), "primal").aim == "not_limiting"
    clean = tried(RIGHT, RIGHT, END, aim="not_limiting")
    assert [[slip.name for slip in learner(*history, *[clean] * k).open_slips("primal")] for k in (1, 2)] == [
        ["not_limiting"],
        [],
    ]


def test_without_a_slip_the_weakest_skill_is_aimed_at():
    assert plan(learner(tried(FirstTry("column", "hint"), RIGHT, END, unit="big-m")), "big-m").aim == "tableau_sign"
    assert plan(learner(tried(RIGHT, FirstTry("end", "hint"), unit="big-m")), "big-m").aim == "claimed_optimal"


@pytest.mark.parametrize("claim", ["optimal", "unbounded"])
def test_an_overused_claim_gets_a_problem_that_ends_otherwise(claim):
    history = [tried(RIGHT, missed(f"claimed_{claim}", "end"), unit="ends")] * 2
    for seed in "abcd":
        setup = next_problem(learner(*history), "ends", seed)
        assert (setup.method, last_state(setup).status != claim) == ("primal", True)


@pytest.mark.parametrize("name", CATALOGUE.units)
def test_no_slip_leads_out_of_the_units_kind_or_to_what_cannot_be_drawn(name):
    unit = CATALOGUE.units[name]
    for wanted in {recipe(CATALOGUE, unit, aim, turn) for aim in CATALOGUE.slips for turn in range(4)}:
        assert (wanted.kind, wanted.outcome in unit.outcomes) == (unit.kind, True)
        CATALOGUE.check(wanted)


def test_continue_stays_in_a_unit_then_goes_on_and_comes_back_for_a_rusty_skill():
    mastering = tried(*[RIGHT] * 6, *[END] * 6, worth=1)
    assert [next_unit(learner(*history)) for history in ([], [tried(RIGHT)], [mastering])] == [
        "linear-program",
        "primal",
        "ends",
    ]
    later = [tried(*[missed("wrong_ratio")] * 4, unit="ends"), tried(END, unit="ends", worth=1)]
    assert next_unit(learner(mastering, *later)) == "primal"


def test_the_last_level_masters_a_unit_only_if_the_estimates_would_be_high():
    def worth(*ends):
        history = [tried(*ends, unit="ends"), tried(RIGHT, unit="ends", help="alone")]
        return next_problem(learner(*history), "ends", "seed").on_path.worth

    assert (worth(FirstTry("end", "hint")), worth(END, END, END)) == (0.5, 1)


def test_a_slip_that_is_made_again_where_it_is_checked_brings_the_help_back():
    once = tried(missed("largest_ratio"), RIGHT, RIGHT, END)
    again = [once._replace(on_path=OnPath("primal", help, "largest_ratio", 0)) for help in ("alone", "cues")]
    assert [learner(once, *again[:count]).level("primal") for count in range(3)] == [1, 0, -1]
