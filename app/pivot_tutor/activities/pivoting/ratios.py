"""The task “ratios”: the numbers that a student writes beside a step, as on paper.

A simplex step has the ratio of each row that limits it, and the first step of Phase I what each negative row needs of
x0. A step with no such test has one number, the value that the entering variable takes.
"""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from sympy import Rational

from pivot_tutor.activities.pivoting import phrases
from pivot_tutor.maths.errors import InputError, quoted
from pivot_tutor.maths.lp.dictionary import Cell, Dictionary, names
from pivot_tutor.maths.lp.labels import STAND_IN
from pivot_tutor.maths.lp.position import PivotChoice, Position
from pivot_tutor.maths.lp.steps import Step, limiting
from pivot_tutor.maths.numbers import ZERO, exact

RATIOS = "ratios"
_NO_LIMIT = ("", "-", "–", "—", "−", "∞", "inf", "none", "n/a", "x")  # what is written beside a row that sets none


class Written(NamedTuple):
    value: Rational
    places: int  # after the decimal point, if it is a decimal

    def means(self, right: Rational) -> bool:
        """A decimal counts if it is rightly rounded to two places or more."""
        return bool(self.value == right or (self.places > 1 and self.rounds(right)))

    def rounds(self, right: Rational) -> bool:
        return self.places > 0 and bool(abs(self.value - right) * 2 * 10**self.places <= 1)


class RatioFault(NamedTuple):
    """`name` is the primal variable that the number stands beside."""

    name: str
    slip: str


class WrongRatios(NamedTuple):
    choice: PivotChoice
    faults: list[RatioFault]


def read_number(text: str, field: str) -> Written:
    text = text.strip().removeprefix("(").removesuffix(")")
    whole, point, decimals = text.partition(".")
    return Written(exact(text, field), len(decimals) if point and decimals.isdigit() and "/" not in whole else 0)


def read_ratios(
    dictionary: Dictionary, typed: Mapping[str, str] | None, may_be_none: bool = False
) -> dict[str, Written]:
    """By primal names. What raises InputError here is no mistake, so it must not depend on which step is right."""
    known = {name: v.name for v in dictionary.basic + dictionary.nonbasic for name in (v.name, v.dual_name)}
    written = {}
    for name, text in (typed or {}).items():
        if name not in known:
            raise InputError(f"There is no {quoted(name)} in this dictionary.", "unknown_variable", field="ratios")
        if text.strip().lower() in _NO_LIMIT:
            continue
        if known[name] in written:
            raise InputError(f"There are two ratios for {known[name]}.", field="ratios")
        written[known[name]] = read_number(text, f"ratios.{name}")
    if not (written or may_be_none):
        raise InputError("Here the ratios are yours, so write them before you take the step.", "empty", field="ratios")
    return written


def has_test(position: Position, step: Step) -> bool:
    return not position.is_free and step.kind not in ("criss-cross", "drive-out")


def right_ratios(position: Position, choice: PivotChoice) -> dict[str, Rational]:
    step, row, column = choice
    if not has_test(position, step):
        return {phrases.partner(step, row).name: _quotient(position.dictionary.only(), *choice.cell)}
    rows = step.view.negative() if step.kind == "x0-enters" else limiting(step.view, column)
    return {phrases.partner(step, r).name: _quotient(step.view, r, column) for r in rows}


def wrong_ratios(position: Position, cell: Cell, written: Mapping[str, Written], is_valid: bool) -> WrongRatios | None:
    """None if they are right, or if the pivot is wrong in a way that comes before them.

    Right ratios that are only too coarsely rounded raise InputError, and are no mistake.
    """
    found = []
    for step in position.steps:
        choice = PivotChoice(step, *step.cell(*cell))
        if has_test(position, step):
            if choice.column in step.candidates:
                found.append(WrongRatios(choice, list(_test_faults(position, choice, written))))
        elif is_valid and (position.is_free or choice.column in step.candidates):
            found.append(WrongRatios(choice, _value_faults(position, choice, written)))
    best = min(found, key=lambda each: len(each.faults), default=None)
    if best is None or not best.faults:
        return None
    check_rounding(best.faults, written, right_ratios(position, best.choice))
    return best


def check_rounding(faults: Sequence[RatioFault], written: Mapping[str, Written], right: Mapping[str, Rational]) -> None:
    if all(name in written and name in right and written[name].rounds(right[name]) for name, _ in faults):
        message = "One place is too few to compare ratios by. Give a fraction, or two places."
        raise InputError(message, "rounded", field=f"ratios.{faults[0].name}")


def _quotient(view: Dictionary, row: int, column: int) -> Rational:
    return view.entry(row, len(view.nonbasic)) / -view.entry(row, column)


def _value_faults(position: Position, choice: PivotChoice, written: Mapping[str, Written]) -> list[RatioFault]:
    """The one number may stand beside either variable of the pivot. Any others are the student's own notes."""
    (right,), (step, row, column) = right_ratios(position, choice).values(), choice
    partner, first = phrases.partner(step, row).name, phrases.chosen(step, column).name
    name = first if first in written and partner not in written else partner
    if name not in written:
        return [RatioFault(name, "no_ratio_test")]
    if written[name].means(right):
        return []
    return [RatioFault(name, "ratio_sign" if written[name].means(-right) else "wrong_value")]


def _test_faults(position: Position, choice: PivotChoice, written: Mapping[str, Written]) -> Iterator[RatioFault]:
    rows = {phrases.partner(choice.step, row).name: row for row in range(len(choice.step.view.basic))}
    right = right_ratios(position, choice)
    if choice.step.kind == "x0-enters":  # a row that is not negative truly needs 0
        written = {name: number for name, number in written.items() if name in right or not number.means(ZERO)}
    return faults_among(rows, written, right, lambda name: _typical(position, choice._replace(row=rows[name])))


def faults_among(
    side: Collection[str],
    written: Mapping[str, Written],
    right: Mapping[str, Rational],
    typical: Callable[[str], Iterable[tuple[str, Rational]]],
) -> Iterator[RatioFault]:
    """Of one test, whose ratios belong at the variables of one `side`."""
    if strays := [RatioFault(name, "other_test") for name in written if name not in side]:
        yield from strays
        return
    for name in side:
        if name in written and name not in right:
            yield RatioFault(name, "ratio_not_limiting")
        elif name in right and name not in written:
            yield RatioFault(name, "skipped_zero" if right[name] == 0 else "ratio_missing")
        elif name in right and not written[name].means(right[name]):
            yield RatioFault(
                name, next((slip for slip, v in typical(name) if written[name].means(v)), "wrong_quotient")
            )


def _typical(position: Position, choice: PivotChoice) -> Iterator[tuple[str, Rational]]:
    """The values that the usual slips give beside a row."""
    step, row, column = choice
    right, whole = (
        _quotient(step.view, row, column),
        position.dictionary.dual() if step.is_dual else position.dictionary,
    )
    yield "ratio_sign", -right
    if step.kind == "parametric":
        yield "mu_ignored", _quotient(whole.only(), row, column)
    if STAND_IN in names(whole.constants):
        yield "real_in_phase_one", _quotient(whole.only(), row, column)
    if right:
        yield "ratio_inverted", 1 / right
        yield "ratio_inverted", -1 / right
    yield "ratio_undivided", step.view.entry(row, len(step.view.nonbasic))
