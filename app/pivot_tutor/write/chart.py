"""Charts as SVG. Text takes the page's colour, and series differ by more than colour."""

from collections.abc import Sequence
from decimal import Context, Decimal
from html import escape
from math import ceil, floor, log10
from typing import Literal, NamedTuple

from sympy import Rational

from pivot_tutor.maths.numbers import digits

_WIDTH, _HEIGHT, _LEFT, _RIGHT, _TOP, _BOTTOM = 560, 340, 66, 24, 16, 48
COLOURS = ("#3b7dd8", "#d9661f", "#2f9e62", "#a45ad0", "#d6457f")
DASHES = ("none", "7 4", "2 4", "10 4 2 4", "4 4")
_MOST_DOTS = 1200


class Curve(NamedTuple):
    title: str
    points: Sequence[tuple[Rational | float, Rational | float]]
    style: Literal["both", "line", "dots"] = "both"


class Chart(NamedTuple):
    description: str
    x: str
    y: str
    series: Sequence[Curve]
    logs: tuple[bool, bool] = (False, False)
    counts: bool = False  # x takes whole values only


def round_numbers(low: Rational, high: Rational) -> list[Rational]:
    """Up to seven multiples of 1, 2 or 5 times a power of ten."""
    span = high - low
    power = Rational(10) ** (len(digits(span.p)) - len(digits(span.q)) - 2)
    step = next(power * factor for factor in (1, 2, 5, 10, 20, 50, 100, 200) if span <= 6 * power * factor)
    first, last = low / step, high / step
    return [step * k for k in range(-(-first.p // first.q), last.p // last.q + 1)]


def short(number: Rational) -> str:
    decimal = Context(prec=8).divide(Decimal(number.p), Decimal(number.q)).normalize()
    return format(decimal, "f" if -5 < decimal.adjusted() < 6 else "e").replace("e+", "e").replace("-", "−")


class _Scale:
    def __init__(self, values: Sequence[Rational | float], is_log: bool, start: float, end: float) -> None:
        self.is_log, self.start, self.end = is_log, start, end
        if is_log:
            self.low, self.high = floor(log10(min(values))), ceil(log10(max(values)))
            self.high += self.high == self.low
            self.ticks = [Rational(10) ** k for k in range(self.low, self.high + 1)]
        else:
            self.low, self.high = Rational(min(values)), Rational(max(values))
            self.high += int(self.high == self.low)
            self.ticks = round_numbers(self.low, self.high)

    def __call__(self, value: Rational | float) -> str:
        share = float(((log10(value) if self.is_log else value) - self.low) / (self.high - self.low))
        return f"{self.start + share * (self.end - self.start):.1f}"


def svg(chart: Chart) -> str:
    xs, ys = zip(*(point for series in chart.series for point in series.points), strict=True)
    right, bottom = _WIDTH - _RIGHT, _HEIGHT - _BOTTOM
    x, y = _Scale(xs, chart.logs[0], _LEFT + 8, right), _Scale(ys, chart.logs[1], bottom - 8, _TOP)
    ticks = [tick for tick in x.ticks if tick.q == 1 or not chart.counts]
    grid = "".join([*(f"M{x(t)} {_TOP}V{bottom}" for t in ticks), *(f"M{_LEFT} {y(t)}H{right}" for t in y.ticks)])
    parts = [
        f'<path d="{grid}" stroke="currentColor" opacity=".15"/>',
        *(f'<text x="{x(t)}" y="{bottom + 17}" text-anchor="middle">{short(t)}</text>' for t in ticks),
        *(f'<text x="{_LEFT - 4}" y="{y(t)}" dy="4" text-anchor="end">{short(t)}</text>' for t in y.ticks),
        f'<text x="{(_LEFT + right) / 2}" y="{_HEIGHT - 8}" text-anchor="middle">{escape(chart.x)}</text>',
        f'<text transform="translate(13 {bottom / 2}) rotate(-90)" text-anchor="middle">{escape(chart.y)}</text>',
    ]
    titled = [series for series in chart.series if series.title]
    for place, series in enumerate(chart.series):
        points = [(x(a), y(b)) for a, b in series.points]
        parts.append(_marks(points, series.style, place))
        if series.title:
            level = _HEIGHT + 8 + 20 * titled.index(series)
            parts.append(_marks([(f"{_LEFT + step}", f"{level}") for step in (0, 36)], series.style, place))
            parts.append(f'<text x="{_LEFT + 48}" y="{level + 4}">{escape(series.title)}</text>')
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {_WIDTH} {_HEIGHT + 20 * len(titled)}" role="img" '
        f'aria-label="{escape(chart.description)}" font-family="sans-serif" font-size="14" fill="currentColor">'
        f"{''.join(parts)}</svg>"
    )


def _marks(points: Sequence[tuple[str, str]], style: str, place: int) -> str:
    colour, dashes = COLOURS[place % len(COLOURS)], DASHES[place % len(DASHES)]
    joined = " ".join(f"{a},{b}" for a, b in points)
    line = f'<polyline points="{joined}" fill="none" stroke="{colour}" stroke-width="2" stroke-dasharray="{dashes}"/>'
    has_dots = style == "dots" or (style == "both" and len(points) < _MOST_DOTS // 10)
    # The second series is hollow.
    paint = f'fill="none" stroke="{colour}" stroke-width="1.5"' if place % 2 else f'fill="{colour}"'
    dots = "".join(f'<circle cx="{a}" cy="{b}" r="3.2"/>' for a, b in points[:_MOST_DOTS] if has_dots)
    return line * (style != "dots") + f"<g {paint}>{dots}</g>"
