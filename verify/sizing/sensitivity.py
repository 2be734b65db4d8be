"""Which inputs move the life and the pressure most, and how wrong the wear constants may be."""

from collections.abc import Iterator
from functools import reduce
from typing import NamedTuple

import numpy as np

from verify.analysis.variants import elasticities, perturbations
from verify.base import Text, _
from verify.checks import CHECKS, Evaluation
from verify.formula import Numbers
from verify.reading.inputs import Input
from verify.sizing.keys import leading_inputs
from verify.sizing.limits import PassLimit, confirmed_limit
from verify.sizing.scales import Scale, as_factor
from verify.sizing.search import QUICK, feasible_intervals
from verify.spec.wear_laws import ArchardConstants, DimensionlessConstants, TribokineticConstants

LEAST_EFFECT = 0.02
WEAR_CHECKS = ("wear_life", "base_wear")


class Elasticity(NamedTuple):
    given: Input
    exponent: float  # the per cent change that one per cent more of the input gives


class Sensitivity(NamedTuple):
    """The inputs' effects, the strongest first. An unbounded or skipped result has none."""

    life: list[Elasticity]
    pressure: list[Elasticity]


class Margin(NamedTuple):
    title: Text
    factors: list[PassLimit]  # the nearest at which it just passes; none if the verdict stays

    @property
    def text(self) -> Text:
        return _("{constant}: {margin}", constant=self.title, margin=_factors(self))


def _factors(margin: Margin) -> Text:
    if not margin.factors:
        return _("no plausible value changes the verdict.")
    first, last = margin.factors[0], margin.factors[-1]
    if first is not last:
        return _(
            "the design passes from {low} to {high} times the value used.",
            low=first.amount,
            high=last.amount,
        )
    gaps = {"factor": first.amount, "check": CHECKS[str(first.governing)].title}
    if first.bound == "max":
        return _("the design passes at up to {factor} times the value used ({check}).", **gaps)
    return _("the design passes at {factor} times the value used or more ({check}).", **gaps)


@np.errstate(all="ignore")
def sensitivity(evaluation: Evaluation) -> Sensitivity:
    """Return how strongly each input moves the life and the peak pressure."""
    inputs = [x for x in leading_inputs(evaluation) if x.value and x.definition.scalable]
    analysis = evaluation.analysis.focused.varied(perturbations(evaluation.design, inputs))

    def ranked(check: str, worst: np.ufunc, results: Iterator[Numbers]) -> list[Elasticity]:
        if evaluation.findings[check].status == "skipped":
            return []
        exponents = elasticities(reduce(worst, results), len(inputs))
        effects = map(Elasticity, inputs, exponents.tolist())
        felt = (effect for effect in effects if LEAST_EFFECT <= abs(effect.exponent) < np.inf)
        return sorted(felt, key=lambda effect: -round(abs(effect.exponent), 2))

    has_life = not analysis.is_stepwise and analysis.has_wear_law  # or each input would take a run
    lives = (wear.distance.value for wear in (analysis.wearing if has_life else ()))
    return Sensitivity(
        ranked(analysis.life_check, np.minimum, lives) if has_life else [],
        ranked("pressure", np.maximum, (each.pressure.value for each in analysis.solved.contacts)),
    )


def wear_margins(evaluation: Evaluation) -> list[Margin]:
    """Return how far each wear constant may be wrong, unless the design fails whatever it is."""
    if evaluation.analysis.is_stepwise or set(evaluation.failed).difference(WEAR_CHECKS):
        return []
    constants = list(_constants(evaluation))
    inputs = list(dict.fromkeys(given for _title, given, _scale in constants))
    intervals = feasible_intervals(evaluation, inputs, QUICK)
    margins = []
    for title, given, scale in constants:
        nearest = sorted(intervals[given.key], key=lambda each: each.distance(given.value))[:1]
        edges = [edge for x in nearest for edge in (x.low, x.high) if edge and edge.governing]
        ends = (confirmed_limit(evaluation, given, edge, scale, QUICK.digits) for edge in edges)
        margins.append(Margin(title, sorted(filter(None, ends), key=lambda end: end.number)))
    return margins


def _constants(evaluation: Evaluation) -> Iterator[tuple[Text, Input, Scale]]:
    """Yield the laws' constants. Each law has one that scales its rate as a whole."""
    analysis, materials = evaluation.analysis, evaluation.design.materials
    parts = (
        (_("Overall wear rate, slider"), "wear_life", analysis.slider, materials.slider),
        (_("Overall wear rate, base"), "base_wear", analysis.base, materials.base),
    )
    for title, check, wear, material in parts:
        if evaluation.findings[check].status == "skipped" or not (wear and wear.is_bounded):
            continue
        law = material.constants
        if isinstance(law, TribokineticConstants):
            yield title, law.B, as_factor(law.B, -1)
            yield from (
                (given.title, given, as_factor(given)) for given in (law.B, law.m, law.tau0)
            )
        elif isinstance(law, ArchardConstants | DimensionlessConstants):
            rate = (
                law.max_rate or law.rate if isinstance(law, ArchardConstants) else law.coefficient
            )
            yield title, rate, as_factor(rate)
