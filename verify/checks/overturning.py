"""The load must bear down within the slider's length."""

from verify.analysis import Analysis
from verify.base import Text, _, known
from verify.checks.check import OUT_OF_PLACE, Check, NotRun
from verify.checks.criteria import Criterion
from verify.guides.contacts import ArcContact, SeatedContact
from verify.spec.labels import key_name


class Overturning(Check):
    id, title = "overturning", _("Overturning")

    @classmethod
    def of(cls, analysis: Analysis) -> Check | NotRun:
        if analysis.solved.contacts_of(SeatedContact):
            return Tipping(analysis)
        has_ends = any(each.on_rod is not None for each in analysis.solved.contacts_of(ArcContact))
        return OnTheRod(analysis) if has_ends else OUT_OF_PLACE


class OnTheRod(Overturning):
    met = _("The bushes reach {value} from the rod's middle{where}, within the {limit} to its end.")
    missed = _(
        "A bush runs off its rod{where}, which this model cannot rate: it reaches {value} from the "
        "rod's middle, and the rod ends at {limit}."
    )

    def criteria(self) -> list[Criterion]:
        return [Criterion.on(x, known(x.on_rod)) for x in self.solved.contacts_of(ArcContact)]


class Tipping(Overturning):
    met = _("The load acts {value} from the middle{where}, within the {limit} to the end.")
    missed = _(
        "The slider tips{where}: the load acts {value} from the middle, which is {margin} over "
        "the limit of {limit}."
    )

    def criteria(self) -> list[Criterion]:
        return [Criterion.on(x, x.seating.upright) for x in self.solved.contacts_of(SeatedContact)]

    def sentence(self, governing: Criterion) -> Text:
        contact = governing.contact
        if governing.holds or not isinstance(contact, SeatedContact):
            return self.met
        force = contact.load.force
        if contact.seating.middle.value and force.value > 0:
            return _(
                "The slider tips over the end of the base{where}: the load acts {value} from the "
                "middle of the supported length, and must be under {limit}."
            )
        if isinstance(contact, ArcContact):
            return _(
                "The bush cocks onto its edges{where}, which this model cannot rate: the load's "
                "offset is {value}, and must be under {limit}. Use two bushes per rod: give "
                "{spacing}.",
                spacing=key_name("guide.spacing"),
            )
        if force.value < 0:
            return _(
                "The force of {force} is upward{where}, and lifts the slider off.", force=force
            )
        if force.value == 0:
            return _("The slider tips{where}: it has a moment, and no force to hold it down.")
        return self.missed
