"""The numbers of a bounded step, put into words."""

from sympy import Rational

from pivot_tutor.maths.lp.bounded import BoundedDictionary, Stop, towards
from pivot_tutor.maths.lp.labels import Label
from pivot_tutor.write.message import Message, Series

MOVES = {1: "rises", -1: "falls"}
MOVE = {1: "rise", -1: "fall"}


def first_of(here: BoundedDictionary, first: int) -> Label:
    """The variable that is chosen first: it enters in a primal step and leaves in a dual one."""
    return (here.dictionary.basic if here.is_phase_one else here.dictionary.nonbasic)[first]


def partner_of(here: BoundedDictionary, place: int) -> Label:
    return (here.dictionary.nonbasic if here.is_phase_one else here.dictionary.basic)[place]


def ratios_of(here: BoundedDictionary, first: int) -> dict[str, Rational]:
    """Without the entering variable's own range."""
    return {partner_of(here, stop.place).name: stop.ratio for stop in here.stops(first) if stop.place is not None}


def bound(here: BoundedDictionary, variable: Label, direction: int) -> Message:
    """As in "its upper bound 4"."""
    which = towards(direction)
    return Message(f"its {which} bound {{value}}", value=here.form.limit(variable.name, which))


def broken(here: BoundedDictionary, row: int) -> Message:
    variable, way = here.dictionary.basic[row], here.outside[row]
    words = "{name} is {value}, " + ("below" if way > 0 else "above") + " {bound}"
    return Message(words, name=variable, value=here.values[variable.name], bound=bound(here, variable, -way))


def stopped_by(here: BoundedDictionary, column: int, stop: Stop) -> Message:
    """As in "w1 reaches its lower bound 1"."""
    if stop.place is None:
        return Message(
            "it reaches {bound}", bound=bound(here, here.dictionary.nonbasic[column], here.direction(column))
        )
    variable = here.dictionary.basic[stop.place]
    return Message(
        "{name} reaches {bound}", name=variable, bound=bound(here, variable, here.motion(stop.place, column))
    )


def worked_ratios(here: BoundedDictionary, first: int) -> Series:
    found = []
    for stop in here.stops(first):
        if stop.place is None:
            found.append(Message("its own range: {room}", room=stop.room))
        else:
            words = "{name}: ${room} ÷ " + ("{rate}" if stop.rate.q == 1 else "({rate})") + " = {ratio}$"
            found.append(
                Message(words, name=partner_of(here, stop.place), room=stop.room, rate=stop.rate, ratio=stop.ratio)
            )
    return Series(found, "; ", "; ")
