"""The heat that a face makes by friction, against the author's limit."""

from collections.abc import Iterator

from verify.base import Text, _
from verify.checks.check import STABILITY_CHECKS, Check, Criterion
from verify.formula import Step, spellings
from verify.formula.units import Dimension, unit
from verify.reading.fields import optional
from verify.reading.inputs import InputDefinition, Role
from verify.spec.design import Limits

HORSEPOWER = 550 * spellings.FOOT * spellings.POUND_FORCE
SPELLINGS = spellings.table({"w watt watts": 1000, "hp": HORSEPOWER})
WATT = unit(
    "W", _("W"), Dimension(1, 1, -1), 1000, ("hp", HORSEPOWER), ("a power", "W, hp", SPELLINGS.get)
)
allowed = Limits.add_field(
    "power", optional(InputDefinition("[P]", _("Allowable heat"), WATT, 0.1, 1e5, Role.LIMIT))
)


class FrictionHeat(Check):
    id, title = "power", _("Friction heat")
    rests_on = STABILITY_CHECKS

    def missing(self) -> Text | None:
        return None if allowed(self.design.limits) else _("The spec has no limits.power.")

    def criteria(self) -> Iterator[Criterion]:
        for face, contact in self.analysis.contacts():
            heat = self.design.friction * contact.load.force * contact.load.case.speed
            made = Step("P", _("Heat of friction"), heat, WATT)
            yield Criterion.on(face, contact, made <= allowed(self.design.limits))
