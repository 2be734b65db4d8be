"""Draws a sweep as a picture that reads in black and white."""

import io
from collections.abc import Iterable, Sequence
from functools import reduce
from itertools import cycle
from textwrap import fill
from typing import Any, NamedTuple

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.lines import Line2D
from matplotlib.patches import Patch

from verify.base import Text, _
from verify.checks.check import in_order, title_of
from verify.engine import AnyCalculation
from verify.formula import Numbers
from verify.language import Style
from verify.pdf.colours import ACCENT, DOUBT, FAINT, INK, TINT
from verify.pdf.fonts import unprintable
from verify.pdf.picture import picture, set_ticks
from verify.reading.messages import shortened
from verify.sizing.sweep import Grid, Variants
from verify.sizing.sweep_range import SweepRange

STYLE = Style()
HATCH = "////"
PLAIN: dict[str, Any] = {"facecolor": TINT, "hatch": None}
CONDITIONAL: dict[str, Any] = {"facecolor": DOUBT, "hatch": ".."}
DASHES = (
    "-",
    (0, (6, 2)),
    (0, (1, 1.5)),
    (0, (6, 2, 1, 2)),
    (0, (3, 1.5)),
    (0, (9, 2, 1, 2, 1, 2)),
)
FAR = 1e3  # a utilisation that draws a boundary right up to the last variant that passes
HIGHEST_SHOWN = 3
LEGEND_WIDTH = 36  # characters


class GridResults(NamedTuple):
    """Holds a whole grid's results, with the first input along the last axis."""

    valid: Numbers
    passes: Numbers  # if only on a condition
    conditional: dict[str, Numbers]  # by check
    utilisation: dict[str, Numbers]  # over 1 just where the check fails; NaN where it is not made

    @property
    def is_conditional(self) -> Numbers:
        return reduce(np.logical_or, self.conditional.values(), np.zeros_like(self.passes))

    @property
    def is_plain(self) -> Numbers:
        return self.passes & ~self.is_conditional


def render(calculation: AnyCalculation, grid: Grid, chunks: Iterable[Variants], form: str) -> bytes:
    results = _gathered(grid, chunks)
    with picture(form, file := io.BytesIO(), bbox_inches="tight") as figure:
        axes = figure.add_subplot()
        draw = _draw_curves if len(grid.ranges) == 1 else _draw_regions
        keys = [*_region_keys(results), *draw(axes, grid.ranges, results)]
        axes.set_title(_printable(calculation.id), loc="left", fontweight="bold")
        axes.set_title(STYLE.say(_tally(results)), loc="right", fontsize=8)
        figure.legend(handles=keys, loc="outside lower center", ncols=min(len(keys), 3))
    return file.getvalue()


def _gathered(grid: Grid, chunks: Iterable[Variants]) -> GridResults:
    def whole(parts: Iterable[Numbers]) -> Numbers:
        return np.concatenate(list(parts)).reshape(grid.shape).T

    kept = [
        (x.judged.valid, x.judged.passes, x.conditional_checks(), _drawable_utilisation(x))
        for x in chunks
    ]
    valid, passes, doubts, checks = zip(*kept, strict=True)
    conditional = {
        id: whole(x.get(id, np.zeros_like(own)) for x, own in zip(doubts, valid, strict=True))
        for id in in_order(name for each in doubts for name in each)
    }
    utilisation = {
        id: whole(x.get(id, own * np.nan) for x, own in zip(checks, valid, strict=True))
        for id in in_order(name for each in checks for name in each)
    }
    return GridResults(whole(valid), whole(passes), conditional, utilisation)


def _drawable_utilisation(variants: Variants) -> dict[str, Numbers]:
    """Return each check's utilisation, kept finite, with a tie on the side of its verdict.

    Where a check has a hopeful end, that is the one at which it fails.
    """
    judged = variants.judged
    return {
        id: np.where(judged.fails[id], each.clip(1 + 1e-9, FAR), each.clip(0, 1 - 1e-9))
        for id, each in judged.at_best.items()
    }


def _worst_utilisation(results: GridResults) -> Numbers:
    """Return the greatest utilisation, which is under 1 just where the design passes.

    A check that was not made counts as far over, so the boundary beside it errs on the safe side.
    """
    judged = [np.where(results.passes, 0, 1 + 1e-9)]
    judged += [
        np.where(np.isnan(x) & ~results.passes, FAR, x) for x in results.utilisation.values()
    ]
    return np.fmax.reduce(judged)


def _shade(axes: Axes, x: Numbers, y: Numbers, results: GridResults) -> None:
    shape = len(y), len(x)
    if results.passes.any():
        worst = np.broadcast_to(_worst_utilisation(results), shape)
        look = CONDITIONAL if results.is_conditional.any() else PLAIN
        axes.contourf(x, y, worst, [-1, 1], colors=look["facecolor"], hatches=[look["hatch"]])
    if results.is_plain.any() and results.is_conditional.any():
        # Its edge lies at the last variant that passes plainly, since a condition has no measure.
        doubt = np.where(results.is_conditional, FAR, worst)
        axes.contourf(x, y, doubt, [-1, 1], colors=TINT)
    if not results.valid.all():
        impossible = np.broadcast_to(np.where(results.valid, 0, FAR), shape)
        axes.contourf(x, y, impossible, [1, 2 * FAR], colors="none", hatches=[HATCH])


def _draw_regions(axes: Axes, ranges: Sequence[SweepRange], results: GridResults) -> list[Artist]:
    across, up = ranges
    x, y = across.shown, up.shown
    _shade(axes, x, y, results)
    axes.set(xlim=(x.min(), x.max()), ylim=(y.min(), y.max()))
    _label_axis(axes.xaxis, across)
    _label_axis(axes.yaxis, up)
    axes.spines[:].set_visible(True)
    marker = Line2D([], [], color=INK, marker="o", markeredgecolor="white", linestyle="")
    marker.set(label=_present_label(ranges), markersize=7, clip_on=False, zorder=5)
    taken = []
    if all(map(_is_within, ranges)):
        marker.set(data=([across.present], [up.present]))
        axes.add_line(marker)
        taken.append(axes.transLimits.transform(marker.get_xydata())[0])
    for (id, utilisation), dashes in zip(results.utilisation.items(), cycle(DASHES)):
        if (utilisation < 1).any() and (utilisation > 1).any():
            line = axes.contour(x, y, utilisation, [1], colors=ACCENT, linestyles=[dashes])
            _label_boundary(axes, np.asarray(line.get_paths()[0].vertices), title_of(id), taken)
    _name_unmet(axes, results)
    return [marker]


def _label_boundary(axes: Axes, line: Numbers, title: Text, taken: list[Numbers]) -> None:
    """Label the line at its point with most room from the frame and from the `taken` points."""
    if not len(line):
        return
    points = axes.transLimits.transform(line)
    wide = np.array([0.5, 1])  # a label needs more room beside it than above it
    room = (np.minimum(points, 1 - points) * wide).min(axis=1)
    for other in taken:
        room = np.minimum(room, np.hypot(*((points - other) * wide).T) * 0.7)
    taken.append(best := points[room.argmax()])
    _write_boxed(axes, best, STYLE.say(title))


def _write_boxed(axes: Axes, at: Numbers, words: str) -> None:
    """Write boxed text at a point given in shares of the frame, and keep it inside the frame."""
    reach = np.array([0.006 * max(map(len, words.splitlines())) + 0.01, 0.03])
    x, y = at.clip(reach, 1 - reach)
    box = {"boxstyle": "round,pad=0.25", "facecolor": "white", "edgecolor": ACCENT, "lw": 0.5}
    axes.text(x, y, words, transform=axes.transAxes, ha="center", va="center", bbox=box)


def _name_unmet(axes: Axes, results: GridResults) -> None:
    """Name each check that fails everywhere, since it has no boundary to label."""
    lines = [
        STYLE.say(_("{check}: fails everywhere", check=title_of(id)))
        for id, utilisation in results.utilisation.items()
        if (utilisation > 1).any() and not (utilisation < 1).any()
    ]
    if lines:
        _write_boxed(axes, np.array([0.5, 0.88]), "\n".join(lines))


def _draw_curves(axes: Axes, ranges: Sequence[SweepRange], results: GridResults) -> list[Artist]:
    [across] = ranges
    x = across.shown
    judged = np.nan_to_num([np.ones_like(x), *results.utilisation.values()])
    top = min(1.15 * judged.max(), max(HIGHEST_SHOWN, 1.5 * judged.max(axis=0).min()))
    _shade(axes, x, np.array([0, top]), results)
    axes.axhline(1, color=INK, linewidth=0.7)
    keys: list[Artist] = []
    for (id, utilisation), dashes in zip(results.utilisation.items(), cycle(DASHES)):
        title = STYLE.say(title_of(id))
        dots = "." if len(x) <= 20 else ""
        keys += axes.plot(x, utilisation, color=ACCENT, linestyle=dashes, marker=dots, label=title)
    marker = Line2D([], [], color=INK, marker="o", linewidth=0.7, label=_present_label(ranges))
    if _is_within(across):
        marker.set(data=([across.present] * 2, [0, top]), clip_on=False, markersize=4)
        axes.add_line(marker)
    axes.set(xlim=(x.min(), x.max()), ylim=(0, top))
    _label_axis(axes.xaxis, across)
    set_ticks(axes.yaxis, STYLE)
    axes.set_ylabel(STYLE.say(_("Utilisation: 1 is the limit")))
    return [marker, *keys]


def _label_axis(axis: Axis, varied: SweepRange) -> None:
    name = _printable(STYLE.say(varied.name))
    title = name[0].upper() + name[1:]
    axis.set_label_text(", ".join(filter(None, (title, _printable(varied.unit)))))
    set_ticks(axis, STYLE, whole=varied.given.definition.whole)


def _region_keys(results: GridResults) -> list[Artist]:
    doubts = [title_of(id) for id, where in results.conditional.items() if where.any()]
    regions: list[tuple[Numbers, Text, dict[str, Any]]] = [
        (results.is_plain, _("Passes"), PLAIN),
        (results.is_conditional, _("Conditional: {checks}", checks=doubts), CONDITIONAL),
        (results.valid & ~results.passes, _("Fails"), {"facecolor": "white"}),
        (~results.valid, _("Impossible design"), {"facecolor": "white", "hatch": HATCH}),
    ]
    return [
        Patch(label=fill(STYLE.say(title), LEGEND_WIDTH), edgecolor=FAINT, linewidth=0.6, **look)
        for where, title, look in regions
        if where.any()
    ]


def _tally(results: GridResults) -> Text:
    count, total = int(results.is_plain.sum()), results.passes.size
    tally = _("{count} of {total} variants pass", count=count, total=total)
    if doubtful := int(results.is_conditional.sum()):
        return _("{tally}, and {count} are conditional", tally=tally, count=doubtful)
    return tally


def _is_within(varied: SweepRange) -> bool:
    slack = 1e-9 * np.ptp(varied.values)
    return bool(varied.values.min() - slack <= varied.given.value <= varied.values.max() + slack)


def _present_label(ranges: Sequence[SweepRange]) -> str:
    values = [
        STYLE.word(each.given)
        if each.present is None
        else f"{STYLE.number(each.present)} {_printable(each.unit)}".strip()
        for each in ranges
    ]
    if all(map(_is_within, ranges)):
        return STYLE.say(_("Present design: {values}", values=values))
    return STYLE.say(_("Present design, off the map: {values}", values=values))


def _printable(text: str) -> str:
    """Return the text shortened, with its code in place of any character that the font lacks."""
    codes = {ord(character): f"[U+{ord(character):04X}]" for character in unprintable(text)}
    return shortened(text.translate(codes), 44)
