"""The plan for rebuilding a surveyed bed: how deep to grind each way, and the layer to cast."""

from typing import NamedTuple

import numpy as np

from verify.analysis.survey import BedSurvey, SurveyedWay
from verify.base import _
from verify.formula import Method, Step, Symbol, Term
from verify.formula.functions import cos
from verify.formula.units import MM
from verify.mechanics.faces import CarriageFace
from verify.spec.design import Design
from verify.spec.repair import RepairDesign

SQUARE_TO_THE_FACE = Method(
    assumes=(_("Each way is ground parallel to its datum, and depths count square to its faces."),)
)


class WayPlan(NamedTuple):
    way: str
    grind: Symbol
    layer: Symbol | None  # that restores the height, if the slider's cut is known
    height: Symbol | None  # its change, with a layer of the thickness given

    def figures(self) -> dict[str, Symbol]:
        named = {"grind": self.grind, "layer": self.layer, "height": self.height}
        return {f"rebuild.{self.way}.{name}": x for name, x in named.items() if x}


def rebuild_plan(design: Design, survey: BedSurvey) -> list[WayPlan]:
    """Return the plan for each surveyed way, or none unless the repair asks for it."""
    if not (design.repair and design.repair.given("clean_up", "machined_back")):
        return []
    return [_plan(design, design.repair, way) for way in survey.ways]


def _plan(design: Design, repair: RepairDesign, way: SurveyedWay) -> WayPlan:
    name, shares = way.name, design.guide.way_named(way.name)
    title = _("Deepest wear of “{way}”, below its highest point", way=name)
    depth: Term = Symbol("U_h", title, np.ptp(way.profile.wear), MM)
    if len(shares) > 1:  # a vee, which was read with a block
        depth = depth * next(iter(shares.values()))
    title = _("Depth to grind off “{way}”", way=name)
    grind = Step(
        "t_g", title, depth + repair.clean_up if repair.clean_up else depth, MM, SQUARE_TO_THE_FACE
    )
    if not repair.machined_back:
        return WayPlan(name, grind, None, None)
    title = _("Layer that restores the height on “{way}”", way=name)
    layer = Step("t_r", title, grind + repair.machined_back, MM, SQUARE_TO_THE_FACE)
    if not repair.thickness:
        return WayPlan(name, grind, layer, None)
    change = repair.thickness - layer
    face = next((x for x in design.guide.geometry() if x.name in shares), None)
    if isinstance(face, CarriageFace) and len(shares) > 1:
        change = change / cos(face.normal)
    title = _("Change of height on “{way}”", way=name)
    return WayPlan(name, grind, layer, Step("Δh", title, change, MM, SQUARE_TO_THE_FACE))
