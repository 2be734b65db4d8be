"""How far the loads move the tool."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import isinf

from verify.analysis import Analysis
from verify.analysis.deflection import Deflection
from verify.base import Text, _
from verify.checks.accuracy import on_the_diameter, without_accuracy
from verify.checks.check import STABILITY_CHECKS, Basis, Caution, Check, Note, NotRun, Remark
from verify.checks.criteria import Criterion
from verify.formula import Envelope, Symbol


@dataclass
class DeflectionUnderLoad(Check):
    id, title, key = "deflection", _("Deflection at the tool"), "accuracy.allowable_deflection"
    met = _("The loads move the tool by {value}, within the {limit} allowed.")
    missed = _("The loads move the tool by {value}, {margin} over the {limit} allowed.")
    rests_on = STABILITY_CHECKS

    deflection: Deflection
    allowed: Symbol

    @classmethod
    def of(cls, analysis: Analysis) -> Check | NotRun:
        if not ((tool := analysis.tool) and (allowed := tool.accuracy.allowable_deflection)):
            return without_accuracy(analysis, cls.key)
        return cls(analysis, Deflection(analysis, tool), allowed)

    def criteria(self) -> list[Criterion]:
        return [Criterion(self.deflection.greatest <= self.allowed)]

    def sentence(self, governing: Criterion) -> Text | None:
        if isinf(governing.value.value):
            return _("At rest or under load, no face holds the carriage in that direction.")
        return super().sentence(governing)

    def notes(self) -> Iterator[Note]:
        yield from map(
            Remark, on_the_diameter(self.analysis, self.deflection.tool, self.deflection.greatest)
        )
        yield Basis(
            _("The deflection is that of the faces alone, without the castings or the drive.")
        )

    def advice(self) -> Iterator[Caution]:
        if not self.deflection.guide.compliance:
            yield Caution(
                _(
                    "The compliance is the default, which is the stiff end of its range. Give "
                    "guide.compliance."
                )
            )
        if self.design.survey:
            yield from map(Caution, self._doubts_on_play())

    def _doubts_on_play(self) -> Iterator[Text]:
        """Yield warnings about wear of a surveyed bed that may add play, but is not counted."""
        deflection = self.deflection
        faces, surveyed = deflection.guide.geometry(), deflection.surveyed
        with_play = [n for n, face in enumerate(faces) if face.is_gib]
        unknown = [n for n in with_play if n not in surveyed]
        if unknown and deflection.depends_on_play(unknown):
            matters = [n for n in unknown if deflection.depends_on_play([n])] or unknown
            yield _(
                "The deflection depends on the play at {faces}, whose wear was not surveyed. "
                "Measure it.",
                faces=[faces[n].name for n in matters],
            )
        worn = [
            faces[n].name
            for n, each in surveyed.items()
            if n not in with_play
            and each.depth.value
            and (opposite := [m for m in with_play if faces[n].opposes(faces[m])])
            and deflection.depends_on_play(opposite)
        ]
        if worn:
            yield _(
                "Wear on {faces} opens the clearance opposite, which is not counted. Give the "
                "clearance as measured where the bed is most worn.",
                faces=worn,
            )

    def values(self) -> dict[str, Envelope]:
        return {"accuracy.deflection": Envelope([self.deflection.greatest])}
