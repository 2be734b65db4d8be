"""A guide's faces must hold it, and its drive must be able to move it."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from verify.analysis import Analysis
from verify.base import Text, _
from verify.carriage.equilibrium import jams_with_friction
from verify.carriage.solver import Outcome
from verify.checks.check import OUT_OF_PLACE, Caution, Check, Figure, Note, NotRun, Remark, skipped
from verify.checks.criteria import Criterion
from verify.formula import Symbol, constant
from verify.formula.units import ONE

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
NEAR_JAMMING = _(
    "The guide would jam if the friction rose by half. Bring the drive nearer the guides, or "
    "lengthen the slider."
)
NO_OFFSET = _(
    "Binding was not checked, and any thrust is ignored: the spec has no guide.drive_offset."
)


class EquilibriumCheck(Check):
    id, title = "equilibrium", _("Equilibrium and drive")

    @classmethod
    def of(cls, analysis: Analysis) -> Check | NotRun:
        solved = analysis.solved
        if solved.equilibria:
            return BodyInEquilibrium(analysis)
        if solved.binding:
            return BushesBinding(analysis, solved.binding)
        if "drive.force" in solved.values:
            return cls(analysis)
        if "thrust" in analysis.guide.takes:
            return skipped(NO_OFFSET)
        return OUT_OF_PLACE

    @cached_property
    def moves(self) -> bool:
        return all(each.holds for each in self.criteria())

    def notes(self) -> Iterator[Note]:
        if self.moves:
            force = self.solved.values["drive.force"].worst()
            yield Figure(force)
            yield Remark(_("The drive must supply up to {force}.", force=force))


@dataclass
class BushesBinding(EquilibriumCheck):
    met = _(
        "The friction that the drive itself causes in the bushes is {value} of the drive force. "
        "They jam at {limit}."
    )
    missed = _(
        "The bushes jam: the harder the drive pushes, the harder they bind. Bring the drive nearer "
        "the rods, or set the bushes further apart."
    )

    ratio: Symbol

    def criteria(self) -> list[Criterion]:
        return [Criterion(self.ratio < JAMMED)]

    def advice(self) -> Iterator[Caution]:
        if self.moves and not (MORE_FRICTION * self.ratio < JAMMED).holds:
            yield Caution(NEAR_JAMMING)


class BodyInEquilibrium(EquilibriumCheck):
    def criteria(self) -> list[Criterion]:
        equilibria = self.solved.equilibria
        return [Criterion(x.imbalance <= ALLOWED, x.case.name, is_quiet=True) for x in equilibria]

    def advice(self) -> Iterator[Caution]:
        if self.moves and jams_with_friction(self.solved.equilibria, MORE_FRICTION):
            yield Caution(NEAR_JAMMING)

    def sentence(self, governing: Criterion) -> Text:
        if governing.holds:
            return _("The faces hold the carriage in every load case, and it moves both ways.")
        case = next(x for x in self.solved.equilibria if x.imbalance is governing.value)
        state = int((case.solved.outcome != Outcome.STANDS).argmax())
        return Text(
            WHY.get(Outcome(case.solved.outcome[state]), UNSOLVED).template, case.words(state)
        )
