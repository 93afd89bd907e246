"""What students who know, or do not know, earn on every kind of exercise under the editor's defaults."""

import random
from functools import cache
from statistics import mean

import pytest

from pivot_tutor.activities.catalogue import CATALOGUE
from pivot_tutor.course.assignment import Assignment
from pivot_tutor.course.dealing import Problems, suggested_part
from pivot_tutor.course.scoring import Work, share
from pivot_tutor.maths.lp.dictionary import names
from pivot_tutor.tutor.judging import judged, with_decisions_ahead
from pivot_tutor.tutor.replay import applied
from pivot_tutor.tutor.session import Session

PROBLEMS = 20
LIKELY = ["0", "1", "1", "2", "2", "3", "4", "5", "1/2", "3/2", "-1", "-2"]
ENDS = ["optimal", "unbounded", "infeasible"]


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


def blind_move(session, draw):
    """Any button of the page, with the numbers that are most often right."""
    if session.setup.method == "write-dual":
        lines = [f"{draw.randint(1, 4)} y1 + {draw.randint(1, 4)} y2 + y3 >= {draw.randint(1, 9)}" for _ in range(3)]
        return {"type": "answer", "values": {"dual": "\n".join(["min y1 + y2 + y3", *lines])}}
    if session.setup.method == "set-up":
        blanks = session.state.stage.blanks
        row = ", ".join(draw.choice(["M", "-M", "2M", "0"]) for _ in getattr(blanks.get("objective"), "key", ()))
        return {"type": "answer", "values": {name: row or draw.choice(list(b.options)) for name, b in blanks.items()}}
    dictionary = session.state.position.dictionary
    basic, nonbasic = names(dictionary.basic), names(dictionary.nonbasic)
    enter, leave = draw.choice(nonbasic), draw.choice(basic)
    side, partner = draw.choice([(basic, leave), (nonbasic, enter)])
    ratios = {name: draw.choice(LIKELY) for name in side if name == partner or draw.random() < 0.3}
    moves = [
        {"type": "pivot", "enter": enter, "leave": leave, "ratios": ratios},
        {"type": "claim", "status": draw.choice(ENDS)},
    ]
    if session.setup.method == "bounded":
        moves.append({"type": "flip", "variable": enter, "ratios": draw.choice([ratios, {}])})
    if session.setup.method == "gomory":
        moves.append({"type": "cut", "row": leave, "inequality": f"{leave} <= {draw.randint(0, 5)} + {enter}"})
    if session.setup.method == "branch-and-bound":
        value, reason = draw.choice(LIKELY), draw.choice(["integer", "infeasible", "bound"])
        moves.append({"type": "branch", "variable": f"x{draw.randint(1, 3)}", "value": value})
        moves.append({"type": "close", "reason": reason, "value": value})
    return draw.choice(moves)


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
    has_no_claim = session.setup.method in ("write-dual", "set-up")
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
