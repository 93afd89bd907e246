from datetime import UTC, datetime, timedelta

import pytest

from pivot_tutor.course.assignment import Assignment, Work
from pivot_tutor.course.gradebook import Adjustment, grade

DUE, DAY = datetime(2030, 1, 10, tzinfo=UTC), timedelta(days=1)


def graded(mistakes=0, hints=0, solved_at=DUE, adjustment=None, **scoring):
    assignment = Assignment(title="Week", due=DUE, parts=[{"kind": "primal", "points": 10}], **scoring)
    return grade(assignment, None, {1: Work("s", 9, mistakes, hints, solved_at)}, adjustment or Adjustment())


@pytest.mark.parametrize(("mistakes", "hints", "score"), [(0, 0, 10), (1, 0, 9), (0, 1, 9), (2, 1, 7), (3, 3, 5)])
def test_each_mistake_and_each_hint_costs_its_share_down_to_the_floor(mistakes, hints, score):
    assert graded(mistakes, hints).score == score


def test_unsolved_work_earns_nothing_and_late_work_its_share():
    assert graded(solved_at=None).score == 0
    assert graded(1, solved_at=DUE + timedelta(milliseconds=1), late_credit=0.5).score == 4.5


def test_an_extension_moves_the_deadline_later():
    assert graded(solved_at=DUE + DAY, adjustment=Adjustment(due=DUE + DAY)).score == 10


def test_an_old_extension_never_shortens_a_later_deadline():
    found = graded(solved_at=DUE - DAY, adjustment=Adjustment(due=DUE - 2 * DAY))
    assert (found.due, found.score) == (DUE, 10)


def test_an_override_of_zero_stands():
    found = graded(adjustment=Adjustment(score=0, reason="Copied"))
    assert (found.score, found.earned) == (0, 10)
