"""How far a repair had run when it was measured: as stated, by a meter, or by the date."""

import datetime
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from typing import NamedTuple

from verify.analysis.wear import Wear
from verify.base import Text, _, known
from verify.formula.units import HOUR, KM
from verify.language import Amount
from verify.repairs.history import Repair, ValidEvent
from verify.repairs.record.entries import Facts, StoredValue
from verify.repairs.review import RepairFinding
from verify.spec.labels import key_name

DAY, YEAR = 86_400, 365.25  # in seconds, and in days
BY_DATE = _("Its distance is estimated from its date and the design's usage.")
AS_BEFORE = _("Its distance is not known, so the previous reading's distance is used.")
NO_USAGE = _(
    "Only its wear is used. To estimate a distance from its date, the record needs an application "
    "and a design with {usage}.",
    usage=key_name("life.usage"),
)
FALLS = _(
    "Its distance is less than at the previous inspection. Is a repair missing from the record?"
)


class KnownDistance(NamedTuple):
    """The distance that had been run on a day."""

    date: datetime.date
    distance: float
    entry: int | None = None  # None for the application
    is_from_hours: bool = False


class NoDistance(Exception):
    """The distance, hours or meter of a reading cannot be used."""

    def __init__(self, text: Text, is_impossible: bool = False) -> None:
        self.text, self.is_impossible = text, is_impossible


def daily_distance(wear: Wear | None) -> float | None:
    """Return the distance run per day at the design's usage, or None if it has no usage."""
    usage = wear.design.life.usage if wear and wear.design.life else None
    return float(usage.value * wear.duty.speed.value / YEAR) if wear and usage else None


@dataclass
class Distances:
    """The distance run at each of one repair's measurements."""

    application: Facts | None
    wear: Wear | None
    meter_changes: Sequence[Facts]
    by_entry: dict[int, float] = field(default_factory=dict)  # omits entries with no distance
    lower_bounds: set[int] = field(default_factory=set)  # entries that may have run further
    findings: list[RepairFinding] = field(default_factory=list)
    _last: KnownDistance | None = None
    _furthest: KnownDistance | None = None  # the furthest reading whose date can be trusted

    @classmethod
    def of(cls, events: Iterable[ValidEvent], repair: Repair, wear: Wear | None) -> "Distances":
        application = repair.application
        changes = {x.number: x.facts for x in (*repair.events, *repair.before_next_work)}.values()
        distances = cls(application, wear, [each for each in changes if each.kind == "meter"])
        distances._last = KnownDistance(application.date, 0) if application else None
        by_date = sorted(events, key=lambda event: event.facts.date)
        for _date, same_day in groupby(by_date, lambda event: event.facts.date):
            distances._add_day(list(same_day))
        return distances

    def _add_day(self, events: list[ValidEvent]) -> None:
        stated, dated = list[KnownDistance](), list[tuple[ValidEvent, Text | None]]()
        for event in events:
            try:
                if distance := self._stated(event):
                    stated.append(distance)
                else:
                    dated.append((event, None))
            except NoDistance as fault:
                if fault.is_impossible:
                    finding = RepairFinding("fail", "impossible-reading", fault.text, event.number)
                    self.findings.append(finding)
                else:
                    dated.append((event, fault.text))
        self._add_stated(stated)
        for event, reason in dated:
            self._add_dated(event, reason)

    def _add_stated(self, same_day: list[KnownDistance]) -> None:
        has_run, kept = any(self.by_entry.values()), []
        for reading in same_day:
            if has_run and not reading.distance:  # as the last distance, 0 cancels the forecast
                self._warn("distance-falls", FALLS, reading.entry)
            elif reading.entry:
                self.by_entry[reading.entry] = reading.distance
                kept.append(reading)
        self._last = max(kept, key=lambda each: each.distance, default=self._last)
        # Several distances on one day were written up afterwards, so their date says nothing.
        if len({each.distance for each in kept}) == 1 and kept[0].distance:
            earlier = [self._furthest] if self._furthest else []
            self._furthest = max([*earlier, kept[0]], key=lambda each: each.distance)

    def _add_dated(self, event: ValidEvent, reason: Text | None) -> None:
        """Estimate the distance from the date. `reason` says why a stated one is unusable."""
        last, daily, number = self._last, daily_distance(self.wear), event.number
        days = (event.facts.date - last.date).days if last else 0
        if reason:
            self._warn("unusable-reading", reason, number)
        if last and days <= 0:
            self.by_entry[number] = last.distance
        elif last and daily:
            self.by_entry[number] = last.distance + daily * days
            self._warn("estimated-distance", BY_DATE, number)
        elif last and last.distance:
            self.by_entry[number] = last.distance  # a lower bound, which overstates the wear rate
            self.lower_bounds.add(number)
            self._warn("estimated-distance", AS_BEFORE, number)
        elif not reason:
            self._warn("unusable-reading", NO_USAGE, number)

    def _warn(self, code: str, text: Text, entry: int | None) -> None:
        self.findings.append(RepairFinding("warn", code, text, entry))

    def _stated(self, event: ValidEvent) -> KnownDistance | None:
        """Return the distance that the event states, or None. Raises `NoDistance`."""
        facts, wear = event.facts, self.wear
        run = (
            self._metered(facts.meter, facts.date) if facts.meter else facts.distance or facts.hours
        )
        if run is None:
            return None
        is_time, amount = run.unit == HOUR.name, float(run.named().value)
        self._check_since_application(facts.date, amount, is_time)
        if is_time and amount:
            if not wear:
                raise NoDistance(
                    _(
                        "Hours cannot be converted to a distance without a design that has a "
                        "life section."
                    )
                )
            amount = float(amount * wear.duty.speed.value)
        distance = KnownDistance(facts.date, amount, event.number, is_time)
        self._check_since_reading(distance)
        return distance

    def _metered(self, meter: StoredValue, date: datetime.date) -> StoredValue:
        start = self.application.meter if self.application else None
        if not (self.application and start and start.unit == meter.unit):
            raise NoDistance(
                _(
                    "The application has no reading of that meter, so the use since the repair "
                    "is not known."
                )
            )
        run = self._in_all(meter, date) - self._in_all(start, self.application.date)
        if run < 0:
            text = _(
                "The meter reads less than at the repair, so only the wear is used. If the meter "
                "was changed or rolled over, record that."
            )
            raise NoDistance(text, is_impossible=True)
        return StoredValue(value=run, unit=meter.unit)

    def _in_all(self, reading: StoredValue, date: datetime.date) -> float:
        """Return what a meter would read on that date, if it had never been changed."""
        total = reading.value
        for change in self.meter_changes:
            was, now = known(change.was), known(change.meter)
            # On the day of the change, a reading is of the meter whose figure it is nearer to.
            is_nearer = abs(reading.value - now.value) < abs(reading.value - was.value)
            if now.unit == reading.unit and (
                date > change.date or (date == change.date and is_nearer)
            ):
                total += was.value - now.value
        return total

    def _check_since_application(self, date: datetime.date, run: float, is_time: bool) -> None:
        if not self.application:
            return
        days = max((date - self.application.date).days + 1, 0)
        if days * DAY * (1 if is_time else self._top_speed) < run:
            text = _(
                "It cannot have run {run} in the {days} days since the repair, so only the wear is "
                "used. Check the date and the reading, and that a meter's reading is given as one.",
                run=Amount(run, HOUR if is_time else KM),
                days=days,
            )
            raise NoDistance(text, is_impossible=True)

    def _check_since_reading(self, now: KnownDistance) -> None:
        if not ((before := self._furthest) and self.wear):
            return
        in_hours = now.is_from_hours and before.is_from_hours
        speed = float(self.wear.duty.speed.value) if in_hours else self._top_speed
        days, run = (now.date - before.date).days + 1, now.distance - before.distance
        if run > days * DAY * speed * (1 + 1e-9):
            text = _(
                "It cannot have run {run} in the {days} days since entry {entry}, so only the wear "
                "is used. Correct the date or the distance of one of them.",
                run=Amount(run / speed, HOUR) if in_hours else Amount(run, KM),
                days=days,
                entry=before.entry,
            )
            raise NoDistance(text, is_impossible=True)

    @property
    def _top_speed(self) -> float:
        """The design's highest sliding speed, or infinity without a design."""
        cases = self.wear.duty.cases if self.wear else ()
        return max((float(case.V.value) for case in cases), default=float("inf"))
