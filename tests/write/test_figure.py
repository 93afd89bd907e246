import pytest
from sympy import Rational

from pivot_tutor.write.figure import Axis, _multiples


@pytest.mark.parametrize(("low", "high", "lines"), [("0.3", "8.7", range(1, 9)), ("-8.7", "-0.3", range(-8, 0))])
def test_grid_lines_stay_within_their_axis(low, high, lines):
    assert _multiples(Axis("b", Rational(low), Rational(high))) == list(lines)
