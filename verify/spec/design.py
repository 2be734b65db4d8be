"""A whole spec: a frozen design, with the library's values filled in."""

from contextlib import suppress
from typing import Any, NamedTuple, Self, get_args

from verify.base import _
from verify.formula.units import ONE
from verify.reading.context import AlreadyReported, Context
from verify.reading.fields import free_text, optional, paragraphs
from verify.reading.inputs import Input, InputDefinition
from verify.reading.sections import Section, SectionField, TaggedField, list_of
from verify.reading.traversal import with_inputs
from verify.reading.tree import dotted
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


class TitleBlock(Section):
    """What any spec may say of itself."""

    format = free_text("The version of the spec format.")
    id = free_text("Names the design on every page. Default: the file's name.")
    title = free_text("The report's title.")
    revision = free_text("The revision of this calculation.")
    project = free_text("The machine or job that it belongs to.")
    drawing = free_text("The drawing that the sizes come from.")
    notes = paragraphs("Printed in the report as typed.")
    people = optional(SectionField(People, help="Names for the sign-off boxes."))


class Stack(NamedTuple):
    """The place of a design that is one axis of a machine."""

    machine: Any  # a `Machine`, which is built on designs
    number: int

    @property
    def axis(self) -> Any:
        return self.machine.axes[self.number]


class Design(TitleBlock):
    guide = TaggedField(
        "type", GUIDE_KINDS, help="The kind of guide, and the sizes from its drawing."
    )
    materials = SectionField(Materials, help="What slides on what.")
    friction = FRICTION
    static_friction = optional(
        InputDefinition(
            "f_s",
            _("Static friction coefficient"),
            ONE,
            0,
            2,
            help="From rest. It gives the drive's breakaway force, and the speed of stick-slip.",
        )
    )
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

    stack: Stack | None = None  # then its loads are the machine's, in the machine's coordinates
    pairs: tuple[PairEntry, ...] = ()  # the library pairs that the design uses
    alternatives: tuple["Design", ...] = ()  # this design with each of the repair's candidates
    has_borrowed_friction: bool = False  # of an alternative whose own is not known

    @property
    def coated_member(self) -> str:
        """The member that a repair coats: `slider`, unless it says `base`."""
        return self.repair.member if self.repair else "slider"

    @property
    def coating(self) -> Material:
        return self.materials.base if self.coated_member == "base" else self.materials.slider

    @property
    def allowable_base_wear(self) -> Input | None:
        """The base's allowance: its own or, if the base is known to wear, the slider's."""
        if not self.life:
            return None
        own = self.life.allowable_base_wear
        return own or (self.life.allowable_wear if self._the_base_wears else None)

    @property
    def _the_base_wears(self) -> bool:
        base = self.materials.base
        return bool(base.wear or base.is_plastic or self.coated_member == "base")

    @property
    def allowable_layer_wear(self) -> Input | None:
        if self.life and self.coated_member == "slider":
            return self.life.allowable_wear
        return self.allowable_base_wear

    @property
    def only_the_base_wears(self) -> bool:
        """Whether the base is plainly the member that wears, and the slider its counterface."""
        slider, base = self.materials.both
        if slider.wear or not (slider.is_metal and self._the_base_wears):
            return False
        is_listed = not base.constants or base.constants.library_source
        return bool(is_listed or not base.is_metal or self.coated_member == "base")

    def completed(self, context: Context) -> Self:
        design = self
        with suppress(AlreadyReported):
            design = design.with_sole_time_share()
        with suppress(AlreadyReported):
            design = design._with_alternatives(context)
        with suppress(AlreadyReported):
            design = design.with_pair_constants(context)
        return design

    def _with_alternatives(self, context: Context) -> Self:
        alternatives = []
        for candidate in self.repair.candidates if self.repair else ():
            with suppress(AlreadyReported):
                alternatives.append(self._with_candidate(candidate, context))
        return self.changed({"alternatives": tuple(alternatives)})

    def _with_candidate(self, candidate: Candidate, context: Context) -> Self:
        """Return the design with another coating, and the friction and wear of the new pair."""
        other = "base" if self.coated_member == "slider" else "slider"
        parts = {
            self.coated_member: candidate.changed({"friction": None}),
            other: getattr(self.materials, other).changed({"wear": None}),
        }
        repair = None
        if self.repair and other == "slider":  # only the member still holds for another product
            others = {key: x.default for key, x in RepairDesign.fields.items() if key != "member"}
            repair = self.repair.changed(others)
        changes = {"materials": self.materials.changed(parts), "friction": candidate.friction}
        design = self.changed({**changes, "static_friction": None, "repair": repair, "waivers": {}})
        design = design.with_pair_constants(context)
        if design.friction is None and self.guide.friction_user:
            friction = self.with_pair_constants(context).friction
            return design.changed({"friction": friction, "has_borrowed_friction": True})
        return design

    def with_pair_constants(self, context: Context) -> Self:
        slider, base, is_oiled = *self.materials.both, self.lubricant is not None
        forward = context.library.pair(slider.entry, base.entry, is_oiled)
        reverse = context.library.pair(base.entry, slider.entry, is_oiled)
        pairs = tuple(filter(None, (forward, reverse)))
        friction = self.friction
        if friction is None:
            listed = [pair.friction for pair in pairs if pair.friction]
            friction = listed[0].but(key=dotted(self.node.key, "friction")) if listed else None
        parts = {"slider": _as_part(slider, forward, "s"), "base": _as_part(base, reverse, "b")}
        for name, part in parts.items():
            if part.entry and not (is_oiled or part.constants):
                parts[name] = part.changed({"dry_rate": context.library.dry_rate(part.entry)})
        materials = self.materials.changed(parts)
        return self.changed({"materials": materials, "friction": friction, "pairs": pairs})

    def with_sole_time_share(self) -> Self:
        if len(self.loads) > 1 or self.loads[0].time_share is not None or self.life is None:
            return self
        share = TIME_SHARE.assumed("100 %", "loads.0.time_share")
        return self.changed({"loads": (self.loads[0].changed({"time_share": share}),)})


def _as_part(material: Material, pair: PairEntry | None, index: str) -> Material:
    """Return the material with its pair's wear and limits, and its symbols marked as its own."""
    key = material.node.key
    if material.wear is None and pair and pair.wear:
        law = with_inputs(pair.wear, lambda x: x.but(key=f"{key}.wear.{x.key.rpartition('.')[2]}"))
        origin = {"library_source": law.source or pair.source, "tested_friction": pair.friction}
        material = material.changed({"wear": law.changed(origin)})
    for name in ("allowable_pv", "max_speed"):
        if pair and (limit := getattr(pair, name)) and not material.states(name):
            material = material.changed({name: limit.but(key=f"{key}.{name}")})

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
