"""What is said against a model, as a plan in the story's own terms."""

from dataclasses import replace

from sympy import Rational

from pivot_tutor.maths.lp.equivalence import halfspaces
from pivot_tutor.maths.lp.solving import value_at
from pivot_tutor.maths.lp.stories import Story, first_broken, other_objective, other_region
from pivot_tutor.maths.model import Constraint, Model, Terms, Variable
from pivot_tutor.tutor.stages.blanks import Objection
from pivot_tutor.write.message import Message, Series, paragraph
from pivot_tutor.write.statement import relation


def plural(unit: str, amount: Rational | None = None) -> str:
    return unit.replace("(s)", "" if amount == 1 else "s")


def plan(story: Story, point: Terms) -> Series:
    amounts = zip((point[variable.name] for variable in story.model.variables), story.units, strict=True)
    return Series([Message("{amount} {unit}", amount=amount, unit=plural(unit, amount)) for amount, unit in amounts])


def objection_to_model(story: Story, typed: Model) -> Objection | None:
    right, own = story.model, {variable.name: variable for variable in typed.variables}
    given = replace(
        typed, variables=tuple(_as_meant(own.get(v.name, Variable(v.name)), typed) for v in right.variables)
    )
    if found := other_region(right, given):
        point = found.point
        return _too_strict(story, given, point) if found.is_in_first else _too_loose(story, given, point)
    if not (misranked := other_objective(right, given)):
        return None
    if not other_objective(right, replace(given, maximize=not given.maximize)):
        words = "Your model seeks the worst plan. Does the story want this as large as it can be, or as small?"
        return Objection("model_sense", Message(words))
    values = [(p, *(value_at(m.objective, p) + m.constant for m in (given, right))) for p in misranked.points]
    point, yours, true = next((each for each in values if each[1] != each[2]), values[0])
    words = "The constraints are right. But for {plan} your objective is {yours}, where by the story it is {true}."
    if yours == true:
        words = "The constraints are right, but the objective ranks the plans wrongly."
    return Objection("model_objective", Message(words, plan=plan(story, point), yours=yours, true=true))


def _as_meant(variable: Variable, typed: Model) -> Variable:
    """y >= -2 says that y may be negative, as it does in the story's own model."""
    bounds = (row.lower for row in typed.constraints if row.terms == {variable.name: 1})
    return replace(variable, lower=None) if any(bound is not None and bound < 0 for bound in bounds) else variable


def _too_loose(story: Story, given: Model, point: Terms) -> Objection:
    place, row = first_broken(story.model, point)
    is_turned = not row.halfspaces() & halfspaces(given) and _turned(row).halfspaces() <= halfspaces(given)
    is_missing = halfspaces(given) < halfspaces(story.model)
    slip = "model_direction" if is_turned else "model_missing" if is_missing else "model_too_loose"
    value = value_at(row.terms, point)
    if place >= len(story.model.constraints) or (len(row.terms) == 1 and not row.name):
        (name,) = row.terms
        unit, value = story.units[[variable.name for variable in story.model.variables].index(name)], point[name]
        fault = Message(", and there cannot be {value} {unit}.", value=value, unit=plural(unit, value))
    else:
        fault = _fault(row, value)
    return Objection(slip, Message("Your model allows {plan}{fault}", plan=plan(story, point), fault=fault))


def _fault(row: Constraint, value: Rational) -> Message:
    is_over = row.upper is not None and value > row.upper
    if min(row.terms.values(), default=0) < 0 or not row.limit:  # a rule, and no amount
        words = ", which breaks this rule: {name}." if row.name else ", which the story rules out."
    elif not row.name:
        words = ", where something that the story limits to {limit} comes to {value}."
    elif row.is_equation:
        words = ", which make {value} {name}, and not {limit}."
    elif is_over:
        words = ", which take {value} {name} of the {limit}."
    else:
        words = ", which give {value} {name} of the {limit} needed."
    return Message(words, name=row.name, value=value, limit=row.upper if is_over else row.lower)


def _turned(row: Constraint) -> Constraint:
    return replace(row, lower=row.upper, upper=row.lower) if row.lower is None or row.upper is None else row


def _too_strict(story: Story, given: Model, point: Terms) -> Objection:
    _, row = first_broken(given, point)
    slip, advice = "model_too_strict", None
    if row.is_equation and row.halfspaces() & halfspaces(story.model):
        slip, advice = "model_equation", Message("The story does not ask for exactly that much.")
    words = "The story allows {plan}, but your {row} rules that out."
    return Objection(slip, paragraph([Message(words, plan=plan(story, point), row=relation(row)), advice]))
