"""A survey's readings as the wear along each way, with its straightness and its twist."""

from collections.abc import Callable, Sequence
from itertools import combinations
from typing import NamedTuple

import numpy as np

from verify.base import _
from verify.formula import Numbers, Row, Symbol
from verify.formula.units import MM, MM_PER_M, UM
from verify.mechanics.profiles import WayProfile, heights_of, straightness, twist
from verify.spec.survey import Way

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

    @classmethod
    def of(cls, way: Way) -> "Readings":
        wear = [x.reading.value * (1 if x.wear else -1) for x in way.profile or ()]
        slopes = [x.value * (way.division.value if way.division else 1) for x in way.level or ()]
        return cls(way.way, way.positions, wear, slopes)


class SurveyedWay(NamedTuple):
    name: str
    profile: WayProfile  # from the base's −x end
    slopes: Sequence[float]  # a level's readings
    heights: Numbers | None

    def figures(self) -> dict[str, Symbol]:
        sizes = {"deepest": self.profile.wear.max(), **straightness(self.profile)._asdict()}
        return {key: Symbol(*FIGURES[key], np.float64(value), UM) for key, value in sizes.items()}

    def points(self) -> list[dict[str, Symbol]]:
        """Return a row for each position: the wear and, for a level, the slope and height."""
        columns = {"X": (_("Position"), self.profile.x, MM)}
        if self.heights is not None:
            columns["α"] = (_("Level reading"), np.array([np.nan, *self.slopes]), MM_PER_M)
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
    datum_slope: Symbol | None  # of the reference line for the ways read by level

    @classmethod
    def of(cls, ways: Sequence[Readings]) -> "BedSurvey":
        """Return the survey. Ways read by level share one datum, which keeps their twist."""
        places = [np.array(way.positions, float) for way in ways]
        heights = [
            heights_of(np.array(way.slopes), x) if way.slopes else None
            for way, x in zip(ways, places, strict=True)
        ]
        rises = [z[-1] / np.ptp(x) for x, z in zip(places, heights, strict=True) if z is not None]
        slope = np.mean(rises).round(15) + 0.0 if rises else 0
        surveyed = []
        for way, x, z in zip(ways, places, heights, strict=True):
            wear = np.array(way.wear) if z is None else np.round(slope * (x - x[0]) - z, 12)
            surveyed.append(SurveyedWay(way.name, WayProfile(x, wear + 0.0), way.slopes, z))
        return cls(
            surveyed, Symbol("α_0", _("Slope of the datum"), slope, MM_PER_M) if rises else None
        )

    def table(self) -> list[Row]:
        return [Row(way.name, list(way.figures().values())) for way in self.ways]

    def worst_twist(
        self, are_parallel: Callable[[str, str], bool] = lambda _first, _second: True
    ) -> Twist | None:
        title = _("Twist between two ways")
        twists = (
            Twist(a.name, b.name, Symbol("Δ_t", title, np.float64(size), UM))
            for a, b in combinations(self.ways, 2)
            if are_parallel(a.name, b.name) and (size := twist(a.profile, b.profile)) is not None
        )
        return max(twists, key=lambda each: each.size.value, default=None)
