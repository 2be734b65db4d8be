"""A material's `wear`: a law and its constants."""

from dataclasses import replace
from typing import Self

from verify.base import _
from verify.formula.units import MM3_PER_N_M, ONE
from verify.reading.context import Context
from verify.reading.fields import Field, free_text, kind, optional
from verify.reading.inputs import Input, InputDefinition, stress
from verify.reading.rules import Constraint, Faults, rule
from verify.reading.sections import S, Section
from verify.reading.traversal import with_inputs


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

    @rule
    def range_rises(self) -> Faults:
        if self.min_pressure and self.max_pressure:
            text = "`min_pressure` is more than `max_pressure`. Swap them."
            yield Constraint(
                self.min_pressure <= self.max_pressure, self.place("min_pressure"), text
            )


class DimensionlessConstants(WearConstants):
    law = kind("dimensionless", _("dimensionless"), _("Wear law"))
    coefficient = InputDefinition("c_w", _("Wear coefficient"), ONE, 1e-20, 1, likely=(1e-11, 1))


class TribokineticConstants(WearConstants):
    law = kind("tribokinetic", _("tribokinetic"), _("Wear law"))
    B = InputDefinition(
        "B", _("Wear resistance"), ONE, 1e2, 1e20, likely=(0, 1e12), alias="B", label="B"
    )
    m = InputDefinition("m", _("Wear exponent"), ONE, 0.05, 10)
    tau0 = replace(stress("τ_0", _("Threshold of friction stress"), 1e-6, 100), label="τ₀")


class ArchardConstants(WearConstants):
    law = kind("archard", _("Archard's"), _("Wear law"))
    rate = InputDefinition("K", _("Specific wear rate"), MM3_PER_N_M, 1e-13, 1, likely=(1e-8, 1))


class UnknownWear(WearConstants):
    """`wear: unknown`, which asks for the wear rate that the material must achieve."""

    shorthand = "law"

    law = kind("unknown", _("not known"), _("Wear law"))


AnyWearConstants = DimensionlessConstants | TribokineticConstants | ArchardConstants | UnknownWear
