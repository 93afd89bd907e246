import pytest

from pivot_tutor.activities.catalogue import CATALOGUE
from pivot_tutor.course.assignment import Assignment
from pivot_tutor.course.dealing import checked
from pivot_tutor.maths.errors import InputError


def problems(*parts):
    return checked(CATALOGUE, Assignment(title="Week", due="2099-01-01T00:00Z", parts=parts))


def dealt(secret, student, after=0):
    return [
        setup.problem for _, setup in problems({"kind": "primal", "count": 2}).deal(CATALOGUE, secret, student, after)
    ]


def test_what_is_dealt_depends_on_the_secret_the_student_and_the_place_and_on_nothing_else():
    assert dealt("secret", "a") == dealt("secret", "a")
    assert dealt("secret", "a", after=1) == dealt("secret", "a")[1:]
    assert len({*dealt("secret", "a"), *dealt("another", "a"), *dealt("secret", "b")}) == 6


@pytest.mark.parametrize(
    ("part", "field", "words"),
    [
        ({}, "kind", "either a kind or"),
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
