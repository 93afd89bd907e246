"""A linear program in standard form."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from math import lcm

import numpy as np
from sympy import Rational

from pivot_tutor.maths.errors import InputError
from pivot_tutor.maths.lp.conversion import Conversion, Side, Substitution, convert
from pivot_tutor.maths.lp.dictionary import Dictionary
from pivot_tutor.maths.lp.labels import REAL, Label, check_names, dictionary_labels, margin, standard_labels
from pivot_tutor.maths.model import Constraint, Model, Terms, Variable
from pivot_tutor.maths.numbers import ZERO, exact, whole_multiple

Vector = tuple[Rational, ...]


@dataclass(frozen=True)
class SymbolicConstant:
    """A constant kept as a letter: its `value`, and its share of each row and of the objective."""

    name: str
    value: Rational
    rows: Vector
    objective: Rational


@dataclass(frozen=True)
class Problem:
    """Maximize constant + c·x subject to Ax ≤ b and x ≥ 0.

    `source` is how it was converted from a general form. If it was given as a dictionary, its
    slacks are the author's variables too. `start` names the basic and then the nonbasic variables
    of a first dictionary other than the usual one.
    """

    c: Vector
    A: tuple[Vector, ...]
    b: Vector
    variables: tuple[Label, ...]
    slacks: tuple[Label, ...]
    constant: Rational = ZERO
    symbols: tuple[SymbolicConstant, ...] = ()
    source: Conversion | None = None
    given_as_dictionary: bool = False
    start: tuple[str, ...] = ()

    @cached_property
    def model(self) -> Model:
        """The problem as its author wrote it."""
        if self.source:
            return self.source.model

        def terms(row: Vector) -> Terms:
            return {label.name: entry for label, entry in zip(self.variables, row, strict=True) if entry.p}

        constraints = tuple(Constraint(terms(row), upper=limit) for row, limit in zip(self.A, self.b, strict=True))
        return Model(True, terms(self.c), tuple(Variable(v.name) for v in self.variables), constraints, self.constant)

    @cached_property
    def conversion(self) -> Conversion:
        """The one that made this problem, which a later release might do otherwise. A standard form is its own."""
        if self.source:
            return self.source
        substitutions = {v.name: Substitution(v, ZERO, {v.name: 1}) for v in self.model.variables}
        sides = tuple(Side(index, 1, row.terms, row.upper) for index, row in enumerate(self.model.constraints))
        return Conversion(self.model, substitutions, sides)

    def with_integers(self, is_integer: bool) -> "Problem":
        """With every variable integer, or none."""
        variables = tuple(replace(variable, integer=is_integer) for variable in self.model.variables)
        substitutions = {v.name: self.conversion.substitutions[v.name]._replace(variable=v) for v in variables}
        source = Conversion(replace(self.model, variables=variables), substitutions, self.conversion.sides)
        return replace(self, source=source, given_as_dictionary=False)

    @property
    def sense(self) -> int:
        """The author's objective is this times ζ."""
        return self.model.sense

    @cached_property
    def bits(self) -> int:
        """About how long an integer of any dictionary can be: each is a determinant of the scaled rows."""
        lengths = [
            max(value.p.bit_length() for value in row) + lcm(*{value.q for value in row}).bit_length() - 1
            for row in (*(row for row in self.A if row), self.c or (ZERO,), self.b or (ZERO,))
        ]
        return int(sum(sorted(lengths)[-len(self.c) - 2 :]))

    def check_numbers(self, limit: int, purpose: str) -> None:
        if self.bits * (len(self.b) + 1) * (len(self.c) + 1) > limit:
            growth = f"Exact pivots could make these numbers {self.bits * 3 // 10:,} digits long."
            advice = "Round them, or use the pivot-tutor command."
            raise InputError(f"{growth} The limit {purpose} is {limit // 8_000_000} MB a dictionary. {advice}", "limit")

    def dictionary(self) -> Dictionary:
        """The first dictionary, which has the slacks basic unless told otherwise."""
        rows, scales = zip(*(whole_multiple(row) for row in (*self.A, self.c)), strict=True)
        constants = [value * scale for value, scale in zip((*self.b, self.constant), scales, strict=True)]
        column, unit = whole_multiple(constants)
        integers = np.array([[*row, constant] for row, constant in zip(rows, column, strict=True)], dtype=object)
        integers[:-1, :-1] *= -1
        basic = tuple(slack.scaled(scale) for slack, scale in zip(self.slacks, scales, strict=False))
        objective, right = margin(REAL).scaled(scales[-1]), margin(REAL).scaled(Rational(1, unit))
        dictionary = Dictionary(integers, 1, basic, self.variables, (objective,), (right,))
        for symbol in self.symbols:
            dictionary = dictionary.with_constants(symbol.name, symbol.rows, corner=symbol.objective)
        return dictionary.at_basis(self.start) if self.start else dictionary


def converted(conversion: Conversion) -> Problem:
    model, columns, sides = conversion.model, conversion.columns, conversion.sides
    if not columns:
        raise InputError("A problem needs at least one variable.", "shape")
    c, shift = conversion.row(model.objective, model.sense)
    rows = [conversion.row(side.terms, side.sign) for side in sides]
    b = tuple(side.sign * side.limit - moved for side, (_, moved) in zip(sides, rows, strict=True))
    labels = standard_labels(columns, len(rows), reserved=conversion.substitutions)
    return Problem(
        c, tuple(row for row, _ in rows), b, *labels, model.sense * model.constant + shift, source=conversion
    )


def general_problem(model: Model) -> Problem:
    return converted(convert(model))


def standard_problem(
    c: Iterable[object],
    A: Iterable[Iterable[object]],
    b: Iterable[object],
    variables: Sequence[str] | None = None,
) -> Problem:
    """Check and convert numbers in any spelling. An error names the entry at fault."""
    objective, constants = _vector(c, "c"), _vector(b, "b")
    matrix = tuple(_vector(row, f"A.{i}") for i, row in enumerate(A))
    n, m = len(objective), len(constants)
    if not n:
        raise InputError("A problem needs at least one variable.", "shape", field="c")
    if len(matrix) != m:
        raise InputError(f"A has {len(matrix)} rows, but b has {m} entries.", "shape", field="b")
    for i, row in enumerate(matrix):
        if len(row) != n:
            raise InputError(f"Row {i + 1} of A has {len(row)} entries, but c has {n}.", "shape", field=f"A.{i}")
    names = [f"x{j + 1}" for j in range(n)] if variables is None else [name.strip() for name in variables]
    if len(names) != n:
        raise InputError(f"There are {len(names)} names for {n} variables.", "shape", field="variables")
    check_names(names, "variables")
    return Problem(objective, matrix, constants, *standard_labels(names, m))


def from_dictionary(basic: Sequence[str], nonbasic: Sequence[str], table: Sequence[Sequence[object]]) -> Problem:
    """The problem whose first dictionary has this table: objective first, constants first."""
    rows = [_vector(row, f"table.{i}") for i, row in enumerate(table)]
    if len(rows) != len(basic) + 1 or any(len(row) != len(nonbasic) + 1 for row in rows):
        size = f"{len(basic) + 1} rows of {len(nonbasic) + 1} numbers"
        raise InputError(f"With these variables the table needs {size}.", "shape", field="table")
    check_names([*nonbasic, *basic], "variables")
    top, *body = rows
    plain = standard_problem(top[1:], [[-entry for entry in row[1:]] for row in body], [row[0] for row in body])
    variables, slacks = dictionary_labels(nonbasic, basic)
    return replace(plain, variables=variables, slacks=slacks, constant=top[0], given_as_dictionary=True)


def check_size(rows: int, columns: int, limit: int, purpose: str) -> None:
    if max(rows, columns) > limit:
        size = f"This problem has {rows} rows and {columns} columns in standard form."
        raise InputError(f"{size} The limit {purpose} is {limit} × {limit}.", "limit")


def _vector(values: Iterable[object], field: str) -> Vector:
    return tuple(exact(value, f"{field}.{index}") for index, value in enumerate(values))
