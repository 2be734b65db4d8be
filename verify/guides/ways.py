"""Rules on the sections that name a guide's faces: `survey`, `accuracy` and `repair`."""

from verify.guides.driven import DrivenGuide
from verify.guides.guide import Guide, guide_of
from verify.reading.messages import Place, error, shortened, suggestion
from verify.reading.rules import Constraint, Faults
from verify.spec.design import Design
from verify.spec.survey import SAME_PLACE, repeated_ways


def _unknown(guide: Guide, name: str, place: Place) -> Faults:
    if not guide.way_named(name):
        text = f"`{shortened(name)}` is not a face of this guide. {suggestion(name, guide.ways())}"
        yield error("unknown-choice", place, text)


@Design.add_rule
def ways_are_faces(design: Design) -> Faults:
    """Each surveyed way must name a face, once. If the faces have no names, any name will do."""
    if not design.survey:
        return
    guide, taken = guide_of(design), set[str]()
    if repeated := list(repeated_ways(design.survey)):
        yield from repeated
        return
    for way in design.survey if guide.ways() else ():
        yield from _unknown(guide, way.way, way.place("way"))
        if twice := taken.intersection(faces := guide.way_named(way.way)):
            text = f"The face `{min(twice)}` is surveyed twice. Keep one set of readings."
            yield error("conflict", way.place("way"), text)
        taken.update(faces)


@Design.add_rule
def survey_lies_on_the_base(design: Design) -> Faults:
    base = design.guide.base_length
    if design.survey and not base:
        text = (
            "A `survey` needs the guide's `base_length`, because its positions are measured from "
            "the end of the base."
        )
        yield error("missing-key", design.place("survey"), text)
    for way in design.survey if base else ():
        text = (
            "The readings of this way run past `base_length`. Measure their positions from the -x "
            "end of the base."
        )
        within = base and max(way.positions, default=0) <= base.value + SAME_PLACE
        yield Constraint(within, way.place("way"), text)


@Design.add_rule
def accuracy_is_of_a_carriage(design: Design) -> Faults:
    if not (accuracy := design.accuracy):
        return
    if not isinstance(design.guide, DrivenGuide):
        text = (
            f"`accuracy` needs the position of each face, which a {design.guide.type} guide does "
            "not give. Describe it as a saddle, a box, a dovetail or a carriage."
        )
        yield error("conflict", design.place("accuracy"), text)
        return
    if accuracy.allowable_error and not design.guide.stroke:
        text = "`allowable_error` applies over the whole travel, so it needs the guide's `stroke`."
        yield error("missing-key", accuracy.place("allowable_error"), text)
    if accuracy.allowable_deflection and not design.masses:
        text = "`allowable_deflection` is measured from rest, so it needs the carriage's `masses`."
        yield error("missing-key", accuracy.place("allowable_deflection"), text)


@Design.add_rule
def coated_faces_exist(design: Design) -> Faults:
    if not (design.repair and design.repair.faces):
        return
    guide, place = guide_of(design), design.repair.place("faces")
    if not guide.ways():
        text = (
            f"The faces of a {guide.type} guide have no names, and all are coated. Remove `faces`."
        )
        yield error("conflict", place, text)
        return
    for name in design.repair.faces:
        yield from _unknown(guide, name, place)
