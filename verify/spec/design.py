"""A whole spec: a frozen design, with the library's values filled in."""

from contextlib import suppress
from typing import Self, get_args

from verify.base import _
from verify.reading.context import AlreadyReported, Context
from verify.reading.fields import free_text, optional, paragraphs
from verify.reading.inputs import Input
from verify.reading.sections import Section, SectionField, TaggedField, list_of
from verify.reading.traversal import with_inputs
from verify.spec.accuracy import Accuracy
from verify.spec.factors import Factors
from verify.spec.grooves import AnyGrooves
from verify.spec.guide import GUIDE_KINDS
from verify.spec.life import Life
from verify.spec.limits import Limits
from verify.spec.loads import MOST_FORCES, TIME_SHARE, Mass, TypedLoad
from verify.spec.lubricant import Lubricant
from verify.spec.materials import FRICTION, Material, Materials, PairEntry
from verify.spec.repair import Candidate, RepairDesign
from verify.spec.survey import MOST_WAYS, Way
from verify.spec.waivers import WaiversField

FORMAT = 1
MOST_LOADS = 500


class People(Section):
    prepared = free_text("Who prepared the calculation.")
    checked = free_text("Who checks it.")
    approved = free_text("Who approves it.")


class Design(Section):
    format = free_text("The version of the spec format.")
    id = free_text("Names the design on every page. Default: the file's name.")
    title = free_text("The report's title.")
    revision = free_text("The revision of this calculation.")
    project = free_text("The machine or job that it belongs to.")
    drawing = free_text("The drawing that the sizes come from.")
    notes = paragraphs("Printed in the report as typed.")
    people = optional(SectionField(People, help="Names for the sign-off boxes."))

    guide = TaggedField(
        "type", GUIDE_KINDS, help="The kind of guide, and the sizes from its drawing."
    )
    materials = SectionField(Materials, help="What slides on what.")
    friction = FRICTION
    lubricant = optional(SectionField(Lubricant, help="Some wear laws need its viscosity."))
    grooves = optional(
        TaggedField[AnyGrooves](
            "type", get_args(AnyGrooves), help="Transverse oil grooves in the slider."
        )
    )
    masses = list_of(
        Mass,
        MOST_FORCES,
        default=(),
        help="The carriage and all that it carries. They act in every load case.",
    )
    loads = list_of(TypedLoad, MOST_LOADS, help="Load cases, each the total for all the guides.")
    life = optional(SectionField(Life, help="The life required. Without it, wear is not checked."))
    factors = optional(SectionField(Factors, help="Margins on the loads and on the life."))
    limits = optional(SectionField(Limits, help="Limits that the author sets."))
    survey = list_of(Way, MOST_WAYS, default=(), help="The bed's ways, as they were measured.")
    accuracy = optional(SectionField(Accuracy, help="How far wear and load may move the tool."))
    repair = optional(SectionField(RepairDesign, help="The layer, its data sheet, and candidates."))
    waivers = WaiversField(default={}, help="Warnings accepted, each with the reason.")

    pairs: tuple[PairEntry, ...] = ()  # the library pairs that the design uses
    alternatives: tuple["Design", ...] = ()  # this design with each of the repair's candidates

    def completed(self, context: Context) -> Self:
        design = self
        with suppress(AlreadyReported):
            design = design._with_sole_time_share()
        with suppress(AlreadyReported):
            design = design._with_alternatives(context)
        with suppress(AlreadyReported):
            design = design._with_pair_constants(context)
        return design

    def _with_alternatives(self, context: Context) -> Self:
        alternatives = []
        for candidate in self.repair.candidates if self.repair else ():
            with suppress(AlreadyReported):
                alternatives.append(self._with_candidate(candidate, context))
        return self.changed({"alternatives": tuple(alternatives)})

    def _with_candidate(self, candidate: Candidate, context: Context) -> Self:
        """Return the design with another slider.

        Friction and wear laws are reset to the new pair's.
        """
        parts = {
            "slider": candidate.changed({"friction": None}),
            "base": self.materials.base.changed({"wear": None}),
        }
        materials = self.materials.changed(parts)
        changes = {"materials": materials, "friction": candidate.friction, "repair": None}
        design = self.changed({**changes, "waivers": {}})._with_pair_constants(context)
        if design.life and design.materials.base.wear is None:
            life = design.life.changed({"allowable_base_wear": None})
            return design.changed({"life": life})
        return design

    def _with_pair_constants(self, context: Context) -> Self:
        slider, base = self.materials.slider, self.materials.base
        forward = context.library.pair(slider.entry, base.entry)
        reverse = context.library.pair(base.entry, slider.entry)
        pairs = tuple(filter(None, (forward, reverse)))
        friction = self.friction
        if friction is None:
            known = [pair.friction for pair in pairs if pair.friction]
            friction = known[0].but(key="friction") if known else None
        parts = {"slider": _as_part(slider, forward, "s"), "base": _as_part(base, reverse, "b")}
        materials = self.materials.changed(parts)
        return self.changed({"materials": materials, "friction": friction, "pairs": pairs})

    def _with_sole_time_share(self) -> Self:
        if len(self.loads) > 1 or self.loads[0].time_share is not None or self.life is None:
            return self
        share = TIME_SHARE.assumed("100 %", "loads.0.time_share")
        return self.changed({"loads": (self.loads[0].changed({"time_share": share}),)})


def _as_part(material: Material, pair: PairEntry | None, index: str) -> Material:
    """Return the material with its pair's wear law, and its symbols marked with its part."""
    key = material.node.key
    if material.wear is None and pair and pair.wear:
        law = with_inputs(pair.wear, lambda x: x.but(key=f"{key}.wear.{x.key.rpartition('.')[2]}"))
        law = law.changed({"library_source": pair.source, "tested_friction": pair.friction})
        material = material.changed({"wear": law})

    def marked(given: Input) -> Input:
        if index == "b":
            title = _("{quantity} of the base", quantity=given.title)
        else:
            title = _("{quantity} of the slider", quantity=given.title)
        if index == "s" and ".wear." in given.key:
            return given.but(title=title)
        return given.but(
            title=title, name=f"{given.name}{',' if '_' in given.name else '_'}{index}"
        )

    return with_inputs(material, marked)
