"""The rules for writing a dual, said of one problem."""

from collections.abc import Sequence

from pivot_tutor.maths.model import Constraint, Model, Variable
from pivot_tutor.write.document import Block
from pivot_tutor.write.message import Message, Name, Table, paragraph
from pivot_tutor.write.statement import relation, sign_of

SIGN_WORDS = {1: "nonnegative", -1: "nonpositive", 0: "free"}
PRINCIPLE = Message(
    "The dual has a variable for each constraint and a constraint for each variable, and the opposite sense. The "
    "right-hand sides make its objective. Each column makes one of its constraints, with that variable’s objective "
    "coefficient on the right."
)


def kind_of(model: Model) -> str:
    return "maximization" if model.maximize else "minimization"


def relation_rule(primal: Model, variable: Variable, row: Constraint) -> Message:
    """Why the dual's constraint for a variable has its relation."""
    if variable.sign == 0:
        return Message("The variable {x} is free, so its constraint is an equation.", x=Name(variable.name))
    words = "The variable {x} is {sign} in a {kind}, so its constraint has $" + sign_of(row) + "$."
    return Message(words, x=Name(variable.name), sign=SIGN_WORDS[variable.sign], kind=kind_of(primal))


def sign_rule(primal: Model, number: int, price: Variable) -> Message:
    """Why the dual's variable for a constraint, counted from 1, has its sign."""
    row = primal.constraints[number - 1]
    fact = "is an equation" if row.is_equation else "has $" + sign_of(row) + "$ in a {kind}"
    values = {"number": number, "kind": kind_of(primal), "y": Name(price.name), "sign": SIGN_WORDS[price.sign]}
    return Message("Constraint {number} " + fact + ", so {y} is {sign}.", **values)


def clue(primal: Model, key: Model) -> Message:
    """One constraint worked out, and the rules for signs."""
    usual, other = ("≤", "≥") if primal.maximize else ("≥", "≤")
    first = "The column of {x} gives the constraint {row}."
    signs = (
        f"In a {kind_of(primal)}, a constraint with ${usual}$ gets a nonnegative variable, one with ${other}$ a "
        f"nonpositive one, and an equation a free one. A nonnegative variable gets a constraint with ${other}$, a "
        f"nonpositive one ${usual}$, and a free one an equation."
    )
    return paragraph(
        [Message(first, x=Name(primal.variables[0].name), row=relation(key.constraints[0])), Message(signs)]
    )


def working(primal: Model, key: Model) -> Sequence[Block]:
    opening = "The dual of a {kind} is a {other}, and the right-hand sides make its objective."
    signs = paragraph(sign_rule(primal, number, price) for number, price in enumerate(key.variables, 1))
    columns = [
        [Name(variable.name), SIGN_WORDS[variable.sign], relation(row)]
        for variable, row in zip(primal.variables, key.constraints, strict=True)
    ]
    table = Table(["Column", "Its sign", "Its constraint"], columns)
    return [Message(opening, kind=kind_of(primal), other=kind_of(key)), signs, table]
