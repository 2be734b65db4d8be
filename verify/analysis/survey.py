"""A survey's readings as the wear along each way, with its straightness and its twist."""

from collections.abc import Sequence
from itertools import combinations, compress
from typing import NamedTuple

import numpy as np

from verify.analysis.way_normals import are_parallel, faces_up, normal_of
from verify.base import _
from verify.formula import Numbers, Row, Symbol
from verify.formula.units import MM, MM_PER_M, UM
from verify.guides.guide import Guide
from verify.mechanics.profiles import WayProfile, heights_of, straightness, twist
from verify.spec.survey import SLOPES, Way

FIGURES = {
    "deepest": ("U_max", _("Deepest wear")),
    "end_points": ("Δ_ends", _("Straightness by end points")),
    "least_squares": ("Δ_LS", _("Straightness by least squares")),
    "minimum_zone": ("Δ_MZ", _("Straightness by minimum zone")),
}


class Readings(NamedTuple):
    """One way's readings, in mm: the wear at each position, or the slopes between positions."""

    name: str
    positions: Sequence[float]
    wear: Sequence[float] = ()
    slopes: Sequence[float] = ()
    instrument: str = ""  # that read the slopes: a key of `SLOPES`

    @classmethod
    def of(cls, way: Way) -> "Readings":
        wear = [x.reading.value * (1 if x.wear else -1) for x in way.profile or ()]
        slopes = [x.value * (way.division.value if way.division else 1) for x in way.slopes]
        return cls(way.way, way.positions, wear, slopes, way.instrument)


class SurveyedWay(NamedTuple):
    name: str
    profile: WayProfile  # from the base's −x end
    slopes: Sequence[float]
    instrument: str
    heights: Numbers | None
    normal: Numbers | None
    has_own_line: bool  # its slopes share no datum, so its wear is from the line through its ends

    def figures(self) -> dict[str, Symbol]:
        sizes = {"deepest": self.profile.wear.max(), **straightness(self.profile)._asdict()}
        return {key: Symbol(*FIGURES[key], np.float64(value), UM) for key, value in sizes.items()}

    def points(self) -> list[dict[str, Symbol]]:
        """Return a row for each position: the wear, and any slope and height."""
        columns = {"X": (_("Position"), self.profile.x, MM)}
        if self.heights is not None:
            title = SLOPES[self.instrument].name
            columns["α"] = (title, np.array([np.nan, *self.slopes]), MM_PER_M)
            columns["z"] = (_("Height"), self.heights.round(12) + 0.0, UM)
        columns["U"] = (_("Wear"), self.profile.wear, UM)
        return [
            {name: Symbol(name, title, x[n], unit) for name, (title, x, unit) in columns.items()}
            for n in range(len(self.profile.x))
        ]


class Twist(NamedTuple):
    first: str
    second: str
    size: Symbol


class BedSurvey(NamedTuple):
    ways: list[SurveyedWay]
    datum_slope: Symbol | None  # of the line that the top ways share, if a level read them

    @classmethod
    def of(cls, ways: Sequence[Readings], guide: Guide | None = None) -> "BedSurvey":
        """Return the survey. Top ways that a level read share one datum, which keeps their twist.

        An autocollimator's zero is new in each set-up, and gravity gives none to a side face.
        """
        normals = [normal_of(way.name, guide) for way in ways]
        shares = [
            x.instrument == "level" and faces_up(n) for x, n in zip(ways, normals, strict=True)
        ]
        rises = list(map(_rise, compress(ways, shares)))
        slope = np.mean(rises).round(15) + 0.0 if rises else 0
        surveyed = [
            _surveyed(way, normal, slope if is_shared else None)
            for way, normal, is_shared in zip(ways, normals, shares, strict=True)
        ]
        return cls(
            surveyed, Symbol("α_0", _("Slope of the datum"), slope, MM_PER_M) if rises else None
        )

    @property
    def with_own_lines(self) -> list[str]:
        return [way.name for way in self.ways if way.has_own_line]

    def table(self) -> list[Row]:
        return [Row(way.name, list(way.figures().values())) for way in self.ways]

    def worst_twist(self) -> Twist | None:
        """Return the greatest twist between ways that are parallel and may share a datum."""
        title = _("Twist between two ways")
        twists = (
            Twist(a.name, b.name, Symbol("Δ_t", title, np.float64(size), UM))
            for a, b in combinations((way for way in self.ways if not way.has_own_line), 2)
            if are_parallel(a.normal, b.normal)
            and (size := twist(a.profile, b.profile)) is not None
        )
        return max(twists, key=lambda each: each.size.value, default=None)


def _rise(way: Readings) -> float:
    """Return the slope from a way's first point to its last."""
    x = np.array(way.positions, float)
    return float(heights_of(np.array(way.slopes), x)[-1] / np.ptp(x))


def _surveyed(way: Readings, normal: Numbers | None, datum_slope: float | None) -> SurveyedWay:
    x, wear, z = np.array(way.positions, float), np.array(way.wear), None
    if way.slopes:
        z = heights_of(np.array(way.slopes), x)
        slope = _rise(way) if datum_slope is None else datum_slope
        wear = np.round(slope * (x - x[0]) - z, 12)
    profile, has_own_line = WayProfile(x, wear + 0.0), z is not None and datum_slope is None
    return SurveyedWay(way.name, profile, way.slopes, way.instrument, z, normal, has_own_line)
