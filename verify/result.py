"""The results of one spec, as plain values. `None` stands for unbounded, or for not judged."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from math import isfinite
from typing import Any, Literal

from verify.calculation import Calculation
from verify.checks import CHECKS
from verify.checks.findings import Finding, Status
from verify.checks.places import line_of
from verify.checks.waivers import idle_waivers
from verify.formula import Symbol
from verify.formula.units import ONE, PERCENT, Unit
from verify.language import PLAIN
from verify.messages import Message
from verify.spec.design import Design

Verdict = Literal["pass", "fail", "error"]


@dataclass(frozen=True)
class Value:
    value: float | None
    unit: str


@dataclass(frozen=True, kw_only=True)
class CheckResult:
    id: str
    status: Status
    value: float | None = None
    limit: float | None = None
    unit: str | None = None
    utilisation: float | None = None
    case: str | None = None
    face: str | None = None
    text: str
    line: int = 1  # of its load case or its limit
    waiver: str | None = None  # why this warning is accepted


@dataclass(frozen=True, kw_only=True)
class RemedyResult:
    """One change that would make a failing design pass."""

    input: str
    bound: Literal["min", "max"]
    value: float
    unit: str  # as in the spec
    governing: str | None
    far_value: float | None  # past which it fails again
    text: str


@dataclass(frozen=True, kw_only=True)
class Result:
    path: str | None  # None for a spec that came as a mapping
    id: str
    verdict: Verdict
    checks: tuple[CheckResult, ...] = ()
    values: Mapping[str, Value] = field(default_factory=dict)
    messages: tuple[Message, ...] = ()
    remedies: tuple[RemedyResult, ...] | None = None  # None unless they were sought
    _calculation: Calculation | None = field(default=None, repr=False, compare=False)


def fails(check: CheckResult, strict: bool = False) -> bool:
    """A strict run fails on a warning too, unless the spec waives it."""
    return check.status == "fail" or (strict and check.status == "warn" and not check.waiver)


def summed_up(path: str | None, calculation: Calculation, notes: list[Message]) -> Result:
    design, findings = calculation.design, calculation.findings
    return Result(
        path=path,
        id=calculation.id,
        verdict="pass" if calculation.passes else "fail",
        checks=tuple(_check_result(design, id, finding) for id, finding in findings.items()),
        values={name: value_of(worst.symbol) for name, worst in calculation.figures.items()},
        messages=(*notes, *idle_waivers(design, findings)),
        _calculation=calculation,
    )


def with_remedies(result: Result) -> Result:
    if result.verdict != "fail" or result._calculation is None:
        return replace(result, remedies=())
    from verify.sizing.remedies import remedies

    found = (
        RemedyResult(
            input=remedy.key,
            bound=remedy.end.bound,
            value=remedy.end.number,
            unit=remedy.end.unit.name,
            governing=remedy.end.governing,
            far_value=remedy.far_end.number if remedy.far_end else None,
            text=PLAIN.say(remedy.text),
        )
        for remedy in remedies(result._calculation)
    )
    return replace(result, remedies=tuple(found))


def result_unit(symbol: Symbol) -> Unit:
    return ONE if symbol.unit is PERCENT else symbol.unit


def value_of(symbol: Symbol) -> Value:
    unit = result_unit(symbol)
    return Value(_bounded(symbol.value / unit.size), unit.name)


def _bounded(number: float) -> float | None:
    return float(number) if isfinite(number) else None


def _check_result(design: Design, id: str, finding: Finding) -> CheckResult:
    return CheckResult(
        id=id,
        status=finding.status,
        text=PLAIN.say(finding.text),
        line=line_of(design, CHECKS[id], finding),
        waiver=finding.waiver,
        **measured(finding),
    )


def measured(finding: Finding) -> dict[str, Any]:
    if not (governing := finding.governing):
        return vars(value_of(finding.figure)) if finding.figure else {}
    unit = result_unit(governing.value)
    return {
        "value": _bounded(governing.value.value / unit.size),
        "limit": _bounded(governing.limit.value / unit.size),
        "unit": unit.name,
        "utilisation": _bounded(governing.comparison.utilisation),
        "case": governing.case,
        "face": governing.face,
    }
