"""The play at a carriage's gibs and keepers, as wear opens it."""

import numpy as np

from verify.analysis.stepwise.simulation import Simulation
from verify.formula import Numbers
from verify.stepwise.run import Worn


class GibPlay:
    def __init__(self, simulation: Simulation) -> None:
        self.simulation, life, faces = simulation, simulation.service.life, simulation.mesh.faces
        self.gibs = [number for number, face in enumerate(faces) if face.is_gib]
        self.names = [faces[number].name for number in self.gibs]
        new = np.array([faces[number].clearance.value for number in self.gibs])
        usual = np.where(new < 0, 0, new + life.allowable_wear.value)  # a preload, once it is gone
        self.limits: Numbers = 0 * new + life.allowable_play.value if life.allowable_play else usual

    def at(self, worn: Worn) -> Numbers:
        return self.simulation.seating.play(worn)[self.gibs]

    def at_target(self) -> Numbers:
        return self.at(self.simulation.expected.at(self.simulation.target))

    def first_adjustment(self) -> Numbers:
        """Return the distance at which some gib reaches its limit, or infinity past the target."""
        if (self.at_target() < self.limits).all():
            return np.float64(np.inf)
        history = self.simulation.expected
        return np.float64(history.reaches(lambda worn: (self.at(worn) - self.limits).max(), 0))
