"""Writes the output of `fit`, as JSON and as text."""

from collections.abc import Iterator, Sequence
from itertools import islice
from math import exp, expm1, isfinite

from verify.formula.units import KM, MM3, MM3_PER_N_M, MPA, NEWTON, PERCENT, UM
from verify.language import PLAIN
from verify.reading.inputs import InputDefinition
from verify.reading.messages import printable
from verify.repairs.fitting.fits import FitWarning, LawFit
from verify.repairs.fitting.fleet import PairRate, name_of
from verify.repairs.fitting.regression import CONFIDENCE
from verify.repairs.fitting.table import Tests
from verify.repairs.fitting.worn_bed import BedRate
from verify.spec.wear_laws import ArchardConstants, TribokineticConstants

DEFINITIONS = {
    name: field
    for law in (TribokineticConstants, ArchardConstants)
    for name, field in law.fields.items()
    if isinstance(field, InputDefinition)
}
LAWS = {"tribokinetic": "The tribokinetic law", "archard": "Archard's law"}
MOST_LISTED = 30  # tests


def fields(fit: LawFit) -> dict[str, object]:
    def number(name: str, value: float) -> float | None:
        return value / DEFINITIONS[name].unit.size if isfinite(value) else None

    pressure = fit.tests.pressure
    return {
        "law": fit.law,
        "values": {
            f"fit.{name}": {"value": number(name, value), "unit": DEFINITIONS[name].unit.name}
            for name, value in fit.constants.items()
        },
        "confidence": CONFIDENCE,
        "intervals": {
            f"fit.{name}": {"low": number(name, low), "high": number(name, high)}
            for name, (low, high) in fit.intervals.items()
        },
        "correlations": fit.correlations,
        "scatter": fit.scatter,
        "tests": len(pressure),
        "pressures": _span(pressure.min(), pressure.max()),
        "warnings": _warnings(fit.doubts),
    }


def fleet_fields(pairs: Sequence[PairRate]) -> dict[str, object]:
    """Return a fleet's JSON. A single pair's fields are at the top level too, as for a table."""

    def of_pair(pair: PairRate) -> dict[str, object]:
        rates = {"fit.rate": pair.fit.constants["rate"], "fit.cautious_rate": pair.cautious_rate}
        machines = zip(pair.machines, pair.fit.tests.rate / MM3_PER_N_M.size, strict=True)
        return fields(pair.fit) | {
            "slider": name_of(pair.materials[0]),
            "base": name_of(pair.materials[1]),
            "values": {
                name: {"value": rate / MM3_PER_N_M.size, "unit": MM3_PER_N_M.name}
                for name, rate in rates.items()
            },
            "machines": [{"asset": asset, "rate": rate} for asset, rate in machines],
            "pressures": _span(*pair.pressures),
            "warnings": _warnings(pair.doubts),
        }

    listed = list(map(of_pair, pairs))
    return (listed[0] if len(listed) == 1 else {"values": {}}) | {"pairs": listed}


def _span(low: float, high: float) -> dict[str, object] | None:
    return {"min": low, "max": high, "unit": MPA.name} if isfinite(low) else None


def _warnings(doubts: Sequence[FitWarning]) -> list[dict[str, str]]:
    return [{"code": code, "text": f"{text} {advice}"} for code, text, advice in doubts]


def lines(fit: LawFit) -> Iterator[str]:
    tests = fit.tests
    of = f" of {printable(tests.material)}" if tests.material else ""
    at = _at(tests.pressure.min(), tests.pressure.max())
    yield f"{LAWS[fit.law]}, fitted to {tests.counted}{of}{at}:\n"
    yield from _constants(fit)
    yield ""
    if fit.scatter is not None:
        scatter = PLAIN.amount(round(expm1(fit.scatter), 4), PERCENT, 2)
        yield f"The tests scatter by {scatter} about the law."
        if tied := "; ".join(f"{pair} {x:+.3f}" for pair, x in fit.correlations.items()):
            yield f"The constants are correlated ({tied}): use them only as a set."
    yield from _doubts(fit.doubts)
    yield from _read_back(tests)


def _read_back(tests: Tests) -> Iterator[str]:
    """Yield the tests as they were read, so that a wrong column or unit shows."""
    yield "\nThe tests, as read:"
    for line, pressure, friction, distance, wear, rate in islice(
        zip(*tests[:6], strict=True), MOST_LISTED
    ):
        worn = PLAIN.amount(wear, UM) if isfinite(wear) else PLAIN.amount(rate, MM3_PER_N_M)
        said = f"  line {line}: {worn} over {PLAIN.amount(distance, KM)}"
        said += f" at {PLAIN.amount(pressure, MPA)}" if isfinite(pressure) else ""
        yield said + (f", friction {PLAIN.number(friction)}" if isfinite(friction) else "")
    if len(tests.lines) > MOST_LISTED:
        yield f"  and {len(tests.lines) - MOST_LISTED} more"


def fleet_lines(pairs: Sequence[PairRate]) -> Iterator[str]:
    for pair in pairs:
        names, count = " on ".join(map(name_of, pair.materials)), len(pair.machines)
        yield printable(f"{names}, from {count} machine{'s' * (count > 1)}{_at(*pair.pressures)}:")
        yield ""
        yield from _constants(pair.fit)
        if pair.fit.scatter is not None:
            rates = pair.fit.tests.rate
            ends = (PLAIN.amount(x, MM3_PER_N_M, 3) for x in (rates.min(), rates.max()))
            factor = PLAIN.number(exp(pair.fit.scatter), 3)
            yield f"  The machines spread by a factor of {factor}, from {' to '.join(ends)}."
        yield (
            "  The cautious rate, to design with, is "
            f"{PLAIN.amount(pair.cautious_rate, MM3_PER_N_M, 3)}."
        )
        yield from _doubts(pair.doubts)
        yield ""


def _at(low: float, high: float) -> str:
    lowest = f"{PLAIN.number(low)} to " if low < high else ""
    return f" at {lowest}{PLAIN.amount(high, MPA)}" if isfinite(low) else ""


def _constants(fit: LawFit) -> Iterator[str]:
    for name, value in fit.constants.items():
        unit, interval = DEFINITIONS[name].unit, ""
        if fit.intervals:
            low, high = (PLAIN.amount(end, unit) for end in fit.intervals[name])
            interval = f"{PLAIN.amount(CONFIDENCE, PERCENT)} interval: {low} to {high}"
        yield f"  {name:<6}{PLAIN.amount(value, unit):<14}  {interval}".rstrip()


def _doubts(doubts: Sequence[FitWarning]) -> Iterator[str]:
    return (printable(f"warning: {doubt.text} {doubt.advice}") for doubt in doubts)


def bed_fields(fit: BedRate) -> dict[str, object]:
    def rate(value: float) -> dict[str, object]:
        return {"value": value / MM3_PER_N_M.size, "unit": MM3_PER_N_M.name}

    rates = {
        "fit.rate": fit.rate,
        "fit.hopeful_rate": fit.range[0],
        "fit.cautious_rate": fit.range[1],
    }
    rates |= {f"fit.way.{way.name}.rate": way.rate for way in fit.ways}
    values = {name: rate(value) for name, value in rates.items()}
    return {
        "law": "archard",
        "values": values,
        "left_out": list(fit.idle),
        "warnings": _warnings(fit.doubts),
    }


def bed_lines(fit: BedRate) -> Iterator[str]:
    rate, distance = PLAIN.amount(fit.rate, MM3_PER_N_M, 3), PLAIN.amount(fit.distance, KM)
    yield f"The bed wore at {rate}, by Archard's law, over {distance}."
    for way in fit.ways:
        volume, force = PLAIN.amount(way.volume, MM3), PLAIN.amount(way.work / fit.distance, NEWTON)
        own = PLAIN.amount(way.rate, MM3_PER_N_M, 3)
        yield printable(f"  {way.name}: {volume} under a mean force of {force}, which is {own}")
    yield from (printable(f"  {name}: left out, as it bears next to nothing") for name in fit.idle)
    low, high = (PLAIN.amount(each, MM3_PER_N_M, 3) for each in fit.range)
    yield f"With a factor of two each way for the guessed duty, take {low} to {high}."
    yield from (printable(f"warning: {each.text} {each.advice}") for each in fit.doubts)
