"""How a repair is wearing: against its prediction, how long it has left, and when to look again."""

import datetime
from dataclasses import dataclass, field
from math import isfinite

import numpy as np

from verify.analysis.wear import Wear, wear_of
from verify.base import _, known
from verify.formula import Numbers, Symbol
from verify.formula.units import HOUR, KM, ONE, PERCENT, UM
from verify.language import Amount
from verify.mechanics.remaining import Trend, trend
from verify.repairs.history import Repair
from verify.repairs.readings import WearReading, governing_wear, readings_of
from verify.repairs.review import RepairFinding, review

ENOUGH_READINGS = 3
NOISY = 0.2  # the trend's standard error, as a share of it
FIRST_INSPECTION = 0.1  # of the lesser of the predicted life and the target
UNKNOWN_USE = datetime.timedelta(days=365)  # to the next inspection, where use gives no date
TITLES = {
    "wear.measured": (_("Wear measured"), UM),
    "wear.predicted": (_("Wear predicted at that distance"), UM),
    "wear.ratio": (_("Measured over predicted"), ONE),
    "wear.allowable": (_("Allowable wear"), UM),
    "distance.run": (_("Distance run"), KM),
    "life.predicted": (_("Life predicted"), KM),
    "life.remaining": (_("Life remaining"), KM),
    "life.remaining_hours": (_("Life remaining, in time"), HOUR),
    "inspection.next": (_("Next inspection, at a distance of"), KM),
}


@dataclass
class Forecast:
    repair: Repair
    readings: list[WearReading]
    findings: list[RepairFinding]
    values: dict[str, Symbol] = field(default_factory=dict)
    wear: Wear | None = None  # the prediction, where the design gives one
    trend: Trend | None = None
    linear: bool = False  # whether S(u) = u stands in for the prediction
    inspect_by: datetime.date | None = None
    worn_out_by: datetime.date | None = None

    def note(self, name: str, value: float) -> None:
        title, unit = TITLES[name]
        if not np.isnan(value):
            self.values[name] = Symbol(name, title, value, unit)

    def scale(self, u: Numbers) -> Numbers:
        """S(u)."""
        return u if self.linear or not self.wear else self.wear.curve.distance(np.asarray(u, float))

    @property
    def sound(self) -> bool:
        return all(finding.status != "fail" for finding in self.findings)


def forecast(repair: Repair) -> Forecast:
    """From its inspections and its design, with what is wrong or doubtful in either."""
    readings, doubts = readings_of(repair)
    found = Forecast(repair, readings, [*review(repair), *doubts])
    found.wear = governing_wear(repair.calculation)
    if readings:
        found.note("wear.measured", readings[-1].wear)
        found.note("distance.run", readings[-1].distance)
    if found.wear is None:
        text = _("No design with an allowable wear is on record, so no life can be given.")
        found.findings.append(RepairFinding("warn", "no-life", text))
        return found
    found.note("wear.allowable", found.wear.allowed.value)
    is_predicted = not known(repair.calculation).analysis.required_rate
    if is_predicted:
        found.note("life.predicted", found.wear.distance.value)
    if readings:
        if is_predicted:
            _compare(found, found.wear, readings[-1])
        _project(found, found.wear, readings[-1])
    else:
        found.note(
            "inspection.next",
            FIRST_INSPECTION * np.fmin(found.wear.distance.value, found.wear.target.value),
        )
        found.findings.append(
            RepairFinding("warn", "no-readings", _("No inspection has measured its wear yet."))
        )
        if coat := repair.latest("application"):
            found.inspect_by = coat.date + UNKNOWN_USE
    return found


@np.errstate(all="ignore")
def _compare(found: Forecast, wear: Wear, last: WearReading) -> None:
    predicted = wear.curve.wear(np.float64(last.distance))
    found.note("wear.predicted", predicted)
    found.note("wear.ratio", last.wear / predicted)


def _project(found: Forecast, wear: Wear, last: WearReading) -> None:
    s, u = np.array([(each.distance, each.wear) for each in found.readings]).T
    ends = np.array([wear.allowed.value, last.wear])
    found.linear = not np.isfinite(found.scale(np.concatenate([ends, u]))).all()
    if found.linear:
        text = _(
            "The wear law predicts no such wear, so the readings are extended in a straight line."
        )
        found.findings.append(RepairFinding("warn", "no-prediction", text))
    found.trend = fitted = trend(s, found.scale(u))
    worn = [x for x in found.readings if (wear_of(np.float64(x.wear)) >= wear.allowed).holds]
    if last in worn:
        found.note("life.remaining", 0)
        found.worn_out_by = last.date
        text = _("It is worn out: the wear has reached the {limit} allowed.", limit=wear.allowed)
        found.findings.append(RepairFinding("fail", "worn-out", text, last.entry))
        return
    if worn:
        text = _(
            "This reading reached the {limit} allowed, though a later one is less.",
            limit=wear.allowed,
        )
        found.findings.append(RepairFinding("fail", "worn-out-earlier", text, worn[-1].entry))
    at_end, at_last = found.scale(ends)
    remaining = fitted.c * (at_end - at_last)
    found.note("life.remaining", remaining)
    found.note("life.remaining_hours", remaining / wear.duty.speed.value)
    doubts = _doubts(found.readings, fitted)
    if (last.distance + remaining) * (1 + 1e-9) < wear.target.value:
        short = _("At this rate it wears out before its target of {target}.", target=wear.target)
        found.findings.append(RepairFinding("warn", "short-of-target", short))
    found.findings += doubts
    # Never further than the trend has been seen to hold.
    interval = min(
        remaining / (4 if doubts else 2), last.distance or FIRST_INSPECTION * wear.target.value
    )
    found.note("inspection.next", last.distance + interval)
    found.inspect_by = _date_after(found, last, interval) or last.date + UNKNOWN_USE
    found.worn_out_by = _date_after(found, last, remaining)


def _doubts(readings: list[WearReading], fitted: Trend) -> list[RepairFinding]:
    if not isfinite(fitted.c):
        text = _("The measured wear does not grow with distance, so it gives no remaining life.")
        return [RepairFinding("warn", "no-trend", text)]
    if (count := len({each.distance for each in readings})) < ENOUGH_READINGS:
        text = _("The remaining life rests on few readings ({count}), and is rough.", count=count)
        return [RepairFinding("warn", "few-readings", text)]
    if fitted.scatter and fitted.scatter > NOISY:
        share = Amount(fitted.scatter, PERCENT, 2)
        text = _(
            "The readings are noisy: their trend has a standard error of {share}.", share=share
        )
        return [RepairFinding("warn", "noisy-readings", text)]
    return []


def _date_after(found: Forecast, last: WearReading, further: float) -> datetime.date | None:
    """At the distance per day since the repair or, if its day is unknown, the first reading."""
    first, coat = found.readings[0], found.repair.latest("application")
    since, start = (coat.date, 0.0) if coat else (first.date, first.distance)
    days, run = (last.date - since).days, last.distance - start
    if days <= 0 or run <= 0 or not further / run * days < 365_000:
        return None
    return last.date + datetime.timedelta(days=int(further / run * days * (1 + 1e-9)))
