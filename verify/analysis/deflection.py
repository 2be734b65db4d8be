"""How far the loads move the tool point from rest, as the faces yield and play is taken up."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from verify.analysis import Analysis, CarriedTool
from verify.analysis.surveyed_faces import surveyed_faces, with_surveyed_play
from verify.analysis.tool_error import tool_point
from verify.base import _
from verify.carriage.balance import Balance, balance, problems_of, solved, worst_state
from verify.carriage.equilibrium import TRAVEL
from verify.carriage.solver import Problems
from verify.formula import Evidence, Method, Numbers, Procedure, Row, Symbol, constant
from verify.formula.units import MM, MM_PER_M, UM
from verify.loads import PointLoads, weights_of
from verify.mechanics.axes import NONE
from verify.mechanics.carriage import usual_compliance

OF_THE_FACES = Method()
# A probing force at the tool, as a share of the load. It takes up play and is otherwise negligible.
PROBE = 1e-7
MORE_PLAY = constant("c", _("Clearance"), 0.01, MM)
DISPLACEMENTS = (("v", UM), ("w", UM), ("θ_x", MM_PER_M), ("θ_y", MM_PER_M), ("θ_z", MM_PER_M))


class Deflection:
    def __init__(self, analysis: Analysis, tool: CarriedTool, looser: Sequence[int] = ()) -> None:
        """The faces with the numbers in `looser` are given a little more clearance."""
        self.analysis, self.design, self.tool = analysis, analysis.design, tool
        self.accuracy, self.guide = tool
        body = self.guide.body(self.design)
        self.compliance = body.compliance or usual_compliance([x.width for x in body.faces])
        self.surveyed = surveyed_faces(self.guide, analysis.survey)
        body = with_surveyed_play(body, self.surveyed)
        given = [*body.inputs, self.compliance, *self.accuracy.at]
        faces = [
            replace(face, clearance=face.clearance + MORE_PLAY) if n in looser else face
            for n, face in enumerate(body.faces)
        ]
        self.body = replace(body, faces=faces, compliance=self.compliance, inputs=given)
        self.sets = [each for load in analysis.loads.at_points for each in self._positions(load)]
        weights = weights_of(self.design)
        self._resting = {x.position: replace(x, forces=weights) for x in self.sets}

    def _positions(self, load: PointLoads) -> list[PointLoads]:
        """Return the set at both ends of its travel, if the tool stays with the base."""
        if load.position or not (self.accuracy.fixed_to == "base" and self.guide.stroke):
            return [load]
        ends = load.case.travel or (-self.guide.stroke / 2, self.guide.stroke / 2)
        title = _("Position of the slider, from the base's middle")
        return [replace(load, position=Symbol("s", title, end.value, MM)) for end in ends]

    @cached_property
    def at_rest(self) -> Balance:
        return balance(replace(self.body, friction=NONE), list(self._resting.values()))

    def _play(self, sets: Sequence[PointLoads], has_friction: bool) -> tuple[Numbers, Numbers]:
        """Return the displacements and the tool's movement, by end of the play and by state."""
        given = [*self.body.inputs, *(term for load in self.sets for term in load.terms)]
        body = replace(self.body, friction=self.body.friction * has_friction, inputs=given)
        problems = problems_of(body, sets)
        shape = problems.drag.shape
        s = [np.broadcast_to((load.position or NONE).value, shape[1:]) for load in sets]
        lever = tool_point(self.tool, shape).lever(np.repeat(s, 2, axis=0))
        push = PROBE * abs(problems.load[..., :3]).max(axis=-1, keepdims=True) * lever
        push = np.concatenate([0 * push[..., :1], push], axis=-1)
        ends = Problems(*(np.stack([each, each]) for each in problems))  # one solve for both
        ends = ends._replace(load=np.stack([problems.load + push, problems.load - push]))
        moved = solved(ends).displacement * np.expand_dims(self.compliance.value, -1)
        return moved, (moved * lever).sum(axis=-1)

    @cached_property
    @np.errstate(all="ignore")
    def _states(self) -> tuple[Numbers, ...]:
        """What `_play` gives at rest and under load, and the size of the tool's movement."""
        places = list(self._resting)
        own = np.repeat([2 * places.index(load.position) for load in self.sets], 2)
        rest, at_rest = (x[::-1, own] for x in self._play(list(self._resting.values()), False))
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
                axis=self.accuracy.direction,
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

    def depends_on_play(self, faces: Sequence[int]) -> bool:
        """Return whether more clearance at those faces would move the tool further."""
        loosened = Deflection(self.analysis, self.tool, looser=faces).greatest
        return bool(loosened.value > self.greatest.value + MORE_PLAY.value / 100)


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
