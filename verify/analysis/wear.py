"""The wear of one face: the slider's life, and what the base loses meanwhile."""

from collections.abc import Callable
from functools import cached_property

import numpy as np

from verify.analysis.duty import law_of
from verify.base import Text, _
from verify.formula import Evidence, Numbers, Procedure, Row, Step, Symbol
from verify.formula.replay import replay
from verify.formula.units import KM, MM, UM, UM_PER_KM
from verify.guides.contacts import Contact, Face, known, worst_of
from verify.guides.guide import guide_of
from verify.mechanics import life
from verify.mechanics.wear_curve import WearCurve
from verify.mechanics.wear_in import AT_WORN_PEAK, WearIn
from verify.mechanics.wear_laws import WearLaw
from verify.spec.design import Design
from verify.spec.rules import has_wear_inputs

TABLE_POINTS = 5
WEAR_IN_POINTS = 9  # its rate falls steeply at first


def wear_of(u: Numbers) -> Symbol:
    """Wear depths as a symbol, to put into a formula."""
    return Symbol("u", _("Wear of the slider"), u, UM)


class Wear:
    """Under a steady pressure each result is one line of arithmetic; otherwise an integral."""

    def __init__(self, design: Design, face: Face, duty: life.Duty, target: Symbol) -> None:
        self.design, self.face, self.duty, self.target = design, face, duty, target
        self.allowed = known(design.life).allowable_wear
        self.law = law_of(design, design.materials.slider, face.width)
        self.wear_in = None
        if known(design.life).wear_in:
            line_loads = self._by_case(lambda contact: known(contact.arc).journal.q)
            self.wear_in = WearIn(known(face.contacts[0].arc).journal, line_loads, self.peaks)
        self.steady = not (face.grooves or self.wear_in)
        self._method = AT_WORN_PEAK if self.wear_in else life.AT_PEAK
        self._u = Step("u", _("Wear at the end of life"), self.allowed, MM)
        self.curve = self._curve(self.law)

    def _by_case(self, pressure: Callable[[Contact], Symbol]) -> list[Symbol]:
        """Wear is judged at each load case's worst load set."""
        return [worst_of([pressure(each) for each in case]) for case in self.face.by_case()]

    @cached_property
    def peaks(self) -> list[Symbol]:
        return self._by_case(lambda contact: contact.peak)

    @cached_property
    def new_pressures(self) -> list[Symbol]:
        return self._by_case(lambda contact: contact.pressure) if self.face.grooves else self.peaks

    @cached_property
    def worn_pressures(self) -> list[Symbol]:
        """The peak pressure of each load case at the allowable wear."""
        if self.wear_in:
            return self.wear_in.pressures(self._u)
        if not (grooves := self.face.grooves):
            return self.new_pressures
        theta = grooves.worn_fraction(self._u)
        return [grooves.worn_pressure(peak, theta) for peak in self.peaks]

    def _curve(self, law: WearLaw) -> WearCurve:
        parts = [row.cells[-1] for row in self.duty.rows(law, self.worn_pressures)]
        fixed = [*self.duty.shares, *self.peaks]
        rates, grooves = replay(parts, self._u, fixed), self.face.grooves
        if self.wear_in:
            return WearCurve(rates, self.wear_in.settles, self.wear_in.onsets)
        return WearCurve(rates, grooves.h.value if grooves else 0.0)

    @cached_property
    def intensity(self) -> Symbol:
        title = _("Mean wear intensity") if self.steady else _("Mean wear intensity, new")
        return self.duty.intensity(self.law, self.new_pressures, title)

    @cached_property
    def distance(self) -> Symbol:
        title = _("Life in distance")
        if self.steady:
            return Step("S", title, self.allowed / self.intensity, KM, self._method)

        def evidence() -> Evidence:
            worn = self.duty.intensity(
                self.law, self.worn_pressures, _("Mean wear intensity, worn"), "(u)"
            )
            how = _("Integrated numerically. Simpson's rule on 1/Ī in the table comes close to it.")
            return Evidence(
                "∫_{0}^{[u]} du/Ī(u)", how, (self.intensity, worn), self._table(self._u.value)
            )

        return Procedure(
            "S", title, self.curve.distance(self.allowed.value), KM, self._method, evidence
        )

    @cached_property
    def hours(self) -> Symbol:
        return life.life_hours(self.distance, self.duty.speed)

    @cached_property
    def at_target(self) -> Symbol:
        title = _("Wear of the slider at the target")
        if self.steady:
            return Step("u_t", title, self.intensity * self.target, UM, self._method)
        u = self.curve.wear(self.target.value)

        def evidence() -> Evidence:
            how = _("The wear at which the distance S(u) reaches the target, or wear stops.")
            return Evidence("S^{−1}([S])", how, (self.distance, self.target), self._table(u))

        return Procedure("u_t", title, u, UM, self._method, evidence)

    def _table(self, upto: Numbers, base: WearCurve | None = None) -> list[Row]:
        u = np.linspace(0, upto, WEAR_IN_POINTS if self.wear_in else TABLE_POINTS)
        columns = [
            wear_of(u),
            Symbol("Ī(u)", _("Mean wear intensity"), self.curve.intensity(u), UM_PER_KM),
            Symbol("S(u)", _("Distance"), self.curve.distance(u), KM),
        ]
        if base:
            rate = base.intensity(u)
            columns.append(Symbol("Ī_b(u)", _("Mean wear intensity of the base"), rate, UM_PER_KM))
        return [
            Row(None, [Symbol(c.name, c.title, c.value[n], c.unit) for c in columns])
            for n in range(len(u))
        ]

    @cached_property
    def base_law(self) -> WearLaw | None:
        """None where the spec lacks something that the base's wear needs."""
        design, base = self.design, self.design.materials.base
        if not has_wear_inputs(design, base) or not design.guide.given("base_length", "stroke"):
            return None
        return law_of(design, base, self.face.width)

    @cached_property
    def base_curve(self) -> WearCurve:
        """Its rates are those of the base while covered, at the slider's wear u."""
        return self._curve(known(self.base_law))

    @cached_property
    def base_at_target(self) -> Symbol:
        title = _("Wear of the base at the target")
        return self._base_wear("u_b,t", title, self.target, self.at_target)

    @cached_property
    def base_at_life(self) -> Symbol:
        title = _("Wear of the base at the end of the slider's life")
        return self._base_wear("u_b", title, self.distance, self.allowed)

    @cached_property
    def _base_intensity(self) -> Symbol:
        title = _("Mean wear intensity of the base")
        return self.duty.intensity(known(self.base_law), self.new_pressures, title, "_b")

    @cached_property
    def _overlap(self) -> Symbol:
        guide = guide_of(self.design)
        length = guide.rubbing_length(self.face)
        if guide.stroke:
            return life.overlap_of_stroke(length, guide.stroke)
        return life.overlap_of_base(length, known(guide.base_length))

    def _base_wear(self, name: str, title: Text, s: Symbol, u: Symbol) -> Symbol:
        K_t = self._overlap
        if self.steady:
            return Step(name, title, K_t * self._base_intensity * s, UM, self._method)
        base = self.base_curve
        covered = self.curve.accumulate(base.intensity, s.value, u.value, base.kinks)

        def evidence() -> Evidence:
            how = _("Integrated numerically over the distance, as the slider wears.")
            equation = f"K_{{t}} · ∫_{{0}}^{{{s.name}}} Ī_{{b}} ds"
            return Evidence(
                equation, how, (K_t, self._base_intensity, s), self._table(u.value, base)
            )

        return Procedure(name, title, K_t.value * covered, UM, self._method, evidence)
