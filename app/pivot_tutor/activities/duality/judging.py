"""Whether a typed program is the dual. Anything equivalent is."""

from dataclasses import replace

from pivot_tutor.activities.duality.faults import wrong_parts
from pivot_tutor.maths.lp.duality import dual
from pivot_tutor.maths.lp.equivalence import Difference, difference, is_equivalent
from pivot_tutor.maths.lp.labels import in_order
from pivot_tutor.maths.model import Model, Variable
from pivot_tutor.maths.numbers import ONE, ZERO
from pivot_tutor.tutor.stages.blanks import WRONG, Objection
from pivot_tutor.write.message import Message, Series, assignments, paragraph


def objection_to_dual(primal: Model, key: Model, typed: Model) -> Objection | None:
    names, given = [price.name for price in key.variables], {variable.name: variable for variable in typed.variables}
    typed = replace(typed, variables=tuple(given.get(y, Variable(y)) for y in in_order({*names, *given})))
    # Many books first multiply a constraint by −1, so that its variable is nonnegative. That dual is as right.
    turned = _turned_rows(key, typed)
    if len(typed.variables) == len(names):
        keys = [key, dual(_with_turned(primal, turned), names)] if turned else [key]
        readings = [typed] if (other := _with_signs_understood(typed)) == typed else [typed, other]
        if any(is_equivalent(each, reading) for each in keys for reading in readings):
            return None
    turned = [k for k in turned if key.objective[names[k]] and key.sense == typed.sense]
    primal = _with_turned(primal, turned)
    key = dual(primal, names)
    part = next(wrong_parts(primal, key, typed), None)
    if part is None:
        return Objection(WRONG, Message("This is not the dual. Go through the columns one at a time."))
    numbers = Series([k + 1 for k in turned])
    lead = Message("Take constraint {numbers} times $−1$, as you have." if turned else "", numbers=numbers)
    found = difference(key, typed, among=part.sides) if part.sides else None
    return Objection(part.slip, paragraph([lead, part.why, _shown(found) if found else None]))


def _turned_rows(key: Model, typed: Model) -> list[int]:
    """The constraints whose variable has the other sign and the negated objective coefficient."""
    sign = key.sense * typed.sense
    return [
        k
        for k, (price, own) in enumerate(zip(key.variables, typed.variables, strict=False))
        if price.sign == -own.sign != 0 and sign * typed.objective.get(own.name, ZERO) == -key.objective[price.name]
    ]


def _with_turned(primal: Model, turned: list[int]) -> Model:
    rows = tuple(row.times(-ONE) if k in turned else row for k, row in enumerate(primal.constraints))
    return replace(primal, constraints=rows)


def _with_signs_understood(typed: Model) -> Model:
    """The line y1 >= -2 replaces the sign of y1, but here it may be a constraint on a nonnegative y1."""
    variables = [replace(v, lower=ZERO) if v.lower is not None and v.lower < 0 else v for v in typed.variables]
    return replace(typed, variables=tuple(variables))


def _shown(found: Difference) -> Message:
    words = (
        "the dual allows {point}, and yours does not"
        if found.is_in_first
        else "yours allows {point}, and the dual does not"
    )
    return Message("For example, " + words + ".", point=assignments(found.point))
