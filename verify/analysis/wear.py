"""The wear of one face of the slider, and its life."""

from collections.abc import Callable
from functools import cached_property, partial

import numpy as np

from verify.analysis.duty import Service
from verify.base import _
from verify.formula import Evidence, Numbers, Procedure, Row, Step, Symbol, Term, worst_of
from verify.formula.functions import where
from verify.formula.replay import ByCase
from verify.formula.terms import ZERO
from verify.formula.units import KM, MM, MPA, UM, UM_PER_KM
from verify.guides.contacts import ArcContact, Contact
from verify.guides.solved import SolvedGuide
from verify.mechanics import life, wear_in
from verify.mechanics.faces import Face
from verify.mechanics.hertz import Journal
from verify.mechanics.numerics import bisect
from verify.mechanics.wear_curve import WearCurve
from verify.mechanics.wear_laws import LEAST_RATE, LEAST_WEAR, WearLaw

HOLD_POINT = 0.1  # the share of the target after which a first inspection can settle a condition
TABLE_POINTS = 5
WEAR_IN_POINTS = 9  # its rate falls steeply at first


def wear_of(u: Numbers) -> Symbol:
    """Return wear depths as a symbol, to put into a formula."""
    return Symbol("u", _("Wear of the slider"), u, UM)


def _is_above(pressures: ByCase, level: Numbers, u: Numbers) -> Numbers:
    return pressures.each_at(u) > level


class Wear:
    """One face's wear: in closed form under a steady pressure, and otherwise integrated."""

    def __init__(self, service: Service, solved: SolvedGuide, face: Face, law: WearLaw) -> None:
        self.solved, self.law = solved, law
        self.service, self.face, self.cases = service, face, solved.by_case[face]
        self.design, self.duty, self.target = service.design, service.duty, service.target
        self.allowed: Symbol = service.life.allowable_wear
        self.grooves = solved.grooves.get(face)
        arcs = [[x.arc for x in case if isinstance(x, ArcContact)] for case in self.cases]
        self._arcs = arcs if service.life.wear_in else []  # by case, of a bush that wears in
        self.wears_in = bool(self._arcs)
        self.steady = not (self.grooves or self.wears_in)
        self.method = wear_in.AT_WORN_PEAK if self.wears_in else life.AT_PEAK
        self._u = Step("u", _("Wear at the end of life"), self.allowed, MM)

    def under(self, law: WearLaw) -> "Wear":
        """Return this face's wear by another law."""
        return self if law is self.law else Wear(self.service, self.solved, self.face, law)

    @cached_property
    def required_rate(self) -> Symbol:
        """The Archard rate that just meets the target."""
        if self.steady:
            mean = self.duty.mean_pressure(self.new_pressures)
            return life.required_rate(self.allowed, self.target, mean)
        return life.scaled_rate(LEAST_RATE, self.under(LEAST_WEAR).distance / self.target)

    @cached_property
    def at_hold_point(self) -> Symbol:
        """The wear after a tenth of the target."""
        title = _("Wear at the hold point")
        if self.steady:
            return Step("u_h", title, HOLD_POINT * self.intensity * self.target, UM, self.method)
        u = self.curve.wear(HOLD_POINT * self.target.value)

        def evidence() -> Evidence:
            how = _("The wear at which the distance S(u) reaches a tenth of the target.")
            return Evidence("S^{−1}([S]/10)", how, (self.intensity, self.target), self.table(u))

        return Procedure("u_h", title, u, UM, self.method, evidence)

    def _by_case(self, pressure: Callable[[Contact], Symbol]) -> list[Symbol]:
        """Return a pressure at each load case's worst load set, where wear is judged."""
        return [worst_of([pressure(each) for each in case]) for case in self.cases]

    @cached_property
    def peaks(self) -> list[Symbol]:
        return self._by_case(lambda contact: contact.peak)

    @cached_property
    def new_pressures(self) -> list[Symbol]:
        return self._by_case(lambda contact: contact.pressure) if self.grooves else self.peaks

    @cached_property
    def _loads(self) -> list[list[Symbol]]:
        """The arguments of `_worn_pressure`, each as a list over the load cases."""
        if self.wears_in:
            return [self.peaks, [worst_of([x.journal.q for x in case]) for case in self._arcs]]
        return [self.peaks]

    def _worn_pressure(self, u: Symbol, peak: Symbol, q: Symbol | None = None) -> Symbol:
        if q:
            return wear_in.worn_pressure(q, self._journal.R, self._journal.clearance.delta, peak, u)
        grooves = self.grooves
        return grooves.worn_pressure(peak, grooves.worn_fraction(u)) if grooves else peak

    @property
    def _journal(self) -> Journal:
        return self._arcs[0][0].journal

    @cached_property
    def worn_pressures(self) -> list[Symbol]:
        """The peak pressure of each load case at the allowable wear."""
        return [self._worn_pressure(self._u, *case) for case in zip(*self._loads, strict=True)]

    @cached_property
    def curve(self) -> WearCurve:
        return self.curve_of(self.law)

    def _loads_at(self, mean: bool) -> list[list[Symbol]]:
        if not mean or self.wears_in:
            return self._loads
        return [self._by_case(lambda x: Symbol("p_m", _("Mean pressure"), x.mean, MPA))]

    def curve_of(self, law: WearLaw, mean: bool = False) -> WearCurve:
        """Return a law's rates at the slider's wear u, under the peak pressure or the mean."""

        def rate(u: Symbol, share: Symbol, V: Symbol, *loads: Symbol) -> Term:
            return share * law.intensity(self._worn_pressure(u, *loads), V)

        speeds, loads = [case.V for case in self.duty.cases], self._loads_at(mean)
        rates = ByCase(rate, self._u, [self.duty.shares, speeds, *loads])
        if self.steady:
            return WearCurve(rates, 0.0)
        if self.grooves:
            settles = self.grooves.h.value
        else:
            settles = wear_in.SETTLED * self._journal.clearance.delta.value
        return WearCurve(rates, settles, partial(self._turns, law, settles, loads))

    def _turns(self, law: WearLaw, settles: Numbers, loads: list[list[Symbol]]) -> list[Numbers]:
        """Return the wear at which a case's pressure starts to fall, or passes a law's bend."""
        if not (law.bends or self.wears_in):
            return []
        every = np.zeros_like(settles + sum(bend.value for bend in law.bends))
        pressures = ByCase(self._worn_pressure, self._u, loads)
        new, settled = pressures(every), pressures(every + settles)
        levels = [bend.value for bend in law.bends] + [new * (1 - 1e-9)] * self.wears_in
        turns: list[Numbers] = []
        for level in levels:
            if (crosses := (new > level) & (settled <= level)).any():
                above = partial(_is_above, pressures, level)
                turns += list(np.where(crosses, bisect(above, 0 * new, 0 * new + settles), settles))
        return turns

    def unworn_share(self, law: WearLaw, mean: bool = False) -> Numbers:
        """Return the share of the distance run under load at which the law predicts no wear."""
        if not law.has_threshold:
            return ZERO

        def unworn(u: Symbol, share: Symbol, V: Symbol, *loads: Symbol) -> Term:
            p = self._worn_pressure(u, *loads)
            return where(p > 0, where(law.intensity(p, V) > 0, 0, share), 0)

        speeds = [case.V for case in self.duty.cases]
        shares = ByCase(unworn, self._u, [self.duty.shares, speeds, *self._loads_at(mean)])
        return shares(self.allowed.value).sum(axis=0)

    @cached_property
    def intensity(self) -> Symbol:
        title = _("Mean wear intensity") if self.steady else _("Mean wear intensity, new")
        return self.duty.intensity(self.law, self.new_pressures, title)

    @cached_property
    def distance(self) -> Symbol:
        title = _("Life in distance")
        if self.steady:
            return Step("S", title, self.allowed / self.intensity, KM, self.method)

        def evidence() -> Evidence:
            worn = self.duty.intensity(
                self.law, self.worn_pressures, _("Mean wear intensity, worn"), "(u)"
            )
            how = _("Integrated numerically. Simpson's rule on 1/Ī in the table comes close to it.")
            return Evidence(
                "∫_{0}^{[u]} du/Ī(u)", how, (self.intensity, worn), self.table(self._u.value)
            )

        return Procedure(
            "S", title, self.curve.distance(self.allowed.value), KM, self.method, evidence
        )

    @cached_property
    def hours(self) -> Symbol:
        return life.life_hours(self.distance, self.duty.speed)

    @cached_property
    def at_target(self) -> Symbol:
        title = _("Wear of the slider at the target")
        if self.steady:
            return Step("u_t", title, self.intensity * self.target, UM, self.method)
        u = self.curve.wear(self.target.value)

        def evidence() -> Evidence:
            how = _("The wear at which the distance S(u) reaches the target, or wear stops.")
            return Evidence("S^{−1}([S])", how, (self.distance, self.target), self.table(u))

        return Procedure("u_t", title, u, UM, self.method, evidence)

    def table(self, upto: Numbers, base: WearCurve | None = None) -> list[Row]:
        u = np.linspace(0, upto, WEAR_IN_POINTS if self.wears_in else TABLE_POINTS)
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
