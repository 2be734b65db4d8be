"""The checks: an analysis in, findings out. To add one, write its module and list it here."""

from dataclasses import replace

from verify.analysis import Analysis
from verify.checks import (
    base_wear,
    contact_stress,
    equilibrium,
    groove_advice,
    hertz_validity,
    lift_off,
    material_pair,
    overturning,
    pressure,
    pressure_practice,
    proportion,
    stick_slip,
    wear_life,
    wear_model_range,
)
from verify.checks.drivers import drivers
from verify.checks.findings import Check, Finding, joined, skipped
from verify.text import _

CHECKS = {
    check.id: check
    for check in (  # each after those that it rests on
        equilibrium.CHECK,
        overturning.CHECK,
        lift_off.CHECK,
        pressure.CHECK,
        pressure_practice.CHECK,
        hertz_validity.CHECK,
        contact_stress.CHECK,
        wear_life.CHECK,
        base_wear.CHECK,
        wear_model_range.CHECK,
        proportion.CHECK,
        material_pair.CHECK,
        stick_slip.CHECK,
        groove_advice.LAND,
        groove_advice.LIFE,
        groove_advice.FRACTION,
    )
}


def run_checks(analysis: Analysis) -> dict[str, Finding]:
    findings: dict[str, Finding] = {}
    for check in CHECKS.values():
        if finding := check.assess(analysis):
            findings[check.id] = _in_context(analysis, check, finding, findings)
    return findings


def _in_context(
    analysis: Analysis, check: Check, finding: Finding, earlier: dict[str, Finding]
) -> Finding:
    failed = [id for id in check.rests_on if id in earlier and earlier[id].status == "fail"]
    if failed and finding.status != "skipped":
        return skipped(
            _("It rests on a check that failed: {check}.", check=CHECKS[failed[0]].title)
        )
    if finding.status == "warn" and (waiver := analysis.design.waivers.get(check.id)):
        return replace(finding, waiver=waiver.reason)
    governing = finding.governing
    if finding.status == "fail" and governing and (why := drivers(analysis, check, governing)):
        return replace(finding, text=joined(finding.text, why))
    return finding
