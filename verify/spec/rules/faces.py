"""Rules on what lies on a guide's faces, or names them: `grooves`, `survey` and `repair`."""

from verify.base import Key, _
from verify.mechanics.grooves import groove_length
from verify.reading.messages import Place, error, shortened, suggestion
from verify.reading.rules import Constraint, Faults
from verify.spec.design import Design
from verify.spec.grooves import BallGrooves, ClosedGrooves
from verify.spec.guide import GuideSection
from verify.spec.survey import SAME_PLACE, repeated_ways


@Design.add_rule
def grooves_can_be_made(design: Design) -> Faults:
    grooves = design.grooves
    if not grooves or "grooves" not in design.guide.takes:
        return
    if isinstance(grooves, ClosedGrooves) and len(grooves.given("length", "path_radius")) != 1:
        return
    if isinstance(grooves, BallGrooves):
        text = _(
            "The `depth` of {left} is more than the `ball_radius` of {right}. Use a larger ball."
        )
        yield Constraint(grooves.depth <= grooves.ball_radius, grooves.place("depth"), text)
    faces, pitch = design.guide.geometry(), grooves.place("pitch")
    text = _(
        "Grooves {left} wide overlap at a `pitch` of {right}. Widen the pitch, or make them "
        "shallower."
    )
    yield Constraint(grooves.pattern(faces[0].width).width < grooves.pitch, pitch, text)
    for face in faces:
        if isinstance(grooves, ClosedGrooves):
            key = "length" if grooves.length else "path_radius"
            long = grooves.length or groove_length(grooves.swing, grooves.depth)
            text = _("Grooves {left} long do not fit on a face of `width` {right}. Shorten them.")
            yield Constraint(long <= face.width, grooves.place(key), text)
        text = _(
            "The `pitch` of {left} is more than the `guide.length` of {right}, so no groove fits. "
            "Reduce it."
        )
        yield Constraint(grooves.pitch <= face.length, pitch, text)


def _unknown(guide: GuideSection, name: str, place: Place) -> Faults:
    if not guide.way_named(name):
        text = _(
            "`{name}` is not a face of this guide. {advice}",
            name=shortened(name),
            advice=suggestion(name, guide.ways()),
        )
        yield error("unknown-choice", place, text)


@Design.add_rule
def ways_are_faces(design: Design) -> Faults:
    """Each surveyed way must name a face, once. If the faces have no names, any name will do."""
    if not design.survey:
        return
    guide, taken = design.guide, set[str]()
    if repeated := list(repeated_ways(design.survey)):
        yield from repeated
        return
    for way in design.survey if guide.ways() else ():
        yield from _unknown(guide, way.way, way.place("way"))
        if twice := taken.intersection(faces := guide.way_named(way.way)):
            text = _(
                "The face `{twice}` is surveyed twice. Keep one set of readings.", twice=min(twice)
            )
            yield error("conflict", way.place("way"), text)
        taken.update(faces)


@Design.add_rule
def survey_lies_on_the_base(design: Design) -> Faults:
    base = design.guide.base_length
    if design.survey and not base:
        text = _(
            "A `survey` needs the guide's `base_length`, because its positions are measured from "
            "the end of the base."
        )
        yield design.guide.lacks("base_length", text, design.place("survey"))
    for way in design.survey if base else ():
        text = _(
            "The readings of this way run past `base_length`. Measure their positions from the -x "
            "end of the base."
        )
        within = base and max(way.positions, default=0) <= base.value + SAME_PLACE
        last = way.profile[-1].place("at") if way.profile else way.place("step")
        yield Constraint(within, way.place("way")._replace(key=last.key), text)


@Design.add_rule
def coated_faces_exist(design: Design) -> Faults:
    if not (design.repair and design.repair.faces):
        return
    guide, place = design.guide, design.repair.place("faces")
    if not guide.ways():
        text = _(
            "The faces of {guide} have no names, and all are coated. Remove `faces`.",
            guide=guide.in_a_message,
        )
        yield error("conflict", place, text)
        return
    for name in design.repair.faces:
        yield from _unknown(guide, name, place)


@Design.add_rule
def a_rebuild_has_its_survey(design: Design) -> Faults:
    if not (design.repair and (keys := design.repair.given("clean_up", "machined_back"))):
        return
    place = design.repair.place(keys[0])
    if not design.survey:
        text = _(
            "{key} is for regrinding a worn bed, so it needs the bed's `survey`.", key=Key(keys[0])
        )
        yield design.lacks("survey", text, place)
    elif "grooves" not in design.guide.takes or design.repair.member == "base":
        text = _(
            "{key} is for flat ways under a coated slider. Give the layer's `thickness`.",
            key=Key(keys[0]),
        )
        yield error("conflict", place, text)
