"""The substitutions, the objective and the rows."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from typing import Any

from sympy import Rational

from pivot_tutor.activities.topics.words import known, some
from pivot_tutor.maths.lp.conversion import Substitution
from pivot_tutor.maths.lp.problem import Problem, Vector
from pivot_tutor.maths.numbers import ONE, ZERO
from pivot_tutor.tutor.stages.blanks import WRONG, Blank, Choice, Number, Objection
from pivot_tutor.tutor.stages.stage import Stage
from pivot_tutor.tutor.stages.tables import Entries, Values, in_a_grid
from pivot_tutor.write.message import Message, Name, Series, linear, paragraph
from pivot_tutor.write.statement import conversion_steps

_WHY = {
    "form_split": "It can be negative or positive, so it is the difference of two nonnegative variables.",
    "form_substitution": "One new variable will do. It must be 0 at the bound, and grow on the side that is allowed.",
}


def _odd(problem: Problem) -> list[Substitution]:
    return [each for each in problem.conversion.substitutions.values() if each.variable.lower != 0]


def _formula(substitution: Substitution) -> Message:
    parts = {part: Rational(sign) for part, sign in substitution.parts.items()}
    return Message("${name} = {sum}$", name=Name(substitution.variable.name), sum=linear(parts, substitution.offset))


def substitutions(problem: Problem) -> list[Message]:
    found = [_formula(each) for each in _odd(problem)]
    return [Message("Here {formulas}.", formulas=Series(found))] if found else []


def _choice(right: Substitution) -> Choice:
    variable, offset, parts = right
    is_free, name = len(parts) == 2, variable.name
    prime = name + "'" if is_free else next(iter(parts))
    options = {
        "shifted": Substitution(variable, offset, {prime: 1}),
        "reflected": Substitution(variable, offset, {prime: -1}),
        **({"shifted-back": Substitution(variable, -offset, {prime: 1})} if offset else {}),
        "split": Substitution(variable, ZERO, parts if is_free else {name + "_plus": 1, name + "_minus": -1}),
    }
    key = next(option for option, each in options.items() if each == right)
    slip = "form_split" if is_free else "form_substitution"
    return Choice(
        Message("For {name}", name=Name(name)),
        key,
        options={option: _formula(each) for option, each in options.items()},
        check=lambda chosen: None if chosen == key else Objection(slip, Message(_WHY[slip])),
    )


def counts(problem: Problem) -> Stage:
    model, rows = problem.model, Rational(len(problem.b))
    blanks: dict[str, Blank[Any]] = {f"variable{k}": _choice(each) for k, each in enumerate(_odd(problem), 1)}
    doubled = sum(row.lower is not None and row.upper is not None for row in model.constraints)
    bounded = rows - doubled - len(model.constraints)
    rule = Message("An equation becomes two rows, and a variable with two bounds needs a row for its upper one.")
    slips = known(rule, form_one_row=rows - doubled, form_bound_dropped=rows - bounded)
    asks = "Replace each variable that is not $≥ 0$ by as few as you can. " if blanks else ""
    clue = "Constraints: {count}. Of those, with two sides: {doubled}. Variables with two bounds: {bounded}."
    return Stage(
        name="variables",
        skill="standard_variables",
        prompt=Message(asks + "How many rows will the standard form have?"),
        blanks=blanks | {"rows": Number(Message("Rows with $≤$"), rows, **slips)},
        principle=paragraph([Message("In standard form each variable is $≥ 0$, and each row has $≤$."), rule]),
        clue=Message(clue, count=len(model.constraints), doubled=doubled, bounded=bounded),
        working=conversion_steps(problem),
    )


def objective(problem: Problem) -> Stage:
    model = problem.model
    has_constant = bool(model.constant or any(each.offset for each in _odd(problem)))
    key = (*problem.c, problem.constant) if has_constant else problem.c
    names = [Message("{name}", name=label) for label in problem.variables] + [Message("constant")] * has_constant
    slips = {"form_not_negated": tuple(-value for value in key)}
    if has_constant:
        slips["form_shift_lost"] = (*problem.c, model.sense * model.constant)
    reasons = {
        "form_not_negated": Message("Standard form maximizes. Negate the objective just if it is to be minimized."),
        "form_shift_lost": Message("The number in a substitution goes into the constant, times its coefficient."),
    }
    blank = Entries(Message("The coefficients"), key, names=names, is_sparse=True, slips=slips, reasons=reasons)
    before = linear({name: model.sense * value for name, value in model.objective.items()})
    after = linear(dict(zip(problem.conversion.columns, problem.c, strict=True)), problem.constant)
    return Stage(
        name="objective",
        skill="standard_rows",
        prompt=Message("Write the objective that is to be maximized, in the new variables."),
        given=substitutions(problem),
        blanks={"objective": blank},
        principle=Message("Put the substitutions in, and collect terms. To minimize something, maximize its negative."),
        clue=Message("Before substituting, it is {sum}.", sum=before),
        why=Message("Maximize {sum}.", sum=after),
    )


def _scaled(row: Values) -> Vector:
    unit = next((abs(entry) for entry in row if entry), ONE)
    return tuple(entry / unit for entry in row)


def _objection_to_rows(problem: Problem, entries: Values) -> Objection | None:
    """Any order and any positive multiples are right."""
    width = len(problem.c) + 1
    rows = [(*a, b) for a, b in zip(problem.A, problem.b, strict=True)]
    left, wrong = Counter(map(_scaled, rows)), {}
    for i in range(len(rows)):
        row = _scaled(entries[i * width : (i + 1) * width])
        if left[row]:
            left[row] -= 1
        else:
            wrong[i] = row
    if not wrong:
        return None
    places = [i * width + j for i in wrong for j in range(width)]
    (first, row), *_ = wrong.items()
    for side, right in zip(problem.conversion.sides, rows, strict=True):
        for slip, (result, why) in _slips(right, side.sign * side.limit).items():
            if left[_scaled(right)] and _scaled(result) == row:
                return Objection(slip, Message("Row {row}: " + why, row=first + 1), places)
    return Objection(WRONG, Message("Look again at row {rows}.", rows=some(i + 1 for i in wrong)), places)


def _slips(right: Vector, unshifted: Rational) -> Mapping[str, tuple[Vector, str]]:
    *a, b = right
    return {
        "form_not_turned": (tuple(-entry for entry in right), "to turn $≥$ into $≤$, multiply the row by $−1$."),
        "form_half_turned": ((*a, -b), "multiplying by $−1$ changes the right side too."),
        "form_shift_lost": ((*a, unshifted), "the number in a substitution moves to the right side."),
    }


def rows(problem: Problem) -> Stage:
    key = [(*a, b) for a, b in zip(problem.A, problem.b, strict=True)]
    columns = [*(Message("{name}", name=label) for label in problem.variables), Message("$≤$")]
    blank = in_a_grid(Message("The rows"), key, list(range(1, len(key) + 1)), columns, is_sparse=True)
    first = linear(dict(zip(problem.conversion.columns, problem.A[0], strict=True)))
    how = "The coefficients, and then the right side. Any order of the rows will do. An empty box is 0."
    return Stage(
        name="rows",
        skill="standard_rows",
        prompt=Message("Write each row with $≤$, in the new variables."),
        given=substitutions(problem),
        board=[problem.model],
        blanks={"rows": replace(blank, check=partial(_objection_to_rows, problem), how=how)},
        principle=Message("Substitute, and move numbers to the right. Multiply a $≥$ row by $−1$, on both sides."),
        clue=Message("The first constraint gives ${left} ≤ {right}$.", left=first, right=problem.b[0]),
    )
