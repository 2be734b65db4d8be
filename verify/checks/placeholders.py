"""Warns of values that are marked as still to be replaced."""

from collections.abc import Iterator

from verify.analysis import Analysis
from verify.base import Text, _
from verify.checks.check import Check
from verify.reading.traversal import inputs_of
from verify.spec.naming import names_of

MOST_NAMED = 6


class Placeholders(Check):
    id, title = "placeholders", _("Placeholders")

    def __init__(self, analysis: Analysis) -> None:
        super().__init__(analysis)
        self.keys = [given.key for given in inputs_of(self.design) if given.is_placeholder]
        self.key = next(iter(self.keys), None)

    def cautions(self) -> Iterator[Text]:
        if not self.keys:
            return
        names = names_of(self.design)
        listed = [names[key] for key in self.keys[:MOST_NAMED]]
        if others := len(self.keys[MOST_NAMED:]):
            listed.append(_("and {count} more", count=others))
        yield _(
            "These values are still marked ~ as placeholders: {inputs}. Replace or confirm each "
            "one, and remove its ~.",
            inputs=listed,
        )
