import random

from sympy import Rational

from helpers import finished
from pivot_tutor.activities.pivoting.stored import dump_problem, load_problem
from pivot_tutor.maths.lp import duality
from pivot_tutor.maths.lp.answer import Answer
from pivot_tutor.maths.lp.problem import general_problem
from pivot_tutor.maths.model import Constraint, Model, Variable

BOUNDS = [(0, None), (0, None), (None, None), (None, 0), (-2, None), (None, 3), (1, 4), (0, 2), (-3, 0), (2, 2)]


def number(value):
    return None if value is None else Rational(value)


def general(seed):
    draw = random.Random(seed)
    variables = tuple(Variable(name, *map(number, draw.choice(BOUNDS))) for name in ["x", "x_plus", "w1"])

    def terms():
        return {v.name: Rational(draw.choice([-2, -1, 1, 1, 3]), draw.choice([1, 2])) for v in variables}

    sides = [draw.choice([(None, 5), (-1, None), (2, 2), (-3, 4)]) for _ in range(draw.randint(1, 3))]
    constraints = tuple(Constraint(terms(), *map(number, pair)) for pair in sides)
    return Model(draw.random() < 0.5, terms(), variables, constraints, Rational(draw.randint(-3, 3)))


def solved(model):
    problem = general_problem(model)
    return Answer(problem, finished(problem).end)


def within(item, value):
    return (item.lower is None or item.lower <= value) and (item.upper is None or value <= item.upper)


def test_the_answer_is_in_the_authors_terms_and_the_dual_as_written_confirms_it():
    optima = 0
    for model in map(general, range(300)):
        answer, dual = solved(model), solved(duality.dual(model))
        if answer.end.outcome != "optimal":
            assert dual.end.outcome != "optimal"
            continue
        values, optima = answer.values, optima + 1
        assert all(within(v, values[v.name]) for v in model.variables)
        assert all(within(row, sum(a * values[name] for name, a in row.terms.items())) for row in model.constraints)
        assert answer.objective == model.constant + sum(a * values[name] for name, a in model.objective.items())
        assert (dual.end.outcome, dual.objective) == ("optimal", answer.objective)
    assert optima > 100


def test_prices_are_per_unit_of_the_authors_right_hand_side():
    def row(a, b, lower=None, upper=None):
        return Constraint({"x": Rational(a), "y": Rational(b)}, number(lower), number(upper))

    rows = (row(1, 1, lower=4), row(1, 3, 6, 6), row(1, 2, upper=20))
    answer = solved(Model(False, {"x": Rational(2), "y": Rational(3)}, (Variable("x"), Variable("y")), rows))
    assert (answer.objective, answer.prices) == (9, [Rational(3, 2), Rational(1, 2), 0])


def test_the_two_halves_of_a_free_variable_are_no_second_optimum():
    limit = Constraint({"x": Rational(1)}, upper=Rational(3))
    assert solved(Model(True, {"x": Rational(1)}, (Variable("x", None),), (limit,))).other_optimum() is None


def test_a_stored_model_comes_back_whole():
    for model in map(general, range(30)):
        problem = general_problem(model)
        assert load_problem(dump_problem(problem)) == problem
