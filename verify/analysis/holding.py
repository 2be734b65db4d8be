"""What a carriage's own weight does along its stroke: it rocks, and it holds some faces shut."""

from functools import cached_property

import numpy as np

from verify.analysis import Analysis
from verify.analysis.resting import at_rest, resting_sets
from verify.analysis.tool import CarriedTool
from verify.base import _, known
from verify.carriage.balance import Balance, stacked
from verify.carriage.play import grip_of, looseness
from verify.formula import Numbers, Symbol
from verify.formula.units import MM
from verify.mechanics.axes import NONE
from verify.mechanics.weights import G

PLACES = np.linspace(-0.5, 0.5, 11)  # shares of the stroke at which a slider that rocks is solved


class Holding:
    """Every array has the variants' axes, after any for the position and before any for a face."""

    def __init__(self, analysis: Analysis, tool: CarriedTool, stroke: Symbol) -> None:
        self.analysis, self.design, guide = analysis, analysis.design, known(analysis.on_ways)
        self.body = guide.body(self.design).with_clearances({}, guide.contact_compliance)
        self.compliance = guide.contact_compliance
        # Without overhang it rests alike everywhere, but a tool on the base sees its tilt pass by.
        self.rocks = bool(self.design.masses) and (
            guide.may_overhang or tool.accuracy.fixed_to == "base"
        )
        self.places = PLACES if self.rocks else np.zeros(1)
        middle = (guide.stroke_centre or NONE).value
        title = _("Position of the slider, from the base's middle")
        self._positions = [Symbol("s", title, middle + x * stroke.value, MM) for x in self.places]

    @cached_property
    def resting(self) -> Balance | None:
        sets = resting_sets(self.analysis, self._positions)
        return at_rest(self.body, sets) if self.design.masses else None

    @property
    def displacements(self) -> Numbers:
        """The displacements at rest, at each of the `places`. They are zero unless it `rocks`."""
        if not (self.rocks and self.resting):
            return np.zeros((1, 1))
        return self.resting.displacement * np.expand_dims(self.compliance.value, -1)

    @cached_property
    def _loaded(self) -> Numbers:
        return np.concatenate([x.solved.force for x in self.analysis.solved.equilibria])

    @cached_property
    def bears(self) -> Numbers:
        """Whether each face bears at rest or in any load case."""
        resting = self.resting.force.max(axis=0) if self.resting else 0
        return (self._loaded.max(axis=0) > 0) | (resting > 0)

    @cached_property
    def looseness(self) -> Numbers:
        """For each face, 1 if nothing holds the carriage against it, falling to 0 where it is held.

        It is held by its weight, or else by a load that presses it there in every load case.
        """
        loose = self._looseness(self._loaded)
        return np.minimum(loose, self._looseness(self.resting.force)) if self.resting else loose

    def _looseness(self, forces: Numbers) -> Numbers:
        faces = self.body.faces
        shape = np.broadcast_shapes(*(np.shape(face.normal.value) for face in faces))
        normals = stacked((face.normal for face in faces), shape)
        alike = np.maximum(np.cos(normals[..., None] - normals[..., None, :]), 0)
        guiding = np.array([not face.is_gib for face in faces])
        holding = (alike * (forces * guiding)[..., None, :]).sum(axis=-1)
        weight = sum(mass.mass.value for mass in self.design.masses) * G.value
        grip = grip_of(self.body.friction.value, np.maximum(forces.sum(axis=-1), weight))
        return looseness(holding, grip[..., None]).max(axis=0)
