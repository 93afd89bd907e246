"""Which part of a typed dual is wrong, and why. It is asked only of one that is not equivalent to the dual."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from sympy import Rational

from pivot_tutor.activities.duality.rules import SIGN_WORDS, kind_of, relation_rule, sign_rule
from pivot_tutor.maths.lp.duality import with_plain_rows
from pivot_tutor.maths.lp.equivalence import halfspaces
from pivot_tutor.maths.model import AtMost, Constraint, Model, Terms, Variable
from pivot_tutor.maths.numbers import ONE, ZERO
from pivot_tutor.tutor.pacing import paced
from pivot_tutor.write.message import Message, Name, paragraph
from pivot_tutor.write.statement import relation, sign_of


class WrongPart(NamedTuple):
    """`sides` are the halfspaces of either program that it is about."""

    slip: str
    why: Message
    sides: frozenset[AtMost] = frozenset()


def wrong_parts(primal: Model, key: Model, typed: Model) -> Iterator[WrongPart]:
    """The most sweeping first. `typed` has every variable of `key`, and perhaps more."""
    yield from _mixed_up(primal, key, typed)
    yield from _in_the_objective(primal, key, typed)
    yield from _in_the_constraints(primal, key, typed)
    yield from _in_the_signs(primal, key, typed)


def _mixed_up(primal: Model, key: Model, typed: Model) -> Iterator[WrongPart]:
    names = [variable.name for variable in typed.variables]

    def by_place(terms: Terms) -> Terms:
        """With the j-th dual variable for the j-th of the problem's own."""
        return {y: terms[x.name] for x, y in zip(primal.variables, names, strict=False) if terms.get(x.name)}

    slopes = {slope(dict(side.terms)) for side in halfspaces(typed)}
    has_rows = all(slope(by_place(row.terms)) in slopes for row in primal.constraints if row.terms)
    has_columns = all(slope(row.terms) in slopes for row in key.constraints if row.terms)
    if has_rows and not has_columns and len(names) >= len(primal.variables):
        words = (
            "The coefficients are not transposed: your constraints are the problem’s rows again. Each constraint of "
            "the dual comes from a column, so read down the coefficients of {x} for the first."
        )
        yield WrongPart("dual_not_transposed", Message(words, x=Name(primal.variables[0].name)))
    b, c, limits = ([row.limit for row in model.constraints] for model in (primal, key, typed))
    is_c_on_top = _nonzero(typed.objective) == by_place(primal.objective) != _nonzero(key.objective)
    if is_c_on_top or limits == b != c:
        words = (
            "The right-hand sides and the objective coefficients, $b$ and $c$, are the wrong way round. The problem’s "
            "right-hand sides go into the dual’s objective, and its objective coefficients go on the right."
        )
        yield WrongPart("dual_b_and_c", Message(words))


def _in_the_objective(primal: Model, key: Model, typed: Model) -> Iterator[WrongPart]:
    def misses(sign: int) -> list[str]:
        return [y for y, value in key.objective.items() if sign * typed.objective.get(y, ZERO) != value]

    sign = key.sense * typed.sense
    if sign < 0 and misses(-1) and len(misses(1)) <= len(misses(-1)):
        bound, best = ("an upper", "least") if primal.maximize else ("a lower", "greatest")
        words = (
            "The sense is wrong. Each feasible point of the dual gives {bound} bound on a {kind}, and the best bound "
            "is the {best}. So the dual is a {other}."
        )
        yield WrongPart("dual_sense", Message(words, bound=bound, best=best, kind=kind_of(primal), other=kind_of(key)))
    elif misses(sign) and len(_nonzero(key.objective)) > 1 and slope(typed.objective) == slope(key.objective):
        words = (
            "Your objective is a multiple of the right one. Its coefficients must be the right-hand sides themselves, "
            "or its value would not be the problem’s."
        )
        yield WrongPart("dual_objective", Message(words))
    elif misses(sign):
        y = misses(sign)[0]
        words = (
            "In your objective {y} has the coefficient {value}. It must be the right-hand side of constraint {number}"
        )
        words += ", negated, since you have turned the sense round." if sign < 0 else "."
        values = {"y": Name(y), "value": typed.objective.get(y, ZERO), "number": list(key.objective).index(y) + 1}
        yield WrongPart("dual_objective", Message(words, **values))
    elif sign * typed.constant != key.constant:
        words = "The objective’s constant must carry over as it is, or the two optimal values would differ."
        yield WrongPart("dual_objective", Message(words if key.constant else "The objective has no constant term."))


def _in_the_constraints(primal: Model, key: Model, typed: Model) -> Iterator[WrongPart]:
    missing, extra = halfspaces(key) - halfspaces(typed), halfspaces(typed) - halfspaces(key)
    rows, slopes = with_plain_rows(typed).constraints, {slope(row.terms) for row in key.constraints}
    lacking = [row for row in key.constraints if row.halfspaces() & missing]
    lacking_slopes = {slope(row.terms) for row in lacking}
    strays = [row for row in rows if row.halfspaces() & extra and slope(row.terms) not in slopes]
    by_slope = defaultdict(list)
    for row in rows:
        by_slope[slope(row.terms)].append(row)
    for variable, row in zip(primal.variables, key.constraints, strict=True):
        twins, is_lacking = by_slope[slope(row.terms)], bool(row.halfspaces() & missing)
        wrong_twins = [twin for twin in twins if twin.halfspaces() & extra]
        if not is_lacking:
            # Where a parallel row is lacking, what looks like this row is meant for that one.
            if wrong_twins and slope(row.terms) not in lacking_slopes:
                yield _in_a_relation(primal, variable, row, wrong_twins[0])
        elif twins:
            yield _in_a_relation(primal, variable, row, (wrong_twins or twins)[0])
        elif meant := next((stray for stray in paced(strays) if _nearest(stray, lacking) == row), None):
            yield _in_a_coefficient(key, variable, row, meant)
        else:
            words = "No constraint of yours comes from the column of {x}. The dual has one for every variable."
            yield WrongPart("dual_constraint_count", Message(words, x=Name(variable.name)), row.halfspaces())
    for row in strays:
        words = "Your constraint {row} comes from no column. The dual has just one for each variable."
        yield WrongPart("dual_constraint_count", Message(words, row=relation(row)), row.halfspaces())


def _in_a_relation(primal: Model, variable: Variable, row: Constraint, typed: Constraint) -> WrongPart:
    """Of a constraint whose left side is right, but for a factor."""
    scaled, sides = typed.times(_fit(typed, row).factor), row.halfspaces() | typed.halfspaces()
    yours = Message("Your constraint {row} comes from the column of {x}.", row=relation(typed), x=Name(variable.name))
    if sign_of(scaled) == sign_of(row):
        words = Message("Its right-hand side must be the objective coefficient of {x}.", x=Name(variable.name))
        return WrongPart("dual_right_side", paragraph([yours, words]), sides)
    slip = "dual_equation" if scaled.is_equation or row.is_equation else "dual_direction"
    is_negated = sign_of(scaled) != sign_of(typed)
    negated = Message("You have multiplied it by a negative number, which turns that round." if is_negated else "")
    return WrongPart(slip, paragraph([yours, relation_rule(primal, variable, row), negated]), sides)


def _in_a_coefficient(key: Model, variable: Variable, row: Constraint, typed: Constraint) -> WrongPart:
    scaled, names = typed.times(_fit(typed, row).factor), [price.name for price in key.variables]
    y = next(name for name in names if scaled.terms.get(name, ZERO) != row.terms.get(name, ZERO))
    words = (
        "Your constraint {row} is nearest to the column of {x}, but its coefficient of {y} is wrong. That must be the "
        "coefficient of {x} in constraint {number}."
    )
    values = {"row": relation(typed), "x": Name(variable.name), "y": Name(y), "number": names.index(y) + 1}
    return WrongPart("dual_coefficient", Message(words, **values))


def _in_the_signs(primal: Model, key: Model, typed: Model) -> Iterator[WrongPart]:
    for number, (price, own) in enumerate(zip(key.variables, typed.variables, strict=False), 1):
        if own.sign != price.sign or (own.lower == own.upper == 0):
            words = "In yours it is fixed at 0." if own.lower == own.upper == 0 else "In yours it is {sign}."
            why = paragraph([sign_rule(primal, number, price), Message(words, sign=SIGN_WORDS[own.sign])])
            yield WrongPart("dual_sign", why, Constraint({price.name: ONE}, ZERO, ZERO).halfspaces())


def _nonzero(terms: Terms) -> Terms:
    return {name: value for name, value in terms.items() if value}


def slope(terms: Terms) -> frozenset[AtMost]:
    """What all nonzero multiples of a left side share."""
    return Constraint(terms, ZERO, ZERO).halfspaces()


def _nearest(typed: Constraint, rows: Sequence[Constraint]) -> Constraint:
    return max(rows, key=lambda row: _fit(typed, row).agreements)


class _Fit(NamedTuple):
    factor: Rational
    agreements: int


def _fit(typed: Constraint, row: Constraint) -> _Fit:
    """The multiple of a typed constraint that has the most numbers in common with a right one."""
    terms = [(typed.terms.get(name, ZERO), row.terms.get(name, ZERO)) for name in {**typed.terms, **row.terms}]
    pairs = [*terms, (typed.limit, row.limit)]
    ratios = Counter(right / own for own, right in pairs if own and right)
    factor = max([ONE, *(right / own for own, right in terms if own and right)], key=ratios.__getitem__)
    return _Fit(factor, ratios[factor] + pairs.count((ZERO, ZERO)))
