"""What each release corrected, and so which differences between releases are expected."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from fnmatch import fnmatchcase
from functools import cache
from typing import TYPE_CHECKING, NamedTuple

import yaml

from verify.analysis import Analysis
from verify.analysis.duty import frictions_of
from verify.analysis.machine import analyses_in
from verify.base import PACKAGE, VERSION
from verify.checks.machine_evaluation import AnyEvaluation
from verify.guides.contacts import ArcContact
from verify.mechanics.flat import FAST
from verify.mechanics.wear_laws import CautiousLaw, TribokineticLaw
from verify.outputs.recorded import Difference
from verify.repairs.surveys import ways_in
from verify.signoff.findings import AuditFinding
from verify.spec.cuts import Milling, Turning
from verify.spec.wear_laws import ArchardConstants, WearConstants

if TYPE_CHECKING:
    from verify.repairs.forecast import Forecast


def _constants(analysis: Analysis) -> list[WearConstants]:
    return [x.wear for x in analysis.design.materials.both if x.wear and analysis.design.life]


def _is_under_tested_range(analysis: Analysis) -> bool:
    laws = [(wear, wear.law) for wear in analysis.wear]
    laws += [(track.own.wear, track.own.law) for track in analysis.tracks]
    return any(
        pressure.value <= law.bends[0].value * (1 + 1e-6)
        for wear, law in laws
        if isinstance(law, CautiousLaw | TribokineticLaw)
        for pressure in wear.worn_pressures
    )


def _has_other_friction(analysis: Analysis) -> bool:
    laws = (law for law in _constants(analysis) if not isinstance(law, ArchardConstants))
    return any(
        law.tested_friction and len(set(frictions_of(analysis.design, law))) > 1 for law in laws
    )


def _has_unbounded_wear(analysis: Analysis) -> bool:
    members = (analysis.slider, analysis.base if analysis.design.allowable_base_wear else None)
    return any(each and not each.is_bounded for each in members)


def _has_factored_weights(analysis: Analysis) -> bool:
    design = analysis.design
    return bool(design.masses and design.factors and design.factors.load)


def _turns_either_way(analysis: Analysis) -> bool:
    cuts = (load.cut for load in analysis.design.loads)
    is_open = any(isinstance(cut, Turning) and not cut.directions for cut in cuts)
    return is_open and not analysis.guide.radial_axis


def _has_a_snug_gib(analysis: Analysis) -> bool:
    faces = analysis.on_ways.geometry() if analysis.on_ways else ()
    return any(face.is_gib and not face.clearance.value for face in faces)


def _has_ways_of_unknown_facing(analysis: Analysis) -> bool:
    return any(way.normal is None for way in analysis.survey.ways)


CONDITIONS: dict[str, Callable[[Analysis], object]] = {
    "overhang": lambda analysis: analysis.guide.may_overhang,
    "carriage": lambda analysis: analysis.carriage,
    "under_tested_range": _is_under_tested_range,
    "other_friction": _has_other_friction,
    "conforming_bush": lambda analysis: any(
        x.peak.value > x.arc.peak.value for x in analysis.solved.contacts_of(ArcContact)
    ),
    "no_stroke": lambda analysis: not analysis.guide.stroke,
    "own_constants": lambda analysis: any(not law.library_source for law in _constants(analysis)),
    "bush": lambda analysis: analysis.solved.contacts_of(ArcContact),
    "repair": lambda analysis: analysis.design.repair,
    "condition": lambda _analysis: True,
    "unbounded_wear": _has_unbounded_wear,
    "base_wears": lambda analysis: analysis.tracks,
    "reverses": lambda analysis: any(case.reverses for case in analysis.loads.cases),
    "factored_weights": _has_factored_weights,
    "milling": lambda analysis: any(isinstance(x.cut, Milling) for x in analysis.design.loads),
    "turning_either_way": _turns_either_way,
    "gibs": _has_a_snug_gib,
    "worn_at_speed": lambda analysis: any((x.speed >= FAST).holds for x in analysis.loads.cases),
    "own_datum": lambda analysis: analysis.survey.with_own_lines,
    "unknown_facing": _has_ways_of_unknown_facing,
    "accuracy": lambda analysis: analysis.design.accuracy,
}


def _has_other_readings(forecast: "Forecast") -> bool:
    measured, kinds = forecast.measured, {each.facts.kind for each in forecast.repair.measurements}
    falls = any(each.wear > measured.readings[-1].wear for each in measured.readings)
    at_start = measured.has_datum or any(not each.distance for each in measured.readings)
    return bool("survey" in kinds or measured.unplaced or falls or at_start)


def _has_survey_with_own_datum(forecast: "Forecast") -> bool:
    return any(ways_in(each.facts).with_own_lines for each in forecast.repair.measurements)


OF_REPAIRS: dict[str, Callable[["Forecast"], object]] = {
    "readings": _has_other_readings,
    "forecast": lambda forecast: forecast.wear,
    "conditional_repair": lambda forecast: any(
        each.code.startswith("condition-") for each in forecast.findings
    ),
    "own_datum_on_slider": _has_survey_with_own_datum,
    "bed_survey": lambda forecast: any(
        each.facts.of == "bed"
        for each in (*forecast.repair.events, *forecast.repair.before_next_work)
    ),
}


class CorrectedResults(NamedTuple):
    release: str
    when: str
    why: str
    results: Sequence[str]

    def covers(self, name: str) -> bool:
        """Return whether that result may differ. A value that is gone takes its unit with it."""
        names = (name, name.removesuffix(":unit"))
        return any(fnmatchcase(each, pattern) for each in names for pattern in self.results)


@cache
def by_release() -> dict[str, list[CorrectedResults]]:
    """Return the corrections of every release, the earliest first."""
    table = yaml.safe_load((PACKAGE / "data" / "corrections.yaml").read_bytes())
    return {name: [CorrectedResults(name, **row) for row in rows] for name, rows in table.items()}


def is_earlier(release: str) -> bool:
    """Return whether a release is a known earlier one. Corrections apply to no other."""
    return release != VERSION and release in by_release()


def since(release: str, evaluation: AnyEvaluation) -> list[CorrectedResults]:
    """Return the corrections after that release that touch this design."""
    conditional = dict.fromkeys(key.check for key in evaluation.conditions)

    def filled(patterns: Sequence[str]) -> list[str]:
        return [
            pattern.format(conditional=id)
            for pattern in patterns
            for id in (conditional if "{" in pattern else [""])
        ]

    return [
        row._replace(results=filled(row.results))
        for row in _later(release)
        if row.when in CONDITIONS
        and any(map(CONDITIONS[row.when], analyses_in(evaluation.analysis).values()))
    ]


def of_repair_since(release: str, forecast: "Forecast") -> list[CorrectedResults]:
    """Return the corrections after that release that touch this repair's forecast."""
    return [x for x in _later(release) if x.when in OF_REPAIRS and OF_REPAIRS[x.when](forecast)]


def _later(release: str) -> list[CorrectedResults]:
    releases = list(by_release())
    later = releases[releases.index(release) + 1 :] if is_earlier(release) else []
    return [row for name in later for row in by_release()[name]]


def explained(
    release: str, differences: Iterable[tuple[Difference, CorrectedResults | None]]
) -> Iterator[AuditFinding]:
    """Yield a warning for each correction, with what it changed, and a failure for the rest."""
    changes: dict[str | None, list[str]] = {}
    for difference, correction in differences:
        old, new = difference.sides
        said = f"{difference.subject} was {old}, and is now {new}"
        if correction is None:
            text = (
                f"Release {VERSION} differs from {release}, and no correction explains it: {said}."
            )
            yield AuditFinding("fail", "release-difference", text)
        elif not difference.name.endswith((":unit", ":utilisation", ":waiver")):
            changes.setdefault(f"Corrected in {correction.release}: {correction.why}", []).append(
                said
            )
    for why, listed in changes.items():
        yield AuditFinding("warn", "corrected", f"{why} Here, {'; '.join(listed)}.")


def changed_verdict(old: object, new: object, release: str) -> AuditFinding:
    text = (
        f"The verdict on the design was {str(old).upper()} in release {release}, and is "
        f"{str(new).upper()} in release {VERSION}."
    )
    return AuditFinding("warn", "verdict-changed", text)
