"""Short ways to solve the problem of a topic, and to answer its stages."""

import random

import pytest

from guesses import blind_move
from helpers import answer, cases, moved, said, session_of
from pivot_tutor.activities.catalogue import CATALOGUE
from pivot_tutor.maths.errors import InputError
from pivot_tutor.tutor.sources import Run
from pivot_tutor.tutor.worked import result, session_blocks
from pivot_tutor.write.document import Section, as_latex, as_text
from pivot_tutor.write.notation import Notation


def source(problem):
    """A bar ends a line of text."""
    if isinstance(problem, dict):
        return problem
    return {"text": problem.replace("|", "\n")} if set(problem) & set("|\n") else {"example": problem}


def solve(problem, **options):
    return result(Run(problem=source(problem), **options).setup(CATALOGUE)).model_dump()


def book(topic, having=None):
    found = [case for case in cases("book") if case["topic"] == topic and having in (None, *case["problem"])]
    assert found
    return pytest.mark.parametrize(
        ("problem", "expect"), [pytest.param(c["problem"], c["expect"], id=c["name"]) for c in found]
    )


def from_the_book(name):
    return next((case["problem"], case["expect"]) for case in cases("book") if case["name"] == name)


def rightly(session):
    session = moved(session, session.activity.hint(session.state, 3).suggestion)
    assert session.feedback.verdict.is_accepted, said(session)
    return session


def at_stage(problem, stage=None, **options):
    """In practice, at this stage or else at the end."""
    session = session_of(source(problem), mode="practice", **options)
    while session.state.stage and session.state.stage.name != stage:
        session = rightly(session)
    assert stage is None or session.state.stage
    return session


def answered(session, **values):
    """The blanks that are not named get their keys."""
    return moved(session, answer(**session.activity.hint(session.state, 3).suggestion.values | values))


def slip_of(session, **values):
    return answered(session, **values).feedback.verdict.slip


def answers(session):
    return session.activity.result(session.state).answers


def work(session):
    return " ".join("".join(as_text([Section(None, session_blocks(session))], Notation())).split())


def stumbling(problem, seed, **options):
    """To the end by blind guesses, with the key wherever those fail. So it takes other valid steps too."""
    session, draw = session_of(source(problem), mode="practice", **options), random.Random(seed)
    assert CATALOGUE.load(session.setup.dump()) == session.setup
    while not session.is_solved:
        steps, guesses = session.steps, [blind_move(session, draw)["values"] for _ in range(3)]
        for name, text in (pair for guess in guesses for pair in guess.items()):
            try:
                session = answered(session, **{name: text}) if session.steps == steps else session
            except InputError:
                continue
        session = rightly(session) if session.steps == steps else session
    assert as_latex([Section(None, session_blocks(session))], Notation())
    return session


def grid(draw, rows, columns, among):
    return [draw.choices(among, k=columns) for _ in range(rows)]
