"""A picture in the plane, given exactly, and its place on paper. SVG and LaTeX both draw what is placed here.

On paper a point is a complex number, from the top left.
"""

from collections.abc import Iterable, Mapping, Sequence
from typing import Literal, NamedTuple

from sympy import Rational

from pivot_tutor.write.chart import round_numbers, short
from pivot_tutor.write.message import Message

Point = tuple[Rational, Rational]
WIDTH, TYPE_SIZE = 340, 12
_HEIGHT, _TOP, _MARGIN, _KEY_LINE = 250, 22, 18, 17
_TENTH = Rational(1, 10)
_LETTER = 0.6 * TYPE_SIZE  # about its width


class Axis(NamedTuple):
    title: str
    low: Rational
    high: Rational

    @classmethod
    def around(cls, title: str, values: Iterable[Rational], margin: Rational = _TENTH) -> "Axis":
        values = list(values)
        low, high = Rational(min(values)), Rational(max(values))
        room = margin * (high - low) if high > low else Rational(1)
        return cls(title, low - room, high + room)

    def share(self, value: Rational) -> float:
        return float((value - self.low) / (self.high - self.low))


class Stroke(NamedTuple):
    """Pens differ in colour and in dashes. Pen 0 is plain ink. A `title` goes in the key."""

    points: Sequence[Point]
    pen: int = 0
    title: str = ""
    width: float = 2
    has_head: bool = False


class Dot(NamedTuple):
    at: Point
    label: str = ""
    shape: Literal["solid", "hollow", "none"] = "solid"


class Figure(NamedTuple):
    """A block of a document. Its caption says what it shows, and stands alone in plain text."""

    caption: Message
    x: Axis
    y: Axis
    strokes: Sequence[Stroke] = ()
    dots: Sequence[Dot] = ()
    shaded: Sequence[Point] = ()  # the corners of a convex polygon, in order
    is_to_scale: bool = False  # a drawing, with no axes
    tool: Mapping[str, object] = {}  # what a script lets a student do in it


class Line(NamedTuple):
    points: Sequence[complex]
    pen: int | None  # None is the faint grid
    width: float


class Lettering(NamedTuple):
    text: str
    at: complex  # on its baseline
    anchor: Literal["start", "middle", "end"] = "middle"


class Plan(NamedTuple):
    height: float
    frame: tuple[complex, complex]  # where the axes' low ends meet, and their high ends
    shaded: Sequence[complex]
    lines: Sequence[Line]
    dots: Sequence[tuple[complex, bool]]  # and whether each is solid
    letterings: Sequence[Lettering]


def planned(figure: Figure) -> Plan:
    low, high = frame = _frame(figure)

    def place(point: Point) -> complex:
        across, up = figure.x.share(point[0]), figure.y.share(point[1])
        return low + complex(across * (high - low).real, up * (high - low).imag)

    lines, letterings = ([], []) if figure.is_to_scale else _axes(figure, low, high)
    for stroke in figure.strokes:
        points = [place(point) for point in stroke.points]
        lines.append(Line(points, stroke.pen, stroke.width))
        if stroke.has_head and points[-1] != points[-2]:
            back = 8 * (points[-2] - points[-1]) / abs(points[-2] - points[-1])
            lines.append(Line([points[-1] + back * (1 + 0.45j), points[-1], points[-1] + back * (1 - 0.45j)], 0, 1.6))
    for dot in figure.dots:
        if dot.label:
            letterings.append(_beside(dot.label, place(dot.at), letterings))
    level = low.imag + (_MARGIN if figure.is_to_scale else 36)
    for title, pen in {stroke.title: stroke.pen for stroke in figure.strokes if stroke.title}.items():
        lines.append(Line([complex(20, level + 8), complex(56, level + 8)], pen, 2))
        letterings.append(Lettering(title, complex(64, level + 12), "start"))
        level += _KEY_LINE
    dots = [(place(dot.at), dot.shape == "solid") for dot in figure.dots if dot.shape != "none"]
    return Plan(level, frame, [place(point) for point in figure.shaded], lines, dots, letterings)


def _frame(figure: Figure) -> tuple[complex, complex]:
    x, y = figure.x, figure.y
    if not figure.is_to_scale:
        left = 10 + _LETTER * max(len(short(tick)) for tick in round_numbers(y.low, y.high))
        return complex(left, _HEIGHT), complex(WIDTH - _MARGIN, _TOP)
    scale = min(Rational(WIDTH - 2 * _MARGIN) / (x.high - x.low), Rational(_HEIGHT) / (y.high - y.low))
    width, height = float(scale * (x.high - x.low)), float(scale * (y.high - y.low))
    return complex((WIDTH - width) / 2, _MARGIN + height), complex((WIDTH + width) / 2, _MARGIN)


def grid_step(axis: Axis) -> Rational:
    """Whole numbers where they are few enough, and else those that are written on the axis."""
    first, second, *_ = round_numbers(axis.low, axis.high)
    return Rational(1) if 1 < second - first <= 5 and axis.high - axis.low <= 24 else second - first


def _axes(figure: Figure, low: complex, high: complex) -> tuple[list[Line], list[Lettering]]:
    x, y, lines = figure.x, figure.y, []

    def across(value: Rational) -> float:
        return low.real + x.share(value) * (high - low).real

    def up(value: Rational) -> float:
        return low.imag + y.share(value) * (high - low).imag

    for value in _multiples(x):
        lines.append(Line([complex(across(value), end.imag) for end in (low, high)], None if value else 0, 0.7))
    for value in _multiples(y):
        lines.append(Line([complex(end.real, up(value)) for end in (low, high)], None if value else 0, 0.7))
    return lines, [
        *(Lettering(short(t), complex(across(t), low.imag + 15)) for t in round_numbers(x.low, x.high)),
        *(Lettering(short(t), complex(low.real - 5, up(t) + 4), "end") for t in round_numbers(y.low, y.high)),
        Lettering(x.title, complex(high.real, low.imag + 30), "end"),
        Lettering(y.title, complex(4, 12), "start"),
    ]


def _multiples(axis: Axis) -> list[Rational]:
    step = grid_step(axis)
    first, last = axis.low / step, axis.high / step  # sympy's // rounds a negative fraction up
    return [step * k for k in range(first.ceiling(), last.floor() + 1)]


def _beside(text: str, at: complex, others: Sequence[Lettering]) -> Lettering:
    """Above and to the right, unless the edge or another lettering is in the way."""
    width = _LETTER * len(text)
    corners = [at + complex(x, y) for y in (-6, 15, -19, 28) for x in (5 + width / 2, -5 - width / 2)]
    inside = [c for c in corners if width / 2 < c.real < WIDTH - width / 2 and c.imag > TYPE_SIZE] or corners

    def is_clear(centre: complex) -> bool:
        gaps = ((centre - other.at, (width + _LETTER * len(other.text)) / 2) for other in others)
        return all(abs(gap.real) > reach or abs(gap.imag) > TYPE_SIZE for gap, reach in gaps)

    return Lettering(text, next(filter(is_clear, inside), inside[0]))
