"""A design's oil grooves, and whether they can be made."""

from collections.abc import Iterator
from typing import NamedTuple

from verify.analysis.faces import Figure, known, sole
from verify.formula import Comparison, Term
from verify.language import PLAIN
from verify.mechanics import grooves as formulas
from verify.mechanics.grooves import Relief
from verify.messages import Message, error
from verify.spec.design import Design
from verify.spec.grooves import AnyGrooves, BallGrooves, ClosedGrooves, TriangularGrooves
from verify.spec.guides import Flat, Vee


def relief_of(grooves: AnyGrooves, width: Term) -> Relief:
    profile: formulas.Profile
    if isinstance(grooves, TriangularGrooves):
        profile = formulas.Triangular(grooves.half_angle)
    else:
        R = grooves.path_radius or formulas.path_radius(known(grooves.length), grooves.depth)
        if isinstance(grooves, BallGrooves):
            profile = formulas.Ball(grooves.ball_radius, R)
        else:
            profile = formulas.Cone(grooves.half_angle, R)
    return Relief(profile, grooves.depth, grooves.pitch, width)


def groove_figures(relief: Relief, length: Term) -> dict[str, Figure]:
    return {
        "grooves.width": sole(relief.width),
        "grooves.area": sole(relief.area),
        "grooves.volume": sole(relief.volume),
        "grooves.fraction": sole(relief.fraction),
        "grooves.count": sole(relief.count(length)),
    }


class Bound(NamedTuple):
    """What the grooves must satisfy to exist at all."""

    comparison: Comparison
    key: str
    complaint: str  # with gaps for the two sides


def bounds(design: Design) -> Iterator[Bound]:
    grooves, guide = design.grooves, design.guide
    if not grooves or not isinstance(guide, Flat | Vee):
        return
    if isinstance(grooves, ClosedGrooves) and len(grooves.given("length", "path_radius")) != 1:
        return
    if isinstance(grooves, BallGrooves):
        text = "The `depth` of {} is more than the `ball_radius` of {}. Use a larger ball."
        yield Bound(grooves.depth <= grooves.ball_radius, "depth", text)
    text = "Grooves {} wide overlap at a `pitch` of {}. Widen the pitch, or make them shallower."
    yield Bound(relief_of(grooves, guide.width).width < grooves.pitch, "pitch", text)
    if isinstance(grooves, ClosedGrooves):
        length = grooves.length or formulas.groove_length(known(grooves.path_radius), grooves.depth)
        text = "Grooves {} long do not fit on a face of `width` {}. Shorten them."
        yield Bound(length <= guide.width, "length" if grooves.length else "path_radius", text)
    text = (
        "The `pitch` of {} is more than the slider's `length` of {}, so no groove fits. Reduce it."
    )
    yield Bound(grooves.pitch <= guide.length, "pitch", text)


def impossible_grooves(design: Design) -> Iterator[Message]:
    for comparison, key, complaint in bounds(design):
        if not comparison.holds:
            text = complaint.format(PLAIN.word(comparison.left), PLAIN.word(comparison.right))
            yield error("conflict", known(design.grooves).place(key), text)
