"""The load must bear down within the slider's length."""

from collections.abc import Iterator

from verify.base import Text, _, known
from verify.checks.check import Check, Criterion

ON_ROD = _("The bushes reach {value} from the rod's middle{where}, within the {limit} to its end.")
OFF_ROD = _(
    "A bush runs off its rod{where}, which this model cannot rate: it reaches {value} from the "
    "rod's middle, and the rod ends at {limit}."
)


class Overturning(Check):
    id, title = "overturning", _("Overturning")
    met = _("The load acts {value} from the middle{where}, within the {limit} to the end.")
    missed = _(
        "The slider tips{where}: the load acts {value} from the middle, which is {margin} over "
        "the limit of {limit}."
    )

    def criteria(self) -> Iterator[Criterion]:
        for face, contact in self.analysis.contacts():
            if contact.eccentric:
                yield Criterion.on(face, contact, contact.eccentric.upright)
            elif contact.on_rod is not None:
                yield Criterion.on(face, contact, contact.on_rod)

    def sentence(self, governing: Criterion) -> Text:
        contact = known(governing.contact)
        if contact.on_rod is not None:
            return ON_ROD if governing.holds else OFF_ROD
        if governing.holds:
            return self.met
        if contact.part and contact.part.middle.value and known(contact.load.force).value > 0:
            return _(
                "The slider tips over the end of the base{where}: the load acts {value} from the "
                "middle of the supported length, and must be under {limit}."
            )
        if self.design.guide.curved:
            return _(
                "The bush cocks onto its edges{where}, which this model cannot rate: the load's "
                "offset is {value}, and must be under {limit}. Use two bushes per rod: give "
                "guide.spacing."
            )
        force = known(contact.load.force)
        if force.value < 0:
            return _(
                "The force of {force} is upward{where}, and lifts the slider off.", force=force
            )
        if force.value == 0:
            return _("The slider tips{where}: it has a moment, and no force to hold it down.")
        return self.missed
