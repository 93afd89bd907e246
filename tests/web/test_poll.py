"""What a room may see of a question, and what it can vote for."""

import pytest
from fastapi.testclient import TestClient

from classroom import ok
from helpers import board_state, hinted, moved, send, session_of, start
from pivot_tutor.activities.catalogue import CATALOGUE
from pivot_tutor.activities.pivoting.moves import Fill
from pivot_tutor.maths.errors import InputError


def ask(client, state, query=""):
    code = ok(client.post(f"/api/sessions/{state['id']}/live"))["code"]
    ok(client.post(f"/api/live/{code}/question{query}"))
    return code


@pytest.mark.parametrize(
    ("example", "query", "steps", "back", "telling"),
    [
        ("polygon", "", 2, 1, 'data-jump="2"'),
        ("polygon", "", 2, 0, "The maximum is"),
        ("polygon", "", 0, 0, "data-scenes"),
        ("polygon", "", 0, 0, 'class="marked"'),
        ("polygon", "?view=matrix", 0, 0, "The directions are"),
        ("polygon", "?book=taha", 0, 0, "ratioColumns&#34;:[["),
        ("self-dual", "", 0, 0, "Any lower"),
    ],
)
def test_an_open_vote_hides_what_would_answer_it(client, example, query, steps, back, telling):
    state = start(client, example)
    for kind in ["auto"] * steps + ["undo"] * back:
        ok(send(client, state, kind))
    screens = [f"/s/{state['id']}/{part}{query}" for part in ("present", "projected")]
    code = ask(client, state, query)
    assert [telling in ok(client.get(page)) for page in (*screens, f"/live/{code}")] == [False] * 3
    ok(client.post(f"/api/live/{code}/verdicts"))
    assert [telling in ok(client.get(page)) for page in screens] == [True] * 2


def test_an_open_vote_hides_the_last_hint(client):
    state = start(client, mode="practice")
    for _ in range(3):
        send(client, state, "hint")
    assert "data-pointed" in ok(client.get(f"/s/{state['id']}/projected"))
    ask(client, state)
    board = ok(client.get(f"/s/{state['id']}/projected"))
    assert ("data-pointed" in board, "Take this step" in board, board_state(board)["revision"]) == (False, False, 3)


def test_a_verdict_is_told_only_after_the_reveal(client):
    state, voter, silent = start(client, "polygon"), TestClient(client.app), TestClient(client.app)
    state = hinted(client, hinted(client, state))
    code, claim = ask(client, state), {"type": "claim", "status": "optimal"}

    def explained(visitor, question=1, **given):
        return visitor.post(f"/api/live/{code}/explanation", json={"question": question, **given})

    ok(voter.post(f"/api/live/{code}/votes", json={"question": 1, "move": claim | {"status": "unbounded"}}))
    assert explained(voter).status_code == explained(voter, move=claim).status_code == 409
    ok(client.post(f"/api/live/{code}/verdicts"))
    own, other = ok(explained(voter)), ok(explained(silent, move=claim))
    assert (own["label"], own["isRight"], other["isRight"]) == ("Claims unbounded", False, True)
    assert explained(silent).json() is None
    assert explained(voter, move={"type": "undo"}).status_code == 422
    assert explained(voter, question=2).status_code == 409


@pytest.mark.parametrize("example", ["bound-flip", "two-phases", "network", "branch-and-bound", "gomory", "infeasible"])
def test_each_step_and_the_end_can_be_voted_for(example):
    session = session_of(example, arithmetic="ratios")
    activity = session.activity

    def right_claims():
        claims = ({"type": "claim", "status": status} for status in ("optimal", "unbounded", "infeasible"))
        ballots = (activity.ballot(session.state, CATALOGUE.moves.validate_python(claim)) for claim in claims)
        return [ballot.move.status for ballot in ballots if ballot.is_right]

    while due := activity.due(session.state):
        assert (activity.ballot(session.state, due.move).is_right, right_claims()) == (True, [])
        session = moved(session, "auto")
    assert right_claims() == [session.status]


def test_votes_for_the_same_numbers_count_together():
    session = moved(session_of("polygon", mode="practice", arithmetic="row"), "x1 w3")

    def ballot(*row, state=session.state):
        return session.activity.ballot(state, Fill(table=[list(row)]))

    exact, decimal, wrong = ballot("5", "-1/2", "1/2"), ballot("10/2", " -0.5", ".5"), ballot("5", "1/2", "")
    assert (exact.move == decimal.move, exact.is_right, wrong.is_right) == (True, True, False)
    with pytest.raises(InputError):
        ballot("5", "x", "1")
    with pytest.raises(InputError):
        ballot("5", "-1/2", "1/2", state=session.reached)
