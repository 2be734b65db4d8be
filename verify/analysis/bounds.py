"""What a design must satisfy to exist at all, where it takes a formula to tell."""

from collections.abc import Iterator

from verify.analysis.carriages import placed_faces
from verify.analysis.duty import viscosity_of
from verify.analysis.faces import known
from verify.analysis.relief import relief_of
from verify.formula import Symbol
from verify.formula.units import MM2_PER_S
from verify.mechanics.grooves import groove_length
from verify.messages import Message
from verify.spec.carriages import Carriage, Dovetail
from verify.spec.design import Design
from verify.spec.grooves import BallGrooves, ClosedGrooves
from verify.spec.model import Bound, broken
from verify.text import _

THICKEST_OIL = Symbol("ν_max", _("Viscosity beyond which oil does not flow"), 1e6, MM2_PER_S)


def groove_bounds(design: Design) -> Iterator[Bound]:
    grooves, guide = design.grooves, design.guide
    if not grooves or guide.type == "cylindrical":
        return
    if isinstance(grooves, ClosedGrooves) and len(grooves.given("length", "path_radius")) != 1:
        return
    if isinstance(grooves, BallGrooves):
        text = "The `depth` of {} is more than the `ball_radius` of {}. Use a larger ball."
        yield Bound(grooves.depth <= grooves.ball_radius, grooves.place("depth"), text)
    if isinstance(guide, Carriage | Dovetail):
        faces = [(face.width, face.length) for face in placed_faces(guide)]
    else:
        faces = [(guide.width, guide.length)]
    text = "Grooves {} wide overlap at a `pitch` of {}. Widen the pitch, or make them shallower."
    yield Bound(relief_of(grooves, faces[0][0]).width < grooves.pitch, grooves.place("pitch"), text)
    for width, length in faces:
        if isinstance(grooves, ClosedGrooves):
            long = grooves.length or groove_length(known(grooves.path_radius), grooves.depth)
            text = "Grooves {} long do not fit on a face of `width` {}. Shorten them."
            yield Bound(
                long <= width, grooves.place("length" if grooves.length else "path_radius"), text
            )
        text = "The `pitch` of {} is more than the `length` of {}, so no groove fits. Reduce it."
        yield Bound(grooves.pitch <= length, grooves.place("pitch"), text)


def oil_bounds(design: Design) -> Iterator[Bound]:
    oil = design.lubricant
    if oil and oil.temperature and oil.viscosity_40 and oil.viscosity_100:
        text = "At this `temperature` the viscosity comes to {}, over {}. Check all three values."
        yield Bound(viscosity_of(oil) <= THICKEST_OIL, oil.place("temperature"), text)


def bounds(design: Design) -> Iterator[Bound]:
    yield from design.guide.bounds()
    yield from groove_bounds(design)
    yield from oil_bounds(design)


def out_of_bounds(design: Design) -> Iterator[Message]:
    return broken(bounds(design))
