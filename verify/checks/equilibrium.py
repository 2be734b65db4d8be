"""A carriage's faces must hold it, and its drive must be able to move it."""

from verify.analysis import Analysis
from verify.analysis.carriages import TRAVEL, CarriageBearing, Case
from verify.checks.findings import Check, Criterion, Finding
from verify.formula import Symbol
from verify.formula.units import ONE
from verify.mechanics.equilibrium import Outcome
from verify.text import Text, _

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


def _cases(analysis: Analysis) -> list[Case]:
    bearing = analysis.bearing
    return list(bearing.cases) if isinstance(bearing, CarriageBearing) else []


def _criterion(case: Case) -> Criterion:
    return Criterion(case.imbalance <= ALLOWED, case.load.label)


def criteria(analysis: Analysis) -> list[Criterion]:
    return list(map(_criterion, _cases(analysis)))


def assess(analysis: Analysis) -> Finding | None:
    if not (cases := _cases(analysis)):
        return None
    if failed := [case for case in cases if not _criterion(case).holds]:
        return Finding("fail", _why(failed[0]), list(map(_criterion, failed)))
    # Of equals the first governs, so the case with the highest pressure is the one shown.
    faces = analysis.bearing.faces
    cases.sort(key=lambda case: -max(face.contacts[case.index].pressure.value for face in faces))
    text = _("The faces hold the carriage in every load case, and it moves both ways.")
    return Finding("pass", text, list(map(_criterion, cases)))


def _why(case: Case) -> Text:
    direction = int((case.outcomes != Outcome.STANDS).argmax())
    text = WHY.get(Outcome(case.outcomes[direction]), UNSOLVED)
    return Text(text.template, {"where": _criterion(case).where, "way": TRAVEL[direction]})


CHECK = Check("equilibrium", _("Equilibrium"), assess, criteria)
