"""Every route, as everyone. A route that is not listed here fails the test."""

import pytest
from fastapi import Request
from fastapi.testclient import TestClient

from classroom import OWN, ROSTER, TASK, Classroom, ok
from helpers import send, sql, start
from pivot_tutor.store import accounts
from pivot_tutor.web.app import ROUTERS
from pivot_tutor.web.caller import Caller

PARTS = [OWN | {"method": "self-dual"}, {"kind": "primal", "tries": 2}]
OWNER, EDITORS, STAFF = "owner", "owner instructor", "owner instructor assistant"
SESSION = f"student {STAFF}"
# What reaches neither a course nor a stored session.
PUBLIC = """
    GET /health; GET /; GET /examples; GET /examples/{name}; GET /learn; GET /learn/{name}; GET /new
    POST /new/preview; POST /new/answer; POST /new/file; POST /api/sessions; POST /api/solve; POST /api/problems
    GET /api/examples; GET /api/kinds; POST /api/practice; GET /practice; GET /practice/set; GET /practice/summary
    GET /practice/{index}; GET /worksheets; GET /worksheets/{part}.{kind}; POST /api/login; POST /api/logout
    POST /api/setup; POST /api/join; GET /in/{link}; GET /setup; GET /join; GET /teach; GET /homework
    POST /lab/race; GET /lab/cubes; GET /lab/trials; POST /lab/fit; GET /live; POST /api/lost-link
    GET /check; POST /api/check; POST /check/report; POST /check/blank; GET /worksheets/footers.css
"""
# What needs a learner's progress. test_path.py walks these.
PUBLIC += """GET /api/progress; PUT /api/progress; DELETE /api/progress; POST /api/units/{name}/problem; GET /progress
    GET /glossary
"""
# What needs a lecture, which homework can never have. test_live.py walks these.
PUBLIC += """GET /live/{code}; GET /live/{code}/events; POST /api/live/{code}/votes; POST /api/live/{code}/question
    POST /api/live/{code}/verdicts; POST /api/live/{code}/explanation; DELETE /api/live/{code}
"""
# What needs an invitation's token. test_staff.py walks these.
PUBLIC += "GET /invitations/{token}; POST /api/invitations/{token}"
# What needs an LMS's signature, an invitation to register or a launch. The tests in lti/ walk these.
PUBLIC += """
    GET /lti/login; POST /lti/login; GET /lti/launch; POST /lti/launch; GET /lti/keys; GET /lti/canvas.json
    GET /lti/register/{token}; GET /lti/choose/{token}; POST /lti/choose/{token}; POST /api/lms/account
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
    "GET /s/{key}/projected": "",
    "GET /s/{key}/embed": "",
    "POST /api/sessions/{id}/embedding": "",
    "GET /lab": "",
    "GET /s/{key}/chart": SESSION,
    "GET /s/{key}": SESSION,
    "GET /s/{key}/board": SESSION,
    "POST /s/{key}/board": ("student", {"type": "undo"}),
    "POST /s/{key}/preview": (SESSION, {"type": "hint"}),
    "GET /s/{key}/mu": SESSION,
    "GET /s/{key}/substitution": SESSION,
    "GET /s/{key}/replay": SESSION,
    "GET /homework/{key}": "student classmate",
    "POST /api/assignments/{id}/start": "student classmate",
    "POST /api/assignments/{id}/parts/{part}/tries": "student classmate",
    "POST /api/courses": (f"{EDITORS} other_owner", {"title": "Mine"}),
    "PUT /api/courses/{id}": (EDITORS, {"title": "LP"}),
    "POST /api/courses/{id}/instructors": (OWNER, {"name": "teacher"}),
    "POST /api/courses/{id}/invitations": (OWNER, {"role": "owner"}),
    "POST /api/courses/{id}/roster": (EDITORS, ROSTER),
    "GET /api/courses/{id}/links.csv": EDITORS,
    "GET /courses/{key}/slips": EDITORS,
    "PUT /api/courses/{id}/mail-domain": (EDITORS, {}),
    "POST /api/courses/{id}/mail": (EDITORS, {}),
    "GET /api/courses/{id}/export": STAFF,
    "GET /api/courses/{id}/students/{student}/export": STAFF,
    "GET /api/courses/{id}/grades": STAFF,
    "GET /api/courses/{id}/grades.csv": STAFF,
    "PUT /api/courses/{id}/weights": (EDITORS, {}),
    "POST /api/courses/{id}/assignments": (EDITORS, TASK),
    "GET /api/assignments/{id}": STAFF,
    "PUT /api/assignments/{id}": (EDITORS, TASK | {"parts": PARTS}),
    "POST /api/assignments/{id}/effects": (EDITORS, TASK | {"parts": PARTS}),
    "POST /api/assignments/{id}/preview": STAFF,
    "GET /api/assignments/{id}/grades": STAFF,
    "GET /api/assignments/{id}/grades.csv": STAFF,
    "PUT /api/assignments/{id}/students/{student}": (STAFF, {}),
    "POST /api/courses/{id}/lms/scores": (STAFF, {}),
    "POST /api/courses/{id}/lms/class-list": EDITORS,
    "POST /api/courses/{id}/lms/merges": (EDITORS, {}),
    "POST /api/courses/{id}/lms/copies": (EDITORS, {"first_due": "2099-01-01"}),
    "PUT /api/courses/{id}/lms/course": (EDITORS, {"id": None}),
    "DELETE /api/assignments/{id}/lms/{item}": EDITORS,
    "GET /courses/{key}": STAFF,
    "GET /courses/{key}/grades": STAFF,
    "GET /courses/{key}/skills": STAFF,
    "GET /courses/{key}/changes": STAFF,
    "GET /courses/{key}/students/{student}": STAFF,
    "GET /courses/{key}/assignments/new": EDITORS,
    "GET /assignments/{key}": STAFF,
    "GET /assignments/{key}/edit": EDITORS,
    "GET /assignments/{key}/students/{student}": STAFF,
    "POST /api/courses/{id}/students/{student}/link": EDITORS,
    "PUT /api/courses/{id}/students/{student}": (EDITORS, {"name": "Third"}),
    "PUT /api/courses/{id}/students/{student}/dropped": (EDITORS, {"dropped": True}),
    "DELETE /api/courses/{id}/invitations/{invitation}": OWNER,
    "DELETE /api/courses/{id}/instructors/{instructor}": OWNER,
    "POST /api/courses/{id}/students/{student}/merge": (EDITORS, {"other": None}),
    "DELETE /api/courses/{id}/students/{student}": EDITORS,
    "DELETE /api/assignments/{id}": EDITORS,
    "DELETE /api/courses/{id}": OWNER,
}
ONLY_ONCE = list(GUARDED)[-4:]


@pytest.fixture
def room(client):
    return Classroom(client.app, parts=PARTS)


@pytest.fixture
def elsewhere(room):
    """A second course, with an owner, students and an assignment of its own."""
    return Classroom(room.app, "other", parts=PARTS)


def ask(person, route, course, assignment, session, student, other):
    entry = GUARDED[route]
    (method, path), body = route.split(), entry[1] if isinstance(entry, tuple) else None
    kind = path.removeprefix("/api").split("/")[1]
    key = {"courses": course, "assignments": assignment, "homework": assignment}.get(kind, session)
    address = path.format(
        id=key, key=key, student=student, instructor=99, invitation="none", kind="txt", part=2, item="none"
    )
    body = {"other": other} if path.endswith("merge") else body
    body = {"id": course} if path.endswith("lms/course") else body
    address += f"?stop=0&constraint=1&session={session}"
    return person.request(method, address, **{"content" if isinstance(body, str) else "json": body})


def test_every_route_is_known_and_lets_in_only_whom_it_should(client, room, elsewhere, monkeypatch):
    public = {entry.strip() for line in PUBLIC.strip().splitlines() for entry in line.split(";")}
    routes = {f"{method} {route.path}" for router in ROUTERS for route in router.routes for method in route.methods}
    assert routes == public | set(GUARDED)
    described = {f"{m.upper()} {path}" for path, methods in client.app.openapi()["paths"].items() for m in methods}
    assert described <= routes

    monkeypatch.setattr(client.app.state.jobs, "can_mail", True)
    people = {"stranger": TestClient(client.app), "other_student": elsewhere.student()}
    people |= {"other_assistant": elsewhere.colleague("other helper", "assistant"), "other_owner": elsewhere.teacher}
    people |= {"classmate": room.student(1), "student": room.student(0)}
    people |= {role: room.colleague(role, role) for role in ("assistant", "instructor")} | {"owner": room.teacher}
    ids = room.course, room.assignment, room.dealt(people["student"])[0]["id"], *(e["id"] for e in room.roster[:0:-1])
    for route, entry in GUARDED.items():
        allowed = (entry[0] if isinstance(entry, tuple) else entry).split()
        for role, person in people.items():
            response = ask(person, route, *ids)
            wanted = range(200, 300) if role in allowed else (401, 403, 404)
            # This course is in no LMS, which only those who get through are told.
            assert response.status_code in wanted or (role in allowed and '"no_lms"' in response.text), (
                route,
                role,
                response.text,
            )
            assert role in allowed or "Müller" not in response.text
            if route in ONLY_ONCE and role in allowed:
                break


@pytest.mark.parametrize("role", ["owner", "assistant"])
def test_no_id_of_one_course_works_beside_those_of_another(client, room, elsewhere, role, monkeypatch):
    """Even for someone who teaches both."""
    monkeypatch.setattr(client.app.state.jobs, "can_mail", True)
    person, (theirs, ours) = elsewhere.colleague("both", role), (each.roster[0]["id"] for each in (room, elsewhere))
    ok(room.teacher.post(f"{room.course_address}/instructors", json={"name": "both", "role": role}))
    ok(room.teacher.post(f"{room.course_address}/invitations", json={"role": "assistant"}))
    (invitation,), before = (
        client.app.state.store.staff.invitations(room.course),
        room.teacher.get(f"{room.course_address}/export").text,
    )
    own = elsewhere.course, elsewhere.assignment, ""
    responses = [ask(person, route, *own, theirs, ours) for route in GUARDED if "{student}" in route]
    responses += [
        ask(person, "POST /api/courses/{id}/students/{student}/merge", *own, ours, theirs),
        person.post(f"{elsewhere.course_address}/mail", json={"student": theirs}),
        person.put(f"{elsewhere.course_address}/weights", json={"weights": {room.assignment: 5}}),
        person.post(f"{elsewhere.course_address}/roster?answer=2:{theirs}", content="Name,ID\nNew Name,007"),
    ]
    assert [response.url for response in responses if response.status_code not in (403, 404, 422)] == []
    person.delete(f"{elsewhere.course_address}/invitations/{invitation.id}")
    assert client.app.state.store.staff.invitations(room.course) == [invitation]
    assert room.teacher.get(f"{room.course_address}/export").text == before


def test_another_courses_assignment_cannot_be_copied(room, elsewhere):
    address = f"/courses/{elsewhere.course}/assignments/new?copy={room.assignment}"
    assert elsewhere.teacher.get(address).status_code == 404


def test_no_route_takes_a_step_for_the_student_or_tells_the_end(room):
    state = room.dealt(student := room.student())[0]
    for address in (f"/api/sessions/{state['id']}/moves", f"/s/{state['id']}/board"):
        assert student.post(address, json={"type": "auto"}).status_code == 403
        assert student.post(address, json={"type": "shown", "enter": "x1", "leave": "w1"}).status_code == 422
    for part in ("", "/board", "/replay", "/mu?stop=0"):
        assert "feasible region" not in ok(student.get(f"/s/{state['id']}{part}"))
    assert student.get(f"/api/sessions/{state['id']}/work.txt?finish=true").status_code == 403


def test_a_private_link_is_never_the_address_of_a_page(room, stranger):
    response = stranger.get(room.roster[0]["link"], follow_redirects=False, headers={"Sec-Fetch-Mode": "navigate"})
    assert (response.status_code, response.headers["location"]) == (303, "/homework")
    assert response.headers["referrer-policy"] == "strict-origin"
    assert "default-src 'self'" in stranger.get("/homework").headers["content-security-policy"]


def test_a_link_in_a_frame_offers_a_new_tab_and_shows_nothing_else(room, stranger):
    for person, address in ((stranger, room.roster[0]["link"]), (room.teacher, f"/courses/{room.course}")):
        response = person.get(address, headers={"Sec-Fetch-Dest": "iframe"})
        assert ("Open it in a new tab" in response.text, "Müller" in response.text) == (True, False)
        assert "frame-ancestors" not in response.headers["content-security-policy"]
    assert "pivot_sign_in" not in stranger.cookies
    assert "frame-ancestors 'none'" in room.teacher.get(address).headers["content-security-policy"]
    assert "workbench" in stranger.get(f"/s/{start(stranger)['id']}/embed", headers={"Sec-Fetch-Dest": "iframe"}).text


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
