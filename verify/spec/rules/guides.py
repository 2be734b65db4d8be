"""Rules on what a kind of guide takes, and what it needs, from the other sections."""

from verify.base import Key, Text, _, joined
from verify.reading.messages import Message, Place, error
from verify.reading.rules import Constraint, Faults
from verify.spec.design import Design
from verify.spec.guide import LOAD_KEYS


@Design.add_rule
def loads_suit_the_guide(design: Design) -> Faults:
    takes = design.guide.takes
    needed = "force" if "force" in takes else "forces"
    for load in () if design.stack else design.loads:  # an axis's loads are derived
        if wrong := [key for key in LOAD_KEYS if key not in takes and load.states(key)]:
            text = _(
                "A load case of {guide} takes {key}, not {other}.",
                guide=design.guide.in_a_message,
                key=Key(needed),
                other=Key(wrong[0]),
            )
            yield error("conflict", load.place(wrong[0]), text)
        elif not (load.given(needed) or ("cut" in takes and (load.cut or design.masses))):
            owner, key = Key(load.node.key), Key(needed)
            text = _("{owner} needs {key}.", owner=owner, key=key)
            if "cut" in takes:
                text = _(
                    "{owner} needs {key}, a `cut`, or the design's `masses`.", owner=owner, key=key
                )
            yield load.lacks(needed, text)
        elif load.acceleration and not design.masses:
            text = _("`acceleration` needs `masses` to act on.")
            yield design.lacks("masses", text, load.place("acceleration"))


def _only_where_taken(key: str, section: str | None, complaint: Text) -> None:
    """Refuse a key of the design, or of one of its sections, where the guide does not take it."""

    def refuse(design: Design) -> Faults:
        owner = getattr(design, section) if section else design
        if key not in design.guide.takes and owner and getattr(owner, key):
            text = Text(complaint.template, {"guide": design.guide.in_a_message})
            yield error("conflict", owner.place(key), text)

    refuse.__name__ = f"{key}_suits_the_guide"
    Design.add_rule(refuse)


_only_where_taken(
    "masses", None, _("`masses` are for carriages. On {guide}, put the weight in `force`.")
)
_only_where_taken(
    "accuracy",
    None,
    _(
        "`accuracy` needs the position of each face, which {guide} does not give. Describe it as "
        "a saddle, a box, a dovetail, rods or a carriage."
    ),
)
_only_where_taken(
    "static_friction", None, _("`static_friction` is for a carriage's drive. Remove it.")
)
_only_where_taken(
    "grooves", None, _("The groove formulas are for flat faces, not for a bush. Remove `grooves`.")
)
_only_where_taken("sag", "limits", _("`sag` applies only to a guide of `type: rods`. Remove it."))
_only_where_taken(
    "wear_in", "life", _("`wear_in` applies only to a rod in a bush, not to flat faces. Remove it.")
)
_only_where_taken(
    "contact_stress",
    "limits",
    _("`contact_stress` applies only to a rod in a bush. For flat faces, set `pressure`."),
)


@Design.add_rule
def masses_are_mounted(design: Design) -> Faults:
    is_alone = design.masses and "masses" in design.guide.takes and not design.stack
    if is_alone and not design.guide.given("mounting"):
        text = _("`masses` need the guide's `mounting`: horizontal, vertical, wall or ceiling.")
        yield design.guide.lacks("mounting", text)


def no_friction(design: Design, user: Text | Key, place: Place) -> Message:
    slider, base = (each.label for each in design.materials.both)
    text = _(
        "{user} needs `friction`, and the library has none for {slider} on {base}.",
        user=user,
        slider=slider,
        base=base,
    )
    return design.lacks("friction", text, place)


@Design.add_rule
def friction_is_known(design: Design) -> Faults:
    if (user := design.guide.friction_user) and design.friction is None:
        yield no_friction(design, user, design.place("materials"))


@Design.add_rule
def static_friction_is_the_greater(design: Design) -> Faults:
    if design.static_friction and design.friction:
        text = _(
            "A `static_friction` of {left} is less than the `friction` of {right}. Check both."
        )
        place = design.place("static_friction")
        yield Constraint(design.static_friction >= design.friction, place, text)


@Design.add_rule
def elastic_constants(design: Design) -> Faults:
    for material in design.materials.both:
        for key in design.guide.material_keys:
            if not material.given(key):
                text = _(
                    "The contact of a rod and a bush needs {key} in {owner}.",
                    key=Key(key),
                    owner=Key(material.node.key),
                )
                if material.entry:
                    advice = _("The library has no value for it, so take one from your data sheet.")
                    text = joined(text, advice)
                yield material.lacks(key, text)


@Design.add_rule
def sag_has_a_span(design: Design) -> Faults:
    limits, guide = design.limits, design.guide
    if limits and limits.sag and "sag" in guide.takes and not guide.base_length:
        text = _("`sag` needs the length of the rods between their supports, as `base_length`.")
        yield guide.lacks("base_length", text, limits.place("sag"))


@Design.add_rule
def accuracy_can_be_judged(design: Design) -> Faults:
    if not ((accuracy := design.accuracy) and "accuracy" in design.guide.takes):
        return
    if accuracy.allowable_error and not design.guide.stroke:
        text = _(
            "`allowable_error` applies over the whole travel, so it needs the guide's `stroke`."
        )
        yield design.guide.lacks("stroke", text, accuracy.place("allowable_error"))
    if accuracy.allowable_deflection and not design.masses:
        text = _(
            "`allowable_deflection` is measured from rest, so it needs the carriage's `masses`."
        )
        yield design.lacks("masses", text, accuracy.place("allowable_deflection"))
