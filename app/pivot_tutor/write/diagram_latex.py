"""A placed diagram as a LaTeX picture.

A basic TeX has neither TikZ nor pict2e. Its own lines have only a few slopes, and its curves are thousands of dots.
So a line here is a turned rule. The commands are defined in latex_preamble.py.
"""

import cmath
import math
from collections.abc import Iterator
from itertools import pairwise

from pivot_tutor.write.diagram import NODE_HEIGHT, Label, Placed, Shaft
from pivot_tutor.write.latex import LatexWriter


def diagram_latex(writer: LatexWriter, drawing: Placed) -> str:
    shapes = [shape for shaft in drawing.shafts for shape in _arrow(writer, shaft)]
    for oval in drawing.ovals:
        shapes.append(_put(oval.centre, rf"\oval({oval.width:.1f},{NODE_HEIGHT})"))
        shapes += [_lettering(writer, label) for label in oval.labels]
    opening = rf"\begin{{picture}}({drawing.width:.1f},{drawing.height:.1f})(0,{-drawing.height:.1f})"
    return "\n".join([opening, *shapes, r"\end{picture}"])


def _arrow(writer: LatexWriter, shaft: Shaft) -> Iterator[str]:
    thickness, breadth = (2.2, 2.6) if shaft.is_thick else (0.5, 1.5)
    for line in shaft.lines:
        for start, end in pairwise(line):
            yield _put(start, rf"\stroke{{{_angle(start, end)}}}{{{abs(end - start):.1f}}}{{{thickness}}}")
    yield _put(shaft.tip, rf"\arrowhead{{{_angle(shaft.lines[-1][-1], shaft.tip)}}}{{{breadth}}}")
    yield _lettering(writer, shaft.label)


def _lettering(writer: LatexWriter, label: Label) -> str:
    """It shrinks to the room that was left for it, since pdfTeX may print a letter as its code."""
    baseline = label.centre + 1j * label.size / 3
    return _put(baseline, rf"\lettering{{{label.size}}}{{{label.width + 2:.1f}}}{{{writer.words(label.text)}}}")


def _angle(start: complex, end: complex) -> str:
    return f"{-math.degrees(cmath.phase(end - start)):.1f}"


def _put(at: complex, shape: str) -> str:
    """In a picture, y runs upwards."""
    return rf"\put({at.real:.1f},{-at.imag:.1f}){{{shape}}}"
