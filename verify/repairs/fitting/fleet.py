"""Wear rates from the record: each repaired machine is a test of its pair of materials."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from verify.analysis import Analysis
from verify.base import known
from verify.mechanics.wear_laws import ArchardLaw
from verify.repairs.fitting.archard import ArchardFit, geometric_mean
from verify.repairs.fitting.fits import FitWarning
from verify.repairs.fitting.regression import student_t
from verify.repairs.fitting.table import Tests
from verify.repairs.history import Repair, history_of
from verify.repairs.readings import governing_wear, readings_of
from verify.repairs.record.store import Record
from verify.repairs.review import review
from verify.spec.design import Design
from verify.spec.library import plain_name
from verify.spec.materials import Material
from verify.spec.wear_laws import ArchardConstants

ENOUGH_MACHINES = 3
MARGIN = 3  # on the fastest of fewer machines than that. It is judgement, and from no source.
UNIT_RATE = ArchardConstants.rate.assumed("1e-6 mm3/(N m)")


class ObservedWear(NamedTuple):
    """Over one repair's life so far."""

    asset: str
    design: Design
    rate: float  # Archard's
    distance: float
    wear: float
    mean_pressure: float
    pressures: tuple[float, float]  # the least and the greatest of its moving load cases
    is_estimated: bool  # its distance is from a date


class LeftOut(Exception):
    """Why a repair gives no rate."""


def observed_wear(asset: str, repair: Repair) -> ObservedWear:
    """Raises `LeftOut`."""
    calculation, measured = repair.calculation, readings_of(repair)
    if not (calculation and (governing := governing_wear(calculation))):
        raise LeftOut("it has no design with a life")
    if not (measured.readings and (distance := measured.readings[-1].distance)):
        raise LeftOut("it has no reading at a known distance")
    if not (depth := max(each.wear for each in measured.readings)):
        raise LeftOut("no wear has been measured yet")
    codes = {each.code for each in (*review(repair), *measured.findings)}
    if doubts := codes & {"other-material", "distance-falls", "gauge-gone"}:
        raise LeftOut(f"it has the finding {min(doubts)}")
    # A margin on the loads is not on the machine, and would make the rate too low.
    design = calculation.design.changed({"factors": None})
    wear = Analysis(design).wear[calculation.analysis.wear.index(governing)]
    curve = wear.curve_of(ArchardLaw(UNIT_RATE))
    rate = float(UNIT_RATE.value * curve.distance(np.float64(depth)) / distance)
    if not np.isfinite(rate):
        raise LeftOut("its design gives no pressure")
    cases = zip(wear.new_pressures, wear.worn_pressures, wear.duty.shares, strict=True)
    seen = [p.value for *both, share in cases for p in both if share.value and p.value]
    mean = float(curve.initial / UNIT_RATE.value)
    is_estimated = "estimated-distance" in codes
    return ObservedWear(
        asset, design, rate, distance, depth, mean, (min(seen), max(seen)), is_estimated
    )


def name_of(material: Material) -> str:
    return material.name or (material.entry.name if material.entry else "unnamed")


@dataclass(frozen=True)
class PairRate:
    """Of one pair of materials."""

    repairs: Sequence[ObservedWear]

    @property
    def materials(self) -> tuple[Material, Material]:
        return self.repairs[-1].design.materials.slider, self.repairs[-1].design.materials.base

    @cached_property
    def machines(self) -> dict[str, list[ObservedWear]]:
        machines: dict[str, list[ObservedWear]] = {}
        for each in self.repairs:
            machines.setdefault(each.asset, []).append(each)
        return machines

    @cached_property
    def fit(self) -> ArchardFit:
        """A machine counts once, however often it was repaired."""

        def column(name: str) -> np.ndarray:
            own = ([getattr(x, name) for x in each] for each in self.machines.values())
            return np.array(list(map(geometric_mean, own)))

        count = len(self.machines)
        p, s, u, K = map(column, ("mean_pressure", "distance", "wear", "rate"))
        return ArchardFit(Tests(np.arange(count), p, np.full(count, np.nan), s, u, K))

    @property
    def cautious_rate(self) -> float:
        """That 39 more machines in 40 would stay under, and never less than any seen."""
        fastest, count = max(each.rate for each in self.repairs), len(self.machines)
        if count < ENOUGH_MACHINES:
            return MARGIN * fastest
        reach = student_t(count - 1) * known(self.fit.scatter) * np.sqrt(1 + 1 / count)
        return max(fastest, float(self.fit.constants["rate"] * np.exp(reach)))

    @property
    def pressures(self) -> tuple[float, float]:
        return min(x.pressures[0] for x in self.repairs), max(x.pressures[1] for x in self.repairs)

    @property
    def friction(self) -> float | None:
        given = (each.design.friction for each in self.repairs)
        return max((float(each.value) for each in given if each), default=None)

    @cached_property
    def doubts(self) -> list[FitWarning]:
        return list(self._doubts())

    def _doubts(self) -> Iterator[FitWarning]:
        if len(self.machines) < ENOUGH_MACHINES:
            text = f"So few machines show no spread, and {MARGIN} times the fastest rate is taken."
            yield FitWarning("few-machines", text, "Inspect more machines.")
        if any(each.is_estimated for each in self.repairs):
            text = "Some distances were estimated from dates."
            yield FitWarning("estimated-distance", text, "Record the machine's meter.")
        for each in self.fit.doubts:
            if each.code == "not-proportional":
                text = "The rate changes with the pressure, which widens its spread."
                yield each._replace(text=text, advice="Prefer machines like the one designed.")


def fleet_rates(record: Record) -> tuple[list[PairRate], list[str]]:
    """Each pair's, and a sentence on each repair that was measured and is left out."""
    pairs: dict[tuple[str, ...], list[ObservedWear]] = {}
    left_out = []
    for history in (history_of(record, name) for name in record.assets()):
        for number, repair in enumerate(history.repairs, 1):
            if not repair.measurements:
                continue
            try:
                found = observed_wear(history.asset, repair)
            except LeftOut as reason:
                left_out.append(f"{history.asset}, repair {number}, is left out: {reason}.")
                continue
            names = tuple(plain_name(name_of(each)) for each in found.design.materials.both)
            pairs.setdefault(names, []).append(found)
    return [PairRate(each) for each in pairs.values()], left_out
