"""What a design's wear depends on: its duty cycle, its target, its oil and its laws."""

from verify.analysis.faces import known
from verify.formula import Symbol, Term
from verify.formula.units import KM, YEAR
from verify.mechanics import life, oil, wear_laws
from verify.spec import wear_laws as typed
from verify.spec.design import Design
from verify.spec.lubricant import Lubricant
from verify.spec.materials import Material


def duty_of(design: Design) -> life.Duty:
    return life.Duty([life.Case(x.label, known(x.time_share), x.speed) for x in design.loads])


def target_hours(design: Design) -> Symbol | None:
    """None where the target is a distance."""
    wanted = known(design.life)
    if wanted.target.unit is YEAR:
        return life.target_hours(wanted.target, known(wanted.usage))
    return None if wanted.target.unit is KM else wanted.target


def target_distance(design: Design, duty: life.Duty) -> Symbol:
    hours = target_hours(design)
    return life.target_distance(hours, duty.speed) if hours else known(design.life).target


def viscosity_of(lubricant: Lubricant) -> Symbol:
    if lubricant.viscosity:
        return lubricant.viscosity
    at_40 = known(lubricant.viscosity_40)
    if lubricant.viscosity_100 and lubricant.temperature:
        return oil.viscosity_at(lubricant.temperature, at_40, lubricant.viscosity_100)
    return oil.viscosity_of_grade(at_40)


def law_of(design: Design, material: Material, width: Term) -> wear_laws.Law:
    law = known(material.wear)
    if isinstance(law, typed.Archard):
        return wear_laws.Archard(law.rate)
    f = known(design.friction)
    if isinstance(law, typed.Tribokinetic):
        return wear_laws.Tribokinetic(law.B, law.m, law.tau0, f)
    nu = viscosity_of(known(design.lubricant))
    return wear_laws.Dimensionless(law.coefficient, f, known(material.hardness), width, nu)
