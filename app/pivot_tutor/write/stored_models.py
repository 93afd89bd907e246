"""A linear program, as its author wrote it, in JSON. Every later release must read what this writes."""

from typing import Any

from sympy import Rational

from pivot_tutor.maths.model import Constraint, Model, Terms, Variable
from pivot_tutor.maths.numbers import spelled, unspelled


def dump_model(model: Model) -> dict[str, Any]:
    def terms(coefficients: Terms) -> dict[str, str]:
        return {name: spelled(value) for name, value in coefficients.items()}

    def limits(item: Variable | Constraint) -> list[str | None]:
        return [None if limit is None else spelled(limit) for limit in (item.lower, item.upper)]

    return {
        "maximize": model.maximize,
        "objective": terms(model.objective),
        "constant": spelled(model.constant),
        "variables": [[v.name, *limits(v), v.integer] for v in model.variables],
        "constraints": [[terms(c.terms), *limits(c), c.name] for c in model.constraints],
    }


def load_model(document: dict[str, Any]) -> Model:
    def terms(coefficients: dict[str, str]) -> Terms:
        return {name: unspelled(value) for name, value in coefficients.items()}

    def limit(text: str | None) -> Rational | None:
        return None if text is None else unspelled(text)

    return Model(
        document["maximize"],
        terms(document["objective"]),
        tuple(Variable(name, limit(low), limit(high), whole) for name, low, high, whole in document["variables"]),
        tuple(
            Constraint(terms(row), limit(low), limit(high), name) for row, low, high, name in document["constraints"]
        ),
        unspelled(document["constant"]),
    )
