"""Advice: a slider that is short for its width tends to skew."""

from collections.abc import Iterator

from verify.base import Text, _
from verify.checks.check import Check, Criterion, not_given
from verify.formula import Method, Step, constant
from verify.formula.units import ONE

ADVISED = constant("[λ]", _("Low end of the advised proportion of 1.5–2"), 1.5, ONE)


class Proportion(Check):
    id, title, key = "proportion", _("Proportion"), "guide.overall_width"
    met = _("The slider's length is {value} times the overall width; at least {limit} is advised.")
    missed = _(
        "The slider's length is only {value} times the overall width; {limit} to 2 is advised."
    )

    def why_absent(self) -> Text:
        return not_given(self.key)

    def advice(self) -> Iterator[Criterion]:
        guide = self.analysis.guide
        if guide.overall_width:
            ratio = guide.overall_length / guide.overall_width
            proportion = Step("λ", _("Length over overall width"), ratio, ONE, Method("A"))
            yield Criterion(proportion >= ADVISED)
