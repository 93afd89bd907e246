"""Two servers on one database, with no request going where the last one went."""

import json
from contextlib import ExitStack, contextmanager
from itertools import cycle, product

import httpx2
import pytest
from fastapi.testclient import TestClient

from classroom import PASSWORD, ok
from helpers import answer, board_state, send, serving, start
from pivot_tutor.activities.duality.activity import WriteDual
from pivot_tutor.web.app import create_app


@pytest.fixture
def visitor(database):
    with ExitStack() as stack:
        ports = cycle([httpx2.URL(stack.enter_context(serving(create_app(database)))).port for _ in range(2)])

        def to_the_other_server(request):
            request.url = request.url.copy_with(port=next(ports))

        options = {"base_url": "http://127.0.0.1", "trust_env": False, "timeout": 30}
        yield lambda: stack.enter_context(httpx2.Client(event_hooks={"request": [to_the_other_server]}, **options))


@contextmanager
def listening(client, code, **headers):
    """Yields a function that waits for the next event with some property."""
    with client.stream("GET", f"/live/{code}/events", headers=headers) as response:
        lines = response.iter_lines()

        def wait(condition=lambda _: True):
            for line in lines:
                if line.startswith("id: "):
                    wait.last = line[4:]
                elif line.startswith("data: ") and condition(event := json.loads(line[6:])):
                    return event
            pytest.fail("The stream ended.")

        yield wait


def vote(client, code, enter, leave, question=1):
    move = {"type": "pivot", "enter": enter, "leave": leave}
    return client.post(f"/api/live/{code}/votes", json={"question": question, "move": move}).status_code


def test_a_vote_runs_across_two_servers(visitor):
    presenter, first, second = visitor(), visitor(), visitor()
    state = start(presenter)
    code = ok(presenter.post(f"/api/sessions/{state['id']}/live"))["code"]
    assert vote(first, code, "x1", "w1", question=0) == 409
    ok(presenter.post(f"/api/live/{code}/question"))
    with listening(presenter, code) as presented, listening(first, code.lower()) as followed:
        assert [vote(first, code, "x1", "w3"), vote(first, code, "y1", "z1"), vote(second, code, "x1", "w2")] == [
            204
        ] * 3
        assert vote(second, code, "w1", "x1") == 422
        assert presented(lambda event: event["poll"]["total"] == 2)["poll"]["votes"] == []
        assert followed()["poll"] == {"question": 1, "isRevealed": False}
        ok(presenter.post(f"/api/live/{code}/verdicts"))
        right, wrong = followed(lambda event: event["poll"]["isRevealed"])["poll"]["votes"]
        assert [(each["cell"], each["count"]) for each in (right, wrong)] == [([0, 0], 1), ([1, 0], 1)]
        assert (right["isRight"], wrong["isRight"], "can only grow" in wrong["why"]) == (True, False, True)
        assert vote(second, code, "x1", "w1") == 409
    assert ok(presenter.get(f"/api/sessions/{state['id']}"))["revision"] == 0


def test_each_typed_vote_is_judged_once_and_none_stops_the_count(visitor, monkeypatch):
    presenter, first, second = visitor(), visitor(), visitor()
    code = ok(presenter.post(f"/api/sessions/{start(presenter, 'write-dual')['id']}/live"))["code"]
    ok(presenter.post(f"/api/live/{code}/question"))
    judged, ballot = [], WriteDual.ballot
    monkeypatch.setattr(WriteDual, "ballot", lambda *given: judged.append(given) or ballot(*given))

    def typed(voter, dual):
        return voter.post(f"/api/live/{code}/votes", json={"question": 1, "move": answer(dual=dual)}).status_code

    with listening(presenter, code) as presented:
        assert typed(first, "min y1\n1e100*1e100 y1 >= 1") == 422
        for total, voter in enumerate((first, second), 1):
            assert typed(voter, f"min y1\ny1 >= {total}") == 204
            presented(lambda event, total=total: event["poll"]["total"] == total)
        assert len(judged) == 3
        ok(presenter.post(f"/api/live/{code}/verdicts"))
        presented(lambda event: event["poll"]["isRevealed"])
    assert len(judged) == 3 + 2  # as each is sent, and once more by the server that shows the verdicts


def test_every_choice_is_explained_however_many_there_are(visitor):
    presenter = visitor()
    code = ok(presenter.post(f"/api/sessions/{start(presenter)['id']}/live"))["code"]
    ok(presenter.post(f"/api/live/{code}/question"))
    voter = visitor()
    for enter, leave in product(("x1", "x2", "x3"), ("w1", "w2", "w3")):
        voter.cookies.clear()
        assert vote(voter, code, enter, leave) == 204
    ok(presenter.post(f"/api/live/{code}/verdicts"))
    with listening(voter, code) as followed:
        assert len({each["why"] for each in followed()["poll"]["votes"]} - {""}) == 9


def test_followers_cannot_steer_and_a_dropped_one_catches_up(visitor):
    presenter, follower = visitor(), visitor()
    state = start(presenter)
    code = ok(presenter.post(f"/api/sessions/{state['id']}/live"))["code"]
    for method, path in (
        ("POST", f"live/{code}/question"),
        ("POST", f"live/{code}/verdicts"),
        ("DELETE", f"live/{code}"),
    ):
        assert follower.request(method, f"/api/{path}").status_code == 403
    assert (
        send(follower, state, "auto").status_code
        == follower.post(f"/api/sessions/{state['id']}/live").status_code
        == 403
    )
    with listening(follower, code) as followed:
        assert board_state(followed()["board"])["revision"] == 0
    ok(send(presenter, state, "auto"))
    with listening(follower, code, **{"Last-Event-ID": followed.last}) as followed:
        assert board_state(followed()["board"])["revision"] == 1
        network = start(presenter, "network")
        assert ok(presenter.post(f"/api/sessions/{network['id']}/live"))["code"] == code
        assert "data-network" in followed()["board"]
        ok(presenter.delete(f"/api/live/{code}"))
        assert followed() is None


def test_sign_ins_and_limits_are_shared(visitor, client):
    client.app.state.store.accounts.set_password("teacher", PASSWORD)
    teacher, guesser = visitor(), visitor()
    ok(teacher.post("/api/login", json={"name": "teacher", "password": PASSWORD}))
    assert [teacher.post("/api/courses", json={"title": "LP"}).status_code for _ in range(2)] == [201, 201]
    statuses = [guesser.post("/api/login", json={"name": "teacher", "password": "x"}).status_code for _ in range(11)]
    assert statuses == [401] * 10 + [429]


def test_anonymous_storage_is_capped_across_servers_and_cookies(database):
    with TestClient(create_app(database, anonymous_megabytes=0.2)) as one:
        state = start(one)
        statuses = [send(one, state, "hint").status_code for _ in range(60)]
        assert statuses == sorted(statuses)
        assert (statuses[0], statuses[-1]) == (200, 429)
        with TestClient(create_app(database, anonymous_megabytes=0.2)) as other:
            refused = other.post("/api/sessions", json={"problem": {"example": "polygon"}})
            assert (refused.status_code, 0 < int(refused.headers["retry-after"]) <= 61) == (429, True)
            assert start(TestClient(other.app, client=("10.0.0.2", 1)))["status"] == "open"


def test_only_the_embedded_page_may_be_framed(client):
    key = start(client)["id"]
    pages = {part: client.get(f"/s/{key}{part}") for part in ("", "/present", "/embed")}
    assert ["frame-ancestors" in page.headers["content-security-policy"] for page in pages.values()] == [
        True,
        True,
        False,
    ]
    assert board_state(pages["/embed"].text)["canMove"] is False
    assert board_state(client.get(f"/s/{key}/board?embedded=true").text)["canMove"] is False
