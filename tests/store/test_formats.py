"""What each released format stored still opens. Never regenerate its files: a later format gets files of its own."""

import json
from contextlib import contextmanager

import pytest
from fastapi.testclient import TestClient

from classroom import PASSWORD, ok
from helpers import cases, sql
from pivot_tutor.activities.pivoting.activity import Pivoting
from pivot_tutor.course.lms import Member
from pivot_tutor.course.person import Person
from pivot_tutor.maths.lp import conversion
from pivot_tutor.store.database import FORMATS, Database
from stored import restore

ASSIGNMENT, SOLVED = "2e-0p8BKaKKqwgO2", "SDBYMzx_x4Wy-6gm"
GRADES = f"/api/assignments/{ASSIGNMENT}/grades"


@contextmanager
def teacher(app):
    with TestClient(app) as client:
        ok(client.post("/api/login", json={"name": "teacher", "password": PASSWORD}))
        yield client


def contains(found, wanted):
    """Later releases may add fields."""
    if isinstance(wanted, dict):
        return all(contains(found[key], value) for key, value in wanted.items())
    if isinstance(wanted, list):
        return all(contains(*pair) for pair in zip(found, wanted, strict=True))
    return found == wanted


@pytest.mark.parametrize("version", FORMATS)
def test_what_a_format_stored_still_opens_whole(app, database, version, monkeypatch):
    restore(database, version)
    # As if a later release ordered the rows of a standard form otherwise.
    monkeypatch.setattr(conversion, "_sides", lambda model, sides=conversion._sides: list(sides(model))[::-1])
    stored = cases(f"format_{version}")
    with teacher(app) as client:
        for address, wanted in stored["answers"].items():
            assert contains(ok(client.get(address)), wanted), address
            if "/sessions/" in address:
                assert "caption" in ok(client.get(address.replace("/api/sessions", "/s")))
        assert "Score so far: <strong>1.8 of 3" in client.get(stored["link"]).text


def test_the_migration_judges_nothing_and_keeps_every_code_slip_and_mark(database, monkeypatch):
    restore(database, "1")
    query = "select session_id, revision, code, slip, mark, mistakes, hints, made_at from moves order by 1, 2"
    before = sql(database, query)
    monkeypatch.setattr(Pivoting, "judge", None)
    Database(database).close()
    assert sql(database, query) == before


def after_migration(database, mode, arithmetic, *log):
    """A log of format 1, as its move, code and mark; and each move's acceptance, effect, skill and first try."""
    restore(database, "1")
    ((setup,),) = sql(database, f"select setup from sessions where id = '{SOLVED}'")
    setup = json.dumps(json.loads(setup) | {"mode": mode, "arithmetic": arithmetic})
    rows = [
        f"insert into moves values ('new', {k}, '{json.dumps(move)}', '{code}', null, nullif('{mark}', ''), 0, 0, 0)"
        for k, (move, code, mark) in enumerate(log, 1)
    ]
    sql(database, f"insert into sessions values ('new', 'me', '', '{setup}', null, null, 0)", *rows)
    Database(database).close()
    return sql(
        database,
        "select is_accepted, effect, skill, is_first_try from moves where session_id = 'new' order by revision",
    )


PIVOT, FILL = {"type": "pivot", "enter": "x1", "leave": "w1"}, {"type": "fill", "table": []}
UNDO, REDO, HINT = ({"type": name} for name in ("undo", "redo", "hint"))


def test_the_migration_tells_steps_and_first_tries_from_the_shape_of_the_log(database):
    log = [
        ((PIVOT, "not_tightest", "mistake"), (False, None, "pivot", True)),
        ((PIVOT, "ok", ""), (True, "begin", "pivot", False)),
        ((PIVOT, "arithmetic_first", ""), (False, None, None, None)),
        ((FILL, "wrong_cells", "mistake"), (False, None, "pivot_arithmetic", True)),
        ((UNDO, "ok", ""), (True, None, None, None)),
        ((PIVOT, "ok", ""), (True, "begin", "pivot", False)),
        ((FILL, "ok", ""), (True, "step", "pivot_arithmetic", False)),
        ((UNDO, "ok", ""), (True, None, None, None)),
        ((HINT, "hint", "hint"), (True, None, None, None)),
        ((REDO, "ok", ""), (True, None, None, None)),
        (({"type": "shown", "step": PIVOT}, "ok", "shown"), (True, "step", "pivot", False)),
        (({"type": "jump", "pivots": 1}, "ok", ""), (True, None, None, None)),
        (({"type": "claim", "status": "optimal"}, "wrong_claim", "mistake"), (False, None, "end", False)),
        ((REDO, "ok", ""), (True, None, None, None)),
        ((HINT, "hint", "hint"), (True, None, None, None)),
        (({"type": "claim", "status": "optimal"}, "ok", "solved"), (True, None, "end", False)),
    ]
    assert after_migration(database, "practice", "row", *(old for old, _ in log)) == [new for _, new in log]


def test_the_migration_knows_that_exploring_carried_out_wrong_pivots(database):
    log = [(PIVOT, "zero_pivot", ""), (PIVOT, "not_tightest", ""), (PIVOT, "no_step", "")]
    assert [row[:2] for row in after_migration(database, "explore", None, *log)] == [
        (False, None),
        (True, "step"),
        (False, None),
    ]


def test_a_log_that_format_1_reopened_and_solved_again_scores_by_its_first_solve(app, database):
    restore(database, "1")
    ((last, at),) = sql(database, f"select max(revision), max(made_at) from moves where session_id = '{SOLVED}'")
    claim = json.dumps({"type": "claim", "status": "optimal"})
    sql(
        database,
        f"insert into moves values ('{SOLVED}', {last + 1}, '{claim}', 'wrong_claim', null, 'mistake', 7, 0, {at})",
        f"insert into moves values ('{SOLVED}', {last + 2}, '{claim}', 'ok', null, 'solved', 7, 0, 9999999999999)",
    )
    with teacher(app) as client:
        assert contains(ok(client.get(GRADES)), cases("format_1")["answers"][GRADES])
        assert ok(client.get(f"/api/sessions/{SOLVED}"))["mistakes"] == 1


@pytest.mark.parametrize(
    "damage", ["sessions set setup = '{\"problem\": 1' where id", "moves set move = '[' where session_id"]
)
def test_a_damaged_session_stops_neither_the_migration_nor_the_grades(app, database, damage):
    restore(database, "1")
    sql(database, f"update {damage} = '{SOLVED}'")
    with teacher(app) as client:
        assert contains(ok(client.get(GRADES)), cases("format_1")["answers"][GRADES])
        assert client.get(f"/api/sessions/{SOLVED}").json()["error"]["code"] == "damaged"


def test_a_mistake_from_format_1_is_explained_only_as_it_was_judged(app, database):
    restore(database, "1")
    with teacher(app) as client:
        assert "</span> stops <span" in ok(client.get(f"/s/{SOLVED}/replay?move=1"))
        assert "so letting it grow" in " ".join(ok(client.get("/api/sessions/ZSPHxSxzvhLb0elF/work.txt")).split())
        assert "</span> stops <span" in ok(client.get(f"/assignments/{ASSIGNMENT}"))
        sql(database, f"update moves set slip = 'skipped_zero' where session_id = '{SOLVED}' and revision = 1")
        page = ok(client.get(f"/s/{SOLVED}/replay?move=1"))
        assert ("</span> stops <span" in page, "Skipping a ratio of zero." in page) == (False, True)


@pytest.mark.parametrize(("was_dealt", "title"), [(True, "as dealt"), (False, "A first example")])
def test_an_assignments_own_problem_is_kept_as_it_was_dealt_or_else_read_once(app, database, was_dealt, title):
    restore(database, "1")
    change = f"update sessions set setup = replace(setup, 'Problem 1: Primal simplex', '{title}')"
    sql(database, change if was_dealt else "delete from attempts")
    with teacher(app):
        ((own,),) = sql(database, "select own_problems from assignments")
    first, second = json.loads(own)
    assert (json.loads(first)["title"], json.loads(first)["problem"]["b"], second) == (title, ["5", "11", "8"], None)


@pytest.mark.parametrize("version", ["1", "2"])
def test_an_earlier_formats_instructor_owns_the_course_and_begun_work_keeps_its_scoring(app, database, version):
    restore(database, version)
    with teacher(app) as client:
        ((course, key),) = sql(database, "select course_id, id from assignments")
        ok(client.post(f"/api/courses/{course}/invitations", json={"role": "assistant"}))
        assignment = ok(client.get(f"/api/assignments/{key}"))
        refusal = client.put(f"/api/assignments/{key}", json=assignment | {"scoring": "steps"})
        assert (assignment["scoring"], refusal.json()["error"]["field"]) == ("penalties", "scoring")
        for page in ("grades", "skills", "changes"):
            ok(client.get(f"/courses/{course}/{page}"))


def test_progress_on_the_path_still_opens_by_its_link(app, database):
    restore(database, "5")
    with TestClient(app) as client:
        ok(client.put("/api/progress", json={"link": cases("format_5")["progress"]}))
        units = ok(client.get("/api/progress"))["units"]
    begun = {unit["name"]: (unit["problems"], unit["mastered"]) for unit in units if unit["problems"]}
    assert begun == {"slacks": (2, True), "primal": (1, False)}


def test_a_course_in_an_lms_keeps_its_people_its_outbox_and_its_copies(app, database):
    restore(database, "6")
    with teacher(app) as client:
        lms = app.state.store.lms
        (platform,) = lms.platforms.all()
        course, later = (lms.courses.at(platform.id, "deployment-1", context).course for context in ("lp", "next"))
        (item,) = lms.line_items.of(course)
        students = ok(client.get(f"/api/courses/{course}/export"))["students"]
        assert [student["lms"]["subject"] for student in students] == ["u0", "u1", "u2"]
        assert lms.staff.account(platform.issuer, Member("t", Person(), "instructor")).name == "teacher"
        assert "1 sent, 1 waiting, 1 refused" in ok(client.get(f"/assignments/{item.assignment}"))
        assert lms.copies.waiting(later) == [item.assignment]
