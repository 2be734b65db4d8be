"""What a design's wear depends on: its duty cycle, its target, its oil and its laws."""

from collections.abc import Sequence

import numpy as np

from verify.base import _, known
from verify.formula import Symbol, Term, constant
from verify.formula.units import KM, MM2_PER_S, ONE, STROKES, YEAR
from verify.loads import LoadCase
from verify.mechanics import life, oil, wear_laws
from verify.mechanics.stroke import distance_of_strokes
from verify.reading.rules import Constraint, Faults
from verify.spec.design import Design
from verify.spec.lubricant import Lubricant
from verify.spec.materials import Material
from verify.spec.wear_laws import (
    ArchardConstants,
    DimensionlessConstants,
    TribokineticConstants,
    WearConstants,
)

THICKEST_OIL = constant("ν_max", _("Viscosity beyond which oil does not flow"), 1e6, MM2_PER_S)


def duty_of(cases: Sequence[LoadCase]) -> life.Duty:
    return life.Duty([life.DutyCase(x.name, known(x.time_share), x.speed) for x in cases])


def target_hours(design: Design) -> Symbol | None:
    """The target life as a time, or None if it is given as a distance."""
    wanted = known(design.life)
    if wanted.target.unit is YEAR:
        return _factored(design, life.target_hours(wanted.target, known(wanted.usage)))
    return None if wanted.target.unit in (KM, STROKES) else _factored(design, wanted.target)


def target_distance(design: Design, duty: life.Duty) -> Symbol:
    if hours := target_hours(design):
        return life.target_distance(hours, duty.speed)
    target = known(design.life).target
    if target.unit is STROKES:
        return distance_of_strokes(known(design.guide.stroke), _factored(design, target))
    return _factored(design, target)


def own_target(design: Design) -> Symbol:
    """The target times its factor, as a time or a distance, whichever the spec gives."""
    return _factored(design, known(design.life).target)


def _factored(design: Design, target: Symbol) -> Symbol:
    factor = design.factors.life if design.factors else None
    return life.factored_target(target, factor) if factor else target


def viscosity_of(lubricant: Lubricant) -> Symbol:
    if lubricant.viscosity:
        return lubricant.viscosity
    at_40 = known(lubricant.viscosity_40)
    if lubricant.viscosity_100 and lubricant.temperature:
        return oil.viscosity_at(lubricant.temperature, at_40, lubricant.viscosity_100)
    return oil.viscosity_of_grade(at_40)


@Design.add_rule
def oil_flows(design: Design) -> Faults:
    oil = design.lubricant
    if oil and oil.temperature and oil.viscosity_40 and oil.viscosity_100:
        text = "At this `temperature` the viscosity comes to {}, over {}. Check all three values."
        yield Constraint(viscosity_of(oil) <= THICKEST_OIL, oil.place("temperature"), text)


def law_of(design: Design, material: Material, width: Term) -> wear_laws.WearLaw:
    """The material's wear law with its constants, on a face of that width."""
    law = known(material.wear)
    if isinstance(law, ArchardConstants):
        return wear_laws.ArchardLaw(law.rate)
    f, tested = frictions_of(design, law)
    if isinstance(law, TribokineticConstants):
        printed = wear_laws.TribokineticLaw(law.B, law.m, law.tau0, f)
        if law.min_pressure and not known(design.life).extrapolate:
            return wear_laws.CautiousLaw(printed, tested, law.min_pressure)
        return printed
    assert isinstance(law, DimensionlessConstants)
    nu = viscosity_of(known(design.lubricant))
    return wear_laws.DimensionlessLaw(law.coefficient, f, known(material.hardness), width, nu)


def frictions_of(design: Design, law: WearConstants) -> tuple[Symbol, Symbol]:
    """The friction used for wear, and the friction at which the constants were measured."""
    f, measured = known(design.friction), law.tested_friction
    if not measured or np.all(f.value == measured.value):
        return f, f
    tested = Symbol("f_0", _("Friction at which the constants were measured"), measured.value, ONE)
    return wear_laws.wear_friction(f, tested), tested
