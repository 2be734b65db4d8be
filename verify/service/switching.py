"""Updates the rest of a spec when the form changes a type or a material.

Each function takes the plain values from before the change, and returns new ones.
"""

import re
from collections.abc import Iterator
from contextlib import suppress
from copy import deepcopy
from typing import Any

import yaml

from verify.base import known
from verify.engine import read_design
from verify.engine.starters import starter
from verify.reading.document import read_tree
from verify.reading.messages import BadFile
from verify.reading.sections import TaggedField
from verify.reading.tree import as_data, dotted
from verify.service.choices import proper_name
from verify.service.form import TITLE_BLOCK
from verify.spec.library import Library
from verify.spec.materials import MaterialEntry
from verify.spec.repair import DATA_SHEET

Spec = dict[str, Any]
STARTER_OF = {"carriage": "box-way"}  # any other type has a starter of its own name
PLACEMENT_KEYS = (
    "base_length",
    "stroke",
    "length",
    "overall_width",
    "mounting",
    "slant",
    "compliance",
)
OF_ONE_TYPE = {"method", "allowable_play", "wear_in"}  # keys of `life`
OF_THE_PRODUCT = ("product", "source", *DATA_SHEET)  # keys of `repair`
# Sections that are kept or replaced together, the most important first.
LINKED_SECTIONS = (("materials", "friction", "lubricant"), ("loads", "masses"))
# Placeholders for the keys that a new kind of groove or cut needs. Wear constants get none, and
# nor do directions, which cannot be marked as placeholders: the form asks for them.
EXAMPLES: dict[str, Spec] = {
    "triangular": {"half_angle": "~45 deg"},
    "ball": {"ball_radius": "~3 mm", "length": "~15 mm"},
    "cone": {"half_angle": "~60 deg", "length": "~15 mm"},
    "turning": {"depth": "~2 mm", "feed": "~0.2 mm/rev", "directions": {}},
    "milling": {
        "depth": "~2 mm",
        "feed": "~0.1 mm/tooth",
        "width": "~30 mm",
        "diameter": "~50 mm",
        "teeth": "~4",
    },
    "shaping": {"depth": "~2 mm", "feed": "~0.5 mm/stroke"},
    "drilling": {"feed": "~0.2 mm/rev", "diameter": "~12 mm"},
}


def is_readable(spec: Spec, library: Library) -> bool:
    with suppress(BadFile):
        return bool(read_design(yaml.safe_dump(spec).encode(), library))
    return False


def with_guide_type(spec: Spec, word: str, library: Library) -> Spec:
    """Return that type's starter, with every part of the spec that still suits it."""
    example: Any = as_data(read_tree(starter(STARTER_OF.get(word, word)).encode(), []))
    needed = ("guide", *(key for keys in LINKED_SECTIONS for key in keys))
    new = {key: example[key] for key in needed if key in example}
    old_guide = spec["guide"] if isinstance(spec.get("guide"), dict) else {}

    def adopt(*candidates: Spec) -> None:
        nonlocal new
        trials = (
            {key: value for key, value in (new | each).items() if value} for each in candidates
        )
        new = next((each for each in trials if is_readable(each, library)), new)

    for _again in range(2):  # a load may need a stroke, and a size may need another
        for key in (key for key in PLACEMENT_KEYS if old_guide.get(key)):
            adopt({"guide": new["guide"] | {key: old_guide[key]}})
        for keys in LINKED_SECTIONS:
            sections = {key: spec.get(key) for key in keys}
            adopt(
                sections,
                sections | {"friction": new.get("friction")}
                if "friction" in sections
                else sections,
            )
    for key in (key for key in spec if key not in (*needed, *TITLE_BLOCK)):
        shared = {"loads": _shared_evenly(new["loads"])}
        adopt(*({key: part} | more for part in _trimmed(spec[key]) for more in ({}, shared)))
    new |= {key: spec[key] for key in TITLE_BLOCK if key in spec}
    return {key: new[key] for key in spec | new if key in new}


def _trimmed(section: Any) -> Iterator[Any]:
    """Yield a section whole, and then without the keys that only one type of guide takes."""
    yield section
    if isinstance(section, dict) and section.keys() & OF_ONE_TYPE:
        yield {key: value for key, value in section.items() if key not in OF_ONE_TYPE}


def _shared_evenly(loads: Any) -> list[Spec]:
    cases = loads if isinstance(loads, list) else [loads]
    return [{"time_share": f"~{100 / len(cases):.4g} %"} | case for case in cases]


def with_kind(section: Any, field: TaggedField[Any], word: str) -> Spec:
    """Change the kind of grooves, cut or wear law, keeping the keys that both kinds share."""
    old = section if isinstance(section, dict) else {}
    before, after = field.by_tag.get(str(old.get(field.tag)).lower()), field.by_tag[word]
    shared = [
        key
        for key, name in after.keys.items()
        if key in old and before and before.fields.get(name) is after.fields[name]
    ]
    kept = {key: old[key] for key in shared if field.tag != "law"}
    lacking = {key: x for key, x in EXAMPLES.get(word, {}).items() if key not in kept}
    if "path_radius" in kept:
        lacking.pop("length", None)
    return {field.tag: word} | kept | lacking


def with_material(spec: Spec, part: str, name: str, library: Library) -> Spec:
    """Change one material, in the title too, and drop the values that belonged to the old one."""
    new = deepcopy(spec)
    for key in ("friction", "static_friction"):
        new.pop(key, None)
    materials = new["materials"] = (new.get("materials") or {}) | {part: name}
    for key, other in materials.items():
        if isinstance(other, dict) and other.pop("wear", None) and list(other) == ["from"]:
            materials[key] = other["from"]
    if isinstance(repair := new.get("repair"), dict) and part == repair.get("member", "slider"):
        new["repair"] = {key: x for key, x in repair.items() if key not in OF_THE_PRODUCT}
    old = _entry_of((spec.get("materials") or {}).get(part), library)
    if old and isinstance(title := new.get("title"), str):
        chosen = known(_entry_of(name, library))
        named = re.compile(rf"\b{re.escape(old.title or old.name)}\b", re.IGNORECASE)
        new["title"] = (chosen.title or name).join(named.split(title))
    return new


def _entry_of(material: Any, library: Library) -> MaterialEntry | None:
    typed = material.get("from") if isinstance(material, dict) else material
    name = proper_name(library, "materials", str(typed))
    return next((entry for entry in library.materials if entry.name == name), None)


def lost_keys(old: Any, new: Any, key: str = "") -> Iterator[str]:
    """Yield the dotted keys whose old values were changed or removed."""
    if isinstance(old, dict) and isinstance(new, dict):
        for name, value in old.items():
            yield from lost_keys(value, new.get(name), dotted(key, name))
    elif isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        for number, pair in enumerate(zip(old, new, strict=True)):
            yield from lost_keys(pair[0], pair[1], dotted(key, number))
    elif old is not None and old != new:
        yield key
