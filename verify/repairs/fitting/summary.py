"""What `fit` found, for a script and for a person."""

from collections.abc import Iterator, Sequence
from math import expm1, isfinite

from verify.formula.units import MPA, PERCENT
from verify.language import PLAIN
from verify.reading.messages import Message
from verify.repairs.fitting.constants import DEFINITIONS, WearFit
from verify.repairs.fitting.regression import CONFIDENCE


def fields(found: WearFit, notes: Sequence[Message]) -> dict[str, object]:
    regression, pressure = found.regression, found.tests.pressure
    return {
        "values": {
            f"fit.{name}": {"value": value, "unit": DEFINITIONS[name].unit.name}
            for name, value in found.constants.items()
        },
        "confidence": CONFIDENCE,
        "intervals": {
            f"fit.{name}": {"low": low, "high": high if isfinite(high) else None}
            for name, (low, high) in found.intervals.items()
        },
        "correlations": regression.correlations(),
        "scatter": regression.scatter if found.intervals else None,
        "tests": len(pressure),
        "pressures": {"min": pressure.min(), "max": pressure.max(), "unit": MPA.name},
        "warnings": [
            {"code": code, "text": f"{text} {advice}"} for code, text, advice in found.doubts
        ],
        "messages": [vars(note) for note in notes],
    }


def text(found: WearFit) -> str:
    return "\n".join(_lines(found))


def _lines(found: WearFit) -> Iterator[str]:
    pressure = found.tests.pressure
    span = f"{PLAIN.number(pressure.min())} to {PLAIN.amount(pressure.max(), MPA)}"
    yield f"The tribokinetic law, fitted to {len(pressure)} tests at {span}:\n"
    for name, value in found.constants.items():
        unit, interval = DEFINITIONS[name].unit, ""
        if found.intervals:
            low, high = (PLAIN.amount(end, unit) for end in found.intervals[name])
            interval = f"{PLAIN.amount(CONFIDENCE, PERCENT)} interval: {low} to {high}"
        yield f"  {name:<6}{PLAIN.amount(value, unit):<16}{interval}".rstrip()
    yield ""
    if found.intervals:
        regression = found.regression
        scatter = PLAIN.amount(round(expm1(regression.scatter), 4), PERCENT, 2)
        tied = (f"{pair} {value:+.3f}" for pair, value in regression.correlations().items())
        yield f"The tests scatter by {scatter} about the curve."
        yield f"The constants are correlated ({'; '.join(tied)}): use them only as a set."
    for doubt in found.doubts:
        yield f"warning: {doubt.text} {doubt.advice}"
