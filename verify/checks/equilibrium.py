"""A guide's faces must hold it, and its drive must be able to move it."""

from collections.abc import Iterator, Sequence
from functools import cached_property

from verify.base import Text, _
from verify.checks.check import Check, Criterion
from verify.formula import Symbol, constant
from verify.formula.units import ONE
from verify.guides.carriage_contacts import CarriageDistribution
from verify.guides.rigid_body import Equilibrium
from verify.mechanics.equilibrium import Outcome

ALLOWED = constant("[r]", _("Imbalance accepted as rounding"), 0.001, ONE)
JAMMED = constant("[β]", _("Ratio at which the bushes jam"), 1, ONE)
MORE_FRICTION = 1.5
WHY = {
    Outcome.TIPS: _(
        "The carriage tips or slews off its faces{where}{detail}, travelling {way}: no face "
        "resists that motion. Add a keeper or a side face, or bring the loads and the drive "
        "within the faces."
    ),
    Outcome.JAMS: _(
        "Friction jams the carriage{where}{detail}, travelling {way}: the harder the drive pushes, "
        "the harder it binds. Bring the drive nearer the faces, or lengthen the slider."
    ),
}
UNSOLVED = _(
    "No equilibrium was found{where}{detail}, travelling {way}: the carriage is on the verge of "
    "tipping or jamming."
)


class EquilibriumCheck(Check):
    id, title = "equilibrium", _("Equilibrium and drive")

    @cached_property
    def carriage(self) -> CarriageDistribution | None:
        found = self.analysis.distribution
        return found if isinstance(found, CarriageDistribution) else None

    @property
    def equilibria(self) -> Sequence[Equilibrium]:
        return self.carriage.equilibria if self.carriage else ()

    def missing(self) -> Text | None:
        if self.design.guide.curved and "drive.force" not in self.analysis.distribution.values:
            return _(
                "Binding was not checked, and any thrust is ignored: the spec has no "
                "guide.drive_offset."
            )
        return None

    def criteria(self) -> list[Criterion]:
        if binding := self.analysis.distribution.binding:
            return [Criterion(binding < JAMMED)]
        return [Criterion(x.imbalance <= ALLOWED, x.case.name) for x in self.equilibria]

    def figure(self) -> Symbol | None:
        drive = self.analysis.distribution.values.get("drive.force")
        return drive.worst() if drive and all(each.holds for each in self.criteria()) else None

    def cautions(self) -> Iterator[Text]:
        if self.figure() is None:
            return
        if binding := self.analysis.distribution.binding:
            jams = not (MORE_FRICTION * binding < JAMMED).holds
        else:
            jams = bool(self.carriage and self.carriage.jams_with_friction(MORE_FRICTION))
        if jams:
            yield _(
                "The guide would jam if the friction rose by half. Bring the drive nearer the "
                "guides, or lengthen the slider."
            )

    def remarks(self) -> Iterator[Text]:
        if force := self.figure():
            yield _("The drive must supply up to {force}.", force=force)

    def sentence(self, governing: Criterion) -> Text:
        if self.carriage is None and governing.holds:
            return _(
                "The friction that the drive itself causes in the bushes is {value} of the drive "
                "force. They jam at {limit}."
            )
        if self.carriage is None:
            return _(
                "The bushes jam: the harder the drive pushes, the harder they bind. Bring the "
                "drive nearer the rods, or set the bushes further apart."
            )
        if governing.holds:
            return _("The faces hold the carriage in every load case, and it moves both ways.")
        case = next(x for x in self.equilibria if x.imbalance is governing.value)
        state = int((case.solved.outcome != Outcome.STANDS).argmax())
        return Text(
            WHY.get(Outcome(case.solved.outcome[state]), UNSOLVED).template, case.words(state)
        )

    def shown(self, criteria: list[Criterion]) -> list[Criterion]:
        """A carriage in equilibrium shows its drive force instead of a criterion."""
        return [each for each in criteria if not (self.carriage and each.holds)]
