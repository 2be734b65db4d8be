"""The charts of the stepwise method: the worn shapes, and how each figure grows with time."""

from collections.abc import Callable, Iterator
from functools import partial

import numpy as np

from verify.analysis.stepwise.history import WearHistory
from verify.analysis.stepwise.play import GibPlay
from verify.analysis.stepwise.simulation import BASE, MEMBERS, SLIDER, Simulation
from verify.base import Text, _, joined, known
from verify.formula import Curve, Numbers
from verify.formula.units import HOUR, MM, UM
from verify.language import Style
from verify.pdf.plot import Axis, Chart, Plot
from verify.report.bed import ALONG
from verify.stepwise.mesh import to_the_ends
from verify.stepwise.run import Worn

WEAR, TIME = Axis(_("Wear"), UM), Axis(_("Running time"), HOUR)
VISIBLE = 0.02  # of the deepest wear: a face with less gets no curve
AT_NEEDED_RATE = _("A rate that is not known is taken as the one that just meets the target.")


def _keyed(names: list[str]) -> list[Text]:
    return [Text("{n}: {name}", {"n": n, "name": x}) for n, x in enumerate(names, 1)]


def _captioned(simulation: Simulation, caption: Text) -> Text:
    return joined(caption, AT_NEEDED_RATE) if simulation.unknown else caption


def worn_shapes(simulation: Simulation, style: Style) -> Iterator[Chart]:
    """Yield the shape of each face that wears at the target, and that of its track."""
    mesh, worn = simulation.mesh, simulation.expected.at(simulation.target)
    depths = sum(simulation.depths(member, worn) for member in MEMBERS)
    faces = np.flatnonzero(depths > VISIBLE * np.max(depths)).tolist()
    key = _keyed([mesh.faces[n].name for n in faces])
    if worn.slider.any():
        plot = Plot(style, Axis(_("From the slider's middle"), MM), WEAR)
        for number, face in enumerate(faces, 1):
            shape = Curve(mesh.places_on(face), mesh.along_face(worn.slider, face))
            plot.numbered_line(shape, number)
        caption = _("The slider's wear at the target, at the deeper edge of {faces}.", faces=key)
        yield plot.chart(_captioned(simulation, caption))
    if worn.base.any():
        plot, x = (
            Plot(style, ALONG, WEAR, downward=True),
            to_the_ends(mesh.base_x) + mesh.base_length / 2,
        )
        for number, face in enumerate(faces, 1):
            shape = Curve(x, mesh.along_track(worn.base, face))
            plot.numbered_line(shape, number)
        caption = _("The base's wear at the target, beyond any survey, under {faces}.", faces=key)
        yield plot.chart(caption)


def _against_time(
    simulation: Simulation,
    history: WearHistory,
    measure: Callable[[Worn], Numbers | float],
    until: float,
) -> Curve:
    distance, figure = history.curve(measure, until)
    return Curve(distance / simulation.service.duty.speed.value, figure)


def _with_target(simulation: Simulation, style: Style, axis: Axis) -> Plot:
    plot = Plot(style, TIME, axis)
    plot.upright(simulation.target / simulation.service.duty.speed.value, _("target"))
    return plot


def deepest_wear(simulation: Simulation, style: Style, member: int) -> Iterator[Chart]:
    history, plot = simulation.expected, _with_target(simulation, style, WEAR)
    if not history.laws[member]:
        return
    life = simulation.life(history) if member == SLIDER else 0
    until = max(min(life, 10 * simulation.target), simulation.target)
    plot.curve(_against_time(simulation, history, simulation.deepest(member), until))
    plot.level(simulation.allowed[member], _("allowable wear"))
    captions = {SLIDER: _("The slider's deepest wear."), BASE: _("The base's deepest wear.")}
    yield plot.chart(_captioned(simulation, captions[member]))


def play_at_the_gibs(simulation: Simulation, style: Style) -> Iterator[Chart]:
    play, plot = GibPlay(simulation), _with_target(simulation, style, Axis(_("Play"), UM))
    time, gaps = _against_time(simulation, simulation.expected, play.at, simulation.target)
    for number, each in enumerate(gaps.T, 1):
        plot.numbered_line(Curve(time, each), number)
    for number, limit in enumerate(np.unique(play.limits)):
        plot.level(limit, None if number else _("adjust"))
    caption = _("The play at {faces}, without adjustment.", faces=_keyed(play.names))
    yield plot.chart(_captioned(simulation, caption))


def error_at_the_tool(simulation: Simulation, style: Style) -> Iterator[Chart]:
    accuracy, history, seating = (
        known(simulation.design.accuracy),
        simulation.cautious,
        simulation.seating,
    )
    worn, allowed = history.at(simulation.target), known(accuracy.allowable_error).value
    axis = max(accuracy.direction or "yz", key=partial(seating.error, worn))
    plot = Plot(style, Axis(_("Position"), MM), Axis(_("Tool's movement"), UM))
    s, e = seating.path(worn, axis)
    plot.curve(Curve(s, e - e.min()))
    plot.level(allowed, _("limit"))
    yield plot.chart(_("The tool's place along {axis} over the stroke, at the target.", axis=axis))
    plot = _with_target(simulation, style, Axis(_("Error"), UM))
    errors = _against_time(simulation, history, lambda x: seating.error(x, axis), simulation.target)
    plot.curve(errors)
    plot.level(allowed, _("limit"))
    yield plot.chart(_("The error at the tool, as the faces wear."))
