"""A guide's faces must hold it, and its drive must be able to move it."""

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from verify.analysis import Analysis
from verify.base import Text, _, joined, known
from verify.carriage.equilibrium import Equilibrium, jams_at
from verify.carriage.friction import Outcome
from verify.checks.check import (
    OUT_OF_PLACE,
    Check,
    Condition,
    Figure,
    Note,
    NotRun,
    Remark,
    skipped,
)
from verify.checks.criteria import Criterion
from verify.formula import Symbol, constant
from verify.formula.functions import greatest
from verify.formula.units import ONE
from verify.language import Amount
from verify.mechanics.binding import Jamming, bedded_friction
from verify.spec.labels import key_name

ALLOWED = constant("[r]", _("Imbalance accepted as rounding"), 0.001, ONE)
JAMMED = constant("[β]", _("Ratio at which the bushes jam"), 1, ONE)
MORE_FRICTION = 1.5
USUAL_FRICTION = 0.25  # that which the makers' “2 : 1 rule” for bushes allows for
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
NO_OFFSET = _(
    "Binding was not checked: the spec has no {drive_offset}.",
    drive_offset=key_name("guide.drive_offset"),
)


def _near_jamming(friction: Symbol | Amount) -> Text:
    return _(
        "It jams at a friction of {friction}, which a dry or dirty guide may reach. Measure the "
        "friction in service, or bring the drive nearer the guides, or lengthen the slider.",
        friction=friction,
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
        if any(load.thrust and load.thrust.value.any() for load in analysis.loads.in_plane):
            return ThrustUnused(analysis)
        if "thrust" in analysis.guide.takes:
            return skipped(NO_OFFSET)
        return OUT_OF_PLACE

    @cached_property
    def moves(self) -> bool:
        return not self.is_missed

    def notes(self) -> Iterator[Note]:
        if self.moves and "drive.force" in self.solved.values:
            force = self.solved.values["drive.force"].worst()
            yield Figure(force)
            yield Remark(_("The drive must supply up to {force}.", force=force))


class ThrustUnused(EquilibriumCheck):
    def conditions(self) -> Iterator[Condition]:
        text = _(
            "The thrust is not used, and binding is not checked, so the drive is taken to act in "
            "line with the rods. Give {drive_offset}, even if it is 0.",
            drive_offset=key_name("guide.drive_offset"),
        )
        yield Condition("drive_offset", text, key="guide")


class BushesBinding(EquilibriumCheck):
    met = _(
        "The friction that the drive itself causes in the bushes is {value} of the drive force. "
        "They jam at {limit}."
    )
    missed = _(
        "The bushes jam: the harder the drive pushes, the harder they bind. Bring the drive nearer "
        "the rods, or set the bushes further apart."
    )

    binding: Jamming

    def criteria(self) -> list[Criterion]:
        return [Criterion(self.binding.ratio < JAMMED)]

    def conditions(self) -> Iterator[Condition]:
        ratio, friction = self.binding
        is_near = ~(MORE_FRICTION * ratio < JAMMED).holds
        is_near = is_near | (bedded_friction(friction) <= USUAL_FRICTION).holds
        yield Condition("jamming", _near_jamming(friction), is_near)


class BodyInEquilibrium(EquilibriumCheck):
    @cached_property
    def equilibria(self) -> list[Equilibrium]:
        """Each load case as it slides, and then as it starts from rest."""
        return [*self.solved.equilibria, *known(self.analysis.drive).from_rest]

    def criteria(self) -> list[Criterion]:
        return [
            Criterion(x.imbalance <= ALLOWED, x.case.name, is_quiet=True) for x in self.equilibria
        ]

    def conditions(self) -> Iterator[Condition]:
        f = self.solved.equilibria[0].body.friction
        raised = greatest(MORE_FRICTION * f, USUAL_FRICTION)

        def say() -> Text:
            trials = Symbol("f", self.title, np.linspace(f.value, raised.value, 21), ONE)
            first = jams_at(self.solved.equilibria, trials).argmax()
            return _near_jamming(Amount(trials.value[max(first - 1, 0)], ONE, 2))

        yield Condition("jamming", say, jams_at(self.solved.equilibria, raised))

    def sentence(self, governing: Criterion) -> Text:
        if governing.holds:
            return _("The faces hold the carriage in every load case, and it moves both ways.")
        case = next(x for x in self.equilibria if x.imbalance is governing.value)
        state = int((case.solved.outcome != Outcome.STANDS).argmax())
        why = WHY.get(Outcome(case.solved.outcome[state]), UNSOLVED)
        gaps = governing.words() | case.words(state)
        if case.body.friction is self.design.static_friction:
            return joined(Text(why.template, gaps), _("That is with the static friction."))
        return Text(why.template, gaps)
