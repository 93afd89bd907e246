"""A problem as a reader collects it, and the checks that every format shares."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from sympy import Rational

from pivot_tutor.maths import limits
from pivot_tutor.maths.errors import InputError, Offer, quoted
from pivot_tutor.maths.lp.conversion import convert
from pivot_tutor.maths.lp.labels import check_names
from pivot_tutor.maths.lp.problem import Problem, check_size, converted
from pivot_tutor.maths.model import Constraint, Model, Terms, Variable
from pivot_tutor.maths.numbers import ONE, ZERO
from pivot_tutor.read.pasted import Pasted, Remark
from pivot_tutor.read.remarks import check_remarks, summary

_LARGEST_BITS = 2048  # several times what a typed number can have
_MOST_OFFERED = 6  # variables that each get an offer of their own


class Reading(NamedTuple):
    problem: Any  # a linear program, or the data of another topic
    notes: tuple[str, ...]
    format: str
    offers: Mapping[str, tuple[Offer, ...]] = {}  # by their note
    passed_over: tuple[Remark, ...] = ()
    dialect: str = ""

    @classmethod
    def of(cls, problem: Problem, format: str, pasted: Pasted) -> "Reading":
        check_remarks(pasted, problem.model)
        passed_over = sorted((remark for remark in pasted.remarks if remark.kind != "label"), key=lambda r: r.span)
        return cls(problem, tuple(pasted.notes), format, pasted.notes, tuple(passed_over))

    @property
    def all_notes(self) -> tuple[str, ...]:
        """With one about what was passed over."""
        return (*self.notes, *summary(self.passed_over))


@contextmanager
def located(line: int, column: int = 1) -> Iterator[None]:
    """An error from inside that has no place gets this one."""
    try:
        yield
    except InputError as error:
        error.field = None
        if error.line is None:
            error.line, error.column = line, column
        raise


def bounded(number: Rational) -> Rational:
    """Sums and products of typed numbers could otherwise grow without limit."""
    if max(number.p.bit_length(), number.q.bit_length()) > _LARGEST_BITS:
        raise InputError(f"This works out to a number far over the limit of {limits.DIGITS} digits.", "limit")
    return number


def listed(names: Sequence[str], most: int = 8) -> str:
    return ", ".join(names[:most]) + (f" and {len(names) - most} more" if len(names) > most else "")


def check_count(count: int, what: str) -> None:
    if count > limits.SOLVE_SIZE:
        size = limits.SOLVE_SIZE
        raise InputError(f"There are more than {size} {what}. The limit for solving is {size} × {size}.", "limit")


@dataclass
class Draft:
    """`lower` and `upper` hold only the bounds that were given; None is an infinite one."""

    pasted: Pasted = field(default_factory=lambda: Pasted(""))
    maximize: bool = False
    objective: dict[str, Rational] = field(default_factory=dict)
    constant: Rational = ZERO
    constraints: list[Constraint] = field(default_factory=list)
    names: dict[str, None] = field(default_factory=dict)
    lower: dict[str, Rational | None] = field(default_factory=dict)
    upper: dict[str, Rational | None] = field(default_factory=dict)
    integers: set[str] = field(default_factory=set)

    def variable(self, name: str) -> str:
        if name not in self.names:
            check_names([name], "name")
            self.names[name] = None
            check_count(len(self.names), "variables")
        return name

    def note(self, text: str, offers: Iterable[Offer] = ()) -> None:
        self.pasted.note(text, offers)

    def constrain(self, terms: Terms, lower: Rational | None, upper: Rational | None, name: str = "") -> None:
        if len(name) > limits.NAME_LENGTH or not name.isprintable():
            raise InputError(f"{quoted(name)} is too long for a name, or cannot be shown.", "bad_name")
        terms = {variable: value for variable, value in terms.items() if value.p}
        if lower is not None and upper is not None and lower > upper:  # an empty range, which MPS could not say
            self.constraints += [Constraint(terms, lower, None, name), Constraint(terms, None, upper, name)]
        elif lower is not None or upper is not None:
            self.constraints.append(Constraint(terms, lower, upper, name))
        check_count(len(self.constraints), "constraints")

    def tighten(self, name: str, lower: Rational | None = None, upper: Rational | None = None) -> None:
        """Add bounds to those given so far."""
        for bounds, value, tighter in ((self.lower, lower, max), (self.upper, upper, min)):
            if value is not None:
                bounds[name] = value if bounds.get(name) is None else tighter(bounds[name], value)

    def binary(self, name: str) -> None:
        self.integers.add(name)
        self.tighten(name, ZERO, ONE)

    def unbounded_below(self, name: str) -> None:
        self.lower[name] = None
        self.note(f"{name} has a negative upper bound and no lower bound, so it was left unbounded below.")

    def reading(self, format: str, order: Sequence[str] | None = None) -> Reading:
        for name, upper in self.upper.items():
            if upper is not None and upper < 0 and name not in self.lower:
                self.unbounded_below(name)
        variables = tuple(
            Variable(name, self.lower.get(name, ZERO), self.upper.get(name), name in self.integers)
            for name in (self.names if order is None else order)
        )
        objective = {name: value for name, value in self.objective.items() if value.p}
        conversion = convert(Model(self.maximize, objective, variables, tuple(self.constraints), self.constant))
        check_size(len(conversion.sides), len(conversion.columns), limits.SOLVE_SIZE, "for solving")
        return Reading.of(converted(conversion), format, self.pasted)

    def note_assumed_signs(self) -> None:
        if assumed := [name for name in self.names if name not in self.lower]:
            who = "All variables" if len(assumed) == len(self.names) else listed(assumed)
            choices = [[name] for name in assumed[:_MOST_OFFERED]] + [assumed] * (len(assumed) > 1)
            offers = [offer for names in choices for offer in self.pasted.offer_to_declare(names, "free")]
            self.note(f"{who} {'is' if who == assumed[0] else 'are'} taken to be nonnegative.", offers)
