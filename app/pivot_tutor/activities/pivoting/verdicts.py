"""Is a pivot right, and if not, which misunderstanding does it come from?"""

from typing import NamedTuple

from pivot_tutor.maths.lp.dictionary import Cell, Dictionary, names
from pivot_tutor.maths.lp.labels import REAL, STAND_IN
from pivot_tutor.maths.lp.position import PivotChoice, Position
from pivot_tutor.maths.lp.steps import Step, least, limiting, primal_step, ratio_test


class Diagnosis(NamedTuple):
    """`code` says what is wrong and `slip` the likely reason. `choice` is the pivot as a step sees it."""

    code: str
    slip: str | None
    choice: PivotChoice


def diagnose(position: Position, cell: Cell) -> Diagnosis:
    choice = position.allowing(cell) or _as_attempted(position, cell)
    if position.dictionary.integers[cell] == 0:
        return Diagnosis("zero_pivot", "zero_pivot", choice)
    if position.is_free or position.allowing(cell, position.plan.rule):
        return Diagnosis("ok", None, choice)
    if position.allowing(cell):
        return Diagnosis("against_rule", "against_rule", choice)
    if choice.column not in choice.step.candidates:
        return Diagnosis(*_wrong_variable(position, choice), choice)
    return Diagnosis(*_wrong_partner(position, choice), choice)


def _as_attempted(position: Position, cell: Cell) -> PivotChoice:
    steps = position.steps or [primal_step(position.dictionary.only())]
    step = next((step for step in steps if step.cell(*cell).column in step.candidates), steps[-1])
    return PivotChoice(step, *step.cell(*cell))


def _wrong_variable(position: Position, choice: PivotChoice) -> tuple[str, str]:
    step, row, column = choice
    if step.kind == "x0-enters":
        return "x0_must_enter", "first_x0_pivot"
    if step.kind == "parametric":
        return "not_blocking", "wrong_blocker"
    if step.kind == "criss-cross":
        return "not_first", "not_first"
    whole = _seen_as(step, position.dictionary)
    if STAND_IN in names(whole.objectives) and whole.integers[whole.objective_row(REAL), column] > 0:
        return "not_improving", "real_in_phase_one"
    if step.is_dual:
        primal = step.view.dual()
        satisfied = [r for r in limiting(primal, row) if r not in step.candidates]
        looks_primal = column in _least_ratio(primal, satisfied, row)
        return "not_improving", "primal_test" if looks_primal else "not_negative"
    return "not_improving", "tableau_sign" if step.view.objective()[column] < 0 else "no_gain"


def _wrong_partner(position: Position, choice: PivotChoice) -> tuple[str, str]:
    step, row, column = choice
    if step.kind == "x0-enters":
        return "not_most_negative", "first_x0_pivot"
    view, rows = step.view, limiting(step.view, column)
    if row not in rows:
        return "wrong_sign", "primal_test" if step.is_dual else "not_limiting"
    if step.kind == "criss-cross":
        return "not_first_partner", "not_first"
    if len(view.constants) > 1 and row in ratio_test(view.only(), column):
        return "not_tightest", "epsilon_ignored"
    whole = _seen_as(step, position.dictionary)
    if step.kind == "parametric" and row in ratio_test(whole.only(), column):
        return "not_tightest", "mu_ignored"
    if STAND_IN in names(whole.constants) and row in ratio_test(whole.only(), column):
        return "not_tightest", "real_in_phase_one"
    return "not_tightest", _ratio_slip(view, rows, row, column)


def _ratio_slip(view: Dictionary, rows: list[int], row: int, column: int) -> str:
    plain = view.only(view.objectives[0].name, view.constants[0].name)
    positive = [r for r in rows if not plain.is_degenerate(r)]
    if len(positive) < len(rows) and row in _least_ratio(plain, positive, column):
        return "skipped_zero"
    if row in _least_ratio(plain, rows, column, sign=-1):
        return "largest_ratio"
    constants = {r: plain.entry(r, len(plain.nonbasic)) for r in rows}
    return "smallest_constant" if constants[row] == min(constants.values()) else "wrong_ratio"


def _least_ratio(view: Dictionary, rows: list[int], column: int, sign: int = 1) -> list[int]:
    constants = [sign * constant for constant in view.column(len(view.nonbasic))]
    return least(rows, constants, [-entry for entry in view.column(column)])


def _seen_as(step: Step, dictionary: Dictionary) -> Dictionary:
    return dictionary.dual() if step.is_dual else dictionary
