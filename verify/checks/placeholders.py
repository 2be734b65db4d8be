"""Warns of values that are marked as still to be replaced."""

from collections.abc import Iterator, Sequence

from verify.analysis import Analysis
from verify.base import _
from verify.checks.check import OUT_OF_PLACE, Check, Condition, NotRun
from verify.reading.traversal import inputs_of
from verify.spec.machine import whole_of
from verify.spec.naming import names_of

MOST_NAMED = 6


class Placeholders(Check):
    id, title = "placeholders", _("Placeholders")

    keys: Sequence[str]

    @classmethod
    def of(cls, analysis: Analysis) -> Check | NotRun:
        # An axis's loads come from the whole machine.
        keys = [x.key for x in inputs_of(whole_of(analysis.design)) if x.is_placeholder]
        return cls(analysis, keys) if keys else OUT_OF_PLACE

    def conditions(self) -> Iterator[Condition]:
        names = names_of(self.design)
        listed = [names[key] for key in self.keys[:MOST_NAMED]]
        if others := len(self.keys[MOST_NAMED:]):
            listed.append(_("and {count} more", count=others))
        text = _(
            "These values are still marked ~ as placeholders: {inputs}. Replace or confirm each "
            "one, and remove its ~.",
            inputs=listed,
        )
        yield Condition("replace", text, key=self.keys[0])
