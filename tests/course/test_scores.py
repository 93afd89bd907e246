from datetime import UTC, datetime, timedelta

import pytest
from pydantic import ValidationError

from pivot_tutor.course.assignment import Assignment, Part
from pivot_tutor.course.gradebook import Adjustment, grade, times_of
from pivot_tutor.course.scoring import Work
from pivot_tutor.maths.errors import InputError

DUE, DAY = datetime(2030, 1, 10, tzinfo=UTC), timedelta(days=1)


def grade_of(assignment, *tries, adjustment=None, started=None):
    adjustment = adjustment or Adjustment()
    return grade(assignment, None, dict(enumerate(tries, 1)), adjustment, times_of(assignment, adjustment, started))


def graded(mistakes=0, hints=0, solved_at=DUE, adjustment=None, **scoring):
    assignment = Assignment(title="Week", due=DUE, parts=[{"kind": "primal", "points": 10}], **scoring)
    return grade_of(assignment, {1: Work("s", 9, mistakes, hints, solved_at)}, adjustment=adjustment)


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


def assigned(**fields):
    return Assignment(**{"title": "Week", "due": DUE, "parts": [{"kind": "primal"}]} | fields)


def test_a_grade_adds_up_every_problem_of_every_part():
    assignment = assigned(parts=[{"kind": "primal", "count": 3, "points": 1.25}, {"kind": "dual"}])
    solved, begun = Work("s", 3, 0, 0, DUE), Work("t", 1, 1, 0, None)
    found = grade_of(assignment, {1: solved, 2: begun, 4: solved})
    assert (found.work, found.scores) == ([solved, begun, None, solved], [1.25, 0, 0, 1])
    assert (found.solved, found.score, assignment.out_of) == (2, 2.25, 4.75)


def test_scores_are_kept_to_six_decimals():
    assignment = assigned(parts=[{"kind": "primal", "points": 1 / 3}])
    assert grade_of(assignment, {1: Work("s", 3, 0, 0, DUE)}).scores == [assignment.out_of]
    assert assignment.out_of == 0.333333


def test_an_assignment_is_open_from_the_instant_that_it_opens():
    assignment = assigned(opens="2030-01-01T09:00").in_zone("Europe/Paris")
    opens = datetime(2030, 1, 1, 8, tzinfo=UTC)
    assert [assignment.is_open(now) for now in (opens - timedelta(milliseconds=1), opens)] == [False, True]


def test_a_deadline_in_an_hour_that_the_clocks_repeat_is_the_later_one():
    assert assigned(due="2030-10-27T02:30").in_zone("Europe/Paris").due == datetime(2030, 10, 27, 1, 30, tzinfo=UTC)


@pytest.mark.parametrize(
    ("fields", "code", "field", "words"),
    [
        ({"opens": DUE}, "invalid", "opens", "open before it is due"),
        ({"opens": "1999-12-31T12:00"}, "invalid", "opens", "from 2000 to 2999"),
        ({"due": "3000-01-01T12:00"}, "invalid", "due", "from 2000 to 2999"),
        ({"due": "2030-03-31T02:30"}, "invalid", "due", "clocks skip"),
        ({"parts": [{"kind": "primal", "count": 50}, {"kind": "dual"}]}, "limit", "parts.0.count", "at most 50"),
    ],
)
def test_an_assignment_beyond_its_limits_is_refused_at_its_field(fields, code, field, words):
    with pytest.raises(InputError, match=words) as refusal:
        assigned(**fields).in_zone("Europe/Paris")
    assert (refusal.value.code, refusal.value.field) == (code, field)


def test_an_assignment_may_reach_its_limits():
    widest = assigned(opens="2000-01-01T12:00", due="2999-12-31T12:00", parts=[{"kind": "primal", "count": 50}])
    assert widest.in_zone("UTC").out_of == 50


@pytest.mark.parametrize("field", ["late_credit", "penalty", "floor"])
def test_a_share_is_from_nothing_to_all(field):
    assert [getattr(assigned(**{field: share}), field) for share in (0, 1)] == [0, 1]
    for share in (-0.01, 1.01):
        with pytest.raises(ValidationError, match=field):
            assigned(**{field: share})


@pytest.mark.parametrize(
    ("field", "least", "usual", "most"),
    [("points", 0, 1, 1000), ("count", 1, 1, 50), ("rows", 2, 3, 6), ("columns", 2, 3, 6), ("nodes", 5, 6, 9)],
)
def test_each_number_of_a_part_has_a_range_and_a_default(field, least, usual, most):
    parts = Part(**{field: least}), Part(), Part(**{field: most})
    assert [getattr(part, field) for part in parts] == [least, usual, most]
    for value in (least - 1, most + 1):
        with pytest.raises(ValidationError, match=field):
            Part(**{field: value})


def test_unless_an_assignment_says_otherwise_it_has_hints_and_late_work_earns_nothing():
    assert (Part().hints, graded(solved_at=DUE + DAY).score) == (True, 0)
