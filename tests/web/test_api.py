import json
from concurrent.futures import ThreadPoolExecutor

import pytest
from fastapi.testclient import TestClient

from helpers import board_state, cases, send, sql, start
from pivot_tutor.activities.catalogue import CATALOGUE
from pivot_tutor.web import workers
from pivot_tutor.web.app import create_app
from pivot_tutor.web.workers import Workers

TINY = {"c": [1], "A": [[1]], "b": [1]}


@pytest.mark.parametrize("case", cases("traces"), ids=lambda case: case["name"])
def test_the_state_carries_the_textbooks_tables(client, case):
    state = start(client, case["problem"], method=case["method"], rule=case["rule"])
    for step in case["steps"]:
        state = send(client, state, "pivot", enter=step["enter"], leave=step["leave"]).json()
        assert {key: state["primal"][key] for key in step["primal"]} == step["primal"]
    assert state["status"] == state["result"]["status"] == case["status"]


def test_a_restart_resumes_where_the_visitor_was(database):
    with TestClient(create_app(database)) as before:
        state = start(before, {"klee_minty": {"n": 12}}, rule="random-edge", seed="t")
        for kind in ("auto", "hint", "auto", "undo"):
            state = send(before, state, kind).json()
    with TestClient(create_app(database), cookies=before.cookies) as after:
        del state["feedback"]
        assert after.get(f"/api/sessions/{state['id']}").json() == state
        assert send(after, state, "redo").json()["pivots"] == 2


def test_a_stranger_can_look_and_copy_but_not_move(client, stranger):
    state = send(client, start(client), "pivot", enter="x1", leave="w3").json()
    assert send(stranger, state, "undo").status_code == 403
    assert stranger.get(f"/api/sessions/{state['id']}").json()["can_move"] is False
    copy = stranger.post(f"/api/sessions/{state['id']}/copy").json()
    assert copy["primal"] == state["primal"]
    assert send(stranger, copy, "undo").json()["pivots"] == 0
    assert client.get(f"/api/sessions/{state['id']}").json()["pivots"] == 1


def test_a_copy_with_changes_starts_again(client):
    state = send(client, start(client, "cycling"), "auto").json()
    copy = client.post(f"/api/sessions/{state['id']}/copy", json={"method": "self-dual", "rule": None}).json()
    assert (copy["method"], copy["rule"], copy["pivots"]) == ("self-dual", None, 0)


def test_of_twelve_racing_moves_one_wins(client):
    state = start(client, "klee-minty-3")
    with ThreadPoolExecutor(12) as pool:
        statuses = sorted(pool.map(lambda _: send(client, state, "auto", revision=0).status_code, range(12)))
    assert statuses == [200] + [409] * 11


def test_a_move_that_the_database_refuses_is_not_acknowledged(client, database):
    state = start(client)
    sql(database, "alter table moves rename to elsewhere")
    failed = send(client, state, "auto")
    assert (failed.status_code, failed.json()["error"]["code"]) == (503, "not_saved")
    sql(database, "alter table elsewhere rename to moves")
    assert send(client, state, "auto", revision=0).json()["pivots"] == 1
    assert sql(database, "select count(*) from moves") == [(1,)]


def test_nothing_gives_the_end_away_in_practice(client):
    state = start(client, mode="practice")
    for _ in range(3):
        state = send(client, state, "auto").json()
    assert (state["status"], "result" in state, state["pivots"]) == ("open", False, 2)
    assert "optimal" not in json.dumps(state).lower()
    assert client.get(f"/api/sessions/{state['id']}/work.txt?finish=true").status_code == 403
    for address in (f"/s/{state['id']}/board", f"/api/sessions/{state['id']}/work.html"):
        assert not any(word in client.get(address).text for word in ("maximum", "feasible)"))
    assert board_state(client.get(f"/s/{state['id']}/board").text)["status"] == "open"
    assert send(client, state, "claim", status="optimal").json()["result"]["objective"] == "13"


def test_the_arithmetic_is_not_in_the_json_and_a_typo_costs_nothing(client):
    state = start(client, mode="practice", arithmetic="dual")
    state = send(client, state, "pivot", enter="x1", leave="w1").json()
    assert (state["dual"], state["pivots"], state["task"]["cells"][1][:2]) == (None, 0, ["z1: constant", "z1: y1"])
    assert send(client, state, "fill", table=[["oops"] * 4] * 4).status_code == 422
    wrong = send(client, state, "fill", table=[[0] * 4] * 4).json()
    assert (wrong["mistakes"], wrong["revision"], len(wrong["feedback"]["wrong_cells"])) == (1, 2, 15)


def test_json_numbers_are_read_as_typed(client):
    body = '{"problem": {"c": [0.12345678901234567890123], "A": [[1e-1]], "b": [12345678901234567890123]}}'
    form = client.post("/api/solve", content=body, headers={"content-type": "application/json"}).json()["standard_form"]
    assert form == {"c": [f"12345678901234567890123/{10**23}"], "A": [["1/10"]], "b": ["12345678901234567890123"]}


@pytest.mark.parametrize(
    ("body", "field", "words"),
    [
        ({"problem": {}}, None, "exactly one way"),
        ({"problem": {**TINY, "example": "cycling"}}, None, "exactly one way"),
        ({"problem": {**TINY, "A": [["1/0"]]}}, "A.0.0", "divides by zero"),
        ({"problem": {**TINY, "A": [[1, 2]]}}, "A.0", "has 2 entries"),
        ({"problem": {**TINY, "b": [10**101]}}, "b.0", "100 digits"),
        ({"problem": {**TINY, "c": [None]}}, "c.0", "c.0"),
        ({"problem": {**TINY, "variables": [" "]}}, "variables.0", "needs a name"),
        ({"problem": {**TINY, "variables": ["\ud800"]}}, None, "not valid Unicode"),
        ({"problem": {"c": [1] * 61, "A": [], "b": []}}, None, "60 × 60"),
        ({"problem": {"klee_minty": {"n": 21}}}, "n", "20"),
        ({"problem": {"example": "nope"}}, "example", "first-example"),
        ({"problem": {"text": "max x\nx <= 2\nx integer"}, "method": "primal"}, "relax", "integer variables"),
        ({"problem": {**TINY, "variables": ["a\0"]}}, None, "NUL"),
        ({"problem": {"c": ["1e90"] * 60, "A": [["9" * 90] * 60] * 60, "b": [1] * 60}}, None, "2 MB"),
        ({"problem": TINY, "method": "dual"}, "method", "dual feasible"),
        ({"problem": TINY, "rule": "fastest"}, "rule", "bland"),
        ({"problem": TINY, "methd": "dual"}, "methd", "no field"),
    ],
)
def test_bad_input_is_a_422_that_names_its_cause(client, body, field, words):
    response = client.post("/api/sessions", content=json.dumps(body), headers={"content-type": "application/json"})
    error = response.json()["error"]
    assert (response.status_code, error.get("field")) == (422, field)
    assert words in error["message"]


def test_a_body_over_the_limit_is_refused_even_in_chunks(client):
    assert client.post("/api/problems", content=(b"x" * 65536 for _ in range(17))).status_code == 413


@pytest.mark.parametrize(
    "headers", [{"origin": "https://elsewhere.example"}, {"origin": "null"}, {"sec-fetch-site": "same-site"}]
)
def test_a_request_from_another_site_is_refused(client, headers):
    assert client.post("/api/sessions", json={"problem": TINY}, headers=headers).status_code == 403


def test_a_long_solve_runs_in_a_worker_and_stops_at_the_time_limit(client):
    assert client.post("/api/solve", json={"problem": {"klee_minty": {"n": 9}}}).json()["pivots"] == 511
    client.app.state.workers = Workers(CATALOGUE, seconds=0.05)
    response = client.post("/api/solve", json={"problem": {"klee_minty": {"n": 20}}})
    assert (response.status_code, response.json()["error"]["code"]) == (422, "limit")


def test_an_upload_can_be_passed_on_to_be_solved(client):
    upload = client.post(
        "/api/problems", content=";chaises;étagères;;\nmax;3;2,5;;\nbois;1;1;<=;4\n".encode("cp1252")
    ).json()
    assert any("1252" in note for note in upload["notes"])
    assert client.post("/api/solve", json={"problem": upload["problem"]}).json()["values"] == {
        "chaises": "4",
        "étagères": "0",
    }


def test_a_dictionary_goes_on_under_its_own_names(client):
    middle = send(client, start(client), "auto").json()["primal"]
    state = send(client, start(client, {"dictionary": middle}), "pivot", enter="x3", leave="w3").json()
    assert (state["result"]["objective"], state["result"]["values"]["x1"], state["dual"]["basic"]) == (
        "13",
        "2",
        ["y1", "z2", "y3"],
    )


@pytest.mark.parametrize("kind", ["txt", "lp", "mps"])
def test_an_exported_problem_reads_back(client, kind):
    state = start(client, {"text": "min x/3 + 2 y\nx + y >= 1/7\nx - y = 2\ny free"})
    again = start(client, {"text": client.get(f"/api/sessions/{state['id']}/problem.{kind}").text})
    assert again["standard_form"] == state["standard_form"]


def test_every_api_route_documents_its_answers(client):
    for path, operations in client.get("/openapi.json").json()["paths"].items():
        for operation in operations.values():
            operation["responses"].pop("204", None)
            for status, response in operation["responses"].items():
                schema = json.dumps([content["schema"] for content in response["content"].values()])
                assert "$ref" in schema or "string" in schema, (path, status)
                assert "HTTPValidationError" not in schema, (path, status)


def test_a_full_pool_says_when_to_come_back(client, monkeypatch):
    monkeypatch.setattr(workers, "_WAITING", 0)
    response = client.post("/api/solve", json={"problem": {"klee_minty": {"n": 9}}})
    assert (response.status_code, response.headers["retry-after"]) == (503, "5")


def test_geometry_and_what_if_speak_of_the_authors_variables(client):
    state = start(client, {"text": "min x + y\nx + 2 y >= 2\nx >= -2"})
    shape = client.get(f"/api/sessions/{state['id']}/geometry").json()
    assert (sorted(shape["vertices"]), shape["path"]) == ([["-2", "2"], ["2", "0"]], [["-2", "0"]])
    assert sorted(ray["direction"] for ray in shape["rays"]) == [["0", "1"], ["1", "0"]]
    address = f"/api/sessions/{state['id']}/what-if"
    assert client.post(address, json={}).json()["error"]["code"] == "not_optimal"
    assert send(client, state, "auto").json()["result"]["ranging"]["objective"]["y"] == ["0", "2"]
    changed = client.post(address, json={"objective": {"y": 3}}).json()
    assert (changed["method"], send(client, changed, "auto").json()["result"]["values"]) == (
        "primal",
        {"x": "2", "y": "0"},
    )


def test_a_session_can_start_at_a_basis(client):
    state = start(client, basis=["x1", "w2", "x3"])
    assert (state["primal"]["basic"], state["status"], state["steps"]) == (["x1", "w2", "x3"], "optimal", 0)
    again = client.post(f"/api/sessions/{state['id']}/copy", json={"method": "self-dual"}).json()
    assert again["primal"]["basic"] == ["w1", "w2", "w3"]
    for wrong in ({"basis": ["x1"]}, {"basis": ["x1", "w2", "x3"], "method": "gomory"}):
        refusal = client.post("/api/sessions", json={"problem": {"example": "first-example"}, **wrong})
        assert (refusal.status_code, refusal.json()["error"]["field"]) == (422, "basis")


@pytest.mark.parametrize(
    ("kind", "code"),
    [
        *((kind, "not_optimal") for kind in ("primal", "big-m", "bounded")),
        *((kind, "unsupported") for kind in ("network-primal", "gomory", "set-up")),
    ],
)
def test_what_if_is_for_linear_programs_that_are_pivoted(client, kind, code):
    state = start(client, {"exercise": {"kind": kind, "seed": "what if"}})
    assert client.post(f"/api/sessions/{state['id']}/what-if", json={}).json()["error"]["code"] == code
