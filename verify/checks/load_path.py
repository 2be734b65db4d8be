"""Warns of an axis that a machine's loads pass by, as they do if a `rides_on` is forgotten."""

from collections.abc import Iterator

from verify.analysis import Analysis
from verify.base import Text, _, joined
from verify.checks.check import OUT_OF_PLACE, Check, Condition, NotRun


class LoadPath(Check):
    id, title, key = "load_path", _("Path of the loads"), "origin"

    finding: Text

    @classmethod
    def of(cls, analysis: Analysis) -> Check | NotRun:
        if not analysis.design.stack:
            return OUT_OF_PLACE
        machine, number = analysis.design.stack
        axis = machine.axes[number]
        if machine.side_of(number) or axis.auxiliary:
            return OUT_OF_PLACE
        if machine.uses_of_the_tool and number in machine.chain_of(machine.tool):
            return cls(analysis, _("It carries both the tool and the work, so it bears no cut."))
        if machine.uses_of_the_tool:
            return cls(analysis, _("It carries neither the tool nor the work, so it bears no cut."))
        if not axis.rides_on and len(machine.carried_by(number)) < len(machine.axes):
            return cls(
                analysis, _("It stands apart from another axis, and bears none of its weight.")
            )
        return OUT_OF_PLACE

    def conditions(self) -> Iterator[Condition]:
        advice = _(
            "Check what each axis rides on, and what carries the tool and the work. If that is "
            "right, as for a tailstock, mark this axis as auxiliary."
        )
        yield Condition("bypassed", joined(self.finding, advice))
