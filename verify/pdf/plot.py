"""A chart in the report's style, which must read in black and white.

It is written straight as SVG: loading matplotlib would take a fifth of a report's time.
"""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import groupby
from typing import NamedTuple

import numpy as np
from markupsafe import Markup, escape

from verify.base import Text
from verify.formula import Curve, Numbers
from verify.formula.units import Unit
from verify.language import DIGITS, MOST_DIGITS, Style
from verify.pdf.axes import AxisScale
from verify.pdf.fonts import SANS

INK, ACCENT, FAINT, TINT = "#1b1f24", "#1f4e79", "#9aa3ad", "#c3d5e8"
GRID, SHADE = "#dde1e6", "#dfe8f1"
RIVAL_DASHES = ("", "4 1.3", "1.3 1.3", "6.5 1.3 1.3 1.3", "6.5 1.3 1.3 1.3 1.3 1.3")
# In points.
WIDTH, HEIGHT, WIDE, PANEL, GAP = 245, 126, 490, 100, 12
LEFT, RIGHT, ABOVE, BELOW, LEGEND = 45, 12, 5, 24, 11
FONT_SIZE = 7


class Chart(NamedTuple):
    svg: Markup
    caption: Text
    is_wide: bool = False  # it takes the page's whole width
    redrawn: Callable[[float], Markup] | None = None  # at another width

    def widened(self) -> "Chart":
        return Chart(self.redrawn(WIDE) if self.redrawn else self.svg, self.caption, is_wide=True)


class Axis(NamedTuple):
    title: Text
    unit: Unit


class Pen(NamedTuple):
    colour: str
    width: float  # of a line; 0 for none
    dashes: str = ""
    dot: float = 0  # the radius of a mark at each point
    shaded: bool = False


class Trace(NamedTuple):
    """In the reader's units. A line with no x, or no y, runs right across the chart."""

    x: Numbers
    y: Numbers
    pen: Pen
    label: Text | None


class Frame(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float


ACROSS = np.empty(0)


class Plot:
    """Takes values in N, mm and s, and shows them in the reader's units."""

    def __init__(
        self, style: Style, x: Axis, y: Axis, logarithmic: bool = False, downward: bool = False
    ) -> None:
        self.style, self.x, self.y = style, x, y
        self.logarithmic, self.downward = logarithmic, downward
        self.x_size, self.y_size = style.unit(x.unit).size, style.unit(y.unit).size
        self.traces: list[Trace] = []
        self._numbers: list[tuple[float, float, int]] = []

    def curve(self, curve: Curve, label: Text | None = None, *, shaded: bool = False) -> None:
        self._add(curve, Pen(ACCENT, 1.4, shaded=shaded), label)

    def faint_curve(self, curve: Curve, label: Text | None = None) -> None:
        self._add(curve, Pen(FAINT, 0.6), label)

    def rival_curve(self, curve: Curve, number: int) -> None:
        """One of several compared curves, told apart by its dashes and a numbered marker."""
        x, y = self._add(curve, Pen(ACCENT, 1.3, RIVAL_DASHES[number - 1]))
        drawn = np.flatnonzero(np.isfinite(y))
        at = drawn[int(len(drawn) * (0.4 + 0.1 * number))]
        self._numbers.append((x[at], y[at], number))

    def numbered_curve(self, curve: Curve, number: int, *, dashed: bool = False) -> None:
        """A curve with its number near its peak, and a dot at each point unless it is dashed."""
        pen = Pen(ACCENT, 1, "4 2") if dashed else Pen(INK, 1, dot=1.4 * (len(curve.x) < 100))
        x, y = self._add(curve, pen)
        aside = 0.03 * np.ptp(x) * (number % 5 - 2)  # curves often peak at one place
        place = np.clip(x[np.nanargmax(y)] + aside, *(x[0] + np.ptp(x) * np.array([0.02, 0.98])))
        self._numbers.append((place, np.interp(place, x, y), number))

    def level(self, y: float, label: Text | None) -> None:
        self._add(Curve(ACROSS, np.array([y])), Pen(INK, 0.9, "4.5 1.8"), label)

    def zero_line(self) -> None:
        self._add(Curve(ACROSS, np.zeros(1)), Pen(INK, 0.5))

    def upright(self, x: float, label: Text) -> None:
        self._add(Curve(np.array([x]), ACROSS), Pen(INK, 0.9, "0.9 1.4"), label)

    def point(self, x: float, y: float, label: Text | None = None) -> None:
        self.points(Curve(np.array([x]), np.array([y])), label)

    def points(self, points: Curve, label: Text | None = None) -> None:
        self._add(points, Pen(INK, 0, dot=2.2), label)

    def chart(self, caption: Text, *, from_zero: bool = True, x_from_zero: bool = False) -> Chart:
        """The plot as a chart half as wide as the page."""
        drawn = partial(self._drawn, from_zero, x_from_zero)
        return Chart(drawn(WIDTH), caption, redrawn=drawn)

    def _drawn(self, from_zero: bool, x_from_zero: bool, width: float) -> Markup:
        across = _x_scale([self], x_from_zero)
        frame = Frame(LEFT, ABOVE + LEGEND, width - RIGHT, HEIGHT - BELOW)
        parts = [*self.panel(frame, across, from_zero), *self.x_labels(frame, across)]
        return _svg(width, HEIGHT, [*parts, *self._legend(width)])

    def panel(self, frame: Frame, across: AxisScale, from_zero: bool = False) -> Iterator[str]:
        """Draws everything but the labels of the x axis, which panels may share."""
        values = [trace.y for trace in self.traces]
        from_zero = from_zero and not self.logarithmic
        up = AxisScale.around(np.concatenate([*values, [0] * from_zero]), 0.08, self.logarithmic)
        if from_zero and not any((each < 0).any() for each in values):
            up = up._replace(low=0)
        left, top, right, bottom = frame
        start, end = (top, bottom) if self.downward else (bottom, top)

        def placed(x: Numbers, y: Numbers) -> tuple[Numbers, Numbers]:
            at_x, at_y = _along(frame, across, x), start + (end - start) * up.share(y)
            at_x, at_y = at_x if len(x) else [left, right], at_y if len(y) else [top, bottom]
            at_x, at_y = np.broadcast_arrays(at_x, at_y)
            return at_x, at_y

        for trace in (each for each in self.traces if each.pen.shaded):
            x, y = placed(trace.x, trace.y)
            outline = _path(np.r_[x[0], x, x[-1]], np.r_[start, np.nan_to_num(y, nan=start), start])
            yield f'<path d="{outline}" fill="{SHADE}"/>'
        heights = start + (end - start) * up.share(np.array(up.ticks()))
        grid = [f"M{x:.1f} {top}V{bottom}" for x in _along(frame, across, np.array(across.ticks()))]
        yield _line(
            "".join([*grid, *(f"M{left} {y:.1f}H{right}" for y in heights)]), Pen(GRID, 0.4)
        )
        yield _line(f"M{left} {top}V{bottom}H{right}", Pen(INK, 0.6))
        for trace in sorted(self.traces, key=lambda each: (not each.pen.width, each.pen.width)):
            yield from _marks(*placed(trace.x, trace.y), trace.pen)
        for at_x, at_y, number in self._numbers:
            [x], [y] = placed(np.array([at_x]), np.array([at_y]))
            ring = f'fill="white" stroke="{INK}" stroke-width="0.4"'
            yield f'<circle cx="{x:.1f}" cy="{y:.1f}" r="4.4" {ring}/>'
            yield _text(x, y + 2.2, str(number), more=' font-size="6"')
        for y, label in zip(heights, self._tick_labels(up), strict=True):
            yield _text(left - 3, y + 2.5, label, "end")
        turned = f' transform="translate(7 {(top + bottom) / 2}) rotate(-90)"'
        yield _text(0, 0, self._title(self.y), more=turned)

    def x_labels(self, frame: Frame, across: AxisScale) -> Iterator[str]:
        places = _along(frame, across, np.array(across.ticks()))
        for x, label in zip(places, self._tick_labels(across), strict=True):
            yield _text(min(x, frame.right + RIGHT - _width(label) / 2), frame.bottom + 9.5, label)
        yield _text((frame.left + frame.right) / 2, frame.bottom + 20.5, self._title(self.x))

    def _legend(self, right: float) -> Iterator[str]:
        """The legend is above the plot, where it cannot hide any data."""
        entries = [(x.pen, self.style.say(x.label)) for x in self.traces if x.label]
        widths = [23 + _width(label) for _pen, label in entries]
        x = max(right - sum(widths), 0)
        for (pen, label), width in zip(entries, widths, strict=True):
            sample = x + np.array([0, 12] if pen.width else [8])
            yield from _marks(sample, np.full(len(sample), ABOVE + 2), pen)
            yield _text(x + 15, ABOVE + 4.5, label, "start")
            x += width

    def _add(self, curve: Curve, pen: Pen, label: Text | None = None) -> Curve:
        x, y = curve.x / self.x_size, np.where(np.isfinite(curve.y), curve.y, np.nan) / self.y_size
        self.traces.append(Trace(x, y, pen, label))
        return Curve(x, y)

    def _title(self, axis: Axis) -> str:
        words = (axis.title, self.style.unit(axis.unit).label)
        return ", ".join(filter(None, map(self.style.say, words)))

    def _tick_labels(self, scale: AxisScale) -> list[str]:
        """The labels, with enough figures to tell them apart."""
        for digits in range(DIGITS, MOST_DIGITS + 1):
            labels = [self.style.number(tick, digits) for tick in scale.ticks()]
            if len(set(labels)) == len(labels):
                break
        return labels


def stacked(plots: Sequence[Plot]) -> Markup:
    """The plots one above another on a shared x axis, as wide as the page."""
    across, parts = _x_scale(plots), list[str]()
    tops = [ABOVE + n * (PANEL + GAP) for n in range(len(plots))]
    frames = [Frame(LEFT, top, WIDE - RIGHT, top + PANEL) for top in tops]
    for plot, frame in zip(plots, frames, strict=True):
        parts += plot.panel(frame, across)
    parts += plots[-1].x_labels(frames[-1], across)
    return _svg(WIDE, frames[-1].bottom + BELOW, parts)


def _x_scale(plots: Sequence[Plot], from_zero: bool = False) -> AxisScale:
    values = [trace.x for plot in plots for trace in plot.traces]
    return AxisScale.around(np.concatenate([*values, [0] * from_zero]))


def _along(frame: Frame, across: AxisScale, x: Numbers) -> Numbers:
    return frame.left + (frame.right - frame.left) * across.share(x)


def _svg(width: float, height: float, parts: Sequence[str]) -> Markup:
    return Markup(
        f'<svg class="chart" xmlns="http://www.w3.org/2000/svg" width="{width}pt" '
        f'height="{height}pt" viewBox="0 0 {width} {height}" font-family="{SANS}" '
        f'font-size="{FONT_SIZE}" fill="{INK}">' + "\n".join(parts) + "</svg>"
    )


def _marks(x: Numbers, y: Numbers, pen: Pen) -> Iterator[str]:
    if pen.width and (path := _path(x, y)):
        yield _line(path, pen)
    if pen.dot:
        for point in np.column_stack([x, y])[np.isfinite(x + y)]:
            yield f'<circle cx="{point[0]:.1f}" cy="{point[1]:.1f}" r="{pen.dot}"/>'


def _path(x: Numbers, y: Numbers) -> str:
    """An SVG path, broken wherever a value is undefined."""
    runs = groupby(zip(x, y, np.isfinite(x + y), strict=True), key=lambda point: point[2])
    return "".join(
        "M" + "L".join(f"{point[0]:.1f} {point[1]:.1f}" for point in run)
        for is_defined, run in runs
        if is_defined
    )


def _line(path: str, pen: Pen) -> str:
    dashes = f' stroke-dasharray="{pen.dashes}"' if pen.dashes else ""
    stroke = f'stroke="{pen.colour}" stroke-width="{pen.width}" stroke-linejoin="round"'
    return f'<path d="{path}" fill="none" {stroke}{dashes}/>'


def _text(x: float, y: float, words: str, anchor: str = "middle", more: str = "") -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}"{more}>{escape(words)}</text>'


def _width(words: str) -> float:
    """A slight overestimate of the text's width."""
    return FONT_SIZE * sum(0.36 if each in " \u00a0.,fijlrtії" else 0.66 for each in words)
