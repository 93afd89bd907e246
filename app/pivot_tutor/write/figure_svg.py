"""A figure as SVG. It has no style attributes, which the pages' policy forbids."""

import json
from collections.abc import Iterable
from html import escape

from pivot_tutor.maths.numbers import spelled
from pivot_tutor.write.chart import COLOURS, DASHES
from pivot_tutor.write.figure import TYPE_SIZE, WIDTH, Figure, Line, Plan, grid_step, planned
from pivot_tutor.write.writer import Writer


def figure_svg(figure: Figure) -> str:
    plan = planned(figure)
    shapes = [f'<polygon points="{_points(plan.shaded)}" fill="{COLOURS[0]}" opacity=".22"/>'] if plan.shaded else []
    shapes += map(_line, plan.lines)
    for at, is_solid in plan.dots:
        paint = "" if is_solid else ' fill="none" stroke="currentColor" stroke-width="1.5"'
        shapes.append(f'<circle cx="{at.real:.1f}" cy="{at.imag:.1f}" r="{3.5 if is_solid else 6}"{paint}/>')
    for text, at, anchor in plan.letterings:
        shapes.append(f'<text x="{at.real:.1f}" y="{at.imag:.1f}" text-anchor="{anchor}">{escape(text)}</text>')
    return (
        f'<svg viewBox="0 0 {WIDTH} {plan.height:.0f}" role="img" aria-label="{escape(Writer().say(figure.caption))}" '
        f'font-size="{TYPE_SIZE}" fill="currentColor"{_tool(figure, plan)}>{"".join(shapes)}</svg>'
    )


def _line(line: Line) -> str:
    pen = 'stroke="currentColor"' if line.pen == 0 else 'stroke="currentColor" opacity=".15"'
    if line.pen:
        k = (line.pen - 1) % len(COLOURS)
        pen = f'stroke="{COLOURS[k]}" stroke-dasharray="{DASHES[k]}"'
    return f'<polyline points="{_points(line.points)}" fill="none" stroke-width="{line.width:.1f}" {pen}/>'


def _points(points: Iterable[complex]) -> str:
    return " ".join(f"{point.real:.1f},{point.imag:.1f}" for point in points)


def _tool(figure: Figure, plan: Plan) -> str:
    if not figure.tool:
        return ""
    low, high = plan.frame
    axes = [
        {"low": float(axis.low), "high": float(axis.high), "step": spelled(grid_step(axis)), "from": start, "to": end}
        for axis, start, end in ((figure.x, low.real, high.real), (figure.y, low.imag, high.imag))
    ]
    return f' data-tool="{escape(json.dumps({**figure.tool, "axes": axes}))}"'
