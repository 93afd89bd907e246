"""A problem as text, LP or MPS that reads back to the same problem."""

import json
import re
import textwrap
from collections.abc import Iterable, Sequence
from decimal import Context, Decimal

from sympy import Rational

from pivot_tutor.maths import limits
from pivot_tutor.maths.errors import InputError
from pivot_tutor.maths.lp.labels import MU
from pivot_tutor.maths.lp.problem import Problem
from pivot_tutor.maths.model import Constraint, Model, Terms, Variable
from pivot_tutor.maths.network.problem import Network, NetworkProblem
from pivot_tutor.maths.numbers import ZERO, spelled
from pivot_tutor.read import read
from pivot_tutor.read.comments import SIGNATURE

_PLACES = 17  # more than a float holds
_RESERVED = re.compile(
    r"(?i)(max|min)(imi[sz]e|imum)?|subject|such|st|bounds?|gen(erals?)?|int(egers?)?|bin(ary|aries)?|semis?|sos\d?"
    r"|end|free|obj|rhs|rng|bnd|marker|(inf|nan|e\d|e$).*"
)


def as_text(problem: Problem) -> str:
    """Names are put in quotation marks only if they would not read back without."""
    if isinstance(problem, NetworkProblem):
        return arc_list(problem.network)
    for is_quoted in (False, True):
        text = _dictionary(problem, is_quoted) if problem.given_as_dictionary else _algebra(problem.model, is_quoted)
        try:
            again = read(text).problem
        except InputError:
            continue
        if again.model == problem.model and again.slacks == problem.slacks:
            break
    return text


def model_as_text(model: Model) -> str:
    names = [variable.name for variable in model.variables] + [row.name for row in model.constraints if row.name]
    is_plain = all(re.fullmatch(r"[A-Za-z]+[0-9]*", name) and not _RESERVED.fullmatch(name) for name in names)
    return _algebra(model, is_quoted=not is_plain)


def arc_list(network: Network, rates: Network | None = None, remarks: Sequence[str] = ()) -> str:
    """`rates` has what μ multiplies, and `remarks` what follows each arc's cost."""

    def amount(base: Rational, rate: Rational | None) -> str:
        return exactly(base) if rate is None else typed_sum({MU: rate}, False, base)

    node = {name: typed_name(name, is_quoted=not name.isalnum()) for name in network.supplies}
    lines = ["network"]
    for name, supply in network.supplies.items():
        lines.append(f"{node[name]}: {amount(supply, (rates.supplies[name] or None) if rates else None)}")
    for k, (tail, head, cost) in enumerate(network.arcs):
        rate = (rates.arcs[k].cost or (None if k else ZERO)) if rates else None  # one μ shows that it has them
        rest = (remarks[k] if remarks else "") + (" tree" if k in network.tree else "")
        lines.append(f"{node[tail]} -> {node[head]}: {amount(cost, rate)}{rest}")
    return "\n".join(lines) + "\n"


def _model(problem: Problem) -> Model:
    return problem.network.model() if isinstance(problem, NetworkProblem) else problem.model


def typed_name(name: str, is_quoted: bool) -> str:
    return '"' + name.replace('"', '""') + '"' if is_quoted else name


def exactly(number: Rational) -> str:
    """With exponents where that keeps a number within the digits that can be typed."""
    parts = [_decimal(Decimal(part)) for part in spelled(number).split("/")]
    return "/".join(parts)


def _decimal(number: Decimal) -> str:
    plain = format(number, "f")
    if len(plain) <= 40:
        return plain
    exponent = max(-limits.EXPONENT, min(limits.EXPONENT, number.adjusted()))
    context = Context(prec=len(plain))
    short = f"{number.scaleb(-exponent, context).normalize(context):f}e{exponent}"
    return min(plain, short, key=len)


def _sum(terms: Iterable[tuple[bool, str]]) -> str:
    """From whether each term is negative, and its size."""
    written = " ".join(f"{'-' if is_negative else '+'} {size}" for is_negative, size in terms)
    return re.sub(r"^\+ |(?<=^-) ", "", written)


def typed_sum(terms: Terms, is_quoted: bool, constant: Rational = ZERO) -> str:
    parts = [(constant < 0, exactly(abs(constant)))] if constant or not terms else []
    for name, value in terms.items():
        parts.append((value < 0, ("" if abs(value) == 1 else exactly(abs(value)) + " ") + typed_name(name, is_quoted)))
    return _sum(parts)


def _every_term(model: Model) -> Terms:
    """The objective names every variable, which fixes their order."""
    return {variable.name: model.objective.get(variable.name, ZERO) for variable in model.variables}


def _dictionary(problem: Problem, is_quoted: bool) -> str:
    lines = [f"ζ = {typed_sum(_every_term(problem.model), is_quoted, problem.constant)}"]
    for slack, row in zip(problem.slacks, problem.model.constraints, strict=True):
        terms = {name: -value for name, value in row.terms.items()}
        lines.append(f"{typed_name(slack.name, is_quoted)} = {typed_sum(terms, is_quoted, row.upper)}")
    return "\n".join(lines) + "\n"


def _between(lower: str | None, middle: str, upper: str | None) -> str:
    if lower is None or upper is None or lower == upper:
        return f"{middle} {'<=' if lower is None else '>=' if upper is None else '='} {upper or lower}"
    return f"{lower} <= {middle} <= {upper}"


def _limits_of(item: Variable | Constraint) -> list[str | None]:
    return [None if limit is None else exactly(limit) for limit in (item.lower, item.upper)]


def _algebra(model: Model, is_quoted: bool) -> str:
    objective = typed_sum(_every_term(model), is_quoted, model.constant)
    lines = [f"{'maximize' if model.maximize else 'minimize'} {objective}", "subject to"]
    for row in model.constraints:
        (lower, upper), left = _limits_of(row), typed_sum(row.terms or {model.variables[0].name: ZERO}, is_quoted)
        # A bare name would be read as a statement about its sign.
        is_bare = list(row.terms.values()) == [1] and min(v for v in (row.lower, row.upper) if v is not None).p <= 0
        label = row.name and f"{typed_name(row.name, is_quoted)}: "
        lines.append(f"  {label}{_between(lower, '1 ' + left if is_bare else left, upper)}")
    return "\n".join([*lines, *sign_lines(model, is_quoted)]) + "\n"


def sign_lines(model: Model, is_quoted: bool) -> list[str]:
    def names(variables: Iterable[Variable]) -> str:
        return ", ".join(typed_name(variable.name, is_quoted) for variable in variables)

    groups = {
        ">= 0": [v for v in model.variables if v.is_nonnegative],
        "<= 0": [v for v in model.variables if v.lower is None and v.upper == 0],
        "free": [v for v in model.variables if v.lower is None and v.upper is None],
        "integer": [v for v in model.variables if v.integer],
    }
    lines = [f"  {names(group)} {kind}" for kind, group in groups.items() if group]
    if bounded := [v for v in model.variables if v not in groups[">= 0"] + groups["<= 0"] + groups["free"]]:
        lines.append("bounds")
        lines += [f"  {_between(_limits_of(v)[0] or '-inf', names([v]), _limits_of(v)[1])}" for v in bounded]
    return lines


class _Portable:
    """Names and numbers that any solver takes, and the comments that say what they stand for."""

    def __init__(self, model: Model) -> None:
        self.comments = [SIGNATURE]
        self._numbers: dict[Rational, str] = {}
        self._meanings: dict[Decimal, Rational] = {}
        self._taken = {v.name for v in model.variables} | {row.name for row in model.constraints}
        self._given: set[str] = set()
        self.columns = {v.name: self.name(v.name, f"x{j}") for j, v in enumerate(model.variables, 1)}
        self.rows = [self.name(row.name, f"c{i}") for i, row in enumerate(model.constraints, 1)]

    def name(self, own: str, fallback: str) -> str:
        written = own
        if not re.fullmatch("[A-Za-z][A-Za-z0-9_]{0,60}", own) or _RESERVED.fullmatch(own) or own in self._given:
            written = fallback
            while written in self._taken:
                written += "_"
            self._taken.add(written)
            self.comments.append(f"name {written} = {json.dumps(own)}")
        self._given.add(written)
        return written

    def number(self, value: Rational) -> str:
        size = abs(value)
        places = _PLACES
        while size not in self._numbers:
            decimal = Context(prec=places).divide(size.p, size.q)
            is_exact = Rational(*decimal.as_integer_ratio()) == size
            # No two numbers may share a decimal, and none with a comment may be a short one.
            if self._meanings.setdefault(decimal, size) == size:
                self._numbers[size] = _decimal(decimal) if is_exact or decimal.adjusted() < _PLACES else f"{decimal:e}"
                if not is_exact or size >= 10**30:
                    self.comments.append(f"exact {self._numbers[size]} = {exactly(size)}")
            places += 5
            if places > 2 * limits.DIGITS:
                raise InputError("Two numbers are too close to tell apart as decimals. Save the problem as text.")
        return ("-" if value.p < 0 else "") + self._numbers[size]


def as_lp(problem: Problem) -> str:
    model = _model(problem)
    portable = _Portable(model)
    number, columns = portable.number, portable.columns

    def line(label: str, terms: Terms, rest: str) -> str:
        parts = [(value < 0, f"{number(abs(value))}\0{columns[name]}") for name, value in terms.items()]
        # NUL keeps a term on one line.
        text = re.sub(r"([-+=]) ", "\\1\0", f" {label}: {_sum(parts)}{rest}")
        wrapped = textwrap.fill(text, 100, subsequent_indent="   ", break_long_words=False, break_on_hyphens=False)
        return wrapped.replace("\0", " ")

    constant = f" {'-' if model.constant < 0 else '+'} {number(abs(model.constant))}" if model.constant else ""
    lines = ["Maximize" if model.maximize else "Minimize", line("obj", _every_term(model), constant), "Subject To"]
    for label, row in zip(portable.rows, model.constraints, strict=True):
        terms = row.terms or {model.variables[0].name: ZERO}
        if row.upper is not None:
            lines.append(line(label, terms, f" {'=' if row.is_equation else '<='} {number(row.upper)}"))
        if row.lower is not None and not row.is_equation:
            if row.upper is not None:  # few solvers read a range
                upper_label, label = label, portable.name("", f"{label}_low")
                portable.comments.append(f"range {label} = {upper_label}")
            lines.append(line(label, terms, f" >= {number(row.lower)}"))
    if bounded := [v for v in model.variables if not v.is_nonnegative]:
        lines.append("Bounds")
    for variable in bounded:
        lower, upper = (None if limit is None else number(limit) for limit in (variable.lower, variable.upper))
        name = columns[variable.name]
        lines.append(f" {_between(lower or '-inf', name, upper)}" if lower or upper else f" {name} free")
    if model.integers:
        lines += ["Generals", *(f" {columns[name]}" for name in model.integers)]
    return "\n".join([*(f"\\ {comment}" for comment in portable.comments), *lines, "End\n"])


def as_mps(problem: Problem) -> str:
    """Free MPS, since the fields of the fixed kind are too short for long decimals."""
    model = _model(problem)
    portable = _Portable(model)
    rows = list(zip(portable.rows, model.constraints, strict=True))

    def entry(first: str, second: str, value: Rational | None, kind: str = "") -> str:
        return f" {kind:2} {first:9} {second:9} {'' if value is None else portable.number(value)}".rstrip()

    lines = ["NAME          PROBLEM", *(["OBJSENSE", "    MAX"] if model.maximize else []), "ROWS", " N  obj"]
    lines += [f" {'E' if row.is_equation else 'G' if row.upper is None else 'L'}  {label}" for label, row in rows]
    lines.append("COLUMNS")
    for variable in model.variables:
        name, own = portable.columns[variable.name], variable.name
        column = [entry(name, "obj", model.objective.get(own, ZERO))]
        column += [entry(name, label, row.terms[own]) for label, row in rows if own in row.terms]
        markers = [f"    MARKER    'MARKER'  '{word}'" for word in ("INTORG", "INTEND") if variable.integer]
        lines += [*markers[:1], *column, *markers[1:]]
    lines += ["RHS", *([entry("RHS", "obj", -model.constant)] if model.constant else [])]
    lines += [entry("RHS", label, row.lower if row.upper is None else row.upper) for label, row in rows]
    ranges = [(name, r.upper - r.lower) for name, r in rows if r.lower is not None and r.upper is not None]
    ranges = [(label, width) for label, width in ranges if width]
    lines += ["RANGES"] * bool(ranges) + [entry("RNG", label, width) for label, width in ranges]
    # Some solvers give an integer column an upper bound of 1 unless told otherwise.
    bounded = [v for v in model.variables if v.integer or not v.is_nonnegative]
    lines += ["BOUNDS"] * bool(bounded)
    for variable in bounded:
        name, lower, upper = portable.columns[variable.name], variable.lower, variable.upper
        kinds = [("MI" if lower is None else "LO", lower), ("PL" if upper is None else "UP", upper)]
        lines += [entry("BND", name, v, k) for k, v in ([("FR", None)] if lower is None and upper is None else kinds)]
    return "\n".join([*(f"* {comment}" for comment in portable.comments), *lines, "ENDATA\n"])
