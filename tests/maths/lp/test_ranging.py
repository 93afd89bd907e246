from dataclasses import replace
from itertools import pairwise

import pytest
from sympy import Rational

from helpers import finished, random_model
from oracle import awkward
from pivot_tutor.maths.lp.answer import Answer
from pivot_tutor.maths.lp.position import begin
from pivot_tutor.maths.lp.problem import general_problem, standard_problem
from pivot_tutor.maths.lp.ranging import constant_ranges, objective_ranges
from pivot_tutor.maths.lp.what_if import changed, value_function
from pivot_tutor.maths.model import Constraint
from pivot_tutor.read import read

STEP = Rational(1, 10**6)


def solved(problem):
    last = finished(problem)
    return Answer(problem, last.end) if last.status == "optimal" else None


def optima():
    problems = [general_problem(random_model(seed)) for seed in range(400)]
    return list(filter(None, map(solved, problems + [standard_problem(*awkward(seed)) for seed in range(200)])))


def afresh(answer, objective=(), constants=()):
    """The optimum of a changed problem, solved from the start."""
    again = solved(replace(changed(answer, dict(objective), dict(constants), []), start=()))
    return again and again.objective


def probes(span):
    """Just inside and just outside each end, or far out where there is none."""
    for end, outwards in ((span.low, -1), (span.high, 1)):
        if end is None:
            yield span.value + outwards * 10**6, True
        else:
            yield from [(end, True), (end + outwards * STEP, False)]
            yield from [(end - outwards * STEP, True)] * (span.low != span.high)


def zeros(dictionary):
    return sum(map(dictionary.is_degenerate, range(len(dictionary.basic))))


def test_a_range_ends_where_the_optimum_stops_following_its_line():
    """At a degenerate optimum the basis can change while the line goes on, so only the inside is checked there."""
    outside = 0
    for answer in optima():
        model, dictionary = answer.problem.model, answer.end.dictionary
        doubled = sum(
            item.lower is not None and item.lower == item.upper for item in model.constraints + model.variables
        )
        free = sum(v.lower is None and v.upper is None for v in model.variables)
        is_plain = zeros(dictionary) == doubled and zeros(dictionary.dual()) == free
        for name, span in objective_ranges(answer).items():
            for cost, is_inside in probes(span):
                on_line = afresh(answer, {name: cost}) == answer.objective + (cost - span.value) * answer.values[name]
                assert on_line == is_inside or not (is_inside or is_plain)
                outside += is_plain and not is_inside
        for index, (span, price) in enumerate(zip(constant_ranges(answer), answer.prices, strict=True)):
            row = model.constraints[index]
            is_range = None not in (row.lower, row.upper) and not row.is_equation
            for limit, is_inside in probes(span):
                if is_range and (limit < row.lower if span.value == row.upper else limit > row.upper):
                    assert not is_inside
                    continue
                on_line = afresh(answer, constants={index: limit}) == answer.objective + (limit - span.value) * price
                assert on_line == is_inside or not (is_inside or is_plain)
                outside += is_plain and not is_inside
    assert outside > 500


def test_a_minimization_reports_in_its_own_terms():
    answer = solved(read("min 2 x1 + 3 x2 + 9 x3\nx1 + x2 + x3 >= 4\nx1 + 3 x2 = 6").problem)
    assert (answer.prices, answer.reduced_costs["x3"]) == ([Rational(3, 2), Rational(1, 2)], Rational(15, 2))
    assert objective_ranges(answer)["x1"] == (2, 1, 7)
    assert constant_ranges(answer) == [(4, 2, 6), (6, 4, 12)]


def test_the_value_function_has_exactly_the_breakpoints_that_solving_again_finds():
    corners_seen = 0
    for answer in optima():
        row = answer.problem.model.constraints[0]
        if None not in (row.lower, row.upper) and not row.is_equation:
            continue
        below, above = value_function(answer, 0)
        corners = sorted({*below.corners, *above.corners})
        line = corners or [(constant_ranges(answer)[0].value, answer.objective)]
        for (x, y), (u, v) in pairwise(corners):
            assert afresh(answer, constants={0: (x + u) / 2}) == (y + v) / 2
        for branch, (x, y), step in ((below, line[0], -1), (above, line[-1], 1)):
            far = step * (STEP if branch.slope is None else 1000)
            assert afresh(answer, constants={0: x + far}) == (None if branch.slope is None else y + far * branch.slope)
        for x, y in corners:
            left, middle, right = (afresh(answer, constants={0: x + k * STEP}) for k in (-1, 0, 1))
            assert middle == y
            assert None in (left, right) or left + right != 2 * y
        corners_seen += len(corners)
    assert corners_seen > 100


@pytest.mark.parametrize("text", ["max x + y\n2 x + y <= 4\nbounds\ny <= 3", "z = x + y\nu = 4 - 2 x - y\nv = 3 - y"])
def test_an_added_constraint_joins_the_old_basis_and_takes_dual_steps(text):
    answer = solved(read(text).problem)
    problem = changed(answer, {}, {}, [Constraint({"x": Rational(1)}, lower=Rational(1))])
    first, last = begin(problem), finished(problem)
    assert first.dictionary.table()[:-1] == answer.end.dictionary.table()
    assert (first.plan.method, last.pivots, Answer(problem, last.end).objective) == ("dual", 1, 3)
