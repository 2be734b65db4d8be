"""When wear will have opened a gib far enough to need adjusting."""

from collections.abc import Iterator
from functools import cached_property
from math import isfinite, isnan

from verify.analysis import Analysis
from verify.analysis.stepwise.play import GibPlay
from verify.analysis.stepwise.simulations import Simulations
from verify.base import _, known
from verify.checks.check import OUT_OF_PLACE, STABILITY_CHECKS, Check, Figure, Note, NotRun, Remark
from verify.checks.stepwise_basis import why_unfinished
from verify.checks.wear_basis import as_asked
from verify.formula import Envelope, Row, Symbol
from verify.formula.units import HOUR, UM


class PlayAtTheGibs(Check):
    id, title, key = "gib_play", _("Play at the gibs"), "life"
    rests_on, is_costly = STABILITY_CHECKS, True

    runs: Simulations

    @classmethod
    def of(cls, analysis: Analysis) -> Check | NotRun:
        runs = analysis.runs
        return (
            cls(analysis, runs)
            if runs and any(x.is_gib for x in runs.guide.geometry())
            else OUT_OF_PLACE
        )

    @cached_property
    def widest(self) -> Symbol:
        def table() -> list[Row]:
            play = GibPlay(self.runs.only)
            return [
                Row(name, [Symbol("c_t", title, now, UM), Symbol("[c]", title, limit, UM)])
                for name, now, limit in zip(play.names, play.at_target(), play.limits, strict=True)
            ]

        title, play = (
            _("Play at the target"),
            self.runs.gather(lambda x: GibPlay(x).at_target().max()),
        )
        how = _(
            "The widest gap at each gib, anywhere in the stroke, and the play at which it is "
            "adjusted. The carriage lies against its other faces."
        )
        return self.runs.result("c_t", title, play, UM, how, table=table)

    @cached_property
    def hours(self) -> Symbol:
        distance = self.runs.gather(lambda each: GibPlay(each).first_adjustment())
        hours = distance / known(self.analysis.slider).service.duty.speed.value
        how = _("When the first of them reaches that play, if it does before the target.")
        return self.runs.result("T_g", _("Time until a gib needs adjusting"), hours, HOUR, how)

    def notes(self) -> Iterator[Note]:
        yield Figure(self.widest)
        if isnan(self.widest.value + self.hours.value):
            yield Remark(why_unfinished(self.runs))
            return
        only, service = self.runs.only, self.runs.only.service
        yield Remark(_("Without adjustment, the play is {play} at the target.", play=self.widest))
        if not self.hours.value:
            yield Remark(_("It is over the play at which a gib is adjusted from the start."))
        elif isfinite(self.hours.value):
            run = as_asked(service, self.hours.value * service.duty.speed.value)
            yield Remark(_("A gib or keeper first needs adjusting after {run}.", run=run))
        else:
            yield Remark(_("No gib or keeper needs adjusting before then."))
        if only.unknown:
            yield Remark(_("That is at the wear rate which just meets the target."))

    def values(self) -> dict[str, Envelope]:
        return {"play.at_target": Envelope([self.widest]), "play.hours": Envelope([self.hours])}
