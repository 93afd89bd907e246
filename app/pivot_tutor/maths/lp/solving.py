"""Solving a linear program that another calculation needs."""

from collections import deque
from collections.abc import Iterable, Sequence

from sympy import Rational

from pivot_tutor.maths.lp.answer import Answer
from pivot_tutor.maths.lp.position import begin
from pivot_tutor.maths.lp.problem import Problem, general_problem
from pivot_tutor.maths.model import Model, Terms


def solved(program: Model | Problem) -> Answer:
    problem = program if isinstance(program, Problem) else general_problem(program)
    (last,) = deque(begin(problem).run(), maxlen=1)
    assert last.end
    return Answer(problem, last.end)


def terms_of(names: Sequence[str], values: Iterable[Rational]) -> dict[str, Rational]:
    return {name: Rational(value) for name, value in zip(names, values, strict=True) if value}


def value_at(terms: Terms, point: Terms) -> Rational:
    return sum((value * point[name] for name, value in terms.items()), Rational(0))


def ray_of(answer: Answer) -> tuple[dict[str, Rational], dict[str, Rational]]:
    """Of an unbounded problem: a feasible point and a direction, in the author's variables."""
    names, (x, _, ray) = [label.name for label in answer.problem.variables], answer.certificate
    assert x
    assert ray
    start, change = (dict(zip(names, each, strict=True)) for each in (x, ray))
    return answer.conversion.values(start), answer.conversion.direction(change)
