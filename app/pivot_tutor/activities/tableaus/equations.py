"""How a problem becomes equations, in words."""

from collections.abc import Iterator

from pivot_tutor.maths.lp.dictionary import names
from pivot_tutor.maths.lp.equality_form import EqualityForm, Row
from pivot_tutor.maths.lp.labels import BIG_M
from pivot_tutor.maths.model import Constraint, Model, Variable
from pivot_tutor.maths.numbers import ONE
from pivot_tutor.write.message import Message, Name, Series, Symbol
from pivot_tutor.write.statement import substitution_steps

M = Symbol(BIG_M)
_GETS = {
    "≤": "is a $≤$ row, and gets the slack {slack}",
    "≥": "is a $≥$ row, and gets the surplus {slack} and the artificial {artificial}",
    "=": "is an equation, and gets the artificial {artificial}",
}


def preparation(form: EqualityForm) -> Iterator[Message]:
    """What comes before any variable is added. Most problems need none of it."""
    conversion = form.problem.conversion
    for substitution in conversion.substitutions.values():
        yield from substitution_steps(substitution)
    for row in form.rows[len(conversion.model.constraints) :]:
        if (index := conversion.sides[row.sides[0]].constraint) is not None:
            yield Message("Constraint {k} is a range, so its lower side becomes row {i}.", k=index + 1, i=row.number)


def added_to(row: Row) -> Message:
    turned = "has a negative right-hand side, so multiply it by $−1$. Then it " * row.is_turned
    words = "Row {i} " + turned + _GETS[row.relation] + "."
    return Message(words, i=row.number, slack=Name(row.slack), artificial=Name(row.artificial))


def penalty(form: EqualityForm, method: str) -> Message | None:
    artificials = [Name(row.artificial) for row in form.rows if row.artificial]
    total = Series(artificials, " + ", " + ")
    if not artificials:
        return None
    if method == "artificial":
        return Message("Phase I minimizes ${total}$.", total=total)
    sign = "−" if form.problem.model.maximize else "+"
    terms = Series([Message("$" + sign + " {M}{a}$", M=M, a=name) for name in artificials], " ", " ")
    return Message("The objective gets the penalty {terms}.", terms=terms)


def steps(form: EqualityForm, method: str) -> list[Message]:
    return [*preparation(form), *map(added_to, form.rows), *filter(None, [penalty(form, method)])]


def as_written(form: EqualityForm, row: Row) -> Constraint:
    """In the columns of the tableau, before it is turned round."""
    terms = {name: a for name, a in zip(names(form.problem.variables), row.coefficients, strict=True) if a}
    lower, upper = (None if row.relation == absent else row.right_side for absent in "≤≥")
    return Constraint(terms, lower, upper).times(-ONE if row.is_turned else ONE)


def equations(form: EqualityForm) -> Model:
    problem, rows = form.problem, []
    for row in form.rows:
        added = {row.slack: ONE if row.relation == "≤" else -ONE, row.artificial: ONE}
        terms = dict(zip(names(problem.variables), row.coefficients, strict=True)) | added
        rows.append(Constraint({name: a for name, a in terms.items() if name and a}, row.right_side, row.right_side))
    objective = {v.name: problem.sense * cost for v, cost in zip(problem.variables, problem.c, strict=True) if cost}
    variables = tuple(Variable(name) for name in form.labels)
    return Model(problem.model.maximize, objective, variables, tuple(rows), problem.sense * problem.constant)
