"""Runs the checks on each axis of a machine, and then those of the whole."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from math import isnan

from verify.analysis.machine import MachineAnalysis
from verify.base import Text, _
from verify.checks.check import (
    CHECKS,
    STABILITY_CHECKS,
    is_needed_for,
    not_given,
    of_axis,
    title_of,
    value_of_axis,
)
from verify.checks.evaluation import Evaluation, Finding, Judged, finding_of, required
from verify.checks.machine import OF_EVERY_AXIS, checks_of_the_whole, is_listed
from verify.checks.machine_cases import assumptions_of
from verify.formula import Symbol
from verify.language import PLAIN
from verify.spec.machine import Machine, Spec

OF_THE_WHOLE = ("accuracy", "deflection", *OF_EVERY_AXIS)


@dataclass(frozen=True)
class MachineEvaluation(Judged):
    """Its findings have names such as `X.pressure`, but for those of the whole."""

    design: Machine
    sole_check: str | None = field(default=None, kw_only=True)  # in a search, the one to judge

    @cached_property
    def axes(self) -> Mapping[str, Evaluation]:
        pairs = zip(self.design.axes, self.design.designs, strict=True)
        return {axis.name: Evaluation(design) for axis, design in pairs}

    @cached_property
    def analysis(self) -> MachineAnalysis:
        return MachineAnalysis(self.design, [each.analysis for each in self.axes.values()])

    @cached_property
    def of_the_whole(self) -> dict[str, Finding]:
        failed = (
            of_axis(x, id)
            for x, each in self.axes.items()
            for id in each.failed
            if id in STABILITY_CHECKS
        )
        unstable, findings = next(failed, None), {}
        for id, check in checks_of_the_whole(self.analysis).items():
            if unstable and CHECKS[id].rests_on:
                text = _("It depends on a check that failed: {check}.", check=title_of(unstable))
                findings[id] = Finding("skipped", text, key=CHECKS[id].key)
            else:
                finding, waiver = finding_of(check()), self.design.waivers.get(id)
                findings[id] = replace(
                    finding, waiver=waiver.reason if waiver and finding.waiver else None
                )
        return findings

    @cached_property
    def findings(self) -> dict[str, Finding]:
        findings = self._joined({name: each.findings for name, each in self.axes.items()})
        return {x: each for x, each in findings.items() if is_needed_for(self.sole_check, x)}

    def _joined(self, by_axis: Mapping[str, Mapping[str, Finding]]) -> dict[str, Finding]:
        named = {
            of_axis(x, id): each
            for x, own in by_axis.items()
            for id, each in own.items()
            if is_listed(x, id)
        }
        return named | self.of_the_whole

    @cached_property
    def values(self) -> dict[str, Symbol]:
        values = {
            value_of_axis(axis, name): value
            for axis, each in self.axes.items()
            for name, value in each.values.items()
        }
        own = {
            name: x.worst()
            for each in self.of_the_whole.values()
            for name, x in each.values.items()
        }
        return values | {name: x for name, x in own.items() if not isnan(x.value)}

    @property
    def basis(self) -> list[Text]:
        """What the verdict rests on. A sentence that several axes share is given once."""
        axes: dict[str, tuple[Text, list[str]]] = {}
        for name, text in ((x, text) for x, each in self.axes.items() for text in each.basis):
            axes.setdefault(PLAIN.say(text), (text, []))[1].append(name)
        own = [text for each in self.of_the_whole.values() for text in each.basis]
        return [
            *own,
            *assumptions_of(self.design),
            *(Text("{axes}: {text}", {"axes": x, "text": text}) for text, x in axes.values()),
        ]

    def with_required(self, ids: Collection[str]) -> dict[str, Finding]:
        of_axes = [id for id in ids if id not in OF_THE_WHOLE]
        findings = self._joined({x: each.with_required(of_axes) for x, each in self.axes.items()})
        for id in (id for id in OF_THE_WHOLE if id in ids):
            lacking = not_given(CHECKS[id].key or id) if CHECKS[id].rests_on else None
            if failure := required(id, findings.get(id), lacking):
                findings[id] = failure
        return findings


AnyEvaluation = Evaluation | MachineEvaluation


def evaluation_of(spec: Spec, sole_check: str | None = None) -> AnyEvaluation:
    if isinstance(spec, Machine):
        return MachineEvaluation(spec, sole_check=sole_check)
    return Evaluation(spec, sole_check=sole_check)
