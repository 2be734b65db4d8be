"""The load on one face or bush of a solved carriage, with its working."""

from functools import cached_property

import numpy as np

from verify.base import Text, _
from verify.carriage.balance import worst_state
from verify.carriage.equilibrium import Equilibrium
from verify.carriage.face_pressure import peak_of
from verify.formula import Evidence, Numbers, Procedure, Row, Step, Symbol
from verify.formula.units import MM, MPA, N_M, N_PER_MM, NEWTON, Unit
from verify.mechanics.carriage import RIGID_BODY, face_peak
from verify.mechanics.numerics import distinct
from verify.mechanics.rods import ON_RODS


class WorstState:
    """One face or bush, in the state of a load case in which its peak is greatest."""

    def __init__(self, equilibrium: Equilibrium, number: int, peaks: Numbers) -> None:
        self.equilibrium, self.number, self._peaks = equilibrium, number, peaks
        self.face = equilibrium.body.faces[number]
        self.state = worst_state(peaks)

    def taken(self, values: Numbers) -> Numbers:
        """Return this face's value in an array of [state, …, face], or NaN without balance."""
        own = np.take_along_axis(values[..., self.number], np.asarray(self.state)[None], axis=0)
        return own[0] + 0 * self._peaks.max(axis=0)

    def governing_sets(self) -> set[object]:
        """Return the keys of the load sets that give this face its peak in some variant."""
        return {self.equilibrium.load(state).key for state in distinct([self.state])}


class BushState(WorstState):
    def __init__(self, equilibrium: Equilibrium, number: int) -> None:
        self.ends = equilibrium.solved.plane[..., number, :, :]
        super().__init__(equilibrium, number, np.linalg.norm(self.ends, axis=-1).max(axis=-1))

    @property
    def reversed_peak(self) -> Numbers:
        """The greatest load per length in any state in which its ends bear on opposite sides."""
        reverses = (self.ends[..., 0, :] * self.ends[..., 1, :]).sum(axis=-1) < 0
        return (reverses * self._peaks).max(axis=0)

    def line_load(self) -> Procedure:
        title = _("Peak load per unit of length")

        def evidence() -> Evidence:
            how = _(
                "On bush “{face}” in load case “{case}”{detail}, travelling {way}, which is the "
                "worst. The load is linear between its ends.",
                face=self.face.name,
                **self.equilibrium.words(self.state),
            )
            rows = [
                Row(
                    end,
                    [
                        Symbol(f"q_{x}", title, q, N_PER_MM)
                        for x, q in zip("yz", parts, strict=True)
                    ],
                )
                for end, parts in zip(
                    (_("rear end"), _("front end")), self.ends[self.state], strict=True
                )
            ]
            return Evidence("max |q|", how, (self.equilibrium.drive(int(self.state)),), rows)

        return Procedure("q", title, self._peaks.max(axis=0), N_PER_MM, ON_RODS, evidence)


class FaceState(WorstState):
    def __init__(self, equilibrium: Equilibrium, number: int) -> None:
        super().__init__(equilibrium, number, peak_of(equilibrium.solved.plane[..., number, :]))

    @property
    def plane(self) -> Numbers:
        return np.stack([self.taken(self.equilibrium.solved.plane[..., n]) for n in range(3)], -1)

    def _solved(
        self, name: str, title: Text, equation: str, value: Numbers, unit: Unit
    ) -> Procedure:
        def evidence() -> Evidence:
            if name != "N":
                return Evidence(
                    equation,
                    _("For the same load case, position and direction of travel."),
                    (self.force,),
                    (),
                )
            how = _(
                "On face “{face}” in load case “{case}”{detail}, travelling {way}, which is the "
                "worst.",
                face=self.face.name,
                **self.equilibrium.words(self.state),
            )
            return Evidence(equation, how, (self.equilibrium.drive(int(self.state)),), ())

        return Procedure(name, title, value, unit, RIGID_BODY, evidence)

    @cached_property
    def force(self) -> Procedure:
        force = self.taken(self.equilibrium.solved.force)
        return self._solved("N", _("Force on the face"), "∫p dA", force, NEWTON)

    def peak(self, may_overhang: bool) -> Step:
        """Return the peak: in closed form if the whole face bears, or else from its corners."""
        solved, b, l = self.equilibrium.solved, self.face.width, self.face.length
        if may_overhang:
            title = _("Length that lies on the base")
            l = self._solved("l′", title, "x_{2} − x_{1}", self.taken(solved.length), MM)
        N = self.force
        title = _("Its moment about the middle of the supported length")
        M_x = self._solved("M_N", title, "∫p·x dA", self.taken(solved.moment), N_M)
        title = _("Its moment about the face's centre line")
        M_w = self._solved("M_w", title, "∫p·w dA", self.taken(solved.roll), N_M)
        plane = self.plane

        def evidence() -> Evidence:
            how = _(
                "Part of the face lifts. The pressure is linear between the corners below, where "
                "a negative value means a gap. The positive part adds up to the force and moments "
                "above."
            )
            return Evidence("max p", how, (N, M_x, M_w, l), _corners(plane))

        title = _("Pressure at the most loaded corner")
        corner = Procedure("p_c", title, peak_of(plane), MPA, RIGID_BODY, evidence)
        return face_peak(N, M_x, M_w, b, l, corner)


def _corners(plane: Numbers) -> list[Row]:
    mean, along, across = plane

    def row(label: Text, end: float) -> Row:
        edges = (("p(−b/2)", -0.5), ("p(b/2)", 0.5))
        cells = ((name, mean + end * along + side * across) for name, side in edges)
        return Row(label, [Symbol(name, _("Pressure"), p, MPA) for name, p in cells])

    return [row(_("front end"), 0.5), row(_("rear end"), -0.5)]
