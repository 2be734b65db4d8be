"""A material's `wear`: a law and its constants."""

from dataclasses import replace
from typing import Self

from verify.base import _
from verify.formula.units import MM3_PER_N_M, ONE
from verify.reading.context import Context
from verify.reading.fields import Field, free_text, kind, optional
from verify.reading.inputs import Input, InputDefinition, stress
from verify.reading.ranges import with_range_split
from verify.reading.rules import Constraint, Faults, rule
from verify.reading.sections import S, Section
from verify.reading.traversal import with_inputs
from verify.reading.tree import Node


def cited(section: S, source: str | None) -> S:
    """Return a copy in which inputs that name no source name this one."""
    if not isinstance(source, str):
        return section
    return with_inputs(section, lambda given: given if given.source else given.but(source=source))


class WearConstants(Section):
    law: Field[str]
    source = free_text("Where the constants come from.")
    caveat = free_text("A doubt about the constants, given as a warning.", descriptive=False)
    min_pressure = optional(stress("p_min", _("Least pressure tested")))
    max_pressure = optional(stress("p_max", _("Greatest pressure tested")))

    library_source: str | None = None  # set if the constants come from the library
    tested_friction: Input | None = None  # the friction of the library's pair

    def completed(self, context: Context) -> Self:
        return cited(self, self.source)

    @property
    def is_measured(self) -> bool:
        """Whether the constants bound the wear. The library's for iron are only an example's."""
        return True

    @rule
    def range_rises(self) -> Faults:
        if self.min_pressure and self.max_pressure:
            text = _("`min_pressure` is more than `max_pressure`. Swap them.")
            yield Constraint(
                self.min_pressure <= self.max_pressure, self.place("min_pressure"), text
            )


class DimensionlessConstants(WearConstants):
    law = kind("dimensionless", _("dimensionless"), _("Wear law"))
    coefficient = InputDefinition("c_w", _("Wear coefficient"), ONE, 1e-20, 1, likely=(1e-11, 1))

    @property
    def is_measured(self) -> bool:
        return self.library_source != "A"


class TribokineticConstants(WearConstants):
    law = kind("tribokinetic", _("tribokinetic"), _("Wear law"))
    B = InputDefinition(
        "B", _("Wear resistance"), ONE, 1e2, 1e20, likely=(0, 1e12), alias="B", label="B"
    )
    m = InputDefinition("m", _("Wear exponent"), ONE, 0.05, 10)
    tau0 = replace(stress("τ_0", _("Threshold of friction stress"), 1e-6, 100), label="τ₀")


RATE = InputDefinition("K", _("Specific wear rate"), MM3_PER_N_M, 1e-13, 1, likely=(1e-8, 1))


class ArchardConstants(WearConstants):
    """One rate, or the range from `rate` up to `max_rate`, which `rate` alone may spell."""

    law = kind("archard", _("Archard's"), _("Wear law"))
    rate = replace(RATE, help="One value, or a range such as 1e-7 to 5e-7 mm3/(N m).")
    max_rate = optional(
        replace(
            RATE,
            symbol="K_2",
            label="K₂",
            name=_("Greatest specific wear rate"),
            help="The top of a range that starts at the rate above.",
        )
    )

    @classmethod
    def read(cls, node: Node, context: Context) -> Self:
        return super().read(with_range_split(node, "rate", "max_rate", context), context)

    @rule
    def rates_rise(self) -> Faults:
        if self.max_rate:
            text = _(
                "This range of rates runs from {left} down to {right}. Give the lower one first."
            )
            yield Constraint(self.rate <= self.max_rate, self.place("max_rate"), text)


class UnknownWear(WearConstants):
    """`wear: unknown`, which sets the library's constants aside, or says that this member wears."""

    shorthand = "law"

    law = kind("unknown", _("not known"), _("Wear law"))


AnyWearConstants = DimensionlessConstants | TribokineticConstants | ArchardConstants | UnknownWear
