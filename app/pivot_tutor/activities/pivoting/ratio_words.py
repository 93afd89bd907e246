"""What is asked and said of the ratios. It never gives a right one, since a second try can still earn something."""

from collections.abc import Callable, Iterable, Mapping
from typing import Literal, NamedTuple

from pivot_tutor.activities.pivoting import phrases
from pivot_tutor.activities.pivoting.ratios import WrongRatios
from pivot_tutor.maths.lp.methods.criss_cross import CrissCross
from pivot_tutor.maths.lp.methods.self_dual import SelfDual
from pivot_tutor.maths.lp.methods.simplex import Dual
from pivot_tutor.maths.lp.position import Position
from pivot_tutor.write.message import Message, Series, paragraph

# Each pair is for a primal and for a dual step. `first` is the variable chosen first, and `these` are at fault.
Wording = Mapping[str, tuple[str, str]]
_HOW = (
    "{constant} divided by the size of the {coefficient}",
    "{objective_coefficient} divided by the row’s, without signs",
)
FAULTS: Wording = {
    "other_test": (
        "Here {first} is chosen first, to enter, so the ratios belong beside the rows.",
        "{first} leaves by a dual step here, so the ratios belong under the columns.",
    ),
    "ratio_not_limiting": (
        "{these} cannot limit {first}: only a row with a {negative} {coefficient} has a ratio.",
        "{these} cannot enter for {first}: only a column with a {positive} {coefficient} in its row has a ratio.",
    ),
    "ratio_missing": (
        "A ratio is missing for {these}. Every row with a {negative} {coefficient} under {first} has one.",
        "A ratio is missing for {these}. Every column with a {positive} {coefficient} in the row of {first} has one.",
    ),
    "skipped_zero": ("A ratio is missing for {these}. Zero counts as a ratio too.",) * 2,
    "ratio_sign": ("The sign is wrong for {these}.",) * 2,
    "ratio_inverted": (
        f"The ratio is upside down for {{these}}. It is the {_HOW[0]}.",
        f"The ratio is upside down for {{these}}. It is the {_HOW[1]}.",
    ),
    "ratio_undivided": (
        f"Nothing was divided for {{these}}. The ratio is the {_HOW[0]}.",
        f"Nothing was divided for {{these}}. The ratio is the {_HOW[1]}.",
    ),
    "wrong_quotient": (
        f"The ratio is not right for {{these}}. It is the {_HOW[0]}.",
        f"The ratio is not right for {{these}}. It is the {_HOW[1]}.",
    ),
    "mu_ignored": ("For {these} you took the numbers at $μ = 0$. Take them at the lowest μ at which this is optimal.",)
    * 2,
    "real_in_phase_one": ("For {these} you took the grey numbers, which Phase I only carries along.",) * 2,
    "no_ratio_test": ("There is no ratio test here. The one number to write belongs at {these}.",) * 2,
    "wrong_value": ("The pivot is right, but the entering variable does not take that value.",) * 2,
}
_OF_X0 = "The number is not right for {these}. "
_OF_X0 += "A negative row needs {first} as large as its {constant} is negative, and any other needs nothing."
ASKS = (
    "Write the ratio beside each row that limits it, then choose the row that leaves.",
    "Write the ratio under each column that could enter, without its sign. Then choose the one that enters.",
)
_VALUE = (
    "There is no ratio test. In the box of the variable to swap it with, write the value that the entering one will "
    "take. Then choose that variable."
)
_ASK_X0 = "Beside each negative row, write how much x₀ must add to bring it up to zero. Then choose a row."


class Asking(NamedTuple):
    """Which is chosen `first`, and what is asked for once a column is, or a row, or one of some special variables."""

    first: Literal["column", "row", "either"]
    column: str
    row: str
    special: dict[str, str]


def explain(found: WrongRatios, wording: Wording, variable: Callable[[str], object]) -> Message:
    step, _, column = found.choice
    first = variable(phrases.chosen(step, column).name)
    if step.kind == "x0-enters":
        return Message(_OF_X0, first=first, these=Series([variable(name) for name, _ in found.faults]))
    return by_slip([(variable(name), slip) for name, slip in found.faults], wording, first, step.is_dual)


def by_slip(faults: Iterable[tuple[object, str]], wording: Wording, first: object, is_dual: bool) -> Message:
    grouped: dict[str, list[object]] = {}
    for variable, slip in faults:
        grouped.setdefault(slip, []).append(variable)
    told = [Message(wording[slip][is_dual], first=first, these=Series(them)) for slip, them in grouped.items()]
    return paragraph([*told[:3], Message("Mend that, then choose again.")])


def asking(position: Position, asks: tuple[str, str]) -> Asking:
    """It follows from the method and the phase alone, so it tells nothing of the step that is due."""
    phase = position.phase
    if position.is_free or isinstance(phase, CrissCross):
        return Asking("either", _VALUE, _VALUE, {})
    if isinstance(phase, SelfDual):
        column, row = (f"{ask} Take the numbers at the lowest μ at which this is optimal." for ask in asks)
        return Asking("either", column, row, {})
    if isinstance(phase, Dual):
        return Asking("row", *asks, {})
    ties = " Leave out the ε terms, which only break ties." if position.plan.method == "lexicographic" else ""
    auxiliary = {label.name: _ASK_X0 for label in position.dictionary.nonbasic if label.rank == 0}
    return Asking("column", asks[0] + ties, asks[1], auxiliary)
