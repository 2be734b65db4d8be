"""How fast each point of the slider and of the base wears, in one duty and by one pair of laws."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from verify.analysis.stepwise.cycle import Cycle
from verify.analysis.surveyed_faces import SurveyedFace
from verify.analysis.wear import wear_of
from verify.base import _
from verify.formula import Numbers, Symbol
from verify.formula.units import MM_PER_S, MPA
from verify.mechanics.grooves import GroovePattern
from verify.mechanics.wear_laws import WearLaw
from verify.stepwise.contact import ElasticContact, States
from verify.stepwise.mesh import Mesh
from verify.stepwise.run import Worn


class Ways(NamedTuple):
    """A carriage's faces and their tracks, as they are before the run."""

    mesh: Mesh
    compliance: float
    surveyed: Mapping[int, SurveyedFace]
    grooves: Sequence[GroovePattern]  # by face, or none

    @property
    def new(self) -> Worn:
        mesh = self.mesh
        return Worn(
            np.float64(0), 0 * mesh.area, np.zeros(mesh.base_shape), np.zeros(len(mesh.faces))
        )

    def lands(self, slider: Numbers) -> Numbers:
        """Return the share of each point's area that is not grooved, at that wear."""
        lands = np.ones_like(slider)
        for grooves, cells in zip(self.grooves, self.mesh.spans, strict=False):
            lands[cells] -= grooves.worn_fraction(wear_of(np.maximum(slider[cells], 0))).value
        return lands


class WornContact:
    """A carriage in some states, on its surveyed bed."""

    def __init__(self, ways: Ways, states: States, with_gibs: bool = True) -> None:
        self.solver = ElasticContact(ways.mesh, ways.compliance, states, with_gibs)
        self.placement = self.solver.placement
        gaps = ways.mesh.clearance + 0 * self.placement.middle
        for number, face in ways.surveyed.items():
            cells = ways.mesh.spans[number]
            x = self.placement.middle[:, cells]
            end = np.clip(x, 0, ways.mesh.base_length)  # beyond it, a cell takes the way's trend
            gaps[:, cells] += face.share.value * (
                2 * face.profile.at(end) - face.profile.at(2 * end - x)
            )
        self._gaps = gaps[..., None]

    def pressures(self, worn: Worn) -> Numbers:
        """Return the pressure as [state, cell, point]. At a gap it is negative, in proportion."""
        gaps = self._gaps + worn.slider
        return self.solver.pressures(
            gaps + self.placement.under(worn.base) if worn.base.any() else gaps
        )


Laws = tuple[WearLaw | None, WearLaw | None]  # of the slider and the base; None for no wear


class Rates:
    def __init__(self, ways: Ways, cycle: Cycle, speeds: Numbers, laws: Laws) -> None:
        self.ways, self.cycle, self.laws, self.new = ways, cycle, laws, ways.new
        self.points = len(cycle.share) * ways.mesh.area.size
        self._speeds = Symbol("V", _("Sliding speed"), speeds[cycle.case, None, None], MM_PER_S)

    @cached_property
    def _contact(self) -> WornContact:
        return WornContact(self.ways, self.cycle.states)

    def _intensity(self, law: WearLaw, p: Numbers) -> Numbers:
        return law.intensity(Symbol("p", _("Pressure"), p, MPA), self._speeds).value

    def _on_lands(self, worn: Worn) -> tuple[Numbers, Numbers]:
        """Return the pressure between the grooves in each state, and the share of it that bears."""
        p = np.maximum(self._contact.pressures(worn), 0)
        lands = self.ways.lands(worn.slider)
        return p / lands if self.ways.grooves else p, lands

    @cached_property
    def _shares(self) -> Numbers:
        """The share of the distance for which each cell slides on the base, in each state."""
        return self.cycle.share[:, None] * self._contact.placement.covered

    def rates(self, worn: Worn) -> tuple[Worn, float]:
        mesh, (of_slider, of_base), (p, lands) = self.ways.mesh, self.laws, self._on_lands(worn)
        slider, base = self.new.slider, self.new.base
        if of_slider:
            slider = np.einsum("sc,scp->cp", self._shares, self._intensity(of_slider, p))
        if of_base:
            shares = self.cycle.share[:, None, None] * (lands if self.ways.grooves else 1)
            base = self._contact.placement.onto_base(shares * self._intensity(of_base, p))
        forces = (np.einsum("sc,scp->cp", self._shares, p) * lands * mesh.area).sum(axis=1)
        rates = Worn(np.float64(1), slider, base, np.bincount(mesh.face, forces))
        return rates, self._steepness(p) / (self.ways.compliance * float(lands.min()))

    def _steepness(self, p: Numbers) -> float:
        """Return the most by which both members' rates rise together for a unit of pressure."""
        top = p.reshape(len(p), -1).max(axis=1)[:, None, None] + 1e-12
        slopes = np.zeros(len(p))
        for law in filter(None, self.laws):
            at_top, beyond = (self._intensity(law, k * top) for k in (1, 1.2))
            slopes += np.maximum(at_top / top, (beyond - at_top) / (0.2 * top)).max(axis=(1, 2))
        return float(slopes @ self.cycle.share)

    def by_state(self, worn: Worn, law: WearLaw) -> Numbers:
        """Return each state's part of the rate at each point of the slider, by a law."""
        return self._shares[..., None] * self._intensity(law, self._on_lands(worn)[0])
