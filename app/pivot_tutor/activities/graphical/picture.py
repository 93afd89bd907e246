"""The lines that are drawn so far, and the region that they leave."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from math import atan2

from sympy import Rational

from pivot_tutor.maths.lp.geometry import Halfspace, Point, region
from pivot_tutor.maths.lp.plane import Plane
from pivot_tutor.maths.model import Constraint
from pivot_tutor.maths.numbers import ONE, ZERO
from pivot_tutor.write.figure import Axis, Dot, Figure, Stroke
from pivot_tutor.write.message import Message

_OBJECTIVE_PEN = 2


@dataclass(frozen=True)
class Picture:
    plane: Plane

    @cached_property
    def axes(self) -> list[Axis]:
        """They hold every corner and two points of each line. On a side that a sign rules out, the margin is thin."""
        plane, found = self.plane, []
        ends = (point for row in plane.model.constraints for point in plane.two_points(row))
        points = [(ZERO, ZERO), *plane.corners(), *ends]
        for k, variable in enumerate(plane.model.variables):
            low, high = min(point[k] for point in points), max(point[k] for point in points)
            room = (high - low) / 6 if 0 < high - low < 2 else Rational((high - low) // 6 + 1)
            found.append(Axis(variable.name, low - (room / 2 if variable.sign > 0 else room), high + room))
        return found

    @cached_property
    def _box(self) -> list[Halfspace]:
        found = []
        for axis, unit in zip(self.axes, ((ONE, ZERO), (ZERO, ONE)), strict=True):
            found += [Halfspace("", -axis.low, unit), Halfspace("", -axis.high, unit).opposite()]
        return found

    def _seen(self, sides: Sequence[Halfspace]) -> list[tuple[Rational, Rational]]:
        """The corners of what is in view, in order."""
        corners = [(x, y) for x, y in region((*self._box, *sides)).vertices]
        shares = {corner: (self.axes[0].share(corner[0]), self.axes[1].share(corner[1])) for corner in corners}
        u, v = (sum(share[k] for share in shares.values()) / max(len(shares), 1) for k in (0, 1))
        return sorted(corners, key=lambda corner: atan2(shares[corner][1] - v, shares[corner][0] - u))

    def _along(self, row: Constraint) -> list[tuple[Rational, Rational]]:
        return self._seen(self.plane.sides([Constraint(row.terms, row.limit, row.limit)]))

    @cached_property
    def _lines(self) -> list[tuple[Stroke, Dot]]:
        found = []
        for number, row in enumerate(self.plane.model.constraints, 1):
            ends = sorted(self._along(row), key=lambda point: point[::-1])
            x, y = ((low + 9 * high) / 10 for low, high in zip(ends[0], ends[-1], strict=True))
            found.append((Stroke(ends, width=1.4), Dot((x, y), f"({number})", "none")))
        return found

    def figure(
        self, caption: Message, count: int | None = None, more: Sequence[Stroke | Dot] = (), **tool: object
    ) -> Figure:
        """With the first so many lines, or all."""
        shaded = self._seen(self.plane.allowed(count))
        shapes = [*more, *(shape for line in self._lines[:count] for shape in line)]
        if 0 < len(shaded) < 3:  # too thin to shade
            shapes.insert(0, Stroke(shaded, 1, width=5) if shaded[1:] else Dot(shaded[0], shape="hollow"))
        strokes = [shape for shape in shapes if isinstance(shape, Stroke)]
        dots = [shape for shape in shapes if isinstance(shape, Dot)]
        return Figure(caption, self.axes[0], self.axes[1], strokes, dots, shaded, tool=tool)

    def level_line(self, point: Point) -> list[Stroke]:
        model = self.plane.model
        level = self.plane.value(point) - model.constant
        ends = self._along(Constraint(model.objective, level, level)) if any(model.objective.values()) else []
        return [Stroke(ends, _OBJECTIVE_PEN, "the objective’s line")] if len(ends) == 2 else []

    def arrow(self, start: Point, direction: Point) -> Stroke:
        """As far as the edge."""
        ways = zip(self.axes, start, direction, strict=True)
        length = min(((axis.high if way > 0 else axis.low) - at) / way for axis, at, way in ways if way)
        x, y = (at + length * way for at, way in zip(start, direction, strict=True))
        return Stroke([(start[0], start[1]), (x, y)], _OBJECTIVE_PEN, has_head=True)

    @property
    def objective(self) -> list[float]:
        """For the slider: its coefficients, and its constant."""
        model = self.plane.model
        return [float(value) for value in (*self.plane.normal(model.objective), model.constant)]
