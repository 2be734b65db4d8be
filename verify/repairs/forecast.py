"""Forecasts a repair's remaining life and its next inspection from the measured wear."""

import datetime
from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from verify.analysis.wear import Wear, wear_of
from verify.base import Text, _
from verify.formula import Numbers, Symbol
from verify.formula.units import HOUR, KM, ONE, PERCENT, UM
from verify.language import Amount
from verify.mechanics.remaining import WearRates, distance_left, wear_rates
from verify.repairs.conditions import condition_findings
from verify.repairs.distances import daily_distance
from verify.repairs.doubtful_readings import falls, level_surveys
from verify.repairs.history import Repair
from verify.repairs.readings import Measured, WearReading, governing_wear, readings_of
from verify.repairs.review import RepairFinding, review
from verify.repairs.surveyed_bed import bed_findings

ENOUGH_READINGS = 3
NOISY = 0.2  # the trend's standard error, as a fraction of the trend
NEARLY = 0.8  # of the allowable wear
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
        """Return S(u), the distance at which the design predicts the wear u."""
        return u if self.linear or not self.wear else self.wear.curve.distance(np.asarray(u, float))

    @property
    def has_law(self) -> bool:
        """Whether `wear` is a prediction. Otherwise it just meets the target."""
        return bool(self.repair.calculation and self.repair.calculation.analysis.has_wear_law)

    @property
    def has_cautious_life(self) -> bool:
        """Whether something that was measured limits the predicted wear."""
        if not (self.repair.calculation and self.has_law):
            return False
        analysis = self.repair.calculation.analysis
        member = analysis.slider if analysis.life_check == "wear_life" else analysis.base
        return bool(member and member.is_bounded)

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
    """Return the forecast from a repair's readings and design. Give `today` if it still runs."""
    made = _most_cautious(repair, today)
    if repair.calculation:
        codes = {finding.code for finding in made.findings}
        made.findings += condition_findings(repair.calculation, made.measured, codes)
    return made


def _most_cautious(repair: Repair, today: datetime.date | None) -> Forecast:
    with_all = _forecast_from(repair, readings_of(repair), today)
    if with_all.is_worn_out or not with_all.wear:
        return with_all
    # A doubtful reading may shorten the life, but may not extend it.
    fallen = list(falls(with_all.measured, with_all.wear.allowed.value))
    doubts = {
        finding.entry: finding for finding in (*level_surveys(repair, with_all.measured), *fallen)
    }
    if doubts:
        without_doubtful = _forecast_from(repair, readings_of(repair, doubts), today)
        if (without_doubtful.worn_out_by or datetime.date.max) < (
            with_all.worn_out_by or datetime.date.max
        ):
            without_doubtful.findings += doubts.values()
            return without_doubtful
    with_all.findings += fallen
    return with_all


def _forecast_from(repair: Repair, measured: Measured, today: datetime.date | None) -> Forecast:
    forecast = Forecast(
        repair, measured, [*review(repair), *measured.findings, *bed_findings(repair)]
    )
    forecast.wear = wear = governing_wear(repair.calculation)
    if measured.by_date:
        forecast.note("wear.measured", measured.greatest)
    if measured.readings:
        forecast.note("distance.run", measured.distance)
    if wear is None:
        forecast.warn(
            "no-life", _("No design with an allowable wear is on record, so no life can be given.")
        )
        return forecast
    forecast.note("wear.allowable", wear.allowed.value)
    if forecast.has_law:
        forecast.note("life.predicted", wear.distance.value)
        if measured.distance:
            _compare(forecast, wear)
    if _check_worn_out(forecast, wear):
        return forecast
    if measured.greatest >= NEARLY * wear.allowed.value * (1 - 1e-9):
        share = Amount(measured.greatest / wear.allowed.value, PERCENT, 3, apart_from=1)
        text = _("It has used {share} of its allowable wear. Plan its repair.", share=share)
        forecast.warn("nearly-worn-out", text)
    if measured.is_only_datum:
        _await_first_reading(forecast, wear)
    else:
        _choose_scale(forecast, wear)
        if measured.distance:
            _project(forecast, wear, measured.readings[-1])
        if measured.lacks_distances or not measured.distance:
            _project_by_date(forecast, wear)
    if today and forecast.worn_out_by and forecast.worn_out_by < today:
        text = _("It was due to wear out by {date}. Inspect it now.", date=forecast.worn_out_by)
        forecast.findings.append(RepairFinding("fail", "past-predicted-end", text))
    return forecast


@np.errstate(all="ignore")
def _compare(forecast: Forecast, wear: Wear) -> None:
    predicted = wear.curve.wear(forecast.values["distance.run"].value)
    forecast.note("wear.predicted", predicted)
    forecast.note("wear.ratio", forecast.values["wear.measured"].value / predicted)


def _check_worn_out(forecast: Forecast, wear: Wear) -> bool:
    """Return whether any reading, with a distance or not, reached the limit.

    If one did, add the finding.
    """
    readings = forecast.measured.by_date
    if not (worn := [x for x in readings if (wear_of(np.float64(x.wear)) >= wear.allowed).holds]):
        return False
    forecast.note("life.remaining", 0)
    forecast.worn_out_by = worn[-1].date
    if worn[-1] is readings[-1]:
        code = "worn-out"
        text = _("It is worn out: the wear has reached the {limit} allowed.", limit=wear.allowed)
    else:
        code = "worn-out-earlier"
        text = _(
            "This reading reached the {limit} allowed, though a later one is less.",
            limit=wear.allowed,
        )
    forecast.findings.append(RepairFinding("fail", code, text, worn[-1].entry))
    return True


def _await_first_reading(forecast: Forecast, wear: Wear) -> None:
    life = wear.distance.value
    first = FIRST_INSPECTION * np.fmin(life, wear.target.value)
    forecast.note("inspection.next", first)
    forecast.warn("no-readings", _("No inspection has measured its wear yet."))
    if coat := forecast.repair.application:
        daily = daily_distance(wear)
        forecast.inspect_by = _date_after(coat.date, first, daily) or coat.date + DEFAULT_INTERVAL
        if forecast.has_cautious_life:
            forecast.worn_out_by = _date_after(coat.date, life, daily)


def _choose_scale(forecast: Forecast, wear: Wear) -> None:
    u = np.array([wear.allowed.value, *(each.wear for each in forecast.measured.by_date)])
    forecast.linear = not np.isfinite(forecast.scale(u)).all()
    if forecast.linear:
        text = _(
            "The wear law does not predict this wear, so the readings are extrapolated linearly."
        )
        forecast.warn("no-prediction", text)


def _scale_left(forecast: Forecast, wear: Wear) -> float:
    """Return S(allowable wear) − S(greatest measured wear)."""
    at_end, at_most = forecast.scale(np.array([wear.allowed.value, forecast.measured.greatest]))
    return float(at_end - at_most)


def _project(forecast: Forecast, wear: Wear, last: WearReading) -> None:
    s, u = np.array([(each.distance, each.wear) for each in forecast.readings]).T
    at_most = float(forecast.scale(np.array([forecast.measured.greatest]))[0])
    forecast.rates = rates = wear_rates(s, forecast.scale(u), at_most)
    left = _scale_left(forecast, wear)
    remaining = distance_left(left, rates.greatest)
    forecast.note("life.remaining", remaining)
    forecast.note("life.remaining_hours", remaining / wear.duty.speed.value)
    forecast.note("life.remaining_trend", distance_left(left, rates.trend))
    if (last.distance + remaining) * (1 + 1e-9) < wear.target.value:
        short = _("At this rate it wears out before its target of {target}.", target=wear.target)
        forecast.warn("short-of-target", short)
    doubts = dict(_doubts(forecast.readings, rates))
    for code, text in doubts.items():
        forecast.warn(code, text)
    # The interval never exceeds the distance that has been observed so far.
    interval = min(remaining / (4 if doubts else 2), last.distance)
    forecast.note("inspection.next", last.distance + interval)
    daily = _observed_daily_distance(forecast, last) or daily_distance(wear)
    forecast.inspect_by = _date_after(last.date, interval, daily) or last.date + DEFAULT_INTERVAL
    forecast.worn_out_by = _date_after(last.date, remaining, daily)


def _project_by_date(forecast: Forecast, wear: Wear) -> None:
    """Forecast in days instead of distance, and keep whichever dates are earlier."""
    readings, coat = forecast.measured.by_date, forecast.repair.application
    last, since = readings[-1].date, coat.date if coat else readings[0].date
    days = np.array([(each.date - since).days for each in readings], float)
    if days[-1] <= 0:
        if coat and not forecast.rates:
            _await_first_reading(forecast, wear)
        elif not forecast.rates:
            text = _("No life can be given from one day's readings without a distance.")
            forecast.warn("no-forecast", text)
            share_left = 1 - forecast.measured.greatest / wear.allowed.value
            forecast.inspect_by = last + DEFAULT_INTERVAL * float(share_left)
        return
    S = forecast.scale(np.array([each.wear for each in readings]))
    rates = wear_rates(days, S if coat else S - S[0])
    left = distance_left(_scale_left(forecast, wear), rates.greatest)
    end = _date_after(last, left, 1)
    due = _date_after(last, min(left / 4, days[-1]), 1)
    forecast.inspect_by = min(filter(None, (forecast.inspect_by, due)), default=None)
    if end and not (forecast.worn_out_by and forecast.worn_out_by <= end):
        forecast.worn_out_by = end
        text = _(
            "Not every distance is known, so the life is forecast in days. At the use so far it "
            "wears out {days} days after the reading of {date}.",
            days=(end - last).days,
            date=last,
        )
        forecast.warn("forecast-by-date", text)
    elif not (end or forecast.rates):
        forecast.warn(
            "no-trend", _("The measured wear does not grow with time, so it has no trend.")
        )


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


def _observed_daily_distance(forecast: Forecast, last: WearReading) -> float | None:
    """Return the distance per day since the repair or, if it is undated, the first reading."""
    first, coat = forecast.readings[0], forecast.repair.application
    since, start = (coat.date, 0.0) if coat else (first.date, first.distance)
    days, run = (last.date - since).days, last.distance - start
    return run / days if days > 0 and run > 0 else None


def _date_after(date: datetime.date, further: float, daily: float | None) -> datetime.date | None:
    if not (daily and further / daily < 365_000):
        return None
    return date + datetime.timedelta(days=int(further / daily * (1 + 1e-9)))
