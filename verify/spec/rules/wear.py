"""Rules on the inputs that wear needs, for the design and for its repair's candidates."""

import numpy as np

from verify.reading.messages import error
from verify.reading.rules import Constraint, Faults, faults_in
from verify.spec.design import Design
from verify.spec.materials import Material
from verify.spec.rules.guides import elastic_constants
from verify.spec.wear_laws import ArchardConstants, DimensionlessConstants, UnknownWear


@Design.add_rule
def slider_wear(design: Design) -> Faults:
    if design.life is not None and not isinstance(design.materials.slider.wear, UnknownWear):
        yield from _wear_needs(design, design.materials.slider)


@Design.add_rule
def base_wear(design: Design) -> Faults:
    if design.life and design.life.allowable_base_wear is not None:
        if not design.guide.given("base_length", "stroke"):
            text = "`allowable_base_wear` needs the guide's `stroke` or `base_length`."
            yield error("missing-key", design.life.place("allowable_base_wear"), text)
        yield from _wear_needs(design, design.materials.base)


def has_wear_inputs(design: Design, material: Material) -> bool:
    """Return whether the material's wear can be calculated, in at least one variant."""
    needs = _wear_needs(design, material)
    return all(isinstance(need, Constraint) and np.any(need.holds) for need in needs)


def _wear_needs(design: Design, material: Material) -> Faults:
    """Yield the errors and conditions on the inputs that this material's wear law needs."""
    key, law = material.node.key, material.wear
    pair = f"{design.materials.slider.label} on {design.materials.base.label}"
    if law is None or isinstance(law, UnknownWear):
        text = (
            f"`life` needs a wear law for `{key}`, and the library has none for {pair}. "
            "Give the material `wear`, with constants measured for this pair."
        )
        if key == "materials.slider":
            text += (
                " Or give it `wear: unknown`, to find the highest wear rate that meets the target."
            )
        yield error("missing-key", material.place(), text)
        return
    needs = f"The {law.law} wear law of `{key}` needs"
    if not isinstance(law, ArchardConstants) and design.friction is None:
        text = f"{needs} `friction`, and the library has none for {pair}."
        yield error("missing-key", material.place("wear"), text)
    if isinstance(law, DimensionlessConstants):
        if material.hardness is None:
            yield error("missing-key", material.place(), f"{needs} its `hardness`, such as 200 HB.")
        if not (design.lubricant and design.lubricant.given("viscosity", "viscosity_40")):
            text = f"{needs} the oil's viscosity. Give `lubricant` a `viscosity` or a `grade`."
            yield error("missing-key", material.place("wear"), text)
    if not isinstance(law, ArchardConstants) and design.friction:
        text = f"{needs} `friction` above zero, or it would predict no wear."
        yield Constraint(design.friction > 0, design.place("friction"), text, "out-of-range")


@Design.add_rule
def candidates_can_be_compared(design: Design) -> Faults:
    if design.repair and design.alternatives and design.life is None:
        text = "`candidates` are compared by their life. Add a `life` section, or remove them."
        yield error("missing-key", design.repair.place("candidates"), text)
        return
    for alternative in design.alternatives:
        yield from _candidate_needs(alternative)


def _known_slider_wear(design: Design) -> Faults:
    return _wear_needs(design, design.materials.slider)


def _candidate_needs(alternative: Design) -> Faults:
    """Yield the missing inputs, at the candidate's line whichever section they belong in."""
    slider, base = alternative.materials.slider, alternative.materials.base
    if alternative.friction is None and slider.wear:
        text = (
            f"`{slider.node.key}` needs its own `friction`: the library has none for "
            f"{slider.label} on {base.label}, and the design's friction is for a different pair "
            "of materials."
        )
        yield error("missing-key", slider.place(), text)
        return
    for rule in (_known_slider_wear, elastic_constants, base_wear):
        for message in faults_in(rule(alternative)):
            if f"`{slider.node.key}`" in message.text:
                yield error(message.code, slider.place(), message.text)
            elif rule is base_wear:
                yield message
