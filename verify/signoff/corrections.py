"""What each release corrected, and so which differences between releases are expected."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from fnmatch import fnmatchcase
from functools import cache
from typing import TYPE_CHECKING, NamedTuple

import yaml

from verify.analysis import Analysis
from verify.analysis.duty import frictions_of
from verify.base import PACKAGE, VERSION
from verify.guides.driven import DrivenGuide
from verify.mechanics.wear_laws import CautiousLaw, TribokineticLaw
from verify.outputs.recorded import Difference
from verify.signoff.findings import AuditFinding
from verify.spec.wear_laws import ArchardConstants, WearConstants

if TYPE_CHECKING:
    from verify.repairs.forecast import Forecast


def _constants(found: Analysis) -> list[WearConstants]:
    return [x.wear for x in found.design.materials.both if x.wear and found.design.life]


def _is_under_tested_range(found: Analysis) -> bool:
    laws = [(wear, wear.law) for wear in found.wear]
    laws += [(track.own.wear, track.own.law) for track in found.tracks]
    return any(
        pressure.value <= law.bends[0].value * (1 + 1e-6)
        for wear, law in laws
        if isinstance(law, CautiousLaw | TribokineticLaw)
        for pressure in wear.worn_pressures
    )


def _has_other_friction(found: Analysis) -> bool:
    laws = (law for law in _constants(found) if not isinstance(law, ArchardConstants))
    return any(
        law.tested_friction and len(set(frictions_of(found.design, law))) > 1 for law in laws
    )


CONDITIONS: dict[str, Callable[[Analysis], object]] = {
    "overhang": lambda found: found.guide.may_overhang,
    "carriage": lambda found: isinstance(found.guide, DrivenGuide),
    "under_tested_range": _is_under_tested_range,
    "other_friction": _has_other_friction,
    "conforming_bush": lambda found: any(
        x.arc and x.peak.value > x.arc.peak.value for _face, x in found.contacts()
    ),
    "no_stroke": lambda found: not found.guide.stroke,
    "own_constants": lambda found: any(not law.library_source for law in _constants(found)),
    "bush": lambda found: found.guide.curved,
    "repair": lambda found: found.design.repair,
}


def _has_other_readings(found: "Forecast") -> bool:
    measured, kinds = found.measured, {each.facts.kind for each in found.repair.measurements}
    falls = any(each.wear > measured.readings[-1].wear for each in measured.readings)
    at_start = measured.has_datum or any(not each.distance for each in measured.readings)
    return bool("survey" in kinds or measured.unplaced or falls or at_start)


OF_REPAIRS: dict[str, Callable[["Forecast"], object]] = {
    "readings": _has_other_readings,
    "forecast": lambda found: found.wear,
}


class CorrectedResults(NamedTuple):
    release: str
    when: str
    why: str
    results: Sequence[str]

    def covers(self, name: str) -> bool:
        return any(fnmatchcase(name, pattern) for pattern in self.results)


@cache
def by_release() -> dict[str, list[CorrectedResults]]:
    """Every release, the earliest first."""
    table = yaml.safe_load((PACKAGE / "data" / "corrections.yaml").read_bytes())
    return {name: [CorrectedResults(name, **row) for row in rows] for name, rows in table.items()}


def is_earlier(release: str) -> bool:
    """Whether it is a known earlier release. Corrections never apply to an unknown version."""
    return release != VERSION and release in by_release()


def since(release: str, analysis: Analysis) -> list[CorrectedResults]:
    """The corrections after that release that touch this design."""
    return [x for x in _later(release) if x.when in CONDITIONS and CONDITIONS[x.when](analysis)]


def of_repair_since(release: str, found: "Forecast") -> list[CorrectedResults]:
    """Those that touch this repair's own readings and forecast."""
    return [x for x in _later(release) if x.when in OF_REPAIRS and OF_REPAIRS[x.when](found)]


def _later(release: str) -> list[CorrectedResults]:
    releases = list(by_release())
    later = releases[releases.index(release) + 1 :] if is_earlier(release) else []
    return [row for name in later for row in by_release()[name]]


def explained(
    release: str, found: Iterable[tuple[Difference, CorrectedResults | None]]
) -> Iterator[AuditFinding]:
    """A warning for each correction, with what it changed, and a failure for anything else."""
    changes: dict[str | None, list[str]] = {}
    for difference, correction in found:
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
