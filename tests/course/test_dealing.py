import pytest

from pivot_tutor.activities.catalogue import CATALOGUE
from pivot_tutor.course import dealing
from pivot_tutor.course.assignment import Assignment
from pivot_tutor.course.dealing import checked
from pivot_tutor.maths import limits
from pivot_tutor.maths.errors import InputError


def problems(*parts):
    return checked(CATALOGUE, Assignment(title="Week", due="2099-01-01T00:00Z", parts=parts))


def deal(found, secret="secret", student="a", after=0):
    return list(found.deal(CATALOGUE, secret, student, found.assignment.latest()[after:]))


def dealt(secret, student, after=0):
    return [setup.problem for _, setup in deal(problems({"kind": "primal", "count": 2}), secret, student, after)]


def test_what_is_dealt_depends_on_the_secret_the_student_and_the_place_and_on_nothing_else():
    assert dealt("secret", "a") == dealt("secret", "a")
    assert dealt("secret", "a", after=1) == dealt("secret", "a")[1:]
    assert len({*dealt("secret", "a"), *dealt("another", "a"), *dealt("secret", "b")}) == 6


@pytest.mark.parametrize(
    ("part", "field", "words"),
    [
        ({}, "kind", "just one of these"),
        ({"kind": "simplex"}, "kind", "Choose from primal"),
        ({"kind": "primal", "method": "quick"}, "method", "Choose from primal"),
        ({"kind": "network-primal", "method": "gomory"}, "method", "choose from primal"),
        ({"problem": {"example": "polygon"}, "count": 2}, "count", "set once"),
        ({"problem": {"txt": "max x"}}, "txt", "no field called txt"),
        ({"problem": {"example": "beale"}}, "rule", "cycles"),
        ({"problem": {"klee_minty": {"n": 7}}}, "problem", "more than 100 steps"),
    ],
)
def test_a_part_that_cannot_work_is_refused_at_its_field(part, field, words):
    with pytest.raises(InputError, match=words) as refusal:
        problems({"kind": "dual"}, part)
    assert refusal.value.field == f"parts.1.{field}"


OWN = {"problem": {"example": "first-example"}}


def test_problems_are_numbered_through_all_parts_and_dealt_as_their_part_says():
    options = {"method": "self-dual", "rule": "bland", "arithmetic": "row"}
    found = deal(problems({"kind": "primal"} | options, OWN | options))
    assert [(number, setup.title.partition(":")[0]) for (number, _), setup in found] == [
        (1, "Problem 1"),
        (2, "Problem 2"),
    ]
    assert {(s.mode, s.method, s.rule, s.arithmetic) for _, s in found} == {("practice", "self-dual", "bland", "row")}


@pytest.mark.parametrize(
    ("parts", "is_kept"),
    [
        ([{"kind": "primal", "points": 5, "hints": False}, {"kind": "dual"}], True),
        ([{"kind": "primal"}, {"kind": "dual"}, OWN], True),
        ([{"kind": "primal"}], False),
        ([{"kind": "primal", "rows": 4}, {"kind": "dual"}], False),
    ],
)
def test_dealt_problems_outlast_only_new_points_hints_and_parts_at_the_end(parts, is_kept):
    earlier = problems({"kind": "primal"}, {"kind": "dual"}).assignment
    assert problems(*parts).assignment.keeps_problems_of(earlier) is is_kept


def test_a_change_reads_a_problem_of_ones_own_again_only_if_its_part_changed():
    earlier = problems(OWN)._replace(own=("as it was read",))
    for part, is_kept in (
        (OWN | {"points": 5}, True),
        (OWN | {"rule": "bland"}, False),
        ({"problem": {"example": "polygon"}}, False),
    ):
        changed = checked(CATALOGUE, Assignment(title="Week", due="2099-01-01T00:00Z", parts=[part]), earlier)
        assert (changed.own == earlier.own) is is_kept


def test_a_problem_that_could_not_be_read_is_not_dealt():
    with pytest.raises(InputError, match="part 1 cannot be read"):
        deal(problems(OWN)._replace(own=(None,)))


def test_the_longest_run_may_be_set_and_one_step_more_may_not(monkeypatch):
    monkeypatch.setattr(dealing, "_LONGEST_RUN", 2)
    assert problems(OWN).assignment.out_of == 1
    monkeypatch.setattr(dealing, "_LONGEST_RUN", 1)
    for part, field in ((OWN, "parts.0.problem"), ({"kind": "primal", "difficulty": "hard"}, "parts.0.kind")):
        with pytest.raises(InputError, match="too long for homework") as refusal:
            problems(part)
        assert refusal.value.field == field


def test_a_search_that_stops_at_its_limit_cannot_be_set(monkeypatch):
    monkeypatch.setattr(limits, "SESSION_NODES", 3)
    with pytest.raises(InputError, match="too long for homework"):
        problems({"problem": {"example": "branch-and-bound"}})


def test_a_problem_of_ones_own_is_kept_spelled_out_however_it_is_sent():
    earlier = problems(OWN)
    again = checked(CATALOGUE, Assignment(title="Week", due="2099-01-01T00:00Z", parts=[OWN]), earlier)
    assert (earlier.assignment.parts[0].problem["text"], again) == (None, earlier)
