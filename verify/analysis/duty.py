"""What a design's wear depends on: its duty cycle, its target, its oil and its laws."""

from collections.abc import Sequence

from verify.base import _
from verify.formula import Symbol, Term
from verify.formula.units import KM, MM2_PER_S, YEAR
from verify.guides.contacts import known
from verify.loads import LoadCase
from verify.mechanics import life, oil, wear_laws
from verify.reading.rules import Condition, Faults
from verify.spec.design import Design
from verify.spec.lubricant import Lubricant
from verify.spec.materials import Material
from verify.spec.wear_laws import ArchardConstants, TribokineticConstants

THICKEST_OIL = Symbol("ν_max", _("Viscosity beyond which oil does not flow"), 1e6, MM2_PER_S)


def duty_of(cases: Sequence[LoadCase]) -> life.Duty:
    return life.Duty([life.DutyCase(x.name, known(x.time_share), x.speed) for x in cases])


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


@Design.add_rule
def oil_flows(design: Design) -> Faults:
    oil = design.lubricant
    if oil and oil.temperature and oil.viscosity_40 and oil.viscosity_100:
        text = "At this `temperature` the viscosity comes to {}, over {}. Check all three values."
        yield Condition(viscosity_of(oil) <= THICKEST_OIL, oil.place("temperature"), text)


def law_of(design: Design, material: Material, width: Term) -> wear_laws.WearLaw:
    """The material's wear law with its constants, on a face of that width."""
    law = known(material.wear)
    if isinstance(law, ArchardConstants):
        return wear_laws.ArchardLaw(law.rate)
    f = known(design.friction)
    if isinstance(law, TribokineticConstants):
        return wear_laws.TribokineticLaw(law.B, law.m, law.tau0, f)
    nu = viscosity_of(known(design.lubricant))
    return wear_laws.DimensionlessLaw(law.coefficient, f, known(material.hardness), width, nu)
