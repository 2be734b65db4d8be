"""Duty cycles, life targets and the base's share of the wear."""

from collections.abc import Sequence
from typing import NamedTuple

from verify.base import Text, _
from verify.formula import Constant, Method, Row, Step, Symbol, Term, total
from verify.formula.functions import least
from verify.formula.units import HOUR, KM, MM3_PER_N_M, MM_PER_S, MPA, ONE, PERCENT, UM_PER_KM
from verify.mechanics.wear_laws import WearLaw

AT_PEAK = Method(
    assumes=(
        _("Wear is calculated at the peak pressure, which is on the safe side."),
        _(
            "The life calculated is that of the slider. Running-in, dirt and loss of oil are "
            "not modelled."
        ),
    )
)
DUTY = Method(
    assumes=(_("The load cases alternate evenly throughout the life, each at its own speed."),)
)
EVEN_BASE = Method(
    "D",
    equation=7,
    assumes=(_("With no stroke given, the whole length of the base wears evenly."),),
)
STROKE = Method(
    assumes=(
        _(
            "Each load case is spread evenly over its travel, and the base is checked at its "
            "most worn point."
        ),
    )
)


class DutyCase(NamedTuple):
    """A load case that runs for the share t of the time at the speed V."""

    name: str
    t: Symbol
    V: Symbol


class Duty:
    """Load cases that each run for a share t of the time at speed V."""

    def __init__(self, cases: Sequence[DutyCase]) -> None:
        self.cases = cases
        runs = [
            Step("t·V", _("Contribution to the mean speed"), t * V, MM_PER_S)
            for _name, t, V in cases
        ]
        rows = [Row(name, (t, V, run)) for (name, t, V), run in zip(cases, runs, strict=True)]
        self.speed = total("V_m", _("Mean speed"), "Σ t·V", rows, DUTY)
        self.shares = [
            Step("w", _("Share of the distance"), t * V / self.speed, PERCENT, DUTY)
            for _name, t, V in cases
        ]

    def rows(self, law: WearLaw, pressures: Sequence[Symbol], mark: str = "") -> list[Row]:
        """Return each case's wear intensity at its pressure, and its part of the mean.

        `mark` is a suffix for the symbols.
        """
        rows = []
        for (name, _t, V), w, p in zip(self.cases, self.shares, pressures, strict=True):
            I = Step(f"I{mark}", _("Wear intensity"), law.intensity(p, V), UM_PER_KM, law.method)
            part = Step(f"w·I{mark}", _("Contribution to the mean intensity"), w * I, UM_PER_KM)
            rows.append(Row(name, (w, p, I, part)))
        return rows

    def intensity(
        self, law: WearLaw, pressures: Sequence[Symbol], title: Text, mark: str = ""
    ) -> Symbol:
        """Return the mean wear per distance by a `law`, with each case at its pressure."""
        rows = self.rows(law, pressures, mark)
        if len(rows) == 1:  # a single load case covers the whole distance
            return Step(
                f"Ī{mark}",
                title,
                law.intensity(pressures[0], self.cases[0].V),
                UM_PER_KM,
                law.method,
            )
        return total(f"Ī{mark}", title, "Σ w·I", rows, DUTY)

    def mean_pressure(self, pressures: Sequence[Symbol]) -> Symbol:
        """Return the mean of the cases' `pressures`, weighted by distance."""
        if len(pressures) == 1:
            return pressures[0]
        cases = zip(self.cases, self.shares, pressures, strict=True)
        rows = [
            Row(x.name, (w, p, Step("w·p", _("Contribution to the mean pressure"), w * p, MPA)))
            for x, w, p in cases
        ]
        return total("p̄", _("Mean of the peak pressures"), "Σ w·p", rows, DUTY)


def required_rate(u: Term, target: Term, p: Term) -> Step:
    """Return the Archard rate that wears u over the `target` distance at the pressure p."""
    return Step(
        "[K]", _("Greatest wear rate that meets the target"), u / (target * p), MM3_PER_N_M, AT_PEAK
    )


def scaled_rate(K: Term, ratio: Term) -> Step:
    """Return the Archard rate that just meets the target, as that `ratio` times the rate K."""
    title = _("Greatest wear rate that meets the target")
    return Step("[K]", title, K * ratio, MM3_PER_N_M, AT_PEAK)


def target_distance(hours: Term, V: Term) -> Step:
    """Return the distance that is run in those `hours` at the mean speed V."""
    return Step("[S]", _("Target distance"), hours * V, KM, DUTY)


def target_hours(years: Term, usage: Term) -> Step:
    """Return the running time in those `years`, at that `usage` in each."""
    return Step("[T]", _("Target time"), years * usage, HOUR)


def life_hours(S: Term, V: Term) -> Step:
    """Return the time in which the distance S is run at the mean speed V."""
    return Step("T", _("Life in time"), S / V, HOUR, DUTY)


def factored_target(target: Symbol, factor: Term) -> Step:
    """Return the `target`, in whatever unit, times the `factor` on it."""
    title = _("{quantity}, with its factor", quantity=target.title)
    return Step(f"{target.name}*", title, factor * target, target.unit, Method())


def overlap_of_base(l: Term, base_length: Term) -> Step:
    """Return the mean share of the time for which a slider of length l covers the base."""
    covered = least(1, l / base_length)
    return Step("K_t", _("Share of the time that the base is covered"), covered, ONE, EVEN_BASE)


ALWAYS_COVERED = Step(
    "K_t",
    _("Share of the time that the base is covered"),
    Constant(1),
    ONE,
    Method(assumes=(_("With no stroke given, the base is taken to be covered all the time."),)),
)


def overlap_of_stroke(l: Term, stroke: Term) -> Step:
    """Return the greatest share of a `stroke` for which a slider of length l covers one spot."""
    covered = least(1, l / stroke)
    return Step("K_t", _("Share of the time that the base is covered"), covered, ONE, STROKE)
