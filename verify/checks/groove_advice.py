"""Advice on oil grooves: the land between them, their life, and their share of the face."""

from collections.abc import Iterator

from verify.analysis import Analysis
from verify.base import _
from verify.checks.check import (
    OUT_OF_PLACE,
    Check,
    Figure,
    Note,
    NotRun,
    Remark,
    no_life,
    not_asked,
)
from verify.checks.criteria import Criterion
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
    patterns = analysis.solved.grooves.values()
    return max(patterns, key=lambda grooves: grooves.fraction.value, default=None)


class GrooveLand(Check):
    id, title, key = "groove_land", _("Land between grooves"), "grooves.pitch"
    met = _("The land between grooves is {value}; at least {limit} is advised.")
    missed = _("The land between grooves is only {value}; at least {limit} is advised.")

    grooves: GroovePattern

    @classmethod
    def of(cls, analysis: Analysis) -> Check | NotRun:
        grooves = most_grooved(analysis)
        are_closed = isinstance(analysis.design.grooves, ClosedGrooves)
        return cls(analysis, grooves) if grooves and are_closed else OUT_OF_PLACE

    def advice(self) -> Iterator[Criterion]:
        yield Criterion(self.grooves.land >= LEAST_LAND)


class GrooveLife(Check):
    id, title, key = "groove_life", _("Life of the grooves"), "grooves.depth"
    met = _("The grooves, {value} deep, outlast the allowable wear of {limit}.")
    missed = _("The grooves, {value} deep, wear away before the allowable wear of {limit}.")

    depth: Symbol
    allowed: Symbol

    @classmethod
    def of(cls, analysis: Analysis) -> Check | NotRun:
        grooves, life = analysis.design.grooves, analysis.design.life
        if not grooves:
            return OUT_OF_PLACE
        return (
            cls(analysis, grooves.depth, life.allowable_wear)
            if life
            else not_asked(no_life(analysis.design))
        )

    def advice(self) -> Iterator[Criterion]:
        yield Criterion(self.depth >= self.allowed)


class GrooveFraction(Check):
    id, title, key = "groove_fraction", _("Grooved share"), "grooves"

    share: Symbol

    @classmethod
    def of(cls, analysis: Analysis) -> Check | NotRun:
        grooves = most_grooved(analysis)
        return cls(analysis, grooves.fraction) if grooves else OUT_OF_PLACE

    def notes(self) -> Iterator[Note]:
        yield Figure(self.share)
        yield Remark(
            _("Grooves take {share} of the face; 40–50 % is reported as best.", share=self.share)
        )
