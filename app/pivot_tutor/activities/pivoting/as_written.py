"""An end and its proof in the author's own constraints and variables, whatever form it was found in."""

from collections.abc import Sequence

from sympy import Rational

from pivot_tutor.maths.lp.answer import Answer
from pivot_tutor.maths.lp.dictionary import names
from pivot_tutor.maths.lp.duality import dual_names, dual_point, price_names
from pivot_tutor.maths.model import Constraint, Model, Terms
from pivot_tutor.maths.numbers import ZERO, dot
from pivot_tutor.write.message import Factor, Message, Name, Series, Sum, Symbol, assignments, linear, paragraph

LISTED = 12


class AboutTheDual(Message):
    """A step of a proof that means nothing to whoever has not met the dual."""


def headline(answer: Answer) -> Message:
    outcome, is_maximum = answer.end.outcome, answer.problem.model.maximize
    if outcome == "infeasible":
        return Message("Infeasible. No point satisfies all the constraints.")
    if outcome == "unbounded":
        return Message("Unbounded. The objective " + ("grows" if is_maximum else "falls") + " without limit.")
    words = "Optimal. The " + ("maximum" if is_maximum else "minimum") + " is {value}, at {point}."
    return Message(words, value=answer.objective, point=assignments(answer.values))


def nothing_better(answer: Answer) -> Message:
    words = "no feasible point makes the objective " + ("larger" if answer.problem.model.maximize else "smaller")
    return Message(words + " than {value}", value=answer.objective)


def priced(model: Model, prices: Sequence[Rational]) -> Series:
    """These are symbols, since a notation renames the standard form's own y."""
    return assignments(dict(zip(price_names(model), prices, strict=True)), letter=Symbol)


def dual_solution(answer: Answer) -> list[Message]:
    model, prices = answer.problem.model, answer.prices
    if not prices:
        return []
    values = zip(dual_names(model), dual_point(model, prices), strict=True)
    others = {name: value for name, value in values if name not in price_names(model)}
    rest = Message(
        " With {others} for its bounds and the sides of its ranges,", others=assignments(others, letter=Symbol)
    )
    words = "The prices of the constraints are {y}.{rest} they solve the dual, which has the same value."
    told = Message(words if others else words.replace("{rest} they", " They"), y=priced(model, prices), rest=rest)
    pairs: list[object] = [
        Message("${room} × {price}$", room=_room(row, answer.values), price=Factor(price))
        for row, price in list(zip(model.constraints, prices, strict=True))[:LISTED]
    ]
    words = "Complementary slackness holds, since each constraint’s slack times its price is zero: {pairs}."
    return [told, Message(words, pairs=Series([*pairs, "so on"]) if len(prices) > LISTED else Series(pairs, ", "))]


def _room(row: Constraint, point: Terms) -> Rational:
    value = dot(row.terms.values(), (point[name] for name in row.terms))
    return min(abs(value - limit) for limit in (row.lower, row.upper) if limit is not None)


def along_the_ray(answer: Answer) -> list[Message]:
    problem, (x, _, ray), t = answer.problem, answer.certificate, Symbol("t")
    assert x
    assert ray
    start, change = (dict(zip(names(problem.variables), each, strict=True)) for each in (x, ray))
    start, change = problem.conversion.values(start), problem.conversion.direction(change)
    if problem.given_as_dictionary:  # its slacks are the author's variables too
        for slack, row, limit in zip(problem.slacks, problem.A, problem.b, strict=True):
            start[slack.name], change[slack.name] = limit - dot(row, x), -dot(row, ray)
    line = [
        Message("${name} = {value}$", name=Name(name), value=Sum([(value, None), (change[name], t)]))
        for name, value in start.items()
        if len(change) <= LISTED or value or change[name]
    ]
    sense = problem.model.sense
    value = Sum([(sense * (problem.constant + dot(problem.c, x)), None), (sense * dot(problem.c, ray), t)])
    words = "For every ${t} ≥ 0$ the point {line} is feasible, and the objective there is {value}."
    return [
        Message(words, t=t, line=Series(line, ", "), value=value),
        AboutTheDual("So the dual has no feasible point."),
    ]


def added_up(answer: Answer) -> Message:
    """Farkas's proof, with a multiplier for each constraint."""
    model = answer.problem.model
    multipliers = [model.sense * price for price in answer.prices]
    if not any(multipliers):
        return Message("The bounds of a variable contradict each other.")
    rows = [(y, row) for y, row in zip(multipliers, model.constraints, strict=True) if y]
    left = {v.name: sum((y * row.terms.get(v.name, ZERO) for y, row in rows), ZERO) for v in model.variables}
    is_nonnegative = all(variable.is_nonnegative for variable in model.variables)
    points = "no nonnegative point" if is_nonnegative else "no point within the variables’ own bounds"
    check = Message(
        "To check it, add the constraints with the multipliers {y}. That gives ${left} ≤ {right}$, which "
        f"{points} satisfies.",
        y=priced(model, multipliers),
        left=linear(left),
        right=sum((y * (row.upper if y > 0 else row.lower) for y, row in rows), ZERO),
    )
    return paragraph([check, Message("A negative multiplier turns $≥$ into $≤$.") if min(multipliers) < 0 else None])
