"""The results of one spec, as plain values. `None` stands for unbounded, or for not judged."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from math import isfinite
from typing import Literal

from verify.calculation import Calculation
from verify.checks.findings import Finding, Status
from verify.formula import Symbol
from verify.formula.units import ONE, PERCENT, Unit
from verify.language import PLAIN
from verify.messages import Message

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


@dataclass(frozen=True, kw_only=True)
class Result:
    path: str | None  # None for a spec that came as a mapping
    id: str
    verdict: Verdict
    checks: tuple[CheckResult, ...] = ()
    values: Mapping[str, Value] = field(default_factory=dict)
    messages: tuple[Message, ...] = ()
    _calculation: Calculation | None = field(default=None, repr=False, compare=False)


def summed_up(path: str | None, calculation: Calculation, notes: list[Message]) -> Result:
    return Result(
        path=path,
        id=calculation.id,
        verdict="pass" if calculation.passes else "fail",
        checks=tuple(_check_result(id, found) for id, found in calculation.findings.items()),
        values={name: value_of(worst.symbol) for name, worst in calculation.figures.items()},
        messages=tuple(notes),
        _calculation=calculation,
    )


def result_unit(symbol: Symbol) -> Unit:
    return ONE if symbol.unit is PERCENT else symbol.unit


def value_of(symbol: Symbol) -> Value:
    unit = result_unit(symbol)
    return Value(_bounded(symbol.value / unit.size), unit.name)


def _bounded(number: float) -> float | None:
    return float(number) if isfinite(number) else None


def _check_result(id: str, finding: Finding) -> CheckResult:
    text, status = PLAIN.say(finding.text), finding.status
    if governing := finding.governing:
        unit = result_unit(governing.value)
        return CheckResult(
            id=id,
            status=status,
            value=_bounded(governing.value.value / unit.size),
            limit=_bounded(governing.limit.value / unit.size),
            unit=unit.name,
            utilisation=_bounded(governing.comparison.utilisation),
            case=governing.case,
            face=governing.face,
            text=text,
        )
    if finding.figure:
        figure = value_of(finding.figure)
        return CheckResult(id=id, status=status, value=figure.value, unit=figure.unit, text=text)
    return CheckResult(id=id, status=status, text=text)
