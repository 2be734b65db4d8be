"""How far a carriage's rods bend under it, anywhere in its travel."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from verify.base import Text, _, known
from verify.carriage.balance import Balance, stacked, worst_state
from verify.carriage.equilibrium import Equilibrium
from verify.formula import Envelope, Evidence, Numbers, Procedure, Row, Symbol
from verify.formula.units import MM, MM_PER_M, NEWTON, UM, Unit
from verify.guides.rods import Rods
from verify.language import Amount
from verify.mechanics import rods as formulas
from verify.mechanics.rods import AS_A_BEAM, Bent
from verify.mechanics.weights import along_gravity
from verify.spec.design import Design

PLACES = np.linspace(0, 1, 41)  # three would miss most of the slope


class RodBending:
    def __init__(self, design: Design, guide: Rods, equilibria: Sequence[Equilibrium]) -> None:
        rod, self.guide, self.equilibria = design.materials.base, guide, equilibria
        self.bushes, self.span = guide.geometry(), known(guide.base_length)
        self.E, self.I = known(rod.modulus), formulas.second_moment(guide.diameter)
        self.weight = formulas.own_weight(guide.diameter, rod.density or formulas.STEEL)
        self.terms = [self.span, self.E, self.I, self.weight]

    @np.errstate(all="ignore")
    def at(self, s: Numbers, forces: Numbers) -> Bent:
        """Return the sag and the slope at each bush, with the slider at s, as […, bush, (y, z)].

        `forces` are those that the bushes put on the carriage, with the same last axes.
        """
        guide, is_clamped = self.guide, self.guide.supports == "clamped"
        L, EI = (np.asarray(x)[..., None] for x in (self.span.value, (self.E * self.I).value))
        x = stacked((bush.x for bush in self.bushes), np.shape(guide.overall_length.value))
        u = np.clip(L / 2 + np.asarray(s)[..., None] + x, 0, L)
        gravity = along_gravity(self.weight, guide.mounting or "horizontal", guide.slant)[1:]
        weight = np.stack(np.broadcast_arrays(*(each.value for each in gravity)), axis=-1)
        on_one_rod = np.array([[a.rod == b.rod for a in self.bushes] for b in self.bushes])
        by_force = formulas.under_a_force(u[..., None], u[..., None, :], L[..., None], is_clamped)
        by_weight = formulas.under_its_weight(u, L, is_clamped)
        return Bent(
            *(
                (own[..., None] * weight[..., None, :] - (each * on_one_rod) @ forces)
                / EI[..., None]
                for each, own in zip(by_force, by_weight, strict=True)
            )
        )

    @cached_property
    def values(self) -> dict[str, Envelope]:
        sags, slopes = zip(*map(self._in_case, self.equilibria), strict=True)
        return {"rod.sag": Envelope(sags), "rod.slope": Envelope(slopes)}

    def _in_case(self, case: Equilibrium) -> tuple[Procedure, Procedure]:
        start, end = (each.value for each in case.case.travel or self.guide.travel)
        forces = forces_of(case.solved)
        ends = (*case.solved.outcome.shape[1:],)
        shape = np.broadcast_shapes(
            ends, np.shape(end - start), *(x.value.shape for x in self.terms)
        )
        forces = forces.reshape(len(forces), *[1] * (len(shape) - len(ends)), *forces.shape[1:])
        s = start + np.multiply.outer(PLACES, np.broadcast_to(end - start, shape))
        sizes = [np.linalg.norm(each, axis=-1) for each in self.at(s, forces[:, None])]
        return (
            self._greatest(case, s, sizes[0], "w", _("Sag of a rod"), UM),
            self._greatest(case, s, sizes[1], "θ", _("Slope of a rod"), MM_PER_M),
        )

    def _greatest(
        self, case: Equilibrium, s: Numbers, sizes: Numbers, name: str, title: Text, unit: Unit
    ) -> Procedure:
        """Return the greatest of the `sizes`, whose axes are [state, position, …, bush]."""

        def evidence() -> Evidence:
            state, n, number = np.unravel_index(worst_state(sizes.ravel()), sizes.shape)
            how = _(
                "At bush “{face}” in load case “{case}”{detail}, travelling {way}, with the "
                "slider at {position}. The rod is {held}, and bears these forces at a from its "
                "rear end.",
                face=self.bushes[number].name,
                position=Amount(s[n].round(9), MM),
                held=Rods.supports.worded(self.guide.supports),
                **case.words(state),
            )
            rows = [
                Row(bush.name, _cells(self.span.value / 2 + s[n] + bush.x.value, force))
                for bush, force in zip(self.bushes, forces_of(case.solved)[state], strict=True)
                if bush.rod == self.bushes[number].rod
            ]
            return Evidence("", how, [*self.terms, case.drive(int(state))], rows)

        return Procedure(name, title, sizes.max(axis=(0, 1, -1)), unit, AS_A_BEAM, evidence)


def forces_of(solved: Balance) -> Numbers:
    """Return the force that each bush puts on the carriage, along y and z."""
    return solved.of_faces[..., 1:3]


def _cells(place: Numbers, force: Numbers) -> list[Symbol]:
    parts = (Symbol(f"F_{x}", _("Force"), 0 - F, NEWTON) for x, F in zip("yz", force, strict=True))
    return [Symbol("a", _("Position"), place, MM), *parts]
