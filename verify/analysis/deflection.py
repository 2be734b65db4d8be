"""How far the loads move the tool point from rest, as the faces yield and play is taken up."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from typing import Self

import numpy as np

from verify.analysis import Analysis
from verify.analysis.resting import resting_sets
from verify.analysis.tool import CarriedTool, tool_point
from verify.base import _, known
from verify.carriage.balance import Body, worst_state
from verify.carriage.equilibrium import TRAVEL
from verify.carriage.play import grip_of
from verify.formula import Evidence, Method, Numbers, Procedure, Row, Symbol, Term
from verify.formula.units import MM, MM_PER_M, UM
from verify.loads import PointLoads
from verify.mechanics.axes import NONE
from verify.mechanics.weights import G

OF_THE_FACES = Method()
DISPLACEMENTS = (("v", UM), ("w", UM), ("θ_x", MM_PER_M), ("θ_y", MM_PER_M), ("θ_z", MM_PER_M))


class Deflection(ABC):
    varies_along_the_stroke = False  # even where neither the loads nor the overhang do

    def __init__(self, analysis: Analysis, tool: CarriedTool, body: Body) -> None:
        self.analysis, self.design, self.tool = analysis, analysis.design, tool
        self.accuracy, self.guide = tool.accuracy, tool.carriage
        self.compliance = self.guide.contact_compliance
        self.sets = [each for load in analysis.loads.at_points for each in self._positions(load)]
        self.inputs = [*body.inputs, self.compliance, *self.accuracy.at]

    def _positions(self, load: PointLoads) -> list[PointLoads]:
        """Return the set at each place in its travel where the deflection may be greatest."""
        varies = self.varies_along_the_stroke or self.accuracy.fixed_to == "base"
        if load.position or not (varies and self.guide.stroke):
            return [load]
        start, end = (each.value for each in load.case.travel or self.guide.travel)
        places = [start, end] + [(start + end) / 2] * self.varies_along_the_stroke
        title = _("Position of the slider, from the base's middle")
        return [replace(load, position=Symbol("s", title, s, MM)) for s in places]

    @cached_property
    def _terms(self) -> list[Term]:
        """All that the states depend on, so that those at rest have the same variants."""
        return [*self.inputs, *(term for load in self.sets for term in load.terms)]

    def _lever(self, sets: Sequence[PointLoads], shape: tuple[int, ...]) -> tuple[Numbers, Numbers]:
        """Return the slider's position in each state, and the tool's movement per displacement."""
        places = [np.broadcast_to((load.position or NONE).value, shape[1:]) for load in sets]
        s = np.repeat(places, 2, axis=0)
        return s, tool_point(self.tool, shape).lever(s)

    @property
    def _grip(self) -> Numbers:
        weight = sum(mass.mass.value for mass in self.design.masses) * G.value
        return grip_of(known(self.design.friction).value, weight)

    @abstractmethod
    def _play(self, sets: Sequence[PointLoads], has_friction: bool) -> tuple[Numbers, Numbers]:
        """Return the displacements and the tool's movement, by end of the play and by state."""

    @abstractmethod
    def opened(self) -> Self | None:
        """Return this with the clearances that wear opens, or None if no such wear is known."""

    @cached_property
    def worn(self) -> Symbol | None:
        return opened.greatest if (opened := self.opened()) else None

    def _at_rest(self) -> tuple[list[PointLoads], list[int]]:
        """Return the sets at rest, and the number of the one that goes with each load set."""
        places = list(dict.fromkeys(load.position for load in self.sets))
        return resting_sets(self.analysis, places), [places.index(x.position) for x in self.sets]

    @cached_property
    @np.errstate(all="ignore")
    def _states(self) -> tuple[Numbers, ...]:
        """What `_play` gives at rest and under load, and the size of the tool's movement."""
        sets, numbers = self._at_rest()
        own, resting = np.repeat(2 * np.array(numbers), 2), self._play(sets, False)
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
                way=TRAVEL[load.case.senses[state % 2]],
            )
            rows = [
                Row(_("under load"), _cells(moved[end, state], loaded[end, state])),
                Row(_("at rest"), _cells(rest[end, state], at_rest[end, state])),
            ]
            rests_on = [*self.inputs, *load.terms]
            return Evidence("|e − e_{0}|", how, rests_on, rows)

        title = _("Deflection at the tool")
        return Procedure("δ", title, sizes.max(axis=(0, 1)), UM, OF_THE_FACES, evidence)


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
