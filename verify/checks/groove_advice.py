"""Advice on oil grooves: the land between them, their life, and their share of the face."""

from collections.abc import Iterator

from verify.analysis import Analysis
from verify.base import Text, _, known
from verify.checks.check import NO_LIFE, Check, Criterion
from verify.formula import Citation, Symbol, constant
from verify.formula.units import MM
from verify.language import Amount
from verify.mechanics.grooves import GroovePattern
from verify.spec.grooves import ClosedGrooves

LEAST_LAND = constant(
    "[c]",
    _(
        "Smallest land, from the range of {low} to {high} in {source}",
        low=Amount(3, MM),
        high=Amount(5, MM),
        source=Citation("B"),
    ),
    3,
    MM,
)


def most_grooved(analysis: Analysis) -> GroovePattern | None:
    patterns = [face.grooves for face in analysis.distribution.faces if face.grooves]
    return max(patterns, key=lambda grooves: grooves.fraction.value, default=None)


class GrooveLand(Check):
    id, title, key = "groove_land", _("Land between grooves"), "grooves.pitch"
    met = _("The land between grooves is {value}; at least {limit} is advised.")
    missed = _("The land between grooves is only {value}; at least {limit} is advised.")

    def advice(self) -> Iterator[Criterion]:
        if isinstance(self.design.grooves, ClosedGrooves):
            yield Criterion(known(most_grooved(self.analysis)).land >= LEAST_LAND)


class GrooveLife(Check):
    id, title, key = "groove_life", _("Life of the grooves"), "grooves.depth"
    met = _("The grooves, {value} deep, outlast the allowable wear of {limit}.")
    missed = _("The grooves, {value} deep, wear away before the allowable wear of {limit}.")

    def why_absent(self) -> Text | None:
        return NO_LIFE if self.design.grooves else None

    def advice(self) -> Iterator[Criterion]:
        if self.design.grooves and self.design.life:
            yield Criterion(self.design.grooves.depth >= self.design.life.allowable_wear)


class GrooveFraction(Check):
    id, title, key = "groove_fraction", _("Grooved share"), "grooves"

    def figure(self) -> Symbol | None:
        return grooves.fraction if (grooves := most_grooved(self.analysis)) else None

    def remarks(self) -> Iterator[Text]:
        if share := self.figure():
            yield _("Grooves take {share} of the face; 40–50 % is reported as best.", share=share)
