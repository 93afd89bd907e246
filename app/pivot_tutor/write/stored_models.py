"""A linear program, as its author wrote it, in JSON. Every later release must read what this writes."""

from collections.abc import Mapping, Sequence
from typing import Any

from sympy import Rational

from pivot_tutor.maths.model import Constraint, Model, Terms, Variable
from pivot_tutor.maths.numbers import spelled, unspelled


def dump_model(model: Model) -> dict[str, Any]:
    return {
        "maximize": model.maximize,
        "objective": _dump_terms(model.objective),
        "constant": spelled(model.constant),
        "variables": [[v.name, *_dump_limits(v), v.integer] for v in model.variables],
        "constraints": [dump_constraint(row) for row in model.constraints],
    }


def load_model(document: Mapping[str, Any]) -> Model:
    return Model(
        document["maximize"],
        _load_terms(document["objective"]),
        tuple(Variable(name, _limit(low), _limit(high), whole) for name, low, high, whole in document["variables"]),
        tuple(load_constraint(row) for row in document["constraints"]),
        unspelled(document["constant"]),
    )


def dump_constraint(row: Constraint) -> list[Any]:
    return [_dump_terms(row.terms), *_dump_limits(row), row.name]


def load_constraint(document: Sequence[Any]) -> Constraint:
    terms, low, high, name = document
    return Constraint(_load_terms(terms), _limit(low), _limit(high), name)


def _dump_terms(terms: Terms) -> dict[str, str]:
    return {name: spelled(value) for name, value in terms.items()}


def _load_terms(terms: Mapping[str, str]) -> Terms:
    return {name: unspelled(value) for name, value in terms.items()}


def _dump_limits(item: Variable | Constraint) -> list[str | None]:
    return [None if limit is None else spelled(limit) for limit in (item.lower, item.upper)]


def _limit(text: str | None) -> Rational | None:
    return None if text is None else unspelled(text)
