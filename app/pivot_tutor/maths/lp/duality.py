"""The dual of a linear program as its author wrote it."""

from collections.abc import Sequence
from dataclasses import replace

from sympy import Rational

from pivot_tutor.maths.lp.labels import numbered
from pivot_tutor.maths.model import Constraint, Model, Variable
from pivot_tutor.maths.numbers import ONE, ZERO


def dual(model: Model, names: Sequence[str] = ()) -> Model:
    """A variable for each constraint of `with_plain_rows(model)`, and a constraint for each variable."""
    model = with_plain_rows(model)
    names = names or price_names(model)
    rows = dict(zip(names, model.constraints, strict=True))
    prices = tuple(_price(model, name, row) for name, row in rows.items())
    objective = {name: row.limit for name, row in rows.items()}
    constraints = []
    for variable in model.variables:
        terms = {name: a for name, row in rows.items() if (a := row.terms.get(variable.name))}
        cost, sign = model.objective.get(variable.name, ZERO), variable.sign * model.sense
        constraints.append(Constraint(terms, cost if sign >= 0 else None, cost if sign <= 0 else None))
    return Model(not model.maximize, objective, prices, tuple(constraints), model.constant)


def price_names(model: Model) -> list[str]:
    """One for each constraint as it was written."""
    return numbered("yvp", range(1, len(model.constraints) + 1), {variable.name for variable in model.variables})


def dual_names(model: Model) -> list[str]:
    """For `dual`. The two sides of a range share its price, as y′ and y″, and bounds have another letter."""
    prices, count = price_names(model), sum(len(_bound_rows(variable)) for variable in model.variables)
    ranges = [name for name, row in zip(prices, model.constraints, strict=True) if len(_sides(row)) == 2]
    bounds = numbered("vbh", range(1, count + 1), {*prices, *(variable.name for variable in model.variables)})
    return [*(name + "'" * (name in ranges) for name in prices), *(name + "''" for name in ranges), *bounds]


def dual_point(model: Model, prices: Sequence[Rational]) -> list[Rational]:
    """A value for each variable of `dual`, from the prices of an optimum. A bound's is a reduced cost."""

    def shares(price: Rational, sides: list[Constraint]) -> list[Rational]:
        signs = [_price(model, "", side).sign for side in sides]
        return [price if sign * price >= 0 else ZERO for sign in signs]

    rows = [shares(price, _sides(row)) for price, row in zip(prices, model.constraints, strict=True)]
    costs = reduced_costs(model, prices)
    bounds = [share for variable in model.variables for share in shares(costs[variable.name], _bound_rows(variable))]
    return [*(first for first, *_ in rows), *(second for _, *others in rows for second in others), *bounds]


def reduced_costs(model: Model, prices: Sequence[Rational]) -> dict[str, Rational]:
    """Each objective coefficient, less what the variable uses at these prices."""
    costs = {variable.name: model.objective.get(variable.name, ZERO) for variable in model.variables}
    for price, constraint in zip(prices, model.constraints, strict=True):
        for name, coefficient in constraint.terms.items() if price.p else ():
            costs[name] -= price * coefficient
    return costs


def with_plain_rows(model: Model) -> Model:
    """The same program with no ranges, and no bounds but signs.

    Every constraint keeps its number. The lower sides of ranges come after them all, and then the bounds.
    """
    sides = [_sides(constraint) for constraint in model.constraints]
    rows = [first for first, *_ in sides] + [second for _, *others in sides for second in others]
    rows += [row for variable in model.variables for row in _bound_rows(variable)]
    variables = tuple(Variable.signed(variable.name, variable.sign) for variable in model.variables)
    return replace(model, variables=variables, constraints=tuple(rows))


def _price(model: Model, name: str, row: Constraint) -> Variable:
    if row.is_equation:
        return Variable.signed(name, 0)
    return Variable.signed(name, model.sense if row.lower is None else -model.sense)


def _sides(constraint: Constraint) -> list[Constraint]:
    if constraint.is_equation or constraint.lower is None or constraint.upper is None:
        return [constraint]
    return [replace(constraint, lower=None), replace(constraint, upper=None)]


def _bound_rows(variable: Variable) -> list[Constraint]:
    lower = None if variable.sign > 0 else variable.lower
    upper = None if variable.sign < 0 else variable.upper
    return [] if lower is None and upper is None else _sides(Constraint({variable.name: ONE}, lower, upper))
