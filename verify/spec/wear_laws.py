"""A material's `wear`: a law and its constants."""

from collections.abc import Iterator
from typing import Annotated, Literal, Self

from verify.formula.units import MM3_PER_N_M
from verify.messages import Message, error
from verify.spec import kinds
from verify.spec.declared import Field
from verify.spec.fields import Line, Word
from verify.spec.inputs import cited
from verify.spec.model import Context, Model
from verify.spec.quantities import Input, Measure, constant, stress
from verify.text import _


class WearLaw(Model):
    source: Line = Field(None, description="Where the constants come from.")
    caveat: Line = Field(None, description="A doubt about the constants, given as a warning.")
    min_pressure: Annotated[Input | None, stress("p_min", _("Least pressure tested"))] = None
    max_pressure: Annotated[Input | None, stress("p_max", _("Greatest pressure tested"))] = None

    def completed(self, context: Context) -> Self:
        return cited(self, self.source)

    def rules(self) -> Iterator[Message]:
        low, high = self.min_pressure, self.max_pressure
        if low and high and (low > high).holds:
            text = "`min_pressure` is more than `max_pressure`. Swap them."
            yield error("conflict", self.place("min_pressure"), text)


class Dimensionless(WearLaw):
    law: Word[Literal["dimensionless"]]
    coefficient: Annotated[Input, constant("c_w", _("Wear coefficient"), 1e-20, 1)]


class Tribokinetic(WearLaw):
    law: Word[Literal["tribokinetic"]]
    B: Annotated[Input, constant("B", _("Wear resistance"), 1e2, 1e20)] = Field(alias="B")
    m: Annotated[Input, constant("m", _("Wear exponent"), 0.05, 10)]
    tau0: Annotated[Input, stress("τ_0", _("Threshold of friction stress"), 1e-6, 100)]


class Archard(WearLaw):
    law: Word[Literal["archard"]]
    rate: Annotated[
        Input, Measure("K", _("Specific wear rate"), kinds.WEAR_RATE, MM3_PER_N_M, 1e-13, 1)
    ]


AnyWearLaw = Dimensionless | Tribokinetic | Archard
