"""A problem written out, and the steps that bring it to standard form."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from sympy import Rational

from pivot_tutor.maths.lp.conversion import Substitution
from pivot_tutor.maths.lp.problem import Problem
from pivot_tutor.maths.model import Constraint, Model, Terms, Variable
from pivot_tutor.maths.numbers import ZERO
from pivot_tutor.write.message import Message, Name, Series, linear
from pivot_tutor.write.writer import Writer


class AlignedRows(NamedTuple):
    """Rows of a caption and written cells that line up, and then the signs of the variables."""

    rows: list[tuple[str, list[str]]]
    signs: str


class Tagged(NamedTuple):
    """A problem with a variable in brackets beside each constraint, as a dual variable is written.

    No notation renames anything in it.
    """

    model: Model
    tags: Sequence[str] = ()


def statement(writer: Writer, shown: Model | Tagged) -> AlignedRows:
    if isinstance(shown, Model):
        return _statement(writer, shown)
    writer = type(writer)(writer.notation)
    rows, signs = _statement(writer, shown.model)
    if not shown.tags:
        return AlignedRows(rows, signs)
    tags = ["", *(f"{writer.wide_gap}({writer.name(tag)})" for tag in shown.tags)]
    return AlignedRows([(caption, [*cells, tag]) for (caption, cells), tag in zip(rows, tags, strict=True)], signs)


def _statement(writer: Writer, model: Model) -> AlignedRows:
    def cells(terms: Terms, constant: Rational = ZERO) -> list[str]:
        found: list[str] = []
        columns = [(terms.get(v.name, ZERO), (Name(v.name),)) for v in model.variables]
        for value, letters in [*columns, (constant, ())]:
            sign, written = writer.sign(value, leads=not any(found)), writer.term(value, *letters)
            found += ["", ""] if not value else [sign, written] if any(found) else ["", sign + written]
        return found if any(found) else [*found[:-3], "0", "", ""]

    rows = [("maximize" if model.maximize else "minimize", ["", *cells(model.objective, model.constant), "", ""])]
    for place, constraint in enumerate(model.constraints):
        left, sign, limit = _sides(writer, constraint)
        caption = " ".join(filter(None, ["" if place else "subject to", constraint.name and f"{constraint.name}:"]))
        rows.append((caption, [left, *cells(constraint.terms), writer.operators(sign), writer.number(limit)]))
    return AlignedRows(rows, writer.say(signs_of(model)))


def _sides(writer: Writer, constraint: Constraint) -> tuple[str, str, Rational]:
    is_range = constraint.lower is not None and constraint.upper is not None and not constraint.is_equation
    left = writer.number(constraint.lower) + writer.operators(" ≤") if is_range else ""
    return left, sign_of(constraint), constraint.limit


def signs_of(model: Model) -> Series:
    groups: dict[tuple[Rational | None, Rational | None], list[Variable]] = {}
    for variable in model.variables:
        groups.setdefault((variable.lower, variable.upper), []).append(variable)
    parts = []
    for (lower, upper), variables in groups.items():
        template = {
            (True, True): "{names} free",
            (False, True): "{names} $≥ {lower}$",
            (True, False): "{names} $≤ {upper}$",
            (False, False): "${lower} ≤$ {names} $≤ {upper}$",
        }[lower is None, upper is None]
        parts.append(Message(template, names=Series([Name(v.name) for v in variables], ", "), lower=lower, upper=upper))
    if model.integers:
        parts.append(Message("{names} integer", names=Series([Name(name) for name in model.integers], ", ")))
    return Series(parts, "; ", "; ")


def relation(row: Constraint) -> Message:
    """One constraint, to stand in a sentence."""
    values = {"terms": linear(row.terms), "lower": row.lower, "limit": row.limit}
    if row.lower is None or row.upper is None or row.is_equation:
        return Message("${terms} " + sign_of(row) + " {limit}$", **values)
    return Message("${lower} ≤ {terms} ≤ {limit}$", **values)


def sign_of(row: Constraint) -> str:
    return "=" if row.is_equation else "≥" if row.upper is None else "≤"


def standard_model(problem: Problem) -> Model:
    return replace(problem, source=None).model


def conversion_steps(problem: Problem) -> list[Message]:
    """Nothing, if the problem was written in standard form."""
    model = problem.model
    if model.is_standard:
        return []
    steps = [] if model.maximize else [Message("To minimize the objective, maximize its negative, {zeta}.")]
    steps += [step for each in problem.conversion.substitutions.values() for step in substitution_steps(each)]
    for number, constraint in enumerate(model.constraints, 1):
        name = f"“{constraint.name}”" if constraint.name else str(number)
        if constraint.lower is not None and constraint.upper is not None:
            what = "an equation" if constraint.is_equation else "a range"
            words = "Constraint {name} is {what}: write it as $≤$ and $≥$, and multiply the second by $−1$."
            steps.append(Message(words, name=name, what=what))
        elif constraint.lower is not None:
            steps.append(Message("Multiply constraint {name} by $−1$, which turns $≥$ into $≤$.", name=name))
    return steps


def substitution_steps(substitution: Substitution) -> Iterator[Message]:
    variable, offset, parts = substitution
    name, lower, upper = Name(variable.name), variable.lower, variable.upper
    if lower != 0:
        fact = "is free" if len(parts) == 2 else "is at most {offset}" if lower is None else "is at least {offset}"
        yield Message(
            "{name} " + fact + ": put ${name} = {formula}$, with {parts} $≥ 0$.",
            name=name,
            offset=offset,
            formula=linear({part: Rational(sign) for part, sign in parts.items()}, offset),
            parts=Series([Name(part) for part in parts], ", "),
        )
    if lower is not None and upper is not None:
        yield Message("The bound ${name} ≤ {upper}$ becomes one more row.", name=name, upper=upper)
