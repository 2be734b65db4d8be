"""One small chart in the report's style, as SVG. It must read in black and white."""

import io
import re
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple, cast

import matplotlib
import numpy as np
from markupsafe import Markup
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, LogLocator, MaxNLocator, NullLocator

from verify.base import Text
from verify.formula import Curve
from verify.formula.units import Unit
from verify.language import Style
from verify.pdf.fonts import SANS

INK, ACCENT, FAINT, TINT = "#1b1f24", "#1f4e79", "#9aa3ad", "#c3d5e8"
RIVAL_DASHES = ((1, 0), (3, 1), (1, 1), (5, 1, 1, 1), (5, 1, 1, 1, 1, 1))
SIZE = (3.4, 2.15)  # inches
SETTINGS: dict[Any, Any] = {
    "font.family": "DejaVu Sans",
    "font.size": 7,
    "text.parse_math": False,  # a $ is a dollar
    "svg.fonttype": "none",
    "svg.hashsalt": "slideway",  # the same ids, and so the same bytes, every time
    "axes.linewidth": 0.6,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "xtick.major.size": 0,
    "ytick.major.size": 0,
    "grid.color": "#dde1e6",
    "grid.linewidth": 0.4,
    "axes.grid": True,
    "axes.axisbelow": True,
    "legend.frameon": False,
}
STANDING_ALONE: dict[Any, Any] = {
    "font.size": 8,
    "axes.axisbelow": "line",
    "svg.fonttype": "path",  # the file stands alone, and its reader may lack the font
    "pdf.fonttype": 42,
    "hatch.color": FAINT,
    "hatch.linewidth": 0.6,
}
UNDATED: dict[str, dict[str, Any]] = {"svg": {"Date": None}, "pdf": {"CreationDate": None}}


class Chart(NamedTuple):
    svg: Markup
    caption: Text
    is_wide: bool = False  # it takes the page's whole width


class Axis(NamedTuple):
    title: Text
    unit: Unit


@contextmanager
def house_style() -> Iterator[None]:
    """Whatever the user's own matplotlibrc says."""
    defaults = {key: value for key, value in matplotlib.rcParamsDefault.items() if key != "backend"}
    with matplotlib.rc_context(defaults | SETTINGS):
        yield


class Plot:
    """Takes values in N, mm and s, and shows them in the reader's units. Use in `house_style`."""

    def __init__(
        self, style: Style, x: Axis, y: Axis, logarithmic: bool = False, axes: Axes | None = None
    ) -> None:
        """It has a small figure of its own, unless it is given `axes`."""
        self.style, self.logarithmic = style, logarithmic
        self.x_size, self.y_size = style.unit(x.unit).size, style.unit(y.unit).size
        self.axes = axes or Figure(figsize=SIZE).add_axes((0.185, 0.165, 0.775, 0.72))
        self.figure = cast(Figure, self.axes.figure)
        if logarithmic:
            self.axes.set_yscale("log")
        for axis, (title, unit) in ((self.axes.xaxis, x), (self.axes.yaxis, y)):
            label = style.say(style.unit(unit).label)
            axis.set_label_text(", ".join(filter(None, (style.say(title), label))))
            axis.set_major_locator(MaxNLocator(5, steps=[1, 2, 2.5, 5, 10]))
            axis.set_minor_locator(NullLocator())
            axis.set_major_formatter(FuncFormatter(lambda tick, _place: style.number(tick)))
        if axes is None:
            self.axes.xaxis.set_label_coords(0.5, -0.135)
            self.axes.yaxis.set_label_coords(-0.185, 0.5)

    def curve(self, curve: Curve, label: Text | None = None, *, shaded: bool = False) -> None:
        x, y = self._scaled(curve)
        self.axes.plot(x, y, color=ACCENT, linewidth=1.4, label=self._said(label), zorder=3)
        if shaded:
            self.axes.fill_between(x, y, color="#dfe8f1", linewidth=0, zorder=0)

    def faint_curve(self, curve: Curve, label: Text | None = None) -> None:
        self.axes.plot(*self._scaled(curve), color=FAINT, linewidth=0.6, label=self._said(label))

    def rival_curve(self, curve: Curve, number: int) -> None:
        """One of a few, each with its own dashes, and its number at its own place along it."""
        x, y = self._scaled(curve)
        self.axes.plot(x, y, color=ACCENT, linewidth=1.3, dashes=RIVAL_DASHES[number - 1])
        drawn = np.flatnonzero(np.isfinite(y))
        at = drawn[int(len(drawn) * (0.4 + 0.1 * number))]
        self._number(x[at], y[at], number)

    def numbered_curve(self, curve: Curve, number: int, *, dashed: bool = False) -> None:
        """With its number near its greatest value, and with a dot at each point unless dashed."""
        x, y = self._scaled(curve)
        if dashed:
            self.axes.plot(x, y, color=ACCENT, linewidth=1, dashes=(4, 2))
        else:
            self.axes.plot(x, y, ".-", color=INK, linewidth=1, markersize=4 * (len(x) < 100))
        aside = 0.03 * np.ptp(x) * (number % 5 - 2)  # curves often peak at one place
        place = np.clip(x[np.nanargmax(y)] + aside, *np.quantile(x[[0, -1]], (0.02, 0.98)))
        self._number(place, np.interp(place, x, y), number)

    def level(self, y: float, label: Text | None) -> None:
        line = {"color": INK, "linewidth": 0.9, "label": self._said(label)}
        self.axes.axhline(y / self.y_size, dashes=(5, 2), **line)  # type: ignore[arg-type]

    def upright(self, x: float, label: Text) -> None:
        line = {"color": INK, "linewidth": 0.9, "label": self._said(label)}
        self.axes.axvline(x / self.x_size, dashes=(1, 1.5), **line)  # type: ignore[arg-type]

    def point(self, x: float, y: float, label: Text | None = None) -> None:
        at = self._scaled(Curve(np.array([x]), np.array([y])))
        self.axes.plot(*at, "o", color=INK, markersize=3.5, label=self._said(label), zorder=4)

    def svg(self, *, from_zero: bool = True) -> Markup:
        self.axes.margins(x=0, y=0.08)
        if self.logarithmic:
            low, high = self.axes.get_ylim()
            self.axes.yaxis.set_major_locator(
                LogLocator(subs=(1, 2, 5) if high < 200 * low else (1,), numticks=8)
            )
        elif from_zero:
            self.axes.set_ylim(0, self.axes.get_ylim()[1])
        if self.axes.get_legend_handles_labels()[0]:
            self.figure.legend(
                loc="upper right", ncols=3, handlelength=1.8, columnspacing=1.2, borderaxespad=0.1
            )
        drawn = io.StringIO()
        self.figure.savefig(drawn, format="svg")
        return inline(drawn.getvalue())

    def _number(self, x: float, y: float, number: int) -> None:
        frame = {"boxstyle": "circle,pad=0.15", "facecolor": "white", "linewidth": 0.4}
        self.axes.text(x, y, str(number), size=6, ha="center", va="center", bbox=frame)

    def _scaled(self, curve: Curve) -> Curve:
        return Curve(
            curve.x / self.x_size, np.where(np.isfinite(curve.y), curve.y, np.nan) / self.y_size
        )

    def _said(self, label: Text | None) -> str | None:
        return self.style.say(label) if label else None


def inline(svg: str) -> Markup:
    """Without what a page has no use for, or would leak into it."""
    svg = svg[svg.index("<svg") :]
    svg = re.sub(r"(?s)<metadata>.*?</metadata>|<style.*?</style>|<!--.*?-->", "", svg)
    svg = re.sub(r'<g id="[^"]*"', "<g", svg)
    own = f"{zlib.crc32(svg.encode()):x}"  # charts would otherwise share ids
    svg = re.sub(r'( id="|url\(#|href="#)(?=[pm][0-9a-f]{10})', rf"\1c{own}", svg)
    return Markup(re.sub(r'(?<=\s)style="([^"<>]*)"(?=[^<>]*>)', _as_attributes, svg))


def _as_attributes(style: re.Match[str]) -> str:
    """WeasyPrint would parse each style as the page's CSS too, and warn of it."""
    declarations = style[1].replace("'DejaVu Sans'", SANS).split(";")
    pairs = (declaration.partition(":") for declaration in declarations)
    return " ".join(f'{name.strip()}="{value.strip()}"' for name, _colon, value in pairs)


@contextmanager
def picture(form: str, drawn: io.BytesIO, **saving: Any) -> Iterator[Figure]:
    """A figure that stands alone, which is saved as PNG, SVG or PDF once it is drawn."""
    with house_style(), matplotlib.rc_context(STANDING_ALONE):
        yield (figure := Figure(figsize=(6.0, 4.2), layout="constrained"))
        figure.savefig(drawn, format=form, dpi=200, metadata=UNDATED.get(form), **saving)
