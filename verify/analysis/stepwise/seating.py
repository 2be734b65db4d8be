"""How a worn carriage lies on its bed at rest: the path of its tool, and the play at its gibs."""

from functools import cached_property

import numpy as np

from verify.analysis.stepwise.cycle import load_of
from verify.analysis.stepwise.rates import Ways, WornContact
from verify.analysis.tool import CarriedTool, tool_point
from verify.base import known
from verify.formula import Curve, Numbers
from verify.guides.ways import WayCarriage
from verify.loads import weights_of
from verify.spec.design import Design
from verify.stepwise.contact import States
from verify.stepwise.mesh import Placement, rounded_up, to_the_ends
from verify.stepwise.run import Worn

LEAST_STEPS = 20  # along the stroke
LIGHT_TOUCH = 1e-5  # MPa: it holds a free carriage against each face that has no gib
DIGITS = 8  # of a millimetre: the rest is the solver's noise


class WornSeating:
    def __init__(self, design: Design, guide: WayCarriage, ways: Ways) -> None:
        self.design, self.guide, self.ways, mesh = design, guide, ways, ways.mesh
        start, end = (each.value for each in guide.travel)
        steps = max(rounded_up((end - start) / mesh.spacing), int(LEAST_STEPS * mesh.fineness))
        self.s = np.linspace(start, end, steps + 1)
        guiding = Placement(mesh, self.s).covered * ~mesh.is_gib
        forces = LIGHT_TOUCH * (guiding[..., None] * mesh.area).reshape(len(self.s), -1)
        self._touch = States(self.s, -forces @ mesh.push, 0 * self.s)

    @cached_property
    def _at_rest(self) -> WornContact:
        weight = load_of(self.guide, weights_of(self.design), len(self.s))
        return WornContact(self.ways, self._touch._replace(load=self._touch.load + weight))

    @cached_property
    def _seated(self) -> WornContact:
        return WornContact(self.ways, self._touch, with_gibs=False)

    def path(self, worn: Worn, direction: str) -> Curve:
        """Return the tool's place against the slider's position, under the masses alone."""
        self._at_rest.pressures(worn)
        tool = tool_point(CarriedTool(known(self.design.accuracy), self.guide, direction))
        places = (self._at_rest.solver.displacement * tool.lever(self.s)).sum(axis=1)
        return Curve(self.s, places.round(DIGITS) + 0.0)

    def error(self, worn: Worn, direction: str) -> float:
        return float(np.ptp(self.path(worn, direction).y))

    def play(self, worn: Worn) -> Numbers:
        """Return each face's widest gap anywhere in the stroke, as a feeler gauge would find it.

        The carriage then lies against the faces that have no gib.
        """
        gaps = -self.ways.compliance * np.moveaxis(self._seated.pressures(worn), 1, 0)
        gaps[self._seated.placement.covered.T == 0] = np.nan
        widest = (
            np.nan_to_num(to_the_ends(gaps[x]), nan=-np.inf).max() for x in self.ways.mesh.spans
        )
        return np.array([*widest]).round(DIGITS - 2)
