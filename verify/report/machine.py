"""Gathers what the report of a whole machine shows."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from verify.analysis.machine.budget import Budget
from verify.base import Text, _
from verify.carriage.balance import applied
from verify.checks import CHECKS
from verify.checks.check import axis_and_id
from verify.checks.machine import is_listed
from verify.engine import Calculation, MachineCalculation, StoredDesign
from verify.formula import Numbers
from verify.formula.units import MM, N_M, NEWTON, UM, Unit
from verify.language import PLAIN, Amount, Style
from verify.report.content import (
    CheckRow,
    GuideContent,
    by_outcome,
    common_content,
    guide_content,
    numbers_of,
    omissions_in,
)
from verify.report.inputs import InputGroup, input_groups, machine_groups
from verify.report.machine_view import machine_view
from verify.report.views import governing_states
from verify.report.working import Working

MOST_TABLED = 4  # load cases whose loads are listed for each axis


class HandedDown(NamedTuple):
    """The forces on an axis at one moment, in its guide's own coordinates."""

    title: Text
    forces: list[tuple[Text | str, list[Amount]]]  # each with its point and its components
    total: list[Amount]
    moment: list[Amount]  # about the origin


class AxisContent(NamedTuple):
    name: str
    guide: GuideContent
    governing: CheckRow
    input_groups: list[InputGroup]
    loads: list[HandedDown]


class BudgetRow(NamedTuple):
    title: Text
    parts: list[Amount | None]  # by axis; None for one that is not between the tool and the work
    total: Amount


def machine_content(
    calculation: MachineCalculation, style: Style, previous: StoredDesign | None
) -> dict[str, object]:
    workings: list[Working] = []
    for chapter, each in enumerate([*calculation.axes.values(), calculation], 2):
        assert isinstance(each, Calculation | MachineCalculation)
        workings.append(Working(each, style, chapter, workings[-1] if workings else None))
    listed: dict[object, str] = {}
    axes = [
        _of_axis(name, own, working, listed)
        for (name, own), working in zip(calculation.axes.items(), workings, strict=False)
    ]
    groups = machine_groups(calculation.design, {x for each in workings for x in each.inputs})
    every_group = groups + [group for axis in axes for group in axis.input_groups]
    captions = [caption for axis in axes for caption in axis.guide.captions]
    sections, whole = numbers_of(workings[-1]), calculation.of_the_whole
    return {
        **common_content(calculation, workings, every_group, captions, previous),
        **by_outcome(rows := _merged(calculation)),
        "omissions": omissions_in(rows),
        "drawing": machine_view(calculation.design, style),
        "axes": axes,
        "outcomes": [CheckRow(x, CHECKS[x].title, whole[x], sections.get(x)) for x in whole],
        "budget": list(_budget(calculation)),
        "input_groups": groups,
        "chapter": workings[-1].chapter,
        "sections": workings[-1].sections,
    }


def _of_axis(
    name: str, calculation: Calculation, working: Working, listed: dict[object, str]
) -> AxisContent:
    """`listed` has the axis that first listed each group of inputs, and gains this one's."""
    guide, groups = guide_content(calculation, working), []
    for group in input_groups(calculation.design, working.inputs):
        values = [(x.name, x.typed, float(x.value)) for x in group.inputs]
        said = (PLAIN.say(group.title), *values, *(PLAIN.word(x.used) for x in group.settings))
        first = listed.setdefault(said, name)
        groups.append(group if first == name else InputGroup(group.title, [], [], first))
    governing = max((x for x in guide.outcomes if is_listed(name, x.id)), key=_gravity)
    return AxisContent(name, guide, governing, groups, list(_handed_down(calculation)))


def _gravity(row: CheckRow) -> tuple[bool, bool, float]:
    """Rank a failure first, then a condition, and then the highest utilisation of a real limit."""
    finding, used = row.finding, -1.0
    if finding.governing and finding.binding and finding.shows_utilisation:
        used = float(finding.governing.comparison.utilisation)
    return finding.status == "fail", bool(finding.conditions), used


def _merged(calculation: MachineCalculation) -> list[CheckRow]:
    """Return every check, with one row for all the axes of which it says the same."""
    names: dict[tuple[object, ...], list[str]] = {}
    for name, x in calculation.findings.items():
        axis, id = axis_and_id(name)
        names.setdefault((bool(axis), id, x.status, PLAIN.say(x.text), x.waiver), []).append(name)
    rows = []
    for alike in names.values():
        axes, id = [x for x, _id in map(axis_and_id, alike) if x], axis_and_id(alike[0])[1]
        title = CHECKS[id].title
        title = Text("{check} ({axes})", {"check": title, "axes": axes}) if axes else title
        rows.append(CheckRow(id, title, calculation.findings[alike[0]], None))
    return rows


def _budget(calculation: MachineCalculation) -> Iterator[BudgetRow]:
    analysis, budgets = calculation.analysis, list[Budget]()
    budgets += analysis.deflection.budgets if "accuracy.deflection.x" in calculation.values else ()
    budgets += analysis.errors if "accuracy.error.x" in calculation.values else ()
    for budget in budgets:
        parts = {name: _amount(x, UM) for name, x in budget.parts().items()}
        total = _amount(budget.total.value, UM)
        yield BudgetRow(budget.total.title, [parts.get(name) for name in calculation.axes], total)


def _handed_down(calculation: Calculation) -> Iterator[HandedDown]:
    for case, state in governing_states(calculation.analysis.solved)[:MOST_TABLED]:
        forces = case.load(state).forces
        rows = [
            (
                x.name,
                [
                    *(_amount(a.value, MM) for a in x.at),
                    *(_amount(f.value, NEWTON) for f in x.force),
                ],
            )
            for x in forces
        ]
        total = np.sum([applied(force) for force in forces], axis=0)
        yield HandedDown(
            _("Load case “{case}”{detail}", **case.words(state)),
            rows,
            [_amount(x, NEWTON) for x in total[:3]],
            [_amount(x, N_M) for x in total[3:]],
        )


def _amount(value: Numbers, unit: Unit) -> Amount:
    """Return an amount without the noise that a turn of the axes leaves."""
    return Amount(np.round(value / unit.size, 3) * unit.size + 0.0, unit)
