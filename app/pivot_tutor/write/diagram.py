"""Nodes and labelled arrows, placed on paper so that no label touches anything else.

A point is a complex number, in printer's points from the top left. SVG and LaTeX both draw what is placed here.
"""

import unicodedata
from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import combinations, product
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from pivot_tutor.write.message import Message, Table
from pivot_tutor.write.notation import Notation
from pivot_tutor.write.writer import Writer

Points = NDArray[np.complex128]

NAME_SIZE, LABEL_SIZE = 10, 9  # of type
NODE_HEIGHT = 28
HEAD_LENGTH = 7
_IN_A_CIRCLE = 20  # the widest label that fits
_WIDEST = 480  # what a page holds
# The first leaves room for tables beside the drawing. The others are for a drawing that is crowded at that size.
_SPANS = (216 + 144j, 300 + 200j, 380 + 270j, 430 + 360j)
_BENDS = (0, 13, -13, 39, -39, 65, -65)  # how far the middle of an arrow is from the straight line
_ALONG = (0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82, 0.12)  # where on its arrow a label may be
_MARGINS = (7 + 7j, 3 + 3j, 0j)  # round a label: a place well away from crossings is best
_STEPS = np.linspace(0, 1, 241)
_CLEARANCE = 2
_LEVEL = 0.15  # the sine of the steepest slope that looks level


class Node(NamedTuple):
    """Its `value`, like an arrow's, is anything that can stand in a message. `at` is in any unit."""

    name: str
    value: object
    at: tuple[int, int]


class Arrow(NamedTuple):
    """Its ends are places in the list of nodes."""

    tail: int
    head: int
    value: object
    is_thick: bool


class Diagram(NamedTuple):
    """A block of a document. Its `tables` say the same, and stand alone where it cannot be drawn."""

    nodes: Sequence[Node]
    arrows: Sequence[Arrow]
    caption: Message
    tables: Sequence[Table]


class Label(NamedTuple):
    text: str
    centre: complex
    size: int = LABEL_SIZE

    @property
    def width(self) -> float:
        return self.size * sum(map(_ems, self.text))

    def covers(self, points: Points, margin: complex = 0) -> NDArray[np.bool_]:
        offsets = points - self.centre
        is_across = abs(offsets.real) < self.width / 2 + margin.real + _CLEARANCE
        return is_across & (abs(offsets.imag) < self.size / 2 + margin.imag + _CLEARANCE)

    def touches(self, other: "Label") -> bool:
        return bool(self.covers(np.array([other.centre]), complex(other.width, other.size) / 2)[0])


class Oval(NamedTuple):
    """A node: a circle, drawn out sideways as far as its name and value need."""

    centre: complex
    width: float
    labels: tuple[Label, Label]

    def gaps(self, points: Points) -> NDArray[np.float64]:
        """How far each point is outside it."""
        offsets, straight = points - self.centre, (self.width - NODE_HEIGHT) / 2
        return np.hypot(np.maximum(abs(offsets.real) - straight, 0), offsets.imag) - NODE_HEIGHT / 2

    def touches(self, other: "Oval") -> bool:
        apart = self.centre - other.centre
        return abs(apart.real) < (self.width + other.width) / 2 and abs(apart.imag) < NODE_HEIGHT


class Shaft(NamedTuple):
    """An arrow: its line, in two parts if the label breaks it, and a head from the end of that to the `tip`."""

    lines: Sequence[Sequence[complex]]
    tip: complex
    label: Label
    is_thick: bool


class Placed(NamedTuple):
    width: float
    height: float
    ovals: Sequence[Oval]
    shafts: Sequence[Shaft]


def placed(diagram: Diagram, notation: Notation) -> Placed | None:
    """At the smallest size at which all is clear, or None if no page has room for that."""
    say = Writer(notation).say
    nodes = tuple(Node(name, say(value), (x, y)) for name, value, (x, y) in diagram.nodes)
    return _placed(nodes, tuple(arrow._replace(value=say(arrow.value)) for arrow in diagram.arrows))


@lru_cache(maxsize=256)  # a page draws the same one again after each hint and mistake
def _placed(nodes: tuple[Node, ...], arrows: tuple[Arrow, ...]) -> Placed | None:
    texts = [str(arrow.value) for arrow in arrows]
    for span in _SPANS:
        centres = _spread(nodes, span)
        ovals = [_oval(node.name, str(node.value), at) for node, at in zip(nodes, centres, strict=True)]
        if any(first.touches(second) for first, second in combinations(ovals, 2)):
            continue
        curves = _curves(arrows, ovals)
        shafts = curves and _shafts(arrows, texts, curves, ovals)
        if shafts and (found := _framed(ovals, shafts)).width <= _WIDEST:
            return found
    return None


def _ems(letter: str) -> float:
    """No less than its width in the usual serif types."""
    if letter in "MWmw@%—" or unicodedata.east_asian_width(letter) in "WF":
        return 1.0
    if letter.isupper() or letter in "+−&#<=>":
        return 0.85
    return 0.35 if letter in " .,/ijl" else 0.64


def _spread(nodes: Sequence[Node], span: complex) -> list[complex]:
    points = np.array([complex(*node.at) for node in nodes])
    across, down = span.real / max(np.ptp(points.real), 1), span.imag / max(np.ptp(points.imag), 1)
    # A layout may be stretched to fill the span, but a flat one stays flat.
    across, down = min(across, 1.5 * down), min(down, 1.5 * across)
    return [complex(point.real * across, point.imag * down) for point in points]


def _oval(name: str, value: str, centre: complex) -> Oval:
    labels = Label(name, centre - (5.5j if value else 0), NAME_SIZE), Label(value, centre + 5.5j)
    widest = max(label.width for label in labels)
    return Oval(centre, NODE_HEIGHT if widest <= _IN_A_CIRCLE else widest + 14, labels)


def _curves(arrows: Sequence[Arrow], ovals: Sequence[Oval]) -> list[Points] | None:
    """An arrow is straight, unless it must pass a node or keep apart from another between the same two."""
    curves = []
    taken: set[tuple[int, int, int]] = set()
    pairs = [sorted((arrow.tail, arrow.head)) for arrow in arrows]
    for arrow, (low, high) in zip(arrows, pairs, strict=True):
        others = [oval for k, oval in enumerate(ovals) if k not in (low, high)]
        for bend in _BENDS[1:] if pairs.count([low, high]) > 1 else _BENDS:
            curve = _curve(ovals[low], ovals[high], bend)
            is_clear = len(curve) > 0 and all(oval.gaps(curve).min() > _CLEARANCE for oval in others)
            if is_clear and (low, high, bend) not in taken:
                taken.add((low, high, bend))
                curves.append(curve if arrow.tail == low else curve[::-1])
                break
        else:
            return None
    return curves


def _curve(first: Oval, second: Oval, bend: int) -> Points:
    """Points of a parabola, from the edge of one node to the edge of the other."""
    chord = second.centre - first.centre
    points: Points = first.centre + chord * _STEPS + 4j * bend * _STEPS * (1 - _STEPS) * chord / abs(chord)
    return points[(first.gaps(points) > 0) & (second.gaps(points) > 0)]


def _shafts(
    arrows: Sequence[Arrow], texts: Sequence[str], curves: Sequence[Points], ovals: Sequence[Oval]
) -> list[Shaft] | None:
    shafts: list[Shaft] = []
    for k, (arrow, text, curve) in enumerate(zip(arrows, texts, curves, strict=True)):
        other_arrows = np.concatenate([curve[:0], *curves[:k], *curves[k + 1 :]])
        line = curve[abs(curve - curve[-1]) >= HEAD_LENGTH]
        if len(line) < 2:
            return None
        for margin, along in product(_MARGINS, _ALONG):
            label = _label(text, line, along)
            if label.covers(other_arrows, margin).any() or any(label.touches(shaft.label) for shaft in shafts):
                continue
            if (lines := _parted(line, label)) and _is_off_nodes(label, ovals):
                shafts.append(Shaft(lines, complex(curve[-1]), label, arrow.is_thick))
                break
        else:
            return None
    return shafts


def _label(text: str, line: Points, along: float) -> Label:
    """It breaks its own arrow, so it is plain whose it is. It stands over a level one, which would hide a minus."""
    k = int(along * (len(line) - 1))
    heading = line[k + 1] - line[k]
    on_line = Label(text, complex(line[k]))
    slope = abs(heading.imag / abs(heading))
    if slope > _LEVEL:
        return on_line
    lift = LABEL_SIZE / 2 + _CLEARANCE + 0.5 + slope * (on_line.width / 2 + _CLEARANCE)
    return Label(text, on_line.centre - 1j * lift)


def _is_off_nodes(label: Label, ovals: Iterable[Oval]) -> bool:
    outline = [label.centre + complex(x * label.width, y * label.size) / 2 for x in (-1, 0, 1) for y in (-1, 1)]
    return all(oval.gaps(np.array(outline)).min() > _CLEARANCE for oval in ovals)


def _parted(line: Points, label: Label) -> list[list[complex]] | None:
    """What is left on each side of a label, if that is enough to show an arrow."""
    hidden = np.flatnonzero(label.covers(line))
    if not len(hidden):
        return [_corners(line)]
    before, after = line[: hidden[0]], line[hidden[-1] + 1 :]
    if any(len(part) < 2 or abs(part[-1] - part[0]) < 3 for part in (before, after)):
        return None
    return [_corners(before), _corners(after)]


def _corners(points: Points) -> list[complex]:
    """As few of the points as look like the curve."""
    first, middle, last = points[0], points[len(points) // 2], points[-1]
    is_straight = abs(((middle - first) / (last - first)).imag) * abs(last - first) < 0.2
    chosen = np.linspace(0, len(points) - 1, 2 if is_straight else 7).round().astype(int)
    return [complex(point) for point in points[np.unique(chosen)]]


def _framed(ovals: Sequence[Oval], shafts: Sequence[Shaft]) -> Placed:
    """Moved so that the top left of all that is drawn is at 0."""
    boxes = [(oval.centre, complex(oval.width, NODE_HEIGHT)) for oval in ovals]
    boxes += [(shaft.label.centre, complex(shaft.label.width, LABEL_SIZE)) for shaft in shafts]
    corners = [centre + side * size / 2 for centre, size in boxes for side in (-1, 1)]
    points = np.array(corners + [point for shaft in shafts for line in shaft.lines for point in line])
    origin = complex(points.real.min() - _CLEARANCE, points.imag.min() - _CLEARANCE)

    def moved(label: Label) -> Label:
        return label._replace(centre=label.centre - origin)

    return Placed(
        float(np.ptp(points.real)) + 2 * _CLEARANCE,
        float(np.ptp(points.imag)) + 2 * _CLEARANCE,
        [Oval(centre - origin, width, (moved(name), moved(value))) for centre, width, (name, value) in ovals],
        [
            Shaft([[point - origin for point in line] for line in lines], tip - origin, moved(label), is_thick)
            for lines, tip, label, is_thick in shafts
        ],
    )
