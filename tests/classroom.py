"""A course with an instructor, three students and one assignment."""

import re
from html import unescape

from fastapi.testclient import TestClient

from helpers import send

ROSTER = 'Student,ID,SIS User ID,SIS Login ID,Section\n  Points Possible,,,,\n"Müller, Zoë",101,007,s1,A\n'
ROSTER += "=1+1,102,008,s2,A\n<b>Third</b>,103,009,s3,B\n"
PASSWORD = "a long password"
TASK = {"title": "Week 2", "due": "2099-01-01T00:00:00Z", "parts": [{"kind": "primal", "count": 2}]}
OWN = {"problem": {"example": "first-example"}}


def ok(response):
    assert response.is_success, response.text
    return response.json() if "json" in response.headers.get("content-type", "") and response.content else response.text


def instructor(app, name):
    client = TestClient(app)
    app.state.store.accounts.set_password(name, PASSWORD)
    ok(client.post("/api/login", json={"name": name, "password": PASSWORD}))
    return client


class Classroom:
    def __init__(self, app, teacher="teacher", **task):
        self.app, self.teacher, self.task = app, instructor(app, teacher), TASK | task
        self.course = ok(self.teacher.post("/api/courses", json={"title": "LP", "time_zone": "Europe/Paris"}))["id"]
        self.roster = ok(self.teacher.post(f"/api/courses/{self.course}/roster", content=ROSTER))["students"]
        self.assignment = ok(self.teacher.post(f"/api/courses/{self.course}/assignments", json=self.task))["id"]
        self.course_address = f"/api/courses/{self.course}"
        self.address = f"/api/assignments/{self.assignment}"

    def student(self, place=0):
        client = TestClient(self.app)
        ok(client.get(self.roster[place]["link"]))
        return client

    def dealt(self, student):
        return [
            ok(student.get(f"/api/sessions/{key}")) for key in ok(student.post(f"{self.address}/start"))["sessions"]
        ]

    def scores(self):
        return [entry["score"] for entry in ok(self.teacher.get(f"{self.address}/grades"))["students"]]

    def adjust(self, place=0, by=None, **terms):
        return (by or self.teacher).put(f"{self.address}/students/{self.roster[place]['id']}", json=terms)

    def log(self):
        return ok(self.teacher.get(f"/api/courses/{self.course}/export"))["changes"][::-1]

    def colleague(self, name, role):
        client = TestClient(self.app)
        link = ok(self.teacher.post(f"/api/courses/{self.course}/invitations", json={"role": role}))["link"]
        account = {"name": name, "password": PASSWORD, "new_account": True}
        ok(client.post(link.replace("/invitations", "/api/invitations"), json=account))
        return client

    def change(self, **task):
        return self.teacher.put(self.address, json=self.task | task)


def solve_first_example(student, state):
    for enter, leave in (("x1", "w1"), ("x3", "w3")):
        assert ok(send(student, state, "pivot", enter=enter, leave=leave))["feedback"]["accepted"]
    assert ok(send(student, state, "claim", status="optimal"))["status"] == "optimal"


def solve(student, state, app):
    """Any problem, without a mistake or a hint."""
    while not state["solved"]:
        session = app.state.store.sessions.get(state["id"]).session
        move = session.activity.hint(session.state, 3).suggestion.model_dump()
        state = ok(student.post(f"/api/sessions/{state['id']}/moves", json=move))


def text_of(response):
    return " ".join(unescape(re.sub(r"<[^>]*>", " ", ok(response))).split())
