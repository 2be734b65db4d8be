"""Runs the checks on one design. This is the one place that decides a check's status."""

from abc import ABC, abstractmethod
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from math import isnan
from typing import Literal

from verify.analysis import Analysis
from verify.base import Text, _, joined
from verify.checks.check import (
    ALWAYS,
    CHECKS,
    STABILITY_CHECKS,
    Basis,
    Blind,
    Caution,
    Check,
    Condition,
    ConditionKey,
    Figure,
    NothingJudged,
    NotRun,
    Remark,
    is_needed_for,
)
from verify.checks.criteria import Criterion, worst, worst_of_each_case
from verify.checks.drivers import drivers
from verify.checks.judgement import Judgement
from verify.formula import Envelope, Symbol
from verify.spec.design import Design

Status = Literal["pass", "fail", "warn", "info", "skipped"]
Conclusion = Literal["pass", "conditional", "fail"]
CONCLUSIONS = {"pass": _("PASS"), "conditional": _("CONDITIONAL"), "fail": _("FAIL")}


@dataclass(frozen=True)
class Finding:
    status: Status
    text: Text
    criteria: Sequence[Criterion] = ()
    binding: bool = False  # whether its criteria can fail, or are only advice
    figure: Symbol | None = None  # a value that is given and not judged
    waiver: str | None = None  # the author's reason for accepting this warning
    conditions: Sequence[Condition] = ()  # those that arise
    basis: Sequence[Text] = ()
    values: Mapping[str, Envelope] = field(default_factory=dict)
    key: str | None = None  # whose line it points at
    has_utilisation: bool = True  # whether that means anything to a reader
    blind: Blind | None = None

    @cached_property
    def governing(self) -> Criterion | None:
        return worst(self.criteria) if self.criteria else None

    @property
    def shows_utilisation(self) -> bool:
        """Whether the utilisation says how far from its limit the design is."""
        return self.has_utilisation and not (self.governing and isnan(self.governing.value.value))

    @property
    def mark(self) -> str:
        """The status as a person is shown it, which may also be `waived` or `conditional`."""
        return mark_of(self.status, self.waiver, bool(self.conditions))


def mark_of(status: Status, waiver: str | None, has_conditions: bool) -> str:
    if status == "warn" and (waiver or has_conditions):
        return "waived" if waiver else "conditional"
    return status


class Judged(ABC):
    """A design or a machine, with what its findings come to."""

    @property
    @abstractmethod
    def findings(self) -> dict[str, Finding]:
        """The findings by the checks' names."""

    @property
    def failed(self) -> list[str]:
        """The ids of the checks that fail."""
        return [id for id, finding in self.findings.items() if finding.status == "fail"]

    @property
    def passes(self) -> bool:
        return not self.failed

    @property
    def conditions(self) -> dict[ConditionKey, Condition]:
        findings = self.findings.items()
        return {ConditionKey(id, x.code): x for id, each in findings for x in each.conditions}

    @property
    def conclusion(self) -> Conclusion:
        return "fail" if self.failed else "conditional" if self.conditions else "pass"

    @property
    def can_be_bettered(self) -> bool:
        """Whether it fails, or has a condition that another size or load might remove."""
        return not self.passes or any(x.arises is not ALWAYS for x in self.conditions.values())

    @property
    def basis(self) -> list[Text]:
        """What the verdict rests on."""
        return [text for finding in self.findings.values() for text in finding.basis]


@dataclass(frozen=True)
class Evaluation(Judged):
    """A design with its findings and its values, worked out when first asked for."""

    design: Design
    sole_check: str | None = field(default=None, kw_only=True)  # in a search, the one to judge

    @cached_property
    def analysis(self) -> Analysis:
        return Analysis(self.design)

    @cached_property
    def findings(self) -> dict[str, Finding]:
        findings: dict[str, Finding] = {}
        for id, check in CHECKS.items():
            is_needed = is_needed_for(self.sole_check, id)
            if is_needed and (finding := _assess(check, self.analysis, findings)):
                findings[id] = finding
        return findings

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

    def with_required(self, ids: Collection[str]) -> dict[str, Finding]:
        """Return the findings, with a failure for each of those checks that was not settled."""
        findings = dict(self.findings)
        for id in ids:
            absence = None if id in findings else CHECKS[id].of(self.analysis)
            lacking = absence.reason if isinstance(absence, NotRun) else None
            if failure := required(id, findings.get(id), lacking):
                findings[id] = failure
        return {id: findings[id] for id in CHECKS if id in findings}


def required(id: str, finding: Finding | None, lacking: Text | None) -> Finding | None:
    """Return the failure of a required check that is conditional, skipped or `lacking` input."""
    if finding and finding.conditions:
        text = joined(_("This check is required, but is conditional."), finding.text)
        return replace(finding, status="fail", text=text, waiver=None)
    if reason := (finding.text if finding.status == "skipped" else None) if finding else lacking:
        text = joined(_("This check is required, but could not be run."), reason)
        return Finding("fail", text, key=CHECKS[id].key)
    return None


def _assess(
    kind: type[Check], analysis: Analysis, earlier: Mapping[str, Finding]
) -> Finding | None:
    failed = [id for id in kind.rests_on if id in earlier and earlier[id].status == "fail"]
    check = kind.of(analysis)
    if isinstance(check, NotRun):
        if not (check.reason and check.is_listed):
            return None
        figure = None if failed else check.figure
        return Finding("skipped", check.reason, figure=figure, key=kind.key)
    if failed:
        text = _("It depends on a check that failed: {check}.", check=CHECKS[failed[0]].title)
        return Finding("skipped", text, key=kind.key)
    return finding_of(check)


def finding_of(check: Check) -> Finding:
    judgement, criteria = Judgement(check), check.required
    conditions = [] if judgement.fails else judgement.conditions
    advice, notes = list(check.advice()), list(check.notes())
    advised = [each for each in advice if isinstance(each, Criterion)]
    cautions = [each for each in advice if isinstance(each, Caution)]
    remarks = [each.text for each in notes if isinstance(each, Remark)]
    figure = next((each.symbol for each in notes if isinstance(each, Figure)), None)
    if not (criteria or conditions or advice or figure or (remarks and check.can_warn)):
        raise NothingJudged(f"the check `{check.id}` applies, but gave nothing")
    status: Status
    if check.is_missed:
        status, deciding = "fail" if judgement.fails else "warn", criteria
    elif not all(each.holds for each in advised):
        status, deciding = "warn", advised
    else:
        deciding = criteria or advised
        status = "warn" if cautions or conditions else "info" if figure and not deciding else "pass"
    conditions = [each._replace(sentence=each.text) for each in conditions]
    warnings: list[Condition | Caution] = [*conditions, *cautions]
    sentences: list[Text | None] = [*remarks, *(each.text for each in warnings)]
    if deciding and (lead := check.sentence(governing := worst(deciding))):
        sentences.insert(0, Text(lead.template, {**governing.words(), **lead.arguments}))
    if status == "fail":
        sentences.append(drivers(check, worst(deciding)))
    waiver = check.design.waivers.get(check.id) if status == "warn" else None
    return Finding(
        status,
        joined(*filter(None, sentences)),
        criteria=_listed(deciding),
        binding=bool(criteria),
        figure=figure,
        waiver=waiver.reason if waiver else None,
        conditions=conditions,
        basis=[each.text for each in notes if isinstance(each, Basis)],
        values=check.values(),
        key=next((each.key for each in warnings if each.key), check.key),
        has_utilisation=check.has_utilisation,
        blind=next((each for each in notes if isinstance(each, Blind)), None),
    )


def _listed(criteria: Sequence[Criterion]) -> list[Criterion]:
    """Return the criteria as the results give them, once the status is decided."""
    return [
        replace(each, case=each.leading_case()) if each.leading_case else each
        for each in worst_of_each_case(criteria)
        if not (each.is_quiet and each.holds)
    ]
