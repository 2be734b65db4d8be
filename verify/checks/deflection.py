"""How far the loads move the tool."""

from collections.abc import Iterator, Sequence
from functools import cached_property, partial, reduce
from math import isinf
from typing import ClassVar

import numpy as np

from verify.analysis import Analysis
from verify.analysis.deflection import Deflection
from verify.analysis.rod_tool import RodDeflection
from verify.analysis.way_deflection import WayDeflection
from verify.base import Text, _, joined
from verify.checks.check import STABILITY_CHECKS, Basis, Check, Condition, Note, NotRun, Remark
from verify.checks.criteria import Criterion
from verify.checks.tool_remarks import on_the_diameter, without_accuracy
from verify.formula import Envelope, Numbers, Symbol, worst_of
from verify.language import at_most
from verify.spec.labels import key_name


class DeflectionUnderLoad(Check):
    id, title, key = "deflection", _("Deflection at the tool"), "accuracy.allowable_deflection"
    met = _("The loads move the tool by {value}, within the {limit} allowed.")
    missed = _("The loads move the tool by {value}, {margin} over the {limit} allowed.")
    rests_on = STABILITY_CHECKS
    upkeep: ClassVar[Text]  # what keeps wear from adding to it

    deflections: Sequence[Deflection]  # by direction
    allowed: Symbol

    @classmethod
    def of(cls, analysis: Analysis) -> Check | NotRun:
        if not (analysis.tools and (allowed := analysis.tools[0].accuracy.allowable_deflection)):
            return without_accuracy(analysis, cls.key)
        if analysis.on_rods:
            return OnRods(analysis, [RodDeflection(analysis, x) for x in analysis.tools], allowed)
        return OnWays(analysis, [WayDeflection(analysis, x) for x in analysis.tools], allowed)

    @cached_property
    def greatest(self) -> Symbol:
        return worst_of([each.greatest for each in self.deflections])

    def criteria(self) -> list[Criterion]:
        return [Criterion(self.greatest <= self.allowed)]

    def sentence(self, governing: Criterion) -> Text | None:
        if isinf(governing.value.value):
            return _("At rest or under load, no face holds the carriage in that direction.")
        return super().sentence(governing)

    def conditions(self) -> Iterator[Condition]:
        if not self.deflections[0].guide.compliance:
            yield Condition("compliance", self._on_the_compliance)
        if worn := [each.worn for each in self.deflections if each.worn]:
            text = _("Once wear has opened the clearances, it is {worn}.", worn=worst_of(worn))
            arises = ~(worst_of(worn) <= self.allowed).holds
            yield Condition("worn", joined(text, self.upkeep), arises)

    def _on_the_compliance(self) -> Text:
        """Return the compliance up to which it holds. Play does not grow with it, so more may."""
        C = self.deflections[0].compliance
        return _(
            "It holds up to a compliance of {most}, and the default of {default} is the stiff end "
            "of its range. Measure it, and give {compliance}.",
            most=at_most((C * self.allowed / self.greatest).value, C.unit),
            default=C,
            compliance=key_name("guide.compliance"),
        )

    def notes(self) -> Iterator[Note]:
        tool = next(each.tool for each in self.deflections if each.greatest is self.greatest)
        yield from map(Remark, on_the_diameter(self.analysis, tool, self.greatest))
        yield Basis(
            _("The deflection is that of the guide alone, without the castings or the drive.")
        )

    def values(self) -> dict[str, Envelope]:
        return {"accuracy.deflection": Envelope([self.greatest])}


class OnRods(DeflectionUnderLoad):
    upkeep = _("Renew the bushes before that, and put it in the maintenance plan.")


class OnWays(DeflectionUnderLoad):
    upkeep = _(
        "Keep the gibs and keepers adjusted to the clearance given, and put that in the "
        "maintenance plan."
    )

    deflections: Sequence[WayDeflection]

    def conditions(self) -> Iterator[Condition]:
        yield from super().conditions()
        first = self.deflections[0]
        unknown = [n for n, x in enumerate(first.faces) if x.is_gib and n not in first.surveyed]
        if self.design.survey and unknown:
            say = partial(self._on_unsurveyed_gibs, unknown)
            yield Condition("unsurveyed", say, self._depends_on_play(unknown))

    def _depends_on_play(self, faces: Sequence[int]) -> Numbers:
        return reduce(np.logical_or, (each.depends_on_play(faces) for each in self.deflections))

    def _on_unsurveyed_gibs(self, unknown: Sequence[int]) -> Text:
        matters = [n for n in unknown if self._depends_on_play([n])] or unknown
        return _(
            "The deflection depends on the play at {faces}, whose wear was not surveyed. "
            "Measure it.",
            faces=[self.deflections[0].faces[n].name for n in matters],
        )
