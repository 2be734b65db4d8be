"""The figures from which a checker can redo the remaining life."""

from typing import NamedTuple

import numpy as np

from verify.base import Text, _
from verify.formula.units import KM, ONE, UM, UM_PER_KM
from verify.language import Amount
from verify.repairs.dossier.facts import DIGITS
from verify.repairs.forecast import Forecast
from verify.repairs.readings import WearReading


class ReadingRow(NamedTuple):
    reading: WearReading
    s: Amount | Text
    u: Amount
    S: Amount | None


class Projection(NamedTuple):
    """The forecast's working. Where the law predicts no wear, S(u) = u and rates are wear rates."""

    rates: list[tuple[Text, Amount]]
    greatest: Amount
    allowed: Amount
    at_allowed: Amount
    at_most: Amount  # S at the greatest wear that was measured
    remaining: Amount


def points(forecast: Forecast) -> list[ReadingRow]:
    """Return a row for every reading, or none if no reading has a distance."""
    return [
        ReadingRow(
            reading,
            _("not known") if np.isnan(reading.distance) else Amount(reading.distance, KM, DIGITS),
            Amount(reading.wear, UM, DIGITS),
            _scaled(forecast, reading.wear) if forecast.rates and not forecast.linear else None,
        )
        for reading in (forecast.measured.by_date if forecast.readings else ())
    ]


def projection(forecast: Forecast) -> Projection | None:
    if not (forecast.wear and (rates := forecast.rates) and rates.greatest):
        return None

    def amount(rate: float) -> Amount:
        return Amount(rate, UM_PER_KM if forecast.linear else ONE, DIGITS)

    named = [
        (_("Trend: the least-squares slope of S against s"), rates.trend),
        (_("Lifetime rate: the greatest S divided by the last s"), rates.lifetime),
        (_("Latest rate: since the nearest reading at least a tenth of s earlier"), rates.latest),
    ]
    allowed = forecast.wear.allowed.value
    return Projection(
        [(title, amount(rate)) for title, rate in named if rate is not None],
        amount(rates.greatest),
        Amount(allowed, UM, DIGITS),
        _scaled(forecast, allowed),
        _scaled(forecast, forecast.values["wear.measured"].value),
        Amount(forecast.values["life.remaining"].value, KM),
    )


def _scaled(forecast: Forecast, u: float) -> Amount:
    return Amount(float(forecast.scale(np.array([u]))[0]), UM if forecast.linear else KM, DIGITS)
