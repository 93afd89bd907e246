import random
from dataclasses import replace

import pytest

from calculations import answered, at_stage, slip_of, solve, work
from classroom import Classroom, ok
from helpers import drawn, said
from oracle import glpk_general
from pivot_tutor.maths.errors import InputError
from pivot_tutor.maths.lp.equivalence import halfspaces
from pivot_tutor.maths.lp.solving import solved
from pivot_tutor.maths.lp.stories import other_region

RIGHT = "max 4 x1 + 5 x2\n3 x1 + 2 x2 <= 24\nx1 + 2 x2 <= 16"
OWN = "story\nEach <b>kite</b> takes 7 sticks of 91.\nvariables\nk: kite(s)\nmodel\nmax 13 k\nsticks: 7 k <= 91"


@pytest.mark.parametrize(
    "model",
    [
        RIGHT.upper(),
        "maximize 400 x1 + 500 x2 + 7\n16 - x1 >= 2 x2\n6 x1 + 4 x2 <= 48\nx1 <= 8\nx1, x2 >= 0",
        RIGHT.replace("max 4 x1 + 5", "min -4 x1 - 5"),
    ],
)
def test_any_equivalent_model_is_right(model):
    assert answered(at_stage("formulate", "model"), model=model).is_solved


@pytest.mark.parametrize(
    ("old", "new", "slip", "words"),
    [
        ("\n3 x1 + 2 x2 <= 24", "", "model_missing", "cups of flour of the 24"),
        ("<= 24", ">= 24", "model_direction", "Your model allows"),
        ("<= 24", "<= 26", "model_too_loose", "8 pies and 1 cake, which take 26 cups of flour of the 24"),
        ("<= 24", "<= 20", "model_too_strict", "The story allows"),
        ("<= 16", "= 16", "model_equation", "does not ask for exactly"),
        ("max", "min", "model_sense", "worst plan"),
        ("4 x1 + 5", "5 x1 + 4", "model_objective", "where by the story it is"),
        ("<= 16", "<= 16\nx1 free", "model_missing", "there cannot be −1 pies"),
    ],
)
def test_a_wrong_model_gets_a_plan_in_the_storys_terms(old, new, slip, words):
    session = answered(at_stage("formulate", "model"), model=RIGHT.replace(old, new))
    assert (session.feedback.verdict.slip, words in said(session)) == (slip, True), said(session)


def test_a_practice_set_goes_through_nine_stories_and_each_has_glpks_optimum():
    stories = [drawn(kind="formulate", seed="s", index=index) for index in range(1, 28)]
    assert len({story.units for story in stories[:9]}) == 9
    for story in stories:
        whole = replace(story.model, objective={name: 100 * c for name, c in story.model.objective.items()})
        assert glpk_general(whole) == ("optimal", pytest.approx(float(solved(whole).objective)))


@pytest.mark.parametrize("index", range(1, 10))
def test_a_counterexample_is_allowed_by_just_the_model_that_is_named(index):
    right, draw = drawn(kind="formulate", seed="t", index=index).model, random.Random(index)
    for place, row in enumerate(right.constraints):
        changed = replace(row, terms={name: a + draw.choice([-1, 1]) for name, a in row.terms.items()})
        given = replace(right, constraints=(*right.constraints[:place], changed, *right.constraints[place + 1 :]))
        if found := other_region(right, given):
            allowed = [all(side.excess(found.point) <= 0 for side in halfspaces(each)) for each in (right, given)]
            assert allowed == [found.is_in_first, not found.is_in_first]


def test_an_instructors_story_is_homework_and_its_model_stays_secret(client):
    room = Classroom(client.app, parts=[{"problem": {"text": OWN}}])
    (state,) = room.dealt(student := room.student())
    api = f"/api/sessions/{state['id']}"
    pages = [
        student.get(a).text for a in (api, f"/s/{state['id']}", f"{api}/work.html", f"{api}/problem.txt", "/homework")
    ]
    assert [("13 k" in page or "13<var" in page, "<b>kite" in page) for page in pages[1:]] == [(False, False)] * 4
    assert "13" not in ok(student.get(api))["problem"]["text"]
    move = {"type": "answer", "values": {"model": "max k\nk <= 14"}}
    assert (
        "14 kites, which take 98 sticks of the 91" in ok(student.post(f"{api}/moves", json=move))["feedback"]["message"]
    )


def test_it_ends_with_the_best_plan():
    assert "4 pies and 6 cakes, where the story’s objective is 46" in work(at_stage("formulate"))


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [("k: kite(s)\n", "", "what “k” counts"), ("k:", "q:", "Give each of k"), ("<= 91", "<= 91\nk >= 14", "No plan")],
)
def test_a_story_that_cannot_be_used_is_refused(old, new, words):
    with pytest.raises(InputError, match=words):
        solve(OWN.replace(old, new))


def test_a_negative_lower_bound_is_typed_as_the_instructor_typed_it():
    model = "max x - y\nx + y <= 4\ny >= -2"
    session = at_stage({"text": f"story\nA story.\nvariables\nx: kg\ny: degrees\nmodel\n{model}"}, "model")
    assert [slip_of(session, model=model.replace("-2", each)) for each in ("-2", "0")] == [None, "model_too_strict"]
