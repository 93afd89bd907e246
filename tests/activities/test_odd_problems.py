"""Networks and integer programs go through the same sessions, words and documents as dictionaries."""

import random

import pytest

from helpers import moved, said, session_of
from pivot_tutor.activities.catalogue import CATALOGUE
from pivot_tutor.activities.network.exercises import KINDS as NETWORK_KINDS
from pivot_tutor.maths.errors import InputError
from pivot_tutor.maths.lp.dictionary import names
from pivot_tutor.tutor.judging import path_as_shown
from pivot_tutor.tutor.replay import applied
from pivot_tutor.tutor.session import Session
from pivot_tutor.tutor.view import Viewer
from pivot_tutor.tutor.worked import session_blocks
from pivot_tutor.web.pages import render
from pivot_tutor.web.study.board import Board
from pivot_tutor.write.document import Section, as_latex, as_text
from pivot_tutor.write.notation import Notation

KINDS = [*NETWORK_KINDS, "branch-and-bound", "gomory"]
ODD = [
    {"text": "a: 1\nb: -1\na -> b: 2"},
    {"text": "a: -1\nb: 1\na -> b: 2"},
    {"text": '"<i>": 0\n"<i>" -> b: -2\nb -> "<i>": 1\nb -> "<i>": 1'},
    {"text": "max x + y\n2 y <= 3\nx, y integer"},
    {"text": "min x - y\n2 x + 2 y = 3\n-4 <= x - y\nx, y integer\nx free"},
    {"text": "max 2 x + y\n2 x + 3 y <= 7\n2 x - y <= 2\nx integer"},
]


@pytest.mark.parametrize("arithmetic", [None, "row"])
@pytest.mark.parametrize("kind", KINDS)
def test_the_third_hint_is_always_accepted_and_leads_to_the_end(kind, arithmetic):
    for index in range(1, 11):
        exercise = {"kind": kind, "seed": "hints", "index": index}
        session = session_of({"exercise": exercise}, mode="practice", arithmetic=arithmetic)
        while not session.is_solved:
            for _ in range(3):
                session = moved(session, "hint")
                assert said(session)
            session = moved(session, session.feedback.suggestion)
            assert session.feedback.verdict.is_accepted, said(session)
        assert session.mistakes == 0


def any_move(session, draw):
    dictionary, search = session.state.position.dictionary, getattr(session.state, "search", None)
    moves = ["auto", "auto", "hint", "undo", "redo", "optimal", "unbounded", "infeasible"]
    if dictionary.basic and dictionary.nonbasic:
        enter, leave = draw.choice(names(dictionary.nonbasic)), draw.choice(names(dictionary.basic))
        moves += [{"type": "pivot", "enter": enter, "leave": leave}, {"type": "cut", "row": leave}] * 2
    if search:
        moves += [
            {"type": "branch", "variable": draw.choice(list(search.values))},
            {"type": "node", "node": draw.randint(1, 4)},
        ]
        moves += [{"type": "close", "reason": reason} for reason in ("integer", "infeasible", "bound")]
    return draw.choice(moves)


@pytest.mark.parametrize("mode", ["explore", "practice"])
@pytest.mark.parametrize(
    "problem", [{"exercise": {"kind": k, "seed": "any", "columns": 2}} for k in KINDS] + ODD, ids=str
)
def test_any_moves_can_be_told_drawn_stored_and_exported(problem, mode):
    draw, session = random.Random(str(problem)), session_of(problem, mode=mode)
    for _ in range(60):
        try:
            session = moved(session, any_move(session, draw))
        except InputError:
            continue
        assert "<i>" not in render("partials/board.html", "", board=Board(session, Viewer()))
    again = applied(Session.start(CATALOGUE.load(session.setup.dump())), path_as_shown(session))
    assert (again.state.position.dictionary.table(), again.state.status) == (
        session.state.position.dictionary.table(),
        session.state.status,
    )
    sections = [Section(session.setup.problem, list(session_blocks(session)))]
    assert "".join(as_text(sections, Notation())).startswith(session.setup.title)
    assert "<i>" not in as_latex(sections, Notation())
