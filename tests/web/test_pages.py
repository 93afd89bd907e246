import re
from html import unescape

import pytest

from helpers import PIVOTED, send, start


def test_every_link_leads_to_a_page(client):
    seen, waiting = set(), ["/", "/practice/set?kind=self-dual"]
    while waiting:
        address = waiting.pop()
        response = client.get(address, headers={"accept": "text/html"})
        assert response.status_code == 200, address
        links = {unescape(link) for link in re.findall(r'(?:href|src)="(/[^"#]*)', response.text)} - seen
        seen |= links
        waiting += [link for link in links if not re.search(r"/practice/([2-9]|10)|%2B", link)]
    assert {"/learn/criss-cross", "/examples/beale", "/worksheets", "/new"} <= seen


@pytest.mark.sweep
@pytest.mark.parametrize("view", ["dictionary", "tableau", "matrix"])
def test_every_dictionary_of_every_example_draws_in_every_view(client, view):
    odd = [{"klee_minty": {"n": 2, "symbolic": True}}, {"c": [1], "A": [], "b": []}]
    for problem in [*PIVOTED, *odd]:
        state = start(client, problem)
        for _ in range(4):
            html = client.post(
                f"/s/{state['id']}/board?view={view}&book=chvatal&network=dictionary", json={"type": "auto"}
            ).text
            only = {"tableaus": "tableau", "bounded": "dictionary"}.get(state["activity"])
            assert f'class="{only or view}' in html or (view == "matrix" and ("network" in state or "tree" in state))
            assert "+ −" not in html


def test_names_stay_text_on_every_page(client):
    name = "<img src=x>'\""
    state = send(client, start(client, {"c": [1], "A": [[1]], "b": [1], "variables": [name]}), "auto").json()
    for address in (f"/s/{state['id']}", f"/s/{state['id']}?view=matrix", f"/api/sessions/{state['id']}/work.html"):
        html = client.get(address).text
        assert "<img" not in html
        assert "&lt;img" in html
    assert "<img" not in client.get("/practice/1", params={"seed": name}).text


def test_looking_at_a_page_stores_nothing(client):
    for address in ("/examples/beale", "/learn/dual", "/practice/set"):
        client.get(address)
    assert "Go on where you were" not in client.get("/").text
    start(client)
    assert "Go on where you were" in client.get("/").text


def test_a_set_resumes_at_the_first_unsolved_problem_and_sums_up_the_mistakes(client):
    body = {"kind": "primal", "seed": "s", "index": 1}
    state = client.post("/api/practice", json=body).json()
    assert client.post("/api/practice", json=body).json()["id"] == state["id"]
    for kind, fields in (
        [("claim", {"status": "infeasible"})] * 2 + [("auto", {})] * 6 + [("claim", {"status": "optimal"})]
    ):
        send(client, state, kind, **fields)
    assert client.get("/practice/set?kind=primal&seed=s&rows=3").url.path == "/practice/2"
    summary = client.get("/practice/summary?kind=primal&seed=s").text
    assert "solved 1 of 10, with 2 mistakes" in summary
    assert "Claiming infeasibility without a proof" in summary
    assert "kind=primal&amp;seed" in summary


def test_a_person_gets_an_error_as_a_page(client):
    response = client.get("/s/nothing", headers={"accept": "text/html"})
    assert (response.status_code, "<h1>Not found" in response.text) == (404, True)


def test_a_worksheet_and_its_key_download(client):
    query = "?kinds=dual&kinds=primal&seed=s&count=2&versions=2"
    assert client.get(f"/worksheets/sheet.tex{query}").text.count("Problem 2") == 2
    assert "Optimal." in client.get(f"/worksheets/key.html{query}").text
