"""The deflection of a carriage on flat ways."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Self

import numpy as np

from verify.analysis import Analysis
from verify.analysis.deflection import Deflection
from verify.analysis.opening import openings, wear_to_come
from verify.analysis.surveyed_faces import surveyed_faces, surveyed_play
from verify.analysis.tool import CarriedTool
from verify.base import _, known
from verify.carriage.balance import problems_of
from verify.carriage.play import at_both_ends, stuck_play
from verify.carriage.solver import Problems
from verify.formula import Numbers, Symbol, Term, constant
from verify.formula.terms import ZERO
from verify.formula.units import MM, UM
from verify.loads import PointLoads

MORE_PLAY = constant("c", _("Clearance"), 0.01, MM)
SNUG = 0.002  # mm of clearance, up to which the play at rest comes in gradually


class WayDeflection(Deflection):
    def __init__(
        self, analysis: Analysis, tool: CarriedTool, opened: Mapping[int, Term] | None = None
    ) -> None:
        """`opened` is how much more clearance the faces with those numbers are given."""
        guide = known(analysis.on_ways)
        body = guide.body(analysis.design)
        self.faces, self.surveyed = body.faces, surveyed_faces(guide, analysis.survey)
        clearances = surveyed_play(self.faces, self.surveyed)
        for face, more in ((self.faces[n], x) for n, x in (opened or {}).items()):
            clearances[face] = clearances.get(face, face.clearance) + more
        self.body = body.with_clearances(clearances, guide.contact_compliance)
        super().__init__(analysis, tool, self.body)

    def _play(self, sets: Sequence[PointLoads], has_friction: bool) -> tuple[Numbers, Numbers]:
        body = replace(self.body, friction=self.body.friction * has_friction, inputs=self._terms)
        problems = problems_of(body, sets)
        _s, lever = self._lever(sets, problems.drag.shape)
        moved = at_both_ends(problems, lever)
        # A cut of many directions presses the carriage to each end of its play by itself.
        calm = np.repeat([not (has_friction and _pushes_around(load)) for load in sets], 2)
        if calm.any() and (problems.gap > 0).any():
            own = Problems(*(x[calm] for x in problems))
            moved[:, calm] += stuck_play(own, lever[calm], self._grip)
        if not has_friction:  # gibs with no clearance were set under the weight, so leave no play
            widest = problems.gap.max(axis=-1) * self.compliance.value
            slack, middle = np.clip(widest / SNUG, 0, 1)[..., None], moved.mean(axis=0)
            moved = np.where(slack < 1, middle + slack * (moved - middle), moved)
        moved *= np.expand_dims(self.compliance.value, -1)
        return moved, (moved * lever).sum(axis=-1)

    def depends_on_play(self, faces: Sequence[int]) -> Numbers:
        """Return whether more clearance at those faces would move the tool further."""
        loosened = WayDeflection(self.analysis, self.tool, dict.fromkeys(faces, MORE_PLAY)).greatest
        return loosened.value > self.greatest.value + MORE_PLAY.value / 100

    def opened(self) -> Self | None:
        lost = [wear_to_come(self.analysis, n) for n in range(len(self.faces))]
        in_all = [u + self._surveyed_wear(n) for n, u in enumerate(lost)]
        opened = {
            n: Symbol("u", _("Wear"), np.nan_to_num(more), UM)
            for n, more in openings(self.faces, lost, in_all).items()
            if np.any(more)
        }
        return type(self)(self.analysis, self.tool, opened) if opened else None

    def _surveyed_wear(self, face: int) -> Numbers:
        return self.surveyed[face].depth.value if face in self.surveyed else ZERO


def _pushes_around(load: PointLoads) -> bool:
    return bool(load.case.cut and len(load.case.cut.directions) > 2)
