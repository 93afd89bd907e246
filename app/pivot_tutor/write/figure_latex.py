"""A figure as a LaTeX picture, in black: pens differ by their dashes, and shading is hatched."""

import cmath
import math
from collections.abc import Iterator, Sequence
from itertools import cycle, pairwise

from pivot_tutor.write.chart import DASHES
from pivot_tutor.write.figure import WIDTH, Figure, Line, planned
from pivot_tutor.write.latex import LatexWriter

_SCALE = 0.75  # printer's points in a unit of the plan
_HATCH = 5
_TICK = "5 1000"  # the start of a grid line: a whole grid in black would hide the figure
_ANCHORS = {"start": "[l]", "middle": "", "end": "[r]"}


def figure_latex(writer: LatexWriter, figure: Figure) -> str:
    plan = planned(figure)
    shapes = [_stroke(start, end, 0.15) for start, end in _hatching(plan.shaded)]
    for line in plan.lines:
        shapes += [_stroke(start, end, 0.5 * line.width) for start, end in _dashes(line)]
    shapes += [_put(at, r"\circle*{5}" if is_solid else r"\circle{9}") for at, is_solid in plan.dots]
    for text, at, anchor in plan.letterings:
        shapes.append(_put(at, rf"\makebox[0pt]{_ANCHORS[anchor]}{{\footnotesize {writer.words(text)}}}"))
    width, height = _SCALE * WIDTH, _SCALE * plan.height
    picture = "\n".join([rf"\begin{{picture}}({width:.1f},{height:.1f})(0,{-height:.1f})", *shapes, r"\end{picture}"])
    caption = rf"\par\medskip\footnotesize {writer.say(figure.caption)}\par"
    return f"\\parbox{{{width:.1f}pt}}{{\\centering\n{picture}\n{caption}}}"


def _dashes(line: Line) -> Iterator[tuple[complex, complex]]:
    pattern = _TICK if line.pen is None else DASHES[(line.pen - 1) % len(DASHES)] if line.pen else "none"
    for start, end in pairwise(line.points):
        length, done = abs(end - start), 0.0
        for k, step in enumerate(cycle([length] if pattern == "none" else map(float, pattern.split()))):
            if done >= length:
                break
            if k % 2 == 0:
                yield start + (end - start) * done / length, start + (end - start) * min(done + step, length) / length
            done += step


def _hatching(corners: Sequence[complex]) -> Iterator[tuple[complex, complex]]:
    """Along the diagonals, on which x + y is constant."""
    sides = [(a, b, a.real + a.imag, b.real + b.imag) for a, b in pairwise([*corners, *corners[:1]])]
    levels = [level for _, _, level, _ in sides]
    for level in range(int(min(levels, default=0)), int(max(levels, default=0)), _HATCH):
        ends = [a + (b - a) * (level - p) / (q - p) for a, b, p, q in sides if min(p, q) <= level < max(p, q)]
        if len(ends) == 2:
            yield ends[0], ends[1]


def _stroke(start: complex, end: complex, thickness: float) -> str:
    angle, length = -math.degrees(cmath.phase(end - start)), _SCALE * abs(end - start)
    return _put(start, rf"\stroke{{{angle:.1f}}}{{{length:.1f}}}{{{thickness:.2f}}}")


def _put(at: complex, shape: str) -> str:
    return rf"\put({_SCALE * at.real:.1f},{-_SCALE * at.imag:.1f}){{{shape}}}"
