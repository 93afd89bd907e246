"""Each line with its side, then the end, and then what shows it."""

from functools import partial

from pivot_tutor.activities.graphical.picture import Picture
from pivot_tutor.activities.topics.words import some, tupled, verdict
from pivot_tutor.maths.lp.plane import Plane
from pivot_tutor.maths.model import Constraint
from pivot_tutor.maths.numbers import dot
from pivot_tutor.tutor.stages.blanks import WRONG, Boxes, Number, Numbers, Objection
from pivot_tutor.tutor.stages.stage import Stage
from pivot_tutor.tutor.stages.tables import Several
from pivot_tutor.write.message import Message, Name, Series, linear
from pivot_tutor.write.statement import relation

_ENDS = {
    "corner": "At one corner",
    "tied": "Along an edge",
    "unbounded": "Never: unbounded",
    "infeasible": "The region is empty",
}
_SIDES = {"below": "Below", "above": "Above", "left": "Left", "right": "Right", "on": "On it"}
_SO_FAR = Message("The shaded part is allowed so far.")
_REGION = Message("The shaded part is what every constraint allows.")
_TAP = "Type, or tap the picture. In it, the arrow keys and Enter work too."


def _objection_to_line(plane: Plane, row: Constraint, numbers: Numbers) -> Objection | None:
    (a, b), points = plane.normal(row.terms), (numbers[:2], numbers[2:])
    off = [k for k, point in enumerate(points) if dot((a, b), point) != row.limit]
    if not off:
        is_one = tuple(points[0]) == tuple(points[1])
        return Objection(WRONG, Message("A line needs two different points."), (2, 3)) if is_one else None
    point, places = points[off[0]], [2 * k + place for k in off for place in (0, 1)]
    words = "At {point} the left side is {value}, and not {limit}."
    why = Message(words, point=tupled(point), value=dot((a, b), point), limit=row.limit)
    is_swapped = all(dot((b, a), each) == row.limit for each in points)
    return Objection("line_axes_swapped" if is_swapped else "line_point_off", why, places)


def line(picture: Picture, place: int) -> Stage:
    plane, row = picture.plane, picture.plane.model.constraints[place]
    (a, b), (first, second) = plane.normal(row.terms), plane.two_points(row)
    lesser, greater = ("below", "above") if b else ("left", "right")
    key = "on" if row.is_equation else lesser if ((b or a) > 0) == (row.lower is None) else greater
    rule = Message("Put a point that is off the line into the constraint. If that holds, keep the point’s side.")
    points = Boxes(
        Message("The line"),
        (*first, *second),
        around=[Message("("), Message(","), Message(") and ("), Message(","), Message(")")],
        written=lambda numbers: Message("Through {one} and {two}", one=tupled(numbers[:2]), two=tupled(numbers[2:])),
        check=partial(_objection_to_line, plane, row),
        how="Two points on the line. " + _TAP,
    )
    side = verdict("The side", key, {name: _SIDES[name] for name in (lesser, greater, "on")}, "line_wrong_side", rule)
    found = {"left": linear(row.terms), "limit": row.limit, "one": tupled(first), "two": tupled(second)}
    return Stage(
        name=f"line-{place + 1}",
        skill="drawing_lines",
        prompt=Message("Draw ({number}), {row}, and choose its side.", number=place + 1, row=relation(row)),
        board=[picture.figure(_SO_FAR, place, points="values.line", side="values.side")],
        blanks={"line": points, "side": side},
        principle=Message("Find two points at which the two sides are equal. Setting a variable to 0 makes that easy."),
        clue=Message("One point with ${left} = {limit}$ is {one}. Then test a point off the line.", **found),
        why=Message("${left} = {limit}$ goes through {one} and {two}.", **found),
    )


def slide(picture: Picture) -> Stage:
    plane, model = picture.plane, picture.plane.model
    outcome, better = plane.answer.end.outcome, "larger" if model.maximize else "smaller"
    key = outcome if outcome != "optimal" else "tied" if plane.is_tied else "corner"
    rule = Message(f"Slide the line towards {better} values, and see where it last touches the shaded part.")
    prompt = f"Slide the objective, {{objective}}, towards {better} values. Where does it leave the region?"
    way = tupled(model.sense * value for value in plane.normal(model.objective))
    return Stage(
        name="slide",
        skill="sliding",
        prompt=Message(prompt, objective=linear(model.objective)),
        board=[picture.figure(_REGION, objective=picture.objective)],
        blanks={"end": verdict("It leaves", key, _ENDS, "plane_wrong_end", rule)},
        principle=Message("The points with one value of the objective lie on a line. Other values give parallel ones."),
        clue=Message(f"It gets {better} in the direction {{way}}.", way=way),
    )


def _objection_to_corner(plane: Plane, point: Numbers) -> Objection | None:
    if broken := plane.broken(tuple(point)):
        why = Message("{point} breaks {row}.", point=tupled(point), row=relation(broken[0]))
        return Objection("corner_infeasible", why, (0, 1))
    value = plane.value(tuple(point))
    if value == plane.answer.objective:
        is_a_corner = tuple(point) in plane.corners() or plane.best not in plane.corners()
        return None if is_a_corner else Objection(WRONG, Message("That is a best point, but it is no corner."), (0, 1))
    why = Message("The objective is {value} there, and the line can slide further.", value=value)
    return Objection("corner_not_best" if tuple(point) in plane.corners() else WRONG, why, (0, 1))


def corner(picture: Picture) -> Stage:
    plane, best = picture.plane, picture.plane.best
    meeting = [row for row in plane.model.rows_and_bounds() if dot(plane.normal(row.terms), best) == row.limit]
    equations = some(relation(Constraint(row.terms, row.limit, row.limit)) for row in meeting)
    label = Message("$({names})$", names=Series([Name(name) for name in plane.names], ", "))
    point = Boxes(
        label,
        best,
        around=[Message("{label} = (", label=label), Message(","), Message(")")],
        written=lambda pair: Message("{label} = {pair}", label=label, pair=tupled(pair)),
        check=partial(_objection_to_corner, plane),
        how="Type it. A tap gives the nearest point of the grid, and a corner may lie between those.",
    )
    return Stage(
        name="corner",
        skill="sliding",
        prompt=Message("Give a best corner, and the objective there."),
        board=[picture.figure(_REGION, objective=picture.objective, points="values.point")],
        blanks={"point": point, "value": Number(Message("The objective"), plane.answer.objective)},
        principle=Message("A corner is where two lines meet. Solve their two equations, and do not trust the eye."),
        clue=Message("These lines meet there: {equations}.", equations=equations),
        why=Message("{point} is on {equations}.", point=tupled(best), equations=equations) if meeting else None,
    )


def _objection_to_direction(plane: Plane, direction: Numbers) -> Objection | None:
    if not plane.is_a_ray(tuple(direction)):
        return Objection("ray_leaves", Message("Going that way, a point leaves the region in the end."), (0, 1))
    gain = dot(plane.normal(plane.model.objective), direction)
    words = "The objective changes by {gain} for each such step, which is no gain."
    return None if plane.model.sense * gain > 0 else Objection(WRONG, Message(words, gain=gain), (0, 1))


def direction(picture: Picture) -> Stage:
    start, change = picture.plane.ray
    step = Boxes(
        Message("The step"),
        change,
        around=[Message("To the right"), Message("and up"), Message("")],
        written=lambda pair: Message("Steps of {pair}", pair=tupled(pair)),
        check=partial(_objection_to_direction, picture.plane),
    )
    return Stage(
        name="direction",
        skill="sliding",
        prompt=Message("Give a step that can be repeated for ever in the region, and that improves the objective."),
        board=[picture.figure(_REGION, objective=picture.objective)],
        blanks={"direction": step},
        principle=Message("Follow an edge that has no end, in a direction in which the objective gets better."),
        clue=Message("Such a way starts at {start}.", start=tupled(start)),
    )


def _objection_to_conflict(plane: Plane, ticked: frozenset[str]) -> Objection | None:
    lines = sorted(int(name) - 1 for name in ticked)
    if not plane.conflict(lines):
        return Objection(WRONG, Message("Some point keeps to all that you ticked, and to the signs."))
    if any(plane.conflict(k for k in lines if k != line) for line in lines):
        return Objection("conflict_too_many", Message("These do conflict, but fewer of them do too."))
    return None


def conflict(picture: Picture) -> Stage:
    plane, key = picture.plane, picture.plane.least_conflict()
    rows = enumerate(plane.model.constraints, 1)
    ticks = Several(
        Message("The constraints"),
        frozenset(str(k + 1) for k in key),
        options={str(k): Message("({k}) {row}", k=k, row=relation(row)) for k, row in rows},
        check=partial(_objection_to_conflict, plane),
    )
    return Stage(
        name="conflict",
        skill="sliding",
        prompt=Message("Which constraints conflict, given the signs? Tick only those that are needed."),
        board=[picture.figure(Message("No part is left to shade."))],
        blanks={"lines": ticks},
        principle=Message("Look for sides that have no point in common where the signs allow one."),
        clue=Message("It takes {count}, and ({first}) is among them.", count=len(key), first=key[0] + 1),
    )
