"""What students who know, or do not know, earn on every kind of exercise under the editor's defaults."""

import random
from functools import cache
from statistics import mean

import pytest

from guesses import blind_move
from pivot_tutor.activities.catalogue import CATALOGUE
from pivot_tutor.course.assignment import Assignment
from pivot_tutor.course.dealing import Problems, suggested_part
from pivot_tutor.course.scoring import Work, share
from pivot_tutor.tutor.judging import judged, with_decisions_ahead
from pivot_tutor.tutor.replay import applied
from pivot_tutor.tutor.session import Session
from pivot_tutor.tutor.stages.calculation import Calculation

PROBLEMS = 20


@cache
def homework(kind):
    part = suggested_part(CATALOGUE, kind).model_copy(update={"count": PROBLEMS})
    assignment = Assignment(title="Week", due="2099-01-01T00:00Z", scoring="steps", parts=[part])
    dealt = Problems(assignment, (None,)).deal(CATALOGUE, "simulated", "student", assignment.latest())
    return assignment, [setup for _, setup in dealt]


def play(session, move):
    move = CATALOGUE.moves.validate_python(move) if isinstance(move, dict) else move
    return applied(session, [with_decisions_ahead(session, judged(session, move))])


def careful(session, _):
    return play(session, session.activity.hint(session.state, 3).suggestion)


def by_hints(session, _):
    for _ in range(3):
        session = play(session, {"type": "hint"})
    return play(session, session.feedback.suggestion)


def guessing(first):
    """Two guesses, which is all that can earn anything, and then the hints."""

    def student(session, draw):
        for guess in (first, blind_move):
            session = play(session, guess(session, draw))
            if session.feedback.verdict.is_accepted:
                return session
        return by_hints(session, draw)

    return student


def optimal_first(session, draw):
    """The best that a guesser can do, since most problems end so and a claim has no number."""
    has_no_claim = isinstance(session.activity, Calculation)
    return blind_move(session, draw) if has_no_claim else {"type": "claim", "status": "optimal"}


STUDENTS = {
    "careful": (careful, 1, 1),
    "hints alone": (by_hints, 0, 0.1),
    "blind guesses": (guessing(blind_move), 0, 0.25),
    "always claims optimal": (guessing(optimal_first), 0, 0.25),
}


def average(kind, student):
    (assignment, setups), draw, shares = homework(kind), random.Random(kind), []
    for setup in setups:
        session = Session.start(setup)
        while not session.is_solved:
            session = student(session, draw)
        shares.append(share(assignment, Work("", 0, 0, 0, assignment.due, session.credit), assignment.due))
    return mean(shares)


@pytest.mark.sweep
@pytest.mark.parametrize("kind", CATALOGUE.kinds)
def test_scores_follow_knowledge(kind):
    earned = {name: average(kind, student) for name, (student, _, _) in STUDENTS.items()}
    assert all(least <= earned[name] <= most for name, (_, least, most) in STUDENTS.items()), earned
