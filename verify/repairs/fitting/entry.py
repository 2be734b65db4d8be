"""Writes a fit as a library file, and reads it back to confirm that `--library` accepts it."""

from collections.abc import Mapping, Sequence

import numpy as np
import yaml

from verify.base import Error
from verify.formula.units import MM3_PER_N_M
from verify.reading.messages import BadFile
from verify.repairs.fitting.fits import FitWarning, LawFit
from verify.repairs.fitting.fleet import PairRate, name_of
from verify.repairs.fitting.summary import DEFINITIONS
from verify.repairs.fitting.worn_bed import BedRate
from verify.spec.library_file import FORMAT, built_in, with_built_in
from verify.spec.materials import Material, Properties

LONGEST_TEXT = 300  # characters in a library's text field
Fields = dict[str, object]


def table_entry(fit: LawFit, table: str, slider: str, base: str) -> str:
    tests = fit.tests
    source = f"Fitted to {tests.counted} in {table}"[:LONGEST_TEXT]
    pressures = (tests.pressure.min(), tests.pressure.max())
    wear = _wear(fit.law, fit.constants, pressures, fit.doubts)
    pair: Fields = {"slider": slider, "base": base, "source": source}
    if np.isfinite(friction := float(tests.friction.max())):  # the greatest gives the most wear
        pair["friction"] = friction
    new = [name for name in dict.fromkeys((slider, base)) if not built_in().knows(name)]
    return _file([{"name": name, "source": source} for name in new], [pair | {"wear": wear}])


def fleet_entry(pairs: Sequence[PairRate], record: str, slider: str | None = None) -> str:
    """Return a library file of the pairs, with sliders renamed so as not to replace built-ins."""
    materials: dict[str, Fields] = {}
    entries = []
    for each in pairs:
        (worn, base), count = each.materials, len(each.machines)
        name = slider or f"{name_of(worn)}-measured"
        materials[name] = _copy_of(worn, name)
        if not built_in().knows(name_of(base)):
            materials[name_of(base)] = _copy_of(base, name_of(base))
        source = f"Cautious rate of {count} machine{'s' * (count > 1)} in {record}"[:LONGEST_TEXT]
        pair: Fields = {"slider": name, "base": name_of(base), "source": source}
        pair |= {"friction": each.friction} if each.friction else {}
        wear = _wear("archard", {"rate": each.cautious_rate}, each.pressures, each.doubts)
        entries.append(pair | {"wear": wear})
    return _file(list(materials.values()), entries)


def bed_entry(fit: BedRate, spec: str, slider: str | None, base: str | None) -> str:
    """Return a library file with the bed as a new material, which wears against the slider's."""
    other, bed = fit.design.materials.both
    name, against = base or f"{name_of(bed)}-measured", slider or name_of(other)
    materials = [_copy_of(bed, name, spec)]
    if not built_in().knows(against):
        materials.append(_copy_of(other, against, spec))
    low, high = (x / MM3_PER_N_M.size for x in fit.range)
    wear: Fields = {"law": "archard", "rate": f"{low:.3g} to {high:.3g} {MM3_PER_N_M.name}"}
    caveats = [f"The bed's rate was measured against {name_of(other)}."] * (
        against != name_of(other)
    )
    if caveats := caveats + [doubt.text for doubt in fit.doubts]:
        wear["caveat"] = " ".join(caveats)[:LONGEST_TEXT]
    source = f"The worn bed in {spec}"[:LONGEST_TEXT]
    return _file(materials, [{"slider": name, "base": against, "source": source, "wear": wear}])


def _copy_of(material: Material, name: str, where: str = "the designs on record") -> Fields:
    """Return a library entry for the material, with its limits, which a family does not inherit."""
    source = f"As {name_of(material)} in {where}"[:LONGEST_TEXT]
    fields: Fields = {"name": name, "source": source}
    if (family := material.family) and built_in().knows(family):
        fields["family"] = family
    for key in material.given(*(key for key in Properties.fields if key != "source")):
        value = getattr(material, key)
        fields[key] = getattr(value, "typed", value)
    return fields | (
        {"caveat": caveat} if (caveat := material.entry and material.entry.caveat) else {}
    )


def _wear(
    law: str,
    constants: Mapping[str, float],
    pressures: tuple[float, float],
    doubts: Sequence[FitWarning],
) -> Fields:
    wear: Fields = {"law": law}
    for name, value in constants.items():
        unit = DEFINITIONS[name].unit
        number = float(f"{value / unit.size:.7g}")
        wear[name] = number if unit.name == "1" else f"{number:.7g} {unit.name}"
    if np.isfinite(pressures).all():  # enough figures to keep the end tests inside the range
        wear["min_pressure"], wear["max_pressure"] = (
            f"{max(x, 0.001):.10g} MPa" for x in pressures
        )
    if doubts:
        wear["caveat"] = " ".join(doubt.text for doubt in doubts)[:LONGEST_TEXT]
    return wear


def _file(materials: Sequence[Fields], pairs: Sequence[Fields]) -> str:
    file = {"library": FORMAT, **({"materials": materials} if materials else {}), "pairs": pairs}
    text = yaml.safe_dump(file, sort_keys=False, allow_unicode=True, width=999)
    try:
        with_built_in(text.encode())
    except BadFile as bad:
        raise Error(
            f"This is not a valid library entry: {bad.messages[0].text} "
            "Choose another `--slider` name, such as the product's with its batch."
        ) from None
    return text
