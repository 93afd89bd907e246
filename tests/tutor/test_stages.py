import pytest
from fastapi.testclient import TestClient
from sympy import Rational

from helpers import answer, moved, said, send, session_of, start
from pivot_tutor.maths.errors import InputError
from pivot_tutor.tutor.judging import judged, path_as_shown
from pivot_tutor.tutor.replay import applied
from pivot_tutor.tutor.session import Session
from pivot_tutor.tutor.stages.blanks import Interval, Matrix, Number, Vector
from pivot_tutor.web.app import create_app
from pivot_tutor.write.message import Message
from sample import WITH_SAMPLE, Sample

ANSWERS = [
    answer(limit="3.5", values="(-∞, 7]"),
    answer(x="1"),
    answer(pair="(3, 5)", table="0 3\n7 -2"),
    answer(best="no", bound="7/2 >= x1"),
    answer(dual="min 7 y1\ny1 >= 3/2"),
]
LABEL, HALF = Message("It"), Rational(1, 2)
NUMBER, VECTOR, INTERVAL = Number(LABEL, HALF), Vector(LABEL, (HALF, HALF)), Interval(LABEL, (None, None))
MATRIX = Matrix(LABEL, ((HALF, HALF), (HALF, HALF)))


def after(count, mode="practice"):
    return moved(session_of("sample", WITH_SAMPLE, mode=mode), *ANSWERS[:count])


def test_only_the_last_right_answer_solves_it():
    assert [(after(k).is_solved, after(k).status) for k in (4, 5)] == [(False, "open"), (True, "finished")]
    assert (after(5).mistakes, after(5).steps) == (0, 5)


def test_later_stages_go_on_from_the_students_own_answer():
    assert moved(after(1), answer(x="2"), answer(pair="6, 3", table="0 3; 7 -2")).steps == 3
    assert moved(after(1), "auto").state.stage.blanks["pair"].key == (Rational(21, 2), 0)


@pytest.mark.parametrize(
    ("count", "values", "slip", "words", "faults"),
    [
        (0, {"limit": "2/7"}, "inverted", "The limit: This looks like a known slip: dividing the wrong", [(0, 0)]),
        (0, {"limit": "3"}, "wrong_answer", "The limit: That is not right.", [(0, 0)]),
        (0, {"values": "0, 7"}, "wrong_answer", "Look again at the lower end.", [(1, 0)]),
        (0, {"limit": "2/7", "values": "-inf, inf"}, "inverted", "the upper end", [(0, 0), (1, 1)]),
        (1, {"x": "4"}, "wrong_answer", "4 is not feasible", [(0, 0)]),
        (2, {"pair": "3, 4"}, "wrong_answer", "entry 2", [(0, 1)]),
        (2, {"table": "0 3\n-7 2"}, "wrong_answer", "column 1 of row 2 and column 2 of row 2", [(1, 2), (1, 3)]),
        (3, {"best": "yes"}, "wrong_answer", "Is it optimal?", [(0, 0)]),
        (3, {"bound": "-2 x1 <= -7"}, "wrong_answer", "The constraint: That is not right", [(1, 0)]),
        (4, {"dual": "max 7 y1\n2 y1 >= 3"}, "wrong_answer", "That is not right", [(0, 0)]),
    ],
)
def test_a_wrong_answer_is_one_mistake_and_says_where(count, values, slip, words, faults):
    session = moved(after(count), answer(**ANSWERS[count]["values"] | values))
    verdict = session.feedback.verdict
    assert (verdict.slip, session.mistakes, session.steps, [f[:2] for f in verdict.faults]) == (slip, 1, count, faults)
    assert words in said(session)
    assert session.state.wrong == {tuple(fault[:2]) for fault in faults}


@pytest.mark.parametrize(
    ("count", "values", "field", "words"),
    [
        (0, {"limit": "3", "values": " "}, "values.values", "empty"),
        (0, {"limit": "3", "values": "1, 2", "more": "1"}, "values", "no blank “more”"),
        (3, {"best": "perhaps", "bound": "x1 <= 1"}, "values.best", "yes, no"),
        (3, {"best": "no", "bound": "x1 = 1"}, "values.bound", "one inequality"),
        (3, {"best": "no", "bound": "q <= 1"}, "values.bound", "no variable “q”"),
        (4, {"dual": "y1 >= 2"}, "values.dual", "objective"),
        (4, {"dual": "min y1\ny1 >= 2\ny1 integer"}, "values.dual", "no integer"),
    ],
)
def test_what_cannot_be_read_is_no_move_even_beside_a_wrong_blank(count, values, field, words):
    with pytest.raises(InputError, match=words) as refusal:
        moved(after(count), answer(**values))
    assert refusal.value.field == field


@pytest.mark.parametrize(
    ("blank", "texts", "value"),
    [
        (NUMBER, ["1/2", " .5 ", "(0.50)", "−1/−2"], HALF),
        (VECTOR, ["1/2, -1", "[0.5; −1]", "(1/2 -1)", "1 / 2, - 1"], (HALF, -1)),
        (MATRIX, ["1 2\r\n3 4\n", "[[1, 2], [3, 4]]", "[1 2; 3 4]", "1\t2\n\n3\t4"], ((1, 2), (3, 4))),
        (INTERVAL, ["1/2, inf", "[0.5, ∞)", "1/2 to +Infinity", "[1/2; oo["], (HALF, None)),
        (INTERVAL, ["(−∞, 1/2]", "-inf,.5"], (None, HALF)),
    ],
)
def test_an_answer_reads_the_same_however_it_is_typed_and_is_stored_whole(blank, texts, value):
    assert [blank.read(text) for text in texts] == [value] * len(texts)
    read = blank.read(texts[0])
    assert blank.read(blank.typed(read)) == blank.load(blank.dump(read)) == value


@pytest.mark.parametrize(
    ("blank", "text", "words"),
    [
        (NUMBER, "0,5", "point for decimals"),
        (VECTOR, "0,5 1,5", "needs 2 numbers, and has 3"),
        (MATRIX, "1 2", "needs 2 rows, and has 1"),
        (MATRIX, "1 2\n3", "Row 2 needs 2 numbers"),
        (INTERVAL, "3", "two ends"),
        (INTERVAL, "(1, 2]", "includes its ends"),
        (INTERVAL, "2, 1", "lower end first"),
        (INTERVAL, "inf, 1", "can be -inf"),
    ],
)
def test_a_blank_says_why_it_cannot_read_something(blank, text, words):
    with pytest.raises(InputError, match=words):
        blank.read(text)


def test_in_explore_a_wrong_answer_costs_nothing_and_a_step_shows_the_stage():
    session = moved(after(0, "explore"), answer(limit="1", values="1, 2"))
    assert (session.feedback.verdict.slip, session.mistakes, session.steps) == ("wrong_answer", 0, 0)
    session = moved(session, *["auto"] * 6)
    assert (session.status, session.steps, session.feedback.verdict.code) == ("finished", 5, "no_step")
    assert moved(session, ANSWERS[0]).feedback.move.values == {}


def test_in_practice_the_last_stage_is_never_shown_even_in_a_copy():
    session = moved(after(3), "auto", "auto")
    assert (session.steps, session.status, session.feedback.verdict.code) == (4, "open", "no_step")
    copy = applied(after(0), path_as_shown(after(5)))
    assert (copy.steps, copy.status) == (4, "open")


def test_an_accepted_answer_is_never_read_again(monkeypatch):
    session = after(1)
    made = judged(session, WITH_SAMPLE.moves.validate_python(ANSWERS[1]))
    monkeypatch.setattr(Number, "read", None)
    assert applied(session, [made]).state.done[-1].answer == {"x": 1}


def test_a_stored_session_keeps_the_stages_of_its_version(monkeypatch):
    stored = after(0).setup.dump()
    monkeypatch.setattr(Sample, "version", 2)
    assert moved(Session.start(WITH_SAMPLE.load(stored)), *ANSWERS).is_solved
    assert after(4).state.stage.name == "added"


def test_stages_that_changed_without_a_version_are_noticed():
    made = judged(after(1), WITH_SAMPLE.moves.validate_python(ANSWERS[1]))
    with pytest.raises(ValueError, match="new version"):
        applied(after(0), [made])


def test_the_json_names_the_blanks_and_a_preview_counts_for_nothing(database):
    with TestClient(create_app(database, WITH_SAMPLE)) as client:
        state = start(client, "sample", mode="practice")
        assert [(blank["name"], blank["label"]) for blank in state["stage"]["blanks"]] == [
            ("limit", "The limit"),
            ("values", "The slack"),
        ]
        assert not {"primal", "dual"} & state.keys()
        address = f"/s/{state['id']}/preview"
        assert "−∞" in client.post(address, json=answer(limit="", values="-inf, 9")).text
        assert client.post(address, json=answer(limit="<b>")).json()["error"]["field"] == "values.limit"
        assert send(client, state, "pivot", enter="x1", leave="w1").json()["error"]["code"] == "wrong_move"
        state = send(client, state, "answer", values={"limit": 3.5, "values": "-inf, 7"}).json()
        assert (state["revision"], state["answers"]) == (1, {"region": {"limit": "7/2", "values": "-inf, 7"}})


def test_a_right_and_a_wrong_answer_test_the_skill_of_their_stage():
    session = after(1)
    verdicts = [moved(session, answer(x=x)).feedback.verdict for x in ("1", "4")]
    skill = session.state.stage.skill
    assert [(v.code, v.skill, v.is_first_try) for v in verdicts] == [("ok", skill, True), ("wrong_answer", skill, True)]


def test_a_blank_that_is_left_out_is_empty():
    with pytest.raises(InputError, match="still empty") as refusal:
        moved(after(0), answer(limit="3"))
    assert (refusal.value.code, refusal.value.field) == ("empty", "values.values")


def test_going_forward_runs_the_generator_once_and_another_answer_runs_it_again(monkeypatch):
    starts, stages = [], Sample.stages
    monkeypatch.setattr(Sample, "stages", lambda *given: starts.append(1) or stages(*given))
    session = after(4)
    assert len(starts) == 1
    session = moved(session, {"type": "jump", "pivots": 1}, answer(x="2"))
    assert (len(starts) > 1, session.state.stored["point"] != after(2).state.stored["point"]) == (True, True)
