"""The stages that are about one basis: its matrices, its solution, and what it shows."""

from collections.abc import Sequence
from typing import Any

from pivot_tutor.activities.topics.words import known, some, tupled, verdict
from pivot_tutor.maths.lp.ends import Outcome
from pivot_tutor.maths.lp.matrix_form import MatrixForm
from pivot_tutor.maths.lp.problem import Vector
from pivot_tutor.maths.numbers import dot
from pivot_tutor.tutor.stages.blanks import Number
from pivot_tutor.tutor.stages.stage import Stage
from pivot_tutor.tutor.stages.tables import Entries, in_a_grid
from pivot_tutor.write.document import Block
from pivot_tutor.write.message import Message, Symbol, Table

_LETTERS = {
    "xB": "x_B", "zN": "z_N", "dxB": "Δx_B", "dzN": "Δz_N", "cB": "c_B", "cN": "c_N", "aj": "a_j", "ei": "e_i",
    "B": "B", "N": "N",
}  # fmt: skip


def say(template: str, **values: object) -> Message:
    """It may name the letters of the method."""
    return Message(template, **{name: Symbol(letter) for name, letter in _LETTERS.items()}, **values)


def entries(letter: str, numbers: Sequence[int], key: Vector, **others: Any) -> Entries:
    label = Message("{letter}", letter=Symbol(letter + ("_B" if "x" in letter else "_N")))
    return Entries(label, key, names=[Symbol(f"{letter}{k}") for k in numbers], **others)


def negated(values: Vector) -> Vector:
    return tuple(-value for value in values)


def _variables(numbers: Sequence[int]) -> list[Symbol]:
    return [Symbol(f"x{j}") for j in numbers]


def board(form: MatrixForm, has_values: bool = True) -> list[Block]:
    """B beside N, with x under the one and z under the other."""
    parts = [(Symbol(part), j) for part, own in (("B", form.basic), ("N", form.nonbasic)) for j in own]
    rows = zip(form.columns(form.basic), form.columns(form.nonbasic), strict=True)
    cells: list[Sequence[object]] = [[i, *left, *right] for i, (left, right) in enumerate(rows, 1)]
    titles = ["", *(Message("{part}: {j}", part=part, j=j) for part, j in parts)]
    values = say("{xB} = {x} and {zN} = {z}.", x=tupled(form.x), z=tupled(form.z))
    return [Table(titles, cells, is_grid=True), *[values] * has_values]


def matrices(form: MatrixForm) -> Stage:
    rows, blanks = list(range(1, len(form.basic) + 1)), {}
    for name, numbers in (("B", form.basic), ("N", form.nonbasic)):
        key = form.columns(numbers)
        turned = tuple(entry for column in zip(*key, strict=True) for entry in column)
        slips = known(Message("Each variable gives a column, and not a row."), matrix_transposed=turned)
        how = "An empty box is 0." if name == "N" else ""
        blanks[name] = in_a_grid(say(f"{{{name}}}"), key, rows, _variables(numbers), is_sparse=True, how=how, **slips)
    return Stage(
        name="matrices",
        skill="matrix_solution",
        prompt=say("The basic variables are {basic}. Write down {B} and {N}.", basic=some(_variables(form.basic))),
        blanks=blanks,
        principle=say("Each slack adds a column of the identity. {B} has the basic columns, and {N} the others."),
        clue=say("The first column of {B} is {column}.", column=tupled(row[0] for row in form.columns(form.basic))),
    )


def solution(form: MatrixForm, is_phase_two: bool = False) -> Stage:
    costs, z = form.costs(form.basic), negated(tuple(form.dictionary.only().table()[0][1:]))
    y = tupled(dot(costs, column) for column in zip(*map(form.v, range(len(costs))), strict=True))
    rule = say("Solve ${B}{xB} = b$ and ${B}ᵀy = {cB}$. Then ${zN} = {N}ᵀy − {cN}$.")
    blanks = {
        "x": entries("x", form.basic, form.x, **known(rule, matrix_not_solved=form.problem.b)),
        "z": entries("z", form.nonbasic, z, **known(rule, matrix_z_sign=negated(z))),
    }
    data = {"b": tupled(form.problem.b), "basic": tupled(costs), "others": tupled(form.costs(form.nonbasic))}
    return Stage(
        name="phase-two" if is_phase_two else "solution",
        skill="matrix_solution",
        prompt=say("Phase I is over. Work out the real {zN}." if is_phase_two else "Work out {xB} and {zN}."),
        given=[say("$b =$ {b}, ${cB} =$ {basic} and ${cN} =$ {others}.", **data)],
        board=board(form, has_values=False),
        blanks={"z": blanks["z"]} if is_phase_two else blanks,
        principle=rule,
        clue=Message("$y =$ {y}.", y=y),
        why=say("${B}ᵀy = {cB}$ gives $y =$ {y}.", y=y),
    )


def end(form: MatrixForm, outcome: Outcome) -> Stage:
    rule = say(
        "It is optimal if {xB} and {zN} have no negative entry. A primal step with no limit shows it unbounded, and a "
        "dual one infeasible."
    )
    options = {name: name.capitalize() for name in ("optimal", "unbounded", "infeasible")}
    return Stage(
        name="end",
        skill="matrix_solution",
        prompt=Message("What is the objective at this basis, and what has been shown?"),
        board=board(form)[1:],
        blanks={
            "value": Number(say("${cB} · {xB} =$"), dot(form.costs(form.basic), form.x)),
            "end": verdict("The problem", outcome, options, "matrix_wrong_end", rule),
        },
        principle=rule,
        clue=say("${cB} =$ {costs}.", costs=tupled(form.costs(form.basic))),
    )
