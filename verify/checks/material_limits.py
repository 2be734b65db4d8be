"""A material's own limits on the heat that it can shed, and on its speed."""

from collections.abc import Iterator
from functools import cached_property

from verify.analysis import Analysis
from verify.base import Text, _
from verify.checks.check import STABILITY_CHECKS, Check, Condition, NotRun, skipped
from verify.checks.criteria import Criterion, any_missed
from verify.formula import Citation, Envelope, Method, Step, Symbol, constant, worst_of
from verify.formula.functions import least
from verify.formula.units import MM_PER_S, MPA_M_PER_S
from verify.guides.contacts import Contact
from verify.language import at_least
from verify.spec.labels import key_name
from verify.spec.materials import Material

OWN_LIMIT = Method()
PLAIN_PTFE = constant(
    "[pV]_0", _("PV limit of plain PTFE {source}", source=Citation("S")), 0.035, MPA_M_PER_S
)
NO_LIMIT = _("Neither material has such a limit.")


class PressureSpeed(Check):
    id, title = "pv", _("Pressure times speed (PV)")
    met = _("The PV of {value}{where} is within the {limit} allowed.")
    missed = _("The PV of {value}{where} is {margin} over the {limit} allowed.")
    rests_on = STABILITY_CHECKS

    @classmethod
    def of(cls, analysis: Analysis) -> Check | NotRun:
        if limits := [x.allowable_pv for x in analysis.design.materials.both if x.allowable_pv]:
            allowed = Step("[pV]", _("Allowable PV"), least(*limits), MPA_M_PER_S)
            return WithinPv(analysis, allowed)
        check = cls(analysis)
        return skipped(NO_LIMIT) if all(x.comparison.holds.all() for x in check.advice()) else check

    @cached_property
    def products(self) -> dict[Contact, Symbol]:
        return {
            x: Step("pV", self.title, x.pressure * x.load.case.top_speed, MPA_M_PER_S, OWN_LIMIT)
            for x in self.solved.contacts
        }

    @cached_property
    def unrated(self) -> list[Material]:
        """The members that may be plastics, and have no PV limit."""
        return [x for x in self.design.materials.both if not (x.is_metal or x.allowable_pv)]

    def advice(self) -> Iterator[Criterion]:
        if self.unrated:
            yield from (Criterion.on(x, pv <= PLAIN_PTFE) for x, pv in self.products.items())

    def conditions(self) -> Iterator[Condition]:
        if self.unrated:
            yield Condition("limit", self._ask_for_a_limit, any_missed(self.advice()))

    def _ask_for_a_limit(self) -> Text:
        return _(
            "It passes only if {materials} can take a PV of {peak}. Give {allowable_pv} from the "
            "data sheet, or {metal} for a metal.",
            materials=[each.label for each in self.unrated],
            peak=at_least(worst_of(list(self.products.values())).value, MPA_M_PER_S),
            allowable_pv=key_name("allowable_pv"),
            metal=key_name("metal", "true"),
        )

    def sentence(self, governing: Criterion) -> Text | None:
        if governing.limit is not PLAIN_PTFE:
            return super().sentence(governing)
        return _("The PV of {value}{where} is over the {limit} that plain PTFE can withstand.")

    def values(self) -> dict[str, Envelope]:
        return {"pv.peak": Envelope(list(self.products.values()))}


class WithinPv(PressureSpeed):
    allowed: Symbol

    def criteria(self) -> list[Criterion]:
        return [Criterion.on(x, pv <= self.allowed) for x, pv in self.products.items()]


class Speed(Check):
    id, title = "speed", _("Speed")
    met = _("The speed of {value}{where} is within the {limit} allowed.")
    missed = _("The speed of {value}{where} is {margin} over the {limit} allowed.")

    allowed: Symbol

    @classmethod
    def of(cls, analysis: Analysis) -> Check | NotRun:
        if not (limits := [x.max_speed for x in analysis.design.materials.both if x.max_speed]):
            return skipped(NO_LIMIT)
        title = _("Greatest speed allowed")
        return cls(analysis, Step("[V]", title, least(*limits), MM_PER_S, OWN_LIMIT))

    def criteria(self) -> list[Criterion]:
        return [Criterion(x.top_speed <= self.allowed, x.name) for x in self.analysis.loads.cases]
