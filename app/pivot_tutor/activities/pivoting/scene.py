"""What the browser needs to draw a region. It is worked out exactly, and turned into floats last."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from itertools import product
from typing import Any, NamedTuple

from sympy import Rational

from pivot_tutor.maths.lp.dictionary import Dictionary
from pivot_tutor.maths.lp.frame import Frame
from pivot_tutor.maths.lp.geometry import Halfspace, Point, Region, crossings, region
from pivot_tutor.maths.lp.steps import ratio_test
from pivot_tutor.maths.numbers import ONE, ZERO, dot
from pivot_tutor.write.chart import round_numbers, short
from pivot_tutor.write.writer import NameParts, Writer, name_parts

_FEW = 12  # with more boundaries, their crossings would only be clutter
_LISTED = 12
_LATTICE = 900


class Box(NamedTuple):
    """The part of space that is shown. Each axis has a scale of its own, so a Klee–Minty cube looks like one."""

    low: Point
    high: Point

    @classmethod
    def around(cls, points: Iterable[Point], margin: Rational = ZERO) -> "Box":
        ends = [(min(values), max(values)) for values in zip(*points, strict=True)]
        widest = max(high - low for low, high in ends) or ONE
        ends = [(low, high if high != low else low + widest) for low, high in ends]
        return cls(tuple(a - (b - a) * margin for a, b in ends), tuple(b + (b - a) * margin for a, b in ends))

    def halfspaces(self) -> tuple[Halfspace, ...]:
        units = [tuple(Rational(int(j == k)) for j in range(len(self.low))) for k in range(len(self.low))]
        floors = [Halfspace("", -low, unit) for low, unit in zip(self.low, units, strict=True)]
        return (*floors, *(Halfspace("", -high, unit).opposite() for high, unit in zip(self.high, units, strict=True)))

    def place(self, point: Point) -> list[float]:
        shares = ((x - low) / (high - low) for x, low, high in zip(point, *self, strict=True))
        return [round(max(-99 * s.q, min(99 * s.q, s.p)) / s.q, 4) for s in shares]

    def holds(self, point: Point) -> bool:
        return all(0 <= share <= 1 for share in self.place(point))

    def exit(self, start: Point, direction: Point) -> Point:
        """Where a ray leaves the box."""
        ends = zip(start, direction, *self, strict=True)
        t = min((((high if u.p > 0 else low) - x) / u for x, u, low, high in ends if u.p), default=ZERO)
        return _along(start, direction, t)


class Extras(NamedTuple):
    """For integer problems: the rows added at this node, those of other nodes, and which axes are integer."""

    added: tuple[Halfspace, ...] = ()
    elsewhere: tuple[Halfspace, ...] = ()
    integers: tuple[str, ...] = ()


def scene(
    writer: Writer, frame: Frame, path: Sequence[Dictionary], extras: Extras, largest_mu: Rational = ZERO
) -> dict[str, Any]:
    """`path` ends with the present dictionary. The box also fits `largest_mu`, so it holds still as μ moves."""
    views = [frame.view(dictionary) for dictionary in path]
    points, own = [frame.point(view) for view in views], frame.halfspaces()
    halfspaces, is_flat = own + extras.added, len(frame.axes) == 2
    box = _box([replace(frame, mu=mu) for mu in {ZERO, largest_mu}], path)
    walls = box.halfspaces()
    shown, gradient = region(halfspaces + walls), frame.gradient()

    def label(name: str) -> NameParts:
        return name_parts(writer.renamed.get(name, name))

    def places(found: Iterable[Point]) -> list[list[float]]:
        return [box.place(point) for point in found]

    def cut(plane: Halfspace) -> list[list[float]]:
        return places(region((plane, plane.opposite(), *walls)).vertices) if any(plane.slope) else []

    def boundary(k: int, plane: Halfspace) -> dict[str, Any]:
        face = places(v for v, tight in zip(shown.vertices, shown.tight, strict=True) if k in tight)
        is_sign = not plane.constant and sum(map(bool, plane.slope)) == 1
        whole = cut(plane) if is_flat or not (shown.vertices or is_sign) else []
        normal = [a * (high - low) for a, low, high in zip(plane.slope, *box, strict=True)]
        return {
            "name": label(plane.name),
            "face": face,
            "whole": whole,
            "inward": _unit(normal),
            "isAdded": k >= len(own),
        }

    basic = crossings(halfspaces) if len(halfspaces) <= _FEW else []
    real = set(range(len(halfspaces)))
    return {
        "axes": [
            {"name": label(axis.variable.name), "ticks": _ticks(a, b)}
            for axis, a, b in zip(frame.axes, *box, strict=True)
        ],
        "origin": box.place((ZERO,) * len(frame.axes)),
        "corners": places(shown.vertices),
        "vertices": places(v for v, tight in zip(shown.vertices, shown.tight, strict=True) if tight <= real),
        # An edge on a wall of the box is only where an unbounded region is cut off.
        "edges": [[i, j, shown.tight[i] & shown.tight[j] <= real] for i, j in shown.edges],
        "boundaries": [boundary(k, plane) for k, plane in enumerate(halfspaces) if any(plane.slope)],
        "level": cut(Halfspace("", -dot(gradient, points[-1]), gradient)) if gradient else [],
        "uphill": _unit([a * (high - low) for a, low, high in zip(gradient, *box, strict=True)]) if gradient else None,
        "path": places(points),
        "outside": places(point for point in basic if box.holds(point) and point not in shown.vertices),
        "moves": [_move(frame, views[-1], column, box, label) for column in range(len(views[-1].nonbasic))],
        "relaxation": places(region(own + walls).vertices) if extras.added else [],
        "elsewhere": [cut(plane) for plane in extras.elsewhere],
        "lattice": _lattice(frame, box, halfspaces, extras.integers) if is_flat else [],
        "description": _description(writer, frame, region(halfspaces), bool(shown.vertices), points),
    }  # fmt: skip


def _box(frames: Sequence[Frame], path: Sequence[Dictionary]) -> Box:
    origin = (ZERO,) * len(frames[0].axes)
    points, is_open = [origin], False
    for frame in frames:
        halfspaces = frame.halfspaces()
        found = region(halfspaces)
        points += [*found.vertices, *(frame.point(frame.view(dictionary)) for dictionary in path)]
        # Basic solutions near the region are shown too, and all of them if there is little else to see.
        if len(halfspaces) <= _FEW and (len(origin) == 2 or not found.vertices):
            reach = Rational(50) if len(found.vertices) < 2 and not found.rays else Rational(1, 2)
            near = Box.around(points, reach * (4 if found.rays else 1))
            points += [point for point in crossings(halfspaces) if near.holds(point)]
        is_open = is_open or bool(found.rays) or not found.vertices
    box = Box.around(points)
    high = tuple(b + (b - a) * Rational(int(is_open), 2) for a, b in zip(*box, strict=True))
    return Box.around([box.low, high], Rational(1, 6 if len(origin) == 2 else 20))


def _move(frame: Frame, view: Dictionary, column: int, box: Box, label: Callable[[str], NameParts]) -> dict[str, Any]:
    """The edge along which a variable grows, and where each row would stop it."""
    start, direction, n = frame.point(view), frame.direction(view, column), len(view.nonbasic)
    steps = {r: -view.entry(r, n) / view.entry(r, column) for r, entry in enumerate(view.column(column)) if entry}
    first = ratio_test(view, column)
    stops = [
        {
            "row": row,
            "name": label(view.basic[row].name),
            "at": box.place(point),
            "isFirst": row in first,
        }
        for row, t in steps.items()
        if box.holds(point := _along(start, direction, t))
    ]
    seen = {stop["row"] for stop in stops}
    beyond = [
        label(view.basic[row].name)
        for row in sorted(steps, key=steps.__getitem__)
        if steps[row] > 0 and row not in seen
    ]
    return {"to": box.place(box.exit(start, direction)), "stops": stops, "beyond": beyond[:3]}


def _lattice(frame: Frame, box: Box, halfspaces: Sequence[Halfspace], integers: Sequence[str]) -> list[Any]:
    """Whole points and whether each is in the region. With one integer axis, whole lines."""
    spans = [
        range(-(-low.p // low.q), high.p // high.q + 1) if axis.variable.name in integers else None
        for axis, low, high in zip(frame.axes, *box, strict=True)
    ]
    counts = [span.stop - span.start if span is not None else 1 for span in spans]
    if spans == [None, None] or counts[0] * counts[1] > _LATTICE:
        return []
    found = []
    for whole in product(*([None] if span is None else span for span in spans)):
        ends = [tuple(end if x is None else Rational(x) for x, end in zip(whole, side, strict=True)) for side in box]
        found.append([*map(box.place, ends), all(plane.at(ends[0]).p >= 0 for plane in halfspaces)])
    return found


def _description(writer: Writer, frame: Frame, found: Region, has_points: bool, path: Sequence[Point]) -> str:
    def told(points: Sequence[Point]) -> str:
        written = [f"({', '.join(map(writer.number, point))})" for point in points[-_LISTED:]]
        return "…, " * (len(points) > _LISTED) + ", ".join(written)

    axes = ", ".join(writer.name(axis.variable.name) for axis in frame.axes)
    what = f"The {'dual’s ' * frame.is_dual}feasible region in ({axes})"
    what += f" at μ = {writer.number(frame.mu)}" if frame.mu else ""
    if count := len(found.vertices):
        corners = f"{count} {'vertex' if count == 1 else 'vertices'}: {told(found.vertices)}"
        shape = f"is {'unbounded' if found.rays else 'bounded'}, with {corners}"
    else:
        shape = "holds whole lines, and so has no vertex" if has_points else "is empty"
    return f"{what} {shape}. The path so far: {told(path)}."


def _ticks(low: Rational, high: Rational) -> list[tuple[float, str]]:
    return [(round(float((tick - low) / (high - low)), 4), short(tick)) for tick in round_numbers(low, high)]


def _along(start: Point, direction: Point, t: Rational) -> Point:
    return tuple(x + t * u for x, u in zip(start, direction, strict=True))


def _unit(vector: Sequence[Rational]) -> list[float]:
    size = max(map(abs, vector)) or ONE
    return [round(float(entry / size), 4) for entry in vector]
