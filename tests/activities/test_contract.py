"""What every activity must do. A new one is tested by being listed."""

import json
import random
import re
from hashlib import sha256

import pytest
from fastapi.testclient import TestClient

from classroom import Classroom, ok
from helpers import cases, hinted, send, start
from pivot_tutor.activities.catalogue import CATALOGUE
from pivot_tutor.activities.pivoting.activity import Pivoting
from pivot_tutor.activities.pivoting.statement import written_dual
from pivot_tutor.maths.errors import InputError
from pivot_tutor.tutor.exercises import ALONE, CUES, Recipe
from pivot_tutor.tutor.judging import judged
from pivot_tutor.tutor.moves import Plain
from pivot_tutor.tutor.replay import applied
from pivot_tutor.tutor.session import Session
from pivot_tutor.tutor.view import Viewer
from pivot_tutor.tutor.worksheets import Worksheet
from pivot_tutor.web.app import create_app
from pivot_tutor.web.pages import folder, render
from pivot_tutor.web.study.board import Board
from pivot_tutor.web.study.printing import FORMATS, printed_worksheet
from pivot_tutor.write.document import Section, as_latex, as_text
from pivot_tutor.write.html import HtmlWriter
from pivot_tutor.write.html_blocks import block_html
from pivot_tutor.write.message import Message
from pivot_tutor.write.notation import Notation
from sample import WITH_SAMPLE

every_kind = pytest.mark.parametrize("kind", WITH_SAMPLE.kinds)
every_activity = pytest.mark.parametrize("activity", list(CATALOGUE), ids=lambda activity: activity.name)


@pytest.fixture(scope="module")
def client(tmp_path_factory):
    with TestClient(create_app(str(tmp_path_factory.mktemp("contract") / "tutor.sqlite3"), WITH_SAMPLE)) as client:
        yield client


def exercise(kind, index=1):
    return {"exercise": {"kind": kind, "seed": "contract", "index": index}}


def practice(kind, index=1, **options):
    setup = WITH_SAMPLE.draw(Recipe(kind=kind, **options), "contract", index)
    return Session.start(WITH_SAMPLE.using(setup, mode="practice"))


def play(session, move):
    return applied(session, [judged(session, move)])


def by_hints(session):
    """Each session on the way to the end, with the move that its third hint names."""
    while not session.is_solved:
        move = session.activity.hint(session.state, 3).suggestion
        yield session, move
        session = play(session, move)
        assert session.feedback.verdict.is_accepted


def fingerprint(kind, difficulty):
    setups = [CATALOGUE.draw(Recipe(kind=kind, difficulty=difficulty), "pinned", index) for index in (1, 2, 3)]
    return sha256(json.dumps([setup.activity.dump(setup.problem) for setup in setups]).encode()).hexdigest()[:16]


@pytest.mark.parametrize("kind", CATALOGUE.kinds)
def test_its_seeds_are_pinned(kind):
    """A new kind adds its line to the file. A line that is there never changes."""
    assert [fingerprint(kind, level) for level in ("easy", "medium", "hard")] == cases("pinned_seeds").get(kind)


@every_activity
def test_what_it_lists_exists(activity):
    for name, unit in activity.units.items():
        assert (folder("templates") / "units" / f"{name}.html").is_file()
        assert (unit.example in CATALOGUE.examples, unit.kind in activity.kinds) == (True, True)
        assert (name in CATALOGUE.units, set(unit.skills) <= set(activity.skills)) == (True, True)
        assert set(unit.helps) - {CUES, ALONE} <= set(activity.arithmetic) & set(activity.by_hand)
    assert {(k.method in activity.methods, k.unit in CATALOGUE.units) for k in activity.kinds.values()} == {
        (True, True)
    }
    assert {part for skill in activity.skills.values() for part in skill.includes} <= set(activity.skills)
    assert {kind for slip in activity.slips.values() for kind in slip.kinds} <= set(CATALOGUE.kinds)
    assert max(map(len, [*activity.skills, *activity.slips])) <= 32  # the width of their columns


@every_activity
def test_it_gives_no_name_a_second_meaning(activity):
    for part in ("methods", "skills", "slips", "kinds", "examples", "units"):
        assert getattr(activity, part).items() <= getattr(CATALOGUE, part).items()


@every_kind
def test_third_hints_lead_to_the_end(kind):
    for index, difficulty in enumerate(("easy", "medium", "hard"), 1):
        session = practice(kind, index, difficulty=difficulty)
        while not session.is_solved:
            told = []
            for _ in range(3):
                session = play(session, Plain(type="hint"))
                told.append(HtmlWriter().say(session.feedback.message))
            assert (len(set(told)), all(told), session.feedback.verdict.skill in session.activity.skills) == (
                3,
                True,
                True,
            )
            session = play(session, session.feedback.suggestion)
            assert (session.feedback.verdict.is_accepted, session.feedback.verdict.is_first_try) == (True, False)
        assert (session.mistakes, session.has_ended) == (0, True)


@every_kind
def test_a_problem_is_stored_whole(kind):
    setup = practice(kind).setup
    assert WITH_SAMPLE.load(setup.dump()) == setup


@pytest.mark.sweep
@pytest.mark.parametrize("mode", ["practice", "explore"])
@every_kind
def test_a_replay_equals_the_live_state_and_judges_nothing(client, kind, mode, monkeypatch):
    draw, sessions = random.Random(kind), client.app.state.store.sessions
    # Moves that are right somewhere are mostly wrong elsewhere.
    moves = [move for index in (1, 2) for _, move in by_hints(practice(kind, index))]
    record = sessions.get(start(client, exercise(kind), mode=mode)["id"])
    activity, live = record.session.activity, [record.session]
    for _ in range(30):
        due = activity.hint(record.session.state, 3)
        plain = [Plain(type=name) for name in ("hint", "undo", "redo", "auto")]
        try:
            record = sessions.add_move(
                record, draw.choice([*draw.choices(moves, k=4), *plain, *[due and due.suggestion] * bool(due)])
            )
        except InputError:
            continue
        verdict = record.session.feedback.verdict
        assert (verdict.skill in (None, *activity.skills), verdict.slip in (None, *activity.slips)) == (True, True)
        assert (verdict.skill is None) == (verdict.is_first_try is None)
        assert verdict.skill or not (verdict.slip or verdict.mark)
        live.append(record.session)
    monkeypatch.setattr(type(activity), "judge", None)
    monkeypatch.setattr(type(activity), "due", None)
    for session in live[::-3]:
        assert as_seen(sessions.as_it_was(record.id, session.revision)) == as_seen(session)


def as_seen(session):
    board = Board(session, Viewer())
    counts = session.revision, session.mistakes, session.hints, session.is_solved, session.tried
    return counts, board.view.fields(), render("partials/board.html", "", board=board)


def written(blocks):
    """How each block would stand in a page, in text and in LaTeX. What is very short could be anywhere."""
    found = set()
    for block in blocks:
        text = "".join(as_text([Section(None, [block])], Notation()))
        if len(text.strip()) > 25:
            latex = (
                as_latex([Section(None, [block])], Notation()).split("begin{document}")[1].split("\\end{document}")[0]
            )
            html = HtmlWriter().say(block) if isinstance(block, Message) else block_html(HtmlWriter(), block)
            found |= {squeezed(text), squeezed(latex), squeezed(html)}
    return found


def squeezed(text):
    return re.sub(r"\s|\\n", "", text).replace("−", "-").replace("&gt;", ">").replace("&lt;", "<")


@pytest.mark.sweep
@every_kind
def test_nothing_secret_is_in_the_page_the_json_or_the_exports(client, kind):
    state, path = start(client, exercise(kind), mode="practice"), list(by_hints(practice(kind)))
    activity, api, known = path[0][0].activity, f"/api/sessions/{state['id']}", set()
    if isinstance(activity, Pivoting):  # its page states the dual from the start
        known |= written(written_dual(path[0][0].setup.problem))
    answer_blocks = written(activity.closing_blocks(play(*path[-1]).state, False))
    for session, move in path:
        after = play(session, move)
        known |= written([*activity.problem_blocks(session.setup), *activity.closing_blocks(session.state, True)])
        known |= written(activity.step_blocks(None, session.state, None)) if not session.steps else set()
        coming = (
            written(activity.step_blocks(session.state, after.state, None)) if after.steps > session.steps else set()
        )
        hints = written(activity.hint(session.state, depth).message for depth in (2, 3))
        texts = {squeezed(text) for text in move.model_dump().get("values", {}).values() if len(text) > 15}
        texts -= {name for b in ok(client.get(api)).get("stage", {}).get("blanks", ()) for name in b.get("options", ())}
        addresses = [api, f"/s/{state['id']}", *(f"{api}/work.{ending}" for ending in FORMATS)]
        shown = squeezed("".join(client.get(address).text for address in addresses))
        assert [secret for secret in (coming | hints | texts | answer_blocks) - known if secret in shown] == []
        now = ok(client.get(api))
        assert (now["status"], now["solved"], "result" in now, now.keys()) == ("open", False, False, state.keys())
        assert client.get(f"{api}/work.txt?finish=true").status_code == 403
        known |= coming | texts  # a later answer may be the same
        ok(client.post(f"{api}/moves", json=move.model_dump()))
    solved = squeezed(client.get(f"{api}/work.txt").text)
    assert any(secret in solved for secret in answer_blocks), "the search would not have found a secret"


@every_kind
@pytest.mark.sweep
def test_it_can_be_shown_and_it_prints(client, kind):
    state = start(client, exercise(kind))
    assert [send(client, state, move).json()["steps"] for move in ("auto", "undo")] == [1, 0]
    sheet = Worksheet(kinds=[kind], seed="contract", count=1)
    for ending in FORMATS:
        begun, finished = (
            ok(client.get(f"/api/sessions/{state['id']}/work.{ending}?finish={x}")) for x in (False, True)
        )
        assert ("The work stops here" in begun, "The work stops here" in finished) == (True, False)
        asked, answered = (printed_worksheet(WITH_SAMPLE, sheet, key, ending, Notation()) for key in (False, True))
        assert "Problem 1" in asked
        assert len(answered) > len(asked) + 200
        assert "(U+" not in answered + asked  # a sign that pdfTeX cannot print
    assert ok(client.post("/api/solve", json={"problem": exercise(kind)}))["status"] != "open"


@every_kind
def test_a_room_can_vote_on_its_first_step(kind):
    session, move = next(by_hints(practice(kind)))
    ballot = session.activity.ballot(session.state, move)
    assert (ballot.is_right, session.activity.ballot(session.state, ballot.move).move) == (True, ballot.move)


def solved(client, state):
    """By the moves that third hints would name, without asking for them."""
    for _, move in by_hints(client.app.state.store.sessions.get(state["id"]).session):
        state = ok(client.post(f"/api/sessions/{state['id']}/moves", json=move.model_dump()))
    return state


@every_activity
def test_it_works_as_homework_and_in_a_practice_set(client, activity):
    kind, example = next(iter(activity.kinds)), next(iter(activity.examples))
    room = Classroom(client.app, parts=[{"kind": kind, "difficulty": "easy"}, {"problem": {"example": example}}])
    for dealt in room.dealt(student := room.student()):
        state = solved(student, hinted(student, dealt))
        assert "Solved" in ok(room.teacher.get(f"/s/{state['id']}/replay?move={state['revision']}"))
        assert "Saved" in ok(student.get(f"/s/{state['id']}"))
    assert 1 <= room.scores()[0] <= 1.4
    for address in (f"/assignments/{room.assignment}/edit", f"/api/courses/{room.course}/export"):
        ok(room.teacher.get(address))
    state = ok(client.post("/api/practice", json={"kind": kind, "seed": "contract", "index": 1}))
    solved(client, state)
    assert "solved 1 of 10" in ok(client.get(f"/practice/summary?kind={kind}&seed=contract"))
