"""Advice on oiling: how much, how often, and whether the grooves reach the whole face."""

from collections.abc import Iterator

from verify.analysis import Analysis
from verify.analysis.oil import OilDemand
from verify.base import Text, _
from verify.checks.check import Check, Figure, Note, NotRun, Remark, not_asked, not_given
from verify.checks.criteria import Criterion
from verify.formula import Step
from verify.formula.units import CM3, CM3_PER_H, MINUTE
from verify.language import at_least
from verify.mechanics.oil_supply import GROOVES_AS_A_RESERVE, RENEWAL


class OilSupply(Check):
    id, title, key = "oil_supply", _("Supply of oil"), "lubricant"
    has_utilisation = False

    demand: OilDemand | None

    @classmethod
    def of(cls, analysis: Analysis) -> Check | NotRun:
        check = cls(analysis, analysis.oil)
        is_short = any(not each.comparison.holds.all() for each in check._on_the_pitch())
        return check if analysis.oil or is_short else not_asked(not_given(cls.key))

    def advice(self) -> Iterator[Criterion]:
        oil = self.design.lubricant
        if self.demand and oil and oil.dose and oil.interval:
            given = Step("Q_s", _("Oil supplied"), oil.dose / oil.interval, CM3_PER_H)
            yield Criterion(given >= self.demand.needed)
            longest = RENEWAL + self.demand.reserve if self.demand.reserve else RENEWAL
            title = _("Longest time between doses")
            yield Criterion(
                oil.interval <= Step("[t]", title, longest, MINUTE, GROOVES_AS_A_RESERVE)
            )
        yield from (each for each in self._on_the_pitch() if not each.holds)

    def _on_the_pitch(self) -> Iterator[Criterion]:
        if self.design.grooves and self.design.guide.stroke:
            yield Criterion(self.design.guide.stroke >= self.design.grooves.pitch)

    def sentence(self, governing: Criterion) -> Text | None:
        return _("The dose and its interval are enough.") if governing.holds else None

    def notes(self) -> Iterator[Note]:
        for missed in (each for each in self.advice() if not each.holds):
            yield Remark(Text(self._complaint(missed).template, missed.words()))
        if not self.demand:
            return
        needed, reserve = self.demand
        dose = at_least((needed * RENEWAL).value, CM3)
        yield Figure(needed)
        yield Remark(
            _("The faces need {needed}: give {dose} in each hour.", needed=needed, dose=dose)
        )
        if reserve:
            yield Remark(_("The grooves hold that supply for {time}.", time=reserve))

    def _complaint(self, missed: Criterion) -> Text:
        if missed.value is self.design.guide.stroke:
            return _(
                "The stroke of {value} is shorter than the grooves' pitch of {limit}, so some of "
                "the base never meets a groove."
            )
        if missed.value.unit is MINUTE:
            return _("The {value} between doses is too long: at most {limit} is advised.")
        return _("The supply of {value} is too little.")
