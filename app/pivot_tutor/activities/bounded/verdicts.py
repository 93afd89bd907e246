"""Is a bounded step right, and if not, why, in the student's own numbers?"""

from typing import NamedTuple

from pivot_tutor.activities.bounded import phrases
from pivot_tutor.maths.lp.bounded import BoundedDictionary, tightest, towards
from pivot_tutor.maths.lp.bounded_run import BoundedRun, BoundedStep, in_turn
from pivot_tutor.maths.lp.rules import RULES
from pivot_tutor.write.message import Message, paragraph


class Objection(NamedTuple):
    code: str
    slip: str
    why: Message


def impossible(here: BoundedDictionary, step: BoundedStep) -> Objection | None:
    """Not even exploring carries these out."""
    name = here.dictionary.nonbasic[step.column]
    if step.row is None and len(here.form.limits[name.name]) < 2:
        return Objection("no_other_bound", "no_other_bound", Message("{name} has no other bound to go to.", name=name))
    if step.row is not None and not here.dictionary.integers[step.row, step.column]:
        words = "{name} does not appear in the row of {row}, so that row cannot be solved for it."
        return Objection("zero_pivot", "zero_pivot", Message(words, name=name, row=here.dictionary.basic[step.row]))
    return None


def against_the_first_choice(here: BoundedDictionary, step: BoundedStep) -> Objection | None:
    first, _ = in_turn(here, step)
    if here.is_phase_one and step.row is None:
        words = "In Phase I each variable stays at the bound that {eta} likes. Choose a row that is outside its bounds."
        return Objection("not_improving", "flip_in_phase_one", Message(words))
    if first in here.candidates:
        return None
    name, value = phrases.first_of(here, first), here.values[phrases.first_of(here, first).name]
    if here.is_phase_one:
        words = "{name} is {value}, which is within its bounds. In Phase I a row leaves that is outside them."
        return Objection("not_improving", "within_bounds", Message(words, name=name, value=value))
    gain = here.dictionary.entry(len(here.dictionary.basic), first)
    if not gain:
        words = "The objective coefficient of {name} is 0, so moving it cannot improve {zeta}."
        return Objection("not_improving", "no_gain", Message(words, name=name))
    way = 1 if gain > 0 else -1
    words = "The objective coefficient of {name} is {gain}, so " + _cannot("it", way)
    return Objection(
        "not_improving", "blocked_by_bound", Message(words, name=name, gain=gain, bound=phrases.bound(here, name, way))
    )


def _cannot(subject: str, way: int) -> str:
    return f"{subject} would have to {phrases.MOVE[way]}, but it is at {{bound}}."


def against_the_partner(run: BoundedRun, step: BoundedStep) -> Objection | None:
    here, (first, partner) = run.here, in_turn(run.here, step)
    stops = {stop.place: stop for stop in here.stops(first)}
    if partner is not None and partner not in stops:
        return _cannot_repair(here, first, partner) if here.is_phase_one else _meets_no_bound(here, first, partner)
    if stops[partner] in tightest(list(stops.values())):
        return None
    mine, best, name = stops[partner], run.first_stop(first), phrases.first_of(here, first)
    is_largest = len(stops) > 2 and mine.ratio == max(stop.ratio for stop in stops.values())
    slip = "largest_ratio" if is_largest else "wrong_ratio"
    if here.is_phase_one:
        words = "{mine} has the ratio {ratio}, but {best} has only {least}. The least ratio keeps {eta} optimal."
        pair = {"mine": here.dictionary.nonbasic[step.column], "best": phrases.partner_of(here, best.place or 0)}
        return Objection("not_tightest", slip, Message(words, ratio=mine.ratio, least=best.ratio, **pair))
    words = "{name} can " + phrases.MOVE[here.direction(first)] + " by only {least} before {stop}, and not by {ratio}."
    fact = Message(words, name=name, least=best.ratio, ratio=mine.ratio, stop=phrases.stopped_by(here, first, best))
    if best.place is None:
        return Objection("not_tightest", "missed_flip", paragraph([fact, Message("So it flips, with no pivot.")]))
    if partner is None:
        return Objection("not_tightest", "flip_too_far", paragraph([fact, Message("So that variable leaves.")]))
    return Objection("not_tightest", slip, paragraph([fact, Message("The first bound to be reached decides.")]))


def _meets_no_bound(here: BoundedDictionary, column: int, row: int) -> Objection:
    way = here.motion(row, column)
    mine, its = phrases.MOVES[here.direction(column)], phrases.MOVES[way]
    words = f"As {{name}} {mine}, {{row}} {its}, and it has no {towards(way)} bound."
    told = Message(words, name=here.dictionary.nonbasic[column], row=here.dictionary.basic[row])
    return Objection("wrong_sign", "no_bound_ahead", paragraph([told, Message("So it does not limit the step.")]))


def _cannot_repair(here: BoundedDictionary, row: int, column: int) -> Objection:
    name, way = here.dictionary.nonbasic[column], here.outside[row]
    needed = way if here.dictionary.integers[row, column] > 0 else -way
    words = f"{{row}} must {phrases.MOVE[way]}. For that " + _cannot("{name}", needed)
    told = Message(words, row=here.dictionary.basic[row], name=name, bound=phrases.bound(here, name, needed))
    return Objection("wrong_sign", "cannot_repair", told)


def against_the_rule(run: BoundedRun, step: BoundedStep) -> Objection | None:
    here, rule, (first, partner) = run.here, run.position.plan.rule, in_turn(run.here, step)
    if rule is None:
        return None
    if first not in run.preferred(rule):
        better = phrases.first_of(here, run.preferred(rule)[0])
    elif rule == "bland" and (place := run.first_stop(first).place) != partner:
        better = phrases.first_of(here, first) if place is None else phrases.partner_of(here, place)
    else:
        return None
    words = "That is a valid step, but the rule “{rule}” picks {better}."
    return Objection("against_rule", "against_rule", Message(words, rule=RULES[rule].title, better=better))
