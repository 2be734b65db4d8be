"""The pressure on each face of a carriage as a map, in bands that read in black and white."""

from collections.abc import Callable, Iterator
from itertools import groupby, pairwise

from verify.base import _
from verify.formula import Numbers
from verify.formula.units import MM, MPA
from verify.guides.contacts import CarriageContact
from verify.guides.outline import Spot
from verify.guides.solved import SolvedGuide
from verify.language import Amount, Style
from verify.reading.messages import shortened
from verify.report.canvas import Canvas, moved

BANDS = 5
LEFT, RIGHT, ROW, STRIP = 130, 520, 31, 24  # in the drawing's units
CORNERS = [(-0.5, -0.5), (0.5, -0.5), (0.5, 0.5), (-0.5, 0.5)]


def pressure_map(solved: SolvedGuide, style: Style) -> Canvas:
    """Draw each face under the load that gives its greatest pressure."""
    faces = groupby(solved.contacts_of(CarriageContact), lambda each: each.face)
    worst = [max(contacts, key=lambda each: each.pressure.value) for _face, contacts in faces]
    top = max(contact.pressure.value for contact in worst)
    canvas = Canvas(ROW * len(worst) + 56)
    half = solved.equilibria[0].body.length.value / 2

    def place(x: float) -> float:
        return float(LEFT + (RIGHT - LEFT) * (x + half) / (2 * half))

    for row, contact in enumerate(worst):
        middle = 4 + ROW * row + STRIP / 2
        _draw_face(canvas, contact, top, place, middle)
        canvas.write(
            (LEFT - 8, middle + 4), f"{row + 1}  {shortened(contact.state.face.name, 16)}", "end"
        )
        peak = Amount(contact.pressure.value, MPA)
        said = f"{style.word(peak)}, {shortened(contact.load.case.name, 14)}"
        canvas.write(
            (RIGHT + 8, middle + 4), said if peak.value else style.say(_("does not bear")), "start"
        )
    foot = ROW * len(worst) + 12
    for x in (-half, 0, half):
        canvas.line("thin", (place(x), foot - 12), (place(x), foot - 8))
        canvas.write((place(x), foot + 3), style.amount(x, MM))
    step = (RIGHT - LEFT) / BANDS
    for band in range(BANDS if top else 0):
        canvas.line(
            f"band-{band}",
            *((LEFT + step * (band + 0.5 + u), foot + 21 + 10 * v) for u, v in CORNERS),
            closed=True,
        )
        canvas.write(
            (LEFT + step * (band + 1), foot + 39), style.amount(top * (band + 1) / BANDS, MPA, 3)
        )
    canvas.write((LEFT, foot + 39), "0" * bool(top))
    return canvas


def _draw_face(
    canvas: Canvas,
    contact: CarriageContact,
    top: float,
    place: Callable[[float], float],
    middle: float,
) -> None:
    state = contact.state
    solved, face = state.equilibrium.solved, state.face

    def drawn(polygon: list[Spot], x: float, length: float) -> Iterator[Spot]:
        return ((place(x + xi * length), middle - eta * STRIP) for xi, eta in polygon)

    x, length = state.taken(solved.middle), state.taken(solved.length)
    if contact.peak.value > 0:
        plane = state.plane * contact.pressure.value / contact.peak.value  # between any grooves
        for band in range(BANDS):
            if polygon := _above(plane, top * band / BANDS):
                canvas.line(f"band-{band}", *drawn(polygon, x, length), closed=True)
    if length < face.length.value * (1 - 1e-9):
        canvas.line("phantom", *drawn(CORNERS, face.x.value, face.length.value), closed=True)
    canvas.line("edge", *drawn(CORNERS, x, length), closed=True)


def _above(plane: Numbers, level: float) -> list[Spot]:
    """Return the part of a face on which the pressure is over that level."""
    excess = [plane @ (1, *corner) - level for corner in CORNERS]
    polygon: list[Spot] = []
    for (start, low), (end, high) in pairwise(
        zip([*CORNERS, CORNERS[0]], [*excess, excess[0]], strict=True)
    ):
        if low > 0:
            polygon.append(start)
        if (low > 0) != (high > 0):
            polygon.append(moved(start, (end[0] - start[0], end[1] - start[1]), low / (low - high)))
    return polygon
