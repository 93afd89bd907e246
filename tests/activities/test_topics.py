"""What holds for every topic with data of its own: limits, secrets, and answers that were stored."""

import json
from pathlib import Path

import pytest

from calculations import at_stage, source, work
from classroom import Classroom
from helpers import send, start
from pivot_tutor.activities.catalogue import CATALOGUE
from pivot_tutor.maths import limits

STORED = json.loads((Path(__file__).parent.parent / "data" / "stored_answers.json").read_text(encoding="utf-8"))


def lines(heading, line, count):
    return "|".join([heading, *(line.format(k=k, next=k + 1) for k in range(count))])


SIZED = [
    (lambda n: lines("game paid to the row player", "{k} 1", n), limits.GAME),
    (lambda n: lines("fit", "{k} 1", n), limits.POINTS),
    (lambda n: lines("portfolio", "1.5 {k}", n), limits.PERIODS),
    (lambda n: lines("transport", "{k} 1", n) + "|1", limits.TRANSPORT),
    (lambda n: lines("assignment min", "{k} 1", n), limits.ASSIGNMENT),
    (lambda n: lines("shortest paths from n0", "n{k} -> n{next}: 1", n - 1), limits.GRAPH_NODES),
    (lambda n: lines("max flow from n0 to n1", "n{k} -> n{next}: 1", n - 1), limits.GRAPH_NODES),
    (lambda n: lines("n0: 1|n1: -1", "n{k} -> n{next}: -1, capacity 1", n - 1), limits.CAPACITY_NODES),
    (lambda n: lines("project", "t{k}, 1", n), limits.TASKS),
    (lambda n: lines("max μ x + y", "x + y <= {next}", n), limits.PARAMETRIC),
    (lambda n: lines("truss", "j{k}, {k}, 0, 0, 1", n), limits.JOINTS),
    (lambda n: lines("option|bond 1|call 1 ?", "scenarios {k}", n), limits.SCENARIOS),
]


@pytest.mark.parametrize(("text", "most"), SIZED, ids=[text(2).split()[0] for text, _ in SIZED])
def test_a_limit_is_reached_and_then_named(client, text, most):
    by_hand, solving = most
    assert client.post("/api/sessions", json={"problem": source(text(by_hand))}).is_success
    for route, limit in (("sessions", by_hand), ("solve", solving)):
        error = client.post(f"/api/{route}", json={"problem": source(text(limit + 1))}).json()["error"]
        assert (error["code"], str(limit) in error["message"]) == ("limit", True)


def test_a_path_of_answers_has_a_limit(client, monkeypatch):
    monkeypatch.setattr(limits, "STAGES", 1)
    state, key = start(client, {"example": "hungarian"}), {"minima": "2, 3, 4"}
    assert send(client, state, "answer", values=key).json()["steps"] == 1
    assert "1 answers in a row" in send(client, state, "answer", values=key).json()["error"]["message"]


def test_homework_does_not_show_a_storys_model(client):
    text = "story\nBake pies.\nvariables\nx: pie(s)\nmodel\nmax 4 x # a remark\nflour: 31 x <= 977"
    room = Classroom(client.app, parts=[{"problem": {"text": text}}])
    (state,) = room.dealt(student := room.student())
    at = f"/api/sessions/{state['id']}"
    addresses = [f"/s/{state['id']}", at, *(f"{at}/{file}" for file in ("work.txt", "work.tex", "problem.txt"))]
    seen = "".join(student.get(address).text.replace(state["id"], "") for address in addresses)
    assert ("Bake pies" in seen, "flour" in seen, "a remark" in seen) == (True, False, False)


@pytest.mark.parametrize(("mode", "is_offered"), [("explore", True), ("practice", False)])
def test_its_linear_program_is_offered_only_where_the_answer_is_no_secret(client, mode, is_offered):
    page = client.get(f"/s/{start(client, {'example': 'fit'}, mode=mode)['id']}").text
    assert ("The linear program of the 1 norm" in page, "Change the data" in page) == (is_offered, is_offered)


@pytest.mark.parametrize("example", STORED)
def test_stored_answers_still_lead_to_the_end(example):
    """They are kept by the names of stages, blanks and options, so none of those may change."""
    setup = CATALOGUE.load(json.dumps(STORED[example]["setup"]))
    state = setup.activity.start(setup)
    for name, answer in STORED[example]["answers"].items():
        assert state.stage.name == name
        assert all(blank.objection(blank.load(answer[key])) is None for key, blank in state.stage.blanks.items())
        state = state.after(name, answer, lambda: setup.activity.stages_of(setup))
    assert state.conclusion


def test_a_printed_solution_numbers_its_questions_and_has_each_table_once():
    text = work(at_stage("fit"))
    assert ("(4) Which line" in text, text.count("b 1 2 8 4 5")) == (True, 1)
