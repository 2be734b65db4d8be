"""What a design's wear depends on: its duty cycle, its target, its oil and its laws."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from verify.base import _, known
from verify.formula import Symbol, Term
from verify.formula.units import KM, ONE, STROKES, YEAR
from verify.loads import LoadCase
from verify.mechanics import wear_laws
from verify.mechanics.life import Duty, DutyCase, factored_target, target_distance, target_hours
from verify.mechanics.stroke import distance_of_strokes
from verify.mechanics.wear_laws import (
    LEAST_WEAR,
    ArchardLaw,
    CautiousLaw,
    DimensionlessLaw,
    TribokineticLaw,
    WearRange,
)
from verify.spec.design import Design
from verify.spec.life import Life
from verify.spec.materials import Material
from verify.spec.rules.wear import has_wear_inputs
from verify.spec.wear_laws import (
    ArchardConstants,
    DimensionlessConstants,
    TribokineticConstants,
    WearConstants,
)


class Service(NamedTuple):
    """What a design is asked to endure: its duty cycle, for as long as its `life` says."""

    design: Design
    life: Life
    duty: Duty
    own_target: Symbol  # with its factor, as a time or a distance, whichever the spec gives
    target: Symbol  # the same, as a distance

    @classmethod
    def of(cls, design: Design, life: Life, cases: Sequence[LoadCase]) -> "Service":
        duty = Duty([DutyCase(x.name, known(x.time_share), x.speed) for x in cases])
        own = _factored(design, life.target)
        if life.target.unit is KM:
            target = own
        elif life.target.unit is STROKES:
            target = distance_of_strokes(known(design.guide.stroke), own)
        elif life.target.unit is YEAR:
            hours = _factored(design, target_hours(life.target, known(life.usage)))
            target = target_distance(hours, duty.speed)
        else:
            target = target_distance(own, duty.speed)
        return cls(design, life, duty, own, target)

    def range_of(self, material: Material, width: Term) -> WearRange:
        """Return what is known of a material's wear, on a face of that width."""
        design, constants = self.design, material.constants
        if not (constants and has_wear_inputs(design, material)):
            dry = material.dry_rate
            return WearRange(None, ArchardLaw(dry.rate) if dry else LEAST_WEAR, False)
        if isinstance(constants, ArchardConstants):
            low = ArchardLaw(constants.rate)
            return WearRange(ArchardLaw(constants.max_rate) if constants.max_rate else low, low)
        f, tested = frictions_of(design, constants)
        if isinstance(constants, TribokineticConstants):
            printed = TribokineticLaw(constants.B, constants.m, constants.tau0, f)
            if constants.min_pressure and not self.life.extrapolate:
                return WearRange(CautiousLaw(printed, tested, constants.min_pressure), printed)
            return WearRange(printed, printed)
        assert isinstance(constants, DimensionlessConstants)
        nu = known(design.lubricant.working_viscosity if design.lubricant else None)
        law = DimensionlessLaw(constants.coefficient, f, known(material.hardness), width, nu)
        return WearRange(law, law) if constants.is_measured else WearRange(law, LEAST_WEAR, False)


def _factored(design: Design, target: Symbol) -> Symbol:
    factor = design.factors.life if design.factors else None
    return factored_target(target, factor) if factor else target


def frictions_of(design: Design, law: WearConstants) -> tuple[Symbol, Symbol]:
    """Return the friction used for wear, and the friction at which the constants were measured."""
    f, measured = known(design.friction), law.tested_friction
    if not measured or np.all(f.value == measured.value):
        return f, f
    tested = Symbol("f_0", _("Friction at which the constants were measured"), measured.value, ONE)
    return wear_laws.wear_friction(f, tested), tested
