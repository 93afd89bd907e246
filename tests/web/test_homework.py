import json
import re
import time

import pytest
from fastapi.testclient import TestClient

from classroom import OWN, PASSWORD, ROSTER, Classroom, instructor, ok, solve_first_example
from helpers import send, sql
from pivot_tutor.store.tables import metadata

PAST = "2020-01-01T00:00:00Z"


@pytest.fixture
def room(client):
    return Classroom(client.app, parts=[OWN | {"points": 2}])


def test_the_set_up_link_works_once(client):
    token = client.app.state.store.accounts.setup_token()
    first = {"name": "first", "password": PASSWORD}
    assert client.post("/api/setup", json=first | {"token": "guess"}).status_code == 403
    assert client.post("/api/setup", json=first | {"token": token, "password": "short"}).status_code == 422
    assert client.post("/api/setup", json=first | {"token": token}).status_code == 201
    assert client.post("/api/setup", json=first | {"token": token, "name": "second"}).status_code == 403
    assert client.app.state.store.accounts.setup_token() is None


def test_passwords_are_hashed_and_cookies_are_guarded(client, database):
    client.app.state.store.accounts.set_password("teacher", PASSWORD)
    secure = TestClient(client.app, base_url="https://testserver")
    cookies = secure.post("/api/login", json={"name": " Teacher", "password": PASSWORD}).headers.get_list("set-cookie")
    assert [all(flag in c.lower() for flag in ("httponly", "samesite=lax", "secure")) for c in cookies] == [True] * 2
    stored = repr([sql(database, f"select * from {table}") for table in metadata.tables])
    assert "$argon2id$" in stored
    assert not any(secret in stored for secret in (PASSWORD, *secure.cookies.values()))


def test_a_reset_password_signs_its_owner_out(room):
    room.app.state.store.accounts.set_password("teacher", "another password")
    assert room.teacher.get(f"{room.address}/grades").status_code == 401


def test_guessing_one_password_shuts_out_nobody_else_at_that_address(room, stranger):
    statuses = [stranger.post("/api/login", json={"name": "teacher", "password": "x"}).status_code for _ in range(11)]
    assert statuses == [401] * 10 + [429]
    assert instructor(room.app, "colleague").get("/teach").status_code == 200


def test_a_join_code_enrols_once_and_opens_nobodys_work(room, stranger):
    code = ok(room.teacher.put(f"/api/courses/{room.course}", json={"title": "LP", "joinable": True}))["join_code"]
    joining = {"code": f"{code[:4].lower()} {code[4:]}", "name": "New", "identifier": "010"}
    statuses = [stranger.post("/api/join", json=joining | {"code": "x"}).status_code for _ in range(11)]
    assert statuses == [422] * 10 + [429]
    newcomer = TestClient(room.app)
    assert newcomer.post("/api/join", json=joining | {"identifier": "007"}).json()["error"]["code"] == "enrolled"
    ok(newcomer.post("/api/join", json=joining))
    assert (len(room.dealt(newcomer)), len(room.scores())) == (1, 4)


def test_importing_again_updates_and_loses_no_work(room):
    solve_first_example(student := room.student(), room.dealt(student)[0])
    address, changed = (
        f"/api/courses/{room.course}/roster",
        ROSTER.replace("Müller", "Meyer").replace("103,009,s3", "4,4,s"),
    )
    preview = ok(room.teacher.post(f"{address}?preview=true", content=changed))["students"]
    assert [entry["change"] for entry in preview] == ["updated", "unchanged", "new", "absent"]
    assert room.scores() == [2, 0, 0]
    ok(room.teacher.post(address, content=changed))
    assert room.scores() == [2, 0, 0, 0]
    assert "Meyer" in student.get("/homework").text


def test_a_replaced_link_stops_working_and_the_work_stays(room, stranger):
    state = room.dealt(student := room.student())[0]
    old = room.roster[0]
    room.roster[0] = ok(room.teacher.post(f"/api/courses/{room.course}/students/{old['id']}/link"))
    assert (stranger.get(old["link"]).status_code, send(student, state, "hint").status_code) == (404, 401)
    assert room.dealt(room.student())[0]["id"] == state["id"]


def test_nothing_erases_a_mistake_or_counts_it_twice(room):
    phone, laptop = room.student(), room.student()
    state = room.dealt(phone)[0]
    wrong = {"enter": "x1", "leave": "w3", "revision": 0}
    assert [send(each, state, "pivot", **wrong).status_code for each in (phone, phone, laptop)] == [200, 409, 409]
    send(laptop, state, "undo")
    assert room.dealt(laptop)[0]["mistakes"] == 1
    solve_first_example(laptop, state)
    for kind in ("undo", "hint"):
        send(phone, state, kind)
    send(phone, state, "claim", status="infeasible")
    assert room.scores() == [1.8, 0, 0]


def test_changing_the_scoring_or_the_deadline_regrades(room):
    state = room.dealt(student := room.student())[0]
    for _ in range(7):
        send(student, state, "claim", status="infeasible")
    solve_first_example(student, state)
    assert room.scores()[0] == 1
    for change, score in (({"floor": 0}, 0.6), ({"due": PAST}, 0), ({"due": PAST, "late_credit": 0.5}, 0.5)):
        ok(room.change(**change))
        assert room.scores()[0] == score
    adjust = f"{room.address}/students/{room.roster[0]['id']}"
    ok(room.teacher.put(adjust, json={"due": "2099-01-01T00:00"}))
    assert room.scores()[0] == 1
    assert room.teacher.put(adjust, json={"score": 2}).json()["error"]["field"] == "reason"
    ok(room.teacher.put(adjust, json={"score": 2, "reason": "Was ill"}))
    assert room.scores()[0] == 2
    assert "Was ill" in student.get("/homework").text


def test_times_without_an_offset_are_the_courses(room):
    ok(room.change(due="2099-07-01T12:00"))
    assert ok(room.teacher.get(room.address))["due"] == "2099-07-01T10:00:00Z"
    assert "skip" in room.change(due="2027-03-28T02:30").json()["error"]["message"]


def test_an_assignment_is_closed_until_it_opens_but_can_be_previewed(room):
    ok(room.change(opens="2098-01-01T00:00"))
    assert room.student().post(f"{room.address}/start").status_code == 403
    (key,) = ok(room.teacher.post(f"{room.address}/preview"))["sessions"]
    solve_first_example(room.teacher, {"id": key})
    assert room.scores() == [0, 0, 0]


def test_dealt_problems_cannot_be_edited_away(room):
    room.dealt(student := room.student())
    assert room.change(parts=[{"kind": "dual"}]).json()["error"]["code"] == "begun"
    ok(room.change(parts=[OWN | {"hints": False}, {"kind": "dual"}]))
    first, second = room.dealt(student)
    assert (send(student, first, "hint").status_code, second["method"]) == (403, "dual")


def test_students_get_their_own_problems_of_comparable_length(client):
    room = Classroom(client.app, parts=[{"kind": "two-phase", "count": 4}])
    forms = [state["standard_form"] for place in range(3) for state in room.dealt(room.student(place))]
    lengths = [ok(client.post("/api/solve", json={"problem": f, "method": "two-phase"}))["pivots"] for f in forms]
    assert (len({json.dumps(form) for form in forms}), set(lengths)) == (12, {3})


def test_a_student_and_a_course_can_be_exported_and_deleted(room, database):
    for place in (0, 1):
        solve_first_example(student := room.student(place), room.dealt(student)[0])
    address = f"/api/courses/{room.course}/students/{room.roster[0]['id']}"
    (exported,) = ok(room.teacher.get(f"{address}/export"))["students"]
    assert [made["move"]["type"] for made in exported["work"][0]["problems"][0]["moves"]] == ["pivot", "pivot", "claim"]
    ok(room.teacher.delete(address))
    assert room.scores() == [2, 0]
    ok(room.teacher.delete(f"/api/courses/{room.course}"))
    counts = [len(sql(database, f"select * from {table}")) for table in ("moves", "sessions", "students")]
    assert counts == [0, 0, 0]


def test_the_gradebook_shows_common_mistakes_and_names_as_text(room):
    for place in (0, 2):
        send(student := room.student(place), room.dealt(student)[0], "pivot", enter="x1", leave="w2")
    page = room.teacher.get(f"/assignments/{room.assignment}").text
    assert all(words in page for words in ("2×, by 2 students", "can only grow", "&lt;b&gt;Third"))


def test_a_large_class_is_dealt_to_ahead_which_does_not_count_as_begun(room, database):
    names = "\n".join(f"Student 1{k:03}" for k in range(30))
    ok(room.teacher.post(f"/api/courses/{room.course}/roster", content=names))
    for _ in range(600):
        if len(ahead := sql(database, "select session_id from attempts")) == 33:
            break
        time.sleep(0.1)
    assert len(ahead) == 33
    assert not any(entry["sessions"] for entry in ok(room.teacher.get(f"{room.address}/grades"))["students"])
    ok(room.change(parts=[{"kind": "dual"}]))
    assert room.dealt(room.student())[0]["method"] == "dual"


def test_hints_cost_points(room):
    state = room.dealt(student := room.student())[0]
    for _ in range(2):
        send(student, state, "hint")
    solve_first_example(student, state)
    assert room.scores()[0] == 1.6


def test_each_assignment_deals_from_a_secret_of_its_own(client):
    room = Classroom(client.app)
    again = ok(room.teacher.post(f"/api/courses/{room.course}/assignments", json=room.task))["id"]
    student = room.student()
    forms = [state["standard_form"] for state in room.dealt(student)]
    for key in ok(student.post(f"/api/assignments/{again}/start"))["sessions"]:
        assert ok(student.get(f"/api/sessions/{key}"))["standard_form"] not in forms


def test_an_assignment_can_be_sent_back_as_it_was_read(room):
    room.dealt(room.student())
    read = ok(room.teacher.get(room.address))
    assert (read["parts"][0]["problem"]["text"], room.teacher.put(room.address, json=read).status_code) == (None, 200)


def test_a_grade_has_the_work_and_the_extension_of_each_problem_as_they_were_stored(room):
    ok(room.change(parts=[OWN | {"points": 2}, OWN]))
    begun, untouched = room.dealt(student := room.student())
    for kind in ("hint", "hint", "undo"):
        send(student, begun, kind)
    ok(room.teacher.put(f"{room.address}/students/{room.roster[0]['id']}", json={"due": "2099-02-01T00:00Z"}))
    store = room.app.state.store
    stored, students = store.homework.get(room.assignment), store.courses.students(store.courses.get(room.course))
    grades = store.grades.of(stored, students)
    (own,) = (grade for grade in grades if grade.student.id == room.roster[0]["id"])
    assert [work[:5] for work in own.work] == [(begun["id"], 3, 0, 2, None), (untouched["id"], 0, 0, 0, None)]
    assert own.due.isoformat() == "2099-02-01T00:00:00+00:00"
    for some in (slice(0), slice(1), slice(2), slice(1, 3)):
        assert store.grades.of(stored, students[some]) == grades[some]
    assert store.grades.of(stored, [students[1], own.student])[1] == own


def test_common_slips_are_those_of_the_class_in_this_assignment_most_frequent_first(room):
    def slipping(person, key, *pivots):
        for enter, leave in map(str.split, pivots):
            ok(send(person, {"id": key}, "pivot", enter=enter, leave=leave))
        return key

    one, two = room.student(0), room.student(1)
    first = slipping(one, room.dealt(one)[0]["id"], "x1 w2", "x1 w3", "x1 w3", "x3 w1", "x1 w1")
    second = slipping(two, room.dealt(two)[0]["id"], "x3 w2", "x3 w2", "x1 w3", "x1 w3")
    slipping(room.teacher, ok(room.teacher.post(f"{room.address}/preview"))["sessions"][0], "x1 w2")
    other = ok(room.teacher.post(f"/api/courses/{room.course}/assignments", json=room.task))["id"]
    slipping(one, ok(one.post(f"/api/assignments/{other}/start"))["sessions"][0], "x1 w2")
    store = room.app.state.store
    found = store.mistakes.common_slips(stored := store.homework.get(room.assignment))
    assert [each[:3] for each in found] == [("wrong_ratio", 4, 2), ("largest_ratio", 3, 2), ("smallest_constant", 1, 1)]
    assert [(each.session, each.revision) for each in found] == [
        min((first, 2), (second, 3)),
        min((first, 1), (second, 1)),
        (first, 4),
    ]
    assert store.mistakes.common_slips(stored, most=2) == found[:2]


@pytest.mark.parametrize("kind", ["primal", "network-dual"])
@pytest.mark.parametrize("cues", [True, False])
def test_a_part_without_cues_underlines_nothing_in_any_view(client, kind, cues):
    room = Classroom(client.app, parts=[{"kind": kind, "cues": cues}])
    key = room.dealt(student := room.student())[0]["id"]
    pages = [f"/s/{key}", f"/s/{key}/board?view=tableau&network=dictionary&cues=shown", f"/s/{key}/replay"]
    for address in pages + [f"/api/sessions/{key}/work.html"] * (kind == "primal"):
        assert bool(re.search(r'class="marked"|isMarked&#34;:true', ok(student.get(address)))) == cues, address
