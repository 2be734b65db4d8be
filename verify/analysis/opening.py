"""How far wear opens a carriage's gibs and keepers."""

from collections.abc import Sequence
from functools import reduce

import numpy as np

from verify.analysis import Analysis
from verify.formula import Numbers
from verify.formula.terms import ZERO
from verify.mechanics.faces import CarriageFace


def wear_to_come(analysis: Analysis, face: int, within_allowance: bool = True) -> Numbers:
    """Return the wear of a face and of its track at the target."""
    members = []
    if wear := analysis.wear:
        members.append((wear[face].at_target, wear[face].allowed))
    if analysis.tracks and (allowed := analysis.design.allowable_base_wear):
        members.append((analysis.tracks[face].at_target, allowed))
    depths = (
        np.minimum(x.value, most.value) if within_allowance else x.value for x, most in members
    )
    return sum(depths, ZERO)


def openings(
    faces: Sequence[CarriageFace], own: Sequence[Numbers], opposed: Sequence[Numbers]
) -> dict[int, Numbers]:
    """Return how far each gib opens: by its `own` wear, and the most of the `opposed` faces'."""
    return {
        n: own[n]
        + reduce(
            np.maximum,
            (x.opposes(gib) * u for x, u in zip(faces, opposed, strict=True) if not x.is_gib),
            ZERO,
        )
        for n, gib in enumerate(faces)
        if gib.is_gib
    }
