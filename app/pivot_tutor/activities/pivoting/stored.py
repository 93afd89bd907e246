"""A problem as it is stored: its standard form, its names, and how it was converted.

Nothing is worked out again on loading. Every later release must read what this writes.
"""

from collections.abc import Iterable

from pivot_tutor.maths.lp.conversion import Conversion, Side, Substitution
from pivot_tutor.maths.lp.labels import Label
from pivot_tutor.maths.lp.problem import Problem, SymbolicConstant, Vector
from pivot_tutor.maths.numbers import ONE, all_spelled, spelled, unspelled
from pivot_tutor.tutor.fields import Document
from pivot_tutor.write.stored_models import dump_model, load_model


def dump_problem(problem: Problem) -> Document:
    return {
        "c": all_spelled(problem.c),
        "A": [all_spelled(row) for row in problem.A],
        "b": all_spelled(problem.b),
        "constant": spelled(problem.constant),
        "variables": [[label.name, label.dual_name, label.rank] for label in problem.variables],
        "slacks": [[label.name, label.dual_name, label.rank] for label in problem.slacks],
        "symbols": [[s.name, spelled(s.value), all_spelled(s.rows), spelled(s.objective)] for s in problem.symbols],
        "source": _dump_conversion(problem.source) if problem.source else None,
        "given_as_dictionary": problem.given_as_dictionary,
        "start": list(problem.start),
    }


def load_problem(document: Document) -> Problem:
    return Problem(
        _vector(document["c"]),
        tuple(_vector(row) for row in document["A"]),
        _vector(document["b"]),
        tuple(Label(*fields) for fields in document["variables"]),
        tuple(Label(*fields) for fields in document["slacks"]),
        unspelled(document["constant"]),
        tuple(
            SymbolicConstant(name, unspelled(value), _vector(rows), unspelled(objective))
            for name, value, rows, objective in document["symbols"]
        ),
        _load_conversion(document["source"]) if document["source"] else None,
        document["given_as_dictionary"],
        tuple(document["start"]),
    )


def _dump_conversion(conversion: Conversion) -> Document:
    """A side names the constraint that it comes from by its index, and a bound by its variable."""
    sides = [
        [next(iter(terms)) if constraint is None else constraint, sign, spelled(limit)]
        for constraint, sign, terms, limit in conversion.sides
    ]
    substitutions = [[spelled(offset), dict(parts)] for _, offset, parts in conversion.substitutions.values()]
    return {"model": dump_model(conversion.model), "substitutions": substitutions, "sides": sides}


def _load_conversion(document: Document) -> Conversion:
    model = load_model(document["model"])
    substitutions = {
        variable.name: Substitution(variable, unspelled(offset), parts)
        for variable, (offset, parts) in zip(model.variables, document["substitutions"], strict=True)
    }
    sides = tuple(
        Side(None, sign, {origin: ONE}, unspelled(limit))
        if isinstance(origin, str)
        else Side(origin, sign, model.constraints[origin].terms, unspelled(limit))
        for origin, sign, limit in document["sides"]
    )
    return Conversion(model, substitutions, sides)


def _vector(texts: Iterable[str]) -> Vector:
    return tuple(unspelled(text) for text in texts)
