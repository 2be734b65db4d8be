"""Rules on the inputs that wear needs, for the design and for its repair's candidates.

A material with no wear constants is no error: its life is then conditional.
"""

import numpy as np

from verify.reading.messages import error
from verify.reading.rules import Constraint, Faults, faults_in
from verify.spec.design import Design
from verify.spec.materials import Material
from verify.spec.rules.guides import elastic_constants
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
    needs = f"The {law.law} wear law of `{material.node.key}` needs"
    if design.friction is None:
        pair = f"{design.materials.slider.label} on {design.materials.base.label}"
        text = f"{needs} `friction`, and the library has none for {pair}."
        yield error("missing-key", material.place("wear"), text)
    else:
        text = f"{needs} `friction` above zero, or it would predict no wear."
        yield Constraint(design.friction > 0, design.place("friction"), text, "out-of-range")
    if isinstance(law, DimensionlessConstants):
        if material.hardness is None:
            yield error("missing-key", material.place(), f"{needs} its `hardness`, such as 200 HB.")
        if not (design.lubricant and design.lubricant.given("viscosity", "viscosity_40")):
            text = f"{needs} the oil's viscosity. Give `lubricant` a `viscosity` or a `grade`."
            yield error("missing-key", material.place("wear"), text)


@Design.add_rule
def candidates_can_be_compared(design: Design) -> Faults:
    if design.repair and design.alternatives and design.life is None:
        text = "`candidates` are compared by their life. Add a `life` section, or remove them."
        yield error("missing-key", design.repair.place("candidates"), text)
        return
    for alternative in design.alternatives:
        yield from _candidate_needs(alternative)


def _candidate_needs(alternative: Design) -> Faults:
    """Yield the missing inputs, at the candidate's line whichever section they belong in."""
    candidate, law = alternative.coating, alternative.coating.constants
    slider, base = alternative.materials.both
    has_friction = candidate.states("friction") or any(x.friction for x in alternative.pairs)
    if law and not (has_friction or isinstance(law, ArchardConstants)):
        text = (
            f"`{candidate.node.key}` needs its own `friction`: the library has none for "
            f"{slider.label} on {base.label}, and the design's friction is for a different pair "
            "of materials."
        )
        yield error("missing-key", candidate.place(), text)
        return
    for rule in (wear_laws_have_their_inputs, elastic_constants):
        for message in faults_in(rule(alternative)):
            if f"`{candidate.node.key}`" in message.text:
                yield error(message.code, candidate.place(), message.text)


@Design.add_rule
def steps_can_be_taken(design: Design) -> Faults:
    if not (design.life and design.life.is_stepwise):
        return
    guide, place = design.guide, design.life.place("method")
    if "method" not in guide.takes:
        text = (
            "`method: stepwise` needs flat faces whose places are known: a saddle, a box, a "
            f"dovetail or a carriage. Remove it from this {guide.type} guide."
        )
        yield error("conflict", place, text)
    elif not (guide.stroke and guide.base_length):
        text = "`method: stepwise` wears the base too, so it needs `stroke` and `base_length`."
        yield error("missing-key", place, text)
