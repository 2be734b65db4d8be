"""Converts a repair's inspections and surveys to readings of wear against distance."""

import datetime
from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import pairwise
from math import nan
from typing import NamedTuple

from verify.analysis.wear import Wear
from verify.base import _
from verify.engine import Calculation
from verify.formula.units import UM
from verify.language import Amount
from verify.repairs.distances import FALLS, Distances
from verify.repairs.gauge import GaugeDatum, gauged_wear
from verify.repairs.history import Repair, ValidEvent
from verify.repairs.review import RepairFinding
from verify.repairs.surveys import deepest_wear

BACKDATED = _(
    "This inspection was recorded after the repair but is dated before it, so it counts towards "
    "the old layer. Check its date."
)


class WearReading(NamedTuple):
    entry: int
    date: datetime.date
    distance: float  # mm; NaN where it has none that can be used
    wear: float  # mm


class Measured(NamedTuple):
    readings: list[WearReading]  # those with a distance: by date, then distance, then wear
    unplaced: list[WearReading]  # those without one, whose wear and date still count
    findings: list[RepairFinding]
    datum: GaugeDatum
    lacks_distances: bool  # whether any distance is unknown, or only a lower bound

    @property
    def by_date(self) -> list[WearReading]:
        """All the readings by date. Within a day, those without a distance come first."""
        return sorted([*self.unplaced, *self.readings], key=lambda each: each.date)

    @property
    def greatest(self) -> float:
        """The greatest wear of any reading."""
        return max((each.wear for each in self.by_date), default=0)

    @property
    def distance(self) -> float:
        """The last distance that is known."""
        return self.readings[-1].distance if self.readings else 0

    @property
    def has_datum(self) -> bool:
        return self.datum.entry is not None

    @property
    def is_only_datum(self) -> bool:
        """Whether no reading follows the datum, which shows no wear and so predicts no life."""
        return all(x.entry == self.datum.entry or x.distance == x.wear == 0 for x in self.by_date)


def governing_wear(calculation: Calculation | None) -> Wear | None:
    """Return the wear of the face with the shortest life, which is the one to inspect."""
    faces = calculation.analysis.wearing if calculation else []
    return min(faces, key=lambda wear: wear.distance.value, default=None)


def readings_of(repair: Repair, ignored: Collection[int | None] = ()) -> Measured:
    """Return the repair's wear readings, without those whose entry numbers are in `ignored`."""

    def distances_of(events: Sequence[ValidEvent]) -> Distances:
        return Distances.of(events, repair, governing_wear(repair.calculation))

    inspected = distances_of(repair.of_kind("inspection")).by_entry
    gauged = gauged_wear(repair, {entry for entry, s in inspected.items() if s == 0})
    wear = {
        x.number: u for x in repair.measurements if (u := _wear(x, repair)) is not None
    } | gauged.wear
    counted = [each for each in repair.measurements if each.number not in ignored]
    events = [each for each in counted if each.number in wear]
    set_aside = {each.entry: each for each in _surveys_that_show_less(events, wear)}
    distances = distances_of([x for x in counted if x.number not in set_aside])
    readings, unplaced = list[WearReading](), list[WearReading]()
    for number, facts, *_recorded in (x for x in events if x.number not in set_aside):
        reading = WearReading(number, facts.date, distances.by_entry.get(number, nan), wear[number])
        (readings if number in distances.by_entry else unplaced).append(reading)
    readings.sort(key=lambda each: (each.date, each.distance, each.wear))
    findings = [*distances.findings, *gauged.findings, *set_aside.values()]
    findings += [RepairFinding("warn", "backdated", BACKDATED, x.number) for x in repair.backdated]
    for before, reading in pairwise(readings):
        if reading.distance < before.distance * (1 - 1e-9):
            findings.append(RepairFinding("warn", "distance-falls", FALLS, reading.entry))
    lacks_distances = bool(unplaced or distances.lower_bounds)
    return Measured(readings, unplaced, findings, gauged.datum, lacks_distances)


def _wear(event: ValidEvent, repair: Repair) -> float | None:
    """Return the wear that an event measured directly, or None if it measured a groove's width."""
    if event.facts.kind == "survey":
        design = repair.calculation
        return deepest_wear(event.facts, design.analysis.guide if design else None)
    return float(event.facts.wear.named().value) if event.facts.wear else None


def _surveys_that_show_less(
    events: Sequence[ValidEvent], wear: Mapping[int, float]
) -> Iterator[RepairFinding]:
    """Warn of surveys that show no new wear. They may have missed uniform wear."""
    so_far = 0.0
    for event in sorted(events, key=lambda x: (x.facts.date, x.facts.kind == "survey")):
        if event.facts.kind == "survey" and wear[event.number] <= so_far * (1 + 1e-9):
            text = _(
                "This survey shows {wear}, which is no more than the wear so far. A survey can "
                "miss uniform wear, so the forecast does not use it.",
                wear=Amount(wear[event.number], UM),
            )
            yield RepairFinding("warn", "survey-shows-less", text, event.number)
        so_far = max(so_far, wear[event.number])
