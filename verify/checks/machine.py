"""The checks of a machine as a whole: forms of a design's own, on the sums over its axes."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cache, cached_property, partial, reduce

import numpy as np

from verify.analysis import Analysis
from verify.analysis.machine import MachineAnalysis
from verify.analysis.machine.budget import Budget, seen_by
from verify.base import Text, _, joined, known
from verify.checks.accuracy import AccuracyOfTheBed
from verify.checks.check import CHECKS, Basis, Check, Condition, Note, Remark
from verify.checks.criteria import Criterion
from verify.checks.deflection import DeflectionUnderLoad, OnWays
from verify.checks.machine_cases import MachineCases
from verify.checks.placeholders import Placeholders
from verify.formula import Comparison, Envelope, Numbers, Symbol, worst_of
from verify.formula.units import N_PER_UM, ONE, PERCENT
from verify.language import Amount, at_least, at_most
from verify.loads import weights_of
from verify.spec.labels import key_name

# These say the same of every axis, and so are listed once, for the whole.
OF_EVERY_AXIS = (MachineCases.id, Placeholders.id)


def is_listed(axis: str, id: str) -> bool:
    """Return whether a check is listed for that axis."""
    return not (axis and id in OF_EVERY_AXIS)


def checks_of_the_whole(machine: MachineAnalysis) -> dict[str, Callable[[], Check]]:
    """Return the checks that apply, by their ids. They rest on every axis's equilibrium."""
    first, limits = machine.axes[0], machine.design.accuracy
    checks: dict[str, Callable[[], Check]] = {}
    if limits and limits.allowable_error:
        checks["accuracy"] = partial(ErrorOfTheMachine, first, limits.allowable_error, machine)
    if limits and limits.allowable_deflection:
        allowed = limits.allowable_deflection
        checks["deflection"] = partial(DeflectionOfTheMachine, first, (), allowed, machine)
    for id in OF_EVERY_AXIS:
        if isinstance(check := CHECKS[id].of(first), Check):
            checks[id] = partial(replace, check)
    return checks


def _on_the_worst(budgets: list[Budget]) -> Text:
    budget = max(budgets, key=lambda each: each.total.value)
    axis, part = max(budget.parts().items(), key=lambda item: item[1])
    if not 0 < budget.total.value < np.inf:
        return _("That is along {axis}.", axis=budget.direction)
    return _(
        "That is along {direction}, and axis {axis} gives {share} of it.",
        direction=budget.direction,
        axis=axis,
        share=Amount(part / budget.total.value, PERCENT, 3),
    )


def _values(name: str, budgets: list[Budget]) -> dict[str, Envelope]:
    return {f"{name}.{each.direction}": Envelope([each.total]) for each in budgets}


class DeflectionOfTheMachine(DeflectionUnderLoad):
    is_costly = True

    machine: MachineAnalysis

    @cached_property
    def greatest(self) -> Symbol:
        return worst_of([each.total for each in self.machine.deflection.budgets])

    @cached_property
    def _with_rigid_drives(self) -> Symbol:
        return worst_of([each.total for each in self.machine.deflection.with_rigid_drives])

    def criteria(self) -> list[Criterion]:
        at_best = self._with_rigid_drives <= self.allowed
        # No stiffness would save a drive that is so far off centre.
        decides = np.any((self.greatest <= self.allowed).holds & ~at_best.holds)
        return super().criteria() + [Criterion(at_best)] * bool(decides)

    def conditions(self) -> Iterator[Condition]:
        guides = {name: known(each.carriage) for name, each in self.machine.between.items()}
        if names := [name for name, guide in guides.items() if not guide.compliance]:
            yield Condition("compliance", partial(self._on_the_compliances, names))
        if names := [name for name, guide in guides.items() if not guide.drive.stiffness]:
            yield Condition("drive", partial(self._on_the_drives, names))
        if worn := [each.total for each in self.machine.deflection.worn]:
            text = _("Once wear has opened the clearances, it is {worn}.", worn=worst_of(worn))
            arises = ~(worst_of(worn) <= self.allowed).holds
            yield Condition("worn", joined(text, OnWays.upkeep), arises)

    def _on_the_compliances(self, names: list[str]) -> Text:
        return _(
            "It holds up to {times} times the default compliance of {axes}, which is the stiff "
            "end of its range. Measure it, and give {compliance}.",
            times=at_most(
                self.allowed.value / max(self.greatest.value, self._with_rigid_drives.value), ONE
            ),
            axes=names,
            compliance=key_name("guide.compliance"),
        )

    def _on_the_drives(self, names: list[str]) -> Text:
        """Return the one stiffness at which all those drives together use up the margin."""
        needed = 0.0
        for budget in self.machine.deflection.with_rigid_drives:
            forces = (_drive_force(self.machine.between[x], budget.direction) for x in names)
            needed = max(needed, sum(forces) / max(self.allowed.value - budget.total.value, 1e-9))
        return _(
            "That leaves out the drives of {axes}. It holds if each has a stiffness of at least "
            "{stiffness}. Give it as {key}.",
            axes=names,
            stiffness=at_least(needed, N_PER_UM),
            key=key_name("guide.drive.stiffness"),
        )

    def notes(self) -> Iterator[Note]:
        yield Remark(_on_the_worst(self.machine.deflection.budgets))
        yield Basis(_("The deflection leaves out the castings, the spindle and the tool itself."))

    def values(self) -> dict[str, Envelope]:
        return _values("accuracy.deflection", self.machine.deflection.budgets)


def _drive_force(analysis: Analysis, direction: str) -> float:
    """Return the most by which an axis's drive force changes from rest, along that direction."""
    weight = sum(force.force[0].value for force in weights_of(analysis.design))
    forces = (abs(x.solved.of_drive[..., 0] + weight).max() for x in analysis.solved.equilibria)
    return float(max(forces) * abs(seen_by(analysis, direction)[0]))


class ErrorOfTheMachine(AccuracyOfTheBed):
    met = _("Wear and weight move the tool by {value}, within the {limit} allowed.")
    missed = _("Wear and weight move the tool by {value}, {margin} over the {limit} allowed.")
    is_costly = True

    machine: MachineAnalysis

    @cached_property
    def greatest(self) -> Symbol:
        return worst_of([each.total for each in self.machine.errors])

    @cached_property
    def _is_in_doubt(self) -> Numbers:
        """Where some axis's own error has a condition."""
        checks = map(AccuracyOfTheBed.of, self.machine.between.values())
        conditions = (x for each in checks if isinstance(each, Check) for x in each.conditions())
        return reduce(np.logical_or, (x.arises for x in conditions), np.False_)

    @property
    def _has_a_range(self) -> bool:
        """Whether the error includes wear at the cautious end of a range, or only a bound on it."""
        members = (
            x for each in self.machine.between.values() for x in (each.slider, each.base) if x
        )
        is_cautious = any(x.is_bounded.any() and not x.ranges[0].is_one_law for x in members)
        return is_cautious or any(each.on_rods for each in self.machine.between.values())

    def criteria(self) -> Iterator[Criterion]:
        is_in_doubt = self._has_a_range or np.isnan(self.greatest.value).any()
        yield Criterion(
            self.greatest <= self.allowed, hopeful=cache(self._as_it_is) if is_in_doubt else False
        )

    def _as_it_is(self) -> Comparison:
        """Judge the error from the surveys and the weights alone, with no wear to come."""
        machine = self.machine.design
        axes = tuple(axis.changed({"life": None}) for axis in machine.axes)
        unworn = MachineAnalysis.of(machine.changed({"life": None, "axes": axes}))
        return worst_of([each.total for each in unworn.errors]) <= self.allowed

    def conditions(self) -> Iterator[Condition]:
        def say() -> Text:
            return _(
                "The axes' wear is not fully known, and their errors together must stay within "
                "{limit}. Measure the tool's path against the work at each inspection.",
                limit=self.allowed,
            )

        yield Condition("shared", say, self._is_in_doubt | self.is_missed)

    def sentence(self, governing: Criterion) -> Text | None:
        return None if np.isnan(self.greatest.value) else super().sentence(governing)

    def notes(self) -> Iterator[Note]:
        if not np.isnan(self.greatest.value):
            yield Remark(_on_the_worst(self.machine.errors))

    def values(self) -> dict[str, Envelope]:
        return _values("accuracy.error", self.machine.errors)
