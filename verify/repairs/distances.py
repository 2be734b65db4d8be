"""How far a repair had run when it was measured: as stated, by a meter, or by the date."""

import datetime
from typing import NamedTuple

from verify.analysis.wear import Wear
from verify.base import Text, _
from verify.formula.units import HOUR, KM
from verify.language import Amount
from verify.repairs.record.entries import Facts, StoredValue
from verify.repairs.review import RepairFinding

DAY, YEAR = 86_400, 365.25  # in seconds, and in days


class Mark(NamedTuple):
    """A day on which the distance is known."""

    date: datetime.date
    distance: float


class Unplaced(Exception):
    """A reading has no distance that can be used."""

    def __init__(self, finding: RepairFinding) -> None:
        self.finding = finding


def _unusable(text: Text) -> Unplaced:
    return Unplaced(RepairFinding("warn", "unusable-reading", text))


def _impossible(text: Text) -> Unplaced:
    return Unplaced(RepairFinding("fail", "impossible-reading", text))


def daily_distance(wear: Wear | None) -> float | None:
    """By the design's usage."""
    usage = wear.design.life.usage if wear and wear.design.life else None
    return float(usage.value * wear.duty.speed.value / YEAR) if wear and usage else None


def stated_distance(facts: Facts, coat: Facts | None, wear: Wear | None) -> float | None:
    """None where it has only a date. Raises `Unplaced`."""
    run = _since(coat, facts.meter) if facts.meter else facts.distance or facts.hours
    if run is None:
        return None
    is_time, amount = run.unit == HOUR.name, float(run.named().value)
    if coat and (is_time or wear):
        fastest = 1 if is_time or not wear else max(case.V.value for case in wear.duty.cases)
        days = max((facts.date - coat.date).days + 1, 0)
        if amount > days * DAY * fastest:
            raise _impossible(
                _(
                    "It cannot have run {run} in the {days} days since the repair, so this reading "
                    "is left out. If that is the machine's own meter, give it as “meter”.",
                    run=Amount(amount, HOUR if is_time else KM),
                    days=days,
                )
            )
    if not is_time or amount == 0:
        return amount
    if not wear:
        raise _unusable(
            _("Hours give no distance without a design that has a life, so it is not used.")
        )
    return float(amount * wear.duty.speed.value)


def _since(coat: Facts | None, meter: StoredValue) -> StoredValue:
    if not (coat and coat.meter and coat.meter.unit == meter.unit):
        raise _unusable(
            _("The application has no reading of that meter to count from, so this is not used.")
        )
    if meter.value < coat.meter.value:
        raise _impossible(_("The meter reads less than at the repair, so this is left out."))
    return StoredValue(value=meter.value - coat.meter.value, unit=meter.unit)


def dated_distance(date: datetime.date, last: Mark | None, wear: Wear | None) -> float:
    """From the last day on which it is known. Raises `Unplaced`."""
    daily = daily_distance(wear)
    if last and (daily or date == last.date):
        return last.distance + (daily or 0) * max((date - last.date).days, 0)
    raise _unusable(
        _(
            "A date gives no distance without an application and a design that has life.usage, so "
            "this is not used."
        )
    )
