"""A design's oil grooves, and whether they can be made."""

from verify.base import known
from verify.formula import Symbol, Term
from verify.guides.guide import guide_of
from verify.mechanics import grooves as formulas
from verify.mechanics.grooves import GroovePattern, groove_length
from verify.reading.rules import Constraint, Faults
from verify.spec.design import Design
from verify.spec.grooves import AnyGrooves, BallGrooves, ClosedGrooves, TriangularGrooves


def groove_pattern(grooves: AnyGrooves, width: Term) -> GroovePattern:
    profile: formulas.Profile
    if isinstance(grooves, TriangularGrooves):
        profile = formulas.Triangular(grooves.half_angle)
    else:
        R = grooves.path_radius or formulas.path_radius(known(grooves.length), grooves.depth)
        if isinstance(grooves, BallGrooves):
            profile = formulas.Ball(grooves.ball_radius, R)
        else:
            profile = formulas.Cone(grooves.half_angle, R)
    return GroovePattern(profile, grooves.depth, grooves.pitch, width)


def groove_values(grooves: GroovePattern, length: Term) -> dict[str, Symbol]:
    """The grooves' results, keyed by their names in the output."""
    return {
        "grooves.width": grooves.width,
        "grooves.area": grooves.area,
        "grooves.volume": grooves.volume,
        "grooves.fraction": grooves.fraction,
        "grooves.count": grooves.count(length),
    }


@Design.add_rule
def grooves_can_be_made(design: Design) -> Faults:
    grooves = design.grooves
    if not grooves or design.guide.curved:
        return
    if isinstance(grooves, ClosedGrooves) and len(grooves.given("length", "path_radius")) != 1:
        return
    if isinstance(grooves, BallGrooves):
        text = "The `depth` of {} is more than the `ball_radius` of {}. Use a larger ball."
        yield Constraint(grooves.depth <= grooves.ball_radius, grooves.place("depth"), text)
    faces, pitch = guide_of(design).flat_faces(), grooves.place("pitch")
    text = "Grooves {} wide overlap at a `pitch` of {}. Widen the pitch, or make them shallower."
    yield Constraint(groove_pattern(grooves, faces[0][0]).width < grooves.pitch, pitch, text)
    for width, length in faces:
        if isinstance(grooves, ClosedGrooves):
            key = "length" if grooves.length else "path_radius"
            long = grooves.length or groove_length(known(grooves.path_radius), grooves.depth)
            text = "Grooves {} long do not fit on a face of `width` {}. Shorten them."
            yield Constraint(long <= width, grooves.place(key), text)
        text = "The `pitch` of {} is more than the `length` of {}, so no groove fits. Reduce it."
        yield Constraint(grooves.pitch <= length, pitch, text)
