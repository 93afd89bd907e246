"""A unit's page and its feedback use only the terms that it, or an earlier unit, explains."""

import random
import re

import pytest

from guesses import blind_move
from learners import right_move, solved
from pivot_tutor.activities.catalogue import CATALOGUE
from pivot_tutor.maths.errors import InputError
from pivot_tutor.tutor.exercises import settings_of
from pivot_tutor.tutor.judging import judged
from pivot_tutor.tutor.moves import Plain
from pivot_tutor.tutor.path.learner import Learner
from pivot_tutor.tutor.path.planning import next_problem
from pivot_tutor.tutor.replay import applied
from pivot_tutor.tutor.session import Session
from pivot_tutor.tutor.view import Viewer
from pivot_tutor.web.study.board import Board
from pivot_tutor.web.terms import anchor, linked
from pivot_tutor.write.message import Message
from pivot_tutor.write.notation import Notation

ORDER = list(CATALOGUE.units)


def too_early(html, unit):
    # The links that are there already are passed over, and so are marked apart by the root.
    used = re.findall(r'"here/glossary#([^"]+)"', linked(re.sub(r"</?b>", "", html), CATALOGUE.terms, "here"))
    terms = [term for term in CATALOGUE.terms if anchor(term) in used]
    return {term.title for term in terms if ORDER.index(term.unit) > ORDER.index(unit)}


def sessions_met(session, draw):
    """After each hint, after wrong moves, and after the right one, all the way to the end."""
    while not session.is_solved:
        yield session
        hinted = session
        for _ in range(3):
            yield (hinted := applied(hinted, [judged(hinted, Plain(type="hint"))]))
        for _ in range(12):
            move = blind_move(session, draw)
            move = {
                name: value for name, value in move.items() if name != "ratios" or session.setup.arithmetic == "ratios"
            }
            try:
                yield applied(session, [judged(session, CATALOGUE.moves.validate_python(move))])
            except InputError:
                continue
        session = applied(session, [judged(session, right_move(session))])
    yield session


def words_of(session, unit):
    settings = CATALOGUE.units[unit].display | settings_of(session.setup.on_path.help)
    board = Board(session, Viewer(Notation(**settings)))
    headline, steps, _ = board.view.conclusion or (Message(""), (), ())
    return " ".join(board.view.writer.say(each) for each in (board.message, headline, *steps))


@pytest.mark.sweep
@pytest.mark.parametrize("unit", ORDER)
def test_feedback_uses_no_term_of_a_later_unit(unit):
    history, draw, found = [], random.Random(unit), {}
    for _ in range(4):
        setup = next_problem(Learner(CATALOGUE, history), unit, "words")
        for session in sessions_met(Session.start(setup), draw):
            found |= dict.fromkeys(too_early(words := words_of(session, unit), unit), re.sub("<.*?>", "", words))
        history.append(solved(setup, lambda session: [right_move(session)]))
    assert found == {}


def test_no_page_uses_a_term_of_a_later_unit(client):
    texts = {
        unit: client.get(f"/learn/{unit}").text.split('class="prose"')[1].split('class="workbench"')[0]
        for unit in ORDER
    }
    found = {unit: too_early(re.sub(r"</?a\b[^>]*>", "", text), unit) for unit, text in texts.items()}
    assert {unit: terms for unit, terms in found.items() if terms} == {}


def test_a_term_is_linked_once_and_never_in_the_users_own_text():
    html = "<var>basis</var> “ratio” is no <b>pivot</b>. The dual step and the ratio test, a ratio test."
    assert re.findall(r'#([\w-]+)">([^<]*)', linked(html, CATALOGUE.terms, "")) == [
        ("dual-step", "dual step"),
        ("ratio-test", "ratio test"),
    ]
