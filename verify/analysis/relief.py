"""A design's oil grooves, and whether they can be made."""

from verify.analysis.faces import Figure, known, sole
from verify.formula import Term
from verify.mechanics import grooves as formulas
from verify.mechanics.grooves import Relief
from verify.spec.grooves import AnyGrooves, BallGrooves, TriangularGrooves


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
