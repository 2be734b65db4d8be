"""The `materials` section, and the library entries that it can start from."""

from typing import NamedTuple, Self, get_args

from verify.base import _
from verify.formula import constant
from verify.formula.spellings import GRAVITY
from verify.formula.units import G_PER_CM3, HARDNESS, MM_PER_S, MPA_M_PER_S, ONE
from verify.language import LibraryText
from verify.reading.context import Context
from verify.reading.fields import NAMES, ChoiceField, SwitchField, TextField, free_text, optional
from verify.reading.inputs import Input, InputDefinition, Role, stress
from verify.reading.messages import error
from verify.reading.quantities import is_rockwell
from verify.reading.rules import Faults, rule
from verify.reading.sections import S, Section, SectionField, TaggedField
from verify.reading.traversal import parts_under, with_inputs
from verify.spec.wear_laws import AnyWearConstants, UnknownWear, WearConstants, cited

UNNAMED = "Unnamed material"
FRICTION = optional(
    InputDefinition(
        "f",
        _("Friction coefficient"),
        ONE,
        0,
        1.5,
        likely=(0.01, 0.8),
        help="Needed unless the library has it for this pair of materials.",
    )
)
POISSON = InputDefinition("ν", _("Poisson's ratio"), ONE, 0, 0.5)
POISSON_ENDS = (
    constant("ν_0", _("Poisson's ratio, which is not known, at its least"), POISSON.low, ONE),
    constant("ν_1", _("Poisson's ratio, which is not known, at its greatest"), POISSON.high, ONE),
)
ALLOWABLE_PV = optional(
    InputDefinition("[pV]", _("Allowable PV"), MPA_M_PER_S, 1e-4, 200, Role.LIMIT, likely=(0, 20))
)
MAX_SPEED = optional(
    InputDefinition("[V]", _("Greatest speed allowed"), MM_PER_S, 0.1, 1e5, Role.LIMIT)
)
WEAR = optional(
    TaggedField[AnyWearConstants](
        "law",
        get_args(AnyWearConstants),
        help="This material's wear as it runs on the other. Default: the library's for the pair.",
    )
)


class Properties(Section):
    """The properties that a spec's material inherits from the library."""

    source = free_text("Where these values come from.")
    modulus = optional(stress("E", _("Young's modulus"), 10, 1.2e6))
    poisson = optional(POISSON)
    hardness = optional(
        InputDefinition("H", _("Hardness"), HARDNESS, 5, 4e4, likely=(0, 1200 * GRAVITY))
    )
    density = optional(InputDefinition("ρ", _("Density"), G_PER_CM3, 0.1, 25))
    allowable_pressure = optional(stress("[p]", _("Allowable pressure"), role=Role.LIMIT))
    allowable_contact_stress = optional(
        stress("[σ]", _("Allowable contact stress"), high=6000, role=Role.LIMIT)
    )
    allowable_pv = ALLOWABLE_PV
    max_speed = MAX_SPEED
    metal = SwitchField(
        default=None,
        title=_("A metal"),
        help="Other materials are warned of heat if they have no PV limit.",
    )


class LibraryEntry(Section):
    source = TextField(help="Where these values come from.")

    since = free_text("The release that added a built-in entry. A company's may take its place.")

    def completed(self, context: Context) -> Self:
        def sourced(given: Input) -> Input:
            return given.but(origin="library", source=self.source_of(given), place=None)

        return with_inputs(self, sourced)

    def source_of(self, given: Input) -> str:
        return self.source

    @property
    def inputs(self) -> dict[str, Input]:
        """The entry's inputs, including nested ones, by field name."""
        sections = (part for part in parts_under(self) if isinstance(part, Section))
        return {
            name: x for part in sections for name, x in vars(part).items() if isinstance(x, Input)
        }

    def passed_on(self, heir: S) -> S:
        """Return a copy of a spec's section, with this entry's values where it states none."""
        values: dict[str, object] = {"entry": self}
        for name in self.fields.keys() & heir.fields.keys():
            value, own = getattr(self, name), getattr(heir, name)
            if isinstance(value, Input) and own is None:
                values[name] = value.but(key=f"{heir.node.key}.{name}")
            elif isinstance(value, bool) and not heir.states(name):
                values[name] = value
        return heir.changed(values)


class MaterialEntry(LibraryEntry, Properties):  # type: ignore[misc]
    name = TextField()
    title = free_text("How a report names it.")
    aliases = NAMES
    family = free_text("A material whose pairs serve this one too.")
    limits_source = free_text("Where its limits come from, if not from `source`.")
    caveat = free_text("What a signer should know of its limits.")
    bearing = SwitchField(help="Whether it is made to run above the pressure of oiled iron ways.")

    parent: "MaterialEntry | None" = None  # the entry that `family` names

    @property
    def label(self) -> str:
        return LibraryText(self.title or self.name)

    def source_of(self, given: Input) -> str:
        return (given.definition.role is Role.LIMIT and self.limits_source) or self.source


class PairEntry(LibraryEntry):
    """Friction, and the wear and any other limits of `slider` as it runs on `base`."""

    slider = TextField()
    base = TextField()
    running = optional(
        ChoiceField(
            {"dry": _("dry"), "lubricated": _("lubricated")},
            help="A lubricated pair serves only a design that has a lubricant.",
        )
    )
    friction = FRICTION
    min_friction = optional(InputDefinition("f_min", _("Least friction coefficient"), ONE, 0, 1.5))
    wear = WEAR
    allowable_pv = ALLOWABLE_PV
    max_speed = MAX_SPEED

    @property
    def is_lubricated(self) -> bool:
        return self.running == "lubricated"

    @property
    def label(self) -> str:
        return f"{self.slider} on {self.base}{', lubricated' * self.is_lubricated}"

    def source_of(self, given: Input) -> str:
        return given.source or self.source


class DryRate(NamedTuple):
    """The least wear rate that the library has for a material that runs dry, on any base."""

    rate: Input
    pair: PairEntry
    entries: tuple[MaterialEntry, ...]  # those that the pair names


class Material(Properties):
    shorthand, draws_on = "from", "materials"

    start = optional(TextField(alias="from", help="A library material to start from."))
    name = free_text("How the report names it.")
    wear = WEAR

    entry: MaterialEntry | None = None
    dry_rate: DryRate | None = None  # where its wear on this pair is not known, and it runs dry

    @property
    def label(self) -> str:
        return self.name or (self.entry.label if self.entry else LibraryText(UNNAMED))

    @property
    def family(self) -> str | None:
        return (self.entry.family or self.entry.name) if self.entry else None

    @property
    def _metal(self) -> bool | None:
        """Its own `metal` key or else its family's, which may not be known."""
        parent = self.entry.parent if self.entry else None
        return parent.metal if parent and self.metal is None else self.metal

    @property
    def is_metal(self) -> bool:
        return self._metal is True

    @property
    def is_plastic(self) -> bool:
        """Whether it is known not to be a metal."""
        return self._metal is False

    @property
    def is_bearing(self) -> bool:
        """Whether it is a bearing material with limits of its own on the pressure and on PV."""
        return bool(
            self.entry and self.entry.bearing and self.allowable_pressure and self.allowable_pv
        )

    @property
    def constants(self) -> WearConstants | None:
        """Its wear law with the constants, if any are known."""
        return None if isinstance(self.wear, UnknownWear) else self.wear

    def completed(self, context: Context) -> Self:
        material = cited(self, self.source)
        if self.start is None:
            return material
        entry: MaterialEntry = context.library.material(self.start, self.typed("from"), context)
        return entry.passed_on(material)

    @rule
    def rockwell_is_for_steel_and_iron(self) -> Faults:
        is_ferrous = self.family in ("steel", "grey-iron")
        if self.hardness and is_rockwell(self.hardness.typed) and not is_ferrous:
            text = _(
                "HRC can be converted only for steel and iron. Give `hardness` in HB or HV, or "
                "add `from: steel`."
            )
            yield error("wrong-unit", self.place("hardness"), text)


class Materials(Section):
    slider = SectionField(Material, help="The face of the moving part, or the bush.")
    base = SectionField(Material, help="The bed, or the rod.")

    @property
    def both(self) -> tuple[Material, Material]:
        return self.slider, self.base

    @property
    def without_poisson(self) -> list[Material]:
        return [each for each in self.both if each.poisson is None]

    def with_poisson(self, typed: str) -> Self:
        """Return the materials with that Poisson's ratio wherever it is not known."""
        parts = {"slider": self.slider, "base": self.base}
        assumed = {"poisson": POISSON.assumed(typed)}
        return self.changed({k: x.changed(assumed) for k, x in parts.items() if not x.poisson})
