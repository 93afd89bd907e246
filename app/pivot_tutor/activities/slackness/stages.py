"""The slacks at the point, what they force on the dual, its solution, and the verdict."""

from collections.abc import Collection
from functools import partial

from pivot_tutor.activities.topics.words import known, some, tupled, verdict
from pivot_tutor.maths.lp.slackness import AtPoint, is_feasible, named, slack
from pivot_tutor.maths.lp.solving import value_at
from pivot_tutor.maths.model import Model, Terms
from pivot_tutor.tutor.stages.blanks import WRONG, Objection
from pivot_tutor.tutor.stages.stage import Stage
from pivot_tutor.tutor.stages.tables import Entries, Several, Values
from pivot_tutor.write.message import Message, Name, Series, assignments, paragraph
from pivot_tutor.write.statement import Tagged, relation

_SLACK = Message("A slack is what a constraint has to spare, and is negative where it is broken.")
_ZERO = Message("A constraint with slack to spare has a dual variable of 0.")
_TIGHT = Message("A variable that is not 0 makes its constraint in the dual an equation.")


def _slacks(model: Model, point: Terms) -> Entries:
    rows = model.constraints
    key, sides = tuple(slack(row, point) for row in rows), tuple(value_at(row.terms, point) for row in rows)
    return Entries(
        Message("The slacks"),
        key,
        names=[Message("row {k}", k=k) for k in range(1, len(key) + 1)],
        how="Of an equation, take its right side less its left." if any(row.is_equation for row in rows) else "",
        **known(_SLACK, slack_negated=tuple(-each for each in key), slack_is_left_side=sides),
    )


def _left_sides(model: Model, point: Terms) -> Message:
    return Message("The left sides are {sides}.", sides=some(value_at(row.terms, point) for row in model.constraints))


def slacks(question: AtPoint) -> Stage:
    return Stage(
        name="slacks",
        skill="slackness_pairs",
        prompt=Message("What is the slack of each constraint at {point}?", point=assignments(question.x)),
        blanks={"slacks": _slacks(question.primal, question.x)},
        principle=paragraph([Message("Put the point into each constraint."), _SLACK]),
        clue=_left_sides(question.primal, question.x),
    )


def shown_dual(question: AtPoint) -> list[Tagged]:
    return [Tagged(question.dual, list(question.x))]


def _ticks(
    label: str, options: list[Message], places: Collection[int], slip: str, rule: Message, either: Collection[int] = ()
) -> Several:
    """The options in `either` may be ticked or not."""
    key, every = frozenset(str(k + 1) for k in places), {str(k): each for k, each in enumerate(options, 1)}

    def check(ticked: frozenset[str]) -> Objection | None:
        if all(int(name) - 1 in either for name in ticked ^ key):
            return None
        return Objection("slackness_reversed" if ticked == every.keys() - key else slip, rule)

    return Several(Message(label), key, options=every, check=check)


def conditions(question: AtPoint, board: list[Tagged]) -> Stage:
    zero = [Message("${y} = 0$", y=Name(price.name)) for price in question.dual.variables]
    tight = [Message("That of {x}", x=Name(name)) for name in question.x]
    equations = [j for j, row in enumerate(question.dual.constraints) if row.is_equation]
    found = {"point": tupled(question.point), "slacks": tupled(question.slacks)}
    return Stage(
        name="conditions",
        skill="slackness_pairs",
        prompt=Message("If {point} with the slacks {slacks} is optimal, what must hold in this dual?", **found),
        board=board,
        blanks={
            "zero": _ticks("Variables that are 0", zero, question.idle, "slackness_zero", _ZERO),
            "tight": _ticks("Constraints with no slack", tight, question.tight, "slackness_tight", _TIGHT, equations),
        },
        principle=paragraph([_ZERO, _TIGHT]),
        clue=Message("Look for what is not 0 in {point} and in {slacks}. A 0 there forces nothing.", **found),
    )


def system(question: AtPoint) -> Series:
    zeros = [Message("${y} = 0$", y=Name(question.dual.variables[i].name)) for i in question.idle]
    return some([*zeros, *map(relation, question.equations)])


def _objection_to_prices(question: AtPoint, values: Values) -> Objection | None:
    y, everywhere = named(question.dual, values), range(len(values))
    if idle := [i for i in question.idle if values[i]]:
        return Objection("slackness_zero", _ZERO, idle)
    if off := next((row for row in question.equations if slack(row, y)), None):
        return Objection(WRONG, Message("These do not solve {row}.", row=relation(off)), everywhere)
    if question.is_optimal and not is_feasible(question.dual, y):
        words = "The equations have many solutions. This one is not feasible in the dual, which settles nothing yet."
        return Objection("slackness_many", Message(words), everywhere)
    return None


def prices(question: AtPoint, board: list[Tagged]) -> Stage:
    assert question.candidate
    names, key = list(map(Name, question.candidate)), tuple(question.candidate.values())
    blank = Entries(Message("The dual variables"), key, names=names, check=partial(_objection_to_prices, question))
    return Stage(
        name="prices",
        skill="slackness_dual",
        prompt=Message("Solve those conditions for the dual variables."),
        board=board,
        blanks={"y": blank},
        principle=Message("Put the zeros into the equations, and solve them. Of many solutions, seek a feasible one."),
        clue=Message("The conditions are: {system}.", system=system(question)),
        why=Message("The conditions were: {system}.", system=system(question)),
    )


def optimality(question: AtPoint, y: Terms | None, board: list[Tagged]) -> Stage:
    """Without `y`, the equations have no solution."""
    rule = Message("The point is optimal just if some solution of the conditions is feasible in the dual, signs too.")
    key, options = "optimal" if question.is_optimal else "not", {"optimal": "Optimal", "not": "Not optimal"}
    choice = verdict("The point", key, options, "slackness_verdict", rule)
    task = Message("Test {y} in the dual.", y=assignments(y)) if y else Message("Try to solve those conditions.")
    return Stage(
        name="verdict",
        skill="slackness_dual",
        prompt=paragraph([task, Message("Is the point optimal?")]),
        board=board,
        blanks={"slacks": _slacks(question.dual, y), "verdict": choice} if y else {"verdict": choice},
        principle=rule,
        clue=_left_sides(question.dual, y) if y else Message("The conditions are: {system}.", system=system(question)),
    )
