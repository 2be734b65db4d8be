"""A whole spec: a frozen design, with the library's values filled in."""

from contextlib import suppress
from typing import Annotated, Any, Self

from verify.spec.carriages import Carriage, Dovetail
from verify.spec.cylinders import Cylindrical
from verify.spec.declared import Derived, Field
from verify.spec.duty import TIME_SHARE, Life, Limits, Load
from verify.spec.fields import Line, Paragraphs, listed, tagged
from verify.spec.grooves import AnyGrooves
from verify.spec.guides import Flat, Vee
from verify.spec.inputs import with_inputs
from verify.spec.lubricant import Lubricant
from verify.spec.materials import FRICTION, Material, Materials, PairEntry
from verify.spec.model import AlreadyReported, Context, Model
from verify.spec.quantities import Input
from verify.spec.repair import Candidate, Repair
from verify.spec.waivers import Waivers
from verify.text import _

FORMAT = 1
MOST_LOADS = 500

AnyGuide = Flat | Vee | Cylindrical | Dovetail | Carriage


class People(Model):
    prepared: Line = None
    checked: Line = None
    approved: Line = None


class Design(Model):
    format: Line = None
    id: Line = Field(None, description="Names the design on every page. Default: the file's name.")
    title: Line = Field(None, description="The report's title.")
    revision: Line = Field(None, description="The revision of this calculation.")
    project: Line = Field(None, description="The machine or job that it belongs to.")
    drawing: Line = Field(None, description="The drawing that the sizes come from.")
    notes: Paragraphs = Field(None, description="Printed in the report as typed.")
    people: People | None = Field(None, description="Names for the sign-off boxes.")

    guide: Annotated[AnyGuide, tagged("type", AnyGuide)] = Field(description="Its kind and sizes.")
    materials: Materials = Field(description="What slides on what.")
    friction: Annotated[Input | None, FRICTION] = None
    lubricant: Lubricant | None = Field(None, description="The oil.")
    grooves: Annotated[AnyGrooves | None, tagged("type", AnyGrooves)] = Field(
        None, description="Transverse oil grooves in the slider."
    )
    loads: Annotated[tuple[Load, ...], listed(Load, MOST_LOADS)] = Field(
        description="Load cases, each the total for all the guides."
    )
    life: Life | None = Field(
        None, description="The life required. Without it, wear is not checked."
    )
    limits: Limits | None = Field(None, description="Limits that the author sets.")
    repair: Repair | None = Field(None, description="Data sheet limits, and other candidates.")
    waivers: Waivers = Field({}, description="Warnings accepted, each with the reason.")

    pairs: Derived[Any] = ()  # the library's pairs that were drawn on
    alternatives: Derived[Any] = ()  # this design with each of the repair's candidates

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
                alternatives.append(self._faced_with(candidate, context))
        return self.changed({"alternatives": tuple(alternatives)})

    def _faced_with(self, candidate: Candidate, context: Context) -> Self:
        """Friction and both wear laws belong to a pair, so none of the design's carry over."""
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
        pairs = [pair for pair in (forward, reverse) if pair]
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
        share = TIME_SHARE.default("loads.0.time_share", "100 %")
        return self.changed({"loads": (self.loads[0].changed({"time_share": share}),)})


def _as_part(material: Material, pair: PairEntry | None, index: str) -> Material:
    """With its pair's wear law, and with symbols that tell the slider's from the base's."""
    key = material.node.key
    if material.wear is None and pair and pair.wear:
        law = with_inputs(pair.wear, lambda x: x.but(key=f"{key}.wear.{x.key.rpartition('.')[2]}"))
        material = material.changed({"wear": law})

    def marked(given: Input) -> Input:
        if index == "b":
            title = _("{quantity}, base", quantity=given.title)
        else:
            title = _("{quantity}, slider", quantity=given.title)
        if index == "s" and ".wear." in given.key:
            return given.but(title=title)
        return given.but(
            title=title, name=f"{given.name}{',' if '_' in given.name else '_'}{index}"
        )

    return with_inputs(material, marked)
