"""Every route, as everyone. A route that is not listed here fails the test."""

import pytest
from fastapi import Request
from fastapi.testclient import TestClient

from classroom import OWN, ROSTER, TASK, Classroom, instructor, ok
from helpers import send, sql, start
from pivot_tutor.store import accounts
from pivot_tutor.web.app import ROUTERS
from pivot_tutor.web.caller import Caller

SESSION = "student instructor"
# What reaches neither a course nor a stored session.
PUBLIC = """
    GET /health; GET /; GET /examples; GET /examples/{name}; GET /learn; GET /learn/{name}; GET /new
    POST /new/preview; POST /new/answer; POST /new/file; POST /api/sessions; POST /api/solve; POST /api/problems
    GET /api/examples; GET /api/kinds; POST /api/practice; GET /practice; GET /practice/set; GET /practice/summary
    GET /practice/{index}; GET /worksheets; GET /worksheets/{part}.{kind}; POST /api/login; POST /api/logout
    POST /api/setup; POST /api/join; GET /in/{link}; GET /setup; GET /join; GET /teach; GET /homework
    POST /lab/race; GET /lab/cubes; GET /lab/trials; POST /lab/fit; GET /live
"""
# What needs a lecture, which homework can never have. test_live.py walks these.
PUBLIC += """GET /live/{code}; GET /live/{code}/events; POST /api/live/{code}/votes; POST /api/live/{code}/question
    POST /api/live/{code}/verdicts; DELETE /api/live/{code}
"""
# Who gets through, and the body to send. Sessions are the student's open homework. What deletes comes last.
GUARDED = {
    "GET /api/sessions/{id}": SESSION,
    "POST /api/sessions/{id}/moves": ("student", {"type": "hint"}),
    "POST /api/sessions/{id}/copy": "",
    "GET /api/sessions/{id}/problem.{kind}": "",
    "GET /api/sessions/{id}/work.{kind}": SESSION,
    "GET /api/sessions/{id}/geometry": "",
    "POST /api/sessions/{id}/what-if": ("", {}),
    "POST /api/sessions/{id}/live": "",
    "GET /s/{key}/sensitivity": "",
    "GET /s/{key}/value": "",
    "GET /s/{key}/present": "",
    "GET /s/{key}/embed": "",
    "GET /lab": "",
    "GET /s/{key}/chart": SESSION,
    "GET /s/{key}": SESSION,
    "GET /s/{key}/board": SESSION,
    "POST /s/{key}/board": ("student", {"type": "undo"}),
    "POST /s/{key}/preview": (SESSION, {"type": "hint"}),
    "GET /s/{key}/mu": SESSION,
    "GET /s/{key}/replay": SESSION,
    "GET /homework/{key}": "student classmate",
    "POST /api/assignments/{id}/start": "student classmate",
    "POST /api/courses": ("instructor other", {"title": "Mine"}),
    "PUT /api/courses/{id}": ("instructor", {"title": "LP"}),
    "POST /api/courses/{id}/instructors": ("instructor", {"name": "teacher"}),
    "POST /api/courses/{id}/roster": ("instructor", ROSTER),
    "GET /api/courses/{id}/links.csv": "instructor",
    "GET /api/courses/{id}/export": "instructor",
    "GET /api/courses/{id}/students/{student}/export": "instructor",
    "POST /api/courses/{id}/assignments": ("instructor", TASK),
    "GET /api/assignments/{id}": "instructor",
    "PUT /api/assignments/{id}": ("instructor", TASK | {"parts": [OWN | {"method": "self-dual"}]}),
    "POST /api/assignments/{id}/preview": "instructor",
    "GET /api/assignments/{id}/grades": "instructor",
    "GET /api/assignments/{id}/grades.csv": "instructor",
    "PUT /api/assignments/{id}/students/{student}": ("instructor", {}),
    "GET /courses/{key}": "instructor",
    "GET /courses/{key}/assignments/new": "instructor",
    "GET /assignments/{key}": "instructor",
    "GET /assignments/{key}/edit": "instructor",
    "GET /assignments/{key}/students/{student}": "instructor",
    "POST /api/courses/{id}/students/{student}/link": "instructor",
    "DELETE /api/courses/{id}/instructors/{instructor}": "instructor",
    "DELETE /api/courses/{id}/students/{student}": "instructor",
    "DELETE /api/assignments/{id}": "instructor",
    "DELETE /api/courses/{id}": "instructor",
}


@pytest.fixture
def room(client):
    return Classroom(client.app, parts=[OWN | {"method": "self-dual"}])


def test_every_route_is_known_and_lets_in_only_whom_it_should(client, room):
    public = {entry.strip() for line in PUBLIC.strip().splitlines() for entry in line.split(";")}
    routes = {f"{method} {route.path}" for router in ROUTERS for route in router.routes for method in route.methods}
    assert routes == public | set(GUARDED)
    described = {f"{m.upper()} {path}" for path, methods in client.app.openapi()["paths"].items() for m in methods}
    assert described <= routes

    people = {"stranger": TestClient(client.app), "other": instructor(client.app, "other")}
    people |= {"classmate": room.student(1), "student": room.student(0), "instructor": room.teacher}
    ok(people["other"].post("/api/courses", json={"title": "Another"}))
    session = room.dealt(people["student"])[0]["id"]
    for route, entry in GUARDED.items():
        (method, path), (allowed, body) = route.split(), entry if isinstance(entry, tuple) else (entry, None)
        kind = path.removeprefix("/api").split("/")[1]
        key = {"courses": room.course, "assignments": room.assignment, "homework": room.assignment}.get(kind, session)
        address = path.format(id=key, key=key, student=room.roster[2]["id"], instructor=99, kind="txt")
        address += f"?stop=0&constraint=1&session={session}"
        for role, person in people.items():
            response = person.request(method, address, **{"content" if isinstance(body, str) else "json": body})
            wanted = range(200, 300) if role in allowed.split() else (401, 403, 404)
            assert response.status_code in wanted, (route, role, response.text)
            if role not in allowed.split():
                assert "Müller" not in response.text


def test_no_route_takes_a_step_for_the_student_or_tells_the_end(room):
    state = room.dealt(student := room.student())[0]
    for address in (f"/api/sessions/{state['id']}/moves", f"/s/{state['id']}/board"):
        assert student.post(address, json={"type": "auto"}).status_code == 403
        assert student.post(address, json={"type": "shown", "enter": "x1", "leave": "w1"}).status_code == 422
    for part in ("", "/board", "/replay", "/mu?stop=0"):
        assert "feasible region" not in ok(student.get(f"/s/{state['id']}{part}"))
    assert student.get(f"/api/sessions/{state['id']}/work.txt?finish=true").status_code == 403


def test_a_private_link_is_never_the_address_of_a_page(room, stranger):
    response = stranger.get(room.roster[0]["link"], follow_redirects=False)
    assert (response.status_code, response.headers["location"]) == (303, "/homework")
    assert response.headers["referrer-policy"] == "strict-origin"
    assert "default-src 'self'" in stranger.get("/homework").headers["content-security-policy"]


@pytest.fixture
def elsewhere(room):
    """Another instructor, with a course and an assignment of their own."""
    other = instructor(room.app, "other")
    course = ok(other.post("/api/courses", json={"title": "Another"}))["id"]
    return other, course, ok(other.post(f"/api/courses/{course}/assignments", json=TASK))["id"]


def test_an_instructor_cannot_reach_another_courses_student_through_their_own_course(room, elsewhere):
    (other, course, assignment), student = elsewhere, room.roster[0]["id"]
    for method, address in (
        ("GET", f"/api/courses/{course}/students/{student}/export"),
        ("POST", f"/api/courses/{course}/students/{student}/link"),
        ("PUT", f"/api/assignments/{assignment}/students/{student}"),
        ("GET", f"/assignments/{assignment}/students/{student}"),
        ("GET", f"/courses/{course}/assignments/new?copy={room.assignment}"),
        ("DELETE", f"/api/courses/{course}/students/{student}"),
    ):
        assert other.request(method, address, json={}).status_code == 404, address
    assert len(room.dealt(room.student())) == 1


def test_a_student_cannot_start_another_courses_assignment(room, elsewhere):
    student, assignment = room.student(), elsewhere[2]
    assert student.post(f"/api/assignments/{assignment}/start").status_code == 404
    assert student.get(f"/homework/{assignment}").status_code == 404


def test_a_sign_in_lasts_two_weeks(room, monkeypatch):
    student, began = room.student(), accounts.now()
    for days, statuses in ((13.9, [200, 200]), (14.1, [401, 401])):
        monkeypatch.setattr(accounts, "now", lambda days=days: began + int(days * 24 * 3600 * 1000))
        assert [
            room.teacher.get(room.address).status_code,
            student.post(f"{room.address}/start").status_code,
        ] == statuses


def test_no_move_is_taken_while_the_opening_time_is_in_the_future(room):
    state = room.dealt(student := room.student())[0]
    ok(room.change(opens="2098-01-01T00:00"))
    for address in (f"/api/sessions/{state['id']}/moves", f"/s/{state['id']}/board"):
        assert student.post(address, json={"type": "hint"}).json()["error"]["code"] == "not_open"
    ok(room.change())
    assert ok(student.post(f"/api/sessions/{state['id']}/moves", json={"type": "hint"}))["revision"] == 1


def refusal(response):
    return response.status_code, response.json()["error"]["code"]


def test_a_refusal_tells_not_signed_in_from_not_allowed_and_from_not_there(room, stranger):
    key, begin = room.dealt(student := room.student())[0]["id"], f"{room.address}/start"
    assert refusal(stranger.get(room.address)) == (401, "instructors_only")
    assert refusal(student.get(room.address)) == (403, "instructors_only")
    assert refusal(stranger.post(begin)) == refusal(stranger.get(f"/api/sessions/{key}")) == (401, "students_only")
    assert refusal(room.teacher.get("/api/assignments/none")) == (404, "not_found")
    assert refusal(student.post("/api/assignments/none/start")) == (404, "not_found")
    assert refusal(room.teacher.post(f"/api/sessions/{key}/moves", json={"type": "hint"})) == (403, "not_yours")


def test_what_homework_forbids_is_refused_as_homework(room):
    ok(room.change(parts=[OWN | {"hints": False}]))
    state = room.dealt(student := room.student())[0]
    assert refusal(student.post(f"/api/sessions/{state['id']}/copy")) == (403, "homework")
    assert refusal(send(student, state, "auto")) == refusal(send(student, state, "hint")) == (403, "homework")
    assert ok(send(student, state, "pivot", enter="x1", leave="w1"))["revision"] == 1


def test_a_lecture_is_found_by_its_code_and_steered_by_its_presenter(client, stranger):
    code = ok(client.post(f"/api/sessions/{start(client)['id']}/live"))["code"]
    assert refusal(stranger.post(f"/api/live/{code}/question")) == (403, "not_yours")
    ok(client.delete(f"/api/live/{code}"))
    assert refusal(client.post(f"/api/live/{code}/question")) == (404, "not_found")


def test_a_preview_belongs_to_one_instructor_in_one_course(room):
    course = ok(room.teacher.post("/api/courses", json={"title": "Another"}))["id"]
    other = ok(room.teacher.post(f"/api/courses/{course}/assignments", json=room.task))["id"]
    previews = [ok(room.teacher.post(f"/api/assignments/{key}/preview")) for key in (room.assignment, other)]
    for preview in previews:
        assert ok(send(room.teacher, {"id": preview["sessions"][0]}, "hint"))["revision"] == 1


def test_a_preview_is_no_student_of_the_course(room, database):
    ok(room.teacher.post(f"{room.address}/preview"))
    ((preview,),) = sql(database, "select id from students where preview_for is not null")
    assert refusal(room.teacher.post(f"/api/courses/{room.course}/students/{preview}/link")) == (404, "not_found")


@pytest.mark.parametrize(
    ("host", "address"),
    [
        ("192.0.2.7", "192.0.2.7"),
        ("2001:db8:1:2:3:4:5:6", "2001:db8:1:2::/64"),
        ("::ffff:192.0.2.7", "::ffff:192.0.2.7"),
        ("no:address", "no:address"),
        (None, ""),
    ],
)
def test_limits_count_an_ipv4_address_alone_and_an_ipv6_address_with_its_block(host, address):
    request = Request({"type": "http", "headers": [], "state": {"visitor": "v"}, "client": host and (host, 1)})
    assert Caller(request, None).address == address
