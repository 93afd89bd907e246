"""“Master this unit” as homework."""

from datetime import UTC, datetime, timedelta

import pytest

from classroom import OWN, Classroom, ok, solve, text_of
from helpers import board_state, hinted, send
from pivot_tutor.store import homework
from pivot_tutor.tutor.path import planning, tracing

UNIT = {"unit": "primal", "points": 4}


def work(room, student, problems=1):
    for _ in range(problems):
        solve(student, room.dealt(student)[0], room.app)
    return room.scores()[0]


@pytest.mark.parametrize("scoring", ["steps", "penalties"])
def test_problems_come_until_the_unit_is_mastered_and_only_work_by_hand_earns(client, scoring):
    room = Classroom(client.app, parts=[UNIT, OWN], scoring=scoring)
    student = room.student()
    assert [work(room, student) for _ in range(4)] == [0, 0, 2, 4]
    last = room.dealt(student)[0]
    assert (last["solved"], last["title"]) == (True, "The simplex method, problem 4")
    assert "This unit: mastered, 4 of 4" in text_of(student.get(f"/s/{last['id']}"))
    assert student.get(f"/homework/{room.assignment}").url.path == f"/s/{room.dealt(student)[1]['id']}"


def test_a_hint_or_a_mistake_in_the_last_problem_means_another_and_takes_nothing_away(client):
    room = Classroom(client.app, parts=[UNIT])
    work(room, student := room.student(), 3)
    for move in ({"kind": "hint"}, {"kind": "claim", "status": "infeasible"}):
        ok(send(student, room.dealt(student)[0], **move))
        assert work(room, student) == 2
    assert work(room, student, 2) == 4


def test_hints_alone_earn_nothing(client):
    room = Classroom(client.app, parts=[{"unit": "free"}])
    student = room.student()
    for _ in range(2):
        state = room.dealt(student)[0]
        while not state["solved"]:
            state = hinted(student, state)
    assert room.scores()[0] == 0


def test_mastering_late_earns_the_late_share_or_what_was_earned_in_time(client, clock):
    due = (datetime.now(UTC) + timedelta(hours=1)).isoformat()
    room = Classroom(client.app, parts=[UNIT], due=due, late_credit=0.25)
    work(room, student := room.student(), 3)
    clock(120)
    assert work(room, student) == 2
    assert "Solved: 1 of 1" in text_of(student.get("/homework"))
    ok(room.change(late_credit=0.75))
    assert room.scores()[0] == 3


def test_a_change_of_the_parameters_moves_no_grade(client, monkeypatch):
    room = Classroom(client.app, parts=[UNIT])
    work(room, student := room.student(), 4)
    monkeypatch.setattr(planning, "MASTERED", 2)
    monkeypatch.setattr(tracing, "SLIPS", 0.5)
    assert (room.scores()[0], room.dealt(student)[0]["solved"]) == (4, True)


def test_the_unit_is_read_first_and_leads_back(client):
    room = Classroom(client.app, parts=[UNIT])
    student, address = room.student(), f"/homework/{room.assignment}"
    assert f'href="{address}?read=true&amp;unit=primal"' in student.get(address).text
    first = room.dealt(student)[0]
    assert student.get(f"{address}?read=true").url.path == f"/s/{first['id']}"
    assert first["standard_form"] != room.dealt(room.student(1))[0]["standard_form"]
    work(room, student)
    assert "Without cues" in text_of(student.get(address))


def test_an_address_cannot_ask_for_more_help_in_homework(client):
    room = Classroom(client.app, parts=[UNIT, OWN])
    work(room, student := room.student())
    for state in room.dealt(student):
        assert board_state(student.get(f"/s/{state['id']}/board?help=more").text)["laidOut"] == {}


def test_the_problems_of_a_unit_have_a_limit(client, monkeypatch):
    monkeypatch.setattr(homework, "MOST_IN_A_UNIT", 2)
    room = Classroom(client.app, parts=[UNIT])
    work(room, student := room.student(), 2)
    assert room.dealt(student)[0]["title"].endswith("problem 2")


@pytest.mark.parametrize(
    ("part", "field"),
    [
        ({"unit": "nothing"}, "unit"),
        (UNIT | {"count": 3}, "count"),
        (UNIT | {"hints": False}, "hints"),
        (UNIT | OWN, "problem"),
    ],
)
def test_what_a_unit_cannot_take_is_refused_at_its_field(client, part, field):
    refusal = Classroom(client.app).change(parts=[part]).json()["error"]
    assert refusal["field"] == f"parts.0.{field}"


def test_a_unit_that_replaces_a_finished_part_is_still_to_be_mastered(client):
    room = Classroom(client.app, parts=[OWN])
    work(room, student := room.student())
    ok(room.change(parts=[OWN | {"void": "left-out"}, UNIT | {"stands_in_for": 1}]))
    assert ": mastered" not in text_of(student.get("/homework"))
    assert student.get(f"/homework/{room.assignment}").url.path == "/learn/primal"


@pytest.mark.parametrize(("kept", "other"), [(0, 1), (1, 0)])
def test_merged_records_go_on_from_the_one_that_has_come_further(client, kept, other):
    room = Classroom(client.app, parts=[UNIT])
    ahead, behind = room.student(0), room.student(1)
    work(room, ahead, 3)
    waiting = room.dealt(ahead)[0]
    ok(send(behind, room.dealt(behind)[0], "hint"))
    address = f"{room.course_address}/students/{room.roster[kept]['id']}/merge"
    ok(room.teacher.post(address, json={"other": room.roster[other]["id"]}))
    assert room.dealt(student := room.student(kept))[0]["id"] == waiting["id"]
    assert work(room, student) == 4


def test_with_two_units_a_student_stays_in_the_one_they_chose_and_the_gradebook_shows_that_work(client):
    room = Classroom(client.app, parts=[UNIT, {"unit": "dual"}])
    second = room.dealt(student := room.student())[1]
    solve(student, second, room.app)
    assert f"/homework/{room.assignment}?unit=dual" in student.get(f"/s/{second['id']}").text
    assert "The dual simplex method, problem 2" in text_of(student.get(f"/homework/{room.assignment}?unit=dual"))
    table = room.teacher.get(f"/assignments/{room.assignment}")
    assert (f"/s/{second['id']}/replay" in table.text, "0 …" in text_of(table)) == (True, True)
