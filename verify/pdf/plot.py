"""Draws the charts of reports, dossiers and the browser page, legibly in black and white.

matplotlib is loaded only when a chart is drawn, since many commands import this and draw none.
"""

import io
from collections.abc import Callable, Sequence
from functools import partial
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np
from markupsafe import Markup

from verify.base import Text
from verify.formula import Curve, Numbers
from verify.formula.units import Unit
from verify.language import Style
from verify.pdf.colours import ACCENT, FAINT, INK, SHADE
from verify.pdf.inline_svg import inline_svg

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.lines import Line2D

RIVAL_DASHES = ((), (3, 1), (1, 1), (5, 1, 1, 1), (5, 1, 1, 1, 1, 1))
RING = {"boxstyle": "circle,pad=0.2", "facecolor": "white", "edgecolor": INK, "linewidth": 0.4}
# In points. The margins at the left and right grow where a label needs it.
WIDTH, WIDE, PANEL, STACKED_PANEL, GAP = 245, 490, 86, 100, 12
LEFT, RIGHT, ABOVE, BELOW, LEGEND, TITLE = 45, 12, 5, 24, 11, 14
MOST_INTERVALS = 5  # between the ticks of an axis
Y_MARGIN = 0.08  # of the range of the values, above and below them
FLAT = 1e-9  # values that differ by less than this share are drawn as one value
MOST_DECADES = 300  # a float overflows soon after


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
    dashes: tuple[float, ...] = ()  # in widths of the line
    dot: float = 0  # the diameter of a mark at each point
    shaded: bool = False

    def line_properties(self) -> dict[str, Any]:
        """Return the keywords of matplotlib's `Line2D`. Dots go on top, then thicker lines."""
        return {
            "color": self.colour,
            "linewidth": self.width,
            "linestyle": (0, self.dashes) if self.dashes else "solid" if self.width else "none",
            "marker": "o" if self.dot else "none",
            "markersize": self.dot,
            "markeredgewidth": 0,
            "zorder": 3 + (self.width or 2),
        }


class Trace(NamedTuple):
    """Holds a line or points in the reader's units. With no x, or no y, it runs right across."""

    x: Numbers
    y: Numbers
    pen: Pen
    label: Text | None

    def draw(self, axes: "Axes") -> "Line2D":
        properties = self.pen.line_properties()
        if self.x is ACROSS:
            return axes.axhline(self.y[0], **properties)
        if self.y is ACROSS:
            return axes.axvline(self.x[0], **properties)
        if self.pen.shaded:
            axes.fill_between(self.x, self.y, axes.get_ylim()[0], facecolor=SHADE, linewidth=0)
        return axes.plot(self.x, self.y, **properties)[0]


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
        """Add one of several compared curves, told apart by its dashes and a numbered marker."""
        x, y = self._add(curve, Pen(ACCENT, 1.3, RIVAL_DASHES[number - 1]))
        if len(drawn := np.flatnonzero(np.isfinite(y))):
            at = drawn[int(len(drawn) * (0.4 + 0.1 * number))]
            self._numbers.append((x[at], y[at], number))

    def numbered_curve(self, curve: Curve, number: int, *, dashed: bool = False) -> None:
        """Add a curve, numbered near its peak, with a dot at each point unless it is dashed."""
        pen = Pen(ACCENT, 1, (4, 2)) if dashed else Pen(INK, 1, dot=2.8 * (len(curve.x) < 100))
        x, y = self._add(curve, pen)
        aside = 0.03 * np.ptp(x) * (number % 5 - 2)  # curves often peak at one place
        place = np.clip(x[np.nanargmax(y)] + aside, *(x[0] + np.ptp(x) * np.array([0.02, 0.98])))
        drawn = np.isfinite(y)
        self._numbers.append((place, np.interp(place, x[drawn], y[drawn]), number))

    def numbered_line(self, curve: Curve, number: int) -> None:
        """Add a calculated curve that is told from its like by a number along it."""
        x, y = self._add(curve, Pen(ACCENT, 1.1))
        place = x[0] + np.ptp(x) * (0.12 + 0.76 * (number * 0.382 % 1))
        self._numbers.append((place, np.interp(place, x, y), number))

    def level(self, y: float, label: Text | None) -> None:
        self._add(Curve(ACROSS, np.array([y])), Pen(INK, 0.9, (5, 2)), label)

    def zero_line(self) -> None:
        self._add(Curve(ACROSS, np.zeros(1)), Pen(INK, 0.5))

    def upright(self, x: float, label: Text) -> None:
        self._add(Curve(np.array([x]), ACROSS), Pen(INK, 0.9, (1, 1.5)), label)

    def point(self, x: float, y: float, label: Text | None = None) -> None:
        self.points(Curve(np.array([x]), np.array([y])), label)

    def points(self, points: Curve, label: Text | None = None) -> None:
        self._add(points, Pen(INK, 0, dot=4.4), label)

    def chart(self, caption: Text, *, from_zero: bool = True, x_from_zero: bool = False) -> Chart:
        """Return the plot as a chart half as wide as the page."""
        drawn = partial(_drawn, [self], panel=PANEL, from_zero=from_zero, x_from_zero=x_from_zero)
        return Chart(drawn(WIDTH), caption, redrawn=drawn)

    def draw(self, axes: "Axes", from_zero: bool) -> list[tuple["Line2D", str]]:
        """Draw the traces on their y scale, and return the entries for a legend."""
        values = np.concatenate([*(trace.y for trace in self.traces), [0] * from_zero])
        low, high = _limits(values, Y_MARGIN, self.logarithmic)
        if self.logarithmic:
            axes.set_yscale("log")
        elif from_zero and not (values < 0).any():
            low = 0
        axes.set_ylim((high, low) if self.downward else (low, high))
        lines = [(trace.draw(axes), trace.label) for trace in self.traces]
        for x, y, number in self._numbers:
            axes.text(x, y, str(number), size=6, ha="center", va="center", bbox=RING, zorder=6)
        return [(line, self.style.say(label)) for line, label in lines if label]

    def title(self, axis: Axis) -> str:
        words = (axis.title, self.style.unit(axis.unit).label)
        return ", ".join(filter(None, map(self.style.say, words)))

    def _add(self, curve: Curve, pen: Pen, label: Text | None = None) -> Curve:
        x, y = _shown(curve.x, self.x_size), _shown(curve.y, self.y_size, self.logarithmic)
        self.traces.append(Trace(x, y, pen, label))
        return Curve(x, y)


def stacked(plots: Sequence[Plot]) -> Markup:
    """Return the plots one above another on a shared x axis, as wide as the page."""
    return _drawn(plots, WIDE, panel=STACKED_PANEL, legend=0)


def _drawn(
    plots: Sequence[Plot],
    width: float,
    *,
    panel: float,
    legend: float = LEGEND,
    from_zero: bool = False,
    x_from_zero: bool = False,
) -> Markup:
    """Return the plots as one SVG. `panel` is the height of each, and `legend` the room above.

    The layout is worked out here, as matplotlib's layout engines would draw everything twice.
    """
    from verify.pdf.picture import chart_figure, set_ticks, text_width

    height = ABOVE + legend + len(plots) * (panel + GAP) - GAP + BELOW
    x_limits = _limits(np.concatenate([*(t.x for p in plots for t in p.traces), [0] * x_from_zero]))
    with chart_figure(width, height, file := io.BytesIO()) as figure:
        panels, entries, left, right = [], [], float(LEFT), float(RIGHT)
        for plot in plots:
            panels.append(axes := figure.add_axes((0, 0, 1, 1)))
            axes.set_xlim(x_limits)
            entries += plot.draw(axes, from_zero)
            x_labels = set_ticks(axes.xaxis, plot.style, MOST_INTERVALS)
            y_labels = set_ticks(axes.yaxis, plot.style, MOST_INTERVALS)
            left = max(left, TITLE + max(map(text_width, y_labels)))
            right = max(right, text_width(x_labels[-1]) / 2)
        inner = width - left - right
        for n, (plot, axes) in enumerate(zip(reversed(plots), reversed(panels), strict=True)):
            bottom = BELOW + n * (panel + GAP)
            axes.set_position((left / width, bottom / height, inner / width, panel / height))
            axes.set_ylabel(plot.title(plot.y), va="baseline")
            axes.yaxis.set_label_coords((7 - left) / inner, 0.5)
            axes.xaxis.set_label_coords(0.5, (3.5 - BELOW) / panel)
        for axes in panels[:-1]:
            axes.tick_params(labelbottom=False)
        panels[-1].set_xlabel(plots[-1].title(plots[-1].x), va="baseline")
        if legend and entries:  # above the plot, where it cannot hide any data
            lines, labels = zip(*entries, strict=True)
            figure.legend(lines, labels, loc="upper right", ncols=len(entries))
    return inline_svg(file.getvalue())


def _shown(values: Numbers, unit_size: float, logarithmic: bool = False) -> Numbers:
    """Return the values in the reader's unit, with NaN, a gap, for any that the axis lacks."""
    if values is ACROSS:
        return ACROSS
    is_shown = np.isfinite(values) & (values > (0 if logarithmic else -np.inf))
    return np.where(is_shown, values, np.nan) / unit_size


@np.errstate(divide="ignore")
def _limits(values: Numbers, margin: float = 0, logarithmic: bool = False) -> tuple[float, float]:
    """Return limits that cover every value, plus `margin` times their range at each end.

    Autoscaling would magnify the noise of a flat curve, and overflow on a huge logarithmic range.
    """
    values = np.log10(values) if logarithmic else values
    values = values[np.isfinite(values)]
    low, high = (float(values.min()), float(values.max())) if values.size else (0, 1)
    spare = margin * (high - low)
    if high - low <= FLAT * abs(high):
        spare = 0.5 if logarithmic else 0.05 * abs(high) or 1
    if logarithmic:
        return 10.0 ** max(low - spare, -MOST_DECADES), 10.0 ** min(high + spare, MOST_DECADES)
    return low - spare, high + spare
