"""Checks a repair against its design. What is wrong is recorded, never refused."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from verify.calculation import Calculation
from verify.checks import CHECKS
from verify.checks.findings import Criterion
from verify.formula import Symbol
from verify.spec.design import Design
from verify.spec.library import plain_name
from verify.text import Text, _
from verify.trail.entries import Facts, Quantity
from verify.trail.history import Repair

LIMITS = (
    "min_thickness",
    "max_thickness",
    "min_cure_temperature",
    "max_cure_temperature",
    "min_cure_time",
)


class Finding(NamedTuple):
    status: Literal["fail", "warn"]
    code: str
    text: Text
    entry: int | None = None


def review(repair: Repair) -> list[Finding]:
    findings = []
    if (design := repair.design) and (calculation := repair.calculation) and not calculation.passes:
        failed = [
            CHECKS[id].title for id, each in calculation.findings.items() if each.status == "fail"
        ]
        if repair.in_service:
            text = _("The repair was made to a design that fails: {checks}.", checks=failed)
        else:
            text = _("The design fails: {checks}.", checks=failed)
        findings.append(Finding("fail", "failing-design", text, design.number))
    for number, facts in repair.of_kind("application"):
        found = _of_application(facts, repair.calculation, repair.design is repair.inherited)
        findings += [finding._replace(entry=number) for finding in found]
    return findings


def _of_application(
    done: Facts, calculation: Calculation | None, inherited: bool
) -> Iterator[Finding]:
    if done.expiry and done.date > done.expiry:
        text = _(
            "Batch {batch} was used on {date}, past its expiry of {expiry}.",
            batch=done.batch,
            date=done.date,
            expiry=done.expiry,
        )
        yield Finding("fail", "expired", text)
    wanted = ("expiry", "surface_preparation", "layer_thickness", "cure_temperature", "cure_time")
    if lacking := [key for key in wanted if getattr(done, key) is None]:
        yield Finding(
            "warn", "incomplete", _("Not recorded, and so not checked: {keys}.", keys=lacking)
        )
    if calculation is None:
        yield Finding("warn", "no-design", _("No design is on record to check the repair against."))
        return
    if inherited:
        yield Finding(
            "warn", "earlier-design", _("It is checked against the earlier repair's design.")
        )
    design = calculation.design
    if not _is_designs_material(done.product or "", design):
        due = (design.repair and design.repair.product) or design.materials.slider.label
        text = _(
            "{product} was applied, and the design is for {due}.", product=done.product, due=due
        )
        yield Finding("fail", "other-material", text)
    yield from _of_limits(done, design)


def _is_designs_material(product: str, design: Design) -> bool:
    """Any grade of a library material will do, as "Moglice P" for Moglice, unless one is named."""
    if design.repair and design.repair.product:
        return plain_name(product) == plain_name(design.repair.product)
    slider = design.materials.slider
    words = product.replace("(", " (").split()
    starts = {plain_name("".join(words[: n + 1])) for n in range(len(words))}
    names = (slider.entry.name, slider.entry.title, *slider.entry.aliases) if slider.entry else ()
    return plain_name(product) == plain_name(slider.label) or any(
        plain_name(n) in starts for n in names if n
    )


def _of_limits(done: Facts, design: Design) -> Iterator[Finding]:
    layer, warmth, time = done.layer_thickness, done.cure_temperature, done.cure_time
    if design.life:
        text = _("The layer of {value} is thinner than the allowable wear of {limit}.")
        yield from _outside("layer-under-wear", layer, design.life.allowable_wear, None, text)
    if not ((sheet := design.repair) and sheet.given(*LIMITS)):
        text = _("The design gives no limits from a data sheet, so layer and cure are not checked.")
        yield Finding("warn", "no-limits", text)
        return
    text = _("The layer of {value} is beyond the data sheet's limit of {limit}.")
    yield from _outside(
        "layer-outside-limits", layer, sheet.min_thickness, sheet.max_thickness, text
    )
    text = _("The cure at {value} is beyond the data sheet's limit of {limit}.")
    low, high = sheet.min_cure_temperature, sheet.max_cure_temperature
    yield from _outside("cure-outside-limits", warmth, low, high, text)
    text = _("The cure of {value} is shorter than the data sheet's {limit}.")
    yield from _outside("cure-outside-limits", time, sheet.min_cure_time, None, text)


def _outside(
    code: str, found: Quantity | None, low: Symbol | None, high: Symbol | None, text: Text
) -> Iterator[Finding]:
    value = found.named() if found else None
    for comparison in (
        value >= low if value and low else None,
        value <= high if value and high else None,
    ):
        if comparison is not None and not comparison.holds:
            words = Criterion(comparison).sides()
            yield Finding("fail", code, Text(text.template, words))
