"""What a preloaded gib costs in drag, and how soon wear takes its preload up."""

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from verify.analysis import Analysis
from verify.analysis.opening import openings, wear_to_come
from verify.analysis.resting import at_rest, resting_sets
from verify.base import _, known
from verify.carriage.balance import RigidBody
from verify.checks.check import OUT_OF_PLACE, STABILITY_CHECKS, Check, Figure, Note, NotRun, Remark
from verify.formula import Envelope, Evidence, Method, Procedure, Row, Step, Symbol
from verify.formula.functions import greatest
from verify.formula.units import HOUR, NEWTON, UM
from verify.mechanics.carriage import RIGID_BODY

AT_FIRST_RATE = Method(
    assumes=(_("The preload is taken up at the new faces' rate of wear, which is the fastest."),)
)


class Preload(Check):
    id, title, key = "preload", _("Drag of the preload"), "guide"
    rests_on = STABILITY_CHECKS

    body: RigidBody

    @classmethod
    def of(cls, analysis: Analysis) -> Check | NotRun:
        guide = analysis.on_ways
        if guide and any(np.any(face.clearance.value < 0) for face in guide.geometry()):
            return cls(analysis, guide.body(analysis.design))
        return OUT_OF_PLACE

    @cached_property
    def drag(self) -> Symbol:
        body, sets = self.body, resting_sets(self.analysis, [None])
        snug = {face: greatest(face.clearance, 0) for face in body.faces if face.is_gib}
        bodies = body, body.with_clearances(snug, known(body.compliance))
        tight, free = (np.nan_to_num(at_rest(each, sets).force[0]) for each in bodies)

        def evidence() -> Evidence:
            how = _("At rest, with the preload (N) and without it (N₀).")
            rows = [
                Row(face.name, [Symbol(name, _("Force"), x, NEWTON) for name, x in forces])
                for face, N, N_0 in zip(body.faces, tight, free, strict=True)
                for forces in [(("N", N), ("N_0", N_0))]
            ]
            return Evidence("Σ (N − N_{0})", how, body.inputs, rows)

        title = _("Force that the preload adds on the faces")
        added = Procedure("ΔN", title, (tight - free).sum(axis=-1), NEWTON, RIGID_BODY, evidence)
        return Step("F_p", self.title, body.friction * added, NEWTON, RIGID_BODY)

    @cached_property
    def hours(self) -> Symbol | None:
        """The running time after which the first gib has lost its preload, if wear is known."""
        slider, faces = self.analysis.slider, self.body.faces
        if self.analysis.is_stepwise or not (slider and self.analysis.has_wear_law):
            return None
        lost = [wear_to_come(self.analysis, n, False) for n in range(len(faces))]
        opened = {
            n: u for n, u in openings(faces, lost, lost).items() if faces[n].clearance.value < 0
        }
        first = max(opened, key=lambda n: opened[n] / -faces[n].clearance.value)
        title = _("Wear of “{face}” and the face opposite, at the target", face=faces[first].name)
        u, service = Symbol("u_g", title, opened[first], UM), slider.service
        time = abs(faces[first].clearance) / u * service.target / service.duty.speed
        return Step("T_p", _("Time until wear has taken up the preload"), time, HOUR, AT_FIRST_RATE)

    def notes(self) -> Iterator[Note]:
        yield Figure(self.drag)
        yield Remark(_("The preload adds {drag} of friction.", drag=self.drag))
        if self.analysis.is_stepwise:  # then `gib_play` says how long it lasts
            return
        if not self.hours:
            yield Remark(_("To learn how long it lasts, give a life and wear constants."))
        elif np.isfinite(self.hours.value):
            yield Remark(_("Wear may take it up in {hours}. Adjust it by then.", hours=self.hours))

    def values(self) -> dict[str, Envelope]:
        values = {"preload.drag": self.drag, "preload.hours": self.hours}
        return {name: Envelope([value]) for name, value in values.items() if value}
