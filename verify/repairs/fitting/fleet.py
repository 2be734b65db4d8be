"""Wear rates from the record: each repaired machine is a test of its pair of materials."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from verify.analysis import Analysis
from verify.base import known
from verify.formula.units import KM, UM
from verify.language import PLAIN
from verify.mechanics.wear_laws import ArchardLaw
from verify.repairs.fitting.archard import ArchardFit, geometric_mean
from verify.repairs.fitting.fits import FitWarning
from verify.repairs.fitting.regression import student_t
from verify.repairs.fitting.table import Tests
from verify.repairs.forecast import forecast
from verify.repairs.history import Repair, history_of
from verify.repairs.readings import Measured, governing_wear
from verify.repairs.record.store import Record
from verify.repairs.review import review
from verify.spec.design import Design
from verify.spec.library import plain_name
from verify.spec.materials import Material
from verify.spec.wear_laws import ArchardConstants

ENOUGH_MACHINES = 3
# The factor on the fastest rate when there are fewer machines. It is a judgement, with no source.
MARGIN = 3
UNIT_RATE = ArchardConstants.rate.assumed("1e-6 mm3/(N m)")


class ObservedWear(NamedTuple):
    """The wear rate of one repair, over its life so far."""

    asset: str
    design: Design
    rate: float  # Archard's
    distance: float
    wear: float
    mean_pressure: float
    pressures: tuple[float, float]  # the least and the greatest of its moving load cases
    is_estimated: bool  # its distance is from a date
    product: str | None  # as its application names it


class LeftOut(Exception):
    """Why a repair gives no rate."""


def observed_wear(asset: str, repair: Repair, measured: Measured) -> ObservedWear:
    """A repair's rate, from its greatest wear and last known distance. Raises `LeftOut`."""
    calculation = repair.calculation
    if not (calculation and (governing := governing_wear(calculation))):
        raise LeftOut("it has no design with a life")
    if calculation.analysis.life_check == "base_wear":
        raise LeftOut("its base is the member that wears, and only a slider's rate is fitted")
    for part, material in zip(("slider", "base"), calculation.design.materials.both, strict=True):
        if not (material.name or material.entry):
            raise LeftOut(f"its design gives the {part}'s material no `name` to group it by")
    if not (distance := measured.distance):
        raise LeftOut("it has no reading at a known distance")
    if not (depth := measured.greatest):
        raise LeftOut("no wear has been measured yet")
    codes = {each.code for each in (*review(repair), *measured.findings)}
    if doubts := codes & {"other-material", "distance-falls", "gauge-gone"}:
        raise LeftOut(f"it has the finding {min(doubts)}")
    # Load factors do not act on the real machine, and would make the rate too low.
    design = calculation.design.changed({"factors": None})
    analysis = Analysis(design)
    wear = known(analysis.by_peak).faces[calculation.analysis.wear.index(governing)]
    curve = wear.curve_of(ArchardLaw(UNIT_RATE))
    rate = float(UNIT_RATE.value * curve.distance(np.float64(depth)) / distance)
    if analysis.runs and np.isfinite(rate):  # a rate at the peak pressure would be too low for it
        rate = _simulated_rate(design, depth, distance)
    if not np.isfinite(rate):
        raise LeftOut("its design gives no pressure")
    cases = zip(wear.new_pressures, wear.worn_pressures, wear.duty.shares, strict=True)
    seen = [p.value for *both, share in cases for p in both if share.value and p.value]
    mean = float(curve.initial / UNIT_RATE.value)
    is_estimated = "estimated-distance" in codes or measured.lacks_distances
    product = repair.application.product if repair.application else None
    pressures = (min(seen), max(seen))
    return ObservedWear(
        asset, design, rate, distance, depth, mean, pressures, is_estimated, product
    )


def name_of(material: Material) -> str:
    return material.name or (material.entry.name if material.entry else "unnamed")


def is_called(material: Material, name: str) -> bool:
    """Whether the material has this name or, if it has no name of its own, this library alias."""
    entry = None if material.name else material.entry
    names = (name_of(material), *(entry.aliases if entry else ()))
    return plain_name(name) in map(plain_name, names)


@dataclass(frozen=True)
class PairRate:
    """The wear rate of one pair of materials, over all its machines."""

    repairs: Sequence[ObservedWear]
    unused: Sequence[str] = ()  # this pair's repairs that show wear but give no rate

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
        """The fit with one test per machine, however often it was repaired."""

        def column(name: str) -> np.ndarray:
            own = ([getattr(x, name) for x in each] for each in self.machines.values())
            return np.array(list(map(geometric_mean, own)))

        count = len(self.machines)
        p, s, u, K = map(column, ("mean_pressure", "distance", "wear", "rate"))
        return ArchardFit(Tests(np.arange(count), p, np.full(count, np.nan), s, u, K))

    @property
    def cautious_rate(self) -> float:
        """The 97.5 % upper prediction limit for another machine, and at least the fastest seen."""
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
        if self.unused:
            text = f"The rate may be too low, as it leaves out {'; '.join(self.unused)}."
            yield FitWarning("wear-left-out", text, "Complete or correct those readings.")
        products = {plain_name(x.product): x.product for x in self.repairs if x.product}
        if len(products) > 1:
            text = f"It pools several products: {', '.join(sorted(products.values()))}."
            advice = "If they differ, give each its own `name` in the designs."
            yield FitWarning("several-products", text, advice)
        if len(self.machines) < ENOUGH_MACHINES:
            text = (
                f"There are too few machines to estimate the spread, so {MARGIN} times the "
                "fastest rate is used."
            )
            yield FitWarning("few-machines", text, "Inspect more machines.")
        if any(each.is_estimated for each in self.repairs):
            text = "Some distances were estimated from dates."
            yield FitWarning("estimated-distance", text, "Record the machine's meter.")
        for each in self.fit.doubts:
            if each.code == "not-proportional":
                text = "The rate changes with the pressure, which widens its spread."
                yield each._replace(
                    text=text, advice="Rely on machines whose pressure is near your design's."
                )


def fleet_rates(record: Record) -> tuple[list[PairRate], list[str]]:
    """The rate of each pair, and a sentence on each measured repair that is left out."""
    pairs: dict[tuple[str, ...], list[ObservedWear]] = {}
    unused: dict[tuple[str, ...], list[str]] = {}
    left_out = []
    for history in (history_of(record, name) for name in record.assets()):
        for number, repair in enumerate(history.repairs, 1):
            if not repair.measurements:
                continue
            measured, name = forecast(repair).measured, f"{history.asset}, repair {number}"
            try:
                found = observed_wear(history.asset, repair, measured)
            except LeftOut as reason:
                left_out.append(f"{name}, is left out: {reason}.")
                if wear := _unused_wear(repair, measured):
                    key = _pair_key(known(repair.calculation).design)
                    unused.setdefault(key, []).append(f"{name} ({wear})")
            else:
                pairs.setdefault(_pair_key(found.design), []).append(found)
    return [PairRate(each, unused.get(key, ())) for key, each in pairs.items()], left_out


def _pair_key(design: Design) -> tuple[str, ...]:
    return tuple(plain_name(name_of(each)) for each in design.materials.both)


def _unused_wear(repair: Repair, measured: Measured) -> str | None:
    """Describe the wear of a repair that is left out, if it was made of its design's materials."""
    is_other = any(each.code == "other-material" for each in review(repair))
    if is_other or not (repair.calculation and measured.greatest):
        return None
    wear = governing_wear(repair.calculation)
    is_worn_out = wear and measured.greatest >= wear.allowed.value * (1 - 1e-9)
    return f"{'worn out' if is_worn_out else 'worn'} by {PLAIN.amount(measured.greatest, UM)}"


def _simulated_rate(design: Design, depth: float, distance: float) -> float:
    """Return the rate at which the stepwise method wears that depth in that distance."""
    life = known(design.life)
    allowed = life.allowable_wear.but(value=np.float64(depth))
    target = life.target.but(value=np.float64(distance), unit=KM, dimension=KM.dimension)
    as_run = design.changed({"life": life.changed({"allowable_wear": allowed, "target": target})})
    return float(known(Analysis(as_run).slider).required_rate.value)
