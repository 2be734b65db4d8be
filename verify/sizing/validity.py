"""Which variants could be typed as a spec: the reader's rules between numbers, on arrays."""

from collections.abc import Iterator
from functools import reduce

import numpy as np

from verify.analysis.bounds import bounds
from verify.formula import Numbers
from verify.formula.terms import TOLERANCE
from verify.spec.carriages import Carriage, Driven
from verify.spec.design import Design
from verify.spec.inputs import inputs_of
from verify.spec.lubricant import GRADE_TEMPERATURE, Lubricant
from verify.spec.needs import SHARES_MAY_MISS
from verify.spec.quantities import Input
from verify.spec.wear_laws import Archard


def is_valid(design: Design) -> Numbers:
    conditions = (
        *map(_is_plausible, inputs_of(design)),
        *(bound.comparison.holds for bound in bounds(design)),
        *_carriage_rules(design),
        *_duty_rules(design),
        *_wear_rules(design),
        *(_oil_rules(design.lubricant) if design.lubricant else ()),
    )
    return reduce(np.logical_and, conditions)


def _is_plausible(given: Input) -> Numbers:
    measure = given.measure
    value = given.value / measure.unit.size
    low, high = measure.low - abs(measure.low) * TOLERANCE, measure.high * (1 + TOLERANCE)
    within = (low <= value) & (value <= high)
    return within & (value == np.round(value)) if measure.whole else within


def _carriage_rules(design: Design) -> Iterator[Numbers]:
    guide = design.guide
    if isinstance(guide, Driven) and guide.compliance is None:
        for part in guide.faces if isinstance(guide, Carriage) else (guide,):
            if part.clearance:
                yield part.clearance.value == 0


def _duty_rules(design: Design) -> Iterator[Numbers]:
    if design.life:
        cases = [(x.time_share.value, x.speed.value) for x in design.loads if x.time_share]
        yield abs(sum(share for share, _speed in cases) - 1) <= SHARES_MAY_MISS
        yield sum(share * speed for share, speed in cases) > 0


def _wear_rules(design: Design) -> Iterator[Numbers]:
    life, slider, base = design.life, design.materials.slider, design.materials.base
    for law, judged in ((slider.wear, life), (base.wear, life and life.allowable_base_wear)):
        if law and law.min_pressure and law.max_pressure:
            yield (law.min_pressure <= law.max_pressure).holds
        if judged and design.friction and not isinstance(law, Archard):
            yield design.friction.value > 0


def _oil_rules(oil: Lubricant) -> Iterator[Numbers]:
    if oil.temperature and oil.viscosity_40 and oil.viscosity_100:
        yield (oil.viscosity_100 < oil.viscosity_40).holds
    elif oil.temperature:
        yield abs(oil.temperature.value / GRADE_TEMPERATURE - 1) <= TOLERANCE
