"""Which inputs move the life and the pressure most, and how wrong the wear constants may be."""

import re
from collections.abc import Iterator
from functools import reduce
from typing import NamedTuple

import numpy as np

from verify.analysis import Analysis
from verify.analysis.variants import elasticities, nudged
from verify.calculation import Calculation
from verify.formula import Numbers
from verify.sizing.ends import End, confirmed_end
from verify.sizing.keys import leading_inputs
from verify.sizing.scales import Scale, as_factor
from verify.sizing.search import QUICK, passing_stretches
from verify.spec.quantities import Input
from verify.spec.wear_laws import Archard, Tribokinetic
from verify.text import Text, _

LEAST_EFFECT = 0.02
# One share cannot change alone, and a per cent of a direction or of °C means nothing.
UNRANKED = re.compile(r"\.(time_share|normal|temperature)$")
WEAR_CHECKS = ("wear_life", "base_wear")


class Effect(NamedTuple):
    given: Input
    exponent: float  # the per cent change that one per cent more of the input gives


class Effects(NamedTuple):
    """The strongest first. There are none on a result that is unbounded, or was not judged."""

    life: list[Effect]
    pressure: list[Effect]


class Margin(NamedTuple):
    title: Text
    factors: list[End]  # the nearest at which the design just passes; none if the verdict stays


@np.errstate(all="ignore")
def effects(calculation: Calculation) -> Effects:
    inputs = [x for x in leading_inputs(calculation) if x.value and not UNRANKED.search(x.key)]
    analysis = Analysis(nudged(calculation.design, inputs))

    def ranked(check: str, worst: np.ufunc, results: Iterator[Numbers]) -> list[Effect]:
        if calculation.findings[check].status == "skipped":
            return []
        exponents = elasticities(reduce(worst, results), len(inputs))
        found = map(Effect, inputs, exponents.tolist())
        felt = (effect for effect in found if LEAST_EFFECT <= abs(effect.exponent) < np.inf)
        return sorted(felt, key=lambda effect: -round(abs(effect.exponent), 2))

    return Effects(
        ranked("wear_life", np.minimum, (wear.distance.value for wear in analysis.wear)),
        ranked("pressure", np.maximum, (each.pressure.value for _f, each in analysis.contacts())),
    )


def wear_margins(calculation: Calculation) -> list[Margin]:
    """There are none where wear is not judged, or the design fails whatever the wear."""
    findings = calculation.findings.items()
    if any(finding.status == "fail" and id not in WEAR_CHECKS for id, finding in findings):
        return []
    constants = list(_constants(calculation))
    inputs = list(dict.fromkeys(given for _title, given, _scale in constants))
    stretches = passing_stretches(calculation.design, inputs, QUICK)
    margins = []
    for title, given, scale in constants:
        nearest = sorted(stretches[given.key], key=lambda each: each.distance(given.value))[:1]
        edges = [edge for stretch in nearest for edge in stretch if edge and edge.governing]
        ends = (confirmed_end(calculation, given, edge, scale, QUICK.digits) for edge in edges)
        margins.append(Margin(title, sorted(filter(None, ends), key=lambda end: end.number)))
    return margins


def _constants(calculation: Calculation) -> Iterator[tuple[Text, Input, Scale]]:
    """Each law has one constant that scales its rate as a whole."""
    life, materials = calculation.design.life, calculation.design.materials
    parts = (
        (_("Wear rate as a whole, slider"), life and materials.slider.wear),
        (
            _("Wear rate as a whole, base"),
            life and life.allowable_base_wear and materials.base.wear,
        ),
    )
    for title, law in parts:
        if isinstance(law, Tribokinetic):
            yield title, law.B, as_factor(law.B, -1)
            yield from (
                (given.title, given, as_factor(given)) for given in (law.B, law.m, law.tau0)
            )
        elif law:
            rate = law.rate if isinstance(law, Archard) else law.coefficient
            yield title, rate, as_factor(rate)
