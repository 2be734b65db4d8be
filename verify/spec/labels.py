"""The labels by which a report or a form names a spec's keys."""

from collections.abc import Iterator
from functools import cache
from typing import Any

from verify.base import Text, _, phrased, verbatim
from verify.reading.fields import SWITCH, ChoiceField, Field, ListField, SwitchField
from verify.reading.inputs import AnyOf, InputDefinition, VectorField
from verify.reading.sections import SectionField, TaggedField
from verify.spec.design import Design

# For the fields that have no name or title of their own.
LABELS = {
    "id": _("Name of the design"),
    "title": _("Title"),
    "revision": _("Revision"),
    "project": _("Project"),
    "drawing": _("Drawing"),
    "notes": _("Notes"),
    "people": _("People who sign"),
    "prepared": _("Prepared by"),
    "checked": _("Checked by"),
    "approved": _("Approved by"),
    "axes": _("Axes"),
    "rides_on": _("Rides on"),
    "tool": _("Tool"),
    "work": _("Work"),
    "carried_by": _("Carried by"),
    "speeds": _("Speeds"),
    "accelerations": _("Accelerations"),
    "between": _("Parts of the strokes"),
    "guide": _("Guide"),
    "type": _("Type"),
    "operation": _("Operation"),
    "law": _("Wear law"),
    "drive": _("Drive"),
    "keepers": _("Keepers"),
    "faces": _("Faces"),
    "rods": _("Rods"),
    "bears_on": _("Where the flats bear"),
    "materials": _("Materials"),
    "slider": _("Slider"),
    "base": _("Base"),
    "from": _("Material"),
    "name": _("Name"),
    "source": _("Source of the values"),
    "caveat": _("Caveat on the values"),
    "wear": _("Wear constants"),
    "lubricant": _("Oil"),
    "grade": _("Grade"),
    "grooves": _("Oil grooves"),
    "masses": _("Masses"),
    "loads": _("Load cases"),
    "forces": _("Other forces"),
    "cut": _("Cut"),
    "material": _("Work material"),
    "directions": _("Directions of the forces"),
    "life": _("Life"),
    "factors": _("Safety factors"),
    "limits": _("Your own limits"),
    "survey": _("Survey of the bed"),
    "way": _("Way"),
    "profile": _("Indicator readings"),
    "level": _("Level readings"),
    "autocollimator": _("Autocollimator readings"),
    "accuracy": _("Accuracy"),
    "repair": _("Repair"),
    "product": _("Product"),
    "candidates": _("Other materials to compare"),
    "waivers": _("Accepted warnings"),
}


def label_of(name: str, field: Field[Any] | None = None) -> Text:
    if isinstance(field, InputDefinition | AnyOf):
        return field.name
    if isinstance(field, VectorField):
        return field.parts[0].name
    return (field and field.title) or LABELS.get(name) or verbatim(name)


def key_name(key: str, value: str | None = None, quoted: bool = False) -> Text:
    """Return how a sentence names an input of a design, and any value: by its key or its label.

    `key` is the end of a dotted key, without the numbers of entries.
    """
    if not (field := field_at(key)):
        raise KeyError(key)
    typed, label = key, label_of(key.rpartition(".")[2], field)
    if value:
        said = field.worded(SWITCH[value] if isinstance(field, SwitchField) else value)
        typed, label = f"{key}: {value}", Text("{label}: {value}", {"label": label, "value": said})
    return phrased(f"“{typed}”" if quoted else typed, _("“{label}”", label=label))


def labels_along(key: str) -> Text:
    """Return a dotted key, or else the label of each of its parts. Entries keep their names."""
    labels = [label_of(name, field_at(name)) for name in key.split(".")]
    return phrased(key, Text("{labels}", {"labels": labels}))


@cache
def field_at(key: str) -> Field[Any] | None:
    fields = _fields_under("", SectionField(Design))
    return next((field for path, field in fields if path.endswith(f".{key}")), None)


def _fields_under(path: str, field: Field[Any]) -> Iterator[tuple[str, Field[Any]]]:
    field = field.item if isinstance(field, ListField) else field
    sections = [field.section] if isinstance(field, SectionField) else []
    if isinstance(field, TaggedField):
        sections = list(field.kinds)
        words = {word: x.fields[field.tag].worded(word) for word, x in field.by_tag.items()}
        yield f"{path}.{field.tag}", ChoiceField(words)
    for section in sections:
        own = [(f"{path}.{key}", section.fields[name]) for key, name in section.keys.items()]
        yield from own
        yield from (each for key, member in own for each in _fields_under(key, member))
