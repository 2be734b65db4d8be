"""A matplotlib figure that is saved as a file of its own, in the report's style."""

import io
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import matplotlib
from matplotlib.figure import Figure

from verify.pdf.plot import FAINT, GRID

SETTINGS: dict[Any, Any] = {
    "font.family": "DejaVu Sans",
    "font.size": 8,
    "text.parse_math": False,  # a $ is a dollar
    "svg.fonttype": "path",  # the file stands alone, and its reader may lack the font
    "svg.hashsalt": "slideway",  # the same ids, and so the same bytes, every time
    "pdf.fonttype": 42,
    "axes.linewidth": 0.6,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "xtick.major.size": 0,
    "ytick.major.size": 0,
    "grid.color": GRID,
    "grid.linewidth": 0.4,
    "axes.grid": True,
    "axes.axisbelow": "line",
    "legend.frameon": False,
    "hatch.color": FAINT,
    "hatch.linewidth": 0.6,
}
UNDATED: dict[str, dict[str, Any]] = {"svg": {"Date": None}, "pdf": {"CreationDate": None}}


@contextmanager
def picture(form: str, drawn: io.BytesIO, **saving: Any) -> Iterator[Figure]:
    """Saved as PNG, SVG or PDF once it is drawn, whatever the user's own matplotlibrc says."""
    defaults = {key: value for key, value in matplotlib.rcParamsDefault.items() if key != "backend"}
    with matplotlib.rc_context(defaults | SETTINGS):
        yield (figure := Figure(figsize=(6.0, 4.2), layout="constrained"))
        figure.savefig(drawn, format=form, dpi=200, metadata=UNDATED.get(form), **saving)
