"""Converts between a survey's stored form and the ways that the analysis uses."""

from collections.abc import Iterable, Iterator

from verify.analysis.survey import BedSurvey, Readings
from verify.formula.units import MM, MM_PER_M, UM, Unit
from verify.repairs.record.entries import Facts, StoredValue, StoredWay


def stored_way(way: Readings) -> StoredWay:
    def stored(values: Iterable[float], unit: Unit) -> list[StoredValue]:
        """Round the values, so that they do not depend on the unit that was typed."""
        return [
            StoredValue(value=float(f"{x / unit.size:.12g}") + 0.0, unit=unit.name) for x in values
        ]

    at, wear, level = stored(way.positions, MM), stored(way.wear, UM), stored(way.slopes, MM_PER_M)
    return StoredWay(way=way.name, at=at, wear=wear, level=level)


def readings_in(survey: Facts) -> list[Readings]:
    ways = [Readings(x.way, *map(_numbers, (x.at, x.wear, x.level))) for x in survey.ways]
    return ways or list(_runs(survey))


def ways_in(survey: Facts) -> BedSurvey:
    """Return the survey's ways that have at least two points."""
    return BedSurvey.of([way for way in readings_in(survey) if len(way.positions) > 1])


def deepest_wear(survey: Facts) -> float:
    """Return the greatest wear of any way, from the datum or from a high spot above it."""
    ways = BedSurvey.of(readings_in(survey)).ways
    return max(float(way.profile.wear.max() - min(way.profile.wear.min(), 0)) for way in ways)


def is_by_level(survey: Facts) -> bool:
    return bool(survey.ways) and all(way.level for way in survey.ways)


def _numbers(stored: Iterable[StoredValue]) -> list[float]:
    return [float(each.named().value) for each in stored]


def _runs(survey: Facts) -> Iterator[Readings]:
    """Split a `profile` into ways. It may be in any order, and a repeated position starts a way."""
    runs: list[dict[float, float]] = []
    for at, wear in (_numbers((each.at, each.wear)) for each in survey.profile):
        if not runs or at in runs[-1]:
            runs.append({})
        runs[-1][at] = wear
    for number, run in enumerate(runs, 1):
        yield Readings(f"#{number}", sorted(run), [run[at] for at in sorted(run)])
