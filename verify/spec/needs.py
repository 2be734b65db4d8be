"""Rules between sections: what the requested checks need, and nothing more."""

from collections.abc import Iterator

import numpy as np

from verify.language import PLAIN
from verify.messages import Message, error
from verify.spec.carriages import Driven
from verify.spec.cylinders import Cylindrical
from verify.spec.design import Design
from verify.spec.materials import Material
from verify.spec.wear_laws import Archard, Dimensionless

SHARES_MAY_MISS = 0.005 + 1e-9


def distinct_load_names(design: Design) -> Iterator[Message]:
    seen = set()
    for load in design.loads:
        if load.label in seen:
            text = f"Two load cases have the name `{load.label}`. Results go by name: change one."
            yield error("conflict", load.place("name"), text)
        seen.add(load.label)


def loads_suit_the_guide(design: Design) -> Iterator[Message]:
    on_carriage = design.guide.type in ("carriage", "dovetail")
    needed, unsuited = ("forces", ("force", "moment")) if on_carriage else ("force", ("forces",))
    for load in design.loads:
        if wrong := [key for key in unsuited if load.states(key)]:
            text = f"A load case of a {design.guide.type} guide takes `{needed}`, not `{wrong[0]}`."
            yield error("conflict", load.place(wrong[0]), text)
        elif not load.given(needed):
            yield error("missing-key", load.place(), f"`{load.node.key}` needs `{needed}`.")


def friction_of_a_carriage(design: Design) -> Iterator[Message]:
    if isinstance(design.guide, Driven) and design.friction is None:
        pair = f"{design.materials.slider.label} on {design.materials.base.label}"
        text = f"A carriage's equilibrium needs `friction`, and the library has none for {pair}."
        yield error("missing-key", design.place("materials"), text)


def elastic_constants(design: Design) -> Iterator[Message]:
    if isinstance(design.guide, Cylindrical):
        for material in (design.materials.slider, design.materials.base):
            for key in ("modulus", "poisson"):
                if not material.given(key):
                    text = (
                        f"The contact of a rod and a bush needs `{key}` in `{material.node.key}`."
                    )
                    yield error("missing-key", material.place(), text)


def grooves_on_flat_faces(design: Design) -> Iterator[Message]:
    if isinstance(design.guide, Cylindrical) and design.grooves is not None:
        text = "The groove formulas are for flat faces, not for a bush. Remove `grooves`."
        yield error("conflict", design.place("grooves"), text)


def contact_stress_in_bushes(design: Design) -> Iterator[Message]:
    limits = design.limits
    if limits and limits.contact_stress and design.guide.type != "cylindrical":
        text = "`contact_stress` limits a rod in a bush. For flat faces, set `pressure`."
        yield error("conflict", limits.place("contact_stress"), text)


def wear_in_of_bushes(design: Design) -> Iterator[Message]:
    if design.life and design.life.wear_in and design.guide.type != "cylindrical":
        text = "`wear_in` widens the contact of a rod in a bush, not of flat faces. Remove it."
        yield error("conflict", design.life.place("wear_in"), text)


def time_shares(design: Design) -> Iterator[Message]:
    if design.life is None:
        return
    for load in design.loads:
        if load.time_share is None:
            text = f"`life` needs the `time_share` of every load case, and `{load.label}` has none."
            yield error("missing-key", load.place(), text)
    shares = [load.time_share.value for load in design.loads if load.time_share]
    if len(shares) < len(design.loads):
        return
    if abs(sum(shares) - 1) > SHARES_MAY_MISS:
        text = (
            f"The `time_share` values sum to {PLAIN.number(100 * sum(shares))} %, not 100 %. "
            "Give idle time a load case of its own, with `speed: 0`."
        )
        yield error("conflict", design.loads[-1].place("time_share"), text)
    elif not any(
        share * load.speed.value for share, load in zip(shares, design.loads, strict=True)
    ):
        text = "`life` needs a load case that moves: one with a `speed` and a `time_share` above 0."
        yield error("conflict", design.place("life"), text)


def slider_wear(design: Design) -> Iterator[Message]:
    if design.life is not None:
        yield from wear_needs(design, design.materials.slider)


def base_wear(design: Design) -> Iterator[Message]:
    if design.life and design.life.allowable_base_wear is not None:
        if not design.guide.given("base_length", "stroke"):
            text = "`allowable_base_wear` needs the guide's `stroke` or `base_length`."
            yield error("missing-key", design.life.place("allowable_base_wear"), text)
        yield from wear_needs(design, design.materials.base)


def wear_needs(design: Design, material: Material) -> Iterator[Message]:
    """What is lacking to work out this material's wear."""
    key, law = material.node.key, material.wear
    pair = f"{design.materials.slider.label} on {design.materials.base.label}"
    if law is None:
        text = (
            f"`life` needs a wear law for `{key}`, and the library has none for {pair}. "
            "Give the material `wear`, with constants measured for this pair."
        )
        yield error("missing-key", material.place(), text)
        return
    needs = f"The {law.law} wear law of `{key}` needs"
    if not isinstance(law, Archard) and design.friction is None:
        text = f"{needs} `friction`, and the library has none for {pair}."
        yield error("missing-key", material.place("wear"), text)
    if isinstance(law, Dimensionless):
        if material.hardness is None:
            yield error("missing-key", material.place(), f"{needs} its `hardness`, such as 200 HB.")
        if not (design.lubricant and design.lubricant.given("viscosity", "viscosity_40")):
            text = f"{needs} the oil's viscosity. Give `lubricant` a `viscosity` or a `grade`."
            yield error("missing-key", material.place("wear"), text)
    if not isinstance(law, Archard) and design.friction and not np.any(design.friction.value):
        text = f"{needs} `friction` above zero: with none, it would predict no wear."
        yield error("out-of-range", design.place("friction"), text)


RULES = (
    distinct_load_names,
    loads_suit_the_guide,
    friction_of_a_carriage,
    elastic_constants,
    grooves_on_flat_faces,
    contact_stress_in_bushes,
    wear_in_of_bushes,
    time_shares,
    slider_wear,
    base_wear,
)
