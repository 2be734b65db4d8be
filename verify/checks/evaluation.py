"""Runs the checks on one design. This is the one place that decides a check's status."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from math import isnan
from typing import Literal

from verify.analysis import Analysis
from verify.base import Text, _, joined
from verify.checks.check import (
    CHECKS,
    STABILITY_CHECKS,
    Check,
    Criterion,
    checks_for,
    worst,
    worst_of_each_case,
)
from verify.checks.drivers import drivers
from verify.formula import Symbol
from verify.guides.contacts import Envelope
from verify.spec.design import Design

Status = Literal["pass", "fail", "warn", "info", "skipped"]


@dataclass(frozen=True)
class Finding:
    status: Status
    text: Text
    criteria: Sequence[Criterion] = ()
    binding: bool = False  # whether its criteria can fail, or are only advice
    figure: Symbol | None = None  # a value that is given and not judged
    waiver: str | None = None  # the author's reason for accepting this warning
    not_shown: bool = False  # it fails for lack of data
    basis: Sequence[Text] = ()
    values: Mapping[str, Envelope] = field(default_factory=dict)
    key: str | None = None  # whose line it points at
    has_utilisation: bool = True  # whether that means anything to a reader

    @cached_property
    def governing(self) -> Criterion | None:
        return worst(self.criteria) if self.criteria else None

    @property
    def shows_utilisation(self) -> bool:
        """A failure for lack of data does not say how far from its limit the design is."""
        return self.has_utilisation and not self.not_shown


@dataclass(frozen=True)
class Evaluation:
    """A design with its findings and its values, worked out when first asked for."""

    design: Design

    @cached_property
    def analysis(self) -> Analysis:
        return Analysis(self.design)

    @cached_property
    def findings(self) -> dict[str, Finding]:
        findings: dict[str, Finding] = {}
        for id, check in checks_for(self.design).items():
            if finding := _assess(check.of(self.analysis), findings):
                findings[id] = finding
        return findings

    @property
    def failed(self) -> list[str]:
        """The ids of the checks that fail."""
        return [id for id, finding in self.findings.items() if finding.status == "fail"]

    @property
    def passes(self) -> bool:
        return not self.failed

    @property
    def basis(self) -> list[Text]:
        """What the verdict rests on."""
        return [text for finding in self.findings.values() for text in finding.basis]

    @cached_property
    def values(self) -> dict[str, Symbol]:
        """Each result at its worst. One that is undefined in any load set is left out."""
        is_stable = set(self.failed).isdisjoint(STABILITY_CHECKS)
        envelopes = self.analysis.load_values() if is_stable else {}
        envelopes |= self.analysis.geometry_values()
        for finding in self.findings.values():
            envelopes |= finding.values
        values = {name: envelope.worst() for name, envelope in envelopes.items()}
        return {name: symbol for name, symbol in values.items() if not isnan(symbol.value)}


def with_required(evaluation: Evaluation, required: Collection[str]) -> dict[str, Finding]:
    """Its findings, with a failure for each of those checks that could not be made."""
    findings = dict(evaluation.findings)
    for id in required:
        found, check = findings.get(id), CHECKS[id].of(evaluation.analysis)
        skipped = found.text if found and found.status == "skipped" else None
        if reason := skipped if found else check.why_absent():
            text = joined(_("This check is required, but could not be run."), reason)
            findings[id] = Finding("fail", text, key=check.key)
    return {id: findings[id] for id in CHECKS if id in findings}


def _assess(check: Check, earlier: Mapping[str, Finding]) -> Finding | None:
    failed = [id for id in check.rests_on if id in earlier and earlier[id].status == "fail"]
    if reason := check.missing():
        figure = None if failed else check.figure()
        return Finding("skipped", reason, figure=figure, key=check.key)
    required, advised = list(check.criteria()), list(check.advice())
    cautions, remarks, figure = list(check.cautions()), list(check.remarks()), check.figure()
    if not (required or advised or cautions or remarks or figure):
        return None
    if failed:
        text = _("It depends on a check that failed: {check}.", check=CHECKS[failed[0]].title)
        return Finding("skipped", text, key=check.key)
    status: Status
    if not all(each.holds for each in required):
        status, deciding = "fail", required
    elif not all(each.holds for each in advised):
        status, deciding = "warn", advised
    else:
        deciding = required or advised
        status = "warn" if cautions else "info" if figure and not deciding else "pass"
    sentences: list[Text | None] = [*remarks, *cautions]
    if deciding and (lead := check.sentence(governing := worst(deciding))):
        sentences.insert(0, Text(lead.template, {**governing.words(), **lead.arguments}))
    if status == "fail":
        sentences.append(drivers(check, worst(deciding)))
    waiver = check.design.waivers.get(check.id) if status == "warn" else None
    return Finding(
        status,
        joined(*filter(None, sentences)),
        check.shown(worst_of_each_case(deciding)),
        bool(required),
        figure,
        waiver.reason if waiver else None,
        status == "fail" and check.is_unproven(),
        list(check.basis()),
        check.values(),
        check.key,
        check.has_utilisation,
    )
