"""Long logs: what they cost is counted in steps and bytes here, and timed in benchmarks/long_logs.py."""

import gc
import tracemalloc

import pytest

from helpers import moved, session_of
from pivot_tutor.activities.catalogue import CATALOGUE
from pivot_tutor.activities.pivoting.activity import Pivoting
from pivot_tutor.tutor import history
from pivot_tutor.tutor.judging import judged
from pivot_tutor.tutor.moves import Jump, Plain
from pivot_tutor.tutor.replay import applied
from pivot_tutor.tutor.session import Session
from pivot_tutor.tutor.verdict import JudgedMove

CUBE = {"klee_minty": {"n": 9}}
DENSE = {"c": [1] * 30, "A": [[1 + (7 * i + j) ** 3 % 97 for j in range(30)] for i in range(30)], "b": [999] * 30}


def logged(session, moves):
    log = []
    for move in moves:
        log.append(judged(session, move))
        session = applied(session, log[-1:])
    return session, log


@pytest.fixture
def applications(monkeypatch):
    calls, apply = [], Pivoting.apply
    monkeypatch.setattr(Pivoting, "apply", lambda *arguments: calls.append(1) or apply(*arguments))
    return calls


def test_jumps_copy_nothing_and_work_nothing_out(applications):
    session, _ = logged(session_of(CUBE), [Plain(type="auto")] * 300)
    applications.clear()
    there_and_back, _ = logged(session, [Jump(pivots=k) for k in (0, 299, 129, 128, 127, 300)])
    assert (there_and_back.here is session.here, applications) == (True, [])
    assert [session.tip.back_to(k).count for k in range(-1, 302)] == [0, *range(301), 300]


def test_a_replay_works_out_no_state_that_was_given_up(applications):
    session, log = logged(session_of(CUBE), [Plain(type=kind) for kind in ["auto", "undo"] * 100 + ["auto", "hint"]])
    applications.clear()
    assert (applied(Session.start(session.setup), log).steps, len(applications)) == (1, 1)


def test_a_long_path_keeps_only_the_states_that_fit_and_shows_the_same(monkeypatch):
    whole, log = logged(session_of(CUBE), [Plain(type="auto")] * 200)
    monkeypatch.setattr(history, "_ROOM", 50_000)
    monkeypatch.setattr(history, "_MORE_ROOM", 15_000)
    thin = applied(Session.start(whole.setup), log)
    assert thin.weight < whole.weight / 3
    assert (thin.outline()[0][0], thin.outline()[-1][0], len(thin.outline()) < 60) == (0, 200, True)
    tables = [state.position.dictionary.table() for _, state in whole.path()]
    assert [state.position.dictionary.table() for _, state in thin.path()] == tables
    assert [thin.at(k).state.position.dictionary.table() for k in range(0, 201, 7)] == tables[::7]
    assert thin.weight == applied(Session.start(whole.setup), log).weight


def test_what_redo_leads_to_is_weighed_too():
    session, log = logged(session_of(CUBE), [*[Plain(type="auto")] * 100, Jump(pivots=0)])
    assert applied(Session.start(session.setup), log).weight == session.weight > 50 * session_of(CUBE).weight / 10
    assert moved(session, "auto").weight < session.weight / 10


@pytest.mark.parametrize(
    ("problem", "options", "steps"),
    [
        ("first-example", {}, 2),
        (CUBE, {}, 200),
        (DENSE, {}, 12),
        ("network", {}, 3),
        (
            {"exercise": {"kind": "branch-and-bound", "seed": "s", "rows": 6, "columns": 6, "difficulty": "hard"}},
            {},
            25,
        ),
        ({"exercise": {"kind": "write-dual", "seed": "s", "rows": 6, "columns": 6}}, {}, 1),
    ],
)
def test_a_session_weighs_about_what_it_holds(problem, options, steps):
    first, log = logged(session_of(problem, **options), [Plain(type="auto")] * steps)
    rows, stored = [(made.move.model_dump_json(), made.verdict) for made in log], first.setup.dump()
    tracemalloc.start()
    try:
        log = [JudgedMove(CATALOGUE.moves.validate_json(move), verdict) for move, verdict in rows]
        session = applied(Session.start(CATALOGUE.load(stored)), log)
        del log
        gc.collect()
        # sympy's cache belongs to the process, and may rebuild its table at any moment.
        own = tracemalloc.take_snapshot().filter_traces([tracemalloc.Filter(False, "*/sympy/core/cache.py")])
        held = sum(trace.size for trace in own.traces)
    finally:
        tracemalloc.stop()
    assert 0.8 < session.weight / held < 4


def test_a_replay_weighs_what_redo_leads_to_when_the_jump_is_not_its_last_move():
    session, log = logged(session_of(CUBE), [*[Plain(type="auto")] * 5, Jump(pivots=0), Plain(type="hint")])
    assert applied(Session.start(session.setup), log).weight == session.weight
