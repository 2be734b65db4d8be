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
    at_most: Amount  # of the greatest wear that was measured
    remaining: Amount


def points(found: Forecast) -> list[ReadingRow]:
    """A row for every reading, or none if no reading has a distance."""
    return [
        ReadingRow(
            each,
            _("not known") if np.isnan(each.distance) else Amount(each.distance, KM, DIGITS),
            Amount(each.wear, UM, DIGITS),
            _scaled(found, each.wear) if found.rates and not found.linear else None,
        )
        for each in (found.measured.by_date if found.readings else ())
    ]


def projection(found: Forecast) -> Projection | None:
    if not (found.wear and (rates := found.rates) and rates.greatest):
        return None

    def amount(rate: float) -> Amount:
        return Amount(rate, UM_PER_KM if found.linear else ONE, DIGITS)

    named = [
        (_("Trend: the least-squares slope of S against s"), rates.trend),
        (_("Lifetime rate: the greatest S divided by the last s"), rates.lifetime),
        (_("Latest rate: since the nearest reading at least a tenth of s earlier"), rates.latest),
    ]
    allowed = found.wear.allowed.value
    return Projection(
        [(title, amount(rate)) for title, rate in named if rate is not None],
        amount(rates.greatest),
        Amount(allowed, UM, DIGITS),
        _scaled(found, allowed),
        _scaled(found, found.values["wear.measured"].value),
        Amount(found.values["life.remaining"].value, KM),
    )


def _scaled(found: Forecast, u: float) -> Amount:
    return Amount(float(found.scale(np.array([u]))[0]), UM if found.linear else KM, DIGITS)
