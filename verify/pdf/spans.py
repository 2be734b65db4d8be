"""Draws named ranges one above another, on a shared logarithmic scale."""

import io
from math import isfinite
from typing import NamedTuple

from markupsafe import Markup

from verify.base import Text
from verify.language import Style
from verify.pdf.colours import ACCENT, FAINT, INK
from verify.pdf.inline_svg import inline_svg
from verify.pdf.plot import ABOVE, BELOW, RIGHT, WIDE, Axis

ROW = 9  # points
MARGIN = 3  # times, beyond the least and the greatest value
LONGEST_LABEL = 50


class NamedSpan(NamedTuple):
    label: Text
    low: float
    high: float  # it may be unbounded
    mark: float | None = None  # a value to compare it with, which also makes it stand out


def spans_drawn(spans: list[NamedSpan], axis: Axis, style: Style) -> Markup:
    """Return the spans as an SVG as wide as the page, the first at the top."""
    from verify.pdf.picture import chart_figure, set_ticks, text_width

    unit, height = style.unit(axis.unit), ABOVE + ROW * len(spans) + BELOW
    values = [x / unit.size for span in spans for x in span[1:] if x and isfinite(x)]
    least, most = min(values) / MARGIN, max(values) * MARGIN
    labels = [_clipped(style.say(span.label)) for span in spans]
    with chart_figure(WIDE, height, file := io.BytesIO()) as figure:
        left = max(map(text_width, labels)) + RIGHT
        inner, panel = WIDE - left - 2 * RIGHT, ROW * len(spans)
        axes = figure.add_axes((left / WIDE, BELOW / height, inner / WIDE, panel / height))
        axes.set(xscale="log", xlim=(least, most), ylim=(len(spans) - 0.5, -0.5))
        axes.set_yticks(range(len(spans)), labels)
        set_ticks(axes.xaxis, style)
        axes.set_xlabel(f"{style.say(axis.title)}, {style.say(unit.label)}", va="baseline")
        axes.xaxis.set_label_coords(0.5, (3.5 - BELOW) / panel)
        for row, (_label, low, high, mark) in enumerate(spans):
            colour = ACCENT if mark else FAINT
            ends = [max(low / unit.size, least), min(high / unit.size, most)]
            axes.plot(ends, [row, row], color=colour, linewidth=3.5, marker="|", markersize=5)
            if not isfinite(high):
                axes.plot(most, row, color=colour, marker=">", markersize=7, clip_on=False)
            if mark:
                axes.axvline(mark / unit.size, color=INK, linewidth=0.9, linestyle=(0, (1, 1.5)))
                axes.plot(mark / unit.size, row, "D", color=INK, markerfacecolor="white", ms=5)
    return inline_svg(file.getvalue())


def _clipped(label: str) -> str:
    return label if len(label) <= LONGEST_LABEL else f"{label[: LONGEST_LABEL - 1]}…"
