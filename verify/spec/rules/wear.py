"""Rules on the inputs that wear needs, for the design and for its repair's candidates.

A material with no wear constants is no error: its life is then conditional.
"""

import numpy as np

from verify.base import Key, _, phrased
from verify.reading.messages import error, wording_of
from verify.reading.rules import Constraint, Faults, faults_in
from verify.spec.design import Design
from verify.spec.materials import Material
from verify.spec.rules.guides import elastic_constants, no_friction
from verify.spec.wear_laws import ArchardConstants, DimensionlessConstants


@Design.add_rule
def wear_laws_have_their_inputs(design: Design) -> Faults:
    if not design.life:
        return
    slider, base = design.materials.both
    for material in (slider, base) if design.life.allowable_base_wear else (slider,):
        if material.constants and material.constants.is_measured:
            yield from _wear_needs(design, material)


def has_wear_inputs(design: Design, material: Material) -> bool:
    """Return whether the material's wear law can be applied, in at least one variant."""
    needs = _wear_needs(design, material)
    return all(isinstance(need, Constraint) and np.any(need.holds) for need in needs)


def _wear_needs(design: Design, material: Material) -> Faults:
    """Yield the errors and constraints on the inputs that this material's wear law needs."""
    if not (law := material.constants) or isinstance(law, ArchardConstants):
        return
    owner = Key(material.node.key)
    user = phrased(
        _("The {law} wear law of {owner}", law=law.law, owner=owner),
        _("The wear law of {owner}", owner=owner),
    )
    if design.friction is None:
        yield no_friction(design, user, material.place("wear"))
    else:
        text = _("{user} needs `friction` above zero, or it would predict no wear.", user=user)
        yield Constraint(design.friction > 0, design.place("friction"), text, "out-of-range")
    if isinstance(law, DimensionlessConstants):
        if material.hardness is None:
            text = _("{user} needs its `hardness`, such as 200 HB.", user=user)
            yield material.lacks("hardness", text)
        if not (design.lubricant and design.lubricant.given("viscosity", "viscosity_40")):
            text = _(
                "{user} needs the oil's viscosity. Give `lubricant` a `viscosity` or a `grade`.",
                user=user,
            )
            yield design.lacks("lubricant", text, material.place("wear"))


@Design.add_rule
def candidates_can_be_compared(design: Design) -> Faults:
    if design.repair and design.alternatives and design.life is None:
        text = _("`candidates` are compared by their life. Add a `life` section, or remove them.")
        yield design.lacks("life", text, design.repair.place("candidates"))
        return
    for alternative in design.alternatives:
        yield from _candidate_needs(alternative)


def _candidate_needs(alternative: Design) -> Faults:
    """Yield the missing inputs, at the candidate's line whichever section they belong in."""
    candidate, law = alternative.coating, alternative.coating.constants
    slider, base = alternative.materials.both
    has_friction = candidate.states("friction") or any(x.friction for x in alternative.pairs)
    if law and not (has_friction or isinstance(law, ArchardConstants)):
        text = _(
            "{owner} needs its own `friction`: the library has none for {slider} on {base}, and "
            "the design's friction is for a different pair of materials.",
            owner=Key(candidate.node.key),
            slider=slider.label,
            base=base.label,
        )
        yield candidate.lacks("friction", text)
        return
    for rule in (wear_laws_have_their_inputs, elastic_constants):
        for message in faults_in(rule(alternative)):
            if f"`{candidate.node.key}`" in message.text:
                yield error(message.code, candidate.place(), wording_of(message))


@Design.add_rule
def steps_can_be_taken(design: Design) -> Faults:
    if not (design.life and design.life.is_stepwise):
        return
    guide, place = design.guide, design.life.place("method")
    if "method" not in guide.takes:
        text = _(
            "`method: stepwise` needs flat faces whose places are known: a saddle, a box, a "
            "dovetail or a carriage. Remove it from {guide}.",
            guide=guide.in_a_message,
        )
        yield error("conflict", place, text)
    elif not (guide.stroke and guide.base_length):
        text = _("`method: stepwise` wears the base too, so it needs `stroke` and `base_length`.")
        yield guide.lacks("base_length" if guide.stroke else "stroke", text, place)
