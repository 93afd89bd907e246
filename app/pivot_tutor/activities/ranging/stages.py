"""The prices, a range of each kind, and what a change does."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from sympy import Rational

from pivot_tutor.activities.topics.words import known, some
from pivot_tutor.maths.lp import ranging
from pivot_tutor.maths.lp.answer import Answer
from pivot_tutor.maths.lp.dictionary import names
from pivot_tutor.maths.lp.parametric import Parametric
from pivot_tutor.maths.numbers import ONE, ZERO
from pivot_tutor.tutor.stages.blanks import WRONG, Ends, Number, Range
from pivot_tutor.tutor.stages.stage import Stage
from pivot_tutor.tutor.stages.tables import Entries
from pivot_tutor.write.document import Block
from pivot_tutor.write.message import Factor, Message, Name, Sum, Symbol

_DELTA = Symbol("δ")
_LARGEST_CHANGE = Rational(3)
_PRICE = "A price is the change in the optimum for each unit that a right side grows."
_OF_A_SIDE = (
    "Add $δ$ to it. The slack of a $≤$ row then grows by $δ$, so read the final equations with that slack less $δ$ in "
    "its place. For a $≥$ row it is plus $δ$. No basic variable may turn negative."
)
_OF_A_COST = (
    "Add $δ$ to it. The objective gains $δ$ times that variable: if it is basic, put in its equation. No nonbasic "
    "variable may come to improve the objective."
)


class Datum(NamedTuple):
    """An objective coefficient, by its variable, or else a right side. The optimum moves with it at this `rate`."""

    variable: str
    constraint: int | None
    span: ranging.Range
    rate: Rational

    @property
    def title(self) -> Message:
        if self.constraint is not None:
            return Message("the right side of constraint {k}", k=self.constraint + 1)
        return Message("the coefficient of {name} in the problem’s objective", name=Name(self.variable))

    @property
    def changed(self) -> Rational:
        """Another value within its range, if there is one."""
        value, *ends = self.span
        down, up = (_LARGEST_CHANGE if end is None else min(_LARGEST_CHANGE, abs(end - value)) for end in ends)
        down = min(down, value) if value > 0 else down  # a price or an amount stays one
        step = up if up >= min(down, 1) else -down
        return value + (int(step) if int(step) not in (0, -value) else step / 2)


def prices(answer: Answer, board: Sequence[Block]) -> Stage:
    key, rule = tuple(answer.prices), Message(_PRICE + " More room never makes the optimum worse.")
    names = [Message("constraint {k}", k=k) for k in range(1, len(key) + 1)]
    blank = Entries(Message("The prices"), key, names=names, **known(rule, price_sign=tuple(-price for price in key)))
    pairs = [
        Message("{slack} for constraint {k}", slack=slack, k=side.constraint + 1)
        for side, slack in zip(answer.conversion.sides, answer.problem.slacks, strict=True)
        if side.constraint is not None
    ]
    return Stage(
        name="prices",
        skill="reading_prices",
        prompt=Message("This is the final {dictionary}. What is the shadow price of each constraint?"),
        board=board,
        blanks={"prices": blank},
        principle=Message(_PRICE + " It is as large as the slack’s {objective_coefficient}, or 0 if that is basic."),
        clue=Message("The slacks are {pairs}.", pairs=some(pairs)),
        why=Message("Each is as large as the {objective_coefficient} of its slack."),
    )


def _conditions(answer: Answer, datum: Datum) -> list[Message]:
    """What must stay nonnegative when δ is added. Halves of equations and free variables need not, so they get none."""
    problem, conversion = answer.problem, answer.conversion
    if len(problem.c) > len(problem.model.variables) or len(problem.b) > len(problem.model.constraints):
        return []
    c_mu, _ = conversion.row({datum.variable: ONE} if datum.variable else {}, problem.sense)
    b_mu = tuple(Rational(side.sign) if side.constraint == datum.constraint else ZERO for side in conversion.sides)
    first = Parametric(replace(problem, start=()), c_mu, b_mu).dictionary()
    moving = first.with_basis(names(answer.end.dictionary.basic))
    side, labels = (moving.dual(), moving.nonbasic) if datum.variable else (moving, moving.basic)
    n = len(side.nonbasic)
    lines = [(label, side.entry(r, n), side.entry(r, n + 1)) for r, label in enumerate(labels)]
    return [Message("${sum} ≥ 0$ for {v}", sum=Sum([(p, None), (q, _DELTA)]), v=v) for v, p, q in lines if q]


def _moved(ends: Ends, origin: Rational, sign: int) -> Ends:
    low, high = (None if end is None else origin + sign * end for end in ends)
    return (low, high) if sign > 0 else (high, low)


def span(answer: Answer, board: Sequence[Block], datum: Datum, name: str) -> Stage:
    value, low, high = datum.span
    blank = Range(
        Message("The range"),
        (low, high),
        between=Message("${letter}$", letter=Symbol("c" if datum.variable else "b")),
        slips={"range_as_change": _moved((low, high), -value, 1), "range_mirrored": _moved((low, high), 2 * value, -1)},
        reasons={
            "range_as_change": Message("That is the range of the change. Add the present value, {value}.", value=value),
            "range_mirrored": Message("The change has the wrong sign, so this is mirrored about {value}.", value=value),
        },
    )
    found = _conditions(answer, datum)
    conditions = Message("Adding $δ$ to {value} needs {found}.", value=value, found=some(found)) if found else None
    prompt = "Now {title} is {value}. Between which values does this basis stay optimal?"
    return Stage(
        name=name,
        skill="ranging_costs" if datum.variable else "ranging_sides",
        prompt=Message(prompt, title=datum.title, value=value),
        board=board,
        blanks={"range": blank},
        principle=Message(_OF_A_COST if datum.variable else _OF_A_SIDE),
        clue=conditions or Message("Find the range of $δ$, and add the present value, {value}.", value=value),
        why=conditions,
    )


def changes(answer: Answer, board: Sequence[Block], side: Datum, cost: Datum) -> Stage:
    blanks, working, optimum = {}, [], answer.objective
    for name, datum, rate in (("side", side, "the price"), ("cost", cost, "the variable’s value")):
        new, old = datum.changed, datum.span.value
        key, rule = optimum + datum.rate * (new - old), Message(f"The optimum moves by the change, times {rate}.")
        label = Message("If {title} goes from {old} to {new}", title=datum.title, old=old, new=new)
        slips = known(rule, change_not_a_difference=optimum + datum.rate * new, change_ignored=optimum)
        slips["reasons"][WRONG] = Message("Give the new optimum: the old one, and what the change adds to it.")
        blanks[name] = Number(label, key, **slips)
        values = {"optimum": optimum, "rate": Factor(datum.rate), "change": Factor(new - old), "key": key}
        working.append(Message("${optimum} + {rate} × {change} = {key}$", **values))
    clue = "The optimum is {value}. The price is {price}, and {name} is {x}."
    return Stage(
        name="changes",
        skill="reading_prices",
        prompt=Message("What is the optimum after each of these changes, taken alone? Both are within their ranges."),
        board=board,
        blanks=blanks,
        principle=Message("Within its range a right side keeps its price, and a coefficient keeps the solution."),
        clue=Message(clue, value=optimum, price=side.rate, name=Name(cost.variable), x=cost.rate),
        why=Message("They are {working}.", working=some(working)),
    )
