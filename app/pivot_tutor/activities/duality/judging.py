"""Whether a typed program is the dual. Anything equivalent is."""

from collections import Counter, defaultdict
from dataclasses import replace

from pivot_tutor.activities.duality.faults import slope, wrong_parts
from pivot_tutor.maths.errors import InputError
from pivot_tutor.maths.lp.duality import dual
from pivot_tutor.maths.lp.equivalence import Difference, difference, halfspaces, is_equivalent
from pivot_tutor.maths.lp.labels import in_order
from pivot_tutor.maths.model import AtMost, Model, Variable
from pivot_tutor.maths.numbers import ONE, ZERO
from pivot_tutor.tutor.stages.blanks import WRONG, Objection
from pivot_tutor.write.message import Message, Series, assignments, paragraph
from pivot_tutor.write.statement import relation


def objection_to_dual(primal: Model, key: Model, typed: Model) -> Objection | None:
    names, typed = [price.name for price in key.variables], _with_every_price(key, typed)
    # Many books first multiply a constraint by −1, so that its variable is nonnegative. That dual is as right.
    turned = _turned_rows(primal, key, typed)
    if len(typed.variables) == len(names):
        keys = [key, dual(_with_turned(primal, turned), names)] if turned else [key]
        if any(is_equivalent(each, typed) for each in keys):
            return None
    turned = [k for k in turned if key.objective[names[k]] and key.sense == typed.sense]
    primal = _with_turned(primal, turned)
    key = dual(primal, names)
    part = next(wrong_parts(primal, key, typed), None)
    if len(typed.variables) > len(names) and not (part and part.slip == "dual_not_transposed"):
        # It may be the dual of another form of the problem, so it is no mistake.
        advice = "Each constraint has just the variable that stands beside it, even an equation."
        raise InputError(f"There is no {typed.variables[-1].name} in this dual. {advice}", "unknown_variable")
    if part is None:
        return Objection(WRONG, Message("This is not the dual. Go through the columns one at a time."))
    found = difference(key, typed, among=part.sides) if part.sides else None
    lead = Message("Take {rows} times $−1$, as you have.", rows=_numbered(turned)) if turned else None
    return Objection(part.slip, paragraph([lead, part.why, _shown(found) if found else None]))


def remark_on_form(primal: Model, key: Model, right: Model) -> Message | None:
    """Of a right answer that is not what the rules give, since a slip in a redundant line changes nothing."""
    right = _with_every_price(key, right)
    key = dual(_with_turned(primal, _turned_rows(primal, key, right)), [price.name for price in key.variables])
    ours, theirs = halfspaces(key), halfspaces(right)
    if ours == theirs:
        return None
    found = [
        Message("Yours allows the same points as the dual, so it counts, but it differs from what the rules give.")
    ]
    for model, only, words in (
        (key, ours - theirs, "They give {rows}."),
        (right, theirs - ours, "They do not give {rows}."),
    ):
        if rows := [relation(row) for row in model.rows_and_bounds() if row.halfspaces() & only]:
            found.append(Message(words, rows=Series(rows)))
    return paragraph(found)


def _with_every_price(key: Model, typed: Model) -> Model:
    given = {variable.name: variable for variable in typed.variables}
    names = in_order({*given, *(price.name for price in key.variables)})
    return replace(typed, variables=tuple(given.get(name, Variable(name)) for name in names))


def _turned_rows(primal: Model, key: Model, typed: Model) -> list[int]:
    """The constraints whose variable has the negated objective coefficient, and the other sign or a negated column."""
    sign, names = key.sense * typed.sense, [price.name for price in key.variables]
    negated = [k for k, y in enumerate(names) if sign * typed.objective.get(y, ZERO) == -key.objective[y]]
    by_sign = [k for k in negated if key.variables[k].sign == -typed.variables[k].sign != 0]
    by_objective = [k for k in negated if k in by_sign or key.objective[names[k]]]
    slopes, sides = {slope(row.terms) for row in typed.constraints}, halfspaces(typed)

    def dual_with(turned: list[int]) -> Model:
        return dual(_with_turned(primal, turned), names)

    def columns_found(turned: list[int]) -> tuple[int, int]:
        """By their left sides, and then as whole constraints."""
        rows = dual_with(turned).constraints
        return sum(slope(row.terms) in slopes for row in rows), sum(row.halfspaces() <= sides for row in rows)

    readings = [sorted(turned + _turned_zero_equations(dual_with(turned), typed)) for turned in (by_sign, by_objective)]
    return max(readings, key=columns_found)


def _turned_zero_equations(key: Model, typed: Model) -> list[int]:
    """Negating an equation with 0 on its right shows in no sign and no objective, but only in the constraints."""
    unsure = {price.name for price in key.variables if price.sign == 0 and not key.objective[price.name]}

    def unsigned(side: AtMost) -> AtMost:
        return AtMost(tuple((y, abs(value) if y in unsure else value) for y, value in side.terms), side.limit)

    alike = defaultdict(list)
    for side in halfspaces(key):
        alike[unsigned(side)].append(dict(side.terms))
    evidence: Counter[str] = Counter()
    for side in halfspaces(typed):
        for terms in alike[unsigned(side)]:
            evidence.update({y: -1 if value == terms[y] else 1 for y, value in side.terms})
    return [k for k, price in enumerate(key.variables) if evidence[price.name] > 0]


def _with_turned(primal: Model, turned: list[int]) -> Model:
    rows = tuple(row.times(-ONE) if k in turned else row for k, row in enumerate(primal.constraints))
    return replace(primal, constraints=rows)


def _numbered(rows: list[int]) -> Message:
    return Message("constraint" + "s" * (len(rows) > 1) + " {numbers}", numbers=Series([k + 1 for k in rows]))


def _shown(found: Difference) -> Message:
    words = (
        "the dual allows {point}, and yours does not"
        if found.is_in_first
        else "yours allows {point}, and the dual does not"
    )
    return Message("For example, " + words + ".", point=assignments(found.point))
