"""Formats an event's values for display, and pairs an application's with their limits."""

from collections.abc import Iterator
from typing import NamedTuple

from verify.base import Text, _
from verify.engine import Calculation
from verify.formula import Symbol
from verify.language import Amount
from verify.repairs.record.entries import Facts, StoredValue

DIGITS = 6  # significant figures of typed values, and of those that a checker calculates from
APPLIED = {
    "product": _("Product"),
    "batch": _("Batch"),
    "expiry": _("Expiry"),
    "surface_preparation": _("Surface preparation"),
    "layer_thickness": _("Layer"),
    "cure_temperature": _("Cure temperature"),
    "cure_time": _("Cure time"),
}
TITLES = {
    "id": _("Design"),
    **APPLIED,
    "distance": _("Distance"),
    "hours": _("Hours run"),
    "was": _("Meter reading before"),
    "meter": _("Meter reading"),
    "depth": _("Depth removed"),
    "wear": _("Wear"),
    "groove_width": _("Groove width"),
}

COATS = {"new": _("a new layer"), "further": _("a further coat")}


class Fact(NamedTuple):
    title: Text
    value: object
    limits: tuple[object, ...] = ()


def in_full(value: object) -> object:
    """Return a stored or typed number with all its figures; anything else as it is."""
    named = value.named() if isinstance(value, StoredValue) else value
    return Amount(named.value, named.unit, DIGITS) if isinstance(named, Symbol) else value


def stated(event: Facts) -> list[Fact]:
    """Return what an event states, each under its title."""
    values = ((title, getattr(event, key)) for key, title in TITLES.items())
    facts = [Fact(title, in_full(value)) for title, value in values if value is not None]
    if event.coat:
        facts.append(Fact(_("Applied as"), COATS[event.coat]))
    if stations := [
        _("{wear} at {place}", wear=in_full(each.wear), place=in_full(each.at))
        for each in event.profile
    ]:
        facts.append(Fact(_("Wear"), stations))
    if event.ways:
        facts.append(Fact(_("Ways"), [way.way for way in event.ways]))
    return facts


def against_limits(done: Facts, calculation: Calculation | None) -> list[Fact]:
    """Return an application's facts, each beside the design's limits for it."""
    limits: dict[str, tuple[object, ...]] = {"expiry": (_("used on {date}", date=done.date),)}
    design = calculation.design if calculation else None
    sheet = design.repair if design else None
    if design:
        limits["product"] = ((sheet and sheet.product) or design.coating.label,)
    if sheet:
        limits["layer_thickness"] = (*_range(sheet.min_thickness, sheet.max_thickness),)
        cure = _range(sheet.min_cure_temperature, sheet.max_cure_temperature)
        limits |= {"cure_temperature": (*cure,), "cure_time": (*_range(sheet.min_cure_time),)}
    if design and (allowed := design.allowable_layer_wear):
        worn = _("at least the allowable wear, {limit}", limit=allowed)
        limits["layer_thickness"] = (*limits.get("layer_thickness", ()), worn)
    return [
        Fact(title, in_full(getattr(done, key) or _("not recorded")), limits.get(key, ()))
        for key, title in APPLIED.items()
    ]


def _range(low: Symbol | None, high: Symbol | None = None) -> Iterator[Text]:
    if low:
        yield _("at least {limit}", limit=in_full(low))
    if high:
        yield _("at most {limit}", limit=in_full(high))
