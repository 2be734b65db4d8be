"""Reports the plan for rebuilding a surveyed bed."""

from collections.abc import Iterator

from verify.analysis import Analysis
from verify.base import _
from verify.checks.check import Basis, Check, Figure, Note, NotRun, Remark, not_asked, not_given
from verify.formula import Envelope, worst_of


class RebuildPlan(Check):
    id, title, key = "rebuild", _("Rebuild plan"), "repair"

    @classmethod
    def of(cls, analysis: Analysis) -> Check | NotRun:
        return cls(analysis) if analysis.rebuild else not_asked(not_given("repair.clean_up"))

    def notes(self) -> Iterator[Note]:
        plans = self.analysis.rebuild
        yield Figure(worst_of([each.grind for each in plans]))
        for each in plans:
            yield Remark(_("Grind {grind} off “{way}”.", grind=each.grind, way=each.way))
            if each.height:
                text = _(
                    "With the layer given, its height changes by {height}.", height=each.height
                )
                yield Remark(text)
            elif each.layer:
                yield Remark(_("A layer of {layer} restores its height.", layer=each.layer))
        yield Basis(
            _(
                "The other checks are of the bed as surveyed, before it is ground. Survey it "
                "again to judge the repair."
            )
        )

    def values(self) -> dict[str, Envelope]:
        figures = (item for each in self.analysis.rebuild for item in each.figures().items())
        return {name: Envelope([value]) for name, value in figures}
