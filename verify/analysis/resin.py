"""The mass of resin that a repair takes."""

from collections.abc import Iterator, Sequence
from functools import reduce
from operator import add

import numpy as np

from verify.base import _
from verify.formula import Method, Step
from verify.formula.units import GRAM, MM2
from verify.mechanics.faces import Face
from verify.spec.design import Design

EVEN_LAYER = Method(assumes=(_("The resin covers each coated face evenly, grooves included."),))


def resin_mass(design: Design) -> Step | None:
    """Return the mass to order, or None if the spec lacks a size or the density."""
    repair, density, guide = design.repair, design.coating.density, design.guide
    if not (repair and repair.thickness and density):
        return None
    named = {face for name in repair.faces for face in guide.way_named(name)}
    faces = [face for face in guide.geometry() if face.name in named or not named]
    areas = [face.area for face in faces]
    if repair.member == "base":
        if not guide.base_length:
            return None
        areas = [face.track_area(guide.base_length) for face in _one_on_each_track(faces)]
    area = Step("A_r", _("Area that is coated"), reduce(add, areas), MM2)
    mass = area * repair.thickness * density * (1 + repair.waste)
    return Step("m_r", _("Resin to order"), mass, GRAM, EVEN_LAYER)


def _one_on_each_track(faces: Sequence[Face]) -> Iterator[Face]:
    for number, face in enumerate(faces):
        if not any(np.all(face.shares_track_with(other)) for other in faces[:number]):
            yield face
