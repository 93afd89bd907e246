"""Records of students: nobody gets someone else's work, and nobody loses their own."""

import pytest
from fastapi.testclient import TestClient

from classroom import OWN, ROSTER, Classroom, ok, solve_first_example, text_of
from helpers import send, sql

OWNER = "Name,ID,Email\nTrue Owner,555,owner@x.test\n"


@pytest.fixture
def room(client):
    return Classroom(client.app, parts=[OWN | {"points": 2}, OWN])


def joined(room, name="Early Joiner", identifier="555"):
    code = ok(room.teacher.put(room.course_address, json={"title": "LP", "joinable": True}))["join_code"]
    ok((student := TestClient(room.app)).post("/api/join", json={"code": code, "name": name, "identifier": identifier}))
    return student, ok(room.teacher.get(f"{room.address}/grades"))["students"][-1]["id"]


def imported(room, text, **query):
    return room.teacher.post(f"{room.course_address}/roster", content=text, params=query)


def record(room, place=0):
    return f"{room.course_address}/students/{room.roster[place]['id']}"


def test_a_mistyped_number_opens_nothing_of_its_owners(room):
    joiner, key = joined(room)
    solve_first_example(joiner, room.dealt(joiner)[0])
    refusal = imported(room, OWNER)
    assert (refusal.status_code, len(room.scores())) == (409, 4)
    (question,) = ok(imported(room, OWNER, preview=True))["questions"]
    assert (question["line"], question["suggestion"], question["candidates"][0]["id"]) == (2, None, key)
    owner = ok(imported(room, OWNER, answer="2:new"))["students"][0]
    ok((browser := TestClient(room.app)).get(owner["link"]))
    assert joiner.get(f"/api/sessions/{room.dealt(browser)[0]['id']}").status_code == 404
    assert room.scores()[3:] == [2, 0]
    export = room.teacher.get(f"{room.address}/grades.csv?layout=moodle")
    assert ("Joiner" in export.text, export.headers["Students-Left-Out"]) == (False, "1")
    assert "Left out, enrolled by code, with an id that no class list confirms: Early Joiner." in text_of(
        room.teacher.get(f"/assignments/{room.assignment}")
    )


def test_the_instructor_can_say_that_it_is_the_same_person(room):
    joiner, key = joined(room, "Bob")
    solve_first_example(joiner, room.dealt(joiner)[0])
    assert ok(imported(room, OWNER, answer=f"2:{key}"))["students"][0]["id"] == key
    assert "555,,owner@x.test,,2" in room.teacher.get(f"{room.address}/grades.csv").text
    assert room.log()[-1]["what"] == "Record: Bob (555) → True Owner (555, owner@x.test)."


def merge(room, kept, other):
    return room.teacher.post(f"{room.course_address}/students/{kept}/merge", json={"other": other})


@pytest.mark.parametrize("keeps_the_listed", [True, False])
def test_merging_keeps_all_work_and_the_listed_identity(room, keeps_the_listed):
    listed, (joiner, key) = room.student(), joined(room, "Zoe", "070")
    ours, theirs = room.dealt(listed), room.dealt(joiner)
    send(listed, ours[0], "hint")
    for student, state in ((listed, ours[0]), (joiner, theirs[0]), (listed, ours[1])):
        solve_first_example(student, state)
    ok(room.adjust(due="2099-06-01T12:00"))
    ok(merge(room, *[room.roster[0]["id"], key][:: 1 if keeps_the_listed else -1]))
    grades = ok(room.teacher.get(f"{room.address}/grades"))["students"]
    assert [(each["name"], each["identifier"], each["score"]) for each in grades if each["begun"]] == [
        ("Müller, Zoë", "007", 3)
    ]
    assert len(grades) == 3
    assert all(ok(person.get(f"/api/sessions/{state['id']}")) for person in (listed, joiner) for state in ours + theirs)
    assert "with your extension" in text_of(joiner.get("/homework"))
    assert TestClient(room.app).get(room.roster[0]["link"]).is_success == keeps_the_listed
    assert [entry["by"] for entry in room.log() if "merged" in entry["what"]] == ["teacher"]


def test_problems_that_were_only_opened_give_way_in_a_merge(room, database):
    room.dealt(room.student(0))
    solve_first_example(other := room.student(1), room.dealt(other)[0])
    ok(merge(room, room.roster[0]["id"], room.roster[1]["id"]))
    assert (room.scores(), sql(database, "select count(*), max(try_number) from attempts")) == ([2, 0], [(2, 1)])


def test_a_merge_chooses_between_no_overrides_and_needs_two_records(room):
    first, second = (entry["id"] for entry in room.roster[:2])
    for place in (0, 1):
        ok(room.adjust(place, score=place, reason="Oral exam"))
    assert "different extensions or overrides" in merge(room, first, second).json()["error"]["message"]
    assert (merge(room, first, first).status_code, room.scores()) == (422, [0, 1, 0])


def test_a_record_can_be_corrected_but_not_to_anothers_id(room):
    assert room.teacher.put(record(room), json={"name": "Zoë", "number": "8"}).json()["error"]["field"] == "number"
    ok(room.teacher.put(record(room), json={"name": "Zoë", "number": "007", "email": "z@x.test", "section": "C"}))
    assert "Zoë,101,007,,C," in room.teacher.get(f"{room.address}/grades.csv?layout=canvas").text


def test_a_dropped_student_keeps_their_work_and_can_come_back(room):
    first, second = room.dealt(student := room.student())
    solve_first_example(student, first)
    ok(room.teacher.put(f"{record(room)}/dropped", json={"dropped": True}))
    assert (room.scores()[0], ok(student.get(f"/api/sessions/{first['id']}"))["solved"]) == (2, True)
    assert send(student, second, "hint").json()["error"]["code"] == "dropped"
    for address in (f"{room.course_address}/links.csv", f"{room.address}/grades.csv?layout=canvas"):
        assert "Müller" not in ok(room.teacher.get(address))
    assert "0 of 2 have finished. Edit" in text_of(room.teacher.get(f"/assignments/{room.assignment}"))
    ok(room.teacher.put(f"{record(room)}/dropped", json={"dropped": False}))
    ok(send(student, second, "hint"))
    assert [entry["what"] for entry in room.log()] == ["Marked as dropped.", "No longer marked as dropped."]


@pytest.mark.parametrize("drop_absent", [True, False])
def test_a_list_drops_those_whom_it_lacks_only_when_asked_to(room, drop_absent):
    entries = ok(imported(room, ROSTER.rpartition("<b>")[0], drop_absent=drop_absent))["students"]
    assert [(each["change"], each["dropped"]) for each in entries[1:]] == [
        ("unchanged", False),
        ("absent", drop_absent),
    ]


def test_a_link_works_after_word_has_followed_it(room):
    last_address = TestClient(room.app).get(room.roster[0]["link"]).url
    ok((browser := TestClient(room.app)).get(last_address))
    assert "Müller" in text_of(browser.get("/homework"))
    ok(room.teacher.post(f"{record(room)}/link"))
    assert TestClient(room.app).get(last_address).status_code == 404


@pytest.mark.parametrize(
    ("arrives_as", "status"), [("old-link-", 200), ("old-link", 200), ("old-link-.", 200), ("old", 404)]
)
def test_an_older_link_works_without_the_dash_that_mail_dropped(room, database, stranger, arrives_as, status):
    sql(database, f"update students set link = 'old-link-' where id = '{room.roster[0]['id']}'")
    assert stranger.get(f"/in/{arrives_as}").status_code == status


def test_each_slip_has_its_own_students_link(room):
    ok(room.teacher.put(f"{record(room, 1)}/dropped", json={"dropped": True}))
    slips = ok(room.teacher.get(f"/courses/{room.course}/slips")).split("<li>")[1:]
    assert [(entry["link"] in slip, "<svg" in slip) for entry, slip in zip(room.roster[::2], slips, strict=True)] == [
        (True, True)
    ] * 2
    assert "&lt;b&gt;Third" in slips[1]


def test_a_merge_makes_no_work_on_a_quiz_late(room, clock):
    ok(room.change(time_limit=10))
    send(first := room.student(0), room.dealt(first)[0], "hint")
    clock(60)
    solve_first_example(second := room.student(1), room.dealt(second)[0])
    ok(merge(room, room.roster[0]["id"], room.roster[1]["id"]))
    assert room.scores() == [2, 0]


def test_a_merge_hides_no_work_behind_an_override(room):
    ok(room.adjust(score=0, reason="Nothing handed in"))
    solve_first_example(other := room.student(1), room.dealt(other)[0])
    for pair in (room.roster[:2], room.roster[1::-1]):
        assert (
            "would hide the other record’s 2" in merge(room, *(each["id"] for each in pair)).json()["error"]["message"]
        )
