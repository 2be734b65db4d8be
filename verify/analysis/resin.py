"""The mass of resin that a repair takes."""

from collections.abc import Iterator, Sequence
from functools import reduce
from operator import add

import numpy as np

from verify.base import _
from verify.formula import Method, Step, Symbol, worst_of
from verify.formula.units import GRAM, MM2
from verify.mechanics.faces import Face
from verify.spec.design import Design

EVEN_LAYER = Method(assumes=(_("The resin covers each coated face evenly, grooves included."),))


def resin_mass(design: Design, layers: Sequence[Symbol]) -> Step | None:
    """Return the mass to order at the thickest of the `layers`, or None if an input is lacking."""
    repair, density, guide = design.repair, design.coating.density, design.guide
    if not (repair and layers and density):
        return None
    named = {face for name in repair.faces for face in guide.way_named(name)}
    faces = [face for face in guide.geometry() if face.name in named or not named]
    areas = [face.area for face in faces]
    if repair.member == "base":
        if not guide.base_length:
            return None
        areas = [face.track_area(guide.base_length) for face in _one_on_each_track(faces)]
    area = Step("A_r", _("Area that is coated"), reduce(add, areas), MM2)
    mass = area * worst_of(layers) * density * (1 + repair.waste)
    return Step("m_r", _("Resin to order"), mass, GRAM, EVEN_LAYER)


def _one_on_each_track(faces: Sequence[Face]) -> Iterator[Face]:
    for number, face in enumerate(faces):
        if not any(np.all(face.shares_track_with(other)) for other in faces[:number]):
            yield face
