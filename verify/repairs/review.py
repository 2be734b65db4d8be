"""Checks a repair against its design. A fault becomes a finding, and never blocks an entry."""

from collections.abc import Iterator
from math import inf, isclose
from typing import Literal, NamedTuple

from verify.base import Text, _, joined
from verify.checks import CHECKS, Criterion
from verify.engine import Calculation
from verify.formula import Symbol
from verify.language import Amount
from verify.repairs.history import Repair
from verify.repairs.record.entries import Facts, StoredValue
from verify.spec.design import Design
from verify.spec.library import plain_name
from verify.spec.repair import DATA_SHEET

# These are stored when a design's report is filed. Every other finding is recomputed.
ON_FILING = {
    "report-fails-audit": _("The report filed with the design fails its audit."),
    "other-report": _("The report filed with the design was made from another spec or library."),
    "unsigned-report": _("The report filed with the design is not signed."),
}
COAT_ASSUMED = _(
    "It is taken as a further coat, so the life counts from the first. If the layer was cast anew, "
    "correct the entry to say so."
)
HEADLINES = ("pressure.peak", "life.distance", "wear.base_at_target")


class RepairFinding(NamedTuple):
    status: Literal["fail", "warn", "pass"]
    code: str
    text: Text
    entry: int | None = None


def review(repair: Repair) -> list[RepairFinding]:
    """Return the findings on the repair's design, and on each of its applications."""
    findings = []
    if (design := repair.design) and repair.failed_checks:
        failed = _titles(repair.failed_checks)
        if repair.in_service:
            text = _("The repair was made to a design that fails: {checks}.", checks=failed)
        else:
            text = _("The design fails: {checks}.", checks=failed)
        findings.append(RepairFinding("fail", "failing-design", text, design.number))
    if design and (text_now := _revised_results(repair)):
        findings.append(RepairFinding("warn", "results-revised", text_now, design.number))
    for number, facts, *_recorded in repair.of_kind("application"):
        of_application = _application_findings(
            facts, repair.calculation, repair.design is repair.inherited
        )
        findings += [finding._replace(entry=number) for finding in of_application]
    for later in repair.of_kind("application")[1:]:
        if not later.facts.coat:
            findings.append(RepairFinding("warn", "coat-assumed", COAT_ASSUMED, later.number))
    return findings


def _titles(checks: list[str]) -> list[Text | str]:
    return [CHECKS[id].title if id in CHECKS else id for id in checks]


def _revised_results(repair: Repair) -> Text | None:
    """Return a warning if this release's verdict, pressure or life differs from the record's."""
    then, now = repair.recorded, repair.calculation
    if not (then and now and repair.design):
        return None
    sentences = []
    if now.failed and then.failed != now.failed:
        sentences.append(_("It now fails: {checks}.", checks=_titles(now.failed)))
    elif then.conclusion != now.conclusion:
        sentences.append(_("It is now conditional.") if now.conditions else _("It now passes."))
    for name in (name for name in HEADLINES if name in then.values and name in now.values):
        new, value = now.values[name], then.values[name].value
        old = inf if value is None else value * new.unit.size
        if not isclose(old, new.value, rel_tol=1e-3):
            sentences.append(
                _(
                    "{result} was {old}, and is {new}.",
                    result=new.title,
                    old=Amount(old, new.unit),
                    new=new,
                )
            )
    opening = _(
        "The design is judged as release {release} recorded it, and its results have since been "
        "corrected.",
        release=repair.design.release,
    )
    return joined(opening, *sentences) if sentences else None


def _application_findings(
    done: Facts, calculation: Calculation | None, inherited: bool
) -> Iterator[RepairFinding]:
    if done.expiry and done.date > done.expiry:
        text = _(
            "Batch {batch} was used on {date}, past its expiry of {expiry}.",
            batch=done.batch,
            date=done.date,
            expiry=done.expiry,
        )
        yield RepairFinding("fail", "expired", text)
    wanted = ("expiry", "surface_preparation", "layer_thickness", "cure_temperature", "cure_time")
    if lacking := [key for key in wanted if getattr(done, key) is None]:
        yield RepairFinding(
            "warn", "incomplete", _("Not recorded, and so not checked: {keys}.", keys=lacking)
        )
    if calculation is None:
        yield RepairFinding(
            "warn", "no-design", _("No design is on record to check the repair against.")
        )
        return
    if inherited:
        yield RepairFinding(
            "warn", "earlier-design", _("It is checked against the earlier repair's design.")
        )
    design = calculation.design
    if not _is_designs_material(done.product or "", design):
        due = (design.repair and design.repair.product) or design.coating.label
        text = _(
            "{product} was applied, and the design is for {due}.", product=done.product, due=due
        )
        yield RepairFinding("fail", "other-material", text)
    yield from _limit_findings(done, design)


def _is_designs_material(product: str, design: Design) -> bool:
    """Return whether the product suits the design. If that names no product, any grade does."""
    if design.repair and design.repair.product:
        return plain_name(product) == plain_name(design.repair.product)
    coating, entry = design.coating, design.coating.entry
    words = product.replace("(", " (").split()
    starts = {plain_name("".join(words[: n + 1])) for n in range(len(words))}
    names = (entry.name, entry.title, *entry.aliases) if entry else ()
    return plain_name(product) == plain_name(coating.label) or any(
        plain_name(n) in starts for n in names if n
    )


def _limit_findings(done: Facts, design: Design) -> Iterator[RepairFinding]:
    layer, temperature, time = done.layer_thickness, done.cure_temperature, done.cure_time
    if allowed := design.allowable_layer_wear:
        text = _("The layer of {value} is thinner than the allowable wear of {limit}.")
        yield from _outside("layer-under-wear", layer, allowed, None, text)
    if not ((sheet := design.repair) and sheet.given(*DATA_SHEET)):
        text = _("The design gives no limits from a data sheet, so layer and cure are not checked.")
        yield RepairFinding("warn", "no-limits", text)
        return
    text = _("The layer of {value} is beyond the data sheet's limit of {limit}.")
    yield from _outside(
        "layer-outside-limits", layer, sheet.min_thickness, sheet.max_thickness, text
    )
    text = _("The cure at {value} is beyond the data sheet's limit of {limit}.")
    low, high = sheet.min_cure_temperature, sheet.max_cure_temperature
    yield from _outside("cure-outside-limits", temperature, low, high, text)
    text = _("The cure of {value} is shorter than the data sheet's {limit}.")
    yield from _outside("cure-outside-limits", time, sheet.min_cure_time, None, text)


def _outside(
    code: str, recorded: StoredValue | None, low: Symbol | None, high: Symbol | None, text: Text
) -> Iterator[RepairFinding]:
    value = recorded.named() if recorded else None
    for comparison in (
        value >= low if value and low else None,
        value <= high if value and high else None,
    ):
        if comparison is not None and not comparison.holds:
            words = Criterion(comparison).sides()
            yield RepairFinding("fail", code, Text(text.template, words))
