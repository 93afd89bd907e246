import pytest
from sympy import Rational

from pivot_tutor.maths.errors import InputError
from pivot_tutor.maths.numbers import exact, rounded, spelled, unspelled


@pytest.mark.parametrize(
    ("typed", "wanted"),
    [(0.1, "1/10"), ("−3/2", "-3/2"), (" - 6 / 4 ", "-3/2"), ("3/-2", "-3/2"), (".5", "1/2"), ("5.", "5"), ("+2", "2"),
     ("1e-2", "1/100"), ("1.5E2", "150"), ("½", "1/2"), ("0.5/0.25", "2"), ("１２", "12"), ("-0", "0")],
)  # fmt: skip
def test_every_spelling_is_read_exactly(typed, wanted):
    assert spelled(exact(typed)) == wanted


@pytest.mark.parametrize(
    "typed", ["", "nan", "inf", "1/0", "1,5", "1 1/2", "1½", "2²", "1/2/3", "--1", ".", "1e101", "9" * 101, "1_0", True]
)
def test_what_is_no_number_is_refused_at_its_field(typed):
    with pytest.raises(InputError) as refusal:
        exact(typed, "b.0")
    assert refusal.value.field == "b.0"


def test_numbers_too_long_for_str_are_written_and_read_back():
    huge = Rational(10**6000 + 1, 3)
    assert spelled(huge) == "1" + "0" * 5999 + "1/3"
    assert unspelled(spelled(huge)) == huge


@pytest.mark.parametrize(
    ("number", "wanted"),
    [("2/3", "0.6667"), ("-5/2", "-2.5"), ("1/300000", "0.000003333"), ("199999/2000", "99.9995"), ("100", "100")],
)
def test_a_decimal_is_rounded_but_never_to_zero(number, wanted):
    assert rounded(Rational(number), 4) == wanted
