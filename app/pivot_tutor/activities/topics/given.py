"""The numbers of a topic as JSON gives them, and as a result reports them."""

from collections.abc import Iterable, Sequence
from typing import Annotated

from pydantic import Field
from sympy import Rational

from pivot_tutor.activities.topics.drawing import counted
from pivot_tutor.maths import limits
from pivot_tutor.maths.errors import InputError
from pivot_tutor.maths.lp.problem import Vector
from pivot_tutor.maths.network.assignment import Costs
from pivot_tutor.maths.numbers import exact, spelled
from pivot_tutor.read.topics.headed import checked_names
from pivot_tutor.tutor.fields import NumberText

Numbers = Annotated[list[NumberText], Field(min_length=1, max_length=limits.TABLE_ROWS)]
Rows = Annotated[list[Numbers], Field(min_length=1, max_length=limits.TABLE_ROWS)]
CostRows = Annotated[
    list[Annotated[list[NumberText | None], Field(min_length=1, max_length=limits.TABLE_COLUMNS)]],
    Field(min_length=1, max_length=limits.TABLE_ROWS, description="A pair with null is ruled out."),
]
Arcs = Annotated[list[tuple[NumberText, NumberText, NumberText]], Field(max_length=limits.TABLE_ROWS)]


def vector(texts: Sequence[str], field: str) -> Vector:
    return tuple(exact(text, f"{field}.{k}") for k, text in enumerate(texts))


def table(rows: Sequence[Sequence[str | None]], field: str) -> Costs:
    for i, row in enumerate(rows):
        if len(row) != len(rows[0]):
            message = f"Row {i + 1} has {len(row)} entries, and the first has {len(rows[0])}."
            raise InputError(message, "shape", field=f"{field}.{i}")
    return tuple(
        tuple(None if text is None else exact(text, f"{field}.{i}.{j}") for j, text in enumerate(row))
        for i, row in enumerate(rows)
    )


def arcs(given: Sequence[tuple[str, str, str]], field: str) -> list[tuple[str, str, Rational]]:
    return [(tail, head, exact(number, f"{field}.{k}")) for k, (tail, head, number) in enumerate(given)]


def names(given: Sequence[str] | None, stem: str, count: int, what: str) -> tuple[str, ...]:
    if given is not None and len(given) != count:
        raise InputError(f"There are {len(given)} names for {count} {what}s.", "shape")
    return counted(stem, count) if given is None else checked_names([name.strip() for name in given], what)


def with_nulls(values: Iterable[Rational | None]) -> list[str | None]:
    return [None if value is None else spelled(value) for value in values]
