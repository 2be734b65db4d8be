"""The mass of resin that a repair takes."""

from functools import reduce
from operator import add

from verify.base import _
from verify.formula import Method, Step
from verify.formula.units import GRAM, MM2
from verify.spec.design import Design

EVEN_LAYER = Method(assumes=(_("The resin covers each coated face evenly, grooves included."),))


def resin_mass(design: Design) -> Step | None:
    """Return the mass to order, or None without the layer's thickness and the slider's density."""
    repair, density, guide = design.repair, design.materials.slider.density, design.guide
    if not (repair and repair.thickness and density):
        return None
    coated = {face for name in repair.faces for face in guide.way_named(name)}
    areas = [face.area for face in guide.geometry() if face.name in coated or not coated]
    area = Step("A_r", _("Area that is coated"), reduce(add, areas), MM2)
    mass = area * repair.thickness * density * (1 + repair.waste)
    return Step("m_r", _("Resin to order"), mass, GRAM, EVEN_LAYER)
