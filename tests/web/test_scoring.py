"""Scoring by steps, fresh tries, quizzes and corrected parts, from the moves to what each side is shown."""

import re
from datetime import UTC, datetime, timedelta

import pytest

from classroom import OWN, Classroom, ok, solve, solve_first_example, text_of
from helpers import send, sql

TWELVE = OWN | {"points": 12}
DESCRIBED = ["Müller, Zoë (007, s1)", "=1+1 (008, s2)", "<b>Third</b> (009, s3)"]
DRAWN = {"kind": "primal", "count": 2, "tries": 2}


def in_minutes(minutes):
    return (datetime.now(UTC) + timedelta(minutes=minutes)).isoformat()


def begun(client, **task):
    room = Classroom(client.app, **{"scoring": "steps", "parts": [TWELVE]} | task)
    student = room.student()
    return room, student, room.dealt(student)[0]


def pivot(student, state, names):
    return send(student, state, "pivot", **dict(zip(("enter", "leave"), names.split(), strict=True)))


def told(student, state):
    return re.search(r"This problem: (.*?) · Score so far", text_of(student.get(f"/s/{state['id']}/board")))[1]


def test_unfinished_work_counts_and_the_rule_can_be_changed_either_way(client):
    room, student, state = begun(client)
    for names in ("x1 w2", "x1 w1", "x3 w3"):
        pivot(student, state, names)
    assert room.scores()[0] == 6
    ok(room.change(scoring="penalties"))
    assert room.scores()[0] == 0
    send(student, state, "claim", status="optimal")
    assert room.scores()[0] == 10.8
    ok(room.change())
    assert room.scores()[0] == 10


@pytest.mark.parametrize(("late_credit", "score"), [(0, 4), (0.25, 6), (1, 12)])
def test_steps_before_the_deadline_count_in_full_even_if_the_rest_is_late(client, clock, late_credit, score):
    room, student, state = begun(client, due=in_minutes(10), late_credit=late_credit)
    pivot(student, state, "x1 w1")
    clock(20)
    pivot(student, state, "x3 w3")
    send(student, state, "claim", status="optimal")
    assert room.scores()[0] == score
    assert told(student, state) == f"{score} of 12" + f" (lateness cost {12 - score})" * (score < 12)
    ok(room.adjust(due=in_minutes(30)))
    assert room.scores()[0] == 12


def test_a_late_detour_takes_nothing_from_what_was_earned_in_time(client, clock):
    room, student, state = begun(client, due=in_minutes(10), late_credit=0.5)
    pivot(student, state, "x1 w1")
    clock(20)
    for kind in ("undo", "hint"):
        send(student, state, kind)
    for names in ("x2 w1", "x1 w2", "x1 w3", "x1 x2"):
        pivot(student, state, names)
    assert room.scores()[0] == 4


def test_the_student_is_told_what_mistakes_and_lateness_cost_under_the_released_rule(client, clock):
    _, student, state = begun(client, scoring="penalties", due=in_minutes(10), late_credit=0.5)
    assert told(student, state) == "up to 12 of 12"
    for _ in range(6):
        pivot(student, state, "x1 w2")
    assert told(student, state) == "up to 6 of 12 (mistakes and hints cost 6)"
    clock(20)
    assert told(student, state) == "up to 3 of 12 (mistakes and hints cost 6, lateness cost 3)"
    solve_first_example(student, state)
    assert told(student, state) == "3 of 12 (mistakes and hints cost 6, lateness cost 3)"


def test_the_student_is_told_what_each_step_earned_and_that_a_claim_finishes(client):
    _, student, state = begun(client)
    seen = []
    for names in ("x1 w2", "x1 w1", "x3 w1", "x3 x1", "x3 w3"):
        pivot(student, state, names)
        seen.append(told(student, state))
        assert "No step left? Say how it ends" in text_of(student.get(f"/s/{state['id']}/board"))
    assert (seen[0], seen[1], seen[-1]) == (
        "the first step earns half",
        "steps so far earn 0.5 of 1, and the next in full",
        "steps so far earn 1 of 2, and the next in full",
    )
    send(student, state, "claim", status="optimal")
    assert told(student, state) == "8 of 12 (mistakes and hints cost 4)"


def test_nothing_that_a_student_is_shown_depends_on_the_steps_that_remain(client, database, clock):
    room, student, state = begun(client, due=in_minutes(10))
    pivot(student, state, "x1 w1")
    key = state["id"]
    pages = ["/homework", f"/api/sessions/{key}", *(f"/s/{key}{page}" for page in ("", "/board", "/replay?move=1"))]
    before = [ok(student.get(address)) for address in pages]
    sql(database, "update moves set remaining = 7, ahead = 7")
    assert room.scores()[0] == 1.5
    assert [ok(student.get(address)) for address in pages] == before
    clock(20)
    assert "Score so far: 1.5 of 12" in text_of(student.get("/homework"))


def test_work_from_before_steps_were_counted_keeps_its_rule(client, database):
    room, student, state = begun(client, scoring="penalties")
    pivot(student, state, "x1 w1")
    sql(database, "update moves set halves = null, decided = null, remaining = null, ahead = null")
    assert room.change(scoring="steps").json()["error"]["field"] == "scoring"
    ok(room.change(late_credit=0.5))


def try_again(room, student, part=1):
    return student.post(f"{room.address}/parts/{part}/tries")


def test_a_fresh_try_has_new_numbers_and_the_best_try_counts(client):
    room, student, first = begun(client, parts=[DRAWN, {"kind": "dual"}])
    earlier = room.dealt(student)
    assert ok(try_again(room, student))["try_number"] == 1
    solve(student, first, room.app)
    fresh = ok(try_again(room, student))
    assert ok(try_again(room, student)) == fresh
    *later, other = room.dealt(student)
    assert ([state["id"] for state in later], other["id"]) == (fresh["sessions"], earlier[2]["id"])
    assert len({str(state["standard_form"]) for state in earlier[:2] + later}) == 4
    send(student, later[0], "hint")
    solve(student, later[0], room.app)
    assert room.scores()[0] == 1
    solve(student, later[1], room.app)
    assert 1.5 < room.scores()[0] < 2
    assert try_again(room, student).json()["error"]["code"] == "no_tries"
    exported = ok(room.teacher.get(f"/api/courses/{room.course}/export"))["students"][0]["work"][0]
    assert [problem["score"] for problem in exported["other_tries"]] == [1, 0]


def test_a_part_has_one_try_unless_it_is_given_more_and_an_own_problem_cannot_be(client):
    room, student, state = begun(client)
    send(student, state, "hint")
    assert [try_again(room, student, part).status_code for part in (1, 0, 2)] == [403, 404, 404]
    assert room.change(parts=[TWELVE | {"tries": 2}]).json()["error"]["field"] == "parts.0.tries"


def test_a_quiz_takes_no_move_after_its_time_unless_the_student_is_given_more(client, clock):
    room, student, state = begun(client, time_limit=30, late_credit=1, parts=[TWELVE, DRAWN])
    clock(29)
    ok(pivot(student, state, "x1 w1"))
    room.dealt(other := room.student(1))
    clock(2)
    room.dealt(student)
    for refused in (pivot(student, state, "x3 w3"), student.post(f"/s/{state['id']}/board", json={"type": "hint"})):
        assert refused.json()["error"]["code"] == "time_up"
    assert try_again(room, student, 2).json()["error"]["code"] == "time_up"
    assert (room.scores()[0], told(student, state)) == (4, "4 of 12, as it was not finished in time")
    ok(send(other, room.dealt(other)[0], "hint"))
    ok(room.adjust(extra_minutes=5))
    ok(pivot(student, state, "x3 w3"))
    clock(5)
    assert (send(student, state, "hint").status_code, room.scores()[0]) == (403, 8)


def test_extra_time_reaches_past_a_deadline_that_ends_the_quiz(client, clock):
    room = Classroom(client.app, scoring="steps", parts=[TWELVE], time_limit=30, due=in_minutes(30))
    ok(room.adjust(extra_minutes=15))
    clock(10)
    students = [room.student(0), room.student(1)]
    states = [room.dealt(student)[0] for student in students]
    clock(25)
    for student, state in zip(students, states, strict=True):
        solve_first_example(student, state)
    assert room.scores()[:2] == [12, 0]


@pytest.mark.parametrize("due", [5, 500])
def test_a_quiz_that_is_long_over_can_be_reopened_for_some_minutes(client, clock, due):
    room, student, state = begun(client, time_limit=10, due=in_minutes(due))
    clock(120)
    ok(room.adjust(reopen_minutes=15))
    clock(14.5)
    pivot(student, state, "x1 w1")
    clock(2)
    pivot(student, state, "x3 w3")
    assert room.scores()[0] == 4


def test_following_a_link_starts_no_clock(client, clock):
    room = Classroom(client.app, time_limit=5, parts=[TWELVE])
    student = room.student()
    assert "Start the quiz" in text_of(student.get(f"/homework/{room.assignment}"))
    clock(10)
    solve_first_example(student, room.dealt(student)[0])
    assert room.scores()[0] == 12


@pytest.fixture
def worked(client):
    """The first student has solved the first of two parts, the second has solved the other, the third has not begun."""
    room = Classroom(client.app, scoring="steps", parts=[TWELVE, OWN])
    for place in (0, 1):
        solve_first_example(student := room.student(place), room.dealt(student)[place])
    return room


CORRECTED = {"problem": {"text": "max x + y\nx + 2 y <= 4\n3 x + y <= 6"}, "points": 6}


@pytest.mark.parametrize(
    ("parts", "out_of", "scores", "changed"),
    [
        ([TWELVE | {"void": "left-out"}, OWN], 1, [0, 1, 0], [0, 1]),
        ([TWELVE | {"void": "credited"}, OWN], 13, [12, 13, 12], [1, 2]),
        ([TWELVE | {"void": "left-out"}, OWN, CORRECTED], 7, [0, 1, 0], [0, 1]),
        ([TWELVE | {"void": "left-out"}, OWN, CORRECTED | {"stands_in_for": 1}], 7, [6, 1, 0], [0, 1]),
        ([TWELVE | {"instructions": "Use Bland"}, OWN], 13, [12, 1, 0], []),
    ],
)
def test_a_change_shows_whose_score_it_moves_before_it_does_and_is_logged(worked, parts, out_of, scores, changed):
    room, before = worked, [12, 1, 0]
    effects = ok(room.teacher.post(f"{room.address}/effects", json=room.task | {"parts": parts}))
    assert [(each["id"], each["before"], each["after"]) for each in effects["students"]] == [
        (room.roster[k]["id"], before[k], scores[k]) for k in changed
    ]
    assert (effects["out_of_after"], room.scores(), room.log()) == (out_of, before, [])
    ok(room.change(parts=parts))
    assert room.scores() == scores
    assert [entry["student"] for entry in room.log() if entry["student"]] == [DESCRIBED[k] for k in changed]


def test_a_replaced_part_is_dealt_anew_and_its_old_work_is_kept(worked):
    room, old = worked, worked.dealt(student := worked.student(1))[0]
    ok(room.change(parts=[TWELVE | {"void": "left-out"}, OWN, CORRECTED | {"stands_in_for": 1}]))
    assert pivot(student, old, "x1 w1").json()["error"]["code"] == "withdrawn"
    assert "Problem 1: withdrawn, and left out" in text_of(student.get("/homework"))
    assert "problem 3" in text_of(student.get(f"/homework/{room.assignment}"))
    solve(student, room.dealt(student)[1], room.app)
    assert (room.scores(), len(room.dealt(room.student(2)))) == ([6, 7, 0], 2)
    ok(room.change(parts=[TWELVE, OWN, CORRECTED | {"void": "left-out"}]))
    assert (room.scores(), len(room.dealt(room.student(2)))) == ([12, 1, 0], 2)


@pytest.mark.parametrize("earlier", [1, 3, 9])
def test_a_part_stands_in_only_for_an_earlier_one_that_is_left_out(worked, earlier):
    refusal = worked.change(parts=[TWELVE, OWN, CORRECTED | {"stands_in_for": earlier}])
    assert refusal.json()["error"]["field"] == "parts.2.stands_in_for"


def test_each_change_to_a_grade_is_logged_with_who_and_when(worked):
    room, assistant = worked, worked.colleague("helper", "assistant")
    ok(room.adjust(by=assistant, score=5, reason="Copied"))
    ok(room.adjust(by=assistant, score=5, reason="Copied"))
    ok(room.adjust(due="2099-06-01T12:00"))
    ok(room.change(late_credit=0.5))
    ok(room.teacher.delete(room.address))
    log = room.log()
    assert [(entry["by"], entry["student"], entry["what"]) for entry in log] == [
        ("helper", "", "helper is now an assistant."),
        ("helper", DESCRIBED[0], "Override: none → 5. Reason: none → “Copied”."),
        (
            "teacher",
            DESCRIBED[0],
            "Extension: none → 01 Jun 2099, 12:00 CEST. Override: 5 → none. Reason: “Copied” → none.",
        ),
        ("teacher", "", "Share for late work: 0 → 0.5."),
        ("teacher", "", "Deleted, with all work."),
    ]
    assert {entry["assignment"] for entry in log[1:]} == {"Week 2"}
    assert all(abs(datetime.fromisoformat(entry["at"]) - datetime.now(UTC)) < timedelta(hours=1) for entry in log)


def test_instructions_are_shown_as_text(client):
    _, student, state = begun(client, instructions="<i>Read</i> 2.3", parts=[TWELVE | {"instructions": "x < y & z"}])
    page = ok(student.get(f"/s/{state['id']}"))
    assert ("&lt;i&gt;Read&lt;/i&gt; 2.3" in page, "x &lt; y &amp; z" in page) == (True, True)


def test_the_editor_starts_with_steps_and_ratios_and_no_cues_and_the_api_as_released(client):
    room = Classroom(client.app)
    read = ok(room.teacher.get(room.address))
    assert (read["scoring"], read["parts"][0]["arithmetic"], read["parts"][0]["cues"]) == ("penalties", None, True)
    for address, chosen, cues in (
        (f"/courses/{room.course}/assignments/new", {"steps", "ratios"}, False),
        (f"/assignments/{room.assignment}/edit", {"penalties"}, True),
    ):
        form = " ".join(ok(room.teacher.get(address)).partition("<template")[0].split())
        assert set(re.findall(r'value="(steps|penalties|ratios)" selected', form)) == chosen
        assert ('name="cues" checked' in form) == cues


def test_a_renamed_assignment_keeps_its_log(worked):
    ok(worked.adjust(score=5, reason="Copied"))
    ok(worked.change(title="Renamed"))
    page = worked.teacher.get(f"/assignments/{worked.assignment}/students/{worked.roster[0]['id']}")
    assert "teacher Override: none → 5." in text_of(page)


def test_a_stale_page_does_not_erase_a_colleagues_override(worked):
    def seen():
        page = ok(worked.teacher.get(f"/assignments/{worked.assignment}/students/{worked.roster[0]['id']}"))
        return re.search(r'name="seen" value="(\w+)"', page)[1]

    stale = seen()
    ok(worked.adjust(score=7, reason="Oral", due="2099-06-01T12:00", seen=stale))
    assert (worked.adjust(due="2099-07-01T12:00", seen=stale).status_code, worked.scores()[0]) == (409, 7)
    ok(worked.adjust(seen=seen()))


def test_whoever_finished_a_part_has_finished_the_one_that_stands_in_for_it(client):
    room, student, state = begun(client)
    solve_first_example(student, state)
    ok(room.change(parts=[TWELVE | {"void": "left-out"}, CORRECTED | {"stands_in_for": 1}]))
    assert ok(room.teacher.get(f"{room.course_address}/grades"))["students"][0]["total"] == 100


def test_starting_a_quiz_is_beginning_it(client):
    room, _, _ = begun(client, time_limit=5)
    assert [each["begun"] for each in ok(room.teacher.get(f"{room.address}/grades"))["students"]] == [
        True,
        False,
        False,
    ]
