"""The bars' weights, the lightest forces that balance the loads, and the truss drawn."""

from collections.abc import Sequence
from functools import partial

from sympy import Rational

from pivot_tutor.activities.topics.words import best_value, known, some, text, tupled
from pivot_tutor.maths.numbers import dot, total
from pivot_tutor.maths.trusses import Truss
from pivot_tutor.tutor.stages.blanks import WRONG, Objection
from pivot_tutor.tutor.stages.stage import Stage
from pivot_tutor.tutor.stages.tables import Entries, Values
from pivot_tutor.tutor.view import Conclusion
from pivot_tutor.write.figure import Axis, Dot, Figure, Stroke
from pivot_tutor.write.message import Message, Table

_PULLS = "A bar pulls on a joint with its $q$ times the step from that joint to its other end."


def titles(truss: Truss) -> list[Message]:
    return [text(f"{truss.joints[i]}–{truss.joints[j]}") for i, j in truss.bars]


def joints(truss: Truss) -> Table:
    loads = [
        ("anchored" if k in truss.anchors else tupled(load) if any(load) else "") for k, load in enumerate(truss.loads)
    ]
    return Table(["Joint", "At", "Load"], list(zip(truss.joints, map(tupled, truss.places), loads, strict=True)))


def picture(truss: Truss, tensions: Sequence[Rational] | None = None) -> Figure:
    """Without tensions, every bar that may be used."""
    places = [(x, y) for x, y in truss.places]
    size = max(max(axis) - min(axis) for axis in zip(*places, strict=True))
    scale = size / 4 / max(abs(part) for load in truss.loads for part in load)
    pushes = zip(places, truss.loads, strict=True)
    strokes = [Stroke([(x, y), (x + scale * u, y + scale * v)], has_head=True) for (x, y), (u, v) in pushes if u or v]
    if tensions is None:
        strokes += [Stroke([places[i], places[j]], width=0.4) for i, j in truss.bars]
    else:
        squares = [q * q * length for q, length in zip(tensions, truss.squared_lengths, strict=True)]
        for (i, j), q, square in zip(truss.bars, tensions, squares, strict=True):
            pen, title = (1, "tension") if q > 0 else (2, "compression")
            strokes += (
                [Stroke([places[i], places[j]], pen, title, 1 + 4 * float(square / max(squares)) ** 0.5)] if q else []
            )
    dots = [
        Dot(at, name, "hollow" if k in truss.anchors else "solid")
        for k, (name, at) in enumerate(zip(truss.joints, places, strict=True))
    ]
    seen = [*places, *(point for stroke in strokes for point in stroke.points)]
    x, y = (Axis("", min(axis) - size / 12, max(axis) + size / 12) for axis in zip(*seen, strict=True))
    bars = "Thin lines are the bars that may be used." if tensions is None else "A thicker bar has more force."
    return Figure(Message("Rings are anchors, and arrows are loads. " + bars), x, y, strokes, dots, is_to_scale=True)


def weights(truss: Truss) -> Stage:
    rule = Message("Weight is force times length, and force is $q$ times length. So it is the length squared.")
    spans = [truss.span(*bar) for bar in truss.bars]
    slips = known(rule, truss_not_squared=tuple(total(map(abs, span)) for span in spans))
    return Stage(
        name="weights",
        skill="truss_weights",
        prompt=Message("What does each bar weigh, for each unit of its $q$?"),
        board=[joints(truss)],
        blanks={"weights": Entries(Message("The weights"), truss.squared_lengths, names=titles(truss), **slips)},
        principle=rule,
        clue=Message("The first bar spans {span}. Add the squares of those.", span=tupled(spans[0])),
    )


def _objection(truss: Truss, tensions: Values) -> Objection | None:
    everywhere = range(len(tensions))
    if off := [joint for joint in truss.free if any(truss.imbalance(joint, tensions))]:
        if not any(any(truss.imbalance(joint, [-q for q in tensions])) for joint in truss.free):
            return Objection("truss_sign", Message("Every sign is turned. Tension is positive. " + _PULLS), everywhere)
        left = tupled(truss.imbalance(off[0], tensions))
        why = Message("At {joint} the forces add up to {left}, and not to 0.", joint=truss.joints[off[0]], left=left)
        return Objection(WRONG, why, everywhere)
    if (weight := truss.weight(tensions)) > truss.weight(truss.design.tensions or ()):
        return Objection(
            "truss_not_lightest",
            Message("This stands, and weighs {weight}. Another is lighter.", weight=weight),
            everywhere,
        )
    return None


def forces(truss: Truss, key: Sequence[Rational]) -> Stage:
    how = "Tension is positive. Leave a bar empty if it is not used."
    blank = Entries(
        Message("Each $q$"), key, names=titles(truss), is_sparse=True, check=partial(_objection, truss), how=how
    )
    signed = known(
        Message("A bar in compression weighs something too."), truss_signed_weight=dot(truss.squared_lengths, key)
    )
    return Stage(
        name="forces",
        skill="truss_forces",
        prompt=Message("Find the lightest truss that balances the load at every free joint."),
        board=[picture(truss), joints(truss)],
        blanks={"q": blank, "weight": best_value(Message("Its weight"), truss.weight(key), **signed)},
        principle=Message(_PULLS + " A corner of the linear program needs only two bars for each free joint."),
        clue=Message(
            "A best truss uses {bars}.", bars=some(name for name, q in zip(titles(truss), key, strict=True) if q)
        ),
    )


def conclusion(truss: Truss, tensions: Sequence[Rational] | None) -> Conclusion:
    moves = truss.design.motion.items()
    motion = some(
        Message("{joint} by {step}", joint=truss.joints[k], step=tupled(step)) for k, step in moves if any(step)
    )
    work = total(dot(truss.loads[k], step) for k, step in moves)
    if tensions is None:
        proof = Message("Move {motion}, a little. No bar changes its length, yet the loads do work.", motion=motion)
        return Conclusion(Message("Infeasible. No truss on these joints carries the loads."), [proof], [picture(truss)])
    words = (
        "Move {motion}, times a tiny number. No bar stretches or shrinks by more than that number times its length, "
        "and the loads do {work} times that much work. So no truss weighs less."
    )
    used = [(name, q) for name, q in zip(titles(truss), tensions, strict=True) if q]
    bars = some(Message("{q} in {bar}", bar=name, q=q) for name, q in used)
    headline = Message("The least weight is {weight}, with $q =$ {bars}.", weight=truss.weight(tensions), bars=bars)
    return Conclusion(headline, [Message(words, motion=motion, work=work)], [picture(truss, tensions)])
