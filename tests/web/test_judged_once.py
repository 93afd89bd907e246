"""A later release may judge, read and convert otherwise. Nothing that is stored moves."""

import pytest

from classroom import OWN, Classroom, ok, solve_first_example
from helpers import board_state, hinted, send, sql, start
from pivot_tutor.activities.pivoting import judging
from pivot_tutor.maths.errors import InputError
from pivot_tutor.maths.lp import conversion
from pivot_tutor.store.sessions import Sessions
from pivot_tutor.tutor import sources
from pivot_tutor.tutor.stages import algebra

TEXT = "min 2 a - b + 4\na + b >= 2\na - b = -1\nb <= 7\na free"


def restart(room):
    """What a new process would have: nothing in its cache."""
    room.app.state.store.sessions._cache.clear()


def everything(room, students):
    restart(room)
    keys = [key for entry in ok(room.teacher.get(f"{room.address}/grades"))["students"] for key in entry["sessions"]]
    pages = [f"{room.address}/grades.csv", f"/assignments/{room.assignment}", f"/api/courses/{room.course}/export"]
    pages += [f"/api/sessions/{key}{part}" for key in keys for part in ("", "/work.txt")]
    pages += [f"/s/{key}/replay?move={move}" for key in keys for move in (1, 2, 99)]
    return [ok(room.teacher.get(page)) for page in pages] + [ok(student.get("/homework")) for student in students]


def test_a_changed_verdict_moves_no_stored_work_and_no_grade(client, monkeypatch):
    room = Classroom(client.app, parts=[OWN | {"points": 2}])
    done, begun = room.student(0), room.student(1)
    (first,), (second,) = room.dealt(done), room.dealt(begun)
    for student, state in ((done, first), (begun, second)):
        send(student, state, "pivot", enter="x1", leave="w2")
    solve_first_example(done, first)
    before = everything(room, [done, begun])

    def the_opposite(position, cell, diagnose=judging.diagnose):
        found = diagnose(position, cell)
        return (
            found._replace(code="ok", slip=None)
            if found.slip
            else found._replace(code="against_rule", slip="against_rule")
        )

    monkeypatch.setattr(judging, "diagnose", the_opposite)
    assert everything(room, [done, begun]) == before
    assert send(done, first, "claim", status="optimal").json()["feedback"]["code"] == "finished"
    assert room.scores() == [1.8, 0, 0]
    # The change is in force for new moves, and scoring still regrades.
    assert send(begun, second, "pivot", enter="x1", leave="w2").json()["feedback"]["accepted"]
    ok(room.change(penalty=0.25))
    assert room.scores() == [1.5, 0, 0]


def test_another_reader_and_conversion_change_no_stored_problem_or_answer(client, monkeypatch):
    parts = [{"problem": {"text": TEXT}}, {"problem": {"text": TEXT}, "method": "write-dual"}]
    room = Classroom(client.app, parts=parts)
    dealt = room.dealt(student := room.student())
    for state in dealt:
        while not state["solved"]:
            state = hinted(student, state)
    before = everything(room, [student])

    def refuse(text):
        raise InputError("This release cannot read that.")

    monkeypatch.setattr(sources, "read", refuse)
    monkeypatch.setattr(algebra, "read_model", refuse)
    monkeypatch.setattr(conversion, "_sides", lambda model, sides=conversion._sides: list(sides(model))[::-1])
    assert everything(room, [student]) == before
    ok(room.change(due="2098-01-01T00:00Z", parts=[parts[0] | {"points": 5}, parts[1], {"kind": "dual"}]))
    assert room.dealt(room.student(1))[0]["primal"] == dealt[0]["primal"]
    assert "cannot read" in room.change(parts=[*parts, {"problem": {"text": "max x"}}]).json()["error"]["message"]


def test_a_second_solved_row_changes_no_score(client, database):
    room = Classroom(client.app, parts=[OWN])
    solve_first_example(student := room.student(), room.dealt(student)[0])
    columns = "move, is_accepted, code, mark, skill"
    sql(
        database,
        f"insert into moves (session_id, revision, mistakes, hints, made_at, {columns}) "
        f"select session_id, 4, 3, 3, 9999999999999, {columns} from moves where mark = 'solved'",
    )
    assert room.scores() == [1, 0, 0]


@pytest.mark.parametrize(
    "damage",
    [
        "sessions set setup = 'oops' where id",
        "sessions set setup = replace(setup, '\"pivoting\"', '\"gone\"') where id",
        "moves set move = '{}' where session_id",
        "moves set move = replace(move, 'x1', 'q') where session_id",
        "moves set words = '[\"message\", \"{a}\"', slip = 'no_longer_known' where mark = 'mistake' and session_id",
    ],
)
def test_one_damaged_session_takes_nothing_else_down(client, database, damage):
    room = Classroom(client.app, parts=[OWN, OWN])
    broken, whole = room.dealt(student := room.student())
    for leave in ("w1", "w2"):
        send(student, broken, "pivot", enter="x1" if leave == "w1" else "x2", leave=leave)
    solve_first_example(other := room.student(1), room.dealt(other)[0])
    sql(database, f"update {damage} = '{broken['id']}'")
    restart(room)
    assert room.scores() == [0, 1, 0]
    for page in ("", f"/students/{room.roster[0]['id']}"):
        assert "Müller" in ok(room.teacher.get(f"/assignments/{room.assignment}{page}"))
    assert (
        len(
            ok(room.teacher.get(f"/api/courses/{room.course}/export"))["students"][0]["work"][0]["problems"][0]["moves"]
        )
        == 2
    )
    assert "tell your instructor" in student.get(f"/s/{broken['id']}", headers={"accept": "text/html"}).text
    assert student.get(f"/homework/{room.assignment}").url.path == f"/s/{whole['id']}"


def test_the_gradebook_replays_nothing_and_one_long_log_cannot_sway_it(client, monkeypatch):
    room = Classroom(client.app, parts=[OWN])
    state = room.dealt(student := room.student())[0]
    for _ in range(53):
        send(student, state, "claim", status="optimal")
    restart(room)
    monkeypatch.setattr(Sessions, "_unmoved", None)
    page = ok(room.teacher.get(f"/assignments/{room.assignment}"))
    assert ("50×, by 1 student" in page, "still has the objective coefficient" in page) == (True, True)


def test_a_board_that_shows_an_earlier_place_offers_no_move(client):
    state = send(client, start(client, mode="practice"), "pivot", enter="x1", leave="w1").json()
    boards = [client.get(f"/s/{state['id']}/board?at={at}").text for at in (0, 1)]
    assert [board_state(board)["canMove"] for board in boards] == [False, True]
