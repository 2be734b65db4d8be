"""One design's runs: at the cautious end of what is known, the hopeful, and the rate it needs."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from operator import is_
from typing import NamedTuple

import numpy as np

from verify.analysis.duty import Service
from verify.analysis.stepwise.cycle import CaseCycle, Cycle, WayToRun, joined_cycles
from verify.analysis.stepwise.directions import worst_ways
from verify.analysis.stepwise.history import WearHistory
from verify.analysis.stepwise.rates import Laws, Rates, Ways
from verify.analysis.stepwise.seating import WornSeating
from verify.analysis.survey import BedSurvey
from verify.analysis.surveyed_faces import surveyed_faces
from verify.base import _, known
from verify.formula import Numbers, Symbol, Term
from verify.formula.functions import greatest
from verify.formula.units import MM, MM3_PER_N_M
from verify.guides.guide import grooves_on
from verify.guides.ways import WayCarriage
from verify.loads import resolve_loads
from verify.mechanics.wear_laws import LEAST_RATE, LEAST_WEAR, ArchardLaw, WearLaw
from verify.spec.design import Design
from verify.stepwise.mesh import Mesh
from verify.stepwise.run import Measure, Run, Worn

SLIDER, BASE = MEMBERS = range(2)
HORIZON, DEEPEST = 100, 10  # times the target and the allowance, at which a run ends
MOST_TRIALS, CLOSE = 5, 0.003  # in seeking a rate


class RateFound(NamedTuple):
    rate: float  # by Archard's law
    history: WearHistory  # at that rate


@dataclass(frozen=True)
class _WithFloor(WearLaw):
    """A hopeful law, which still wears no less than any material has been known to."""

    law: WearLaw

    def intensity(self, p: Term, V: Term) -> Term:
        return greatest(self.law.intensity(p, V), LEAST_WEAR.intensity(p, V))


def archard(rate: float) -> ArchardLaw:
    return ArchardLaw(Symbol("K", _("Specific wear rate"), np.float64(rate), MM3_PER_N_M))


class Simulation:
    """Any figure of a history may raise `Unfinished` or `NoEquilibrium`."""

    def __init__(
        self, design: Design, guide: WayCarriage, survey: BedSurvey, fineness: float = 1
    ) -> None:
        self.design, self.guide, self.loads = design, guide, resolve_loads(design)
        self.service = service = Service.of(design, known(design.life), self.loads.cases)
        self.target, faces = float(service.target.value), guide.geometry()
        sizes = (float(known(each).value) for each in (guide.base_length, guide.stroke))
        drive = (guide.drive.y.value, guide.drive.z.value)
        self.mesh = Mesh(faces, next(sizes), next(sizes), drive, fineness)
        compliance, grooves = guide.contact_compliance.value, grooves_on(faces, design).values()
        self.ways = Ways(self.mesh, compliance, surveyed_faces(guide, survey), [*grooves])
        self.speeds = np.array([case.speed.value for case in self.loads.cases])
        widths = Symbol("b", _("Width"), self.mesh.width[:, None], MM)
        self.ranges = [service.range_of(each, widths) for each in design.materials.both]
        own = service.life.allowable_wear
        self.allowed = [float(each.value) for each in (own, design.allowable_base_wear or own)]
        self.laws: Laws = self._laws(
            lambda n: self.ranges[n].law if self.ranges[n].is_bounded else None
        )
        is_judged = (not design.only_the_base_wears, bool(design.allowable_base_wear))
        # A member that has no law and is not judged is taken not to wear.
        self.unknown = frozenset(n for n in MEMBERS if is_judged[n] and not self.laws[n])
        self._trials: dict[frozenset[int], WearHistory] = {}
        self._needed: dict[int, RateFound] = {}

    @staticmethod
    def _laws(law_of: Callable[[int], WearLaw | None]) -> Laws:
        return law_of(SLIDER), law_of(BASE)

    @cached_property
    def seating(self) -> WornSeating:
        return WornSeating(self.design, self.guide, self.ways)

    @cached_property
    def _moving(self) -> tuple[list[CaseCycle], Numbers]:
        """The load cases that slide, and their shares of the distance."""
        shares = np.array([each.value for each in self.service.duty.shares])
        cases = [
            CaseCycle(self.design, self.guide, self.mesh, n, self.loads.cases[n])
            for n in np.flatnonzero(shares).tolist()
        ]
        return cases, shares[shares > 0]

    @cached_property
    def chosen_ways(self) -> dict[int, WayToRun]:
        """The way that wears most, by the number of each load case that leaves a choice."""
        cases, shares = self._moving
        if all(len(each.ways) == 1 for each in cases):
            return {}
        ways = worst_ways(self.ways, cases, shares, self.speeds, self.laws[SLIDER] or LEAST_WEAR)
        return {x.number: way for x, way in zip(cases, ways, strict=True) if len(x.ways) > 1}

    def _cycle(self, ways_of: Callable[[CaseCycle], Sequence[WayToRun]]) -> Cycle:
        return joined_cycles([x.cycle(ways_of(x), w) for x, w in zip(*self._moving, strict=True)])

    @cached_property
    def worst_cycle(self) -> Cycle:
        return self._cycle(lambda x: [self.chosen_ways.get(x.number, x.ways[0])])

    @cached_property
    def spread_cycle(self) -> Cycle:
        """The cycle with each cut in all its ways. A machine's other axes stay at their worst."""

        def at_the_worst_pose(case: CaseCycle) -> list[WayToRun]:
            pose = self.chosen_ways.get(case.number, case.ways[0]).pose
            return [way for way in case.ways if way.pose == pose]

        return self._cycle(at_the_worst_pose)

    def history(self, laws: Laws, cycle: Cycle) -> WearHistory:
        rates, deepest = Rates(self.ways, cycle, self.speeds, laws), DEEPEST * max(self.allowed)
        return WearHistory(Run(rates, HORIZON * self.target, deepest, self.mesh.fineness), laws)

    @cached_property
    def cautious(self) -> WearHistory:
        """The run in which only the members whose laws are known wear."""
        return self.history(self.laws, self.worst_cycle)

    @cached_property
    def expected(self) -> WearHistory:
        """The cautious run, in which a member whose rate is unknown just meets the target."""
        return self.needed(min(self.unknown)).history if self.unknown else self.cautious

    @cached_property
    def hopeful_laws(self) -> Laws:
        def hopeful(n: int) -> WearLaw | None:
            law = self.ranges[n].hopeful
            if not (self.laws[n] or n in self.unknown):
                return None
            return _WithFloor(law) if self.ranges[n].has_a_floor else law

        return self._laws(hopeful)

    @cached_property
    def _hopeful(self) -> WearHistory:
        is_same = all(map(is_, self.hopeful_laws, self.laws)) and not self.chosen_ways
        return self.cautious if is_same else self.history(self.hopeful_laws, self.spread_cycle)

    def at_best(
        self, figure: Callable[[WearHistory], float], is_enough: Callable[[float], bool]
    ) -> float:
        """Return a figure at the hopeful end. That of the worst cut will do if it `is_enough`."""
        if all(law is None or law is LEAST_WEAR for law in self.hopeful_laws):
            least = self._trial(self.unknown)._replace(haste=LEAST_RATE.value / self.trial_rate)
            if is_enough(value := figure(least)) or not self.chosen_ways:
                return value
        return figure(self._hopeful)

    def depths(self, member: int, worn: Worn) -> Numbers:
        """Return the deepest wear of each face, or of its track."""
        faces = range(len(self.mesh.faces))
        if member == SLIDER:
            return np.array([self.mesh.along_face(worn.slider, n).max() for n in faces])
        return np.array([self.mesh.along_track(worn.base, n).max() for n in faces])

    def deepest(self, member: int) -> Measure:
        return lambda worn: float(self.depths(member, worn).max())

    def life(self, history: WearHistory) -> float:
        return history.reaches(self.deepest(SLIDER), self.allowed[SLIDER])

    def needed(self, member: int) -> RateFound:
        """Return the rate at which a member wears by its allowance at the target."""
        if member not in self._needed:
            measure = self.deepest(member)
            self._needed[member] = self.rate_for([member], measure, self.allowed[member])
        return self._needed[member]

    @cached_property
    def trial_rate(self) -> float:
        """An Archard rate at which the new faces would wear by about their allowance."""
        rates = Rates(
            self.ways._replace(surveyed={}), self.worst_cycle, self.speeds, (archard(1), None)
        )
        pressure = rates.rates(self.ways.new)[0].slider.max()
        return float(self.allowed[SLIDER] / (self.target * max(pressure, 1e-9)))

    def _with_rate(self, members: frozenset[int], rate: float) -> WearHistory:
        laws = self._laws(lambda n: archard(rate) if n in members else self.laws[n])
        return self.history(laws, self.worst_cycle)

    def _trial(self, members: frozenset[int]) -> WearHistory:
        if members not in self._trials:
            self._trials[members] = self._with_rate(members, self.trial_rate)
        return self._trials[members]

    def rate_for(
        self, members: Iterable[int], measure: Measure, limit: float, without: float = 0
    ) -> RateFound:
        """Return the one rate of those members at which a figure meets its limit at the target.

        Any member whose rate is unknown shares it. `without` is the figure if none of them wears.
        """
        wearing, rate = self.unknown.union(members), self.trial_rate
        history = self._trial(wearing)
        if all(n in wearing or not self.laws[n] for n in MEMBERS):  # then one run serves every rate
            haste = history.reaches(measure, limit) / self.target
            scaled = history._replace(haste=haste) if 0 < haste < np.inf else history
            return RateFound(rate * haste, scaled)
        if without >= limit:
            return RateFound(0, history)
        for _trial in range(MOST_TRIALS):
            rise = measure(history.at(self.target)) - without
            if rise <= 0 and not without:
                return RateFound(np.inf, history)
            factor = (limit - without) / max(rise, (limit - without) / DEEPEST)
            if abs(factor - 1) <= CLOSE:
                break
            rate *= factor
            history = self._with_rate(wearing, rate)
        return RateFound(rate * min(factor, 1), history)
