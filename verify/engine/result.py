"""The results of one spec, as plain values. `None` stands for unbounded, or for not judged."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import reduce
from math import isfinite
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

from verify.base import Error, Text, _, joined
from verify.checks import Finding, Status
from verify.checks.check import axis_and_id, of_axis
from verify.checks.evaluation import mark_of
from verify.checks.waivers import idle_waivers
from verify.engine.calculation import AnyCalculation, Calculation, MachineCalculation
from verify.formula import Symbol
from verify.formula.units import ONE, PERCENT, Unit
from verify.language import PLAIN, Style, digits_apart
from verify.reading.messages import Message
from verify.reading.tree import line_of_key
from verify.spec.machine import Spec

if TYPE_CHECKING:
    from verify.sizing.remedies import Remedy

Verdict = Literal["pass", "fail", "error"]
NO_REMEDY = _("No single change of a size or a load was found that would pass.")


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
    not_shown: bool = False  # always false: a lack of data gives a condition
    axis: str | None = None  # in a machine, unless the check is of the whole

    @property
    def name(self) -> str:
        """Its id, after its axis if it has one."""
        return of_axis(self.axis, self.id)


@dataclass(frozen=True, kw_only=True)
class ConditionResult:
    """A fact that a pass depends on, and how to confirm it."""

    check: str
    text: str
    axis: str | None = None


@dataclass(frozen=True, kw_only=True)
class RemedyResult:
    """One change that would make a design pass, or leave it fewer conditions."""

    input: str
    bound: Literal["min", "max"]
    value: float
    unit: str  # as in the spec
    governing: str | None
    far_value: float | None  # past which it fails again
    text: str
    conditional: bool = False  # whether some condition would remain


@dataclass(frozen=True, kw_only=True)
class SubstituteResult:
    """A choice, and not a number, that would do the same."""

    input: str
    value: str
    text: str
    conditional: bool


@dataclass(frozen=True, kw_only=True)
class Result:
    path: str | None  # None for a spec that came as a mapping
    id: str
    verdict: Verdict
    checks: tuple[CheckResult, ...] = ()
    values: Mapping[str, Value] = field(default_factory=dict)
    messages: tuple[Message, ...] = ()
    remedies: tuple[RemedyResult, ...] | None = None  # None unless they were sought
    substitutes: tuple[SubstituteResult, ...] = ()  # sought with the remedies
    basis: tuple[str, ...] = ()  # what the verdict rests on
    conditions: tuple[ConditionResult, ...] = ()  # a pass is plain only if there are none
    _figures: Mapping[str, tuple[str, ...]] = field(default_factory=dict, repr=False, compare=False)
    _calculation: AnyCalculation | None = field(default=None, repr=False, compare=False)


def conclusion_of(result: Result) -> str:
    """Return the verdict as a person is shown it, which may also be `conditional`."""
    return "conditional" if result.verdict == "pass" and result.conditions else result.verdict


def mark_in(result: Result, check: CheckResult) -> str:
    """Return a check's status as a person is shown it."""
    return mark_of(
        check.status,
        check.waiver,
        any((x.axis, x.check) == (check.axis, check.id) for x in result.conditions),
    )


def fails(check: CheckResult, strict: bool = False) -> bool:
    """Return whether a check fails. In a strict run a warning does too, unless it is waived."""
    return check.status == "fail" or (strict and check.status == "warn" and not check.waiver)


class CheckOptions(NamedTuple):
    suggest: bool = False  # whether to seek remedies
    required: Collection[str] = ()  # the checks that fail if they are skipped or conditional
    reader: Style | None = None  # for a person, whose units its sentences and figures then take


AS_IT_IS = CheckOptions()


def result_of(
    calculation: AnyCalculation, path: str | None, options: CheckOptions = AS_IT_IS
) -> Result:
    findings, style = calculation.with_required(options.required), options.reader or PLAIN
    passes = all(finding.status != "fail" for finding in findings.values())
    remedies, substitutes = None, tuple[SubstituteResult, ...]()
    if options.suggest and isinstance(calculation, Calculation) and passes == calculation.passes:
        remedies = tuple(_remedy_result(remedy, style) for remedy in calculation.remedies)
        substitutes = tuple(
            SubstituteResult(
                input=x.key, value=x.value, text=style.say(x.text), conditional=x.is_conditional
            )
            for x in calculation.substitutes
        )
    return Result(
        path=path,
        id=calculation.id,
        verdict="pass" if passes else "fail",
        checks=tuple(_check_result(calculation, id, x, style) for id, x in findings.items()),
        values={name: value_of(symbol) for name, symbol in calculation.values.items()},
        messages=(*calculation.notes, *idle_waivers(calculation.design, findings)),
        remedies=remedies,
        substitutes=substitutes,
        basis=tuple(map(style.say, calculation.basis)),
        conditions=tuple(
            ConditionResult(check=id, text=style.say(each.text), axis=axis)
            for key, each in calculation.conditions.items()
            for axis, id in [axis_and_id(key.check)]
        ),
        _figures={id: _figures(x, style) for id, x in findings.items()} if options.reader else {},
    )


def _figures(finding: Finding, style: Style) -> tuple[str, str, str]:
    if not finding.governing:
        return style.word(finding.figure or ""), "", ""
    sides, used = finding.governing.sides(), finding.governing.comparison.utilisation
    is_told = finding.shows_utilisation and isfinite(used)
    percent = f"{style.number(100 * used, digits_apart(used, 1, 3))} %" if is_told else ""
    return style.word(sides["value"]), style.word(sides["limit"]), percent


def figures_of(result: Result, check: CheckResult) -> tuple[str, ...]:
    """Return the value, the limit and the utilisation, of a result that was made for a reader."""
    return result._figures[check.name]


def with_calculation(result: Result, calculation: AnyCalculation | None) -> Result:
    """Attach the calculation, since a caller asks for a report with the result alone."""
    return replace(result, _calculation=calculation)


def calculation_of(result: Result) -> AnyCalculation:
    """Return the calculation of a result from `verify.check`. Raise `Error` for a bad spec."""
    if result._calculation is None:
        spec = result.path or result.id
        faults = (f"\n{spec}:{message.line}: {message.text}" for message in result.messages)
        raise Error(f"{spec} could not be checked, so it has no report.{''.join(faults)}")
    return result._calculation


def _remedy_result(remedy: "Remedy", style: Style) -> RemedyResult:
    return RemedyResult(
        input=remedy.key,
        bound=remedy.end.bound,
        value=remedy.end.number,
        unit=remedy.end.unit.name,
        governing=remedy.end.governing,
        far_value=remedy.far_end.number if remedy.far_end else None,
        text=style.say(remedy.text),
        conditional=remedy.is_conditional,
    )


def advice(offers: Iterable[tuple[Text | str, bool]], passes: bool) -> Text | None:
    """Return the sentences on a design's remedies, each given with whether it is conditional."""
    by_outcome: dict[bool, list[Text | str]] = {}
    for text, is_conditional in offers:
        by_outcome.setdefault(is_conditional, []).append(text)
    if not by_outcome:
        return None if passes else NO_REMEDY
    return joined(*(_advice(by_outcome[x], passes, x) for x in sorted(by_outcome)))


def _advice(changes: Sequence[Text | str], passes: bool, is_conditional: bool) -> Text:
    either = reduce(
        lambda first, other: _("{first}, or {other}", first=first, other=other), changes
    )
    if not is_conditional:
        plain = _("It would pass without conditions with {changes}.", changes=either)
        return plain if passes else _("It would pass with {changes}.", changes=either)
    if passes:
        return _("It would have fewer conditions with {changes}.", changes=either)
    return _("It would be conditional, and not fail, with {changes}.", changes=either)


def result_unit(symbol: Symbol) -> Unit:
    """Return the unit of a result. A share is a fraction there, and not in per cent."""
    return ONE if symbol.unit is PERCENT else symbol.unit


def value_of(symbol: Symbol) -> Value:
    unit = result_unit(symbol)
    return Value(_bounded(symbol.value / unit.size), unit.name)


def _bounded(number: float) -> float | None:
    return float(number) if isfinite(number) else None


def _check_result(
    calculation: AnyCalculation, name: str, finding: Finding, style: Style
) -> CheckResult:
    axis, id = axis_and_id(name)
    owner = (
        calculation.axes[axis]
        if axis and isinstance(calculation, MachineCalculation)
        else calculation
    )
    return CheckResult(
        id=id,
        status=finding.status,
        text=style.say(finding.text),
        line=_line_of(owner.design, finding),
        waiver=finding.waiver,
        axis=axis,
        **measured(finding),
    )


def _line_of(design: Spec, finding: Finding) -> int:
    """Return the line of the check's own key, or else of its load case."""
    name = finding.governing.case if finding.governing and not finding.key else None
    lines = (load.place().line for load in design.loads if load.label == name)
    return next(lines, None) or line_of_key(design.node, finding.key or "guide")


def measured(finding: Finding) -> dict[str, Any]:
    """Return a finding's value and limit, as fields of its result."""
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
