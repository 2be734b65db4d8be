"""The figures from which a checker can redo the remaining life."""

from math import isfinite
from typing import NamedTuple

import numpy as np

from verify.formula.units import KM, ONE, UM, UM_PER_KM
from verify.language import Amount
from verify.repairs.dossier.facts import DIGITS
from verify.repairs.forecast import Forecast
from verify.repairs.readings import WearReading


class ReadingRow(NamedTuple):
    reading: WearReading
    s: Amount
    u: Amount
    S: Amount | None


class Projection(NamedTuple):
    """S(u) = a + s/c, and what remains is c·(S(allowed) − S(last)).

    Where the law predicts no wear, S(u) is the wear itself, and `c` is given as the rate of wear.
    """

    a: Amount
    c: Amount
    allowed: Amount
    at_allowed: Amount
    at_last: Amount
    remaining: Amount
    through_origin: bool


def points(found: Forecast) -> list[ReadingRow]:
    return [
        ReadingRow(
            each,
            Amount(each.distance, KM, DIGITS),
            Amount(each.wear, UM, DIGITS),
            _scaled(found, each.wear) if found.trend and not found.linear else None,
        )
        for each in found.readings
    ]


def projection(found: Forecast) -> Projection | None:
    fitted, left = found.trend, found.values.get("life.remaining")
    if not (found.wear and fitted and left and isfinite(fitted.c) and left.value > 0):
        return None
    allowed = found.wear.allowed.value
    return Projection(
        Amount(fitted.a, UM if found.linear else KM, DIGITS),
        Amount(1 / fitted.c, UM_PER_KM, DIGITS) if found.linear else Amount(fitted.c, ONE, DIGITS),
        Amount(allowed, UM, DIGITS),
        _scaled(found, allowed),
        _scaled(found, found.readings[-1].wear),
        Amount(left.value, KM),
        through_origin=len({each.distance for each in found.readings}) == 1,
    )


def _scaled(found: Forecast, u: float) -> Amount:
    return Amount(float(found.scale(np.array([u]))[0]), UM if found.linear else KM, DIGITS)
