"""What the rows and columns of a dictionary are called."""

import re
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import chain, count

from sympy import Rational

from pivot_tutor.maths import limits
from pivot_tutor.maths.errors import InputError, quoted
from pivot_tutor.maths.numbers import ONE

# Objective rows and constant columns share these names, because the dual swaps the two.
REAL = "real"
STAND_IN = "stand-in"
MU = "μ"
BIG_M = "M"


@dataclass(frozen=True)
class Label:
    """A variable, an objective row or a constant column.

    `rank` is a variable's place in the order that breaks ties. The integer table works with
    `scale` times the variable, which is what lets fractional data pivot without fractions.
    Every objective row is maximized. One with the `sense` −1 is shown as the minimization that it stands for.
    """

    name: str
    dual_name: str
    rank: int = -1
    scale: Rational = ONE
    sense: int = 1

    @cached_property
    def opposite(self) -> "Label":
        return Label(self.dual_name, self.name, self.rank, Rational(self.scale.q, self.scale.p))

    def scaled(self, scale: int | Rational) -> "Label":
        scale = Rational(scale)
        return self if scale is self.scale else Label(self.name, self.dual_name, self.rank, scale, self.sense)


@cache
def margin(name: str) -> Label:
    """The label of an objective row or a constant column."""
    return Label(name, name)


def numbered(letters: str, indices: Iterable[object], taken: Collection[str]) -> list[str]:
    """Names such as w1, w2, … with the first of `letters` that collides with nothing."""
    indices = list(indices)
    stems = chain(letters, (letters[0] * length for length in count(2)))
    families = ([f"{stem}{index}" for index in indices] for stem in stems)
    return next(family for family in families if not any(name in taken for name in family))


def standard_labels(
    variables: Sequence[str], constraints: int, reserved: Iterable[str] = ()
) -> tuple[tuple[Label, ...], tuple[Label, ...]]:
    """Labels for the variables and the slacks: z opposite x, and y opposite w."""
    n, rows, taken = len(variables), range(1, constraints + 1), {*variables, *reserved}
    slacks = numbered("wsr", rows, taken)
    prices = numbered("yvp", rows, taken)
    own_indices = [name[1:] for name in variables if re.fullmatch("x[1-9][0-9]*", name)]
    surpluses = numbered("ztq", own_indices if len(own_indices) == n else range(1, n + 1), taken)
    ranks = count(1)
    return (
        tuple(Label(*pair, next(ranks)) for pair in zip(variables, surpluses, strict=True)),
        tuple(Label(*pair, next(ranks)) for pair in zip(slacks, prices, strict=True)),
    )


def dictionary_labels(nonbasic: Sequence[str], basic: Sequence[str]) -> tuple[tuple[Label, ...], tuple[Label, ...]]:
    """Labels for a dictionary from the middle of a run, whose names still say their order."""
    names = [*nonbasic, *basic]
    indexed = {name: match for name in names if (match := re.fullmatch("([xw])(0|[1-9][0-9]{0,8})", name))}
    if len(indexed) == len(names):
        names.sort(key=lambda name: (indexed[name][1] == "w", int(indexed[name][2])))
        duals = [{"x": "z", "w": "y"}[name[0]] + name[1:] for name in names]
    else:
        names = in_order(names)
        duals = numbered("yvp", range(1, len(names) + 1), names)
    labels = {name: Label(name, dual, rank) for rank, (name, dual) in enumerate(zip(names, duals, strict=True), 1)}
    return tuple(labels[name] for name in nonbasic), tuple(labels[name] for name in basic)


def next_slack(labels: Sequence[Label], slacks: Sequence[Label]) -> Label:
    """The label of one more row, which comes last in the order of variables."""
    taken = {name for label in labels for name in (label.name, label.dual_name)}
    stems = (slacks[-1].name, slacks[-1].dual_name) if slacks else ("w", "y")
    stem, dual = (re.sub("[0-9]+$", "", name) for name in stems)
    stem, dual = (stem, dual) if stem.isalpha() and dual.isalpha() else ("w", "y")
    digits = re.search("[0-9]{1,9}$", slacks[-1].name) if slacks else None
    index = next(
        k for k in count(int(digits[0]) + 1 if digits else len(slacks) + 1) if not {f"{stem}{k}", f"{dual}{k}"} & taken
    )
    return Label(f"{stem}{index}", f"{dual}{index}", max(label.rank for label in labels) + 1)


def in_order(names: Iterable[str]) -> list[str]:
    """By first appearance, except that names such as x2 and x10 go by index within their family."""
    families: dict[str, int] = {}

    def place(name: str) -> tuple[int, int]:
        match = re.fullmatch(r"([^\W\d_]+)_?([0-9]{1,9})", name)
        return families.setdefault(f"{match[1]} " if match else name, len(families)), int(match[2]) if match else 0

    return sorted(names, key=place)


def check_names(names: Sequence[str], field: str) -> None:
    """Refuse names that could not be told apart on a page."""
    seen = set()
    for index, name in enumerate(names):
        fault = None
        if not name.strip():
            fault = "A variable needs a name."
        elif len(name) > limits.NAME_LENGTH:
            fault = f"A name may have at most {limits.NAME_LENGTH} characters."
        elif not name.isprintable():
            fault = f"The name {quoted(name)} has a character that cannot be shown."
        elif name in seen:
            fault = f"Two variables are called {quoted(name)}."
        if fault:
            raise InputError(fault, "bad_name", field=f"{field}.{index}")
        seen.add(name)
