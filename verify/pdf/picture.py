"""Sets up the matplotlib figure, style and ticks that all charts and pictures share."""

import io
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from threading import RLock
from typing import Any

import matplotlib
import numpy as np
from matplotlib.axis import Axis
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.textpath import text_to_path
from matplotlib.ticker import FixedFormatter, FixedLocator, MaxNLocator

from verify.formula import Numbers
from verify.language import MOST_DIGITS, Style
from verify.pdf.colours import FAINT, GRID, INK

SETTINGS: dict[Any, Any] = {
    "font.family": "DejaVu Sans",
    "font.size": 8,
    "text.color": INK,
    "text.parse_math": False,  # a $ is a dollar
    "svg.fonttype": "path",  # the file stands alone, and its reader may lack the font
    "svg.hashsalt": "slideway",  # the same ids, and so the same bytes, every time
    "pdf.fonttype": 42,
    "axes.edgecolor": INK,
    "axes.labelcolor": INK,
    "axes.linewidth": 0.6,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "xtick.color": INK,
    "ytick.color": INK,
    "xtick.bottom": False,
    "ytick.left": False,
    "xtick.major.size": 0,
    "ytick.major.size": 0,
    "grid.color": GRID,
    "grid.linewidth": 0.4,
    "axes.grid": True,
    "axes.axisbelow": "line",
    "lines.solid_capstyle": "butt",
    "legend.frameon": False,
    "hatch.color": FAINT,
    "hatch.linewidth": 0.6,
}
# What differs for a chart, which is small and is part of a page.
CHART_SETTINGS: dict[Any, Any] = {
    "font.size": 7,
    "svg.fonttype": "none",  # real text, which the page sets in its own copy of the font
    "figure.frameon": False,
    "axes.facecolor": "none",
    "axes.titley": 1,  # or matplotlib measures every label to place a title that is not there
    "xtick.major.pad": 4,
    "ytick.major.pad": 3,
    "legend.borderaxespad": 0,
    "legend.borderpad": 0.4,
    "legend.columnspacing": 1.2,
    "legend.handlelength": 1.7,
    "legend.handletextpad": 0.45,
}
UNDATED: dict[str, dict[str, Any]] = {"svg": {"Date": None}, "pdf": {"CreationDate": None}}
POINTS_PER_INCH = 72
ROUND_STEPS = (1, 2, 2.5, 5, 10)
ROUNDING = 1e-9  # of an axis's range

_one_at_a_time = RLock()  # matplotlib's settings belong to the whole process


@contextmanager
def picture(form: str, file: io.BytesIO, **saving: Any) -> Iterator[Figure]:
    """Yield a figure that stands alone, and then save it as PNG, SVG or PDF."""
    with _styled({}):
        yield (figure := Figure(figsize=(6.0, 4.2), layout="constrained"))
        figure.savefig(file, format=form, dpi=200, metadata=UNDATED.get(form), **saving)


@contextmanager
def chart_figure(width: float, height: float, file: io.BytesIO) -> Iterator[Figure]:
    """Yield a figure of this size in points, for the caller to lay out, and save it as SVG."""
    with _styled(CHART_SETTINGS), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")  # the page draws the text
        yield (figure := Figure(figsize=(width / POINTS_PER_INCH, height / POINTS_PER_INCH)))
        figure.savefig(file, format="svg", metadata=UNDATED["svg"])


@contextmanager
def _styled(changes: dict[Any, Any]) -> Iterator[None]:
    """Apply the style for a while, in place of whatever the user or the caller has set."""
    defaults = {key: value for key, value in matplotlib.rcParamsDefault.items() if key != "backend"}
    with _one_at_a_time, matplotlib.rc_context(defaults | SETTINGS | changes):
        yield


def text_width(text: str) -> float:
    """Return the text's width in points, in the font of the figure that is being drawn."""
    return text_to_path.get_text_width_height_descent(text, FontProperties(), ismath=False)[0]


def set_ticks(axis: Axis, style: Style, most_intervals: int = 7, whole: bool = False) -> list[str]:
    """Put round ticks within the axis's present limits, and return their labels."""
    low, high = sorted(map(float, axis.get_view_interval()))
    if axis.get_scale() == "log" and high > 5 * low:
        ticks = _ticks_by_decade(low, high)
    else:
        locator = MaxNLocator(most_intervals, steps=ROUND_STEPS, integer=whole)
        ticks = _even_ticks(low, high, locator)
    labels = [style.number(tick, MOST_DIGITS) for tick in ticks]
    axis.set_major_locator(FixedLocator(ticks.tolist()))
    axis.set_major_formatter(FixedFormatter(labels))
    axis.minorticks_off()
    return labels


def _even_ticks(low: float, high: float, locator: MaxNLocator) -> Numbers:
    ticks, noise = np.asarray(locator.tick_values(low, high)), ROUNDING * (high - low)
    ticks[abs(ticks) < noise] = 0
    return ticks[(low - noise <= ticks) & (ticks <= high + noise)]


def _ticks_by_decade(low: float, high: float) -> Numbers:
    """Return powers of ten, with 2 and 5 times each if the range is short.

    `LogLocator` chooses differently from one version to the next, and an audit compares numbers.
    """
    locator = MaxNLocator(7, steps=(1, 2, 5, 10), integer=True)
    decades = _even_ticks(np.floor(np.log10(low)), np.ceil(np.log10(high)), locator)
    ticks = np.outer(10.0**decades, (1, 2, 5) if high < 200 * low else (1,)).ravel()
    return ticks[(low <= ticks) & (ticks <= high)]
