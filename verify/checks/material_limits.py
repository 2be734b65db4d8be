"""A material's own limits on the heat that it can shed, and on its speed."""

from collections.abc import Iterator
from functools import cached_property

from verify.base import Text, _
from verify.checks.check import STABILITY_CHECKS, Check, Criterion
from verify.formula import Citation, Method, Step, Symbol, constant
from verify.formula.functions import least
from verify.formula.units import MM_PER_S, MPA_M_PER_S
from verify.guides.contacts import Contact, Envelope, Face

OWN_LIMIT = Method()
PLAIN_PTFE = constant(
    "[pV]_0", _("PV limit of plain PTFE {source}", source=Citation("S")), 0.035, MPA_M_PER_S
)


class PressureSpeed(Check):
    id, title = "pv", _("Pressure times speed (PV)")
    met = _("The PV of {value}{where} is within the {limit} allowed.")
    missed = _("The PV of {value}{where} is {margin} over the {limit} allowed.")
    rests_on = STABILITY_CHECKS

    @cached_property
    def allowed(self) -> Symbol | None:
        limits = [x.allowable_pv for x in self.design.materials.both if x.allowable_pv]
        return Step("[pV]", _("Allowable PV"), least(*limits), MPA_M_PER_S) if limits else None

    @cached_property
    def products(self) -> list[tuple[Face, Contact, Symbol]]:
        return [
            (
                face,
                x,
                Step("pV", self.title, x.pressure * x.load.case.speed, MPA_M_PER_S, OWN_LIMIT),
            )
            for face, x in self.analysis.contacts()
        ]

    def missing(self) -> Text | None:
        if self.allowed or not all(each.comparison.holds.all() for each in self.advice()):
            return None
        return _("Neither material has such a limit.")

    def criteria(self) -> Iterator[Criterion]:
        if self.allowed:
            yield from (Criterion.on(face, x, pv <= self.allowed) for face, x, pv in self.products)

    def advice(self) -> Iterator[Criterion]:
        slider = self.design.materials.slider
        if not (slider.is_metal or slider.allowable_pv):
            yield from (Criterion.on(face, x, pv <= PLAIN_PTFE) for face, x, pv in self.products)

    def sentence(self, governing: Criterion) -> Text | None:
        if governing.limit is not PLAIN_PTFE:
            return super().sentence(governing)
        return _(
            "The PV of {value}{where} is over the {limit} that plain PTFE can withstand, and the "
            "slider's own limit is not known. Give it allowable_pv from its data sheet, or set "
            "metal: true if it is a metal."
        )

    def values(self) -> dict[str, Envelope]:
        return {"pv.peak": Envelope([pv for _face, _contact, pv in self.products])}


class Speed(Check):
    id, title = "speed", _("Speed")
    met = _("The speed of {value}{where} is within the {limit} allowed.")
    missed = _("The speed of {value}{where} is {margin} over the {limit} allowed.")

    @property
    def limits(self) -> list[Symbol]:
        return [each.max_speed for each in self.design.materials.both if each.max_speed]

    def missing(self) -> Text | None:
        return None if self.limits else _("Neither material has such a limit.")

    def criteria(self) -> list[Criterion]:
        allowed = Step("[V]", _("Greatest speed allowed"), least(*self.limits), MM_PER_S, OWN_LIMIT)
        return [Criterion(case.speed <= allowed, case.name) for case in self.analysis.loads.cases]
