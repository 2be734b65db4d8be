"""The worn bed, for a report or a dossier: its ways' profiles above the tool's path."""

from typing import NamedTuple

import numpy as np

from verify.analysis import Analysis
from verify.analysis.survey import BedSurvey
from verify.analysis.tool_error import ToolError
from verify.base import Text, _, joined
from verify.formula import Curve
from verify.formula.units import MM, UM
from verify.language import Style
from verify.pdf.plot import Axis, Chart, Plot, stacked

ALONG = Axis(_("Along the way"), MM)


class Shape(NamedTuple):
    name: Text | str
    wear: Curve  # from the base's −x end
    is_predicted: bool = False


def surveyed_shapes(survey: BedSurvey) -> list[Shape]:
    return [Shape(way.name, Curve(*way.profile)) for way in survey.ways]


def predicted_shapes(analysis: Analysis) -> list[Shape]:
    """Return the predicted profile of each track that wears. A shared track is given once."""
    shapes: list[Shape] = []
    half = analysis.guide.base_length.value / 2 if analysis.guide.base_length else 0
    for number, track in enumerate(analysis.bed.reported if analysis.bed else ()):
        x, U = track.shape()
        shared = any(map(track.face.shares_track_with, analysis.solved.faces[:number]))
        if U.max() > 0 and not shared:
            name = _("{face} (predicted)", face=track.face.name or _("the base"))
            shapes.append(Shape(name, Curve(x + half, U), is_predicted=True))
    return shapes


def bed_chart(shapes: list[Shape], error: ToolError | None, style: Style) -> Chart:
    ways = Plot(style, ALONG, Axis(_("Wear"), UM), downward=True)  # so that a hollow looks like one
    ways.zero_line()
    plots = [ways]
    for number, shape in enumerate(shapes, 1):
        ways.numbered_curve(shape.wear, number, dashed=shape.is_predicted)
    key = [Text("{n}: {name}", {"n": n, "name": x.name}) for n, x in enumerate(shapes, 1)]
    caption = _("The wear along each way: {ways}.", ways=key)
    if len(shapes) == 1:
        caption = _("The wear along {way}.", way=shapes[0].name)
    if error:
        plots.append(_tool_path(error, style))
        path = _(
            "The lower chart shows the tool's movement along {axis} against the position of the "
            "slider's middle. The distance between the dashed lines is the allowable error.",
            axis=error.tool.direction,
        )
        caption = joined(caption, path)
    return Chart(stacked(plots), caption, is_wide=True)


def _tool_path(error: ToolError, style: Style) -> Plot:
    plot = Plot(style, ALONG, Axis(_("Tool's movement"), UM))
    x, e = error.place_of(error.travel.path.s), error.travel.movement.round(9)
    plot.curve(Curve(x, e))
    for n in (e.argmin(), e.argmax()):
        plot.point(x[n], e[n])
    allowed = error.accuracy.allowable_error
    for level in e.min() + np.array([0, allowed.value]) if allowed else ():
        plot.level(level, None)
    return plot
