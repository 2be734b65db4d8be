"""How a worn carriage lies on its bed at rest: the path of its tool, and the play at its gibs."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from verify.analysis.stepwise.cycle import load_of
from verify.analysis.stepwise.rates import Ways, WornContact
from verify.analysis.tool import CarriedTool, tool_point
from verify.base import known
from verify.formula import Curve, Numbers
from verify.guides.ways import WayCarriage
from verify.loads import PointForce, weights_of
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

    def _contact(
        self, forces: Sequence[PointForce], s: Numbers, with_gibs: bool = True
    ) -> WornContact:
        mesh = self.ways.mesh
        guiding = Placement(mesh, s).covered * ~mesh.is_gib
        touch = LIGHT_TOUCH * (guiding[..., None] * mesh.area).reshape(len(s), -1) @ mesh.push
        states = States(s, load_of(self.guide, forces, len(s)) - touch, 0 * s)
        return WornContact(self.ways, states, with_gibs)

    @cached_property
    def _at_rest(self) -> WornContact:
        return self._contact(weights_of(self.design), self.s)

    @cached_property
    def _seated(self) -> WornContact:
        return self._contact((), self.s, with_gibs=False)

    def displacements(self, worn: Worn, forces: Sequence[PointForce], s: Numbers) -> Numbers:
        """Return how the carriage lies under those forces, at each of the positions s."""
        (contact := self._contact(forces, s)).pressures(worn)
        return contact.solver.displacement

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
