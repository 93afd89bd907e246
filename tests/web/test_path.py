"""The path, as a visitor without an account meets it."""

from concurrent.futures import ThreadPoolExecutor

import pytest

from classroom import ok, solve, text_of
from helpers import board_state, hinted, send, sql
from pivot_tutor.activities.catalogue import CATALOGUE


def opened(client, unit):
    return ok(client.post(f"/api/units/{unit}/problem"))


def solves(client, unit):
    solve(client, state := opened(client, unit), client.app)
    return state


def by_hints(client, unit):
    state = opened(client, unit)
    while not state["solved"]:
        state = hinted(client, state)
    return state


def progress(client, unit):
    return next(each for each in ok(client.get("/api/progress"))["units"] if each["name"] == unit)


def page_of(client, state, query=""):
    return client.get(f"/s/{state['id']}{query}")


def test_help_fades_to_the_arithmetic_and_then_the_unit_is_mastered(client):
    seen = []
    while not progress(client, "primal")["mastered"]:
        html = page_of(client, opened(client, "primal"), "?help=more&cues=shown").text
        has_ratios = bool(board_state(html)["laidOut"])
        seen.append(
            (html.split('class="caption">')[1].split("·")[0].strip().lower(), 'class="marked"' in html, has_ratios)
        )
        last = solves(client, "primal")
    assert seen == [
        ("with cues", True, True),
        ("without cues", False, False),
        ("with the ratios by hand", False, False),
        ("with arithmetic by hand", False, False),
    ]
    assert "You have mastered “The simplex method”. Next: Optimal or unbounded" in text_of(page_of(client, last))
    assert min(progress(client, "primal")["skills"].values()) >= 0.95
    assert ok(client.get("/api/progress"))["next"] == "ends"


def test_help_comes_back_as_far_as_the_worked_example(client):
    solves(client, "primal")
    assert "Next: a problem, with cues" in text_of(page_of(client, by_hints(client, "primal")))
    assert "the worked example again" in text_of(page_of(client, by_hints(client, "primal")))
    assert 'href="/learn/primal">Continue' in " ".join(client.get("/learn").text.split()).replace(" >", ">")


def test_the_range_of_mu_is_a_cue(client):
    assert "≤ μ" in text_of(page_of(client, opened(client, "self-dual")))
    solves(client, "self-dual")
    html = page_of(client, opened(client, "self-dual")).text
    assert ("≤\N{NO-BREAK SPACE}μ" in html, 'type="range"' in html) == (False, False)


def test_a_problem_stays_until_it_is_solved_and_its_misses_count_meanwhile(client):
    state = opened(client, "primal")
    ok(send(client, state, "claim", status="unbounded"))
    assert opened(client, "primal")["id"] == state["id"]
    assert progress(client, "primal")["skills"]["end"] < 0.2
    solve(client, state, client.app)
    assert f'href="/s/{state["id"]}#mistakes"' in client.get("/learn").text
    assert "What went wrong here" in text_of(page_of(client, state))


def test_steps_that_the_tutor_takes_master_nothing(client):
    for _ in range(6):
        state = opened(client, "slacks")
        while ok(send(client, state, "auto"))["feedback"]["accepted"]:
            pass
        solve(client, state, client.app)
    assert not progress(client, "slacks")["mastered"]


def test_a_link_carries_progress_and_nothing_else_to_another_browser(client, stranger):
    solves(client, "slacks")
    waiting, other = (
        opened(client, "slacks"),
        ok(client.post("/api/sessions", json={"problem": {"example": "polygon"}})),
    )
    own, link = opened(stranger, "ratio-test"), ok(client.get("/api/progress"))["link"]
    assert "1 problem solved" in text_of(stranger.get(link))
    assert send(stranger, waiting, "hint").status_code == 403
    ok(stranger.put("/api/progress", json={"link": link.rpartition("=")[2]}))
    assert opened(stranger, "slacks")["id"] == waiting["id"]
    solve(stranger, waiting, client.app)
    assert (progress(client, "slacks")["mastered"], send(stranger, other, "hint").status_code) == (True, 403)
    ok(stranger.delete("/api/progress"))
    assert (progress(stranger, "slacks")["problems"], opened(stranger, "ratio-test")["id"]) == (0, own["id"])


def test_a_link_that_was_cut_short_says_so(client):
    opened(client, "slacks")
    link = ok(client.get("/api/progress"))["link"][:-3]
    for response in (client.get(link), client.put("/api/progress", json={"link": link.rpartition("=")[2]})):
        assert (response.status_code, "copied whole" in response.text) == (404, True)


def test_a_copy_counts_for_nothing(client):
    copy = ok(client.post(f"/api/sessions/{opened(client, 'slacks')['id']}/copy"))
    solve(client, copy, client.app)
    assert progress(client, "slacks")["problems"] == 0


def test_progress_outlives_idle_sessions_until_the_learner_has_been_away_for_over_a_year(client, clock):
    solves(client, "slacks")
    sessions = client.app.state.store.sessions
    for days, left, unit in ((300, 1, "primal"), (300, 1, "ends"), (401, 0, "dual")):
        clock(days * 24 * 60)
        sessions.expire(60)
        assert progress(client, "slacks")["problems"] == left
        opened(client, unit)


def test_looking_stores_nothing(client, database):
    for address in ("/learn", "/learn/primal", "/glossary", "/api/progress"):
        ok(client.get(address))
    assert client.post("/api/units/nothing/problem").status_code == 404
    assert sql(database, "select count(*) from sessions") == [(0,)]


@pytest.mark.parametrize("book", ["vanderbei", "taha", "cj-zj"])
def test_every_unit_explains_why_and_asks_something(client, book):
    for name in CATALOGUE.units:
        html = ok(client.get(f"/learn/{name}?book={book}"))
        assert ("<h2>Why it" in html, board_state(html)["status"]) == (True, "open"), name


def test_progress_outlasts_the_visitors_cookie_and_ignores_a_damaged_one(client):
    solves(client, "slacks")
    del client.cookies["pivot_visitor"]
    assert progress(client, "slacks")["problems"] == 1
    client.cookies.clear()
    client.cookies.set("pivot_progress", "x" * 3500)
    opened(client, "slacks")
    ok(client.get("/learn"))


def test_two_tabs_each_get_a_problem_of_their_own_unit(client):
    ok(client.get("/"))
    units = ["primal", "two-phase", "dual", "primal"]
    with ThreadPoolExecutor(len(units)) as pool:
        states = list(pool.map(lambda unit: opened(client, unit), units))
    assert ([state["method"] for state in states], states[0]["id"]) == (units, states[3]["id"])
