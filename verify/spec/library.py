"""Materials, pairs and oils, looked up by any of their names."""

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import TypeVar

from verify.base import Key, Text, _, joined, phrased
from verify.reading.context import AlreadyReported, Context
from verify.reading.messages import Message, shortened
from verify.reading.slips import misspelt
from verify.reading.tree import LATIN_TWINS, Node
from verify.spec.cuts import WorkEntry
from verify.spec.lubricant import OilEntry
from verify.spec.materials import DryRate, MaterialEntry, PairEntry
from verify.spec.wear_laws import ArchardConstants

Named = TypeVar("Named", MaterialEntry, OilEntry, WorkEntry)


def plain_name(name: str) -> str:
    """Normalise a name, ignoring case, hyphens, spaces, curly quotes and Cyrillic look-alikes."""
    return re.sub(r"[\s_\-‐‑–—]+", "", f"{name}".casefold()).translate(LATIN_TWINS)


def plain_oil(name: str) -> str:
    """Normalise an oil's name. `68` and `VG 68` are short for `ISO VG 68`."""
    return re.sub(r"^(iso)?(vg)?(?=\d+$)", "isovg", plain_name(name))


def names_of_entry(entry: MaterialEntry | OilEntry | WorkEntry) -> tuple[str, ...]:
    return (entry.name, *entry.aliases)


def by_name(entries: Iterable[Named], plain: Callable[[str], str]) -> dict[str, Named]:
    return {plain(name): entry for entry in entries for name in names_of_entry(entry)}


@dataclass(frozen=True)
class Library:
    materials: tuple[MaterialEntry, ...] = ()
    pairs: tuple[PairEntry, ...] = ()
    oils: tuple[OilEntry, ...] = ()
    work_materials: tuple[WorkEntry, ...] = ()
    own_file: bytes | None = None  # the company's library file, which extends the built-in one
    notes: tuple[Message, ...] = ()  # notes from reading that file

    @cached_property
    def _materials(self) -> dict[str, MaterialEntry]:
        return by_name(self.materials, plain_name)

    @cached_property
    def _oils(self) -> dict[str, OilEntry]:
        return by_name(self.oils, plain_oil)

    @cached_property
    def _pairs(self) -> dict[tuple[str, str, bool], PairEntry]:
        def proper(name: str) -> str:
            return self._materials[plain_name(name)].name

        return {(proper(x.slider), proper(x.base), x.is_lubricated): x for x in self.pairs}

    def knows(self, material: str) -> bool:
        return plain_name(material) in self._materials

    def material(self, name: str, node: Node, context: Context) -> MaterialEntry:
        own = _("For a material of your own, give its `name` and properties.")
        otherwise = phrased(
            _("For a material of your own, give its `name` and properties, or use `--library`."),
            own,
        )
        return _look_up(self._materials, plain_name, name, node, context, "material", otherwise)

    def listed_material(self, name: str, node: Node, context: Context) -> MaterialEntry:
        """Return a material that another entry of a library file names."""
        otherwise = _("Add it under `materials`.")
        return _look_up(self._materials, plain_name, name, node, context, "material", otherwise)

    def oil(self, name: str, node: Node, context: Context) -> OilEntry:
        otherwise = _("For another oil, give its `viscosity`.")
        return _look_up(self._oils, plain_oil, name, node, context, "oil", otherwise)

    def work_material(self, name: str, node: Node, context: Context) -> WorkEntry:
        otherwise = _(
            "For another work material, give its `k_c`, `m_c`, `k_f`, `m_f`, `k_p` and `m_p`."
        )
        known = by_name(self.work_materials, plain_name)
        return _look_up(known, plain_name, name, node, context, "material", otherwise)

    def dry_rate(self, material: MaterialEntry) -> DryRate | None:
        """Return the least Archard rate at which a material is known to wear dry, on any base."""
        rates = [
            DryRate(
                pair.wear.rate, pair, tuple(self._materials[plain_name(x)] for x in (slider, base))
            )
            for (slider, base, _lubricated), pair in self._pairs.items()
            if slider in (material.name, material.family)
            and pair.running == "dry"
            and isinstance(pair.wear, ArchardConstants)
        ]
        return min(rates, key=lambda each: each.rate.value, default=None)

    def pair(
        self, slider: MaterialEntry | None, base: MaterialEntry | None, lubricated: bool = False
    ) -> PairEntry | None:
        """Return the constants of exactly this pair, or else of the materials' families."""
        if slider is None or base is None:
            return None
        candidates = (
            (first, second, oiled)
            for first in (slider.name, slider.family)
            for second in (base.name, base.family)
            for oiled in (lubricated, False)
            if first and second
        )
        return next((self._pairs[key] for key in candidates if key in self._pairs), None)


KINDS = {"material": _("material"), "oil": _("oil")}


def _look_up(
    known: Mapping[str, Named],
    plain: Callable[[str], str],
    name: str,
    node: Node,
    context: Context,
    what: str,
    otherwise: Text,
) -> Named:
    if entry := known.get(plain(name)):
        return entry
    names = {each: entry.name for entry in known.values() for each in names_of_entry(entry)}
    if len(near := {names[each] for each in misspelt(name, names)}) == 1:
        advice = _("Did you mean `{name}`?", name=near.pop())
    else:
        advice = phrased(
            _("`slideway materials` lists the available names."), _("Choose one from the list.")
        )
    lacked = _(
        "{owner}: the library has no {what} `{name}`.",
        owner=Key(node.key),
        what=KINDS[what],
        name=shortened(name),
    )
    text = joined(lacked, advice, otherwise)
    context.refuse(f"unknown-{what}", node.place, text)
    raise AlreadyReported
