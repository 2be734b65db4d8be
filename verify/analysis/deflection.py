"""How far the loads move the tool point from rest, as the faces yield and play is taken up."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property, reduce

import numpy as np

from verify.analysis import Analysis, CarriedTool
from verify.analysis.resting import resting_sets
from verify.analysis.surveyed_faces import surveyed_faces, surveyed_play
from verify.analysis.tool_error import tool_point
from verify.base import _
from verify.carriage.balance import problems_of, worst_state
from verify.carriage.equilibrium import TRAVEL
from verify.carriage.play import at_both_ends, grip_of, stuck_play
from verify.carriage.solver import Problems
from verify.formula import Evidence, Method, Numbers, Procedure, Row, Symbol, Term, constant
from verify.formula.terms import ZERO
from verify.formula.units import MM, MM_PER_M, UM
from verify.loads import PointLoads
from verify.mechanics.axes import NONE
from verify.mechanics.weights import G

OF_THE_FACES = Method()
MORE_PLAY = constant("c", _("Clearance"), 0.01, MM)
DISPLACEMENTS = (("v", UM), ("w", UM), ("θ_x", MM_PER_M), ("θ_y", MM_PER_M), ("θ_z", MM_PER_M))


class Deflection:
    def __init__(
        self, analysis: Analysis, tool: CarriedTool, opened: Mapping[int, Term] | None = None
    ) -> None:
        """`opened` is how much more clearance the faces with those numbers are given."""
        self.analysis, self.design, self.tool = analysis, analysis.design, tool
        self.accuracy, self.guide = tool.accuracy, tool.carriage
        self.compliance, body = self.guide.contact_compliance, self.guide.body(self.design)
        self.faces, self.surveyed = body.faces, surveyed_faces(self.guide, analysis.survey)
        clearances = surveyed_play(self.faces, self.surveyed)
        for face, more in ((self.faces[n], x) for n, x in (opened or {}).items()):
            clearances[face] = clearances.get(face, face.clearance) + more
        body = body.with_clearances(clearances, self.compliance)
        self.body = replace(body, inputs=[*body.inputs, *self.accuracy.at])
        self.sets = [each for load in analysis.loads.at_points for each in self._positions(load)]

    def _positions(self, load: PointLoads) -> list[PointLoads]:
        """Return the set at both ends of its travel, if the tool stays with the base."""
        if load.position or not (self.accuracy.fixed_to == "base" and self.guide.stroke):
            return [load]
        ends = load.case.travel or (-self.guide.stroke / 2, self.guide.stroke / 2)
        title = _("Position of the slider, from the base's middle")
        return [replace(load, position=Symbol("s", title, end.value, MM)) for end in ends]

    def _play(self, sets: Sequence[PointLoads], has_friction: bool) -> tuple[Numbers, Numbers]:
        """Return the displacements and the tool's movement, by end of the play and by state."""
        given = [*self.body.inputs, *(term for load in self.sets for term in load.terms)]
        body = replace(self.body, friction=self.body.friction * has_friction, inputs=given)
        problems = problems_of(body, sets)
        shape = problems.drag.shape
        s = [np.broadcast_to((load.position or NONE).value, shape[1:]) for load in sets]
        lever = tool_point(self.tool, shape).lever(np.repeat(s, 2, axis=0))
        moved = at_both_ends(problems, lever)
        # A cut of many directions presses the carriage to each end of its play by itself.
        calm = np.repeat([not (has_friction and _pushes_around(load)) for load in sets], 2)
        if calm.any() and problems.gap.any():
            weight = sum(mass.mass.value for mass in self.design.masses) * G.value
            grip = grip_of(self.body.friction.value, weight)
            moved[:, calm] += stuck_play(Problems(*(x[calm] for x in problems)), lever[calm], grip)
        moved *= np.expand_dims(self.compliance.value, -1)
        return moved, (moved * lever).sum(axis=-1)

    @cached_property
    @np.errstate(all="ignore")
    def _states(self) -> tuple[Numbers, ...]:
        """What `_play` gives at rest and under load, and the size of the tool's movement."""
        places = list(dict.fromkeys(load.position for load in self.sets))
        own = np.repeat([2 * places.index(load.position) for load in self.sets], 2)
        resting = self._play(resting_sets(self.analysis, places), False)
        rest, at_rest = (x[::-1, own] for x in resting)
        moved, loaded = self._play(self.sets, True)
        sizes = np.nan_to_num(abs(loaded - at_rest), nan=np.inf, posinf=np.inf)
        return rest, at_rest, moved, loaded, sizes

    def governing_sets(self) -> frozenset[object]:
        """Return the keys of the load sets that give the greatest deflection in any variant."""
        states = worst_state(self._states[-1].max(axis=0))
        return frozenset(self.sets[state // 2].key for state in states.flat)

    @cached_property
    def greatest(self) -> Procedure:
        """The greatest deflection. Infinite if nothing holds the tool point in that direction."""
        rest, at_rest, moved, loaded, sizes = self._states

        def evidence() -> Evidence:
            state = int(worst_state(sizes.max(axis=0)))
            end, load = int(sizes[:, state].round(9).argmax()), self.sets[state // 2]
            how = _(
                "Along {axis}, in load case “{case}”{detail}, travelling {way}. The carriage "
                "shifts by v and w, and turns by θ about each axis, which moves the tool by e. "
                "Play is taken at its worse end.",
                axis=self.tool.direction,
                case=load.case.name,
                detail=load.detail,
                way=TRAVEL[state % 2],
            )
            rows = [
                Row(_("under load"), _cells(moved[end, state], loaded[end, state])),
                Row(_("at rest"), _cells(rest[end, state], at_rest[end, state])),
            ]
            rests_on = [*self.body.inputs, *load.terms]
            return Evidence("|e − e_{0}|", how, rests_on, rows)

        title = _("Deflection at the tool")
        return Procedure("δ", title, sizes.max(axis=(0, 1)), UM, OF_THE_FACES, evidence)

    def depends_on_play(self, faces: Sequence[int]) -> Numbers:
        """Return whether more clearance at those faces would move the tool further."""
        loosened = Deflection(self.analysis, self.tool, dict.fromkeys(faces, MORE_PLAY)).greatest
        return loosened.value > self.greatest.value + MORE_PLAY.value / 100

    @cached_property
    def worn(self) -> Symbol | None:
        """The deflection once wear has opened the gibs, or None if no wear that would is known.

        A gib opens by the wear of its own face and track, and of those that it opposes.
        """
        lost = [self._wear_to_come(n) for n in range(len(self.faces))]
        opened: dict[int, Term] = {}
        for n, gib in ((n, x) for n, x in enumerate(self.faces) if x.is_gib):
            opposite = [
                face.opposes(gib) * (lost[m] + self._surveyed_wear(m))
                for m, face in enumerate(self.faces)
                if not face.is_gib
            ]
            if np.any(more := lost[n] + reduce(np.maximum, opposite, ZERO)):
                opened[n] = Symbol("u", _("Wear"), np.nan_to_num(more), UM)
        return Deflection(self.analysis, self.tool, opened).greatest if opened else None

    def _surveyed_wear(self, face: int) -> Numbers:
        return self.surveyed[face].depth.value if face in self.surveyed else ZERO

    def _wear_to_come(self, face: int) -> Numbers:
        """Return the wear of a face and of its track at the target, each within its allowance."""
        wear, tracks, lost = self.analysis.wear, self.analysis.tracks, ZERO
        if wear:
            lost = np.minimum(wear[face].at_target.value, wear[face].allowed.value)
        if tracks and (allowed := self.design.allowable_base_wear):
            lost = lost + np.minimum(tracks[face].at_target.value, allowed.value)
        return lost


def _pushes_around(load: PointLoads) -> bool:
    return bool(load.case.cut and len(load.case.cut.directions) > 2)


def _cells(displacements: Numbers, movement: float) -> list[Symbol]:
    """Return one row of the working, rounded to hide the solver's numerical noise."""
    columns = zip((*DISPLACEMENTS, ("e", UM)), (*displacements, movement), strict=True)
    return [
        Symbol(
            name,
            _("Displacement"),
            np.round(x / unit.size, 3 if unit is UM else 5) * unit.size + 0.0,
            unit,
        )
        for (name, unit), x in columns
    ]
