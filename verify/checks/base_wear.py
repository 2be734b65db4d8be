"""The base's wear by the time of the target."""

from verify.analysis import Analysis
from verify.checks.findings import (
    IN_CONTACT,
    NO_LIFE,
    Check,
    Criterion,
    Finding,
    joined,
    judge,
    skipped,
)
from verify.checks.wear_life import silence
from verify.text import _


def criteria(analysis: Analysis) -> list[Criterion]:
    life = analysis.design.life
    if not (life and (allowed := life.allowable_base_wear)):
        return []
    return [
        Criterion(wear.base_at_target <= allowed, face=wear.face.name) for wear in analysis.wear
    ]


def assess(analysis: Analysis) -> Finding:
    if not analysis.wear:
        return NO_LIFE
    if not (faces := criteria(analysis)):
        return skipped(_("The spec has no life.allowable_base_wear."))
    met = _("By the target the base wears {value}{where}, within the {limit} allowed.")
    missed = _("By the target the base wears {value}{where}, {margin} over the {limit} allowed.")
    finding = judge(faces, met, missed)
    if doubt := silence([(wear, wear.base_curve) for wear in analysis.wear if wear.base_law]):
        return Finding(
            "warn" if finding.status == "pass" else "fail", joined(finding.text, doubt), faces
        )
    return finding


CHECK = Check(
    "base_wear",
    _("Wear of the base"),
    assess,
    criteria,
    IN_CONTACT,
    warns=True,
    about="life.allowable_base_wear",
)
