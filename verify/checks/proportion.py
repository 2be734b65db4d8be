"""Advice: a slider that is short for its width tends to skew."""

from collections.abc import Iterator

from verify.analysis import Analysis
from verify.base import _
from verify.checks.check import Check, NotRun, not_asked, not_given
from verify.checks.criteria import Criterion
from verify.formula import Method, Step, Symbol, constant
from verify.formula.units import ONE

ADVISED = constant("[λ]", _("Low end of the advised proportion of 1.5–2"), 1.5, ONE)


class Proportion(Check):
    id, title, key = "proportion", _("Proportion"), "guide.overall_width"
    met = _("The slider's length is {value} times the overall width; at least {limit} is advised.")
    missed = _(
        "The slider's length is only {value} times the overall width; {limit} to 2 is advised."
    )

    overall_width: Symbol

    @classmethod
    def of(cls, analysis: Analysis) -> Check | NotRun:
        width = analysis.guide.overall_width
        return cls(analysis, width) if width else not_asked(not_given(cls.key))

    def advice(self) -> Iterator[Criterion]:
        ratio = self.analysis.guide.overall_length / self.overall_width
        proportion = Step("λ", _("Length over overall width"), ratio, ONE, Method("A"))
        yield Criterion(proportion >= ADVISED)
