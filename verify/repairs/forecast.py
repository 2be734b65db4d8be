"""Forecasts a repair's remaining life and its next inspection from the measured wear."""

import datetime
from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from verify.analysis.wear import Wear, wear_of
from verify.base import Text, _, known
from verify.formula import Numbers, Symbol
from verify.formula.units import HOUR, KM, ONE, PERCENT, UM
from verify.language import Amount
from verify.mechanics.remaining import WearRates, distance_left, wear_rates
from verify.repairs.distances import daily_distance
from verify.repairs.doubtful_readings import falls, level_surveys
from verify.repairs.history import Repair
from verify.repairs.readings import Measured, WearReading, governing_wear, readings_of
from verify.repairs.review import RepairFinding, review
from verify.repairs.surveyed_bed import bed_findings

ENOUGH_READINGS = 3
NOISY = 0.2  # the trend's standard error, as a fraction of the trend
SPEEDING_UP = 1.2  # the ratio of the latest wear rate to the lifetime rate
FIRST_INSPECTION = 0.1  # as a fraction of the predicted life or the target, whichever is less
DEFAULT_INTERVAL = datetime.timedelta(days=365)  # between inspections, if the usage is unknown
TITLES = {
    "wear.measured": (_("Wear measured"), UM),
    "wear.predicted": (_("Wear predicted at that distance"), UM),
    "wear.ratio": (_("Measured over predicted"), ONE),
    "wear.allowable": (_("Allowable wear"), UM),
    "distance.run": (_("Distance run"), KM),
    "life.predicted": (_("Life predicted"), KM),
    "life.remaining": (_("Life remaining"), KM),
    "life.remaining_hours": (_("Life remaining, in time"), HOUR),
    "life.remaining_trend": (_("Life remaining, by the trend alone"), KM),
    "inspection.next": (_("Next inspection, at a distance of"), KM),
}


@dataclass
class Forecast:
    repair: Repair
    measured: Measured
    findings: list[RepairFinding]
    values: dict[str, Symbol] = field(default_factory=dict)
    wear: Wear | None = None  # the prediction, where the design gives one
    rates: WearRates | None = None
    linear: bool = False  # whether S(u) = u stands in for the prediction
    inspect_by: datetime.date | None = None
    worn_out_by: datetime.date | None = None

    @property
    def readings(self) -> list[WearReading]:
        return self.measured.readings

    def warn(self, code: str, text: Text) -> None:
        self.findings.append(RepairFinding("warn", code, text))

    def note(self, name: str, value: float) -> None:
        title, unit = TITLES[name]
        if not np.isnan(value):
            self.values[name] = Symbol(name, title, np.float64(value), unit)

    def scale(self, u: Numbers) -> Numbers:
        """S(u), the distance at which the design predicts the wear u."""
        return u if self.linear or not self.wear else self.wear.curve.distance(np.asarray(u, float))

    @property
    def is_worn_out(self) -> bool:
        return any(finding.code.startswith("worn-out") for finding in self.findings)

    @property
    def gives_life(self) -> bool:
        left = self.values.get("life.remaining")
        return bool(left and np.isfinite(left.value))

    @property
    def sound(self) -> bool:
        return all(finding.status != "fail" for finding in self.findings)


def forecast(repair: Repair, today: datetime.date | None = None) -> Forecast:
    """The forecast from a repair's readings and design. Give `today` if it is still running."""
    found = _forecast_from(repair, readings_of(repair), today)
    if found.is_worn_out or not found.wear:
        return found
    # A doubtful reading may shorten the life, but may not extend it.
    fallen = list(falls(found.measured, found.wear.allowed.value))
    doubts = {x.entry: x for x in (*level_surveys(repair, found.measured), *fallen)}
    if doubts:
        without = _forecast_from(repair, readings_of(repair, doubts), today)
        if (without.worn_out_by or datetime.date.max) < (found.worn_out_by or datetime.date.max):
            without.findings += doubts.values()
            return without
    found.findings += fallen
    return found


def _forecast_from(repair: Repair, measured: Measured, today: datetime.date | None) -> Forecast:
    found = Forecast(repair, measured, [*review(repair), *measured.findings, *bed_findings(repair)])
    found.wear = wear = governing_wear(repair.calculation)
    if measured.by_date:
        found.note("wear.measured", measured.greatest)
    if measured.readings:
        found.note("distance.run", measured.distance)
    if wear is None:
        found.warn(
            "no-life", _("No design with an allowable wear is on record, so no life can be given.")
        )
        return found
    found.note("wear.allowable", wear.allowed.value)
    if not known(repair.calculation).analysis.required_rate:
        found.note("life.predicted", wear.distance.value)
        if measured.distance:
            _compare(found, wear)
    if _check_worn_out(found, wear):
        return found
    if measured.is_only_datum:
        _await_first_reading(found, wear)
    else:
        _choose_scale(found, wear)
        if measured.distance:
            _project(found, wear, measured.readings[-1])
        if measured.lacks_distances or not measured.distance:
            _project_by_date(found, wear)
    if today and found.worn_out_by and found.worn_out_by < today:
        text = _("It was due to wear out by {date}. Inspect it now.", date=found.worn_out_by)
        found.findings.append(RepairFinding("fail", "past-predicted-end", text))
    return found


@np.errstate(all="ignore")
def _compare(found: Forecast, wear: Wear) -> None:
    predicted = wear.curve.wear(found.values["distance.run"].value)
    found.note("wear.predicted", predicted)
    found.note("wear.ratio", found.values["wear.measured"].value / predicted)


def _check_worn_out(found: Forecast, wear: Wear) -> bool:
    """Whether any reading, with a distance or not, reached the limit. Adds the finding if so."""
    every = found.measured.by_date
    if not (worn := [x for x in every if (wear_of(np.float64(x.wear)) >= wear.allowed).holds]):
        return False
    found.note("life.remaining", 0)
    found.worn_out_by = worn[-1].date
    if worn[-1] is every[-1]:
        code = "worn-out"
        text = _("It is worn out: the wear has reached the {limit} allowed.", limit=wear.allowed)
    else:
        code = "worn-out-earlier"
        text = _(
            "This reading reached the {limit} allowed, though a later one is less.",
            limit=wear.allowed,
        )
    found.findings.append(RepairFinding("fail", code, text, worn[-1].entry))
    return True


def _await_first_reading(found: Forecast, wear: Wear) -> None:
    life = wear.distance.value
    first = FIRST_INSPECTION * np.fmin(life, wear.target.value)
    found.note("inspection.next", first)
    found.warn("no-readings", _("No inspection has measured its wear yet."))
    if coat := found.repair.application:
        daily = daily_distance(wear)
        found.inspect_by = _date_after(coat.date, first, daily) or coat.date + DEFAULT_INTERVAL
        found.worn_out_by = _date_after(coat.date, life, daily)


def _choose_scale(found: Forecast, wear: Wear) -> None:
    u = np.array([wear.allowed.value, *(each.wear for each in found.measured.by_date)])
    found.linear = not np.isfinite(found.scale(u)).all()
    if found.linear:
        text = _(
            "The wear law does not predict this wear, so the readings are extrapolated linearly."
        )
        found.warn("no-prediction", text)


def _scale_left(found: Forecast, wear: Wear) -> float:
    """S(allowable wear) − S(greatest measured wear)."""
    at_end, at_most = found.scale(np.array([wear.allowed.value, found.measured.greatest]))
    return float(at_end - at_most)


def _project(found: Forecast, wear: Wear, last: WearReading) -> None:
    s, u = np.array([(each.distance, each.wear) for each in found.readings]).T
    at_most = float(found.scale(np.array([found.measured.greatest]))[0])
    found.rates = rates = wear_rates(s, found.scale(u), at_most)
    left = _scale_left(found, wear)
    remaining = distance_left(left, rates.greatest)
    found.note("life.remaining", remaining)
    found.note("life.remaining_hours", remaining / wear.duty.speed.value)
    found.note("life.remaining_trend", distance_left(left, rates.trend))
    if (last.distance + remaining) * (1 + 1e-9) < wear.target.value:
        short = _("At this rate it wears out before its target of {target}.", target=wear.target)
        found.warn("short-of-target", short)
    doubts = dict(_doubts(found.readings, rates))
    for code, text in doubts.items():
        found.warn(code, text)
    # The interval never exceeds the distance that has been observed so far.
    interval = min(remaining / (4 if doubts else 2), last.distance)
    found.note("inspection.next", last.distance + interval)
    daily = _observed_daily_distance(found, last) or daily_distance(wear)
    found.inspect_by = _date_after(last.date, interval, daily) or last.date + DEFAULT_INTERVAL
    found.worn_out_by = _date_after(last.date, remaining, daily)


def _project_by_date(found: Forecast, wear: Wear) -> None:
    """Forecast in days instead of distance, and keep whichever dates are earlier."""
    every, coat = found.measured.by_date, found.repair.application
    last, since = every[-1].date, coat.date if coat else every[0].date
    days = np.array([(each.date - since).days for each in every], float)
    if days[-1] <= 0:
        if coat and not found.rates:
            _await_first_reading(found, wear)
        elif not found.rates:
            text = _("No life can be given from one day's readings without a distance.")
            found.warn("no-forecast", text)
            share_left = 1 - found.measured.greatest / wear.allowed.value
            found.inspect_by = last + DEFAULT_INTERVAL * float(share_left)
        return
    S = found.scale(np.array([each.wear for each in every]))
    rates = wear_rates(days, S if coat else S - S[0])
    left = distance_left(_scale_left(found, wear), rates.greatest)
    end = _date_after(last, left, 1)
    due = _date_after(last, min(left / 4, days[-1]), 1)
    found.inspect_by = min(filter(None, (found.inspect_by, due)), default=None)
    if end and not (found.worn_out_by and found.worn_out_by <= end):
        found.worn_out_by = end
        text = _(
            "Not every distance is known, so the life is forecast in days. At the use so far it "
            "wears out {days} days after the reading of {date}.",
            days=(end - last).days,
            date=last,
        )
        found.warn("forecast-by-date", text)
    elif not (end or found.rates):
        found.warn("no-trend", _("The measured wear does not grow with time, so it has no trend."))


def _doubts(readings: list[WearReading], rates: WearRates) -> Iterator[tuple[str, Text]]:
    if rates.latest and rates.latest > SPEEDING_UP * rates.lifetime:
        times = Amount(rates.latest / rates.lifetime, ONE, 2)
        text = _(
            "Wear is speeding up: the latest rate is {times} times the mean rate.", times=times
        )
        yield "speeding-up", text
    if not rates.trend:
        yield "no-trend", _("The measured wear does not grow with distance, so it has no trend.")
    elif (count := len({each.distance for each in readings} - {0})) < ENOUGH_READINGS:
        text = _("The remaining life is a rough estimate from few readings ({count}).", count=count)
        yield "few-readings", text
    elif rates.scatter and rates.scatter > NOISY:
        share = Amount(rates.scatter, PERCENT, 2)
        text = _(
            "The readings are noisy: their trend has a standard error of {share}.", share=share
        )
        yield "noisy-readings", text


def _observed_daily_distance(found: Forecast, last: WearReading) -> float | None:
    """The distance per day since the repair or, without its date, since the first reading."""
    first, coat = found.readings[0], found.repair.application
    since, start = (coat.date, 0.0) if coat else (first.date, first.distance)
    days, run = (last.date - since).days, last.distance - start
    return run / days if days > 0 and run > 0 else None


def _date_after(date: datetime.date, further: float, daily: float | None) -> datetime.date | None:
    if not (daily and further / daily < 365_000):
        return None
    return date + datetime.timedelta(days=int(further / daily * (1 + 1e-9)))
