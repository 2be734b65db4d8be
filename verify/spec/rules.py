"""Rules that span sections. They require only the inputs that the requested checks need."""

import numpy as np

from verify.formula.functions import greatest
from verify.formula.units import STROKES
from verify.reading.messages import error
from verify.reading.rules import Constraint, Faults, faults_in
from verify.spec.design import Design
from verify.spec.loads import FORCE_KEYS
from verify.spec.materials import Material
from verify.spec.wear_laws import ArchardConstants, DimensionlessConstants, UnknownWear

SHARE_SUM_TOLERANCE = 0.005 + 1e-9


@Design.add_rule
def distinct_load_names(design: Design) -> Faults:
    seen = set()
    for load in design.loads:
        if load.label in seen:
            text = f"Two load cases have the name `{load.label}`. Rename one of them."
            yield error("conflict", load.place("name"), text)
        seen.add(load.label)


@Design.add_rule
def loads_suit_the_guide(design: Design) -> Faults:
    needed, *_others = taken = design.guide.load_keys
    for load in design.loads:
        if wrong := [key for key in FORCE_KEYS if key not in taken and load.states(key)]:
            text = f"A load case of a {design.guide.type} guide takes `{needed}`, not `{wrong[0]}`."
            yield error("conflict", load.place(wrong[0]), text)
        elif not (load.given(needed) or ("cut" in taken and (load.cut or design.masses))):
            others = ", a `cut`, or a top-level `masses` section" * ("cut" in taken)
            yield error("missing-key", load.place(), f"`{load.node.key}` needs `{needed}`{others}.")
        elif load.acceleration and not design.masses:
            yield error(
                "missing-key",
                load.place("acceleration"),
                "`acceleration` needs `masses` to act on.",
            )


@Design.add_rule
def masses_are_mounted(design: Design) -> Faults:
    if not design.masses:
        return
    if "mounting" not in design.guide.fields:
        text = (
            f"`masses` are for carriages. On a {design.guide.type} guide, put the weight in "
            "`force`."
        )
        yield error("conflict", design.place("masses"), text)
    elif not design.guide.given("mounting"):
        text = "`masses` need the guide's `mounting`: horizontal, vertical, wall or ceiling."
        yield error("missing-key", design.guide.place(), text)


@Design.add_rule
def strokes_have_a_length(design: Design) -> Faults:
    if design.guide.stroke:
        return
    for load in design.loads:
        if load.rate:
            yield error("missing-key", load.place("rate"), "A `rate` needs the guide's `stroke`.")
    if design.life and design.life.target.unit is STROKES:
        text = "A `target` in strokes needs the guide's `stroke`."
        yield error("missing-key", design.life.place("target"), text)


@Design.add_rule
def travel_lies_within_the_stroke(design: Design) -> Faults:
    for load in design.loads:
        if not load.between:
            continue
        (start, end), place = load.between, load.place("between")
        if not (stroke := design.guide.stroke):
            yield error("missing-key", place, "`between` needs the guide's `stroke`.")
            continue
        text = (
            "`between` lies outside the `stroke`. Measure both ends from the middle of the stroke."
        )
        yield Constraint((2 * greatest(abs(start), abs(end)) <= stroke).holds, place, text)
        text = "`between` must give the lower position first. Swap the two values."
        yield Constraint((start <= end).holds, place, text)
        text = (
            "Both ends of `between` are the same, but the load case moves. Give two different "
            "positions."
        )
        yield Constraint((start.value != end.value) | ~load.moves, place, text)


@Design.add_rule
def friction_is_known(design: Design) -> Faults:
    if (user := design.guide.friction_user) and design.friction is None:
        pair = f"{design.materials.slider.label} on {design.materials.base.label}"
        text = f"{user} needs `friction`, and the library has none for {pair}."
        yield error("missing-key", design.place("materials"), text)


@Design.add_rule
def elastic_constants(design: Design) -> Faults:
    if design.guide.curved:
        for material in design.materials.both:
            for key in ("modulus", "poisson"):
                if not material.given(key):
                    text = (
                        f"The contact of a rod and a bush needs `{key}` in `{material.node.key}`."
                    )
                    if material.entry:
                        text += (
                            " The library has no value for it, so take one from your data sheet."
                        )
                    yield error("missing-key", material.place(), text)


@Design.add_rule
def grooves_on_flat_faces(design: Design) -> Faults:
    if design.guide.curved and design.grooves is not None:
        text = "The groove formulas are for flat faces, not for a bush. Remove `grooves`."
        yield error("conflict", design.place("grooves"), text)


@Design.add_rule
def wear_in_of_bushes(design: Design) -> Faults:
    if design.life and design.life.wear_in and not design.guide.curved:
        text = "`wear_in` applies only to a rod in a bush, not to flat faces. Remove it."
        yield error("conflict", design.life.place("wear_in"), text)


@Design.add_rule
def time_shares(design: Design) -> Faults:
    if design.life is None:
        return
    for load in design.loads:
        if load.time_share is None:
            text = f"`life` needs the `time_share` of every load case, and `{load.label}` has none."
            yield error("missing-key", load.place(), text)
    shares = [load.time_share.value for load in design.loads if load.time_share]
    if len(shares) < len(design.loads):
        return
    text = (
        "The `time_share` values sum to {} %, not 100 %. "
        "Give idle time a load case of its own, with `speed: 0`."
    )
    whole = abs(sum(shares) - 1) <= SHARE_SUM_TOLERANCE
    yield Constraint(whole, design.loads[-1].place("time_share"), text, values=(100 * sum(shares),))
    text = "`life` needs a load case that moves: one with a `speed` and a `time_share` above 0."
    moving = sum(share * x.moves for share, x in zip(shares, design.loads, strict=True))
    yield Constraint((moving > 0) | ~whole, design.place("life"), text)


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
    """Whether the material's wear can be calculated, in at least one variant."""
    needs = _wear_needs(design, material)
    return all(isinstance(need, Constraint) and np.any(need.holds) for need in needs)


def _wear_needs(design: Design, material: Material) -> Faults:
    """The errors and conditions on the inputs that this material's wear law needs."""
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
    """Missing inputs, reported at the candidate's line whichever section they belong in."""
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
