"""The load must bear down within the slider's length."""

from collections.abc import Iterator

from verify.base import Text, _
from verify.checks.check import Check, Criterion
from verify.guides.contacts import known


class Overturning(Check):
    id, title = "overturning", _("Overturning")
    met = _("The load acts {value} from the middle{where}, within the {limit} to the end.")
    missed = _(
        "The slider tips{where}: the load acts {value} from the middle, and must be under "
        "{limit}, which it passes by {margin}."
    )

    def criteria(self) -> Iterator[Criterion]:
        for face, contact in self.analysis.contacts():
            if contact.eccentric:
                yield Criterion.on(face, contact, contact.eccentric.upright)

    def sentence(self, governing: Criterion) -> Text:
        if governing.holds:
            return self.met
        if self.design.guide.curved:
            return _(
                "The bush cocks onto its edges{where}, which this model cannot rate: the load's "
                "offset is {value}, and must be under {limit}. Use two bushes to a rod: "
                "give guide.spacing."
            )
        force = known(known(governing.contact).load.force)
        if force.value < 0:
            return _(
                "The force of {force} is upward{where}, and lifts the slider off.", force=force
            )
        if force.value == 0:
            return _("The slider tips{where}: it has a moment, and no force to hold it down.")
        return self.missed
