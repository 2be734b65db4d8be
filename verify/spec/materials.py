"""The `materials` section, and the library entries that it can start from."""

from collections.abc import Iterator
from typing import Annotated, Any, ClassVar, Self

from verify.formula.units import MPA, ONE
from verify.messages import Message, error
from verify.spec import kinds
from verify.spec.declared import Derived, Field
from verify.spec.fields import Line, Name, Names, Reference, tagged
from verify.spec.inputs import cited, with_inputs
from verify.spec.model import Context, Model
from verify.spec.quantities import Input, Measure, constant, stress
from verify.spec.wear_laws import AnyWearLaw
from verify.text import _

FRICTION = Measure("f", _("Friction coefficient"), kinds.NUMBER, ONE, 0, 1.5)
Wear = Annotated[AnyWearLaw | None, tagged("law", AnyWearLaw)]


class Properties(Model):
    source: Line = Field(None, description="Where these values come from.")
    modulus: Annotated[Input | None, stress("E", _("Young's modulus"), 10, 1.2e6)] = None
    poisson: Annotated[Input | None, constant("ν", _("Poisson's ratio"), 0, 0.5)] = None
    hardness: Annotated[Input | None, Measure("H", _("Hardness"), kinds.HARDNESS, MPA, 5, 4e4)] = (
        None
    )
    allowable_pressure: Annotated[Input | None, stress("[p]", _("Allowable pressure"))] = None
    allowable_contact_stress: Annotated[
        Input | None, stress("[σ]", _("Allowable contact stress"), high=6000)
    ] = None


PROPERTIES = ("modulus", "poisson", "hardness", "allowable_pressure", "allowable_contact_stress")


class Entry(Model):
    """What every library entry has."""

    source: Name = Field(description="Where these values come from.")

    def completed(self, context: Context) -> Self:
        return with_inputs(self, lambda x: x.but(origin="library", source=self.source, place=None))


class MaterialEntry(Entry, Properties):  # type: ignore[misc]
    name: Name
    title: Line = Field(None, description="How a report names it.")
    aliases: Names = ()
    family: Line = Field(None, description="A material whose pairs serve this one too.")
    parent: Derived[Any] = None  # the entry that `family` names


class PairEntry(Entry):
    """Friction, and the wear of `slider` as it runs on `base`."""

    slider: Name
    base: Name
    friction: Annotated[Input | None, FRICTION] = None
    wear: Wear = None


class Material(Properties):
    shorthand: ClassVar[str] = "from"

    start: Reference = Field(None, alias="from", description="A library material to start from.")
    name: Line = Field(None, description="How the report names it.")
    wear: Wear = None
    entry: Derived[Any] = None

    @property
    def label(self) -> str:
        entry: MaterialEntry | None = self.entry
        return self.name or (entry and (entry.title or entry.name)) or self.node.key

    @property
    def family(self) -> str | None:
        entry: MaterialEntry | None = self.entry
        return (entry.family or entry.name) if entry else None

    def completed(self, context: Context) -> Self:
        material = cited(self, self.source)
        if self.start is None:
            return material
        entry = context.library.material(self.start, self.typed("from"), context)
        inherited = {
            key: value.but(key=f"{self.node.key}.{key}")
            for key in PROPERTIES
            if getattr(self, key) is None and (value := getattr(entry, key))
        }
        return material.changed(inherited | {"entry": entry})

    def rules(self) -> Iterator[Message]:
        if self.hardness and kinds.is_rockwell(self.hardness.typed) and self.family != "steel":
            text = "HRC converts for steel only. Give `hardness` in HB or HV, or add `from: steel`."
            yield error("wrong-unit", self.place("hardness"), text)


class Materials(Model):
    slider: Material = Field(description="The moving part, or the bush: a name, or properties.")
    base: Material = Field(description="The bed, or the rod: a name, or properties.")
