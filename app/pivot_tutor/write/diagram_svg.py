"""A placed diagram as SVG. It has no style attributes, which the pages' policy forbids."""

from collections.abc import Iterable
from html import escape

from pivot_tutor.write.diagram import NODE_HEIGHT, Label, Oval, Placed, Shaft


def diagram_svg(drawing: Placed) -> str:
    width, height = f"{drawing.width:.1f}", f"{drawing.height:.1f}"
    shapes = "\n".join([*map(_arrow, drawing.shafts), *map(_node, drawing.ovals)])
    return (
        f'<svg width="{width}pt" height="{height}pt" viewBox="0 0 {width} {height}" text-anchor="middle" role="img" '
        f'aria-label="A drawing of what the tables say">\n{shapes}\n</svg>'
    )


def _arrow(shaft: Shaft) -> str:
    pen = f'fill="none" stroke="currentColor" stroke-width="{2.2 if shaft.is_thick else 0.5}"'
    lines = "".join(f'<polyline points="{_points(line)}" {pen}/>' for line in shaft.lines)
    base = shaft.lines[-1][-1]
    barb = (shaft.tip - base) * (0.5j if shaft.is_thick else 0.3j)
    head = f'<polygon points="{_points([base + barb, shaft.tip, base - barb])}" fill="currentColor"/>'
    return f'<g class="arrow">{lines}{head}{_text(shaft.label)}</g>'


def _node(oval: Oval) -> str:
    corner = oval.centre - complex(oval.width, NODE_HEIGHT) / 2
    outline = (
        f'<rect x="{corner.real:.1f}" y="{corner.imag:.1f}" width="{oval.width:.1f}" height="{NODE_HEIGHT}" '
        f'rx="{NODE_HEIGHT / 2}" fill="none" stroke="currentColor" stroke-width="0.6"/>'
    )
    return f'<g class="node">{outline}{"".join(map(_text, oval.labels))}</g>'


def _text(label: Label) -> str:
    x, baseline = label.centre.real, label.centre.imag + label.size / 3
    return f'<text x="{x:.1f}" y="{baseline:.1f}" font-size="{label.size}">{escape(label.text)}</text>'


def _points(points: Iterable[complex]) -> str:
    return " ".join(f"{point.real:.1f},{point.imag:.1f}" for point in points)
