"""μ in the objective and the right sides of a problem or a dictionary."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from pivot_tutor.maths.errors import InputError, quoted
from pivot_tutor.maths.lp.labels import MU, in_order
from pivot_tutor.maths.lp.parametric import Parametric
from pivot_tutor.maths.lp.problem import Problem, from_dictionary
from pivot_tutor.maths.numbers import ZERO
from pivot_tutor.read.algebra.statements import Statement
from pivot_tutor.read.draft import Draft, Reading
from pivot_tutor.read.expressions import NAMES, Linear, expression
from pivot_tutor.read.tokens import Token, has, is_mu, span_of

Reader = Callable[[list[Statement]], Reading]
_SPELLINGS = (MU, "mu")
_NO_ROOT = 1_000_003  # of any polynomial that a person types
_OTHER_BOOKS = {"θ", "theta", "λ", "lambda", "t"}  # their names for a parameter


def _apart(line: Sequence[Token], known: set[str]) -> Iterator[Token]:
    """μx1 is μ times x1."""
    for token in line:
        if token.kind == "name" and token.text[0] == MU and token.text[1:] in known:
            yield from (token._replace(text=MU), token._replace(text=token.text[1:]))
        else:
            yield token


def _formula(objective: Sequence[Token]) -> list[Token]:
    """After the sense, and after any name that the objective is given."""
    start = max(k for k, token in enumerate(objective) if token.kind in ("sense", "relation"))
    return list(objective[start + 1 :])


def _multiplies(formula: Sequence[Token]) -> bool:
    if not any(map(is_mu, formula)):
        return False
    try:
        expression(formula, lambda token: token.text)
    except InputError as error:
        return error.code == "nonlinear"
    return False


def _is_a_constant(line: Sequence[Token], place: int, is_dictionary: bool) -> bool:
    """It is on a right side with no variable, or in a dictionary before them all."""
    start = max((k for k in range(place) if line[k].kind == "relation"), default=None)
    end = next((k for k in range(place, len(line)) if line[k].kind == "relation"), len(line))
    beside = line[start : place if is_dictionary else end]
    return start is not None and all(is_mu(token) or token.kind not in NAMES for token in beside)


def _with_value(line: Sequence[Token], value: int) -> list[Token]:
    found = []
    for place, token in enumerate(line):
        if is_mu(token) and has(line[place - 1 : place], "number", "close", "frac", *NAMES):
            found.append(token._replace(kind="times"))
        found.append(token._replace(kind="number", text=str(value)) if is_mu(token) else token)
    return found


def _offering_mu(found: list[Statement], top: Statement, draft: Draft, name: str, read: Reader) -> Reading:
    """Where `name` is used as a parameter would be."""
    uses = [(each, k) for each in found for k, token in enumerate(each.tokens) if token.text == name]
    offers = draft.pasted.offer("It is a parameter", *(each.tokens[k].span.becomes(MU) for each, k in uses))
    if all(each is not top and has(each.tokens[:k], "relation") for each, k in uses):
        draft.note(f"{name} is only in right-hand sides, and was read as a variable. A parameter is written μ.", offers)
    try:
        return read(found)
    except InputError as error:
        if quoted(name) not in error.message:
            raise
        message = f"{error.message} If {name} is a parameter, write it μ."
        raise InputError(
            message, error.code, line=error.line, column=error.column, offers=(*error.offers, *offers)
        ) from None


def read_with_mu(found: list[Statement], top: Statement, draft: Draft, read: Reader) -> Reading:
    """`top` has the objective. μ is a variable like any other, unless it multiplies one or stands only on the right."""
    known = {token.text for statement in found for token in statement.tokens if token.kind == "name"}
    if not any(MU in name or name == "mu" for name in known):
        other = min(known & _OTHER_BOOKS, default=None)
        return _offering_mu(found, top, draft, other, read) if other else read(found)
    rows, is_dictionary = [each for each in found if each is not top], top.tokens[0].kind != "sense"
    known -= {token.text[1:] for each in rows for token in each.tokens if token.text[:1] == MU}  # μA is a name there
    objective = list(_apart(top.tokens, known))
    uses = [(each.tokens, k) for each in rows for k, token in enumerate(each.tokens) if is_mu(token)]
    is_free_of_it = is_dictionary or not any(map(is_mu, objective))
    is_on_the_right = uses and is_free_of_it and all(_is_a_constant(line, k, is_dictionary) for line, k in uses)
    about_it = [each for each in rows if {t.text for t in each.tokens if t.kind in NAMES} <= {*_SPELLINGS, "free"}]
    about_it = [each for each in about_it if any(map(is_mu, each.tokens))]
    pasted = draft.pasted
    if not _multiplies(_formula(objective)):
        if not is_on_the_right or about_it:
            return read(found)
        if any(line[k].text != MU for line, k in uses):
            offers = pasted.offer("It is a parameter", *(line[k].span.becomes(MU) for line, k in uses))
            draft.note("mu is only in right-hand sides, and was read as a variable. A parameter is written μ.", offers)
            return read([top, *(each._replace(tokens=_exact(each.tokens, "mu")) for each in rows)])
        offers = pasted.offer("It is a variable", *(line[k].span.becomes("mu") for line, k in uses))
        draft.note("μ was read as a parameter.", offers)
    for statement in about_it:
        draft.note(f"The walk covers every μ, so {quoted(pasted.words(span_of(statement.tokens)))} was left out.")
    draft.lower[MU] = None
    rest = [each._replace(tokens=_exact(each.tokens, MU)) for each in rows if each not in about_it]
    _check_rows(rest)
    reading = read([top._replace(tokens=_with_value(objective, 0)), *rest])
    return reading._replace(problem=_parametric(reading.problem, _rate(_formula(objective)), top.tokens[0]))


def _exact(line: Sequence[Token], name: str) -> list[Token]:
    """A quoted name is spared the checks for typos and units."""
    return [token._replace(kind="quoted", text=name) if is_mu(token) else token for token in line]


def _check_rows(rows: Sequence[Statement]) -> None:
    for line, *_ in rows:
        cuts = [-1, *(k for k, token in enumerate(line) if token.kind == "relation"), len(line)]
        for start, end in pairwise(cuts):
            side = [t._replace(kind="name") if t.text == MU else t for t in line[start + 1 : end]]
            if _multiplies(side):
                raise side[0].error(
                    "μ may be in the objective and the right sides, but not in the matrix.", "nonlinear"
                )


def _rate(formula: Sequence[Token]) -> Linear:
    values = 0, 1, _NO_ROOT, _NO_ROOT + 1
    zero, one, far, next_to_it = (expression(_with_value(formula, k), lambda token: token.text) for k in values)
    if one.minus(zero) != next_to_it.minus(far):
        raise formula[0].error("The objective must be linear in μ.", "nonlinear")
    return one.minus(zero)


def _parametric(problem: Problem, rate: Linear, first: Token) -> Parametric:
    """So far μ is one more variable of the rows."""
    model = problem.model
    if model.integers:
        raise first.error("A problem with μ cannot have integer variables.", "unsupported")
    own = {variable.name: variable for variable in model.variables if variable.name != MU}
    if not own:
        raise first.error("A problem needs at least one variable.", "shape")
    sides = [-row.terms.get(MU, ZERO) for row in model.constraints]
    if problem.given_as_dictionary:
        table = [[model.constant, *(model.objective.get(name, ZERO) for name in own)]]
        table += [[row.limit, *(-row.terms.get(name, ZERO) for name in own)] for row in model.constraints]
        plain = from_dictionary([label.name for label in problem.slacks], list(own), table)
        return Parametric(plain, tuple(rate.terms.get(name, ZERO) for name in own), tuple(sides), (rate.constant, ZERO))
    rows = (replace(row, terms={name: a for name, a in row.terms.items() if name != MU}) for row in model.constraints)
    model = replace(model, variables=tuple(own[name] for name in in_order(own)), constraints=tuple(rows))
    return Parametric.of(model, rate.terms, rate.constant, sides)
