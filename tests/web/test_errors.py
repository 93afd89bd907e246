"""A bad request keeps the code and the field that programs know it by."""

import pytest

from classroom import instructor, ok
from helpers import start


def fault(response):
    assert response.status_code == 422
    error = response.json()["error"]
    return error["code"], error.get("field")


@pytest.mark.parametrize(
    ("part", "expected"),
    [
        ({"kind": "primal", "method": ""}, ("invalid", "parts.0.method")),
        ({"kind": "primal", "rule": ""}, ("invalid", "parts.0.rule")),
        ({"problem": {}}, ("shape", "parts.0.problem")),
        ({"problem": {"c": "x", "A": [], "b": []}}, ("invalid", "parts.0.c")),
        ({"problem": {"exercise": {"kind": "nosuch", "seed": 1}}}, ("invalid", "parts.0.exercise.kind")),
        ({"problem": {"text": '{"example": "nosuch"}'}}, ("invalid", "parts.0.problem")),
        ({"problem": {"text": '{"nosuch": 1}'}}, ("shape", "parts.0.problem")),
    ],
)
def test_in_a_part_of_an_assignment(client, part, expected):
    teacher = instructor(client.app, "teacher")
    course = ok(teacher.post("/api/courses", json={"title": "LP"}))["id"]
    task = {"title": "Week 1", "due": "2099-01-01T00:00:00Z", "parts": [part]}
    assert fault(teacher.post(f"/api/courses/{course}/assignments", json=task)) == expected


def test_in_a_copy(client):
    assert fault(client.post(f"/api/sessions/{start(client)['id']}/copy", json={"method": ""})) == ("invalid", "method")


@pytest.mark.parametrize(
    ("move", "expected"),
    [
        ({}, ("invalid", "move")),
        ({"type": "pivot"}, ("invalid", "move.pivot.enter")),
        ({"type": "undo"}, ("invalid", "type")),
        ({"type": "branch", "variable": "x1"}, ("wrong_move", "type")),
    ],
)
def test_in_a_vote(client, move, expected):
    code = ok(client.post(f"/api/sessions/{start(client)['id']}/live"))["code"]
    ok(client.post(f"/api/live/{code}/question"))
    assert fault(client.post(f"/api/live/{code}/votes", json={"question": 1, "move": move})) == expected
