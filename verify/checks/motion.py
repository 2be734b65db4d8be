"""What a rate of strokes demands: ramps that can make it, and inertia that the loads include."""

from collections.abc import Iterator, Sequence

from verify.analysis import Analysis
from verify.base import _
from verify.checks.check import OUT_OF_PLACE, Basis, Check, Figure, Note, NotRun, Remark
from verify.checks.criteria import Criterion
from verify.formula import Symbol, worst_of
from verify.loads import LoadCase


class Reciprocation(Check):
    id, title, has_utilisation = "motion", _("Reciprocating motion"), False
    met = _("The acceleration of {value}{where} makes the rate, which needs {limit}.")
    missed = _(
        "The acceleration of {value}{where} cannot make the rate, which needs {limit}. That is "
        "used instead."
    )

    cases: Sequence[LoadCase]  # those that are given by their rate
    acceleration: Symbol  # the greatest

    @classmethod
    def of(cls, analysis: Analysis) -> Check | NotRun:
        if not (cases := [case for case in analysis.loads.cases if case.reverses]):
            return OUT_OF_PLACE
        accelerations = [a for case in cases if (a := case.motion.acceleration)]
        return cls(analysis, cases, worst_of(accelerations))

    def advice(self) -> Iterator[Criterion]:
        for load, case in zip(self.design.loads, self.analysis.loads.cases, strict=True):
            if load.acceleration and (needed := case.motion.least_acceleration):
                yield Criterion(load.acceleration >= needed, case.name)

    def notes(self) -> Iterator[Note]:
        gaps = {"speed": worst_of([x.top_speed for x in self.cases]), "a": self.acceleration}
        yield Figure(self.acceleration)
        yield Remark(_("The slider reaches {speed}, and accelerates at up to {a}.", **gaps))
        if not self.design.masses:
            text = _(
                "The spec has no masses, so the loads given must include the inertia at {a}.",
                a=self.acceleration,
            )
            yield Basis(text)
