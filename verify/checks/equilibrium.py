"""A carriage's faces must hold it, and its drive must be able to move it."""

from collections.abc import Sequence

from verify.base import Text, _
from verify.checks.check import Check, Criterion
from verify.formula import Symbol
from verify.formula.units import ONE
from verify.guides.rigid_body import TRAVEL, CarriageDistribution, Equilibrium
from verify.mechanics.equilibrium import Outcome

ALLOWED = Symbol("[r]", _("Imbalance accepted as rounding"), 0.001, ONE)
WHY = {
    Outcome.TIPS: _(
        "The carriage tips or slews off its faces{where}, travelling {way}: no face resists that "
        "motion. Add a keeper or a side face, or bring the loads and the drive within the faces."
    ),
    Outcome.JAMS: _(
        "Friction jams the carriage{where}, travelling {way}: the harder the drive pushes, the "
        "harder it binds. Bring the drive nearer the faces, or lengthen the slider."
    ),
}
UNSOLVED = _("No equilibrium was found{where}, travelling {way}: it is on the edge of having none.")


class EquilibriumCheck(Check):
    id, title = "equilibrium", _("Equilibrium")
    met = _("The faces hold the carriage in every load case, and it moves both ways.")

    @property
    def equilibria(self) -> Sequence[Equilibrium]:
        found = self.analysis.distribution
        return found.equilibria if isinstance(found, CarriageDistribution) else ()

    def criteria(self) -> list[Criterion]:
        return [Criterion(x.imbalance <= ALLOWED, x.load.case.name) for x in self.equilibria]

    def sentence(self, governing: Criterion) -> Text:
        if governing.holds:
            return self.met
        outcomes = next(x.outcomes for x in self.equilibria if x.imbalance is governing.value)
        direction = int((outcomes != Outcome.STANDS).argmax())
        text = WHY.get(Outcome(outcomes[direction]), UNSOLVED)
        return Text(text.template, {"way": TRAVEL[direction]})

    def shown(self, criteria: list[Criterion]) -> list[Criterion]:
        """Of equals the first governs, so the case with the highest pressure goes first."""
        peaks: dict[str | None, float] = {}
        for _face, contact in self.analysis.contacts():
            case = contact.load.case.name
            peaks[case] = max(peaks.get(case, 0), contact.pressure.value)
        failed = [each for each in criteria if not each.holds]
        return failed or sorted(criteria, key=lambda each: -peaks[each.case])
