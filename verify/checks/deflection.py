"""How far the loads move the tool."""

from collections.abc import Iterator
from functools import cached_property
from math import isinf

from verify.analysis.deflection import Deflection
from verify.analysis.surveyed_faces import are_opposed
from verify.base import Text, _
from verify.checks.accuracy import on_the_diameter
from verify.checks.check import STABILITY_CHECKS, Check, Criterion, not_given
from verify.formula import Symbol
from verify.guides.contacts import Envelope
from verify.guides.driven import DrivenGuide
from verify.mechanics.carriage import NONE


class DeflectionUnderLoad(Check):
    id, title, key = "deflection", _("Deflection at the tool"), "accuracy.allowable_deflection"
    met = _("The loads move the tool by {value}, within the {limit} allowed.")
    missed = _("The loads move the tool by {value}, {margin} over the {limit} allowed.")
    rests_on = STABILITY_CHECKS

    @property
    def allowed(self) -> Symbol | None:
        return self.design.accuracy.allowable_deflection if self.design.accuracy else None

    @cached_property
    def found(self) -> Deflection:
        return Deflection(self.analysis)

    def why_absent(self) -> Text | None:
        is_carriage = isinstance(self.analysis.guide, DrivenGuide)
        return not_given(self.key) if is_carriage else None

    def criteria(self) -> list[Criterion]:
        return [Criterion(self.found.greatest <= self.allowed)] if self.allowed else []

    def sentence(self, governing: Criterion) -> Text | None:
        if isinf(governing.value.value):
            return _("At rest or under load, no face holds the carriage in that direction.")
        return super().sentence(governing)

    def remarks(self) -> Iterator[Text]:
        if self.allowed:
            yield from on_the_diameter(self.analysis, self.found.greatest)

    def cautions(self) -> Iterator[Text]:
        if self.allowed and not self.found.guide.compliance:
            yield _(
                "The compliance is the default, which is the stiff end of its range. Give "
                "guide.compliance."
            )
        if self.allowed and self.design.survey:
            yield from self._doubts_on_play()

    def _doubts_on_play(self) -> Iterator[Text]:
        """Warnings about wear of a surveyed bed that may add play, but is not counted."""
        found = self.found
        faces, surveyed = found.guide.geometry(), found.surveyed
        with_play = [n for n, face in enumerate(faces) if face.clearance is not NONE]
        unknown = [n for n in with_play if n not in surveyed]
        if unknown and found.depends_on_play(unknown):
            matters = [n for n in unknown if found.depends_on_play([n])] or unknown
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
            and (opposite := [m for m in with_play if are_opposed(faces[n], faces[m])])
            and found.depends_on_play(opposite)
        ]
        if worn:
            yield _(
                "Wear on {faces} opens the clearance opposite, which is not counted. Give the "
                "clearance as measured where the bed is most worn.",
                faces=worn,
            )

    def basis(self) -> list[Text]:
        return [_("The deflection is that of the faces alone, without the castings or the drive.")]

    def values(self) -> dict[str, Envelope]:
        return {"accuracy.deflection": Envelope([self.found.greatest])}
