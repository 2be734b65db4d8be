"""Converts a stored survey to and from the ways that the analysis uses, and to words."""

from collections.abc import Iterable, Iterator

from verify.analysis.survey import BedSurvey, Readings, SurveyedWay
from verify.base import Text, _
from verify.formula.units import MM, MM_PER_M, UM, Unit
from verify.guides.guide import Guide
from verify.language import Amount
from verify.reading.numbers import spelt_out
from verify.repairs.record.entries import Facts, StoredValue, StoredWay

READ_BY = {"": _("by indicator"), "level": _("by level"), "autocollimator": _("by autocollimator")}


def stored_way(way: Readings) -> StoredWay:
    def stored(values: Iterable[float], unit: Unit) -> list[StoredValue]:
        """Round the values, so that they do not depend on the unit that was typed."""
        return [
            StoredValue(value=float(f"{x / unit.size:.12g}") + 0.0, unit=unit.name) for x in values
        ]

    slopes = {way.instrument: stored(way.slopes, MM_PER_M)} if way.slopes else {}
    return StoredWay(
        way=way.name, at=stored(way.positions, MM), wear=stored(way.wear, UM), **slopes
    )


def readings_in(survey: Facts) -> list[Readings]:
    ways = [
        Readings(x.way, _numbers(x.at), _numbers(x.wear), _numbers(x.slopes), x.instrument)
        for x in survey.ways
    ]
    return ways or list(_runs(survey))


def ways_in(survey: Facts, guide: Guide | None = None) -> BedSurvey:
    """Return the survey's ways that have at least two points. The guide says which face up."""
    return BedSurvey.of([way for way in readings_in(survey) if len(way.positions) > 1], guide)


def deepest_wear(survey: Facts, guide: Guide | None) -> float:
    """Return the greatest wear of any way, from the datum or from a high spot above it."""
    ways = BedSurvey.of(readings_in(survey), guide).ways
    return max(float(way.profile.wear.max() - min(way.profile.wear.min(), 0)) for way in ways)


def is_by_level(survey: Facts) -> bool:
    """Return whether the survey has only slopes, which cannot show uniform wear."""
    return bool(survey.ways) and all(way.slopes for way in survey.ways)


def read_back(facts: Facts) -> list[Text]:
    """Return a sentence on each way of a survey, or of the survey that a correction gives."""
    return list(map(_in_words, BedSurvey.of(readings_in(facts.replacement or facts)).ways))


def _in_words(way: SurveyedWay) -> Text:
    x, wear = way.profile
    if len(x) == 1:
        place, depth = Amount(x[0], MM), Amount(wear[0], UM)
        return _(
            "“{way}”: one point, with {wear} at {place}.", way=way.name, wear=depth, place=place
        )
    return _(
        "“{way}”, {method}: {count} points over {length}, from {first} to {last}. Its "
        "straightness is {zone} (minimum zone).",
        way=way.name,
        method=READ_BY[way.instrument],
        count=len(x),
        length=Amount(x[-1] - x[0], MM),
        first=Amount(x[0], MM),
        last=Amount(x[-1], MM),
        zone=way.figures()["minimum_zone"],
    )


def as_typed(facts: Facts) -> dict[str, object]:
    """Return the `ways` or `profile` of an event that would store the same readings."""
    survey = facts.replacement or facts
    if survey.profile:
        return {"profile": [{"at": _typed(x.at), "wear": _typed(x.wear)} for x in survey.profile]}
    return {"ways": list(map(_typed_way, survey.ways))} if survey.ways else {}


def _typed_way(way: StoredWay) -> dict[str, object]:
    if not way.slopes:
        points = zip(way.at, way.wear, strict=True)
        return {
            "way": way.way,
            "profile": [{"at": _typed(x), "wear": _typed(u)} for x, u in points],
        }
    first, last = way.at[0], way.at[-1]
    step = StoredValue(value=(last.value - first.value) / (len(way.at) - 1), unit=first.unit)
    slopes = list(map(_typed, way.slopes))
    return {"way": way.way, "start": _typed(first), "step": _typed(step), way.instrument: slopes}


def _typed(stored: StoredValue) -> str:
    return f"{spelt_out(stored.value)} {stored.unit}"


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
